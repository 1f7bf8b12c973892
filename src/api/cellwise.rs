//! What each operator does to one cell, for fused chains. A logical result is 0, 1 or `NA`.

use super::op;
use crate::kernels::elementwise::arithmetic::{int_divide_cell, modulo_cell, power_cell};
use crate::storage::NA_DOUBLE;
use crate::values::Kind;
use crate::values::fused::{Cellwise, Unary};

#[inline]
fn counted(left: Kind, right: Kind) -> Kind {
    if left == Kind::Double || right == Kind::Double { Kind::Double } else { Kind::Integer }
}

#[inline]
fn truth(holds: bool, a: f64, b: f64) -> f64 {
    if a.is_nan() || b.is_nan() { NA_DOUBLE } else { f64::from(u8::from(holds)) }
}

#[inline]
fn is_true(cell: f64) -> bool {
    cell != 0.0 && !cell.is_nan()
}

macro_rules! cellwise {
    ($($op:ident $(, overflows $overflows:literal)?: $kind:expr, |$a:ident, $b:ident| $cell:expr;)*) => {$(
        impl Cellwise for op::$op {
            $(const OVERFLOWS: bool = $overflows;)?

            #[inline]
            fn kind(left: Kind, right: Kind) -> Kind {
                $kind(left, right)
            }

            #[inline]
            fn cell($a: f64, $b: f64) -> f64 {
                $cell
            }
        }
    )*};
}

#[inline]
fn double(_: Kind, _: Kind) -> Kind {
    Kind::Double
}

#[inline]
fn logical(_: Kind, _: Kind) -> Kind {
    Kind::Logical
}

cellwise! {
    Add, overflows true: counted, |a, b| a + b;
    Subtract, overflows true: counted, |a, b| a - b;
    Multiply, overflows true: counted, |a, b| a * b;
    Divide: double, |a, b| a / b;
    Power: double, |a, b| power_cell(a, b);
    Modulo: counted, |a, b| modulo_cell(a, b);
    IntDivide: counted, |a, b| int_divide_cell(a, b);
    Eq: logical, |a, b| truth(a == b, a, b);
    Ne: logical, |a, b| truth(a != b, a, b);
    Lt: logical, |a, b| truth(a < b, a, b);
    Le: logical, |a, b| truth(a <= b, a, b);
    Gt: logical, |a, b| truth(a > b, a, b);
    Ge: logical, |a, b| truth(a >= b, a, b);
    And: logical, |a, b| if a == 0.0 || b == 0.0 { 0.0 } else { truth(true, a, b) };
    Or: logical, |a, b| if is_true(a) || is_true(b) { 1.0 } else { truth(false, a, b) };
}

macro_rules! unary {
    ($($op:ident $(, partial $partial:literal)?: $kind:expr, |$x:ident| $cell:expr;)*) => {$(
        impl Unary for op::$op {
            $(const PARTIAL: bool = $partial;)?

            #[inline]
            fn kind(operand: Kind) -> Kind {
                $kind(operand, operand)
            }

            #[inline]
            fn cell($x: f64) -> f64 {
                $cell
            }
        }
    )*};
}

unary! {
    Subtract: counted, |x| -x;
    Not: logical, |x| truth(x == 0.0, x, x);
    Abs: counted, |x| x.abs();
    Sqrt, partial true: double, |x| x.sqrt();
    Exp: double, |x| x.exp();
}
