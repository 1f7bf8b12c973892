//! `if`, `&&`, `||` and `switch`.

use super::expression::Want;
use super::frame::Value;
use super::lowerer::Lowerer;
use crate::base;
use crate::problem::Mistake;
use crate::ssa::{Constant, LONGEST_TEXT, Language, Operation, Rule, SiteId, Statement, Storage, Test, Told, Var};
use crate::syntax::{Argument, Expr, Place};
use crate::tree_facts::{is_about_data, walk};

impl<'a> Lowerer<'a> {
    /// Lowers one arm for each path, and joins them.
    fn arms(&mut self, test: Test, paths: &[Var], want: Want, mut arm: impl FnMut(&mut Self, usize) -> Value) -> Value {
        let join = self.open_join();
        let (mark, escapes) = (self.frame.mark(), self.frame.escapes);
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
        let value = self.close_join(vec![Statement::Branch { test, arms }], whole);
        // After `if (is.null(x)) stop("no x")` nothing is in doubt: a call that is kept out fails too.
        if !whole && self.frame.escapes == escapes {
            self.rejoin(mark.path);
        }
        value
    }

    /// Makes the path as sure as it was `before` a branch or a loop.
    pub(super) fn rejoin(&mut self, before: Var) {
        if !self.is_dead() {
            self.frame.path = self.step_on(before, Language::Rejoin, &[self.frame.path], None);
        }
    }

    /// The paths on which `truth` holds and does not. `asked` is the condition, if the text has one.
    pub(super) fn fork(&mut self, truth: Var, asked: Option<&'a Expr>) -> [Var; 2] {
        let mut operands = vec![truth];
        if let Some(asked) = asked.filter(|asked| !is_about_data(asked, &|name| self.frame.varying.contains(&name))) {
            self.question(asked);
            operands.push(self.word("Doubt"));
        }
        [self.infer(Language::WhenTrue, &operands), self.infer(Language::WhenFalse, &operands)]
    }

    /// Notes that the code to come may be meant for only some values of the variables in `asked`.
    fn question(&mut self, asked: &'a Expr) {
        for name in walk::same_frame(asked).filter_map(walk::name) {
            if let Some(Value::Var(var)) = self.binding(name) {
                self.frame.body.questioned.push(var);
            }
        }
    }

    /// Lowers the two arms of a test, on these paths.
    pub(super) fn choose(
        &mut self,
        test: Test,
        paths: [Var; 2],
        want: Want,
        mut arm: impl FnMut(&mut Self, bool) -> Value,
    ) -> Value {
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
        self.note_flags(condition, None);
        self.demand(value);
        let site = self.header_site(keyword, whole, condition);
        (Test::Condition(value, site), self.check(Language::Condition, &[value], site))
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
        self.guard_arm(condition, truth, true, then);
        otherwise.into_iter().for_each(|arm| self.guard_arm(condition, truth, false, arm));
        let (paths, mut goes_on) = (self.fork(truth, Some(condition)), Vec::new());
        let value = self.choose(test, paths, want, |this, taken| {
            this.narrow(condition, taken);
            this.note_flags(condition, Some(taken));
            let value = match if taken { Some(then) } else { otherwise } {
                Some(arm) => this.statement(arm, want),
                None => this.nothing(want, condition.place),
            };
            goes_on.extend((!this.is_dead()).then_some(taken));
            value
        });
        // After `if (i == 1) next`, the condition is known to have failed.
        if let [taken] = goes_on[..] {
            self.narrow(condition, taken);
        }
        value
    }

