//! From the table of base functions: their rules, the types that stand for them, and their Rust functions.

use super::{Mistake, type_fn};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};
use rshape_translate::base::{self, Formal, Function};

fn tokens(text: &str) -> Result<TokenStream, Mistake> {
    text.parse().map_err(|_| Mistake(Span::call_site(), format!("functions.txt: cannot read `{text}`")))
}

/// A formal's name in a rule.
fn variable(formal: &Formal) -> String {
    if formal.name == "..." { "dots".to_owned() } else { formal.name.replace('.', "_") }
}

/// A string as a type, whose parts are found under `path`.
pub fn text_type(text: &str, path: &TokenStream) -> TokenStream {
    let bytes = text.bytes().rfold(quote!(#path::HNil), |rest, byte| {
        let (high, low) = (format_ident!("X{:X}", byte / 16), format_ident!("X{:X}", byte % 16));
        quote!(#path::HCons<#path::Byte<#path::#high, #path::#low>, #rest>)
    });
    quote!(#path::Text<#bytes>)
}

/// Whether it has a `...` that it passes on or ignores, and so need not know the items of.
fn skips_dots(function: &Function) -> bool {
    let calls = function.formals.iter().any(|formal| formal.function);
    function.supported().any(|formal| formal.name == "...") && (calls || !function.rule.contains("dots"))
}

/// `base_rules!`: each rule, behind a guard on each of its arguments.
pub fn rules() -> Result<TokenStream, Mistake> {
    let mut text = String::new();
    for function in base::with_internal() {
        let plain = if function.plain { "True" } else { "False" };
        let guards = function.supported().filter_map(|formal| match (formal.name, formal.optional) {
            ("...", _) if skips_dots(function) => None,
            ("...", _) => Some(format!("DotsObstacle(dots, {plain})")),
            (_, true) => Some(format!("Obstacle({}, {plain})", variable(formal))),
            (_, false) => Some(format!("RequiredObstacle({}, {plain})", variable(formal))),
        });
        // Nested on the right, where `Sooner` does not test its argument: rustc would write out each test in the next.
        let guards: Vec<String> = guards.collect();
        let guard = guards.into_iter().rev().reduce(|later, first| format!("Sooner({first}, {later})"));
        let guard = guard.unwrap_or("[]".into());
        let names: Vec<String> = function.supported().map(variable).collect();
        let (rule, own) = (format!("{}Rule", function.type_name()), function.rule);
        let arms = match function.method_rule {
            None => format!("[] | Dispatched => {own}, obstacle => obstacle"),
            Some(base::DEFAULT) => format!("[] => {own}, obstacle => Diverted(obstacle, FunctionOf({rule}), operands)"),
            Some(method) => {
                let method = names
                    .iter()
                    .zip(1..)
                    .fold(method.to_owned(), |text, (name, at)| text.replace(&format!("${at}"), name));
                let name = if method.contains("Method(") { format!("{:?}", function.name) } else { "[]".into() };
                let call = format!("let call = MethodCall({name}, FunctionOf({rule}), operands);");
                format!("[] => {own}, Dispatched => {{ {call} {method} }} obstacle => obstacle")
            }
        };
        text += &format!(
            "#[doc = {:?}] rule {rule}({}) {{ match {guard} {{ {arms} }} }}\n",
            function.summary,
            names.join(", ")
        );
    }
    type_fn::expand(tokens(&text)?)
}

/// `base_operations!`: a unit struct for each function, bound to its rule and its kernel.
pub fn operations() -> Result<TokenStream, Mistake> {
    let mut items = TokenStream::new();
    for function in base::with_internal() {
        let (name, rule) = (format_ident!("{}", function.type_name()), format_ident!("{}Rule", function.type_name()));
        let (kernel, doc) = (tokens(function.kernel)?, format!("R's `{}`. {}.", function.usage(), function.summary));
        let marked = |formal: &Formal| format!("{}{}", if formal.supported { "" } else { "!" }, formal.name);
        let (formals, source) = (function.formals.iter().map(marked), format!("<base function `{}`>", function.name));
        let signature = function.formals.iter().rfold(quote!(::frunk_core::hlist::HNil), |rest, formal| {
            let text = text_type(formal.name, &quote!(crate::typelevel::prelude));
            let kind = match formal.name {
                "..." => quote!(Rest),
                _ if formal.supported => quote!(Formal<#text>),
                _ => quote!(Refused<#text>),
            };
            quote!(::frunk_core::hlist::HCons<crate::rules::#kind, #rest>)
        });
        let places = 0..function.supported().count();
        let required = function.supported().enumerate().filter(|(_, formal)| !formal.optional && formal.name != "...");
        let required = required.map(|(place, formal)| {
            let name = formal.name;
            quote!((#place, #name))
        });
        let shortcut = function.shortcut.then(|| {
            let (name, places) = (format_ident!("{}", function.rust_name), places.clone());
            quote! {
                #[cfg_attr(not(debug_assertions), inline(always))]
                fn shortcut<M: crate::Mode, S: crate::Shape>(all: &[crate::storage::View<'_>]) -> Option<crate::Value<M, S>> {
                    crate::values::shortcut::#name(#(all[#places]),*)
                }
            }
        });
        let r_name = function.name;
        let plain = quote!(crate::kernels::#kernel(#(all[#places]),*));
        let run = match function.method.map(tokens).transpose()? {
            None => plain,
            Some(method) => quote! {
                use crate::kernels::objects::methods;
                #[inline]
                fn kernel(all: &[crate::storage::View<'_>]) -> crate::faults::Result<crate::storage::Dynamic> {
                    #plain
                }
                methods::dispatch(#r_name, all, kernel, methods::#method)
            },
        };
        let reads_all = if skips_dots(function) { quote!(False) } else { quote!(True) };
        let hidden = function.internal.then(|| quote!(#[doc(hidden)]));
        items.extend(quote! {
            #hidden
            #[doc = #doc]
            #[derive(Clone, Copy, Debug)]
            pub struct #name;

            impl crate::typelevel::Rule for #name {
                type Function = <crate::rules::table::#rule as crate::typelevel::Rule>::Function;
            }

            impl crate::values::Kernel for #name {
                type Signature = #signature;
                type ReadsAll = crate::typelevel::#reads_all;

                const NODE: &'static crate::storage::Node = &crate::storage::Node {
                    code: &crate::storage::Code { source: #source, formals: &[#(#formals),*], run: |_, all| {
                        crate::kernels::functions::callee::require(all, &[#(#required),*])?;
                        Self::run(all)
                    } },
                    slots: &[],
                };

                // Inline, so that only the functions that a program calls are compiled.
                #[inline]
                fn run(all: &[crate::storage::View<'_>]) -> crate::faults::Result<crate::storage::Dynamic> {
                    #run
                }

                #shortcut
            }
        });
    }
    Ok(items)
}

/// `base_functions!`: a Rust function for each, over the arguments that R code usually gives.
pub fn functions() -> TokenStream {
    base::all().iter().map(function).collect()
}

fn function(function: &Function) -> TokenStream {
    let (name, operation) = (format_ident!("{}", function.rust_name), format_ident!("{}", function.type_name()));
    let formals: Vec<&Formal> = function.supported().collect();
    let count = formals.iter().rposition(|formal| formal.usual).map_or(0, |last| last + 1);
    let (mut parameters, mut types, mut keys, mut values) = (Vec::new(), Vec::<Ident>::new(), Vec::new(), Vec::new());
    for (index, formal) in formals[..count].iter().enumerate() {
        if formal.usual {
            let (parameter, generic) =
                (format_ident!("{}", variable(formal).to_lowercase()), format_ident!("T{index}"));
            keys.push(quote!(#generic::Key));
            values.push(quote!(#parameter));
            parameters.push(quote!(#parameter: #generic));
            types.push(generic);
        } else {
            keys.push(quote!(crate::types::Missing));
            values.push(quote!(crate::types::Missing));
        }
    }
    let doc = format!(
        "R's `{}`. {}.\n\n[`op::{operation}`](crate::op::{operation}) takes every argument, and has a form that does not panic.",
        function.usage(),
        function.summary
    );
    let infer = quote!(crate::values::Infer<(#(#keys,)*)>);
    // The verdict is a parameter so that rustc blames the whole call, not its first argument.
    quote! {
        #[doc = #doc]
        #[track_caller]
        pub fn #name<#(#types: crate::values::Operand,)* Verdict: crate::faults::Holds>(#(#parameters),*) -> <crate::op::#operation as #infer>::Output
        where
            crate::op::#operation: crate::values::Infer<(#(#keys,)*), Verdict = Verdict>,
        {
            crate::values::Operation::call(crate::op::#operation, (#(#values,)*))
        }
    }
}
