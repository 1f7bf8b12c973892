//! The top level of a program.

use super::code::Code;
use super::emitter::Emitter;
use super::names;
use super::steps::types_program;
use super::tokens::{Tokens, lex};
use crate::passes::slice;
use crate::ssa::Program;
use crate::translation::Target;
use proc_macro2::TokenStream;
use quote::quote;

impl Emitter<'_> {
    /// The expression that runs it. `promised` gives the witness of the type that Rust is promised.
    pub(super) fn main(&mut self, promised: Option<TokenStream>) -> TokenStream {
        let (program, body) = (self.program, &self.program.main);
        let mut code = Code::new(program, true);
        let start = if self.is_macro() { "Start<'_>" } else { "DeepStart<'_>" };
        let mut given = format!("let {} = r::ty::<r::{start}>();\n", code.witness(body.entry));
        for input in &program.inputs {
            let (holder, value) = (names::holder(program, input.var), names::value(program, input.var));
            given += &format!("let ({}, {value}) = ({holder}.ty(), {holder}.view());\n", code.witness(input.var));
        }
        let values = lex(&self.values(&body.block, &mut code));
        let result = code.witness(body.result);
        let exported: Vec<String> = code.exported(&body.steps).into_iter().map(names::witness).collect();
        let mut steps = Tokens::default();
        self.top_level_steps(&mut code, &mut steps);
        for &(number, var) in &program.revealed {
            steps.text(&format!("r::reveal::<{number}, _>({});", code.witness(var)));
        }
        // A variable must not reach Rust, even where nothing was promised.
        let has_variables = !program.size_names.is_empty() || !program.signed.is_empty();
        let edge = match promised {
            Some(promised) => Some(promised),
            None => (has_variables && self.is_macro()).then(|| lex("r::ty::<r::Missing>()")),
        };
        let (entry, result) = (lex(&code.witness(body.entry)), lex(&result));
        let (types, outward) = match edge {
            Some(edge) => {
                steps.stream(quote!(let _outward = r::ty::<r::Edge>().infer((#entry, #result, #edge));));
                (types_program(steps.finish(), [exported, vec!["_outward".to_owned()]].concat()), quote!(_outward))
            }
            None => (types_program(steps.finish(), exported), result.clone()),
        };
        let given = lex(&(code.constants() + &given));
        match self.target {
            Target::Check { .. } => quote!(#given #types ::std::process::ExitCode::SUCCESS),
            Target::Run => quote!(r::script(|| { #given #types #values })),
            // Until rustc knows the closure's result, it looks at every earlier `?` again for each statement.
            Target::Macro { .. } => quote!(r::attempt(|| {
                #given #types
                let outward = #outward;
                if false { return r::done((outward, #result.copy(r::View::NULL))); }
                #values
            })),
        }
    }

    /// A block, for dead code, that gives only the witness of the result. It reads the Rust variables of `whole`.
    pub(super) fn result_type(&mut self, whole: &Program) -> TokenStream {
        let (program, body) = (self.program, &self.program.main);
        let mut code = Code::new(program, true);
        let mut text = format!("let {} = r::ty::<r::Start<'_>>();\n", code.witness(body.entry));
        for input in &program.inputs {
            let same = whole.inputs.iter().find(|other| whole[other.var].name == program[input.var].name);
            let ty = same
                .map_or_else(|| "r::ty::<r::AnyValue>()".to_owned(), |same| names::holder(whole, same.var) + ".ty()");
            text += &format!("let {} = {ty};\n", code.witness(input.var));
        }
        let steps: Vec<_> = slice(&body.steps, vec![body.result]).collect();
        steps.iter().for_each(|step| text += &self.inferred_step(step, &mut code));
        text += &code.witness(body.result);
        let (items, block) = (self.body_items(&steps), lex(&(code.constants() + &text)));
        quote!({ #items #block })
    }
}
