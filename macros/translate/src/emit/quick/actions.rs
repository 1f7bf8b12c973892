//! The actions of a quick version as Rust. Each that can fail breaks from `'leave`.

use crate::emit::emitter::Emitter;
use crate::emit::names::{commas, tuple};
use crate::passes::quick::{Action, How, Lane, Move, Plan, Question, Role, Sum, Sweep, sign};
use crate::ssa::{Label, Var};

/// The functions that the library's `Whole` has beside those whose results are whole.
const COMPARISONS: [&str; 6] = ["eq", "ne", "lt", "le", "gt", "ge"];

/// The type of a number.
pub(super) fn kind(plan: &Plan<'_>, var: Var) -> &'static str {
    if plan.wholes.contains(&var) { "r::quick::Whole" } else { "r::quick::Real" }
}

/// A number as a `Real`.
pub(super) fn real(plan: &Plan<'_>, var: Var) -> String {
    format!("q{}{}", var.0, if plan.wholes.contains(&var) { ".real()" } else { "" })
}

/// The value of an `Option`.
fn or_leave(option: &str) -> String {
    format!("match {option} {{ Some(v) => v, _ => break 'leave }}")
}

/// The state of writing one quick version.
pub(super) struct Writer<'a> {
    emitter: &'a Emitter<'a>,
    plan: &'a Plan<'a>,
    /// The vectors that it writes, by their numbers in the journal.
    written: &'a [Var],
    /// The label of its loop, and what ends a round of that.
    head: Option<(Label, String)>,
    /// The labels of the loops so far.
    loops: Vec<Label>,
    text: String,
}

impl<'a> Writer<'a> {
    pub(super) fn new(
        emitter: &'a Emitter<'a>,
        plan: &'a Plan<'a>,
        written: &'a [Var],
        head: Option<(Label, String)>,
    ) -> Self {
        let loops = head.iter().map(|(label, _)| *label).collect();
        Self { emitter, plan, written, head, loops, text: String::new() }
    }

    pub(super) fn text(mut self) -> String {
        self.block(&self.plan.actions);
        self.text
    }

    fn block(&mut self, actions: &[Action]) {
        for action in actions {
            self.action(action);
            self.text.push('\n');
        }
    }

    fn action(&mut self, action: &Action) {
        let plan = self.plan;
        match action {
            Action::Let { out, how, operands } => {
                let binding = if matches!(how, How::Steps(_)) { "let mut" } else { "let" };
                self.text += &format!("{binding} q{} = {};", out.0, self.value(*out, how, operands));
            }
            Action::Check(_) => {}
            Action::Visible(visible) => self.text += &format!("r::set_visible({visible});"),
            Action::Return(var) => self.text += &format!("return Some({});", real(plan, *var)),
            Action::Leave => self.text += "break 'leave;",
            Action::Join { label, targets, body } => {
                let numbers = || targets.iter().filter(|&&target| plan.usage.is_number(target));
                let names = tuple(numbers().map(|target| format!("q{}", target.0)).collect());
                let kinds = tuple(numbers().map(|&target| kind(plan, target).to_owned()).collect());
                self.text += &format!("let {names}: {kinds} = 'q{label}: {{\n");
                self.block(body);
                self.text += "break 'leave };";
            }
            Action::Loop { label, first, body } => {
                for (target, source) in self.carried(first) {
                    self.text += &format!("let mut {target} = {source};\n");
                }
                for sweep in plan.sweeps.iter().filter(|sweep| sweep.label == *label) {
                    self.text += &self.before(sweep);
                }
                self.loops.push(*label);
                self.text += &format!("'q{label}: loop {{\n");
                self.block(body);
                self.text += "}";
            }
            Action::Branch { question, arms } => {
                self.text += &match *question {
                    Question::Advance(counter) => format!("if q{}.advance() {{\n", counter.0),
                    Question::Is(var, truth) => {
                        let holds = or_leave(&(real(plan, var) + ".truth()"));
                        format!("if {}({holds}) {{\n", if truth { "" } else { "!" })
                    }
                };
                self.block(&arms[0]);
                self.text += "} else {\n";
                self.block(&arms[1]);
                self.text += "}";
            }
            Action::Jump { label, moves } => {
                let (targets, sources): (Vec<_>, Vec<_>) = self.carried(moves).into_iter().unzip();
                if !self.loops.contains(label) {
                    return self.text += &format!("break 'q{label} ({});", tuple(sources));
                }
                if !targets.is_empty() {
                    self.text += &format!("{} = {};", tuple(targets), tuple(sources));
                }
                self.text.extend(self.head.iter().filter(|(head, _)| head == label).map(|(_, commit)| &**commit));
                self.text += &format!("continue 'q{label};");
            }
        }
    }

    /// The numbers that a jump carries, each after its variable. A vector stays where it lies.
    fn carried(&self, moves: &[Move]) -> Vec<(String, String)> {
        let plan = self.plan;
        let each = |&Move { target, source, .. }: &Move| {
            let source = if plan.wholes.contains(&target) { format!("q{}", source.0) } else { real(plan, source) };
            (format!("q{}", target.0), source)
        };
        moves.iter().filter(|step| plan.usage.is_number(step.target)).map(each).collect()
    }

