//! A unit is what rustc judges in one piece: a script or an example, with the code of the project that it reaches.
//!
//! The translator sees one plain script. Pipes, tests and `source()` are rewritten to what they mean in R, and nothing
//! here looks at a shape or a mode.

mod borrow;
mod budget;
mod data;
mod generics;
mod names;
mod outside;
mod paths;
mod pipes;
mod sources;
mod subject;
mod testing;

use crate::described;
use crate::input::{Excerpt, Part, Script};
pub use data::DataUses;
pub use outside::Asked;
use outside::Outside;
use rshape_translate::problem::Problem;
use rshape_translate::signature::described::Descriptions;
use rshape_translate::syntax::{Expr, Place};
use rshape_translate::{Host, Location};
use std::cell::RefCell;
use std::sync::Arc;
pub use subject::Subject;

/// How much of other files a unit takes in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    /// What it calls and sources.
    Far,
    /// Only the names that they define, since with more it passed a limit.
    Near,
}

/// One script for the translator.
pub struct Unit {
    /// Its text, which knows the files that it comes from.
    pub script: Arc<Script>,
    /// Its statements.
    pub program: Vec<Expr>,
    /// Where it uses what was read from data files.
    pub data: DataUses,
    descriptions: Arc<Descriptions>,
    outside: Outside,
    asked: RefCell<Asked>,
}

impl Unit {
    /// The unit for `subject`, or the place in its file where it is not R.
    pub fn new(subject: &Subject, reach: Reach) -> Result<Self, Problem> {
        let (mut own, mut whole) = (Excerpt::default(), Excerpt::default());
        let example = subject.example.as_ref().map(|example| &example.code[..]);
        let mut program = own.read(&subject.file, example, Part::Own)?;
        if reach == Reach::Far {
            sources::follow(&mut program, subject, &mut own);
        }
        let package = subject.surroundings.package.as_deref();
        let assigned = names::bound(&program);
        let is_defined = |name: &str| assigned.contains(name) || package.is_some_and(|it| it.definitions.has(name));
        let has_pipe = !is_defined("%>%");
        program.iter_mut().for_each(|statement| testing::open(statement, &is_defined));

        let borrowed = package.map(|package| borrow::borrow(&mut program, subject, package, reach, &mut whole));
        whole.append(own, &mut program);
        program.splice(..0, borrowed.unwrap_or_default());
        if has_pipe {
            program.iter_mut().for_each(pipes::apply);
        }
        // Settings that cannot be read have stopped the check of any file that they govern.
        let mut descriptions = subject.surroundings.descriptions().unwrap_or_else(|_| described::shipped());
        let data = data::describe(&mut program, &subject.surroundings, &mut descriptions);
        let script = Arc::new(whole.finish(subject.file.name.clone()));
        Ok(Self { script, program, data, descriptions, outside: Outside::of(subject), asked: RefCell::default() })
    }

    /// All that the translator is given, but for what it [asks](Self::asked). A unit with data files or with a project's
    /// signature files has no such text.
    pub fn fingerprint(&self) -> Option<String> {
        let Script { text, code, .. } = &*self.script;
        let whole = || format!("{:?}", (env!("RSHAPE_FINGERPRINT"), text, code, self.script.layout(), &self.program));
        Arc::ptr_eq(&self.descriptions, &described::shipped()).then(whole)
    }

    /// What the translator has asked about the code outside.
    pub fn asked(&self) -> Asked {
        self.asked.borrow().clone()
    }

    /// Whether those questions have the same answers for this unit.
    pub fn agrees_with(&self, Asked { names, packages }: &Asked) -> bool {
        names.iter().all(|(name, &answer)| self.outside.may_define(name, &self.descriptions) == answer)
            && packages.iter().all(|(package, &answer)| self.outside.imports(package) == answer)
    }
}

impl Host for Unit {
    fn location(&self, place: Place) -> Location {
        self.script.location(place)
    }

    fn descriptions(&self) -> Option<&Descriptions> {
        Some(&self.descriptions)
    }

    fn may_define(&self, name: &str) -> bool {
        let answer = self.outside.may_define(name, &self.descriptions);
        *self.asked.borrow_mut().names.entry(name.to_owned()).or_insert(answer)
    }

    fn imports(&self, package: &str) -> bool {
        *self.asked.borrow_mut().packages.entry(package.to_owned()).or_insert(self.outside.imports(package))
    }
}