    /// `&&`, or with `decisive` true, `||`.
    pub(super) fn short_circuit(&mut self, decisive: bool, sides: [&'a Expr; 2], caret: Place, place: Place) -> Value {
        let site = self.site(if decisive { "||" } else { "&&" }, caret, place);
        let side = |this: &mut Self, expr: &'a Expr| {
            let value = this.value(expr);
            this.demand(value);
            let out = this.check(Language::Operand, &[value], site);
            this.define(out, Storage::Owned, Operation::Operand(value, site))
        };
        let left = side(self, sides[0]);
        let mut paths = self.fork(left, Some(sides[0]));
        paths.rotate_left(usize::from(!decisive));
        self.arms(Test::Any(left, decisive), &paths, Want::Value, |this, index| {
            if index == 0 {
                return Value::Var(this.truth(Some(decisive)));
            }
            this.narrow(sides[0], !decisive);
            let right = side(this, sides[1]);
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
        let mut paths = self.fork(truth, None);
        paths.rotate_left(usize::from(!selecting));
        let value = self.arms(Test::Any(test, selecting), &paths, Want::Value, |this, index| {
            Value::Var(if index == 0 { this.value(expr) } else { this.truth(None) })
        });
        self.materialise(value)
    }

    pub(super) fn switch(&mut self, arguments: &'a [Argument], caret: Place, place: Place, want: Want) -> Value {
        let names_selector = |name: &str| "EXPR".starts_with(name);
        let Some((Argument { value: Some(selector), name, .. }, alternatives)) = arguments.split_first() else {
            return Value::Var(self.fault(Mistake::Arguments, "'EXPR' is missing", caret));
        };
        if !name.as_deref().is_none_or(names_selector)
            || walk::values(arguments).any(|value| walk::name(value) == Some("..."))
        {
            self.skip(walk::values(arguments));
            let unknown = self.unsupported("this form of `switch`", Some("give `EXPR` first, and no `...`"), caret);
            return self.deliver(Value::Var(unknown), super::expression::Visible::Yes, want, place);
        }
        self.question(selector);
        let selector = self.value(selector);
        self.demand(selector);
        let site = self.site("switch", caret, place);
        self.check(Language::Selector, &[selector], site);
        let paths = self.switch_paths(selector, alternatives);
        let table = alternatives.iter().map(|argument| (argument.name.clone(), argument.value.is_none())).collect();
        let bodies: Vec<&'a Expr> = walk::values(alternatives).collect();
        let arm = |this: &mut Self, index: usize| match bodies.get(index) {
            // The arm is left empty, and the selection never comes to it.
            _ if this.is_dead() => Value::Var(this.fixed.never),
            Some(body) => this.statement(body, want),
            None => this.nothing(want, place),
        };
        self.arms(Test::Select(selector, table, site), &paths, want, arm)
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
            return self.named_paths(selector, alternatives);
        }
        let mut paths = Vec::new();
        for position in 1..=count {
            let number = self.constant(Constant::Double(vec![Some(position as f64)]));
            let equal = self.step_on(self.frame.path, Rule::Base(table("==")), &[selector, number], None);
            self.demand(equal);
            let doubt = self.word("Doubt");
            paths.push(self.infer(Language::WhenTrue, &[equal, doubt]));
            self.frame.path = self.infer(Language::WhenFalse, &[equal, doubt]);
        }
        paths.push(std::mem::replace(&mut self.frame.path, here));
        paths
    }

    /// The same for alternatives with names. An empty one falls through to the next.
    fn named_paths(&mut self, selector: Var, alternatives: &'a [Argument]) -> Vec<Var> {
        let names = |alternatives: &[Argument]| {
            Told::List(alternatives.iter().filter_map(|argument| argument.name.clone().map(Told::Text)).collect())
        };
        // The rule knows of one arm for all other strings: the default, or else the arm for none.
        let last = alternatives.len().saturating_sub(1);
        let is_simple = alternatives.iter().enumerate().all(|(index, argument)| match &argument.name {
            Some(name) => name.len() <= LONGEST_TEXT && (index < last || argument.value.is_some()),
            None => index == last && alternatives[..last].last().is_none_or(|before| before.value.is_some()),
        });
        let selector = if is_simple { selector } else { self.fixed.unmodelled };
        let (all, none) = (self.told(names(alternatives)), self.told(Told::List(Vec::new())));
        let mut paths = Vec::new();
        for arm in
            alternatives.split_inclusive(|argument| argument.value.is_some()).take(walk::values(alternatives).count())
        {
            let own = self.told(names(arm));
            paths.push(self.infer(Language::WhenNamed, &[selector, own, all]));
        }
        // With a default, no string goes without an arm.
        let has_default = alternatives.iter().any(|argument| argument.name.is_none());
        let unmatched = if has_default { self.told(Told::List(vec![Told::List(Vec::new())])) } else { none };
        paths.push(self.infer(Language::WhenNamed, &[selector, unmatched, all]));
        paths
    }
}

/// A base function that lowering itself relies on.
pub(super) fn table(name: &str) -> &'static base::Function {
    base::find(name).expect("the table of base functions has R's operators")
}
