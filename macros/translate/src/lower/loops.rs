//! `for`, `while`, `repeat`, `break` and `next`.

use super::arguments::Call;
use super::callee::Callee;
use super::frame::{Arrival, Changes, Key, LoopTargets, Value};
use super::join::transfers;
use super::lowerer::Lowerer;
use super::narrowing::reasons_about;
use crate::base::Function;
use crate::problem::Mistake;
use crate::ssa::{
    Carried, Constant, Counted, Language, Operation, Rule, SiteId, Statement, Step, Storage, Test, Told, Type, Var,
    Widening,
};
use crate::syntax::{Expr, ExprKind, Place};
use crate::translation::Role;
use crate::tree_facts::outer_reads;
use crate::tree_facts::walk::{self, Assigned};
use std::collections::BTreeMap;

impl<'a> Lowerer<'a> {
    pub(super) fn while_loop(&mut self, whole: &'a Expr, condition: Option<&'a Expr>, body: &'a Expr) {
        self.repeat(whole, None, None, |this, exit| {
            if let Some(condition) = condition {
                let (test, truth) = this.condition("while", whole, condition);
                let paths = this.fork(truth, None);
                this.leave_unless(test, paths, exit);
            }
            let entered = this.frame.path;
            this.statement(body, super::expression::Want::Nothing);
            let keyword = if condition.is_some() { "while" } else { "repeat" };
            let caret = Place { start: whole.place.start, end: whole.place.start + keyword.len() };
            this.is_check().then(|| {
                let site = this.site(keyword, caret, caret);
                Counted { entered, ..this.header(site) }
            })
        });
    }

    pub(super) fn for_loop(&mut self, whole: &Expr, variable: &'a str, sequence: &'a Expr, body: &'a Expr) {
        let site = self.header_site("for", whole, sequence);
        let (items, cursor) = self.cursor(sequence).unwrap_or_else(|| {
            let items = self.value(sequence);
            (items, Operation::Cursor { constructor: "over", operands: vec![items], site })
        });
        self.demand(items);
        let start = match &cursor {
            Operation::Cursor { constructor: "colon", operands, .. } => operands[0],
            _ => self.fixed.missing,
        };
        let view = self.view_of(&cursor.reads());
        let out = self.out.program.variable(Type::Named("Unmodelled"), Storage::Nowhere);
        let cursor = self.define(out, view, cursor);
        // R leaves the variable `NULL` if the sequence is empty.
        let null = self.constant(Constant::Null);
        self.bind(variable, Value::Var(null));
        let skipped = self.infer(Language::Skipped, &[items]);
        self.repeat(body, Some((variable, Assigned::Item(sequence))), Some(skipped), |this, exit| {
            let paths = [this.infer(Language::Entered, &[items]), this.frame.path];
            this.leave_unless(Test::Advance(cursor), paths, exit);
            if let Some(arrival) = this.frame.joins[exit].arrivals.last_mut() {
                arrival.typed = false;
            }
            let wants_variable = this.knows_all() && (!this.signatures.is_empty() || reasons_about(body, variable));
            let index = wants_variable.then(|| this.size_name(variable, true)).flatten();
            let item = match index {
                Some(index) => this.check(Language::Counter, &[items, index], site),
                None => this.check(Language::Item, &[items], site),
            };
            this.frame.counters.extend(index.map(|_| item));
            let item = this.define(item, Storage::Owned, Operation::Item(cursor));
            if this.scopes.gives_data(Assigned::Item(sequence)) {
                this.data(item);
            }
            this.bind(variable, Value::Var(item));
            this.statement(body, super::expression::Want::Nothing);
            this.frame.counters.retain(|&counter| counter != item);
            let runs_out = !walk::returns(body) && walk::jumps(body).all(|jump| jump.kind == ExprKind::Next);
            let (entered, item) = (paths[0], Some(item));
            this.knows_all().then(|| Counted { sequence: items, start, entered, item, runs_out, ..this.header(site) })
        });
    }

    /// A loop with the header `site`, which runs over nothing.
    fn header(&mut self, site: SiteId) -> Counted {
        self.out.program.sites[site].role = Role::Loop;
        let (missing, passes) = (self.fixed.missing, self.out.program.variable(Type::Computed, Storage::Nowhere));
        let site = Some(site).filter(|_| !self.frame.quiet);
        Counted {
            sequence: missing,
            start: missing,
            entered: self.frame.path,
            item: None,
            runs_out: false,
            passes,
            site,
        }
    }

