//! Keeps a test or an example that calls one long function many times from costing minutes.
//!
//! rustc goes through a body again for each call with other types. The first few calls find most of what can be found, so
//! the later ones go to a twin that has only the function's formal arguments.

use super::names::Names;
use crate::input::tree::{self, NOWHERE};
use rshape_translate::syntax::{Expr, ExprKind};
use rshape_translate::walk;
use std::collections::{BTreeMap, BTreeSet};

/// Calls of a function are followed until they have taken this much effort, which is a few seconds' worth.
const BUDGET: usize = 1000;

/// The effort of each function, once it is known.
struct Efforts<'a> {
    functions: BTreeMap<&'a str, &'a Expr>,
    known: BTreeMap<&'a str, usize>,
}

impl<'a> Efforts<'a> {
    /// About how many operations rustc judges in one call.
    fn of_function(&mut self, name: &str) -> usize {
        let Some((&name, &function)) = self.functions.get_key_value(name) else { return 0 };
        if !self.known.contains_key(name) {
            // A recursive call is not entered.
            self.known.insert(name, 0);
            let effort = walk::effort(function, &mut |callee| self.of_function(callee));
            self.known.insert(name, effort);
        }
        self.known[name]
    }
}

/// Sends the calls in `program` that are over the budget to twins of the `borrowed` functions, and gives those twins.
/// Calls of the `exempt` names are left alone.
pub fn limit(program: &mut [Expr], borrowed: &[Expr], exempt: &Names) -> Vec<Expr> {
    let functions = borrowed.iter().filter_map(|statement| match &statement.kind {
        ExprKind::Assign { target, value, .. } if matches!(value.kind, ExprKind::Function { .. }) => {
            Some((walk::name(target)?, &**value))
        }
        _ => None,
    });
    let mut efforts = Efforts { functions: functions.collect(), known: BTreeMap::new() };
    let (mut spent, mut over) = (BTreeMap::new(), BTreeSet::new());
    let mut open: Vec<&mut Expr> = program.iter_mut().rev().collect();
    while let Some(expr) = open.pop() {
        if let ExprKind::Call { callee, .. } = &mut expr.kind
            && let ExprKind::Name(name) = &mut callee.kind
            && !exempt.contains(name)
        {
            let so_far: &mut usize = spent.entry(name.clone()).or_default();
            if *so_far < BUDGET {
                *so_far += efforts.of_function(name).min(BUDGET);
            } else {
                over.insert(name.clone());
                *name = twin_name(name);
            }
        }
        open.extend(tree::children(expr).into_iter().rev());
    }
    let twin = |name: &String| {
        let mut function = efforts.functions[&**name].clone();
        tree::relocate(&mut function, &|_| NOWHERE);
        super::borrow::hollow(&mut function);
        tree::assignment(&twin_name(name), function)
    };
    over.iter().map(twin).collect()
}

fn twin_name(name: &str) -> String {
    format!("{name} (not followed again)")
}
