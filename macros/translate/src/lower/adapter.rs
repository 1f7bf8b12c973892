//! Named extra arguments to the apply family. The type that Rust is promised knows no names, so in types alone
//! `apply(m, 1, max, na.rm = TRUE)` becomes `apply(m, 1, function(x) max(x, na.rm = TRUE))`.

use super::arguments::Evaluated;
use super::callee::Callee;
use super::lowerer::Lowerer;
use crate::base;
use crate::ssa::{Body, Function, Language, Rule, SiteId, Step, Storage, Type, Var};
use crate::tree_facts::matching::match_arguments;

impl Lowerer<'_> {
    /// The types to give `family` for its function and its `...`; `None` if the function's formals are not known.
    pub(super) fn adapter(
        &mut self,
        family: &base::Function,
        callee: Callee,
        function: Var,
        extras: &[Evaluated],
        site: SiteId,
    ) -> Option<(Var, Var)> {
        let formals: Vec<&str> = match callee {
            Callee::Base(base) if !base.applies() => base.formals.iter().map(|formal| formal.name).collect(),
            _ => self.formal_names(self.scope_of(callee)?),
        };
        let (runs_over, own) = (family.gives.is_none(), family.gives.unwrap_or(0));
        let names: Vec<Option<&str>> =
            (0..own).map(|_| None).chain(extras.iter().map(|extra| extra.item.name.as_deref())).collect();
        let matched = match match_arguments(&formals, &names) {
            Ok(matched) if extras.iter().all(|extra| !extra.item.spread) => matched,
            _ => return None,
        };

        let program = &mut self.out.program;
        let mut fresh = || program.variable(Type::Computed, Storage::Nowhere);
        let (entry, held) = (fresh(), fresh());
        let arguments: Vec<Var> = names.iter().map(|_| fresh()).collect();
        let mut steps = Vec::new();
        let mut operands = Vec::new();
        for (index, &formal) in formals.iter().enumerate() {
            let given: Vec<usize> = (0..names.len()).filter(|&at| matched[at] == index).collect();
            let types: Vec<Var> = given.iter().map(|&at| arguments[at]).collect();
            match (callee, formal) {
                (Callee::Base(base), _) if !base.formals[index].supported && given.is_empty() => {}
                (Callee::Base(base), _) if !base.formals[index].supported => return None,
                (Callee::Base(base), _) if !base.formals[index].optional && given.is_empty() => return None,
                (Callee::Base(base), "...") if base.named && given.iter().any(|&at| names[at].is_some()) => {
                    return None;
                }
                (Callee::Base(_), "...") => operands.push(program.pack(&mut steps, entry, &types)),
                (_, "...") if given.iter().any(|&at| names[at].is_some()) => operands.push(self.fixed.unmodelled),
                (_, "...") => operands.push(program.pack(&mut steps, entry, &types)),
                _ => operands.push(types.first().copied().unwrap_or(self.fixed.missing)),
            }
        }
        let (rule, operands) = match callee {
            Callee::Base(base) => (Rule::Base(base), operands),
            _ => (Language::CallMatched.into(), vec![held, program.pack(&mut steps, entry, &operands)]),
        };
        let result = program.variable(Type::Computed, Storage::Nowhere);
        steps.push(Step::new(result, rule, [vec![entry], operands].concat(), Some(site)));

        let (parameters, captured) = arguments.split_at(if runs_over { arguments.len() } else { own });
        program.functions.push(Function {
            name: format!("{}_function", family.name),
            parameters: parameters.iter().map(|&var| (String::new(), var)).collect(),
            captures: [&[held], captured].concat(),
            body: Body { entry, steps, result, ..Body::default() },
            ..Function::default()
        });
        let id = program.functions.len() - 1;
        let (captured, passed) = extras.split_at(if runs_over { 0 } else { extras.len() });
        let captured: Vec<Var> = std::iter::once(function).chain(captured.iter().map(|extra| extra.ty)).collect();
        let captured = self.pack(&captured);
        Some((self.infer_anywhere(Rule::Close(id), &[captured]), self.dots_type(passed)))
    }
}