    /// The type of a range, and a cursor that counts through it without making it.
    fn cursor(&mut self, sequence: &'a Expr) -> Option<(Var, Operation)> {
        let ExprKind::Call { callee, arguments } = &walk::unwrapped(sequence).kind else { return None };
        let name = walk::name(callee)?;
        let constructor = match (name, arguments.len()) {
            (":", 2) => "colon",
            ("seq_len", 1) => "seq_len",
            ("seq_along", 1) => "seq_along",
            _ => return None,
        };
        let function = self.plain_base(name)?;
        let call = Call::new(Some(name), callee.place, sequence.place, arguments);
        self.name_sizes(function, &call, Some(&[0, 1][..arguments.len()]));
        let operands: Vec<Var> =
            super::chain::plain_operands(arguments)?.into_iter().map(|expr| self.value(expr)).collect();
        let site = self.site(name, callee.place, sequence.place);
        let items = self.check(Rule::Base(function), &operands, site);
        Some((items, Operation::Cursor { constructor, operands, site }))
    }

    /// Checks the first and last call of `sapply` or its kin, if the function subscripts by its argument.
    pub(super) fn check_end_calls(
        &mut self,
        family: &Function,
        applied: Callee,
        types: &[Var],
        out: Var,
        site: SiteId,
    ) {
        let Some(scope) = self.scope_of(applied).map(|scope| &self.scopes[scope]) else { return };
        let subscripts = |expr: &Expr| match (walk::call(expr), scope.parameters.first()) {
            (Some(("[" | "[[", [_, subscripts @ ..])), Some(first)) => {
                walk::values(subscripts).any(|index| walk::mentions(index, &first.name))
            }
            _ => false,
        };
        if let Some(dots) = family.supported().position(|formal| formal.name == "...")
            && self.knows_all()
            && family.gives == Some(1)
            && family.formals[1].function
            && scope.body.iter().flat_map(walk::same_frame).any(subscripts)
        {
            self.check(Language::EndCalls, &[out, types[0], types[1], types[dots]], site);
        }
    }

    /// Goes on along the first path if the test holds, and otherwise leaves the loop along the second.
    fn leave_unless(&mut self, test: Test, [staying, leaving]: [Var; 2], exit: usize) {
        self.frame.path = leaving;
        let (leave, ()) = self.block(|this| this.arrive(exit, None));
        self.frame.path = staying;
        self.push(Statement::Branch { test, arms: vec![Vec::new(), leave] });
    }

    /// `break` or `next`.
    pub(super) fn leave_round(&mut self, expr: &Expr) -> Var {
        self.frame.escapes += 1;
        match self.frame.loops.last() {
            Some(targets) => self.arrive(if expr.kind == ExprKind::Break { targets.exit } else { targets.head }, None),
            None if self.is_check() => self.frame.path = self.fixed.never,
            None => return self.fault(Mistake::Misplaced, "no loop for break/next, jump to top level", expr.place),
        }
        self.fixed.never
    }

    /// Lowers a loop whose rounds consist of `code`. A `for` loop has a variable, and a path on which it is skipped.
    fn repeat(
        &mut self,
        code: &'a Expr,
        variable: Option<(&'a str, Assigned<'a>)>,
        skipped: Option<Var>,
        round: impl FnOnce(&mut Self, usize) -> Option<Counted>,
    ) {
        if self.is_dead() {
            return;
        }
        let state = self.loop_state(code, variable);
        let keys: Vec<Key<'a>> = state.keys().copied().collect();
        let first: Vec<Option<Var>> = keys.iter().map(|&key| self.source(key)).collect();
        let (entry, escapes, returns) = (self.frame.path, self.frame.escapes, self.frame.returns.len());
        let around = self.frame.varying.len();
        self.frame.varying.extend(
            walk::assignments(code)
                .into_iter()
                .filter(|(_, how)| !matches!(how, Assigned::Item(_)))
                .map(|(name, _)| name),
        );
        let typed_first: Vec<Var> =
            first.iter().map(|first| first.map_or(self.fixed.never, |var| self.sharpened(var))).collect();

        let exit = self.open_join();
        self.mark_loop(Rule::Enter);
        let heads: Vec<Var> =
            state.into_iter().zip(&first).map(|((key, data), &first)| self.head(key, first, data)).collect();
        let head = self.open_join();
        self.frame.loops.push(LoopTargets { exit, head });
        let (body, counted) = self.block(|this| {
            let counted = round(this, exit);
            this.arrive(head, None);
            counted
        });
        self.frame.varying.truncate(around);
        self.frame.loops.pop();
        let again = self.pop_join();
        let arrivals = self.resolve(&again.arrivals, &keys);
        let (back, mut next): (Var, Vec<Var>) = match &arrivals[..] {
            [only] => (only.path, only.sources.iter().map(|source| source.unwrap_or(self.fixed.never)).collect()),
            _ => self.merge_arrivals(&arrivals, keys.len()),
        };
        self.jump_from(&arrivals, again.label, &heads);
        let carried = |index: usize| Carried { head: heads[index], first: typed_first[index], next: next[index] };
        self.mark_loop(Rule::Repeat(Widening { entry, back, state: (0..keys.len()).map(carried).collect(), counted }));
        if let Some(Counted { passes, sequence, runs_out: true, .. }) = counted.filter(|_| !self.signatures.is_empty())
        {
            for (index, next) in next.iter_mut().enumerate() {
                // The passes drop the variables that nothing reads, and then find this one's place among the rest.
                let place = self.told(Told::Number(index));
                let exact = self.infer_anywhere(Language::AfterPasses, &[*next, passes, place, sequence, heads[index]]);
                *next = self.learn(exact, self.facts(*next));
            }
        }

        // A `for` loop ends either before its first round or after a round, which says more than its head does.
        if let Some(skipped) = skipped {
            for (index, &next) in next.iter().enumerate().filter(|_| arrivals.len() > 1) {
                let mut facts = super::frame::Facts { data: true, ..Default::default() };
                arrivals
                    .iter()
                    .filter_map(|arrival| arrival.sources[index])
                    .for_each(|source| facts.absorb(self.facts(source)));
                self.learn(next, facts);
            }
            let after_round: Changes<'a> = keys.iter().copied().zip(next.into_iter().map(Value::Var)).collect();
            let ends = [(skipped, Changes::new()), (back, after_round)];
            self.frame.joins[exit].arrivals.extend(ends.map(|(path, changes)| Arrival {
                path,
                changes,
                edge: None,
                typed: true,
            }));
        }
        self.close_join(vec![Statement::Loop { label: again.label, first: transfers(&heads, &first), body }], false);
        if self.frame.returns.len() == returns {
            self.frame.escapes = escapes;
            self.rejoin(entry);
        }
    }

