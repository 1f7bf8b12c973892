//! The values program: how each value is computed, viewed and taken.

use super::code::Code;
use super::emitter::Emitter;
use super::names::{self, commas, optional_string, site, string};
use super::types;
use crate::passes::quick::quick_form;
use crate::ssa::{Chain, Item, Operand, Operation, Storage, Type, Use, Var};

impl Code<'_> {
    /// Borrows a value.
    pub(super) fn view(&self, var: Var) -> String {
        let root = self.program.root(var);
        let variable = &self.program[root];
        match (&variable.storage, &variable.ty) {
            (Storage::Owned, _) if self.is_compact => format!("r::view(&{})", self.name(root)),
            (Storage::Optional, _) if self.is_compact => {
                format!("{}.as_ref().map_or(r::View::MISSING, r::view)", self.name(root))
            }
            (Storage::Owned | Storage::Held, _) => format!("{}.view()", self.name(root)),
            (Storage::Optional, _) => {
                format!("{}.as_ref().map_or(r::View::MISSING, |value| value.view())", self.name(root))
            }
            (Storage::Borrowed(_), _) => self.name(root),
            (_, Type::Literal(constant)) => types::literal(constant),
            (_, Type::Builtin(function)) => format!("r::builtin::<{}>()", types::operation(function)),
            _ => "r::View::MISSING".to_owned(),
        }
    }

    /// Moves a value, if this is its last use. Its guard has passed.
    fn moved(&self, used: Use) -> Option<String> {
        let root = self.program.root(used.var);
        let unwrap = if self.program[root].storage == Storage::Optional { ".unwrap()" } else { "" };
        used.last.then(|| self.name(root) + unwrap)
    }

    /// Moves or copies a value, stored as the type of `like` says.
    pub(super) fn owned(&mut self, used: Use, like: Var) -> String {
        match self.moved(used) {
            Some(value) if self.program.root(used.var) == like => value,
            Some(value) if !self.typed && self.witness(self.program.root(used.var)) == self.witness(like) => value,
            Some(value) => format!("{}.cast({value})", self.witness(like)),
            None => format!("{}.{}({})", self.witness(like), self.method("copy"), self.view(used.var)),
        }
    }

    /// Moves or copies a value, without its type.
    pub(super) fn dynamic(&self, used: Use) -> String {
        self.moved(used).map_or_else(|| self.view(used.var) + ".to_dynamic()", |value| value + ".into_dynamic()")
    }

    /// A slice of arguments.
    fn arguments(&self, items: &[Item]) -> String {
        if items.iter().any(|item| item.spread) {
            let runs = items.chunk_by(|one, other| !one.spread && !other.spread);
            return format!("&r::spliced(&[{}])", commas(runs.map(|run| self.list(run))));
        }
        let argument = |item: &Item| match (item.name.as_deref(), item.label.as_deref(), self.view(item.value)) {
            (None, None, view) => format!("r::Argument::positional({view})"),
            (name, label, view) => {
                format!(
                    "r::Argument {{ name: {}, label: {}, value: {view} }}",
                    optional_string(name),
                    optional_string(label)
                )
            }
        };
        format!("&[{}]", commas(items.iter().map(argument)))
    }

    /// A view of a list of arguments.
    fn list(&self, items: &[Item]) -> String {
        match items {
            [Item { value, spread: true, .. }] => self.view(*value),
            _ => format!("r::list({})", self.arguments(items)),
        }
    }

    fn operands(&self, operands: &[Operand]) -> String {
        let view = |operand: &Operand| match operand {
            Operand::One(var) => self.view(*var),
            Operand::Dots(items) => self.list(items),
        };
        format!("&[{}]", commas(operands.iter().map(view)))
    }

    fn chain(&mut self, chain: &Chain) -> String {
        match chain {
            Chain::Leaf(var) => format!("{}.leaf({})", self.witness(*var), self.view(*var)),
            Chain::Node { function, operands, site: at } => {
                let (kind, holes) = if operands.len() == 1 { ("unary", "_") } else { ("binary", "_, _") };
                let operands = commas(operands.iter().map(|operand| self.chain(operand)));
                format!("r::{kind}::<{}, {holes}>({operands}, {})", types::operation(function), site(*at))
            }
        }
    }

    /// A chain as data, with each operator after its operands.
    fn links(&self, chain: &Chain) -> String {
        match chain {
            Chain::Leaf(var) => format!("r::Link::Leaf({})", self.view(*var)),
            Chain::Node { function, operands, site: at } => {
                let (kind, none) = if operands.len() == 1 { ("Unary", "no_unary") } else { ("Binary", "no_binary") };
                let quick = quick_form(function, operands.len()).map(|name| format!("quick::Real::{name}"));
                format!(
                    "{}, r::Link::{kind}(r::kernel::<{}>, r::{}, {})",
                    commas(operands.iter().map(|operand| self.links(operand))),
                    types::operation(function),
                    quick.as_deref().unwrap_or(none),
                    site(*at)
                )
            }
        }
    }
}

