//! From statements to actions. A statement that has no quick form becomes [`Action::Leave`].

use super::callees::Callees;
use super::tree::{Action, Actions, How, Move, Question};
use crate::base::Function;
use crate::ssa::{
    Block, Chain, Constant, Guard, Item, Label, Operand, Operation, Program, Statement, Storage, Test, Transfer, Type,
    Var,
};
use std::collections::{HashMap, HashSet};

/// The base functions of one number that the library's `Real` has under their Rust names.
const OF_ONE: &str = "not abs is_na is_finite as_logical as_integer as_numeric sqrt exp log log2 log10 sin cos tan atan \
    tanh floor ceiling trunc";

/// The same for two numbers.
const OF_TWO: &str = "add subtract multiply divide power modulo int_divide eq ne lt le gt ge and or";

/// The name of the library's quick form of `function` on so many numbers.
pub fn quick_form(function: &Function, operands: usize) -> Option<&'static str> {
    let names = match (function.name, operands) {
        ("-", 1) => return Some("negate"),
        (_, 1) => OF_ONE,
        (_, 2) => OF_TWO,
        _ => return None,
    };
    names.split_whitespace().find(|&name| name == function.rust_name)
}

/// The state of choosing the actions for one loop or one function.
pub(super) struct Selector<'a, 'b> {
    program: &'a Program,
    callees: &'b Callees,
    /// Whether it is for a whole function, which may return.
    returns: bool,
    /// The labels inside the quick version.
    labels: HashSet<Label>,
    /// The variables that the quick version defines itself.
    pub(super) locals: HashSet<Var>,
    /// The arguments that are only passed on, or put off, with their values.
    aliases: HashMap<Var, Var>,
    /// For a cursor over a vector, that vector.
    pub(super) sequences: HashMap<Var, Var>,
    /// How functions are made inside it that capture only data from outside.
    pub(super) closures: HashMap<Var, &'a Operation>,
    /// How many variables there are, with those for the parts of chains.
    variables: usize,
}

impl<'a, 'b> Selector<'a, 'b> {
    /// For the loop with this label, or else for a function.
    pub(super) fn new(program: &'a Program, callees: &'b Callees, label: Option<Label>) -> Self {
        Self {
            program,
            callees,
            returns: label.is_none(),
            labels: label.into_iter().collect(),
            locals: HashSet::new(),
            aliases: HashMap::new(),
            sequences: HashMap::new(),
            closures: HashMap::new(),
            variables: program.variables.len(),
        }
    }

    pub(super) fn block(&mut self, block: &'a Block) -> Actions {
        let mut actions = Actions::new();
        if self.statements(block, &mut actions).is_none() {
            actions.push(Action::Leave);
        }
        actions
    }

    fn statements(&mut self, block: &'a Block, to: &mut Actions) -> Option<()> {
        block.iter().try_for_each(|statement| self.statement(statement, to))
    }

    fn statement(&mut self, statement: &'a Statement, to: &mut Actions) -> Option<()> {
        let action = match statement {
            Statement::Let { out, operation } => return self.operation(*out, operation, to),
            Statement::Section { body, .. } => return self.statements(body, to),
            Statement::Release(_) => return Some(()),
            Statement::Visible(visible) => Action::Visible(*visible),
            Statement::Guard { guard, value, .. } => match (guard, self.callees.held_by(self.root(*value))) {
                (Guard::Fresh, Some(_)) | (Guard::Callable, None) => return None,
                (_, Some(_)) => return Some(()),
                (_, None) => Action::Check(self.root(*value)),
            },
            // Nothing in a quick version shows when it is evaluated.
            Statement::Defer { out, body, result } => {
                self.statements(body, to)?;
                self.alias(*out, result.var);
                return Some(());
            }
            Statement::Join { label, targets, body } => {
                self.labels.insert(*label);
                self.locals.extend(targets);
                Action::Join { label: *label, targets: targets.clone(), body: self.block(body) }
            }
            Statement::Loop { label, first, body } => {
                self.labels.insert(*label);
                self.locals.extend(first.iter().map(|transfer| transfer.target));
                Action::Loop { label: *label, first: self.moves(first, to)?, body: self.block(body) }
            }
            Statement::Branch { test, arms } => {
                let question = match *test {
                    Test::Condition(var, _) => Question::Is(self.number(var, to)?, true),
                    Test::Any(var, truth) => Question::Is(self.number(var, to)?, truth),
                    Test::Advance(cursor) => Question::Advance(cursor),
                    Test::Absent(var) => {
                        let given = self.value(var, to)?;
                        to.push(Action::Check(given));
                        return self.statements(&arms[1], to);
                    }
                    Test::Select(..) => return None,
                };
                Action::Branch { question, arms: arms.iter().map(|arm| self.block(arm)).collect() }
            }
            Statement::Jump { label, transfers } if self.labels.contains(label) => {
                Action::Jump { label: *label, moves: self.moves(transfers, to)? }
            }
            Statement::Return(value) if self.returns => Action::Return(self.number(value.var, to)?),
            _ => return None,
        };
        to.push(action);
        Some(())
    }

