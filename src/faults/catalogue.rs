//! The type and the compile error of each fault. The entries are in `runtime/src/faults/catalogue/`.

macro_rules! files {
    ($($file:ident)*) => {
        $(
            mod $file {
                use rshape_macros::faults;
                rshape_runtime::$file!(faults);
            }
            pub use $file::*;
        )*

        /// Every fault, with its words.
        pub fn catalogue() -> impl Iterator<Item = &'static super::Entry> {
            [$($file::ENTRIES),*].into_iter().flatten()
        }
    };
}

files!(faults_of_atomic faults_of_objects faults_of_draws faults_of_signatures faults_of_described faults_of_guards);
