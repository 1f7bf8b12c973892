//! Signature files, which describe the functions and data sets that rshape cannot run.
//!
//! This only reads them. What a line means is in the library's `rules/described`.

mod form;
mod line;
mod tree;

pub use tree::{Cell, Complaint, DataSet, Description, Form, Holder, Line, Outcome, Shape, Usage};

use super::parse::{Parsed, Reader, mistake};
use crate::place::Place;
use crate::problem::Problem;
use std::collections::{HashMap, HashSet};

const EXAMPLE: &str = "a line reads `smooth(x: numeric[n], span) -> double[n] where n >= 3`";

/// All that some signature files say.
#[derive(Clone, Debug, Default)]
pub struct Descriptions {
    /// By name, with the latest last.
    functions: HashMap<String, Vec<Description>>,
    data: HashMap<String, Vec<DataSet>>,
    packages: HashSet<String>,
}

impl Descriptions {
    /// Takes up one more file. What it says of a name replaces what earlier files said.
    pub fn add(&mut self, text: &str) -> Result<(), Problem> {
        let (mut package, mut begun) = (None, HashSet::new());
        for entry in entries(text) {
            let read = Reader::new(text, &entry).and_then(|reader| self.add_entry(reader, &mut package, &mut begun));
            read.map_err(|problem| Problem { hint: Some(EXAMPLE.into()), ..problem })?;
        }
        Ok(())
    }

    /// `begun` holds the functions that have had their first line in this file.
    fn add_entry<'a>(
        &mut self,
        mut reader: Reader<'a>,
        package: &mut Option<&'a str>,
        begun: &mut HashSet<(&'a str, &'a str)>,
    ) -> Parsed<()> {
        let (name, place) = reader.name("`package`, or the name of a function")?;
        if name == "package" && !matches!(reader.peek(0), "(" | ":") {
            self.packages.insert((*package.insert(reader.name("the name of a package")?.0)).to_owned());
            return reader.end();
        }
        let package = package.ok_or_else(|| mistake("a line such as `package stats` must come first", place))?;
        if reader.eat(":") {
            reader.declares = false;
            let set = DataSet { package: package.to_owned(), name: name.to_owned(), form: reader.form(&[])? };
            self.data.entry(name.to_owned()).or_default().push(set);
            return reader.end();
        }
        let known = self.functions.entry(name.to_owned()).or_default();
        let is_first = begun.insert((package, name));
        let earlier = known.iter().rposition(|function| function.package == package).filter(|_| !is_first);
        let formals = earlier.map(|index| &known[index].formals[..]);
        let (formals, line) = reader.line(formals)?;
        let lines = Vec::from_iter(line);
        match earlier {
            Some(_) if lines.is_empty() => return Err(reader.expected("`->` or `fails`")),
            Some(index) => known[index].lines.extend(lines),
            None => known.push(Description { package: package.to_owned(), name: name.to_owned(), formals, lines }),
        }
        Ok(())
    }

    /// The function of this name in the latest of the packages that are `in_sight`.
    pub fn function(&self, name: &str, in_sight: impl Fn(&str) -> bool) -> Option<&Description> {
        self.functions.get(name)?.iter().rfind(|function| in_sight(&function.package))
    }

    /// The same for a data set.
    pub fn data_set(&self, name: &str, in_sight: impl Fn(&str) -> bool) -> Option<&DataSet> {
        self.data.get(name)?.iter().rfind(|set| in_sight(&set.package))
    }

    /// Every function, in no order.
    pub fn functions(&self) -> impl Iterator<Item = &Description> {
        self.functions.values().flatten()
    }

    /// Every data set, in no order.
    pub fn data_sets(&self) -> impl Iterator<Item = &DataSet> {
        self.data.values().flatten()
    }

    /// Every package that has a `package` line, in no order.
    pub fn packages(&self) -> impl Iterator<Item = &str> {
        self.packages.iter().map(String::as_str)
    }

    /// Whether some file has a `package` line for this one.
    pub fn has_package(&self, package: &str) -> bool {
        self.packages.contains(package)
    }
}

/// The lines of each entry. One that is indented goes on with the entry above it, if that is directly above.
fn entries(text: &str) -> Vec<Vec<Place>> {
    let mut entries: Vec<Vec<Place>> = Vec::new();
    let (mut start, mut is_open) = (0, false);
    for line in text.split_inclusive('\n') {
        let place = Place { start, end: start + line.trim_end().len() };
        start += line.len();
        let is_blank = line.trim_start().chars().next().is_none_or(|first| first == '#');
        match entries.last_mut() {
            _ if is_blank => {}
            Some(entry) if is_open && line.starts_with(char::is_whitespace) => entry.push(place),
            _ => entries.push(vec![place]),
        }
        is_open = !is_blank || is_open && !line.trim().is_empty();
    }
    entries
}