    fn moves(&mut self, transfers: &[Transfer], to: &mut Actions) -> Option<Vec<Move>> {
        let each = |&Transfer { target, source }: &Transfer| {
            Some(Move { target, source: self.number(source?.var, to)?, last: source?.last })
        };
        transfers.iter().map(each).collect()
    }

    fn operation(&mut self, out: Var, operation: &'a Operation, to: &mut Actions) -> Option<()> {
        self.locals.insert(out);
        let (how, operands) = match operation {
            Operation::Chain(chain) => self.chain(chain, to)?,
            Operation::Base { function, operands, .. } => self.base(function, operands, to)?,
            Operation::Operand(var, _) => (How::Apply("as_logical"), vec![self.number(*var, to)?]),
            // A vector that is read again later must be copied first.
            Operation::Assign { object, subscripts, value, .. } if object.last => {
                let written = vec![self.root(object.var), self.number(*value, to)?];
                (How::Write, [written, self.subscripts(subscripts, to)?].concat())
            }
            Operation::Cursor { constructor: constructor @ ("over" | "seq_along"), operands, .. } => {
                let sequence = self.value(operands[0], to)?;
                self.sequences.extend((*constructor == "over").then_some((out, sequence)));
                (How::Steps("seq_len"), vec![self.part((How::Measure("length"), vec![sequence]), to)])
            }
            Operation::Cursor { constructor: constructor @ ("colon" | "seq_len"), operands, .. } => {
                (How::Steps(constructor), operands.iter().map(|&var| self.number(var, to)).collect::<Option<_>>()?)
            }
            Operation::Item(cursor) => match self.sequences.get(cursor) {
                Some(&sequence) => (How::Cell, vec![sequence, self.part((How::Item, vec![*cursor]), to)]),
                None => (How::Item, vec![*cursor]),
            },
            Operation::CallMatched { callee, operands, .. } => self.call(self.root(*callee), operands, to)?,
            Operation::Pass { value, .. } => {
                self.alias(out, *value);
                return Some(());
            }
            Operation::Close { data, .. } => {
                if data.iter().all(|&var| !self.locals.contains(&self.program.root(var))) {
                    self.closures.insert(out, operation);
                }
                return Some(());
            }
            _ => return None,
        };
        to.push(Action::Let { out, how, operands });
        Some(())
    }

    fn chain(&mut self, chain: &Chain, to: &mut Actions) -> Option<(How, Vec<Var>)> {
        let Chain::Node { function, operands, .. } = chain else { return None };
        let each = |operand: &Chain| match operand {
            Chain::Leaf(var) => self.number(*var, to),
            node => self.chain(node, to).map(|part| self.part(part, to)),
        };
        let operands: Vec<Var> = operands.iter().map(each).collect::<Option<_>>()?;
        Some((How::Apply(quick_form(function, operands.len())?), operands))
    }