impl Emitter<'_> {
    /// The statement that gives `out` its value.
    pub(super) fn operation(&self, out: Var, operation: &Operation, code: &mut Code<'_>) -> String {
        let (name, holder) = (code.declare(out), names::holder(self.program, out));
        let witness = if self.program[out].storage == Storage::Owned { code.witness(out) } else { String::new() };
        let value = match operation {
            Operation::Base { function, operands, site: at } => {
                let (operation, operands) = (types::operation(function), code.operands(operands));
                let run = format!("{witness}.run::<{operation}>({operands}, {})?", site(*at));
                // The operands are written twice, since those that a kernel gets must be in memory.
                match function.shortcut {
                    true if code.is_compact => {
                        format!("{witness}.compact_run::<{operation}>({operands}, {})?", site(*at))
                    }
                    true => format!(
                        "match {witness}.shortcut::<{operation}>({operands}) {{ Some(v) => v, _ => {run}.reloaded() }}"
                    ),
                    false => run,
                }
            }
            Operation::Assign { object, subscripts, value, element, site: at } => {
                let object = code.moved(*object).unwrap_or_else(|| code.owned(*object, object.var));
                let operands = format!("{}, {}", code.arguments(subscripts), code.view(*value));
                match code.is_compact {
                    true => format!("{witness}.compact_assign({object}, {operands}, {element}, {})?", site(*at)),
                    // One number is written in place. Outside the `Result`, the move costs a third of the time.
                    false => format!(
                        "{{ let mut object = {object}; if object.set_cell({operands}) {{ {witness}.cast(object) }} \
                         else {{ {witness}.assign(object, {operands}, {element}, {})?.reloaded() }} }}",
                        site(*at)
                    ),
                }
            }
            Operation::Chain(chain) if code.is_compact => {
                format!("{witness}.compact_chain(&[{}])?", code.links(chain))
            }
            Operation::Chain(chain) => format!("{witness}.fuse({})?.value", code.chain(chain)),
            Operation::Call { callee, arguments, site: at } => {
                format!("{witness}.call({}, {}, {})?", code.view(*callee), code.arguments(arguments), site(*at))
            }
            Operation::CallMatched { callee, operands, site: at } => {
                format!("{witness}.call_matched({}, {}, {})?", code.view(*callee), code.operands(operands), site(*at))
            }
            Operation::Operand(var, at) => {
                let copy = code.method("copy");
                format!("{witness}.{copy}(r::logicals(&[r::operand({}, {})?]))", code.view(*var), site(*at))
            }
            Operation::IsMissing(var) => format!("{witness}.copy(r::missing({}))", code.view(*var)),
            Operation::Item(cursor) => format!("{witness}.{}(&{})", code.method("item"), code.name(*cursor)),
            Operation::Pick(variable, fallback) => {
                format!("r::pick({}, {})", code.view(*variable), code.view(*fallback))
            }
            Operation::List(items) => format!("{}.to_dynamic()", code.list(items)),
            Operation::Text => match &self.program[out].ty {
                Type::Literal(constant) => types::literal(constant),
                _ => unreachable!("only a literal has text"),
            },
            Operation::Cursor { constructor, operands, site: at } => {
                let operands = commas(operands.iter().map(|&var| code.view(var)));
                return format!("let mut {name} = r::Cursor::{constructor}({operands}, {})?;", site(*at));
            }
            Operation::Pass { value, name: formal } => {
                let view = code.view(*value);
                return format!(
                    "let {holder} = r::absence({view}, {});\nlet {name} = {holder}.as_ref().map_or({view}, r::failed);",
                    string(formal)
                );
            }
            Operation::Close { wiring, data } => {
                let node = self.names.node(self.program, *wiring, 0);
                if !data.is_empty() {
                    let data = commas(data.iter().map(|&var| format!("r::Argument::positional({})", code.view(var))));
                    return format!("let {holder} = [{data}];\nlet {name} = r::closure(&{node}, &{holder});");
                }
                format!("r::closure(&{node}, &[])")
            }
        };
        format!("let {name} = {value};")
    }
}
