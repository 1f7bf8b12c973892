//! Where unknown sizes get names. A name costs a step, so only a variable whose size the code asks for, or relies on,
//! gets one. The library's `rules/sharp/name.rs` does the naming.

use super::arguments::Call;
use super::frame::Value;
use super::lowerer::Lowerer;
use super::narrowing::terms;
use crate::base::Function;
use crate::ssa::{Language, Storage, Told, Type, Var};
use crate::syntax::{Expr, Place};
use crate::translation::SizeName;
use crate::tree_facts::walk;

/// The most names in one program. Each takes four of the ranks that a call has.
const MOST_NAMES: usize = 1000;

impl<'a> Lowerer<'a> {
    /// Names the sizes that a call of a base function asks for, or makes something of.
    pub(super) fn name_sizes(&mut self, function: &Function, call: &Call<'a, '_>, matched: Option<&[usize]>) {
        let operands = call.expressions();
        self.name_measured(&operands);
        for (actual, &formal) in call.actuals.iter().zip(matched.unwrap_or_default()) {
            let (usage, variables) = match (function.name, function.formals[formal].name, actual.expr()) {
                (name, ..) if let Some(usage) = measure(name) => (usage, Vec::from_iter(actual.variable())),
                ("[", "x", _) if matches!(operands[..], [_, index] if is_range(index) && call.actuals.len() == 2) => {
                    ("AsVector", Vec::from_iter(actual.variable()))
                }
                (":" | "seq_len" | "numeric" | "double" | "integer" | "logical" | "character", _, Some(expr))
                | ("matrix", "nrow" | "ncol", Some(expr))
                | ("rep", "times", Some(expr))
                | ("rnorm" | "runif", "n", Some(expr)) => ("AsCount", terms(expr)),
                _ => continue,
            };
            variables.into_iter().for_each(|variable| self.name_variable(variable, usage, actual.place));
        }
    }

    /// Names an operand that another one measures, before it is read: `X` in `X %*% numeric(ncol(X))`.
    fn name_measured(&mut self, operands: &[&'a Expr]) {
        for (variable, place) in
            operands.iter().filter_map(|operand| Some((walk::name(operand)?, operand.place))).take(2)
        {
            let calls = operands.iter().flat_map(|operand| walk::same_frame(operand)).filter_map(walk::call);
            let mut measured =
                calls.filter(|(_, arguments)| matches!(arguments, [only] if walk::word(only) == Some(variable)));
            if let Some(usage) = measured.find_map(|(name, _)| measure(name)) {
                self.name_variable(variable, usage, place);
            }
        }
    }

    /// Names the extents of a variable that an operator combines with something made from it, as in `a / rowSums(a)` and
    /// `d$x * d$y`.
    pub(super) fn name_shared(&mut self, operands: &[&'a Expr]) {
        let [left, right] = *operands else { return };
        self.name_measured(operands);
        for (one, other) in [(left, right), (right, left)] {
            let holder =
                walk::call(one).filter(|(name, _)| *name == "$").and_then(|(_, parts)| walk::values(parts).next());
            if let Some(variable) = walk::name(holder.unwrap_or(one)).filter(|variable| walk::mentions(other, variable))
                && walk::name(other).is_none()
            {
                self.name_variable(variable, "AsOperand", one.place);
            }
        }
    }

    pub(super) fn name_variable(&mut self, name: &'a str, usage: &'static str, place: Place) {
        let is_variable = self.scopes.variable(Some(self.frame.scope), name).is_some()
            || self.is_macro() && crate::base::find(name).is_none() && !name.starts_with("..");
        if !self.knows_all() || self.is_dead() || !is_variable || name == "..." {
            return;
        }
        // Reading it comes next in any case, and then finds the sharpened form.
        let (Value::Var(read), Value::Var(raw)) = (self.read(name, place), self.lookup(name, place)) else { return };
        let is_constant = matches!(self.out.program[read].ty, Type::Literal(_) | Type::Builtin(_));
        let is_done =
            self.frame.named.iter().any(|&(named, done)| named == read && (done == usage || usage == "AsOperand"));
        if is_constant || is_done || self.frame.counters.contains(&raw) || raw == self.fixed.unmodelled {
            return;
        }
        if let Some(index) = self.size_name(name, usage == "AsCount") {
            let word = self.word(usage);
            let named = self.sharpen(raw, Language::Name, &[word, index]);
            let earlier: Vec<_> =
                self.frame.named.iter().filter(|(before, _)| *before == read).map(|&(_, done)| (named, done)).collect();
            self.frame.named.extend(earlier.into_iter().chain([(named, usage)]));
        }
    }

    /// The index of a new name, unless there are too many.
    pub(super) fn size_name(&mut self, variable: &str, is_value: bool) -> Option<Var> {
        let names = &mut self.out.program.size_names;
        let index = Some(names.len()).filter(|&index| index < MOST_NAMES)?;
        names.push(SizeName { variable: variable.to_owned(), is_value });
        Some(self.told(Told::Number(index)))
    }

    /// Gives the value of `raw` a sharper type by `rule`, until the end of the branch.
    pub(super) fn sharpen(&mut self, raw: Var, rule: Language, operands: &[Var]) -> Var {
        let latest = self.vetted(raw).unwrap_or(raw);
        let sharper = self.infer(rule, &[&[latest], operands].concat());
        self.out.program[sharper].storage = Storage::Alias(self.out.program.root(raw));
        self.out.program[sharper].name = self.out.program[raw].name.clone();
        let mut facts = self.facts(latest);
        facts.unsure = false;
        self.frame.vetted.push((raw, sharper));
        self.learn(sharper, facts)
    }

    /// The latest form of `var` if that has been sharpened, for a loop or a function that starts from it.
    pub(super) fn sharpened(&self, var: Var) -> Var {
        let is_sharpened = |latest: &Var| {
            self.frame.counters.contains(&var) || self.frame.named.iter().any(|(named, _)| named == latest)
        };
        self.vetted(var).filter(is_sharpened).unwrap_or(var)
    }
}

/// What a base function that asks about its argument's extents takes that argument for.
fn measure(function: &str) -> Option<&'static str> {
    match function {
        "length" | "seq_along" => Some("AsVector"),
        "nrow" | "ncol" | "is.matrix" => Some("AsMatrix"),
        "NROW" | "NCOL" | "dim" => Some("AsOperand"),
        _ => None,
    }
}

/// Whether `expr` is a range with a variable at one end, such as `2:n`.
fn is_range(expr: &Expr) -> bool {
    matches!(walk::call(walk::unwrapped(expr)), Some((":", ends)) if walk::values(ends).any(|end| !terms(end).is_empty()))
}
