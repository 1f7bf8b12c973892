//! Reads tokens one at a time.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};

/// A message about a place in a macro's input.
pub struct Mistake(pub Span, pub String);

impl Mistake {
    /// The compile error, as an item.
    pub fn error(self) -> TokenStream {
        let Self(span, message) = self;
        quote::quote_spanned!(span=> ::core::compile_error!(#message);)
    }
}

/// A position in a list of tokens.
#[derive(Clone)]
pub struct Cursor {
    tokens: Vec<TokenTree>,
    at: usize,
}

impl Cursor {
    /// The start of `stream`.
    pub fn new(stream: TokenStream) -> Self {
        Self { tokens: stream.into_iter().collect(), at: 0 }
    }

    /// The next token.
    pub fn peek(&self) -> Option<&TokenTree> {
        self.tokens.get(self.at)
    }

    /// The tokens that were taken since this was the `earlier` cursor.
    pub fn since(&self, earlier: &Self) -> TokenStream {
        self.tokens.iter().take(self.at).skip(earlier.at).cloned().collect()
    }

    /// Takes the next token.
    pub fn take(&mut self) -> Option<TokenTree> {
        self.at += 1;
        self.tokens.get(self.at - 1).cloned()
    }

    /// A mistake at the next token.
    pub fn expected(&self, what: &str) -> Mistake {
        let span = self.peek().or(self.tokens.last()).map_or_else(Span::call_site, TokenTree::span);
        Mistake(span, format!("expected {what}"))
    }

    /// Takes `text`, a word or a run of punctuation, if it comes next.
    pub fn eat(&mut self, text: &str) -> bool {
        let count = if text.starts_with(|c: char| c.is_alphabetic() || c == '_') { 1 } else { text.len() };
        let found = self.tokens.get(self.at..self.at + count).is_some_and(|tokens| {
            tokens.iter().all(|token| !matches!(token, TokenTree::Group(_)))
                && tokens.iter().map(ToString::to_string).collect::<String>() == text
        });
        self.at += if found { count } else { 0 };
        found
    }

    /// Takes `text`, which must come next.
    pub fn expect(&mut self, text: &str) -> Result<(), Mistake> {
        if self.eat(text) { Ok(()) } else { Err(self.expected(&format!("`{text}`"))) }
    }

    /// Takes a name.
    pub fn name(&mut self) -> Result<Ident, Mistake> {
        let Some(TokenTree::Ident(name)) = self.peek().cloned() else { return Err(self.expected("a name")) };
        self.at += 1;
        Ok(name)
    }

    /// Takes a string without escapes.
    pub fn string(&mut self) -> Result<String, Mistake> {
        let text = self.peek().map(ToString::to_string).unwrap_or_default();
        let inner =
            text.strip_prefix('"').and_then(|t| t.strip_suffix('"')).ok_or_else(|| self.expected("a string"))?;
        self.at += 1;
        Ok(inner.to_owned())
    }

    /// Enters the brackets that come next, if they are of this kind.
    pub fn group(&mut self, delimiter: Delimiter) -> Option<Self> {
        let Some(TokenTree::Group(group)) = self.peek() else { return None };
        let inner = (group.delimiter() == delimiter).then(|| Self::new(group.stream()))?;
        self.at += 1;
        Some(inner)
    }

    /// Reads items with commas between them, to the end.
    pub fn list<T>(mut self, mut item: impl FnMut(&mut Self) -> Result<T, Mistake>) -> Result<Vec<T>, Mistake> {
        let mut items = Vec::new();
        while self.peek().is_some() {
            items.push(item(&mut self)?);
            if !self.eat(",") && self.peek().is_some() {
                return Err(self.expected("`,`"));
            }
        }
        Ok(items)
    }
}
