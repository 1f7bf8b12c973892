//! Element-wise operators, gathered into chains that run as one pass.

use super::arguments::Call;
use super::lowerer::Lowerer;
use crate::base::Function;
use crate::ssa::{Chain, Operation, Rule, SiteId, Storage, Var};
use crate::syntax::{Argument, Expr, ExprKind};
use crate::tree_facts::walk;

/// The most values that one pass reads.
const MAX_LEAVES: usize = 12;

/// The deepest that a chain's type may nest.
const MAX_HEIGHT: usize = 16;

/// A chain, and the variable that has its type.
struct Link {
    chain: Chain,
    ty: Var,
    leaves: usize,
    height: usize,
}

/// The arguments, if they are all given by position.
pub(super) fn plain_operands(arguments: &[Argument]) -> Option<Vec<&Expr>> {
    let plain =
        |argument: &Argument| argument.name.is_none() && argument.value.as_ref().and_then(walk::name) != Some("...");
    arguments.iter().map(|argument| argument.value.as_ref().filter(|_| plain(argument))).collect()
}

impl Link {
    fn leaf(var: Var) -> Self {
        Self { chain: Chain::Leaf(var), ty: var, leaves: 1, height: 0 }
    }
}

impl<'a> Lowerer<'a> {
    /// Lowers the call as a chain, if it is element-wise.
    pub(super) fn fuse(&mut self, function: &'static Function, call: &Call<'a, '_>) -> Option<Var> {
        let operands = call.expressions();
        let is_plain = operands.len() == call.actuals.len() && call.actuals.iter().all(|actual| actual.name.is_none());
        if !is_plain || !function.chains.contains(&operands.len()) {
            return None;
        }
        self.name_shared(&operands);
        let links = operands.into_iter().map(|operand| self.link(operand)).collect();
        let site = self.call_site(call);
        let link = self.node(function, links, site);
        Some(self.run_chain(link))
    }

    /// An element-wise operator on two values.
    pub(super) fn combine(&mut self, function: &'static Function, operands: [Var; 2], site: SiteId) -> Var {
        let link = self.node(function, operands.map(Link::leaf).into(), site);
        self.run_chain(link)
    }

    fn link(&mut self, expr: &'a Expr) -> Link {
        let inner = walk::unwrapped(expr);
        if let ExprKind::Call { callee, arguments } = &inner.kind
            && let Some(name) = walk::name(callee)
            && let Some(function) = self.plain_base(name).filter(|function| function.chains.contains(&arguments.len()))
            && let Some(operands) = plain_operands(arguments)
            && self.fold(inner).is_none()
        {
            self.name_shared(&operands);
            self.depth += 1;
            let mut links = Vec::new();
            for operand in operands {
                links.push(self.link(operand));
            }
            self.depth -= 1;
            let site = self.site(name, callee.place, inner.place);
            return self.node(function, links, site);
        }
        Link::leaf(self.value(expr))
    }

    fn node(&mut self, function: &'static Function, mut links: Vec<Link>, site: SiteId) -> Link {
        for index in 0..links.len() {
            if links.iter().map(|link| link.leaves).sum::<usize>() > MAX_LEAVES || links[index].height >= MAX_HEIGHT {
                let link = std::mem::replace(&mut links[index], Link::leaf(self.fixed.never));
                links[index] = Link::leaf(self.run_chain(link));
            }
        }
        let mut types: Vec<Var> = links.iter().map(|link| link.ty).collect();
        types.resize(function.supported().count(), self.fixed.missing);
        if let ([left, right], false) = (&types[..], self.frame.counters.is_empty()) {
            self.comparisons.insert(self.out.program.sites[site].caret, [*left, *right]);
        }
        Link {
            ty: self.check(Rule::Base(function), &types, site),
            leaves: links.iter().map(|link| link.leaves).sum(),
            height: 1 + links.iter().map(|link| link.height).max().unwrap_or_default(),
            chain: Chain::Node { function, operands: links.into_iter().map(|link| link.chain).collect(), site },
        }
    }

    fn run_chain(&mut self, link: Link) -> Var {
        if let Chain::Leaf(var) = link.chain {
            return var;
        }
        let out = self.define(link.ty, Storage::Owned, Operation::Chain(link.chain));
        self.data(out)
    }
}
