//! What stood between two tokens. R reads newlines and tells `x<-1` from `x< -1`, but Rust's tokens keep neither, so
//! both are recovered from positions.
//!
//! Under `macro_rules!`, a token put in for `$x` has the position of the macro's argument. Such a *guest* lies outside
//! the brackets that now hold it, and takes its spacing from the text around `$x` in the macro's body.

use proc_macro::{Span, TokenTree};
use std::cell::LazyCell;

/// What separates a token from the one before it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Gap {
    Nothing,
    Space,
    Newline,
    /// The positions do not tell, as between the rounds of a repetition or in generated code.
    Unknown,
}

/// A line and a column.
type Point = (usize, usize);

struct Extent {
    file: String,
    start: Point,
    end: Point,
}

impl Extent {
    fn of(span: Span) -> Self {
        let end = span.end();
        Self { file: span.file(), start: (span.line(), span.column()), end: (end.line(), end.column()) }
    }

    fn holds(&self, inner: &Self) -> bool {
        self.file == inner.file && self.start <= inner.start && inner.end <= self.end
    }

    fn gap_to(&self, next: &Self) -> Gap {
        match next.start {
            start if self.file != next.file || start < self.end || self.start == self.end => Gap::Unknown,
            start if start == self.end => Gap::Nothing,
            (line, _) if line == self.end.0 => Gap::Space,
            _ => Gap::Newline,
        }
    }
}

/// The gap before each of `trees`, which are all that stands in the brackets at `outer`, and the gap after the last.
pub fn gaps(trees: &[TokenTree], outer: Span) -> Vec<Gap> {
    let (Some(_), whole) = (trees.first(), Extent::of(outer)) else { return vec![Gap::Nothing] };
    let extents: Vec<Extent> = trees.iter().map(|tree| Extent::of(tree.span())).collect();
    let last = &extents[extents.len() - 1];
    let edge = |breaks: bool| if breaks { Gap::Newline } else { Gap::Nothing };
    let mut gaps = vec![edge(whole.holds(&extents[0]) && whole.start.0 < extents[0].start.0)];
    gaps.extend(extents.windows(2).map(|pair| pair[0].gap_to(&pair[1])));
    gaps.push(edge(whole.holds(last) && last.end.0 < whole.end.0));

    let source = LazyCell::new(|| outer.source_text());
    let mut first = 0;
    for run in extents.chunk_by(|left, right| whole.holds(left) == whole.holds(right)) {
        let after = first + run.len();
        if !whole.holds(&run[0]) {
            let from = first.checked_sub(1).map_or(whole.start, |before| extents[before].end);
            let to = extents.get(after).map_or(whole.end, |next| next.start);
            let written = source.as_deref().and_then(|text| slice(text, whole.start, from, to));
            space_guests(&mut gaps[first..=after], written.unwrap_or_default());
        }
        first = after;
    }
    gaps
}

/// Sets the gaps around and between a run of guests, for which `written` stands in the macro's body.
fn space_guests(gaps: &mut [Gap], written: &str) {
    let written = written.replace("$crate", "crate");
    let is_name = |character: char| character.is_alphanumeric() || character == '_';
    let mut between = written.split('$');
    let between: Vec<&str> =
        between.next().into_iter().chain(between.map(|part| part.trim_start_matches(is_name))).collect();
    if between.len() == gaps.len() && !written.contains("$(") {
        for (gap, text) in gaps.iter_mut().zip(between) {
            *gap = match text {
                "" => Gap::Nothing,
                _ if text.contains('\n') => Gap::Newline,
                _ => Gap::Space,
            };
        }
    } else {
        // A repetition: its tokens keep the spacing that they had among themselves.
        let edge = |rest: &str| match written.matches('\n').count() > rest.matches('\n').count() {
            true => Gap::Newline,
            false => Gap::Unknown,
        };
        gaps[0] = edge(written.trim_start());
        gaps[gaps.len() - 1] = edge(written.trim_end());
    }
}

/// The part from `from` to `to` of a `text` that begins at `origin`.
fn slice(text: &str, origin: Point, from: Point, to: Point) -> Option<&str> {
    let offset = |(line, column): Point| {
        let start: usize = text.split_inclusive('\n').take(line.checked_sub(origin.0)?).map(str::len).sum();
        let skipped = column.checked_sub(if line == origin.0 { origin.1 } else { 1 })?;
        Some(start + text[start..].chars().take(skipped).map(char::len_utf8).sum::<usize>())
    };
    text.get(offset(from)?..offset(to)?)
}
