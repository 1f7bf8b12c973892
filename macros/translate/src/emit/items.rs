//! The items that the top level uses: functions, their wiring, and the places that errors name.

use super::code::Code;
use super::emitter::Emitter;
use super::names::{self, commas, string};
use super::steps::types_program;
use super::tokens::{Tokens, lex};
use crate::passes::slice;
use crate::ssa::{Function, FunctionId, Rule, Slot, Step, Var};
use crate::syntax::Place;
use crate::translation::Target;
use proc_macro2::TokenStream;

/// The most characters of an expression that a run-time error quotes.
const MAX_QUOTED: usize = 100;

impl Emitter<'_> {
    pub(super) fn items(&mut self) -> TokenStream {
        let program = self.program;
        let runs = !matches!(self.target, Target::Check { .. });
        let mut out = Tokens::default();
        out.text("use ::rshape::__private as r;");
        out.text(&self.glossary.1);
        for (id, function) in program.functions.iter().enumerate() {
            out.text(&self.body_impl(id, function));
            if let Some(place) = function.place.filter(|_| runs) {
                out.text(&self.run_function(id, function, place));
            }
        }
        if runs {
            self.plans.functions.iter().for_each(|(&id, plan)| out.text(&self.quick_function(id, plan)));
            self.wirings(&mut out);
            self.sites(&mut out);
        }
        self.blame_items(&mut out);
        out.finish()
    }

    /// The items for just those functions whose types `steps` make.
    pub(super) fn body_items(&mut self, steps: &[&Step]) -> TokenStream {
        let program = self.program;
        let closed = |step: &Step| if let Rule::Close(function) = step.rule { Some(function) } else { None };
        let (mut open, mut done, mut out): (Vec<_>, Vec<_>, _) =
            (steps.iter().copied().filter_map(closed).collect(), Vec::new(), Tokens::default());
        while let Some(id) = open.pop() {
            if !done.contains(&id) {
                done.push(id);
                out.text(&self.body_impl(id, &program.functions[id]));
                open.extend(program.functions[id].body.steps.iter().filter_map(closed));
            }
        }
        self.blame_items(&mut out);
        out.finish()
    }

    /// The items that rustc's notes point at.
    fn blame_items(&self, out: &mut Tokens) {
        for line in &self.lines {
            out.text(&format!("struct R_line_{line} {{}}"));
        }
        for (owner, site) in self.blamed.iter().filter(|_| self.is_macro()) {
            let blame =
                format!("impl<V, C> r::the_operation_at_fault<{site}, V, C> for {owner} where V: r::Shl<C> {{}}");
            out.spanned(&blame, self.own_span(*site));
        }
    }

    /// The one Rust function that runs an R function, whatever its arguments are.
    fn run_function(&self, id: FunctionId, function: &Function, place: Place) -> String {
        let (program, name) = (self.program, self.names.function(id));
        // Types pay for themselves only in loops that are inlined, where they choose the storage.
        let typed = self.has_hot_loop(&function.body.block);
        let mut code = Code::new(program, typed);
        code.in_function = true;
        let parameters =
            function.parameters.iter().enumerate().map(|(index, (_, var))| (*var, format!("arguments[{index}]")));
        let captures =
            function.captures.iter().enumerate().map(|(index, var)| (*var, format!("closure.free({index})")));
        let given: Vec<(Var, String)> = parameters.chain(captures).collect();
        let mut body = if self.plans.recursive.contains(&id) { self.quick_call(id) } else { String::new() };
        body.extend(given.iter().map(|(var, from)| format!("let {} = {from};\n", names::value(program, *var))));
        let values = self.values(&function.body.block, &mut code);
        if typed {
            let exported = code.exported(&function.body.steps);
            body += &format!("let {} = r::ty::<r::Start<'_>>();\n", code.witness(function.body.entry));
            for (var, _) in &given {
                body += &format!("let {} = r::ty::<r::Unmodelled>();\n", code.witness(*var));
            }
            let steps = slice(&function.body.steps, exported.clone());
            let steps: String = steps.map(|step| self.inferred_step(step, &mut code)).collect();
            body += &types_program(lex(&steps), exported.into_iter().map(names::witness).collect()).to_string();
        }
        body += &values;
        format!(
            "fn {name}_run(closure: r::Closure<'_>, arguments: &[r::View<'_>]) -> r::Result<r::Dynamic> {{\n{}{body}}}
            static {name}_CODE: r::Code = r::Code {{ source: {}, formals: &[{}], run: {name}_run }};",
            code.constants(),
            string(self.text(place)),
            commas(function.parameters.iter().map(|(name, _)| string(name))),
        )
    }

    fn wirings(&self, out: &mut Tokens) {
        for (wiring, nodes) in self.program.wirings.iter().enumerate() {
            for (node, (function, slots)) in nodes.iter().enumerate() {
                let slot = |slot: &Slot| match *slot {
                    Slot::Data(index) => format!("r::Slot::Data({index})"),
                    Slot::Function(other) => {
                        format!("r::Slot::Function(&{})", self.names.node(self.program, wiring, other))
                    }
                };
                out.text(&format!(
                    "static {}: r::Node = r::Node {{ code: &{}_CODE, slots: &[{}] }};",
                    self.names.node(self.program, wiring, node),
                    self.names.function(*function),
                    commas(slots.iter().map(slot)),
                ));
            }
        }
    }

    fn sites(&self, out: &mut Tokens) {
        let site = |site: &crate::Site| {
            let text = self.text(site.place);
            let cut = text.char_indices().enumerate().find(|&(count, (_, c))| count == MAX_QUOTED || c == '\n');
            let text = cut.map_or_else(|| text.to_owned(), |(_, (at, _))| format!("{} ...", text[..at].trim_end()));
            let crate::Location { file, line, column } = self.host.location(site.place);
            format!("r::Site {{ text: {}, file: {}, line: {line}, column: {column} }}", string(&text), string(&file))
        };
        let sites = &self.program.sites;
        out.text(&format!("static SITES: [r::Site; {}] = [{}];", sites.len(), commas(sites.iter().map(site))));
    }

    fn text(&self, place: Place) -> &str {
        self.source.get(place.start..place.end).unwrap_or_default()
    }
}
