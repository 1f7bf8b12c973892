//! The state of lowering a whole program. The other files each add its methods for one part of R.

use super::frame::{Facts, Frame, Free};
use crate::problem::Problem;
use crate::signature::Signature;
use crate::ssa::{FunctionId, Knowledge, Program, SiteId, Var, Wiring};
use crate::syntax::{Expr, Place};
use crate::translation::{Host, Statement, Target, Unmodelled};
use crate::tree_facts::{Effects, ScopeId, Scopes, Strictness};
use std::collections::{HashMap, HashSet};

/// What lowering gives.
#[derive(Default)]
pub struct Lowered {
    /// The core language.
    pub program: Program,
    /// What is wrong with the R.
    pub problems: Vec<Problem>,
    /// The statements whose types are revealed.
    pub statements: Vec<Statement>,
    /// What was passed over.
    pub unmodelled: Vec<Unmodelled>,
    /// The functions that were called and not found.
    pub absent: Vec<(String, Place)>,
}

/// The variables that stand for the library's special types.
pub(super) struct Fixed {
    /// No value; as a path, dead code.
    pub(super) never: Var,
    pub(super) missing: Var,
    pub(super) unmodelled: Var,
}

pub(super) struct Lowerer<'a> {
    pub(super) source: &'a str,
    pub(super) target: Target,
    pub(super) host: &'a dyn Host,
    pub(super) scopes: Scopes<'a>,
    pub(super) effects: Effects<'a>,
    pub(super) strictness: Strictness,
    /// For each scope, whether its calls multiply.
    pub(super) multiplying: Vec<bool>,
    pub(super) out: Lowered,
    pub(super) fixed: Fixed,
    /// The function being lowered.
    pub(super) frame: Frame<'a>,
    pub(super) facts: HashMap<Var, Facts<'a>>,
    pub(super) definitions: HashMap<FunctionId, Definition<'a>>,
    pub(super) sites: HashMap<(Place, Place, String), SiteId>,
    pub(super) wirings: HashMap<Wiring, usize>,
    /// The calls, such as `try`, that excuse the failure of their arguments.
    pub(super) excused: Vec<&'a Expr>,
    /// The names of base functions that stand for Rust variables.
    pub(super) data_names: HashSet<&'a str>,
    /// Whether the script may define variables that its text does not name.
    pub(super) has_unseen_code: bool,
    /// The packages and the files that the script brings into sight.
    pub(super) sight: super::described::Sight<'a>,
    /// The signatures, by the place of their function's literal.
    pub(super) signatures: HashMap<Place, Signature>,
    /// The operands of each comparison that has been lowered.
    pub(super) comparisons: HashMap<Place, [Var; 2]>,
    pub(super) labels: usize,
    pub(super) depth: usize,
}

/// What lowering remembers of a function.
pub(super) struct Definition<'a> {
    pub(super) scope: ScopeId,
    /// The variable that it is assigned to.
    pub(super) name: Option<&'a str>,
    /// Its free variables, in the order of its captures.
    pub(super) free: Vec<Free<'a>>,
    /// Its literal.
    pub(super) place: Place,
    /// Whether modelled code calls it or passes it on, or it stands where faults go unreported.
    pub(super) used: bool,
}

impl Lowerer<'_> {
    pub(super) fn is_check(&self) -> bool {
        matches!(self.target, Target::Check { .. })
    }

    pub(super) fn is_macro(&self) -> bool {
        matches!(self.target, Target::Macro { .. })
    }

    /// Whether the types may know more than Rust is promised.
    pub(super) fn knows_all(&self) -> bool {
        self.out.program.knowledge == Knowledge::Full
    }
}
