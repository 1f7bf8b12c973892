//! [`Item`]s to structs, impls and aliases.
//!
//! Every impl has the same trivial bounds, because every operation on a `Term` is total. Both branches of a type-level
//! `if` would be computed, so each branch becomes a struct, and only the chosen one is called: see the library's
//! `typelevel/function.rs`.

use super::parse::{camel, reader};
use super::pattern::FIELDS;
use super::tag_of;
use super::tree::{Definition, Expr, Field, Item};
use crate::generate::Mistake;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};

/// The variables in scope, each with the type that stands for it.
type Scope = Vec<(Ident, TokenStream)>;

/// Writes the items of one `type_fn!`.
pub struct Emitter {
    /// The module for the structs that name pieces of code. It keeps them out of every `use ..::*`.
    module: Ident,
    /// The item being written.
    owner: Ident,
    parts: Vec<Ident>,
    impls: TokenStream,
}

/// The Rust items for these declarations.
pub fn items(items: &[Item]) -> Result<TokenStream, Mistake> {
    let Some(first) = items.first() else { return Ok(TokenStream::new()) };
    let module = format_ident!("parts_from_{}", first.name.to_string().to_lowercase());
    let mut emitter = Emitter { module, owner: first.name.clone(), parts: Vec::new(), impls: TokenStream::new() };
    let main = items.iter().map(|declared| item(declared, &mut emitter)).collect::<Result<TokenStream, _>>()?;
    let Emitter { module, parts, impls, .. } = emitter;
    // rustc goes through the whole crate until it has found every type that a public one leads to. This leads to all the
    // parts at once, where it would otherwise find one link of each chain in a round.
    let tag = tag_of(&items.iter().map(|item| item.name.to_string()).collect::<String>());
    let reach = quote!(impl crate::faults::Carries for #tag { type Values = (#(#module::#parts,)*); });
    Ok(quote!(#main #impls #reach mod #module { #(pub enum #parts {})* }))
}

fn item(Item { attributes, name, definition }: &Item, emitter: &mut Emitter) -> Result<TokenStream, Mistake> {
    emitter.owner = name.clone();
    Ok(match definition {
        Definition::Constructor(fields) => constructor(attributes, name, fields),
        Definition::Constant(value) => {
            let value = emitter.value(value, &Scope::new());
            quote!(#attributes pub type #name = #value;)
        }
        Definition::Rule(closure) => {
            let closure = emitter.value(closure, &Scope::new());
            quote! {
                #attributes pub struct #name;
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
                let part = emitter.part(body, names, &quote!(Self));
                call(&part, &scope.into_iter().map(|(_, value)| value).collect::<Vec<_>>())
            };
            quote!(#attributes pub type #name<#(#parameters),*> = #value;)
        }
    })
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

/// `function` on `arguments`.
fn call(function: &TokenStream, arguments: &[TokenStream]) -> TokenStream {
    let kind = format_ident!("Function{}", arguments.len());
    quote!(<#function as crate::typelevel::#kind>::Call<#(#arguments),*>)
}

/// A closure with these captures. It has five fields, so the last may have to be another closure, which holds the rest.
fn lambda(code: &TokenStream, captured: &[TokenStream]) -> TokenStream {
    if captured.len() <= FIELDS.len() {
        return quote!(crate::typelevel::Lambda<#code, #(#captured),*>);
    }
    let (own, rest) = captured.split_at(FIELDS.len() - 1);
    let rest = lambda(&quote!(crate::typelevel::First), rest);
    quote!(crate::typelevel::Lambda<#code, #(#own,)* #rest>)
}

/// How the code of `closure` reads each of its `count` captures.
fn captures_of(closure: &TokenStream, count: usize) -> Vec<TokenStream> {
    let field = |name: &&str| {
        let name = format_ident!("{name}");
        quote!(<#closure as crate::typelevel::Term>::#name)
    };
    let mut fields: Vec<TokenStream> = FIELDS.iter().take(count).map(field).collect();
    if let Some(rest) = fields.pop_if(|_| count > FIELDS.len()) {
        fields.extend(captures_of(&rest, count - fields.len()));
    }
    fields
}

impl Emitter {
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
            Expr::Primitive(operator @ ("And" | "Or" | "Not"), arguments) => {
                let mut truths = arguments.iter().map(|argument| self.truth(argument, scope));
                let (operator, first, second) = (format_ident!("{operator}"), truths.next(), truths.next());
                quote!(<#first as crate::typelevel::Bool>::#operator<#second>)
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
            Expr::If(condition, then, otherwise) => self.choice(condition, [then, otherwise], scope),
            Expr::Closure(names, body) => {
                let outer: Scope = scope.iter().filter(|(bound, _)| !names.contains(bound)).cloned().collect();
                let (captured, values) = captures(&[body], &outer);
                let mut inner: Scope = captured.into_iter().zip(captures_of(&quote!(Me), values.len())).collect();
                inner.extend(names.iter().cloned().zip([quote!(X), quote!(Y)]));
                let body = self.value(body, &inner);
                lambda(
                    &self.name_code(&["Me", "X", "Y"].map(|name| format_ident!("{name}")), &body, &quote!(Self)),
                    &values,
                )
            }
        }
    }

    /// `expr`, read as a boolean.
    fn truth(&mut self, expr: &Expr, scope: &Scope) -> TokenStream {
        let value = self.value(expr, scope);
        if expr.is_test() { value } else { quote!(<#value as crate::typelevel::Term>::Bool) }
    }

    fn choice(&mut self, condition: &Expr, branches: [&Expr; 2], scope: &Scope) -> TokenStream {
        let condition = self.truth(condition, scope);
        if branches.iter().all(|branch| branch.is_atom()) {
            let [then, otherwise] = branches.map(|branch| self.value(branch, scope));
            return quote!(<#condition as crate::typelevel::Fork>::Choose<#then, #otherwise>);
        }
        let (mut captured, mut values) = captures(&branches, scope);
        // A branch that only gives a variable needs no struct of its own, if that variable comes first.
        let is_given =
            |name: &Ident| branches.iter().any(|branch| matches!(branch, Expr::Name(given) if given == name));
        if let Some(index) = captured.iter().position(is_given) {
            captured.swap(0, index);
            values.swap(0, index);
        }
        // Only a branch with code of its own can name the other.
        let (condition, [then, otherwise]) = match branches {
            [then, otherwise] if then.is_atom() => {
                (quote!(<#condition as crate::typelevel::Bool>::Not), [otherwise, then])
            }
            _ => (condition, branches),
        };
        if captured.is_empty() {
            (captured, values) = (vec![format_ident!("nothing")], vec![quote!(crate::typelevel::Nil)]);
        }
        let otherwise = match otherwise {
            Expr::Name(name) if captured.contains(name) => quote!(crate::typelevel::First),
            _ if otherwise.is_atom() => {
                let value = self.value(otherwise, scope);
                quote!(crate::typelevel::Constant<#value>)
            }
            _ => self.part(otherwise, &captured, &quote!(Self)),
        };
        let (choice, then) = (format_ident!("If{}", values.len()), self.part(then, &captured, &otherwise));
        call(&quote!(<#condition as crate::typelevel::Fork>::#choice<#then>), &values)
    }

    fn values(&mut self, exprs: &[Expr], scope: &Scope) -> Vec<TokenStream> {
        exprs.iter().map(|expr| self.value(expr, scope)).collect()
    }

    /// The function that computes `expr` from the variables `names`.
    fn part(&mut self, expr: &Expr, names: &[Ident], otherwise: &TokenStream) -> TokenStream {
        let (parameters, scope) = bind(names);
        let body = self.value(expr, &scope);
        self.name_code(&parameters, &body, otherwise)
    }

    fn name_code(&mut self, parameters: &[Ident], body: &TokenStream, otherwise: &TokenStream) -> TokenStream {
        let (module, name) = (&self.module, format_ident!("{}Part{}", self.owner, self.parts.len()));
        let kind = format_ident!("Function{}", parameters.len());
        self.impls.extend(quote! {
            impl crate::typelevel::#kind for #module::#name {
                type Call<#(#parameters: crate::typelevel::Term),*> = #body;
                type Else = #otherwise;
            }
        });
        self.parts.push(name.clone());
        quote!(#module::#name)
    }
}

/// The variables that `exprs` may use, and their types here.
fn captures(exprs: &[&Expr], scope: &Scope) -> (Vec<Ident>, Vec<TokenStream>) {
    let mut found: Scope = Vec::new();
    for (name, value) in scope.iter().rev() {
        if exprs.iter().any(|expr| expr.mentions(name) > 0) && look_up(&found, name).is_none() {
            found.push((name.clone(), value.clone()));
        }
    }
    found.into_iter().rev().unzip()
}
