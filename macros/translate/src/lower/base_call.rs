//! Calls of base functions.

use super::arguments::{Actual, Call, Evaluated, Given, items, matched_to};
use super::callee::Callee;
use super::frame::Facts;
use super::lowerer::Lowerer;
use crate::base::{Formal, Function};
use crate::problem::Mistake;
use crate::ssa::{Language, MAX_OPERANDS, Operand, Operation, Rule, SiteId, Storage, Var};
use crate::tree_facts::matching::Mismatch;

impl<'a> Lowerer<'a> {
    pub(super) fn base_call(&mut self, function: &'static Function, call: &Call<'a, '_>) -> Var {
        if let Some(fused) = self.fuse(function, call) {
            return fused;
        }
        // R tests one condition before it evaluates the next.
        if function.name == "stopifnot" && call.actuals.len() > 1 {
            let each = |actual: &Actual<'a>| self.base_call(function, &Call { actuals: vec![*actual], ..*call });
            return call.actuals.iter().map(each).reduce(|_, last| last).unwrap_or_default();
        }
        match self.match_base(function, call) {
            Ok(matched) => self.matched_base_call(function, call, matched.as_deref()),
            Err(unknown) => unknown,
        }
    }

    /// The formal of each argument, or `None` if that depends on what `...` holds.
    fn match_base(&mut self, function: &'static Function, call: &Call<'a, '_>) -> Result<Option<Vec<usize>>, Var> {
        let formals: Vec<&str> = function.formals.iter().map(|formal| formal.name).collect();
        let is_complete = function.complete && !self.may_take_other_arguments();
        let matched = match call.matched(&formals) {
            Ok(matched) => matched,
            Err(_) if call.spreads() => return Ok(None),
            Err(Mismatch::Unused(unused)) if !is_complete => {
                return Err(self.refuse_argument(function, call, unused[0]));
            }
            Err(mismatch) => return Err(self.mismatch(&mismatch, &formals, call)),
        };
        let pairs = || call.actuals.iter().zip(matched.iter().map(|&formal| &function.formals[formal]));
        if pairs().any(|(actual, formal)| matches!(actual.given, Given::Dots) && formal.name != "...") {
            return Ok(None);
        }
        for (index, (actual, formal)) in pairs().enumerate() {
            let is_empty = matches!(actual.given, Given::Empty);
            if !formal.supported && !is_empty {
                return Err(self.refuse_argument(function, call, index));
            }
            if is_empty && formal.name == "..." && !function.name.starts_with('[') {
                self.skip(call.expressions());
                return Err(match self.is_check() && function.name != "c" {
                    true => self.fixed.unmodelled,
                    false => self.fault(Mistake::Arguments, format!("argument {} is empty", index + 1), call.caret),
                });
            }
        }
        let is_given =
            |name: &str| pairs().any(|(actual, formal)| formal.name == name && !matches!(actual.given, Given::Empty));
        match function.formals.iter().find(|formal| !formal.optional && !is_given(formal.name)) {
            Some(_) if call.spreads() => Ok(None),
            Some(formal) if is_complete || !self.is_check() => Err(self.missing_argument(formal.name, call)),
            Some(formal) => {
                self.skip(call.expressions());
                Err(self.unsupported(format!("`{}` without `{}`", function.name, formal.name), None, call.caret))
            }
            None => Ok(Some(matched)),
        }
    }

    fn refuse_argument(&mut self, function: &Function, call: &Call<'a, '_>, index: usize) -> Var {
        self.skip(call.expressions());
        let place = call.actuals[index].place;
        self.unsupported(format!("the argument `{}` of `{}`", self.text(place), function.name), None, place)
    }

