//! R given as Rust tokens: the text is rebuilt, and each of its offsets leads back to a token.

use super::Origin;
use super::errors::{describe, error_at, error_between};
use super::layout::{Gap, gaps};
use proc_macro::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};
use proc_macro2::Ident;
use rshape_translate::problem::Problem;
use rshape_translate::syntax::{MAX_NESTING, Place};
use rshape_translate::{Host, Location};

#[derive(Default)]
pub struct Tokens {
    text: String,
    /// Where each token starts in the text.
    pieces: Vec<(usize, Span)>,
    in_comment: bool,
}

/// A compile error.
type Refusal = proc_macro2::TokenStream;

impl Tokens {
    pub fn new(input: TokenStream) -> Result<Self, Refusal> {
        let mut tokens = Self::default();
        tokens.sequence(input, Span::call_site(), 0)?;
        Ok(tokens)
    }

    /// Adds R text that the macro wrote, for which errors point at `span`.
    pub fn write(&mut self, text: &str, span: Span) {
        self.push(text, span);
    }

    /// The length of the text so far.
    pub fn len(&self) -> usize {
        self.text.len()
    }

    /// Adds the tokens inside `group`, and ends the line.
    pub fn inside(&mut self, group: &Group) -> Result<(), Refusal> {
        self.sequence(group.stream(), group.span(), 1)?;
        self.separate(Gap::Newline);
        Ok(())
    }

    fn sequence(&mut self, stream: TokenStream, outer: Span, depth: usize) -> Result<(), Refusal> {
        if depth > MAX_NESTING {
            return Err(error_at(outer, &format!("this is nested more than {MAX_NESTING} levels deep")));
        }
        let trees = without_doc_comments(stream);
        let gaps = gaps(&trees, outer);
        for (index, tree) in trees.iter().enumerate() {
            self.separate(if gaps[index] == Gap::Unknown { guess(&trees, index) } else { gaps[index] });
            match tree {
                TokenTree::Group(group) => self.group(group, depth + 1)?,
                TokenTree::Ident(name) => self.push(name.to_string().trim_start_matches("r#"), name.span()),
                TokenTree::Punct(mark) => {
                    self.in_comment |= *mark == '#';
                    self.push(mark.as_char().encode_utf8(&mut [0; 4]), mark.span());
                }
                TokenTree::Literal(literal) => {
                    let written = literal.to_string();
                    // R would take everything from the `#` for a comment.
                    if !self.in_comment && written.trim_start_matches(['b', 'c']).starts_with("r#") {
                        let message = "a Rust raw string must be the macro's whole input\n\
                                       help: within R, write \"text\" or r\"(text)\"";
                        return Err(error_at(literal.span(), message));
                    }
                    self.push(&written, literal.span());
                }
            }
        }
        self.separate(gaps[trees.len()]);
        Ok(())
    }

    fn group(&mut self, group: &Group, depth: usize) -> Result<(), Refusal> {
        let (opening, closing) = match group.delimiter() {
            Delimiter::Brace => ("{", "}"),
            Delimiter::Bracket => ("[", "]"),
            // An `$e:expr` stays one operand, as it does in Rust.
            Delimiter::None if group.stream().into_iter().nth(1).is_none() => ("", ""),
            Delimiter::Parenthesis | Delimiter::None => ("(", ")"),
        };
        self.push(opening, group.span_open());
        self.sequence(group.stream(), group.span(), depth)?;
        self.push(closing, group.span_close());
        Ok(())
    }

    fn separate(&mut self, gap: Gap) {
        self.in_comment &= gap != Gap::Newline;
        self.text.push_str(match gap {
            Gap::Nothing => "",
            Gap::Space | Gap::Unknown => " ",
            Gap::Newline => "\n",
        });
    }

    fn push(&mut self, written: &str, span: Span) {
        if !written.is_empty() {
            self.pieces.push((self.text.len(), span));
            self.text.push_str(written);
        }
    }

    fn span_at(&self, offset: usize) -> Span {
        let after = self.pieces.partition_point(|&(start, _)| start <= offset);
        self.pieces.get(after.saturating_sub(1)).map_or_else(Span::call_site, |&(_, span)| span)
    }
}

/// Rust hands `/// text` over as `#[doc = "text"]`, each token of which covers the whole comment.
fn without_doc_comments(stream: TokenStream) -> Vec<TokenTree> {
    let (mut kept, mut trees) = (Vec::new(), stream.into_iter());
    while let Some(tree) = trees.next() {
        if is_mark(Some(&tree), "#") && tree.span().source_text().is_some_and(|text| text.starts_with('/')) {
            trees.find(|tree| matches!(tree, TokenTree::Group(_)));
        } else {
            kept.push(tree);
        }
    }
    kept
}

/// Whether `tree` is one of the punctuation `marks`.
pub fn is_mark(tree: Option<&TokenTree>, marks: &str) -> bool {
    matches!(tree, Some(TokenTree::Punct(mark)) if marks.contains(mark.as_char()))
}

/// Whether `tree` is one of the punctuation `marks`, with more punctuation directly after it.
pub fn is_joint(tree: Option<&TokenTree>, marks: &str) -> bool {
    is_mark(tree, marks) && matches!(tree, Some(TokenTree::Punct(mark)) if mark.spacing() == Spacing::Joint)
}

/// The likeliest gap before `trees[index]`: a token continues the statement if it can.
fn guess(trees: &[TokenTree], index: usize) -> Gap {
    let back = |steps: usize| index.checked_sub(steps).map(|earlier| &trees[earlier]);
    let this = Some(&trees[index]);
    let in_special = |before, after| is_mark(before, "%") && is_mark(after, "%");
    match (back(1), &trees[index]) {
        (Some(TokenTree::Punct(mark)), _) if mark.spacing() == Spacing::Joint => Gap::Nothing,
        _ if is_mark(back(1), ".") || is_mark(this, ".") => Gap::Nothing,
        _ if in_special(back(1), trees.get(index + 1)) || in_special(back(2), this) => Gap::Nothing,
        (Some(TokenTree::Punct(_)), _) | (_, TokenTree::Punct(_)) => Gap::Space,
        (_, TokenTree::Ident(name)) if name.to_string() == "else" => Gap::Space,
        (_, TokenTree::Group(group)) if matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::Bracket) => {
            Gap::Space
        }
        _ => Gap::Newline,
    }
}

impl Host for Tokens {
    fn location(&self, place: Place) -> Location {
        let span = self.span_at(place.start);
        Location { file: span.file(), line: span.line() as u32, column: span.column() as u32 }
    }

    fn span(&self, place: Place) -> proc_macro2::Span {
        self.span_at(place.start).into()
    }

    fn has_spans(&self) -> bool {
        true
    }

    fn variable(&self, name: &str, place: Place) -> Option<Ident> {
        super::variable(name, self.span(place))
    }
}

impl Origin for Tokens {
    fn text(&self) -> &str {
        &self.text
    }

    fn error(&self, problem: &Problem) -> proc_macro2::TokenStream {
        let Place { start, end } = problem.place;
        error_between(self.span_at(start), self.span_at(end.saturating_sub(1).max(start)), &describe(problem, ""))
    }
}
