//! Whether each variable is kept as one number, or left where it lies and reached cell by cell.
//!
//! This is a guess from how the text uses it. The quick version tests the guess when it starts.

use super::tree::{Action, How, Move, Question, Role, everything};
use crate::ssa::{FunctionId, Var};
use std::collections::{HashMap, HashSet};

/// For each function that has a quick version, the role of each of its arguments.
pub type Formals = HashMap<FunctionId, Vec<Role>>;

/// The variables that an action reads, apart from those that it carries to a label.
pub fn reads(action: &Action, formals: &Formals) -> Vec<(Var, Role)> {
    let role = |how: &How, index: usize| match (how, index) {
        (How::Measure(_) | How::Cell | How::Write, 0) => Role::Cells,
        (How::Write, 1) => Role::Number,
        (How::Cell | How::Write | How::Steps(_), _) => Role::Position,
        (How::Item, _) => Role::Counter,
        (How::Call(function, _), _) => formals.get(function).map_or(Role::Number, |roles| roles[index]),
        _ => Role::Number,
    };
    match action {
        Action::Let { how, operands, .. } => {
            operands.iter().enumerate().map(|(index, &operand)| (operand, role(how, index))).collect()
        }
        Action::Return(var) | Action::Branch { question: Question::Is(var, _), .. } => vec![(*var, Role::Number)],
        Action::Branch { question: Question::Advance(cursor), .. } => vec![(*cursor, Role::Counter)],
        _ => Vec::new(),
    }
}

/// Joins the variables that jumps and writes make of one another, each of which is a stage of one R variable.
#[derive(Default)]
struct Webs(HashMap<Var, Var>);

impl Webs {
    fn find(&self, mut var: Var) -> Var {
        while let Some(&parent) = self.0.get(&var) {
            var = parent;
        }
        var
    }

    fn join(&mut self, one: Var, other: Var) {
        let (one, other) = (self.find(one), self.find(other));
        if one != other {
            self.0.insert(one.max(other), one.min(other));
        }
    }
}

/// How the variables of one quick version are kept.
pub struct Usage {
    /// The variables that it defines, and those that its loop carries.
    pub(super) locals: HashSet<Var>,
    /// The locals that are no numbers, each with the carried variable that it is a stage of, if there is just one.
    held: HashMap<Var, Option<Var>>,
    /// The arguments that come as cells.
    pub(super) vectors: HashSet<Var>,
}

impl Usage {
    /// `heads` are the variables that the loop carries, and `parameters` those that the function is given.
    pub(super) fn of(
        actions: &[Action],
        locals: HashSet<Var>,
        heads: &[Var],
        parameters: &[Var],
        formals: &Formals,
    ) -> Self {
        let (mut webs, mut numbers, mut cells) = (Webs::default(), Vec::new(), Vec::new());
        for action in everything(actions) {
            for (var, role) in reads(action, formals) {
                if role == Role::Cells { &mut cells } else { &mut numbers }.push(var);
            }
            for &Move { target, source, .. } in action.moves() {
                if locals.contains(&source) { webs.join(target, source) } else { numbers.push(target) }
            }
            match action {
                Action::Let { out, how: How::Write, operands } => webs.join(*out, operands[0]),
                Action::Let { out, .. } => numbers.push(*out),
                _ => {}
            }
        }
        let vectors = parameters.iter().copied().filter(|parameter| cells.contains(parameter)).collect();
        let [numbers, cells]: [HashSet<Var>; 2] =
            [numbers, cells].map(|vars| vars.into_iter().map(|var| webs.find(var)).collect());
        let mut origins: HashMap<Var, Option<Var>> = HashMap::new();
        for &head in heads {
            origins.entry(webs.find(head)).and_modify(|origin| *origin = None).or_insert(Some(head));
        }
        let held = |&var: &Var| {
            let web = webs.find(var);
            (cells.contains(&web) || !numbers.contains(&web)).then(|| (var, origins.get(&web).copied().flatten()))
        };
        Self { held: locals.iter().filter_map(held).collect(), locals, vectors }
    }

    /// Whether `var` can be read as one number.
    pub fn is_number(&self, var: Var) -> bool {
        !self.held.contains_key(&var) && !self.vectors.contains(&var)
    }

    /// The variable in which the value of `var` lies, if it is not a number of the quick version's own.
    pub fn home(&self, var: Var) -> Option<Var> {
        if self.locals.contains(&var) { self.held.get(&var).copied().flatten() } else { Some(var) }
    }

    /// Whether the action agrees with how its variables are kept.
    pub(super) fn fits(&self, action: &Action, formals: &Formals) -> bool {
        let can_read = |&(var, role): &(Var, Role)| match role {
            Role::Cells => self.home(var).is_some(),
            _ => self.is_number(var),
        };
        // Two stages of a vector share its cells, so they must never be in use at once.
        let can_move = |&Move { target, source, last }: &Move| match self.is_number(target) {
            true => self.is_number(source),
            false => last && self.home(target).is_some() && self.locals.contains(&source),
        };
        let can_define = match action {
            Action::Let { how: How::Write, operands, .. } => self.locals.contains(&operands[0]),
            Action::Let { out, .. } => self.is_number(*out),
            Action::Check(var) => self.is_number(*var) || self.home(*var).is_some(),
            _ => true,
        };
        can_define && reads(action, formals).iter().all(can_read) && action.moves().iter().all(can_move)
    }
}
