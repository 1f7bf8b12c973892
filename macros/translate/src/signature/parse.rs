//! The text of a signature to its tree.

use super::tree::{Extent, Mode, Signature, Size, Stated};
use crate::place::Place;
use crate::problem::{Mistake, Problem, ProblemKind};

/// The most words and marks in a signature, which also bounds how deeply it nests.
const MOST_TOKENS: usize = 600;

/// The most brackets and operators on the way to one part of a size or a type.
const DEEPEST: usize = 24;

const EXAMPLE: &str = "a signature reads `# rshape: (X: double[n, p], k: size) -> double[n] where k <= p`";

pub(super) type Parsed<T> = Result<T, Problem>;

/// The words and marks of one signature, and what has been read of them.
pub(super) struct Reader<'a> {
    tokens: Vec<(&'a str, Place)>,
    pub(super) at: usize,
    depth: usize,
    /// Whether a name that has not appeared yet makes a new size, as it does among the arguments.
    pub(super) declares: bool,
    /// Whether it is the signature of an `r_fn!`, which may name Rust's structs.
    is_rust: bool,
    pub(super) signature: Signature,
}

/// The signature in these parts of `source`, which are the lines of a comment. It `is_rust` if `r_fn!` wrote it.
pub fn parse(source: &str, lines: &[Place], is_rust: bool) -> Parsed<Signature> {
    let mut reader = Reader { is_rust, ..Reader::new(source, lines)? };
    reader.whole()?;
    Ok(reader.signature)
}

/// A problem with a signature.
pub(super) fn mistake(message: impl Into<String>, place: Place) -> Problem {
    Problem { kind: ProblemKind::Fault(Mistake::Signature), message: message.into(), hint: Some(EXAMPLE.into()), place }
}

fn is_word(next: char) -> bool {
    next.is_alphanumeric() || "._".contains(next)
}

/// The words and marks of a line, up to any further comment.
fn tokens(source: &str, line: Place) -> Vec<(&str, Place)> {
    let (mut found, mut rest) = (Vec::new(), source[line.start..line.end].trim_start());
    while let Some(first) = rest.chars().next().filter(|&first| first != '#') {
        let length = match first {
            '`' | '"' => rest[1..].find(first).map_or(1, |end| end + 2),
            _ if is_word(first) => rest.find(|next| !is_word(next)).unwrap_or(rest.len()),
            _ if ["->", "<=", ">=", "==", "!="].iter().any(|mark| rest.starts_with(mark)) => 2,
            _ => first.len_utf8(),
        };
        let start = line.end - rest.len();
        found.push((&rest[..length], Place { start, end: start + length }));
        rest = rest[length..].trim_start();
    }
    found
}

impl<'a> Reader<'a> {
    pub(super) fn new(source: &'a str, lines: &[Place]) -> Parsed<Self> {
        let place = Place { start: lines[0].start, end: lines[lines.len() - 1].end };
        let tokens: Vec<_> = lines.iter().flat_map(|&line| tokens(source, line)).collect();
        if tokens.len() > MOST_TOKENS {
            return Err(mistake("this signature is too long", place));
        }
        Ok(Self {
            tokens,
            at: 0,
            depth: 0,
            declares: true,
            is_rust: false,
            signature: Signature { place, ..Signature::default() },
        })
    }

