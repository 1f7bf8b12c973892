//! Cuts long blocks into sections. rustc visits every variable in scope at each `?`, so that one long block would
//! take time that grows with the square of its length.

use crate::ssa::{Block, Program, Statement, Storage, Var};
use std::collections::HashMap;

/// The fewest statements in a section.
const SECTION: usize = 64;

/// Wraps runs of the statements of a long block in [`Statement::Section`]. Its last statement stays outside.
pub(super) fn divide(program: &Program, block: &mut Block) {
    // The result of a deferred block is read after its last statement.
    let nested = block.iter_mut().filter(|statement| !matches!(statement, Statement::Defer { .. }));
    nested.flat_map(Statement::blocks_mut).for_each(|inner| divide(program, inner));
    if block.len() < 2 * SECTION {
        return;
    }
    let mut last_read: HashMap<Var, usize> = HashMap::new();
    for (index, statement) in block.iter().enumerate() {
        statement.visit(&mut |inner| {
            let released = if let Statement::Release(vars) = inner { &vars[..] } else { &[] };
            last_read.extend(inner.reads().iter().chain(released).map(|&var| (program.root(var), index)));
        });
    }
    let statements = std::mem::take(block);
    let last = statements.len() - 1;
    let (mut body, mut kept) = (Block::new(), Vec::new());
    for (index, statement) in statements.into_iter().enumerate() {
        match &statement {
            Statement::Let { out, .. } | Statement::Defer { out, .. } => kept.push(*out),
            Statement::Join { targets, .. } => kept.extend(targets),
            _ => {}
        }
        body.push(statement);
        kept.retain(|var| last_read.get(var).is_some_and(|&read| read > index));
        // A view cannot outlive the section that owns what it shows.
        let can_end = || kept.iter().all(|&var| !matches!(program[var].storage, Storage::Borrowed(_)));
        if body.len() >= SECTION && index < last && can_end() {
            block.push(Statement::Section { kept: std::mem::take(&mut kept), body: std::mem::take(&mut body) });
        }
    }
    block.extend(body);
}
