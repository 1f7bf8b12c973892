//! The arguments of a call, before and after they are evaluated.

use super::frame::Value;
use super::lowerer::Lowerer;
use crate::problem::Mistake;
use crate::ssa::{Guard, Item, LONGEST_TEXT, Language, SiteId, Told, Var};
use crate::syntax::{Argument, Expr, Place};
use crate::tree_facts::matching::{Mismatch, match_arguments};
use crate::tree_facts::walk;

/// What stands in an argument's place.
#[derive(Clone, Copy)]
pub(super) enum Given<'a> {
    Empty,
    Expr(&'a Expr),
    /// A value that is evaluated already.
    Var(Var),
    /// `...`.
    Dots,
}

#[derive(Clone, Copy)]
pub(super) struct Actual<'a> {
    pub(super) name: Option<&'a str>,
    pub(super) given: Given<'a>,
    pub(super) place: Place,
}

pub(super) struct Call<'a, 'n> {
    /// The name by which the function is called.
    pub(super) name: Option<&'n str>,
    pub(super) caret: Place,
    pub(super) place: Place,
    pub(super) actuals: Vec<Actual<'a>>,
}

/// An evaluated argument.
#[derive(Clone)]
pub(super) struct Evaluated {
    pub(super) item: Item,
    /// The variable that has its type.
    pub(super) ty: Var,
}

impl<'a, 'n> Call<'a, 'n> {
    pub(super) fn new(name: Option<&'n str>, caret: Place, place: Place, arguments: &'a [Argument]) -> Self {
        let actual = |argument: &'a Argument| Actual {
            name: argument.name.as_deref().filter(|name| !name.is_empty()),
            given: match &argument.value {
                None => Given::Empty,
                Some(value) if walk::name(value) == Some("...") => Given::Dots,
                Some(value) => Given::Expr(value),
            },
            place: argument.place,
        };
        Self { name, caret, place, actuals: arguments.iter().map(actual).collect() }
    }

    /// The arguments that are still to be evaluated.
    pub(super) fn expressions(&self) -> Vec<&'a Expr> {
        self.actuals.iter().filter_map(Actual::expr).collect()
    }

    /// Whether it passes `...` on.
    pub(super) fn spreads(&self) -> bool {
        self.actuals.iter().any(|actual| matches!(actual.given, Given::Dots))
    }

    /// The index of the formal that each argument goes to.
    pub(super) fn matched(&self, formals: &[&str]) -> Result<Vec<usize>, Mismatch> {
        match_arguments(formals, &self.actuals.iter().map(|actual| actual.name).collect::<Vec<_>>())
    }
}

impl<'a> Actual<'a> {
    pub(super) fn expr(&self) -> Option<&'a Expr> {
        if let Given::Expr(expr) = self.given { Some(expr) } else { None }
    }

    /// The name, if the argument is a bare variable.
    pub(super) fn variable(&self) -> Option<&'a str> {
        walk::name(self.expr()?)
    }

    pub(super) fn evaluated(&self, value: Var) -> Evaluated {
        let spread = matches!(self.given, Given::Dots);
        let (name, label) = (self.name.filter(|_| !spread).map(str::to_owned), self.variable().map(str::to_owned));
        Evaluated { item: Item { name, label, value, spread }, ty: value }
    }
}

pub(super) fn items(arguments: &[Evaluated]) -> Vec<Item> {
    arguments.iter().map(|argument| argument.item.clone()).collect()
}

/// The arguments that were matched to one formal.
pub(super) fn matched_to(formal: usize, matched: &[usize], arguments: &[Evaluated]) -> Vec<Evaluated> {
    matched.iter().zip(arguments).filter(|(to, _)| **to == formal).map(|(_, argument)| argument.clone()).collect()
}

impl<'a> Lowerer<'a> {
    pub(super) fn call_site(&mut self, call: &Call<'a, '_>) -> SiteId {
        self.site(call.name.unwrap_or("function"), call.caret, call.place)
    }

    /// The list of arguments in `...`. With `settled`, any failure among them is raised.
    pub(super) fn dots(&mut self, settled: bool, place: Place) -> Var {
        if !self.scopes.variable(Some(self.frame.scope), "...").is_some_and(|local| local.parameter) {
            return match self.is_check() {
                true => self.fixed.unmodelled,
                false => self.fault(Mistake::Misplaced, "'...' used in an incorrect context", place),
            };
        }
        let Value::Var(dots) = self.lookup("...", place) else { return self.fixed.unmodelled };
        if settled {
            self.guard(Guard::Settle, None, dots, "...", place);
        }
        dots
    }

    /// The type of a list of arguments, without the names that are written here.
    pub(super) fn dots_type(&mut self, arguments: &[Evaluated]) -> Var {
        self.spliced_type(arguments, false)
    }

    /// The same with those names, where the types may know them.
    pub(super) fn named_dots_type(&mut self, arguments: &[Evaluated]) -> Var {
        let names = || arguments.iter().filter_map(|argument| argument.item.name.as_deref());
        match self.knows_all() {
            true if names().any(|name| name.len() > LONGEST_TEXT) => self.fixed.unmodelled,
            knows_all => self.spliced_type(arguments, knows_all),
        }
    }

    fn spliced_type(&mut self, arguments: &[Evaluated], named: bool) -> Var {
        let mut list = None;
        for run in arguments.chunk_by(|one, other| !one.item.spread && !other.item.spread) {
            let types: Vec<Var> = run.iter().map(|argument| argument.ty).collect();
            let mut part = if run[0].item.spread { types[0] } else { self.pack(&types) };
            if named && run.iter().any(|argument| argument.item.name.is_some()) {
                let name = |argument: &Evaluated| argument.item.name.clone().map_or(Told::List(Vec::new()), Told::Text);
                let names = self.told(Told::List(run.iter().map(name).collect()));
                part = self.infer_anywhere(Language::Label, &[part, names]);
            }
            list = Some(list.map_or(part, |list| self.infer_anywhere(Language::Splice, &[list, part])));
        }
        list.unwrap_or_else(|| self.pack(&[]))
    }

    /// The type of arguments that are matched later, for which their names are needed.
    pub(super) fn unmatched_type(&mut self, arguments: &[Evaluated]) -> Var {
        match !self.knows_all() && arguments.iter().any(|argument| argument.item.name.is_some()) {
            true => self.fixed.unmodelled,
            false => self.named_dots_type(arguments),
        }
    }

    /// Reports arguments that do not match, in R's words.
    pub(super) fn mismatch(&mut self, mismatch: &Mismatch, formals: &[&str], call: &Call<'a, '_>) -> Var {
        self.skip(call.expressions());
        let (message, index) = match *mismatch {
            Mismatch::Twice(index, formal) => {
                (format!("formal argument \"{}\" matched by multiple actual arguments", formals[formal]), index)
            }
            Mismatch::Ambiguous(index) => (format!("argument {} matches multiple formal arguments", index + 1), index),
            Mismatch::Unused(ref unused) => {
                let texts: Vec<&str> = unused.iter().map(|&index| self.text(call.actuals[index].place)).collect();
                (format!("unused argument{} ({})", if texts.len() > 1 { "s" } else { "" }, texts.join(", ")), unused[0])
            }
        };
        self.fault(Mistake::Arguments, message, call.actuals[index].place)
    }

    pub(super) fn missing_argument(&mut self, formal: &str, call: &Call<'a, '_>) -> Var {
        self.skip(call.expressions());
        self.fault(Mistake::Arguments, format!("argument \"{formal}\" is missing, with no default"), call.caret)
    }
}
