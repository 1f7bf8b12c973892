//! Constants, signed constants, and `c()` of constants of one mode.

use super::lowerer::Lowerer;
use crate::ssa::{Constant, Operation, Storage, Type, Var};
use crate::syntax::{Argument, Expr, ExprKind, Literal};
use crate::tree_facts::walk;

const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];

/// The constants that base R defines as variables.
pub(super) fn base_constant(name: &str) -> Option<Constant> {
    let texts = |cells: &mut dyn Iterator<Item = String>| Constant::Character(cells.map(Some).collect());
    Some(match name {
        "T" | "F" => Constant::Logical(vec![Some(name == "T")]),
        "pi" => Constant::Double(vec![Some(std::f64::consts::PI)]),
        "LETTERS" => texts(&mut ('A'..='Z').map(String::from)),
        "letters" => texts(&mut ('a'..='z').map(String::from)),
        "month.name" => texts(&mut MONTHS.into_iter().map(String::from)),
        "month.abb" => texts(&mut MONTHS.into_iter().map(|month| month[..3].to_owned())),
        _ => return None,
    })
}

impl<'a> Lowerer<'a> {
    /// The variable for `expr`, if it is a constant.
    pub(super) fn literal(&mut self, expr: &'a Expr) -> Option<Var> {
        self.fold(expr).map(|constant| self.constant(constant))
    }

    pub(super) fn constant(&mut self, constant: Constant) -> Var {
        let is_text = matches!(constant, Constant::Character(_));
        let var = self.out.program.variable(Type::Literal(constant), Storage::Static);
        if is_text {
            self.define(var, Storage::Held, Operation::Text);
        }
        self.data(var)
    }

    pub(super) fn truth(&mut self, value: Option<bool>) -> Var {
        self.constant(Constant::Logical(vec![value]))
    }

    /// The string in `var`, if it is a literal with one.
    pub(super) fn known_string(&self, var: Var) -> Option<&str> {
        match &self.out.program[var].ty {
            Type::Literal(Constant::Character(cells)) if cells.len() == 1 => cells[0].as_deref(),
            _ => None,
        }
    }

    /// The cells of `expr`, if it is a constant.
    pub(super) fn fold(&self, expr: &'a Expr) -> Option<Constant> {
        let Some(("c", arguments @ [_, ..])) = walk::call(expr) else { return self.fold_scalar(expr) };
        let cell =
            |argument: &'a Argument| self.fold_scalar(argument.value.as_ref().filter(|_| argument.name.is_none())?);
        let mut all = cell(&arguments[0])?;
        for argument in &arguments[1..] {
            match (&mut all, cell(argument)?) {
                (Constant::Logical(cells), Constant::Logical(more)) => cells.extend(more),
                (Constant::Integer(cells), Constant::Integer(more)) => cells.extend(more),
                (Constant::Double(cells), Constant::Double(more)) => cells.extend(more),
                (Constant::Character(cells), Constant::Character(more)) => cells.extend(more),
                _ => return None,
            }
        }
        self.plain_base("c").map(|_| all)
    }

    fn fold_scalar(&self, expr: &'a Expr) -> Option<Constant> {
        let (negative, unsigned) = match walk::call(expr) {
            Some(("-", [Argument { value: Some(inner), .. }])) if !self.effects.is_volatile("-") => (true, inner),
            _ => (false, expr),
        };
        let ExprKind::Literal(literal) = &unsigned.kind else { return None };
        Some(match literal {
            Literal::Integer(cell) => Constant::Integer(vec![cell.map(|x| if negative { -x } else { x })]),
            Literal::Double(cell) => Constant::Double(vec![cell.map(|x| if negative { -x } else { x })]),
            Literal::Null if !negative => Constant::Null,
            Literal::Logical(cell) if !negative => Constant::Logical(vec![*cell]),
            Literal::Character(cell) if !negative => Constant::Character(vec![cell.clone()]),
            _ => return None,
        })
    }
}
