//! Obligations of the functions that make, cut and summarise vectors.

use crate::rules::prelude::*;

type_fn! {
    /// For `:`.
    rule OnEnds(from, to) { IsOneNumber(from) && IsOneNumber(to) }

    /// For `numeric`, `seq_len` and their kin.
    rule OnCount(count) { IsCount(count) }

    /// For `runif` and `rnorm`.
    rule OnDraws(count) { AreNumbers(operands) && (IsCount(count) || IsLong(LengthOf(count))) }

    /// For `length<-` and `rep_len`.
    rule OnCellsAndCount(x, count) { HoldsCells(x) && IsPositive(LengthOf(x)) && IsCount(count) }

    /// For `seq`. With `by`, the sign must be right, which it is if the length came out.
    rule OnSequence(from, to, by, length_out, along_with) {
        if All([to, by, length_out, along_with], |x| x is Missing) { return HoldsCells(from); }
        let has_length = !(length_out is Missing && along_with is Missing);
        let steps_well = by is Missing || (if has_length { from is Missing || to is Missing } else { IsSize(LengthOf(Sequence(from, to, by, length_out, along_with))) });
        All([from, to, by], |x| x is Missing || IsOneNumber(x)) && IsCount(length_out) && steps_well
    }

    /// For `rep`.
    rule OnRepetition(x, times, length_out, each) {
        let one_for_each = each is Missing && SurelyEqual(LengthOf(times), LengthOf(x)) && HoldsNumbers(times) && IsAtLeast(times, 0);
        let has_cells = length_out is Missing || IsPositive(LengthOf(x)) && (each is Missing || IsAtLeast(each, 1));
        HoldsCells(x) && (IsCount(times) || one_for_each) && IsCount(length_out) && IsCount(each) && has_cells
    }

    /// For `head` and `tail`.
    rule OnPart(x, n) { HoldsCells(x) && (n is Missing || IsOneNumber(n)) }

    /// For `append`.
    rule OnAppending(x, values, after) { HoldsCells(x) && HoldsCells(values) && IsCount(after) }

    /// For `ifelse`. An empty branch fails if it is chosen.
    rule OnChoices(test, yes, no) {
        AreCells(operands) && All([yes, no], |branch| IsPositive(LengthOf(branch)) || SurelyEqual(LengthOf(branch), LengthOf(test)))
    }

    /// For `diff`.
    rule OnDifferences(x, lag, differences) {
        HoldsNumbers(x) && All([lag, differences], |count| count is Missing || IsOneNumber(count) && IsAtLeast(count, 1))
    }

    /// For `order`.
    rule OnKeys(dots) { AreCells(operands) && All(dots.types.tail, |key| SurelyEqual(LengthOf(key), LengthOf(dots.types.head))) }

    /// For `var`, `cov` and `cor`.
    rule OnVariables(x, y) {
        AreNumbers(operands) && x.shape is Len | Dim([_, _])
            && (y is Missing || y.shape is Len | Dim([_, _]) && SurelyEqual(AsColumns(x).first, AsColumns(y).first))
    }

    /// For `names<-`.
    rule OnNames(x, value) { AreCells(operands) && !MayBeNull(x) && SurelyAtMost(Bound(LengthOf(value)), LengthOf(x)) }

    /// Whether `value` surely names this dimension of `x`.
    fn SurelyNames(x, dimension, value) {
        HoldsCells(value) && x.shape is Dim && (ModeOf(value) is Null || SurelyEqual(LengthOf(value), Get(x.shape.extents, dimension)))
    }

    /// For `rownames<-`.
    rule OnRowNames(x, value) { SurelyNames(x, 0, value) }

    /// For `colnames<-`.
    rule OnColumnNames(x, value) { SurelyNames(x, 1, value) }
}
