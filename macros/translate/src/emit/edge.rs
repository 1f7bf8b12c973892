//! What a macro's expansion does before and after the R code.

use super::names;
use super::tokens::lex;
use crate::ssa::Program;
use crate::translation::Gives;
use proc_macro2::TokenStream;
use quote::quote;

/// For each signature, types that have the names of its sizes, so that rustc can print those.
pub(super) fn size_names(program: &Program, gives: Gives) -> TokenStream {
    let each = program.signed.iter().enumerate().map(|(index, signed)| {
        // rustc prints a type parameter by its bare name, and a struct only if no other item has that name.
        let are_in_scope = index == 0 && matches!(gives, Gives::Untyped { .. });
        let mut sizes: Vec<String> = Vec::new();
        for name in &signed.sizes {
            let is_kept = |c: char| are_in_scope || c.is_ascii_alphanumeric();
            let mut name: String = name.chars().map(|c| if is_kept(c) { c } else { '_' }).collect();
            while sizes.contains(&format!("r#{name}")) || ["_", "self", "Self", "super", "crate"].contains(&&*name) {
                name.push('_');
            }
            sizes.push(format!("r#{name}"));
        }
        let structs: String =
            sizes.iter().filter(|_| !are_in_scope).map(|name| format!("struct {name} {{}}")).collect();
        let list = sizes.iter().rfold("()".to_owned(), |rest, name| format!("({name}, {rest})"));
        format!(
            "#[allow(non_camel_case_types)] let {} = {{ {structs} ::rshape::__private::ty::<{list}>() }};",
            names::size_names(index)
        )
    });
    lex(&each.collect::<String>())
}

/// The expansion's value, from `result`.
pub(super) fn finish(gives: Gives, fallible: bool) -> TokenStream {
    let or_panic = quote!(::rshape::__private::or_panic);
    let finish = match gives {
        Gives::Found => quote!(ty.finish(value)),
        Gives::Known => quote!(ty.finish_known(value)),
        Gives::Untyped { .. } => quote!(ty.untyped(value)),
        Gives::Stated => {
            let stated = quote!(result.and_then(|done| {
                let (ty, value) = done.value;
                let (stated, fault) = ty.state(value, ::rshape::__private::step);
                if false {
                    let () = fault.fault::<()>() << ::rshape::__private::NO_SIZES.check_at::<()>();
                }
                stated
            }));
            return if fallible { stated } else { quote!(#or_panic(#stated)) };
        }
    };
    match fallible {
        true => quote!(result.map(|done| { let (ty, value) = done.value; #finish })),
        false => quote!(let (ty, value) = #or_panic(result).value; #finish),
    }
}
