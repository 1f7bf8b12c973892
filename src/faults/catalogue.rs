//! The type and the compile error of each fault. The entries are in `runtime/src/faults/catalogue/`.

macro_rules! files {
    ($($file:ident $entries:ident;)*) => {
        $(
            mod $file {
                use rshape_macros::faults;
                rshape_runtime::$entries!(faults);
            }
            pub use $file::*;
        )*

        /// Every fault, with its words.
        pub fn catalogue() -> impl Iterator<Item = &'static super::Entry> {
            [$($file::ENTRIES),*].into_iter().flatten()
        }
    };
}

files! {
    atomic faults_of_atomic;
    objects faults_of_objects;
    draws faults_of_draws;
    signatures faults_of_signatures;
    described faults_of_described;
    guards faults_of_guards;
}
