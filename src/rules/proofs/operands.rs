//! Obligations that many functions share, since they ask the same of every operand.

use crate::rules::prelude::*;

type_fn! {
    /// Whether `holds` of every value among the operands.
    fn AllOperands(operands, holds) { !AnyOperand(operands, |x| if x is Ty { !holds(x) } else { False }) }

    /// Whether it is known not to be a function or an object.
    fn HoldsCells(x) { HoldsNumbers(x) || ModeOf(x) is Character | Null }

    /// Whether every operand holds numbers.
    fn AreNumbers(operands) { AllOperands(operands, |x| HoldsNumbers(x)) }

    /// Whether every operand holds cells.
    fn AreCells(operands) { AllOperands(operands, |x| HoldsCells(x)) }

    /// Whether every mode and extent is known, and so all that a rule can ask of shapes.
    fn AreExact(operands) { AllOperands(operands, |x| !IsOpen(ModeOf(x)) && IsExact(LengthOf(x)) && IsSized(x.shape)) }

    /// Whether it is one number.
    fn IsOneNumber(x) { HoldsNumbers(x) && LengthOf(x) is 1 }

    /// Whether it is left out, or is one number of 0 or more.
    fn IsCount(x) {
        match x { Missing => True, Ty(_, _, Fraction(numerator)) => numerator >= 0, _ => IsOneNumber(x) && IsAtLeast(x, 0) }
    }

    /// For a function that takes any value.
    rule Always() { True }

    /// For a function that tells an integer from a double, which a signature's `double` does not.
    rule NotForAllModes() { False }

    /// For a function that takes any vector.
    rule OnAnyCells() { AreCells(operands) }

    /// For a function that takes numbers of any shape.
    rule OnAnyNumbers() { AreNumbers(operands) }

    /// For a function that takes logicals of any shape.
    rule OnLogicals() { AllOperands(operands, |x| ModeOf(x) is Logical) }

    /// For a function with no obligation of its own, whose rule reads only modes and shapes.
    rule OnExactShapes() { AreExact(operands) }

    /// The same, if its rule also reads contents.
    rule OnExactValues() { AreExact(operands) && AllOperands(operands, |x| !HoldsNumbers(x) || !(NumbersOf(x) is Unknown)) }

    /// For a condition, or one side of `&&`.
    rule OnOneNumber(x) { IsOneNumber(x) }

    /// For the selector of `switch`.
    rule OnOneCell(x) { HoldsCells(x) && LengthOf(x) is 1 }
}