    fn mark_loop(&mut self, rule: Rule) {
        self.frame.body.steps.push(Step::new(self.fixed.never, rule, Vec::new(), None));
    }

    /// Prepares for a loop, and finds what it may change: for each, whether it is only given data.
    fn loop_state(&mut self, code: &'a Expr, variable: Option<(&'a str, Assigned<'a>)>) -> BTreeMap<Key<'a>, bool> {
        if self.is_check() && self.effects.runs_unseen_code(code) {
            self.forget_everything(code.place);
        }
        for (name, place) in if self.is_macro() { outer_reads(code) } else { Vec::new() } {
            if self.binding(name).is_none() && super::literal::base_constant(name).is_none() {
                self.capture(name, false, Some(place));
            }
        }
        let mut state = BTreeMap::new();
        let pending = self.all_pending();
        let mentioned: Vec<&str> =
            walk::everything(code).filter_map(walk::name).filter(|_| !pending.is_empty()).collect();
        for name in pending.iter().filter(|name| mentioned.contains(name)) {
            if self.frame.stable.contains(name) {
                self.prepare_default(name, code.place);
            }
        }
        // A default can be reached through another default, or through a function that reads it.
        let pending = self.all_pending();
        if mentioned.iter().any(|name| pending.contains(name) || matches!(self.binding(name), Some(Value::Function(_))))
        {
            state.extend(
                pending
                    .into_iter()
                    .filter(|name| !self.frame.stable.contains(name))
                    .map(|name| (Key::Name(name), true)),
            );
        }
        for (name, assigned) in walk::assignments(code).into_iter().chain(variable) {
            let is_item = matches!(assigned, Assigned::Item(_));
            *state.entry(Key::Name(name)).or_insert(true) &= is_item || self.scopes.gives_data(assigned);
            if self.frame.get(Key::Missing(name)).is_some() {
                state.insert(Key::Missing(name), true);
            }
        }
        if self.frame.after_unseen_code.is_some() {
            state.extend(
                self.frame
                    .names()
                    .into_iter()
                    .filter(|_| self.effects.runs_unseen_code(code))
                    .map(|name| (Key::Name(name), true)),
            );
        }
        state
    }

    /// Binds `key` to the variable that holds it at the start of any round.
    fn head(&mut self, key: Key<'a>, first: Option<Var>, given_data: bool) -> Var {
        let program = &mut self.out.program;
        let optional = first.is_none_or(|first| program[program.root(first)].storage == Storage::Optional);
        let head = program.variable(Type::Computed, if optional { Storage::Optional } else { Storage::Owned });
        let mut facts = first.map(|first| self.facts(first)).unwrap_or_default();
        facts.unsure |= optional;
        facts.data = false;
        if let Key::Name(name) = key {
            self.out.program[head].name = Some(name.to_owned());
            self.frame.touch(name);
            // A function from an earlier round may hold any of that round's values.
            if !given_data {
                facts.hold(name, 0);
            }
        }
        self.frame.set(key, Value::Var(head));
        self.learn(head, facts)
    }
}