    pub(super) fn peek(&self, ahead: usize) -> &'a str {
        self.tokens.get(self.at + ahead).map_or("", |(text, _)| text)
    }

    pub(super) fn place(&self) -> Place {
        self.tokens.get(self.at).or(self.tokens.last()).map_or(self.signature.place, |&(_, place)| place)
    }

    pub(super) fn eat(&mut self, text: &str) -> bool {
        let found = self.peek(0) == text;
        self.at += usize::from(found);
        found
    }

    pub(super) fn expected(&self, what: &str) -> Problem {
        let found = if self.peek(0).is_empty() { "its end".to_owned() } else { format!("`{}`", self.peek(0)) };
        mistake(format!("expected {what} in this signature, found {found}"), self.place())
    }

    pub(super) fn expect(&mut self, text: &str) -> Parsed<()> {
        if self.eat(text) { Ok(()) } else { Err(self.expected(&format!("`{text}`"))) }
    }

    pub(super) fn name(&mut self, what: &str) -> Parsed<(&'a str, Place)> {
        let (text, place) = (self.peek(0), self.place());
        let quoted = text.strip_prefix('`').and_then(|inner| inner.strip_suffix('`'));
        let bare = text.starts_with(|first: char| is_word(first) && !first.is_ascii_digit()).then_some(text);
        let name = quoted.or(bare).ok_or_else(|| self.expected(what))?;
        self.at += 1;
        Ok((name, place))
    }

    /// Items with commas between them, and then the bracket that closes them.
    pub(super) fn list<T>(&mut self, closing: &str, mut item: impl FnMut(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut items = Vec::new();
        while !self.eat(closing) {
            items.push(self.nested(&mut item)?);
            if self.peek(0) != closing && !self.eat(",") {
                return Err(self.expected(&format!("`,` or `{closing}`")));
            }
        }
        Ok(items)
    }

    pub(super) fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let outer = self.depth;
        self.deeper()?;
        let found = read(self);
        self.depth = outer;
        found
    }

    fn deeper(&mut self) -> Parsed<()> {
        self.depth += 1;
        if self.depth > DEEPEST { Err(mistake("this signature nests too deeply", self.place())) } else { Ok(()) }
    }

    fn whole(&mut self) -> Parsed<()> {
        self.expect("(")?;
        self.list(")", Self::argument)?;
        self.declares = false;
        if self.eat("->") {
            let (start, result) = (self.place().start, self.stated()?);
            self.signature.result = Some((result, Place { start, end: self.tokens[self.at - 1].1.end }));
        }
        let mut goes_on = self.eat("where");
        while goes_on {
            self.nested(Self::condition)?;
            goes_on = self.eat(",");
        }
        if self.at < self.tokens.len() { Err(self.expected("`->`, `where` or nothing more")) } else { Ok(()) }
    }

    fn argument(&mut self) -> Parsed<()> {
        let (name, place) = self.name("the name of an argument")?;
        if self.signature.argument(name).is_some() {
            return Err(mistake(format!("this signature states `{name}` twice"), place));
        }
        self.expect(":")?;
        let stated = match self.eat("size") {
            true => {
                let count = Stated::Count(self.signature.size(name));
                self.or_null(count)?
            }
            false => self.stated()?,
        };
        self.signature.arguments.push((name.to_owned(), place, stated));
        Ok(())
    }

    fn or_null(&mut self, stated: Stated) -> Parsed<Stated> {
        if self.eat("or") { self.expect("NULL").map(|()| Stated::OrNull(Box::new(stated))) } else { Ok(stated) }
    }

    fn stated(&mut self) -> Parsed<Stated> {
        let (word, before) = (self.peek(0), self.at);
        self.at += 1;
        let stated = match word {
            "logical" => Stated::Cells(Mode::Logical, self.extents()?),
            "integer" => Stated::Cells(Mode::Integer, self.extents()?),
            "double" | "numeric" => Stated::Cells(Mode::Double, self.extents()?),
            "character" => Stated::Cells(Mode::Character, self.extents()?),
            "any" => Stated::Cells(Mode::Any, self.extents()?),
            "NULL" => Stated::Null,
            "factor" => Stated::Factor(self.one_extent()?),
            "struct" if let (true, Ok(number)) = (self.is_rust, self.peek(1).parse()) => {
                self.at += 3;
                Stated::Struct(number, self.extents()?.pop())
            }
            "data.frame" => Stated::Frame(self.fields()?, self.one_extent()?),
            "list" if self.peek(2) == ":" || self.peek(1) == ")" => Stated::Record(self.fields()?),
            "list" => {
                let item = self.expect("(").and_then(|()| self.nested(Self::stated))?;
                self.expect(")")?;
                Stated::List(Box::new(item), self.one_extent()?)
            }
            _ => {
                self.at = before;
                return Err(self.expected("a type such as `double[n]`"));
            }
        };
        self.or_null(stated)
    }

    fn fields(&mut self) -> Parsed<Vec<(String, Stated)>> {
        self.expect("(")?;
        self.list(")", |this| {
            let (name, _) = this.name("the name of a field")?;
            this.expect(":")?;
            Ok((name.to_owned(), this.stated()?))
        })
    }

    pub(super) fn extents(&mut self) -> Parsed<Vec<Extent>> {
        match self.eat("[") {
            true if self.peek(0) == "]" => Err(self.expected("an extent such as `n`")),
            true => self.list("]", Self::extent),
            false => Ok(Vec::new()),
        }
    }

    pub(super) fn one_extent(&mut self) -> Parsed<Extent> {
        if !self.eat("[") {
            return Ok(Extent::Any);
        }
        let extent = self.nested(Self::extent)?;
        self.expect("]").map(|()| extent)
    }

    pub(super) fn extent(&mut self) -> Parsed<Extent> {
        if self.eat("?") {
            return Ok(Extent::Any);
        }
        if self.eat("<=") { self.sum().map(Extent::AtMost) } else { self.sum().map(Extent::Exactly) }
    }

    pub(super) fn condition(&mut self) -> Parsed<()> {
        let (left, relation) = (self.sum()?, self.peek(0));
        if !matches!(relation, "<=" | "<" | ">=" | ">" | "==") {
            return Err(self.expected("`<=`, `<`, `>=`, `>` or `==`"));
        }
        self.at += 1;
        let right = self.sum()?;
        let (low, high) = if relation.starts_with('>') { (right, left) } else { (left, right) };
        if relation == "==" {
            self.signature.conditions.push((high.clone(), low.clone()));
        }
        let low = if relation.len() == 1 { Size::Binary('+', Box::new(low), Box::new(Size::Number(1))) } else { low };
        self.signature.conditions.push((low, high));
        Ok(())
    }

    pub(super) fn sum(&mut self) -> Parsed<Size> {
        self.chain(&['+', '-'], |this| this.chain(&['*'], Self::atom))
    }

    fn chain(&mut self, operators: &[char], operand: fn(&mut Self) -> Parsed<Size>) -> Parsed<Size> {
        let mut size = operand(self)?;
        while let Some(&operator) = operators.iter().find(|operator| self.eat(&operator.to_string())) {
            self.deeper()?;
            size = Size::Binary(operator, Box::new(size), Box::new(operand(self)?));
        }
        Ok(size)
    }

    fn atom(&mut self) -> Parsed<Size> {
        if let Some(number) =
            self.peek(0).trim_end_matches('L').parse().ok().filter(|&number| number <= i32::MAX as usize)
        {
            self.at += 1;
            return Ok(Size::Number(number));
        }
        if self.eat("(") {
            let inner = self.nested(Self::sum)?;
            return self.expect(")").map(|()| inner);
        }
        let (name, place) = self.name("a size such as `n` or `3`")?;
        if matches!(name, "min" | "max") && self.eat("(") {
            let pick = if name == "min" { Size::Min } else { Size::Max };
            let Ok([a, b]) = <[Size; 2]>::try_from(self.list(")", Self::sum)?) else {
                return Err(mistake(format!("`{name}` takes two sizes"), place));
            };
            return Ok(pick(Box::new(a), Box::new(b)));
        }
        if !self.declares && !self.signature.sizes.iter().any(|size| size == name) {
            return Err(mistake(format!("the size `{name}` appears in no argument of this signature"), place));
        }
        Ok(self.signature.size(name))
    }
}