    fn matched_base_call(
        &mut self,
        function: &'static Function,
        call: &Call<'a, '_>,
        matched: Option<&[usize]>,
    ) -> Var {
        self.name_sizes(function, call, matched);
        let (arguments, applied) = self.base_arguments(function, call, matched);
        if let ("stopifnot", [actual], [argument]) = (function.name, &call.actuals[..], &arguments[..])
            && let Some(condition) = actual.expr()
        {
            let text = argument.item.label.as_deref().unwrap_or_default();
            let message = argument.item.name.clone().unwrap_or_else(|| format!("{text} is not TRUE"));
            self.check_guard(condition, argument.ty, false, message);
        }
        let site = self.call_site(call);
        // A name in `...` may be that of another formal, as `na.rm` is in `sum(x, ...)`.
        let rematched = call.spreads() && self.knows_all() && function.supported().count() > 1;
        let (out, operands) = match matched.filter(|_| !rematched) {
            Some(matched) => {
                let supported = (0..function.formals.len()).filter(|&formal| function.formals[formal].supported);
                let groups: Vec<_> = supported
                    .map(|formal| (&function.formals[formal], matched_to(formal, matched, &arguments)))
                    .collect();
                let types = self.operand_types(function, &groups, applied, site);
                let operands = groups.iter().map(|(formal, group)| match formal.name {
                    "..." => Operand::Dots(items(group)),
                    _ => Operand::One(group.first().map_or(self.fixed.missing, |argument| argument.item.value)),
                });
                let operands: Vec<Operand> = operands.collect();
                let out = self.check(Rule::Base(function), &types, site);
                self.check_end_calls(function, applied, &types, out, site);
                (out, operands)
            }
            None => {
                let types = [self.builtin(function), self.unmatched_type(&arguments)];
                self.demand(types[1]);
                (self.check(Language::Call, &types, site), Vec::new())
            }
        };
        let operation = match (function.name, &operands[..]) {
            _ if call.spreads() => {
                Operation::Call { callee: self.builtin(function), arguments: items(&arguments), site }
            }
            ("[<-" | "[[<-", [Operand::One(object), Operand::Dots(subscripts), Operand::One(value)]) => {
                let element = function.name == "[[<-";
                Operation::Assign {
                    object: (*object).into(),
                    subscripts: subscripts.clone(),
                    value: *value,
                    element,
                    site,
                }
            }
            _ => Operation::Base { function, operands, site },
        };
        let out = self.define(out, Storage::Owned, operation);
        match function.name {
            "stop" => return self.fail("stop", site),
            "stopifnot" => self.frame.path = self.infer(Language::After, &[out]),
            _ => {}
        }
        if self.is_check() && function.applies() && self.effects.call_runs_unseen_code(None, &call.expressions()) {
            self.forget_everything(call.place);
        }
        let mut facts = Facts { data: !function.relays, ..Facts::default() };
        for argument in arguments.iter().filter(|_| function.relays || function.carries) {
            self.facts(argument.ty).holds.into_iter().for_each(|(name, time)| facts.hold(name, time));
        }
        self.learn(out, facts)
    }

    fn operand_types(
        &mut self,
        function: &'static Function,
        groups: &[(&Formal, Vec<Evaluated>)],
        applied: Callee,
        site: SiteId,
    ) -> Vec<Var> {
        let mut types = Vec::new();
        for (formal, group) in groups {
            types.push(match formal.name {
                "..." if function.named && group.iter().any(|argument| argument.item.name.is_some()) => {
                    self.named_dots_type(group)
                }
                "..." if function.name == "c" => self.combined_type(function, group, site),
                "..." => self.dots_type(group),
                _ => group.first().map_or(self.fixed.missing, |argument| argument.ty),
            });
        }
        let applied_at = groups.iter().position(|(formal, _)| formal.function);
        let dots_at = groups.iter().position(|(formal, _)| formal.name == "...");
        if let (Some(applied_at), Some(dots_at)) = (applied_at, dots_at)
            && groups[dots_at].1.iter().any(|argument| argument.item.name.is_some())
        {
            match self.adapter(function, applied, types[applied_at], &groups[dots_at].1, site) {
                Some((adapter, dots)) => (types[applied_at], types[dots_at]) = (adapter, dots),
                None => types[dots_at] = self.unmatched_type(&groups[dots_at].1),
            }
        }
        types
    }

    /// The arguments of `c`, combined in groups so that no list of types grows long.
    fn combined_type(&mut self, c: &'static Function, arguments: &[Evaluated], site: SiteId) -> Var {
        if arguments.len() <= MAX_OPERANDS {
            return self.named_dots_type(arguments);
        }
        let mut groups = Vec::new();
        for group in arguments.chunks(MAX_OPERANDS) {
            let dots = self.named_dots_type(group);
            let mut combined = group[0].clone();
            (combined.ty, combined.item.spread, combined.item.name) =
                (self.check(Rule::Base(c), &[dots], site), false, None);
            groups.push(combined);
        }
        self.combined_type(c, &groups, site)
    }
}
