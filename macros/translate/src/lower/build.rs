//! Adding steps, statements and problems. In dead code nothing is added, and every value is `Never`.

use super::frame::Facts;
use super::lowerer::Lowerer;
use crate::problem::{Mistake, Problem, ProblemKind};
use crate::ssa::{Block, Body, Language, Operation, Rule, SiteId, Statement, Step, Storage, Told, Type, Var};
use crate::syntax::Place;
use crate::translation::{Cause, Role, Site, Unmodelled};
use std::collections::HashSet;

impl<'a> Lowerer<'a> {
    pub(super) fn is_dead(&self) -> bool {
        self.frame.path == self.fixed.never
    }

    pub(super) fn text(&self, place: Place) -> &'a str {
        self.source.get(place.start..place.end).unwrap_or_default()
    }

    pub(super) fn site(&mut self, operation: &str, caret: Place, place: Place) -> SiteId {
        let sites = &mut self.out.program.sites;
        *self.sites.entry((caret, place, operation.to_owned())).or_insert_with(|| {
            let within = self.frame.name.map(str::to_owned);
            sites.push(Site {
                caret,
                place,
                operation: operation.to_owned(),
                role: Role::Control,
                cause: None,
                variables: Vec::new(),
                within,
                complaints: Vec::new(),
            });
            sites.len() - 1
        })
    }

    /// Adds a step on `path`, whose verdict counts if it has a site.
    pub(super) fn step_on(&mut self, path: Var, rule: impl Into<Rule>, arguments: &[Var], site: Option<SiteId>) -> Var {
        if path == self.fixed.never {
            return path;
        }
        let out = self.out.program.variable(Type::Computed, Storage::Nowhere);
        let mut step = Step::new(out, rule, [&[path], arguments].concat(), site);
        if let Some(site) = site.map(|site| &mut self.out.program.sites[site]) {
            if step.is_operation() && site.role == Role::Control {
                site.role = if self.frame.quiet { Role::Unjudged } else { Role::Operation };
            }
            if self.frame.quiet {
                self.frame.passed_over.get_or_insert(site.caret);
                step.site = None;
            }
        }
        self.frame.body.steps.push(step);
        out
    }

    pub(super) fn check(&mut self, rule: impl Into<Rule>, arguments: &[Var], site: SiteId) -> Var {
        self.step_on(self.frame.path, rule, arguments, Some(site))
    }

    pub(super) fn infer(&mut self, rule: Language, arguments: &[Var]) -> Var {
        self.step_on(self.frame.path, rule, arguments, None)
    }

    /// Adds a step that does not depend on how this point is reached.
    pub(super) fn infer_anywhere(&mut self, rule: impl Into<Rule>, arguments: &[Var]) -> Var {
        self.step_on(self.frame.body.entry, rule, arguments, None)
    }

    pub(super) fn told(&mut self, told: Told) -> Var {
        self.out.program.told(told)
    }

    /// The library's constructor of this name, which has no fields.
    pub(super) fn word(&mut self, name: &'static str) -> Var {
        self.told(Told::Term(name, Vec::new()))
    }

    /// An unmodelled value that remembers why it is one.
    pub(super) fn unknown(&mut self, what: String, place: Place) -> Var {
        let program = &mut self.out.program;
        program.causes.push(Cause { place, what });
        program.variable(Type::Unknown(program.causes.len() - 1), Storage::Static)
    }

    pub(super) fn pack(&mut self, items: &[Var]) -> Var {
        self.out.program.pack(&mut self.frame.body.steps, self.frame.body.entry, items)
    }

    pub(super) fn demand(&mut self, var: Var) {
        self.frame.body.demanded.push(var);
    }

    pub(super) fn push(&mut self, statement: Statement) {
        if !self.is_dead() && !self.is_check() {
            self.frame.body.block.push(statement);
        }
    }

    /// Gives `out`, the result of a step, its value.
    pub(super) fn define(&mut self, out: Var, storage: Storage, operation: Operation) -> Var {
        if self.is_dead() || out == self.fixed.never {
            return self.fixed.never;
        }
        self.out.program[out].storage = storage;
        self.push(Statement::Let { out, operation });
        out
    }

    /// The storage of a view into the values of `vars`.
    pub(super) fn view_of(&self, vars: &[Var]) -> Storage {
        let program = &self.out.program;
        let owners = |&var: &Var| match &program[program.root(var)].storage {
            Storage::Owned | Storage::Optional => vec![program.root(var)],
            Storage::Borrowed(lenders) => lenders.clone(),
            _ => Vec::new(),
        };
        Storage::Borrowed(vars.iter().flat_map(owners).collect())
    }

    /// Stops the code with an error that only a run raises.
    pub(super) fn fail(&mut self, message: &'static str, site: SiteId) -> Var {
        self.push(Statement::Fail { message, site });
        self.frame.path = self.fixed.never;
        self.fixed.never
    }

    /// Collects the statements that `lower` adds.
    pub(super) fn block<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> (Block, T) {
        let outer = std::mem::take(&mut self.frame.body.block);
        let result = lower(self);
        (std::mem::replace(&mut self.frame.body.block, outer), result)
    }

    /// Takes the frame's code, without what nothing uses, and gives the variables that are left.
    pub(super) fn finish_body(&mut self, roots: Vec<Var>) -> (Body, HashSet<Var>) {
        fn inline(block: Block, edges: &mut [Block]) -> Block {
            let mut whole = Block::with_capacity(block.len());
            for mut statement in block {
                if let Statement::Edge(edge) = statement {
                    whole.extend(inline(std::mem::take(&mut edges[edge]), edges));
                } else {
                    statement.blocks_mut().iter_mut().for_each(|inner| *inner = inline(std::mem::take(inner), edges));
                    whole.push(statement);
                }
            }
            whole
        }
        let mut body = std::mem::take(&mut self.frame.body);
        body.block = inline(body.block, &mut self.frame.edges);
        let needed = crate::passes::prune(&self.out.program, &mut body, roots);
        (body, needed)
    }

    pub(super) fn facts(&self, var: Var) -> Facts<'a> {
        self.facts.get(&var).cloned().unwrap_or_default()
    }

    pub(super) fn learn(&mut self, var: Var, facts: Facts<'a>) -> Var {
        if !matches!(self.out.program[var].ty, Type::Named(_) | Type::Unknown(_)) {
            self.facts.insert(var, facts);
        }
        var
    }

    /// Notes that `var` is no function.
    pub(super) fn data(&mut self, var: Var) -> Var {
        self.learn(var, Facts { data: true, ..Facts::default() })
    }

    /// Reports a problem, and gives a value with which lowering can go on.
    pub(super) fn problem(&mut self, kind: ProblemKind, message: String, hint: Option<&str>, place: Place) -> Var {
        let excused = self.is_check() && kind.is_fault() && (self.frame.quiet || self.is_dead());
        if !excused {
            self.out.problems.push(Problem { kind, message, hint: hint.map(str::to_owned), place });
        }
        self.fixed.unmodelled
    }

    /// Reports that R would stop here.
    pub(super) fn fault(&mut self, mistake: Mistake, message: impl Into<String>, place: Place) -> Var {
        self.problem(ProblemKind::Fault(mistake), message.into(), None, place)
    }

    /// Notes an operation that is not modelled.
    pub(super) fn pass_over(&mut self, what: String, place: Place) {
        self.frame.passed_over.get_or_insert(place);
        self.out.unmodelled.push(Unmodelled { place, what });
    }

    /// Refuses valid R, or when checking, passes over it.
    pub(super) fn unsupported(&mut self, what: impl Into<String>, hint: Option<&str>, place: Place) -> Var {
        if self.is_check() {
            let what = what.into();
            self.pass_over(what.clone(), place);
            return self.unknown(what, place);
        }
        self.problem(ProblemKind::Unsupported, format!("not supported: {}", what.into()), hint, place)
    }
}
