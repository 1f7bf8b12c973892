//! `#[derive(Record)]` and `name!`. A struct with named fields is simple enough to read without `syn`, which would add
//! seconds to every user's first build.

mod parse;

use crate::cursor::Mistake;
use crate::generate::base::text_type;
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

/// `name!(beta)` or `name!("Sepal.Length")`: the name as a type.
pub fn name(input: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = parse::flattened(input);
    match &tokens[..] {
        [token] if let Some(name) = parse::word(token) => text_type(&name, &quote!(::rshape::__private)),
        _ => Mistake(Span::call_site(), "expected one name, such as `name!(beta)` or `name!(\"Sepal.Length\")`".into())
            .error(),
    }
}

/// The impls that make a struct an R list.
pub fn record(input: TokenStream) -> TokenStream {
    let parse::Struct { name, fields } = match parse::structure(input) {
        Ok(parsed) => parsed,
        Err(mistake) => return mistake.error(),
    };
    let r = quote!(::rshape::__private);
    let list = |items: Vec<TokenStream>| {
        items.into_iter().rfold(quote!(#r::HNil), |rest, item| quote!(#r::HCons<#item, #rest>))
    };
    let parts = list(
        fields
            .iter()
            .map(|parse::Field { ident, ty, .. }| quote_spanned!(ident.span()=> #r::StatedPart<#ty>))
            .collect(),
    );
    let titles = list(fields.iter().map(|field| text_type(&field.title, &r)).collect());
    let idents: Vec<_> = fields.iter().map(|field| &field.ident).collect();
    let (names, types): (Vec<_>, Vec<_>) = fields.iter().map(|field| (&field.title, &field.ty)).unzip();
    quote! {
        impl #r::Part for #name {
            type Stated = #r::ListType<#parts, #titles>;

            fn read(x: #r::View<'_>) -> #r::Result<Self> {
                ::core::result::Result::Ok(Self { #(#idents: #r::part_of(x, #names)?),* })
            }
        }

        impl #r::Held for #name {
            type Ty = #r::StatedPart<Self>;
            type Holder<'a> = #r::Dynamic;

            fn hold(&self) -> #r::Dynamic {
                #r::held(&[#(#names),*], &[#(&#r::Held::hold(&self.#idents)),*])
            }
        }

        impl #r::Sealed for #name {}

        impl #r::RustOperand for #name {
            type Key = ::rshape::Object<#r::StatedPart<Self>>;

            fn with_view<T>(&self, then: impl ::core::ops::FnOnce(#r::View<'_>) -> T) -> T {
                then(#r::Held::hold(self).view())
            }
        }

        impl ::rshape::Record for #name {
            const NAMES: &[&str] = &[#(#names),*];

            fn no_columns() -> ::std::vec::Vec<#r::Dynamic> {
                ::std::vec![#(<#types as #r::Part>::no_cells()),*]
            }
        }
    }
}
