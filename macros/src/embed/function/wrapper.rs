//! The Rust function of a definition.
//!
//! The first extent that is just `N` is of that type, which tells rustc what `N` is. Every other extent of an argument is
//! a parameter of its own that must agree with the stated one, so that a wrong call is an error in decimal:
//!
//! ```text
//! fn dot<N: Extent, Extent2_1: Extent + Agrees<N, 2, 1, How2_1>, How2_1>(a: &VectorOf<Double, N>, b: &VectorOf<Double, Extent2_1>)
//! ```

use super::kernel::type_name;
use super::tree::{Definition, Extent, Form, Size, SizeParameter, Type};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote, quote_spanned};

/// What the function runs.
#[derive(Clone, Copy, PartialEq)]
pub enum Runs {
    /// Nothing, since its R has an error. It keeps its signature, so that its callers raise no further errors.
    Nothing,
    /// The kernel.
    Kernel,
    /// The quick version of its formula, and the kernel if that gives nothing.
    FormulaFirst,
}

struct Wrapper<'a> {
    definition: &'a Definition,
    /// The parameters that the definition does not have.
    generics: Vec<TokenStream>,
}

fn numeral(number: usize) -> TokenStream {
    let number = Literal::usize_unsuffixed(number);
    quote!(::rshape::nat!(#number))
}

impl Wrapper<'_> {
    fn is_const(&self, name: &Ident) -> bool {
        self.definition.sizes.iter().any(|size| size.name == *name && size.is_const)
    }

    fn size(&self, size: &Size) -> TokenStream {
        match size {
            Size::Number(number, written) => written.clone().unwrap_or_else(|| numeral(*number)),
            Size::Name(name) if self.is_const(name) => quote!(::rshape::__private::NatOf<#name>),
            Size::Name(name) => quote!(#name),
            Size::Binary(operator, a, b) => {
                let function = match *operator {
                    "+" => quote!(Sum),
                    "-" => quote!(Difference),
                    "*" => quote!(Product),
                    "min" => quote!(Min),
                    _ => quote!(Max),
                };
                let (a, b) = (self.size(a), self.size(b));
                quote!(::rshape::extent::#function<#a, #b>)
            }
        }
    }

    fn extent(&self, extent: &Extent) -> TokenStream {
        match extent {
            Extent::Exactly(size) => self.size(size),
            Extent::AtMost(size) => {
                let limit = self.size(size);
                quote!(<#limit as ::rshape::Extent>::OrLess)
            }
            Extent::Unknown => quote!(::rshape::Unknown),
        }
    }

    /// The extent on one axis of the argument at `index`.
    fn given_extent(&mut self, index: usize, axis: usize, ty: &Type) -> TokenStream {
        let position = index + 1;
        match &ty.extents[axis] {
            Extent::Exactly(Size::Name(name)) if self.definition.source(name) == Some((index, axis)) => {
                if self.is_const(name) {
                    quote_spanned!(ty.span=> impl ::rshape::Extent + ::rshape::__private::IsConst<#name>)
                } else {
                    quote!(#name)
                }
            }
            Extent::Unknown => quote!(impl ::rshape::Extent),
            extent => {
                let (stated, place) =
                    (self.extent(extent), [position, ty.extents.len()].map(Literal::usize_unsuffixed));
                let [found, how] =
                    ["Extent", "How"].map(|word| format_ident!("{word}{position}_{}", axis + 1, span = ty.span));
                self.generics.push(quote_spanned!(ty.span=> #found: ::rshape::Extent + ::rshape::__private::Agrees<#stated, #(#place),*, #how>, #how));
                quote!(#found)
            }
        }
    }

    /// A type, with each extent as `extent(axis)` gives it.
    fn ty(ty: &Type, extent: impl FnMut(usize) -> TokenStream) -> TokenStream {
        let Form::Value { reference, mode, .. } = &ty.form else { return ty.tokens.clone() };
        match &(0..ty.extents.len()).map(extent).collect::<Vec<_>>()[..] {
            [length] => quote!(#reference ::rshape::VectorOf<#mode, #length>),
            [rows, columns] => quote!(#reference ::rshape::MatrixOf<#mode, #rows, #columns>),
            extents => {
                let list = extents.iter().rfold(
                    quote!(::rshape::__private::HNil),
                    |rest, extent| quote!(::rshape::__private::HCons<#extent, #rest>),
                );
                quote!(#reference ::rshape::Array<#mode, #list>)
            }
        }
    }

    fn size_parameter(&self, SizeParameter { name, is_const, bounds }: &SizeParameter) -> TokenStream {
        match (is_const, self.definition.source(name)) {
            (true, _) => quote!(const #name: usize),
            (_, Some(_)) => quote!(#name: ::rshape::Extent + #bounds),
            (_, None) => quote!(#name: ::rshape::Exact + #bounds),
        }
    }
}

/// The function.
pub fn function(definition: &Definition, runs: Runs) -> TokenStream {
    let Definition { attributes, visibility, name, sizes, parameters, .. } = definition;
    let mut wrapper = Wrapper { definition, generics: Vec::new() };
    let mut declared = Vec::new();
    for (index, (name, ty)) in parameters.iter().enumerate() {
        let ty = Wrapper::ty(ty, |axis| wrapper.given_extent(index, axis, ty));
        declared.push(quote!(#name: #ty));
    }
    let result = definition
        .result
        .as_ref()
        .map_or_else(|| quote!(()), |ty| Wrapper::ty(ty, |axis| wrapper.extent(&ty.extents[axis])));
    let generics = sizes.iter().map(|size| wrapper.size_parameter(size)).chain(wrapper.generics.iter().cloned());
    let consts = sizes.iter().filter(|size| size.is_const).map(|SizeParameter { name, .. }| {
        // The second bound lets rustc infer a const that only the result has.
        quote!((): ::rshape::__private::Size<#name>, ::rshape::__private::NatOf<#name>: ::rshape::__private::IsConst<#name>)
    });
    let call = call(definition, &wrapper, runs);
    let (result, body) = match &definition.fallible {
        Some((before, after)) => (quote!(#before #result #after), quote!((#call).map_err(::core::convert::From::from))),
        None => (result, quote!(::rshape::__private::or_panic(#call))),
    };
    let body = if runs == Runs::Nothing { quote!(loop {}) } else { body };
    let mentions = definition.types().filter_map(|ty| match &ty.form {
        Form::Value { mention, .. } => Some(mention),
        _ => None,
    });
    quote! {
        #(#attributes)*
        #[track_caller]
        #[allow(non_snake_case, non_camel_case_types, non_upper_case_globals, unused_variables, dead_code)]
        #[allow(clippy::all, clippy::pedantic)]
        #visibility fn #name<#(#generics),*>(#(#declared),*) -> #result where #(#consts),* {
            #(let _: ::core::marker::PhantomData<#mentions>;)*
            #body
        }
    }
}

/// The call of the kernel, as a `Result`.
fn call(definition: &Definition, wrapper: &Wrapper<'_>, runs: Runs) -> TokenStream {
    let view = |value: TokenStream| quote!(::rshape::__private::input(&#value).view());
    let given = definition.parameters.iter().map(|(name, ty)| match ty.form {
        Form::Count => view(quote!((#name as f64))),
        Form::Plain if matches!(ty.extents[..], [Extent::Exactly(Size::Name(_))]) => view(quote!(#name[..])),
        Form::Struct(_) if !ty.extents.is_empty() => quote!(::rshape::__private::frame_of(&#name[..])?.view()),
        _ => view(quote!(#name)),
    });
    let untold = definition.untold().map(|size| {
        let size = wrapper.size(&Size::Name(size.name.clone()));
        view(quote!((<#size as ::rshape::Extent>::LOW as f64)))
    });
    let (kernel, arguments) = (type_name(definition), given.chain(untold));
    let arguments = quote!(&[#(#arguments),*]);
    match runs {
        Runs::FormulaFirst => quote! {
            match #kernel::quick(#arguments) {
                ::core::option::Option::Some(result) => ::core::result::Result::Ok(result),
                ::core::option::Option::None => ::rshape::__private::after_formula::<#kernel, _>(#arguments),
            }
        },
        _ => quote! {
            (|| <#kernel as ::rshape::__private::Kernel>::run(#arguments))().and_then(::rshape::__private::Returned::take)
        },
    }
}