    fn base(&mut self, function: &Function, operands: &[Operand], to: &mut Actions) -> Option<(How, Vec<Var>)> {
        let is_left_out = |operand: &Operand| {
            matches!(operand, Operand::One(var) if matches!(self.program[*var].ty, Type::Named("Missing")))
                || matches!(operand, Operand::Dots(items) if items.is_empty())
        };
        let given = &operands[..operands.iter().rposition(|operand| !is_left_out(operand))? + 1];
        match (function.name, given) {
            ("[" | "[[", [Operand::One(x), Operand::Dots(subscripts)]) => {
                Some((How::Cell, [vec![self.value(*x, to)?], self.subscripts(subscripts, to)?].concat()))
            }
            (name @ ("length" | "nrow" | "ncol"), [Operand::One(x)]) => {
                Some((How::Measure(name), vec![self.value(*x, to)?]))
            }
            (name @ ("min" | "max"), [Operand::Dots(items)]) if items.len() > 1 => {
                let numbers = self.numbers(items, to)?;
                let (&last, others) = numbers.split_last()?;
                let best = others.iter().copied().reduce(|x, y| self.part((How::Apply(name), vec![x, y]), to))?;
                Some((How::Apply(name), vec![best, last]))
            }
            _ => {
                let how = How::Apply(quick_form(function, given.len())?);
                Some((how, given.iter().map(|operand| self.number(one(operand)?, to)).collect::<Option<_>>()?))
            }
        }
    }

    fn call(&mut self, callee: Var, operands: &[Operand], to: &mut Actions) -> Option<(How, Vec<Var>)> {
        let function = self.callees.held_by(callee)?;
        let closure = self.callees.has_data(function).then_some(callee);
        if closure.is_some() && self.locals.contains(&callee) && !self.closures.contains_key(&callee) {
            return None;
        }
        let arguments = operands.iter().map(|operand| self.value(one(operand)?, to)).collect::<Option<_>>()?;
        Some((How::Call(function, closure), arguments))
    }

    fn subscripts(&mut self, items: &[Item], to: &mut Actions) -> Option<Vec<Var>> {
        self.numbers(items, to).filter(|subscripts| matches!(subscripts.len(), 1 | 2))
    }

    fn numbers(&mut self, items: &[Item], to: &mut Actions) -> Option<Vec<Var>> {
        let each = |item: &Item| if item.spread || item.name.is_some() { None } else { self.number(item.value, to) };
        items.iter().map(each).collect()
    }

    /// The variable for an operand that must not be a literal vector.
    fn number(&mut self, var: Var, to: &mut Actions) -> Option<Var> {
        let var = self.value(var, to)?;
        (self.locals.contains(&var) || self.program[var].storage != Storage::Static).then_some(var)
    }

    /// The variable for any operand, unless the text shows that it has no numbers.
    fn value(&mut self, var: Var, to: &mut Actions) -> Option<Var> {
        let root = self.root(var);
        let literal = match (&self.program[root].ty, &self.program[root].storage) {
            (Type::Literal(Constant::Null | Constant::Character(_)), _) => return None,
            (Type::Literal(Constant::Double(cells)), _) if let [cell] = cells[..] => How::Literal(cell?, "DOUBLE"),
            (Type::Literal(Constant::Integer(cells)), _) if let [cell] = cells[..] => {
                How::Literal(cell?.into(), "INTEGER")
            }
            (Type::Literal(Constant::Logical(cells)), _) if let [cell] = cells[..] => {
                How::Literal(cell?.into(), "LOGICAL")
            }
            (Type::Literal(_), _) => return Some(root),
            (_, Storage::Static | Storage::Nowhere) => return None,
            _ => return self.callees.held_by(root).is_none().then_some(root),
        };
        Some(self.part((literal, Vec::new()), to))
    }

    /// A new variable for a part of an expression.
    fn part(&mut self, (how, operands): (How, Vec<Var>), to: &mut Actions) -> Var {
        let out = Var(self.variables);
        self.variables += 1;
        self.locals.insert(out);
        to.push(Action::Let { out, how, operands });
        out
    }

    fn alias(&mut self, var: Var, value: Var) {
        self.locals.insert(var);
        self.aliases.insert(var, self.root(value));
    }

    fn root(&self, var: Var) -> Var {
        let root = self.program.root(var);
        self.aliases.get(&root).copied().unwrap_or(root)
    }
}

fn one(operand: &Operand) -> Option<Var> {
    if let Operand::One(var) = operand { Some(*var) } else { None }
}
