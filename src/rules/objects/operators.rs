//! Operators and summaries of objects: not meaningful for a factor, column by column for a data frame, and refused for
//! a list.

use crate::rules::prelude::*;

type_fn! {
    /// Whether one of the operands may have methods of its own.
    fn HasClassed(call) { AnyOperand(call.operands, |x| x.labels is Classed) }

    /// The proposition that `x` is no factor.
    fn Meaningful(call, x) { if IsFactor(x) { fail NotMeaningful(call.function) } else { True } }

    /// The data frame among two operands, whose extents must agree if both are.
    fn SharedFrame(call, a, b) {
        match (a, b) {
            _ if !IsFrame(a) || !IsFrame(b) => if IsFrame(a) { a } else { b },
            _ if Differ(a.labels.height, b.labels.height) => fail FramesDiffer(call.function, a.labels.height, b.labels.height),
            _ if Differ(ElementCount(a), ElementCount(b)) => fail FramesDiffer(call.function, ElementCount(a), ElementCount(b)),
            _ => a,
        }
    }

    /// The data frame with the plain rule run on each column. Of the other operand only the mode counts.
    fn ByColumn(call, frame) {
        let Fields(parts, titles, coverage, rows) = frame.labels;
        let is_alone = Length(Filter(call.operands, |x| IsFrame(x))) == 1;
        let on_column = |column| {
            Meaningful(call, column)?;
            let result = OnOperands(call, MapAt(call.operands, |x, at| match x {
                Missing => x,
                _ if IsFrame(x) && (is_alone || at is 1) => Bare(column),
                _ => Vector(if IsObject(x) { Foreign } else { x.mode }, Unknown),
            }))?;
            AsColumn(result)
        };
        let columns = TryMap(parts, on_column)?;
        Record(columns, titles, coverage, rows)
    }

    /// `+ - * / ^ %% %/%`.
    fn ArithmeticMethod(call, a, b) {
        match (a, b) {
            _ if HasClassed(call) || (IsFactor(a) || IsFactor(b)) && (IsFrame(a) || IsFrame(b)) => Unmodelled,
            _ if IsFactor(a) || IsFactor(b) => fail NotMeaningful(call.function),
            _ if IsFrame(a) || IsFrame(b) => { let frame = SharedFrame(call, a, b)?; ByColumn(call, frame) }
            (_, Missing) => fail InvalidUnary(ListMode),
            _ => fail NonNumericOperand(ShownMode(a), ShownMode(b)),
        }
    }

    /// Comparisons and logic, which give a matrix for a data frame. `allowed` says which factors they take.
    fn TestMethod(call, a, b, allowed) {
        match (a, b) {
            // Each item of a list meets one column, and may be a matrix.
            _ if HasClassed(call) || IsFrame(a) && IsList(b) || IsList(a) && IsFrame(b) => Unmodelled,
            _ if IsFrame(a) || IsFrame(b) => { let frame = SharedFrame(call, a, b)?; Plain(Logical, FrameAsMatrix(frame).shape) }
            _ if Any([a, b], |x| IsFactor(x) && !allowed(x.labels.ordered)) => fail NotMeaningful(call.function),
            _ => Plainly(call),
        }
    }

    /// For `==`.
    const AnyFactor = |ordered| True;
    /// For `<` and `max`.
    const OrderedFactor = |ordered| ordered is Unknown || ordered;
    /// For `&` and `sum`.
    const NoFactor = |ordered| False;

    /// The title of the first column that holds no numbers, or `[]`.
    fn NonNumericTitle(frame) {
        let wrong = Filter(Zip(frame.labels.parts, frame.labels.titles), |pair| IsFactor(pair.first) || pair.first.mode is Character);
        match wrong { [] => [], _ => if wrong.head.second is Text { wrong.head.second } else { "?" } }
    }

    /// `sqrt`, `round` and their kin. The running totals also take a list of single numbers.
    fn MathsMethod(call, x, takes_lists) {
        Meaningful(call, x)?;
        match x {
            _ if IsFrame(x) => if NonNumericTitle(x) is Text { fail NonNumericColumn(NonNumericTitle(x)) } else { ByColumn(call, x) },
            _ if IsList(x) && !takes_lists => fail NonNumericMaths(ListMode),
            _ => Plainly(call),
        }
    }

    /// `sum`, `max` and their kin. R looks for a method only in the first argument.
    fn SummaryMethod(call, dots, allowed, takes_lists) {
        let first = dots.types.head;
        match first {
            _ if HasClassed(call) => Unmodelled,
            _ if IsFactor(first) => if allowed(first.labels.ordered) { Unmodelled } else { fail NotMeaningful(call.function) },
            _ if IsFrame(first) && IsPositive(first.labels.height) && NonNumericTitle(first) is Text => fail NonNumericFrame(NonNumericTitle(first)),
            _ if IsFrame(first) => AsMatrixFirst(call),
            _ if !takes_lists && Any(dots.types, |x| IsList(x)) => fail InvalidType(ListMode),
            _ => Plainly(call),
        }
    }

    /// `mean`.
    fn MeanMethod(call, x) { if IsList(x) || IsFrame(x) || IsFactor(x) { fail NotAveraged(ShownMode(x)) } else { Plainly(call) } }

    /// `median`.
    fn MedianMethod(x) { if IsFrame(x) || IsFactor(x) { fail NeedsNumbers(ShownMode(x)) } else { Unmodelled } }

    /// `%*%` and `crossprod`, which do not turn a data frame into a matrix.
    fn ProductMethod(call, x, y) {
        match (x, y) {
            _ if HasClassed(call) || !Any([x, y], |side| IsList(side) || IsFrame(side)) => Plainly(call),
            _ => fail NonNumericProduct(ShownMode(x), ShownMode(Given(y, x))),
        }
    }
}
