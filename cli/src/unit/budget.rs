//! Keeps code that calls one long function many times from costing minutes.
//!
//! rustc goes through a body again for each call with other types, and for each pass of a loop around the call. The first
//! few calls find most of what can be found, so the later ones go to a twin that has only the function's formal arguments.

use super::names::Names;
use crate::input::tree::{self, NOWHERE};
use rshape_translate::syntax::{Expr, ExprKind};
use rshape_translate::walk;
use std::collections::{BTreeMap, BTreeSet};

/// Calls of a function are followed until they have taken this much effort, which is a few seconds' worth.
const BUDGET: usize = 1000;

/// The most effort for all passes through a call in a loop, in a file of a package. The arguments there are mostly unknown,
/// and with unknown arguments the callee is checked anyway, by itself.
const LOOP_BUDGET: usize = 300;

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

/// The name and the function that a statement defines.
fn definition(statement: &Expr) -> Option<(&str, &Expr)> {
    let ExprKind::Assign { target, value, .. } = &statement.kind else { return None };
    matches!(value.kind, ExprKind::Function { .. }).then_some((walk::name(target)?, value))
}

/// Sends the calls in `program` that are over the budget to twins, and gives those twins. The calls are those of the
/// `borrowed` functions and, if the program `is_member` of a package, of its own. The `exempt` names are left alone.
pub fn limit(program: &mut [Expr], borrowed: &[Expr], exempt: &Names, is_member: bool) -> Vec<Expr> {
    let own = if is_member { program.to_vec() } else { Vec::new() };
    let functions = borrowed.iter().chain(&own).filter_map(definition);
    let mut efforts = Efforts { functions: functions.collect(), known: BTreeMap::new() };
    let (mut spent, mut over) = (BTreeMap::new(), BTreeSet::new());
    let mut open: Vec<(&mut Expr, usize)> = program.iter_mut().rev().map(|statement| (statement, 1)).collect();
    while let Some((expr, passes)) = open.pop() {
        if let ExprKind::Call { callee, .. } = &mut expr.kind
            && let ExprKind::Name(name) = &mut callee.kind
            && !exempt.contains(name)
        {
            let (so_far, effort): (&mut usize, _) = (spent.entry(name.clone()).or_default(), efforts.of_function(name));
            if *so_far >= BUDGET || is_member && passes > 1 && effort.saturating_mul(passes) > LOOP_BUDGET {
                over.insert(name.clone());
                *name = twin_name(name);
            } else {
                *so_far += effort.min(BUDGET);
            }
        }
        let is_loop = matches!(expr.kind, ExprKind::For { .. } | ExprKind::While { .. });
        let passes = if is_loop { passes.saturating_mul(walk::PASSES) } else { passes };
        open.extend(tree::children(expr).into_iter().rev().map(|child| (child, passes)));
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