    fn value(&self, out: Var, how: &How, operands: &[Var]) -> String {
        let plan = self.plan;
        let is_whole = |var: &Var| plan.wholes.contains(var);
        let is_tested = plan.sweeps.iter().flat_map(|sweep| &sweep.sums).any(|(sum, _)| *sum == out);
        let sweep = plan.sweeps.iter().find(|sweep| sweep.lanes.iter().any(|lane| lane.out == out));
        or_leave(&match how {
            How::Literal(number, rank) if is_whole(&out) => {
                return format!("r::quick::Whole::new({number}, r::quick::Rank::{rank})");
            }
            How::Literal(number, rank) => {
                let number = match number.is_finite() {
                    true => format!("{number:?}"),
                    false => format!("f64::from_bits({:#x})", number.to_bits()),
                };
                return format!("r::quick::Real::new({number}, r::quick::Rank::{rank})");
            }
            How::Item => return format!("q{}.item()", operands[0].0),
            How::Apply(name) if is_tested => {
                return format!("q{}.plus({}, q{})", operands[0].0, sign(name), operands[1].0);
            }
            How::Apply(name) if is_whole(&out) || COMPARISONS.contains(name) && operands.iter().all(is_whole) => {
                format!("r::quick::Whole::{name}({})", commas(operands.iter().map(|var| format!("q{}", var.0))))
            }
            How::Apply(name) => {
                format!("r::quick::Real::{name}({})", commas(operands.iter().map(|&var| real(plan, var))))
            }
            How::Measure(name) => format!("{}.{name}()", self.cells(operands[0])),
            How::Cell => match (self.cells(operands[0]), sweep) {
                (cells, Some(sweep)) => format!("{cells}.within(l{}).get(q{}.index())", out.0, sweep.cursor.0),
                (cells, None) => format!("{cells}.get({})", self.offset(operands[0], &operands[1..])),
            },
            How::Write => match (self.home(operands[0]), real(plan, operands[1]), sweep) {
                (home, number, Some(sweep)) => {
                    format!("c{}.within(l{}).replace(q{}.index(), {number})", home.0, out.0, sweep.cursor.0)
                }
                (home, number, None) => {
                    let offset = self.offset(home, &operands[2..]);
                    format!("journal.write({}, {offset}, {number}, &mut c{})", self.index(home), home.0)
                }
            },
            How::Steps(name) => {
                format!("r::quick::Steps::{name}({})", commas(operands.iter().map(|&var| self.whole(var, "whole"))))
            }
            How::Call(function, closure) => {
                let argument = |(&var, role): (&Var, &Role)| match role {
                    Role::Cells => format!("&{}", self.cells(var)),
                    _ => real(plan, var),
                };
                let arguments = operands.iter().zip(&self.emitter.plans.formals[function]).map(argument);
                let arguments = commas(arguments.chain(closure.map(|closure| format!("f{}", closure.0))));
                format!("{}_quick(calls, {arguments})", self.emitter.names.function(*function))
            }
        })
    }

    /// What a sweep does before its first round: it tests its sums, finds its lanes, and saves those that it writes.
    fn before(&self, Sweep { cursor, sums, lanes, .. }: &Sweep) -> String {
        let first = |Sum { counter, terms }: &Sum| {
            let terms: String = terms.iter().map(|(sign, var)| format!(" + {sign} * q{}.get()", var.0)).collect();
            or_leave(&format!("q{}.sum({counter}, 0{terms})", cursor.0))
        };
        let mut text: String = sums.iter().map(|(_, sum)| first(sum) + ";\n").collect();
        for Lane { out, vector, subscripts, .. } in lanes {
            let (kind, cells) = (if subscripts.len() == 1 { "vector" } else { "column" }, self.cells(*vector));
            let lane =
                format!("r::quick::Lane::of_{kind}({cells}, q{}, {})", cursor.0, commas(subscripts.iter().map(first)));
            text += &format!("let l{} = {};\n", out.0, or_leave(&lane));
        }
        // With nothing that can fail after this, the compiler sees that the saved cells are never needed.
        for Lane { out, vector, .. } in lanes.iter().filter(|lane| lane.writes) {
            let home = self.home(*vector);
            text += &(or_leave(&format!("journal.save({}, l{}, &c{})", self.index(home), out.0, home.0)) + ";\n");
        }
        text
    }

    /// The number of a vector in the journal.
    fn index(&self, home: Var) -> usize {
        self.written.iter().position(|&vector| vector == home).unwrap_or_default()
    }

    /// A number as a `Whole`, by this conversion if it needs one.
    fn whole(&self, var: Var, conversion: &str) -> String {
        let name = format!("q{}", var.0);
        if self.plan.wholes.contains(&var) { name } else { or_leave(&format!("{name}.{conversion}()")) }
    }

    fn home(&self, vector: Var) -> Var {
        self.plan.usage.home(vector).unwrap_or(vector)
    }

    /// The cells of a vector, to read.
    fn cells(&self, vector: Var) -> String {
        let home = self.home(vector);
        format!("c{}{}", home.0, if self.written.contains(&home) { ".read()" } else { "" })
    }

    /// Where the cell lies that one or two subscripts select.
    fn offset(&self, vector: Var, subscripts: &[Var]) -> String {
        let positions = commas(subscripts.iter().map(|&var| self.whole(var, "position")));
        match subscripts.len() {
            1 => format!("r::quick::Whole::offset({positions})"),
            _ => or_leave(&format!("{}.offset({positions})", self.cells(vector))),
        }
    }
}
