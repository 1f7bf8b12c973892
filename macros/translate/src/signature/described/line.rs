//! One line of a function: its arguments, its outcome and its conditions.

use super::tree::{Complaint, Form, Line, Outcome, Usage};
use crate::place::Place;
use crate::signature::Size;
use crate::signature::parse::{Parsed, Reader, mistake};

type Formals = Vec<(String, Usage)>;

impl Reader<'_> {
    pub(super) fn end(&self) -> Parsed<()> {
        if self.peek(0).is_empty() { Ok(()) } else { Err(self.expected("nothing more")) }
    }

    /// The arguments that a line lists, and what it claims, if anything. `known` are the formals from the first line.
    pub(super) fn line(&mut self, known: Option<&[(String, Usage)]>) -> Parsed<(Formals, Option<Line>)> {
        let (mut formals, mut arguments): (Formals, Vec<_>) = Default::default();
        self.expect("(")?;
        self.list(")", |this| {
            let (name, place) = this.name("the name of an argument")?;
            if formals.iter().any(|(earlier, _)| earlier == name) {
                return Err(mistake(format!("this signature states `{name}` twice"), place));
            }
            if name != "..." && known.is_some_and(|known| known.iter().all(|(formal, _)| formal != name)) {
                return Err(mistake(format!("the function's first line has no argument `{name}`"), place));
            }
            let (usage, form) = this.after_argument(name, known.is_none())?;
            formals.push((name.to_owned(), usage));
            arguments.push((name.to_owned(), form));
            Ok(())
        })?;
        self.declares = false;
        let outcome = if self.eat("->") {
            let stated = arguments.iter().filter(|(name, form)| name != "..." && form.is_some());
            Outcome::Gives(self.form(&stated.map(|(name, _)| &**name).collect::<Vec<_>>())?)
        } else if self.eat("fails") {
            self.complaint()?
        } else if self.peek(0).is_empty() && arguments.iter().all(|(_, form)| form.is_none()) {
            return Ok((formals, None));
        } else {
            return Err(self.expected("`->` or `fails`"));
        };
        let differences = self.conditions()?;
        let signature = &self.signature;
        let floors = (0..signature.sizes.len()).filter(|&index| !signature.admits_zero(index));
        let stated = signature.conditions.iter().filter(|pair| !matches!(pair, (Size::Number(0), Size::Name(_))));
        let conditions = floors.map(|index| (Size::Number(1), Size::Name(index))).chain(stated.cloned()).collect();
        Ok((formals, Some(Line { arguments, sizes: signature.sizes.clone(), conditions, differences, outcome })))
    }

    fn after_argument(&mut self, name: &str, is_first_line: bool) -> Parsed<(Usage, Option<Form>)> {
        if !self.eat(":") {
            return Ok((Usage::Plain, None));
        }
        let usage = match self.peek(0) {
            "quoted" => Usage::Quoted,
            "formula" => Usage::Formula,
            _ => return Ok((Usage::Plain, Some(self.form(&[name])?))),
        };
        if !is_first_line {
            return Err(mistake(format!("`{}` belongs in the function's first line", self.peek(0)), self.place()));
        }
        self.at += 1;
        Ok((usage, None))
    }

    /// Reads all after `where`, and gives the pairs that must differ.
    fn conditions(&mut self) -> Parsed<Vec<(Size, Size)>> {
        let (mut differences, mut goes_on) = (Vec::new(), self.eat("where"));
        while goes_on {
            let (start, left) = (self.at, self.nested(Self::sum)?);
            if self.eat("!=") {
                differences.push((left, self.nested(Self::sum)?));
            } else {
                self.at = start;
                self.nested(Self::condition)?;
            }
            goes_on = self.eat(",");
        }
        self.end().map(|()| differences)
    }

    fn complaint(&mut self) -> Parsed<Outcome> {
        let mut shown = Vec::new();
        let message = self.words("R's message in double quotes", &mut shown)?;
        self.expect(",")?;
        let label = self.words("what is wrong, in double quotes", &mut shown)?;
        Ok(Outcome::Fails(Complaint { message, label }, shown))
    }

    /// A string in which each `{n}` has become `{first}` or `{second}`, as `shown` lists those sizes.
    fn words(&mut self, what: &str, shown: &mut Vec<usize>) -> Parsed<String> {
        let (text, place) = self.string(what)?;
        let mut parts = text.split('{');
        let mut words = parts.next().unwrap_or_default().to_owned();
        for part in parts {
            let size = part
                .split_once('}')
                .and_then(|(name, rest)| Some((self.signature.sizes.iter().position(|size| size == name)?, rest)));
            let (size, rest) = size.ok_or_else(|| mistake("braces must hold a size of this line, as `{n}`", place))?;
            if !shown.contains(&size) {
                shown.push(size);
            }
            if shown.len() > 2 {
                return Err(mistake("a fault can show at most two sizes", place));
            }
            words += if shown[0] == size { "{first}" } else { "{second}" };
            words += rest;
        }
        Ok(words)
    }

    pub(super) fn string(&mut self, what: &str) -> Parsed<(String, Place)> {
        let inner = self.peek(0).strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
        let text = inner.filter(|text| !text.contains(char::is_control)).ok_or_else(|| self.expected(what))?;
        let place = self.place();
        self.at += 1;
        Ok((text.to_owned(), place))
    }
}
