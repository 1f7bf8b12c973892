//! `if`, `&&`, `||` and `switch`.

use super::Lowerer;
use super::expression::Want;
use super::frame::Value;
use crate::base;
use crate::ssa::{Constant, Operation, Rule, SiteId, Statement, Storage, Test, Var};
use crate::syntax::{Argument, Expr, Place};
use crate::tree_facts::walk;

impl<'a> Lowerer<'a> {
    /// Lowers one arm for each path, and joins them.
    fn arms(&mut self, test: Test, paths: &[Var], want: Want, mut arm: impl FnMut(&mut Self, usize) -> Value) -> Value {
        let join = self.open_join();
        let mark = self.frame.mark();
        let (mut arms, mut whole) = (Vec::new(), true);
        for (index, &path) in paths.iter().enumerate() {
            self.frame.path = path;
            let (block, ()) = self.block(|this| {
                let value = arm(this, index);
                whole &= this.frame.path == path;
                this.arrive(join, Some(value).filter(|_| want == Want::Value));
            });
            arms.push(block);
            self.frame.undo(mark);
        }
        self.close_join(vec![Statement::Branch { test, arms }], whole)
    }

    /// Lowers the two arms of a test. `truth` is a logical whose type may tell which one is taken.
    pub(super) fn choose(
        &mut self,
        test: Test,
        truth: Var,
        want: Want,
        mut arm: impl FnMut(&mut Self, bool) -> Value,
    ) -> Value {
        let paths = [self.infer("WhenTrue", &[truth]), self.infer("WhenFalse", &[truth])];
        self.arms(test, &paths, want, |this, index| arm(this, index == 0))
    }

    /// The site of `if (...)` or a loop's like of it, whose last part is `last`. The caret is on the keyword.
    pub(super) fn header_site(&mut self, keyword: &str, whole: &Expr, last: &Expr) -> SiteId {
        let start = whole.place.start;
        let closing = self.text(Place { start: last.place.end, end: whole.place.end }).find(')').map_or(0, |at| at + 1);
        self.site(keyword, Place { start, end: start + keyword.len() }, Place { start, end: last.place.end + closing })
    }

    /// The test of `if` or `while`, and the logical that it comes to.
    pub(super) fn condition(&mut self, keyword: &str, whole: &Expr, condition: &'a Expr) -> (Test, Var) {
        let value = self.value(condition);
        self.demand(value);
        let site = self.header_site(keyword, whole, condition);
        (Test::Condition(value, site), self.check(Rule::Named("Condition"), &[value], site))
    }

    pub(super) fn conditional(
        &mut self,
        whole: &Expr,
        condition: &'a Expr,
        then: &'a Expr,
        otherwise: Option<&'a Expr>,
        want: Want,
    ) -> Value {
        let (test, truth) = self.condition("if", whole, condition);
        let arm = |this: &mut Self, taken: bool| match if taken { Some(then) } else { otherwise } {
            Some(arm) => this.statement(arm, want),
            None => this.nothing(want, condition.place),
        };
        self.dispatching(self.dispatches(condition), |this| this.choose(test, truth, want, arm))
    }

    /// `&&`, or with `decisive` true, `||`.
    pub(super) fn short_circuit(&mut self, decisive: bool, sides: [&'a Expr; 2], caret: Place, place: Place) -> Value {
        let site = self.site(if decisive { "||" } else { "&&" }, caret, place);
        let side = |this: &mut Self, expr: &'a Expr| {
            let value = this.value(expr);
            this.demand(value);
            let out = this.check(Rule::Named("Operand"), &[value], site);
            this.define(out, Storage::Owned, Operation::Operand(value, site))
        };
        let left = side(self, sides[0]);
        let mut paths = [self.infer("WhenTrue", &[left]), self.infer("WhenFalse", &[left])];
        paths.rotate_left(usize::from(!decisive));
        self.arms(Test::Any(left, decisive), &paths, Want::Value, |this, index| {
            if index == 0 {
                return Value::Var(this.truth(Some(decisive)));
            }
            let right = this.dispatching(this.dispatches(sides[0]), |this| side(this, sides[1]));
            Value::Var(this.combine(table(if decisive { "|" } else { "&" }), [left, right], site))
        })
    }

