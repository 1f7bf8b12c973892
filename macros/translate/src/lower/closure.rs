//! Binding a function's free variables. That happens where the function is used, since R reads them at the call, and
//! without `<<-` they cannot change during it.

use super::callee::Callee;
use super::frame::{Facts, Free, Value};
use super::lowerer::Lowerer;
use crate::ssa::{FunctionId, Operation, Rule, Slot, Var, Wiring};
use std::collections::HashMap;

impl<'a> Lowerer<'a> {
    /// A value as a variable, for code that goes on to use it.
    pub(super) fn materialise(&mut self, value: Value) -> Var {
        match value {
            Value::Var(var) => var,
            Value::Function(function) => self.close(function, true),
        }
    }

    /// A value as a variable, which may well be dead.
    pub(super) fn materialise_unused(&mut self, value: Value) -> Var {
        match value {
            Value::Var(var) => var,
            Value::Function(function) => self.close(function, false),
        }
    }

    fn close(&mut self, root: FunctionId, used: bool) -> Var {
        if self.is_dead() {
            return self.fixed.never;
        }
        let mut wiring: Wiring = vec![(root, Vec::new())];
        let mut nodes = HashMap::from([(root, 0)]);
        let mut data: Vec<Var> = Vec::new();
        let mut facts = Facts::default();
        let mut next = 0;
        while let Some(&(function, _)) = wiring.get(next) {
            let definition = self.definitions.get_mut(&function).expect("a function value comes from a literal");
            definition.used |= used;
            for free in definition.free.clone() {
                if self.scopes[self.frame.scope].locals.contains_key(free.name) {
                    facts.hold(free.name, self.frame.clock);
                }
                let slot = match self.captured(free, function) {
                    Value::Function(other) => Slot::Function(*nodes.entry(other).or_insert_with(|| {
                        wiring.push((other, Vec::new()));
                        wiring.len() - 1
                    })),
                    Value::Var(var) => Slot::Data(data.iter().position(|&held| held == var).unwrap_or_else(|| {
                        data.push(var);
                        data.len() - 1
                    })),
                };
                wiring[next].1.push(slot);
            }
            next += 1;
        }
        for &var in &data {
            self.demand(var);
            self.facts(var).holds.into_iter().for_each(|(name, time)| facts.hold(name, time));
        }
        let out = self.closure_type(&wiring, &data);
        self.out.program[out].name = self.definitions[&root].name.map(str::to_owned);
        let wirings = &mut self.out.program.wirings;
        let wiring = *self.wirings.entry(wiring).or_insert_with_key(|wiring| {
            wirings.push(wiring.clone());
            wirings.len() - 1
        });
        let out = self.define(out, self.view_of(&data), Operation::Close { wiring, data });
        self.learn(out, facts)
    }

    /// What a free variable of `function` stands for now.
    fn captured(&mut self, free: Free<'a>, function: FunctionId) -> Value {
        let Free { name, called, read_at, .. } = free;
        let place = read_at.unwrap_or_default();
        if called {
            return match self.callee(name, place) {
                _ if name == "Recall" => Value::Function(function),
                Callee::Function(function) => Value::Function(function),
                Callee::Base(function) => Value::Var(self.builtin(function)),
                Callee::Variable { var, .. } => Value::Var(var),
                Callee::Form(_) | Callee::Unknown => Value::Var(self.undefined()),
            };
        }
        self.prepare_default(name, place);

        match self.binding(name) {
            Some(Value::Var(var)) => Value::Var(self.fresh(self.sharpened(var), name, place)),
            Some(function) => function,

            None => Value::Var(self.outer(name, read_at).unwrap_or_else(|| self.undefined())),
        }
    }

    /// Closes each function after those that it calls. A call back into one that is still open is unmodelled.
    fn closure_type(&mut self, wiring: &Wiring, data: &[Var]) -> Var {
        let mut types: Vec<Option<Var>> = vec![None; wiring.len()];
        let mut seen = vec![false; wiring.len()];
        let mut open = vec![(0, 0)];
        seen[0] = true;
        while let Some((node, slot)) = open.pop() {
            let (function, slots) = &wiring[node];
            if let Some(next) = slots.get(slot) {
                open.push((node, slot + 1));
                if let Slot::Function(other) = *next
                    && !std::mem::replace(&mut seen[other], true)
                {
                    open.push((other, 0));
                }
                continue;
            }
            let type_of = |slot: &Slot| match *slot {
                Slot::Data(index) => data[index],
                Slot::Function(other) => types[other].unwrap_or(self.fixed.unmodelled),
            };
            let key = (*function, slots.iter().map(type_of).collect::<Vec<_>>());
            // The root needs a variable of its own, for its value.
            types[node] = self.frame.closed.get(&key).copied().filter(|_| node != 0).or_else(|| {
                let captured = self.pack(&key.1);
                let closed = self.infer_anywhere(Rule::Close(*function), &[captured]);
                Some(if node == 0 { closed } else { *self.frame.closed.entry(key).or_insert(closed) })
            });
        }
        types[0].unwrap_or(self.fixed.unmodelled)
    }
}
