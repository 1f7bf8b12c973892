//! Text to tokens.

use proc_macro2::{Group, Span, TokenStream, TokenTree};

/// Rust under construction. Each piece of text must have balanced brackets.
#[derive(Default)]
pub(super) struct Tokens {
    done: Vec<TokenStream>,
    text: String,
}

impl Tokens {
    pub(super) fn text(&mut self, text: &str) {
        self.text.push_str(text);
        self.text.push('\n');
    }

    /// Adds text that errors show at `span`.
    pub(super) fn spanned(&mut self, text: &str, span: Span) {
        self.stream(respan(lex(text), span));
    }

    pub(super) fn stream(&mut self, stream: TokenStream) {
        if !self.text.is_empty() {
            self.done.push(lex(&std::mem::take(&mut self.text)));
        }
        self.done.push(stream);
    }

    pub(super) fn finish(mut self) -> TokenStream {
        self.stream(TokenStream::new());
        self.done.into_iter().collect()
    }
}

pub(super) fn lex(text: &str) -> TokenStream {
    text.parse().expect("emitted Rust has balanced brackets, and R's strings and names are escaped")
}

pub(super) fn respan(stream: TokenStream, span: Span) -> TokenStream {
    let each = |mut token: TokenTree| {
        if let TokenTree::Group(group) = &token {
            token = Group::new(group.delimiter(), respan(group.stream(), span)).into();
        }
        token.set_span(span);
        token
    };
    stream.into_iter().map(each).collect()
}
