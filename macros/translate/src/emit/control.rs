//! The values program: blocks, branches and jumps.

use super::code::Code;
use super::emitter::Emitter;
use super::names::{self, commas, optional_string, site, string, tuple};
use crate::ssa::{Block, Guard, Label, Statement, Storage, Test, Transfer, Var};

impl Code<'_> {
    /// The value that a jump to `label` carries.
    fn carried(&mut self, Transfer { target, source }: Transfer, label: Label) -> String {
        let program = self.program;
        let witness = self.witness(target);
        let Some(source) = source else { return format!("r::undefined(|| {witness}.copy(r::View::NULL))") };
        let root = program.root(source.var);
        let depth = self.joins.iter().position(|&join| join == label).unwrap_or_default();
        match (&program[target].storage, &program[root].storage) {
            (Storage::Optional, Storage::Optional) if source.last => {
                format!("{}.map(|value| {witness}.cast(value))", self.name(root))
            }
            (Storage::Optional, Storage::Optional) => {
                format!("{}.as_ref().map(|value| {witness}.{}(value.view()))", self.name(root), self.method("copy"))
            }
            (Storage::Optional, _) => format!("Some({})", self.owned(source, target)),
            (Storage::Borrowed(_), Storage::Static) => self.view(root),
            (Storage::Borrowed(_), Storage::Borrowed(lenders))
                if lenders.is_empty() && self.view_depths.get(&root).is_none_or(|&made| made <= depth) =>
            {
                self.view(root)
            }
            (Storage::Borrowed(_), _) => {
                self.used_holders.insert(target);
                format!("{}.insert({}).view()", names::holder(program, target), self.owned(source, target))
            }
            _ => self.owned(source, target),
        }
    }

    fn all_carried(&mut self, transfers: &[Transfer], label: Label) -> String {
        tuple(transfers.iter().map(|&transfer| self.carried(transfer, label)).collect())
    }

    fn jump(&mut self, label: Label, transfers: &[Transfer], tail: Option<Label>) -> String {
        if tail == Some(label) {
            return if transfers.is_empty() { String::new() } else { self.all_carried(transfers, label) };
        }
        self.used_labels.insert(label);
        if !self.loops.contains(&label) {
            let values = if transfers.is_empty() { String::new() } else { self.all_carried(transfers, label) };
            return format!("break 'l{label} {values};");
        }
        let changes = |transfer: &&Transfer| {
            transfer.source.is_none_or(|source| self.program.root(source.var) != transfer.target)
        };
        let changed: Vec<Transfer> = transfers.iter().filter(changes).copied().collect();
        if changed.is_empty() {
            return format!("continue 'l{label};");
        }
        let targets = tuple(changed.iter().map(|transfer| self.name(transfer.target)).collect());
        format!("{targets} = {};\ncontinue 'l{label};", self.all_carried(&changed, label))
    }

    fn label(&self, label: Label) -> String {
        if self.used_labels.contains(&label) { format!("'l{label}: ") } else { String::new() }
    }
}

