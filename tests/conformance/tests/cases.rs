//! Each file in `cases/` through `r!`, against the answers recorded from GNU R.

macro_rules! topics {
    ($($topic:ident)*) => {$(
        #[test]
        fn $topic() {
            let failures = rshape_conformance::cases::failures(&stringify!($topic).replace('_', "-"));
            assert!(failures.is_empty(), "{} cases fail:\n{}", failures.len(), failures.join("\n"));
        }
    )*};
}

topics!(assignment basics construct draws frames lengths lists loops matrices mended operators printing programs run_time subscripts);
