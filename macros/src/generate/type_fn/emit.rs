//! [`Item`]s to structs, impls and aliases.
//!
//! Every impl has the same trivial bounds, because every operation on a `Term` is total. Both branches of a type-level
//! `if` would be computed, so each branch becomes a struct, and only the chosen one is evaluated.

use super::parse::{camel, reader};
use super::pattern::FIELDS;
use super::tag_of;
use super::tree::{Definition, Expr, Field, Item};
use crate::generate::Mistake;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};

/// The variables in scope, each with the type that stands for it.
type Scope = Vec<(Ident, TokenStream)>;

struct Emitter<'a> {
    owner: &'a Ident,
    helpers: Vec<TokenStream>,
}

/// The Rust items for one declaration.
pub fn item(Item { attributes, name, definition }: &Item) -> Result<TokenStream, Mistake> {
    let mut emitter = Emitter { owner: name, helpers: Vec::new() };
    let main = match definition {
        Definition::Constructor(fields) => constructor(attributes, name, fields),
        Definition::Constant(value) => {
            let value = emitter.value(value, &Scope::new());
            quote!(#attributes pub type #name = #value;)
        }
        Definition::Rule(closure) => {
            let closure = emitter.value(closure, &Scope::new());
            quote! {
                #attributes #[derive(Clone, Copy, Debug)] pub struct #name;
                impl crate::typelevel::Rule for #name { type Function = #closure; }
            }
        }
        Definition::Function(names, body) => {
            if let Some(unused) = names.iter().find(|name| body.mentions(name) == 0) {
                return Err(Mistake(unused.span(), "unused parameter".into()));
            }
            let (parameters, scope) = bind(names);
            // An alias costs the solver no depth, but would repeat the work of an argument that it uses twice.
            let value = if body.is_flat() && names.iter().all(|name| body.mentions(name) == 1) {
                emitter.value(body, &scope)
            } else {
                let thunk = emitter.thunk(body, &scope);
                quote!(<#thunk as crate::typelevel::Thunk>::Value)
            };
            quote!(#attributes pub type #name<#(#parameters),*> = #value;)
        }
    };
    let helpers = emitter.helpers;
    Ok(quote!(#main #(#helpers)*))
}

fn constructor(attributes: &TokenStream, name: &Ident, fields: &[Field]) -> TokenStream {
    // Two claims to one tag are two impls for one type, which rustc refuses at the second name.
    let claim = |text: String, at: &Ident| {
        let tag = tag_of(&text);
        quote_spanned!(at.span()=> impl crate::typelevel::NameTakenOnce for #tag {})
    };
    let readers = fields.iter().zip(FIELDS).filter(|(field, _)| field.readable).map(|(Field { name, .. }, index)| {
        let (alias, index, claim) = (reader(name), format_ident!("{index}"), claim(format!(".{name}"), name));
        quote!(#[doc(hidden)] pub type #alias<T> = crate::typelevel::prelude::#index<T>; #claim)
    });
    let (tag, claimed) = (tag_of(&name.to_string()), claim(name.to_string(), name));
    let fields: Vec<Ident> = fields.iter().map(|field| parameter(&field.name)).collect();
    let body = if fields.is_empty() { quote!(;) } else { quote!((::core::marker::PhantomData<(#(#fields,)*)>);) };
    quote! {
        #attributes pub struct #name<#(#fields = crate::typelevel::Nil),*> #body
        crate::typelevel::term!([#(#fields: crate::typelevel::Term),*] #name<#(#fields),*>, tag #tag, fields [#(#fields),*]);
        #claimed
        #(#readers)*
    }
}

/// The type parameter for a variable, in a form that no constant's name has.
fn parameter(name: &Ident) -> Ident {
    format_ident!("The{}", camel(name), span = name.span())
}

fn bind(names: &[Ident]) -> (Vec<Ident>, Scope) {
    let parameters: Vec<Ident> = names.iter().map(parameter).collect();
    let scope = names.iter().cloned().zip(parameters.iter().map(|parameter| quote!(#parameter))).collect();
    (parameters, scope)
}

fn look_up<'a>(scope: &'a Scope, name: &Ident) -> Option<&'a TokenStream> {
    scope.iter().rev().find(|(bound, _)| bound == name).map(|(_, value)| value)
}

/// A natural number in typenum's bits.
fn bits(value: u64) -> TokenStream {
    if value == 0 {
        return quote!(::typenum::UTerm);
    }
    let (rest, bit) = (bits(value / 2), format_ident!("B{}", value % 2));
    quote!(::typenum::UInt<#rest, ::typenum::#bit>)
}

impl Emitter<'_> {
    fn value(&mut self, expr: &Expr, scope: &Scope) -> TokenStream {
        match expr {
            Expr::Name(name) => look_up(scope, name).cloned().unwrap_or_else(|| quote!(#name)),
            Expr::Number(value) => bits(*value),
            Expr::Call(callee, arguments) => {
                let arguments = self.values(arguments, scope);
                match look_up(scope, callee) {
                    Some(closure) => quote!(crate::typelevel::prelude::Apply<#closure, #(#arguments),*>),
                    None => quote!(#callee<#(#arguments),*>),
                }
            }
            Expr::Primitive(alias, arguments) => {
                let (alias, arguments) = (format_ident!("{alias}"), self.values(arguments, scope));
                quote!(crate::typelevel::prelude::#alias<#(#arguments),*>)
            }
            Expr::Let(name, value, rest) => {
                let mut inner = scope.clone();
                if rest.mentions(name) > 0 {
                    inner.push((name.clone(), self.value(value, scope)));
                }
                self.value(rest, &inner)
            }
            Expr::If(condition, then, otherwise) => {
                let condition = self.value(condition, scope);
                let (then, otherwise) = (self.thunk(then, scope), self.thunk(otherwise, scope));
                quote!(crate::typelevel::prelude::If<#condition, #then, #otherwise>)
            }
            Expr::Closure(names, body) => {
                let outer: Scope = scope.iter().filter(|(bound, _)| !names.contains(bound)).cloned().collect();
                let (captured, arguments) = captures(body, &outer);
                let (parameters, mut inner) = bind(&captured);
                inner.extend(names.iter().cloned().zip([quote!(X), quote!(Y)]));
                let body = self.value(body, &inner);
                let name = self.helper(&parameters, |name| {
                    quote!(crate::typelevel::term!([#(#parameters: crate::typelevel::Term),*] #name<#(#parameters),*>, |X, Y| #body);)
                });
                quote!(#name<#(#arguments),*>)
            }
        }
    }

    fn values(&mut self, exprs: &[Expr], scope: &Scope) -> Vec<TokenStream> {
        exprs.iter().map(|expr| self.value(expr, scope)).collect()
    }

    /// A type that computes `expr` only when asked for its `Value`.
    fn thunk(&mut self, expr: &Expr, scope: &Scope) -> TokenStream {
        if matches!(expr, Expr::Name(_) | Expr::Number(_)) {
            let value = self.value(expr, scope);
            return quote!(crate::typelevel::Ready<#value>);
        }
        let (captured, arguments) = captures(expr, scope);
        let (parameters, inner) = bind(&captured);
        let body = self.value(expr, &inner);
        let name = self.helper(&parameters, |name| {
            quote! {
                impl<#(#parameters: crate::typelevel::Term),*> crate::typelevel::Thunk for #name<#(#parameters),*> {
                    type Value = #body;
                }
            }
        });
        quote!(#name<#(#arguments),*>)
    }

    fn helper(&mut self, parameters: &[Ident], implement: impl FnOnce(&Ident) -> TokenStream) -> Ident {
        let name = format_ident!("{}Part{}", self.owner, self.helpers.len());
        let implementation = implement(&name);
        self.helpers.push(quote! {
            #[doc(hidden)]
            pub struct #name<#(#parameters),*>(::core::marker::PhantomData<(#(#parameters,)*)>);
            #implementation
        });
        name
    }
}

/// The variables that `expr` may use, and their types here.
fn captures(expr: &Expr, scope: &Scope) -> (Vec<Ident>, Vec<TokenStream>) {
    let mut found: Scope = Vec::new();
    for (name, value) in scope.iter().rev() {
        if expr.mentions(name) > 0 && look_up(&found, name).is_none() {
            found.push((name.clone(), value.clone()));
        }
    }
    found.into_iter().rev().unzip()
}