impl Emitter<'_> {
    pub(super) fn values(&self, block: &Block, code: &mut Code<'_>) -> String {
        let mut text = String::new();
        // Without types, all values are stored alike, and the library has the compact operations ready compiled.
        let typed = code.typed;
        code.typed &= self.is_macro() || self.has_hot_loop(block);
        code.is_compact = !self.is_macro();
        self.block(block, None, code, &mut text);
        code.typed = typed;
        text
    }

    /// A block. If it ends by jumping to `tail`, it yields the values instead.
    fn block(&self, block: &Block, tail: Option<Label>, code: &mut Code<'_>, out: &mut String) {
        for (index, statement) in block.iter().enumerate() {
            let tail = tail.filter(|_| index + 1 == block.len());
            match statement {
                Statement::Join { label, targets, body } => self.join(*label, targets, body, code, out),
                Statement::Branch { test, arms } => self.branch(test, arms, tail, code, out),
                Statement::Loop { label, first, body } => self.repeat(*label, first, body, code, out),
                Statement::Section { kept, body } => {
                    let kept = tuple(kept.iter().map(|&var| code.name(var)).collect());
                    *out += &format!("let {kept} = {{\n");
                    self.block(body, None, code, out);
                    *out += &format!("{kept}\n}};");
                }
                Statement::Defer { out: var, body, result } => {
                    let holder = names::holder(self.program, *var);
                    *out += &format!("let {holder} = r::attempt(|| {{\n");
                    self.block(body, None, code, out);
                    *out += &format!("Ok({})\n}});\n", code.owned(*result, result.var));
                    *out += &format!(
                        "let {} = {holder}.as_ref().map_or_else(r::failed, |value| value.view());",
                        code.declare(*var)
                    );
                }
                Statement::Jump { label, transfers } => *out += &code.jump(*label, transfers, tail),
                _ => *out += &self.simple(statement, code),
            }
            out.push('\n');
        }
    }

    fn repeat(&self, label: Label, first: &[Transfer], body: &Block, code: &mut Code<'_>, out: &mut String) {
        for &transfer in first {
            *out += &format!("let mut {} = {};\n", code.name(transfer.target), code.carried(transfer, label));
        }
        let was_compact = std::mem::replace(&mut code.is_compact, !self.inlines_loop(label, body));
        code.loops.push(label);
        let plan = self.plans.loops.get(&label);
        out.extend(plan.map(|_| format!("let tries{label} = r::quick::Tries::new();\n")));
        *out += &format!("'l{label}: loop {{\n");
        out.extend(plan.map(|plan| self.quick_rounds(label, plan, code)));
        self.block(body, None, code, out);
        *out += "}";
        code.loops.pop();
        code.is_compact = was_compact;
    }

    fn join(&self, label: Label, targets: &[Var], body: &Block, code: &mut Code<'_>, out: &mut String) {
        let pattern = tuple(targets.iter().map(|&target| code.declare(target)).collect());
        let mut inside = String::new();
        code.joins.push(label);
        self.block(body, Some(label), code, &mut inside);
        code.joins.pop();
        for &target in targets.iter().filter(|target| code.used_holders.contains(target)) {
            *out += &format!("let mut {} = None;\n", names::holder(self.program, target));
        }
        if !targets.is_empty() {
            *out += &format!("let {pattern} = ");
        }
        match code.label(label) {
            label if label.is_empty() && matches!(body[..], [Statement::Branch { .. }]) => {
                *out += &format!("{inside};")
            }
            label => *out += &format!("{label}{{\n{inside}}};"),
        }
    }

    fn branch(&self, test: &Test, arms: &[Block], tail: Option<Label>, code: &mut Code<'_>, out: &mut String) {
        let condition = match test {
            Test::Condition(var, at) => format!("r::condition({}, {})?", code.view(*var), site(*at)),
            Test::Any(var, truth) => format!("r::any_is({truth}, {})", code.view(*var)),
            Test::Absent(var) => format!("{}.is_missing()", code.view(*var)),
            Test::Advance(cursor) => format!("{}.advance()", code.name(*cursor)),
            Test::Select(var, alternatives, at) => {
                let each =
                    |(name, empty): &(Option<String>, bool)| format!("({}, {empty})", optional_string(name.as_deref()));
                *out += &format!(
                    "match r::select({}, &[{}], {})? {{\n",
                    code.view(*var),
                    commas(alternatives.iter().map(each)),
                    site(*at)
                );
                for (index, arm) in arms.iter().enumerate().filter(|(_, arm)| !arm.is_empty()) {
                    *out += &format!("{index} => {{\n");
                    self.block(arm, tail, code, out);
                    *out += "}\n";
                }
                *out += "_ => ::core::unreachable!(),\n}";
                return;
            }
        };
        let mut separator = format!("if {}{condition} {{\n", if arms[0].is_empty() { "!" } else { "" });
        for arm in arms.iter().filter(|arm| !arm.is_empty()) {
            *out += &std::mem::replace(&mut separator, "} else {\n".to_owned());
            self.block(arm, tail, code, out);
        }
        *out += "}";
    }

    /// A statement without blocks or jumps.
    fn simple(&self, statement: &Statement, code: &mut Code<'_>) -> String {
        match statement {
            Statement::Let { out, operation } => self.operation(*out, operation, code),
            Statement::Guard { guard, value, name, site: at } => {
                let (view, name, at) = (code.view(*value), string(name), site(*at));
                match guard {
                    Guard::Force => format!("r::force({view}, {name}, {at})?;"),
                    Guard::Found => format!("r::found({view}, {name}, {at})?;"),
                    Guard::Provided => format!("r::provided({view}, {name}, {at})?;"),
                    Guard::Callable => format!("r::callable({view}, {name}, {at})?;"),
                    Guard::Settle => format!("r::settle({view}, {at})?;"),
                    Guard::Fresh => format!("r::fresh({view}, {at})?;"),
                }
            }
            Statement::Return(value) if code.in_function => format!("return Ok({});", code.dynamic(*value)),
            Statement::Return(_) if !self.is_macro() => "Ok(())".to_owned(),
            Statement::Return(value) => {
                format!("r::done((outward, {}))", code.owned(*value, value.var))
            }
            Statement::Fail { message, site: at } => {
                format!("return Err(r::fault({}, {}));", string(message), site(*at))
            }
            Statement::Visible(visible) => format!("r::set_visible({visible});"),
            Statement::Called(function) => format!("r::called({});", code.view(*function)),
            Statement::Show { value, site: at } => format!("r::show({}, {})?;", code.view(*value), site(*at)),
            // A loop frees its values each round anyway, and moving them out to be freed is slow.
            Statement::Release(_) if !code.loops.is_empty() => String::new(),
            Statement::Release(vars) => {
                format!("r::release({});", tuple(vars.iter().map(|&var| code.name(var)).collect()))
            }
            _ => unreachable!("statements with blocks or jumps are emitted by `block`"),
        }
    }
}
