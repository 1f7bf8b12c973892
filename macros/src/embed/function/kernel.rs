//! A definition as a kernel: the checks on entry and on return around its body, and what lets R code find it.

use super::program::argument_name;
use super::tree::{Definition, Extent, Form, Size, Type, bare};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};
use rshape_translate::signature::Signature;

/// The type that stands for the function.
pub fn type_name(definition: &Definition) -> Ident {
    format_ident!("__{}", rshape_translate::shared_name(&bare(&definition.name)))
}

/// The variable for a size. R code cannot see it.
pub fn size_variable(name: &Ident) -> Ident {
    Ident::new(&format!("size_{}", bare(name)), Span::mixed_site())
}

/// The variable for the views of all the arguments.
pub fn arguments_variable() -> Ident {
    Ident::new("all", Span::mixed_site())
}

fn value(size: &Size) -> TokenStream {
    match size {
        Size::Number(number, _) => {
            let number = *number as f64;
            quote!(#number)
        }
        Size::Name(name) => {
            let variable = size_variable(name);
            quote!(#variable)
        }
        Size::Binary(operator, a, b) => {
            let (a, b) = (value(a), value(b));
            match *operator {
                "+" => quote!((#a + #b)),
                "-" => quote!((#a - #b)),
                "*" => quote!((#a * #b)),
                "min" => quote!(f64::min(#a, #b)),
                _ => quote!(f64::max(#a, #b)),
            }
        }
    }
}

/// The values that each of a type's extents may have.
pub fn ranges(ty: &Type) -> TokenStream {
    let ranges = ty.extents.iter().map(|extent| match extent {
        Extent::Exactly(size) => (value(size), value(size)),
        Extent::AtMost(size) => (quote!(0.0), value(size)),
        Extent::Unknown => (quote!(0.0), quote!(f64::MAX)),
    });
    let (lows, highs): (Vec<_>, Vec<_>) = ranges.unzip();
    quote!(&[#(#lows..=#highs),*])
}

/// The mode and the shape that an argument has once it is admitted.
fn admitted(ty: &Type) -> TokenStream {
    let mode = format_ident!("{}", ty.mode);
    let extents = ty.extents.iter().map(|_| quote!(r::Unknown));
    match &ty.extents[..] {
        [Extent::Exactly(Size::Number(1, _))] => quote!(r::#mode, r::Len<r::U1>),
        [_] => quote!(r::#mode, r::Len<r::Unknown>),
        _ => quote!(r::#mode, r::Dim<::rshape::HList![#(#extents),*]>),
    }
}

/// The alias for the struct at this index of [`Definition::types`]. The translator knows it by this name.
fn struct_alias(index: usize, ty: &Type) -> Ident {
    format_ident!("__Struct{index}", span = Span::call_site().located_at(ty.span))
}

/// Checks `view` against the struct at `index`, and gives an `Object`. `position` is as in the library's `admit`.
fn admit_struct(view: &TokenStream, position: usize, index: usize, ty: &Type) -> TokenStream {
    let (alias, ranges) = (struct_alias(index, ty), ranges(ty));
    if ty.extents.is_empty() {
        return quote!(r::admit_struct::<#alias>(#view, #position)?);
    }
    quote!({
        let frame = r::admit_rows::<#alias>(#view, #position)?;
        r::check_extents(#view, #position, #ranges)?;
        frame
    })
}

/// The statements that find the sizes from the views in `all`, and check those against the signature.
fn entry(definition: &Definition, signature: &Signature, all: &Ident) -> TokenStream {
    let mut sizes: Vec<(&Ident, TokenStream)> = Vec::new();
    for size in &definition.sizes {
        let read = definition.source(&size.name).map(|(index, axis)| quote!(r::extent(#all[#index], #axis)));
        sizes.extend(read.map(|read| (&size.name, read)));
    }
    let mut admissions = TokenStream::new();
    let given =
        definition.parameters.iter().map(|(name, ty)| (name, Some(ty).filter(|_| !matches!(ty.form, Form::Count))));
    for (index, (name, ty)) in given.chain(definition.untold().map(|size| (&size.name, None))).enumerate() {
        let (position, argument) = (index + 1, Ident::new(&argument_name(index + 1), definition.name.span()));
        let admit = match ty {
            Some(ty @ Type { form: Form::Struct(_), .. }) => admit_struct(&quote!(#all[#index]), position, index, ty),
            Some(ty) => {
                let (admitted, ranges) = (admitted(ty), ranges(ty));
                quote!(r::admit::<#admitted>(#all[#index], #position, #ranges)?)
            }
            None => {
                sizes.push((name, quote!(r::count(#all[#index], #position)?)));
                let size = size_variable(name);
                quote!(#size)
            }
        };
        admissions.extend(quote!(let #argument = #admit;));
    }
    let names: Vec<String> = sizes.iter().map(|(name, _)| bare(name)).collect();
    let (variables, reads): (Vec<_>, Vec<_>) =
        sizes.into_iter().map(|(name, read)| (size_variable(name), read)).unzip();
    let may_be_zero = |name: &String| {
        signature.sizes.iter().position(|size| size == name).is_some_and(|index| signature.admits_zero(index))
    };
    let floors = names.iter().map(|name| if may_be_zero(name) { 0.0 } else { 1.0 });
    let conditions = definition.conditions.iter().map(|condition| {
        let (left, right, text) = (value(&condition.left), value(&condition.right), condition.text());
        let relation: TokenStream = condition.relation.parse().unwrap_or_default();
        quote!(r::check_condition(#left #relation #right, #text, &[#((#names, #variables)),*])?;)
    });
    quote! {
        #(let #variables = #reads;)*
        #admissions
        #(r::check_floor(#names, #variables, #floors)?;)*
        #(#conditions)*
    }
}

/// The function `quick`, which gives the result of a `formula` without the kernel, or else nothing.
fn quick(kernel: &Ident, entry: &TokenStream, formula: &TokenStream) -> TokenStream {
    let all = arguments_variable();
    quote! {
        impl #kernel {
            #[inline(always)]
            #[allow(unused_variables)]
            fn quick<T: r::Returned>(#all: &[r::View<'_>]) -> ::core::option::Option<T> {
                r::attempt(#[inline(always)] || {
                    #entry
                    ::core::result::Result::Ok(r::directly(#[inline(always)] || { #formula }))
                })
                .unwrap_or_default()
            }
        }
    }
}

/// The items. `body` is the translated R, and `conditions` are the definition's `#[cfg]`s.
pub fn items(
    definition: &Definition,
    signature: &Signature,
    body: &TokenStream,
    formula: Option<&TokenStream>,
    conditions: &TokenStream,
) -> TokenStream {
    let Definition { name, visibility, .. } = definition;
    let (kernel, formals, all) = (type_name(definition), definition.formals(), arguments_variable());
    let [rule, kinds] = rshape_translate::rule_of(signature, &formals);
    let (entry, method) =
        (entry(definition, signature, &all), format_ident!("{}", rshape_translate::shared_name(&bare(name))));
    let quick = formula.map(|formula| quick(&kernel, &entry, formula));
    let result = Ident::new("result", Span::mixed_site());
    let release = match &definition.result {
        Some(ty @ Type { form: Form::Struct(_), .. }) => {
            let admitted = admit_struct(&quote!(#result.view()), 0, definition.parameters.len(), ty);
            quote!({ let #result = #result?; ::core::result::Result::Ok(#admitted.erase().into_dynamic()) })
        }
        Some(ty) => {
            let (mode, ranges) = (format_ident!("{}", ty.mode), ranges(ty));
            quote!(r::admit_result::<r::#mode>(#result, #ranges))
        }
        None => quote!(#result),
    };
    let aliases = definition.types().enumerate().filter_map(|(index, ty)| {
        let (Form::Struct(path), alias) = (&ty.form, struct_alias(index, ty)) else { return None };
        Some(quote!(type #alias = #path;))
    });
    // The sizes are type parameters only so that rustc can print their names.
    let sizes: Vec<Ident> =
        signature.sizes.iter().filter_map(|size| crate::embed::variable(size, Span::call_site())).collect();
    let units = sizes.iter().map(|_| quote!(()));
    let (source, text, place) = (format!("<function `{}` of r_fn!>", bare(name)), bare(name), name.span().unwrap());
    let (file, line, column) = (place.file(), place.line() as u32, place.column() as u32);
    quote! {
        #conditions
        #[doc(hidden)]
        #[allow(non_camel_case_types, dead_code, missing_debug_implementations, missing_copy_implementations)]
        #visibility struct #kernel;

        #conditions
        #[doc(hidden)]
        #[allow(non_camel_case_types, non_snake_case, dead_code)]
        #visibility trait #name {
            fn #method(&self) -> ::rshape::__private::Found<#kernel> {
                ::rshape::__private::in_scope()
            }
        }

        #conditions
        impl #name for ::rshape::__private::InScope {}

        #conditions
        #[allow(non_camel_case_types, non_snake_case, unused_parens, clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
        const _: () = {
            use ::rshape::__private as __r;
            #(#aliases)*

            #[inline]
            fn __run<#(#sizes),*>(#all: &[__r::View<'_>]) -> __r::Result<__r::Dynamic> {
                use ::rshape::__private as r;
                #entry
                let #result = #body;
                #release
            }

            const _: () = {
                use ::rshape::__private as r;

                impl r::Rule for #kernel {
                    type Function = #rule;
                }

                #quick

                impl r::Kernel for #kernel {
                    type Signature = #kinds;
                    type ReadsAll = ::rshape::typenum::B0;

                    const NODE: &'static r::Node = &r::Node {
                        code: &r::Code { source: #source, formals: &[#(#formals),*], run: |_, all| Self::run(all) },
                        slots: &[],
                    };

                    #[inline]
                    fn run(all: &[r::View<'_>]) -> r::Result<r::Dynamic> {
                        static SITE: r::Site = r::Site { text: #text, file: #file, line: #line, column: #column };
                        __run::<#(#units),*>(all).map_err(|error| r::placed(error, &SITE))
                    }
                }
            };
        };
    }
}
