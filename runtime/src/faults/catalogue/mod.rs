//! Every fault that a rule can find, with the words that both rustc and the run-time check use.
//!
//! An entry reads `Name(values) in "entry of the error index": "R's headline", "label";`. A value is a number unless
//! it is marked: `mode`, `text` for a name (with the words that stand in where rustc cannot print it), `function` or
//! `operator` for the name of a base function, or `hidden` for what only the command reads.

/// Gives each entry its run-time error, and defines the macro `$again`, which hands the same entries to another macro.
/// That is how the library comes by their types and their compile errors.
macro_rules! faults {
    (as $again:ident; $($name:ident $values:tt in $entry:tt: $message:tt, $label:tt;)*) => {
        $(error!($name [] $values $entry $message $label);)*

        #[doc(hidden)]
        #[macro_export]
        macro_rules! $again {
            ($then:ident) => { $then! { $($name $values in $entry: $message, $label;)* } };
        }
    };
}

/// Turns an entry's values into parameters, one at a time, and then writes the function that takes them.
macro_rules! error {
    ($name:ident [$($parameters:tt)*] () $entry:tt $message:tt $label:tt) => {
        #[doc = concat!("`", $message, "`")]
        pub struct $name;

        impl $name {
            /// The fault, found at run time.
            #[cold]
            pub fn error($($parameters)*) -> crate::faults::Error {
                crate::faults::Error::listed($entry, format!($message), format!($label))
            }
        }
    };
    ($name:ident $parameters:tt (hidden $value:ident $(, $($rest:tt)*)?) $($words:tt)*) => {
        error!($name $parameters ($($($rest)*)?) $($words)*);
    };
    ($name:ident [$($parameters:tt)*] ($kind:ident $value:ident $($unquoted:literal)? $(, $($rest:tt)*)?) $($words:tt)*) => {
        error!($name [$($parameters)* $value: &str,] ($($($rest)*)?) $($words)*);
    };
    ($name:ident [$($parameters:tt)*] ($value:ident $(, $($rest:tt)*)?) $($words:tt)*) => {
        error!($name [$($parameters)* $value: usize,] ($($($rest)*)?) $($words)*);
    };
}

mod atomic;
mod described;
mod draws;
mod guards;
mod objects;
mod signatures;

pub use {atomic::*, described::*, draws::*, guards::*, objects::*, signatures::*};