    /// The `yes` or `no` of `ifelse`, which R evaluates only if some cell of the test selects it.
    pub(super) fn when_selected(&mut self, test: Var, selecting: bool, expr: &'a Expr) -> Var {
        let (cells, drop_na) = (self.pack(&[test]), self.truth(Some(true)));
        let truth = self.step_on(
            self.frame.path,
            Rule::Base(table(if selecting { "any" } else { "all" })),
            &[cells, drop_na],
            None,
        );
        self.demand(truth);
        let mut paths = [self.infer("WhenTrue", &[truth]), self.infer("WhenFalse", &[truth])];
        paths.rotate_left(usize::from(!selecting));
        let value = self.arms(Test::Any(test, selecting), &paths, Want::Value, |this, index| {
            Value::Var(if index == 0 { this.value(expr) } else { this.truth(None) })
        });
        self.materialise(value)
    }

    pub(super) fn switch(&mut self, arguments: &'a [Argument], caret: Place, place: Place, want: Want) -> Value {
        let names_selector = |name: &str| "EXPR".starts_with(name);
        let Some((Argument { value: Some(selector), name, .. }, alternatives)) = arguments.split_first() else {
            return Value::Var(self.fault("'EXPR' is missing", caret));
        };
        if !name.as_deref().is_none_or(names_selector)
            || walk::values(arguments).any(|value| walk::name(value) == Some("..."))
        {
            self.skip(walk::values(arguments));
            let unknown = self.unsupported("this form of `switch`", Some("give `EXPR` first, and no `...`"), caret);
            return self.deliver(Value::Var(unknown), super::expression::Visible::Yes, want, place);
        }
        let (may_dispatch, selector) = (self.dispatches_by_name(selector), self.value(selector));
        self.demand(selector);
        let site = self.site("switch", caret, place);
        self.check(Rule::Named("Selector"), &[selector], site);
        let paths = self.switch_paths(selector, alternatives);
        let table = alternatives.iter().map(|argument| (argument.name.clone(), argument.value.is_none())).collect();
        let bodies: Vec<&'a Expr> = walk::values(alternatives).collect();
        let arm = |this: &mut Self, index: usize| match bodies.get(index) {
            // The arm is left empty, and the selection never comes to it.
            _ if this.is_dead() => Value::Var(this.fixed.never),
            Some(body) => this.statement(body, want),
            None => this.nothing(want, place),
        };
        let by_string =
            self.known_string(selector).is_none() && alternatives.iter().any(|argument| argument.name.is_some());
        self.dispatching(may_dispatch && by_string, |this| {
            this.arms(Test::Select(selector, table, site), &paths, want, arm)
        })
    }

    /// The path of each alternative that is not empty, then the path on which none is selected.
    fn switch_paths(&mut self, selector: Var, alternatives: &'a [Argument]) -> Vec<Var> {
        let (here, never) = (self.frame.path, self.fixed.never);
        let count = walk::values(alternatives).count();
        if let Some(text) = self.known_string(selector) {
            let named = alternatives.iter().position(|argument| argument.name.as_deref() == Some(text));
            let chosen = named.or_else(|| alternatives.iter().position(|argument| argument.name.is_none()));
            let arm = chosen.map_or(count, |chosen| walk::values(&alternatives[..chosen]).count());
            return (0..=count).map(|index| if index == arm { here } else { never }).collect();
        }
        if alternatives.iter().any(|argument| argument.name.is_some() || argument.value.is_none()) {
            return vec![here; count + 1];
        }
        let mut paths = Vec::new();
        for position in 1..=count {
            let number = self.constant(Constant::Double(vec![Some(position as f64)]));
            let equal = self.step_on(self.frame.path, Rule::Base(table("==")), &[selector, number], None);
            self.demand(equal);
            paths.push(self.infer("WhenTrue", &[equal]));
            self.frame.path = self.infer("WhenFalse", &[equal]);
        }
        paths.push(std::mem::replace(&mut self.frame.path, here));
        paths
    }
}

/// A base function that lowering itself relies on.
pub(super) fn table(name: &str) -> &'static base::Function {
    base::find(name).expect("the table of base functions has R's operators")
}
