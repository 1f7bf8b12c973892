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
        for (actual, &formal) in call.actuals.iter().zip(matched.unwrap_or_default()) {
            let (usage, variables) = match (function.name, function.formals[formal].name, actual.expr()) {
                ("length" | "seq_along", ..) => ("AsVector", Vec::from_iter(actual.variable())),
                ("nrow" | "ncol" | "is.matrix", ..) => ("AsMatrix", Vec::from_iter(actual.variable())),
                ("NROW" | "NCOL" | "dim", ..) => ("AsOperand", Vec::from_iter(actual.variable())),
                (":" | "seq_len" | "numeric" | "double" | "integer" | "logical" | "character", _, Some(expr))
                | ("matrix", "nrow" | "ncol", Some(expr))
                | ("rep", "times", Some(expr))
                | ("rnorm" | "runif", "n", Some(expr)) => ("AsCount", terms(expr)),
                _ => continue,
            };
            variables.into_iter().for_each(|variable| self.name_variable(variable, usage, actual.place));
        }
    }

    /// Names the extents of a variable that an operator combines with something made from it, as in `a / rowSums(a)`.
    pub(super) fn name_shared(&mut self, operands: &[&'a Expr]) {
        let [left, right] = *operands else { return };
        for (one, other) in [(left, right), (right, left)] {
            let whole = walk::call(one)
                .filter(|(name, _)| matches!(*name, "$" | "["))
                .and_then(|(_, parts)| walk::values(parts).next());
            // `x[i] - x[j]` has no use for the length of `x`, but `x[-1] - x` has.
            let is_cut = |expr: &Expr| walk::call(expr).is_some_and(|(name, _)| name == "[");
            if let Some(variable) = walk::name(whole.unwrap_or(one)).filter(|variable| walk::mentions(other, variable))
                && !is_cut(one)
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
