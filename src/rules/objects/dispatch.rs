//! Methods: what the functions of vectors do with an object, as in R's S3.
//!
//! `methods.txt` gives each function its method. Most put a plain type in the object's place and run the plain rule.

use crate::rules::prelude::*;

type_fn! {
    /// A call of a base function with an object among its operands. `rule` is the function's rule for plain values.
    struct MethodCall(pub function, rule, pub operands);

    /// Runs the plain rule on other operands.
    fn OnOperands(call, operands) { let MethodCall(_, rule) = call; rule(operands, []) }

    /// A list or a factor as any value of its length, and another object as anything at all.
    fn Bare(x) { if IsObject(x) { Plain(Foreign, x.shape) } else { x } }

    /// Runs the plain rule with `convert(x)` for each data frame, and with nothing known of other objects.
    fn Converting(call, convert) { OnOperands(call, MapOperands(call.operands, |x| if IsFrame(x) { convert(x) } else { Bare(x) })) }

    /// The default method.
    fn Plainly(call) { Converting(call, |frame| Unmodelled) }

    /// What a rule gives when its guard has found something: the default method, or the obstacle itself.
    fn Diverted(obstacle, rule, operands) { if obstacle is Dispatched { Plainly(MethodCall([], rule, operands)) } else { obstacle } }

    /// For a function that sees a data frame as a list of columns, as `length` does.
    fn AsListOfColumns(call) { Converting(call, |frame| Vector(Foreign, ElementCount(frame))) }

    /// For a function that sees its rows and columns, as `dim` does.
    fn AsTable(call) { Converting(call, |frame| Matrix(Foreign, frame.labels.height, ElementCount(frame))) }

    /// For a function that calls `as.matrix` on it, as `colMeans` does.
    fn AsMatrixFirst(call) { Converting(call, |frame| FrameAsMatrix(frame)) }

    /// The same for `apply`, which passes its other arguments on as they are.
    fn AppliedToFrame(call, x) { OnOperands(call, Cons(if IsFrame(x) { FrameAsMatrix(x) } else { Bare(x) }, Map(call.operands.tail, |other| Bare(other)))) }

    /// `is.list` and its kin, given the answers for a list, a data frame and a factor.
    fn KindTest(x, of_list, of_frame, of_factor) {
        match x {
            _ if IsList(x) => Truth(of_list),
            _ if IsFrame(x) => Truth(of_frame),
            _ => if IsFactor(x) { Truth(of_factor) } else { Scalar(Logical) },
        }
    }

    /// `inherits`, which is known where it asks whether a value is a data frame or a factor.
    fn Inherits(x, what) {
        let kind = TextOf(what);
        let is_known = IsList(x) || IsFrame(x) || IsFactor(x) || IsPlainVector(x);
        match kind {
            _ if is_known && SameText("data.frame", kind) => Truth(IsFrame(x)),
            _ if is_known && SameText("factor", kind) => Truth(IsFactor(x)),
            _ => Scalar(Logical),
        }
    }

    /// `rev`, `rep`, `sort` and their kin, whose result has the elements of `x` in another order or number.
    fn Rearranged(call, x) {
        match Plainly(call) {
            Ty(_, Len(length)) if IsFactor(x) => WithLength(x, length),
            Ty(_, Len(length)) if IsList(x) => ListOf(if IsPositive(LengthOf(x)) { AnyPart(x) } else { Unmodelled }, length),
            result => result,
        }
    }

    /// `head`, `tail` and `unique`, which take rows of a data frame.
    fn SomeRows(call, x) {
        if !IsFrame(x) { return Rearranged(call, x); }
        if !All(call.operands.tail, |n| n is Missing | Ty(_, Len(1))) { return AnyFrame(OrLess(x.labels.height)); }
        let rows = Converting(call, |frame| Vector(Integer, frame.labels.height))?;
        WithRows(x, LengthOf(rows))
    }

    /// `as.numeric` and its kin, which take a list only if each item is one cell.
    fn Coerced(call, x, mode) {
        let parts = if x.labels is Fields(_, _, InOrder) { PartsOf(x.labels) } else if IsList(x) && IsPositive(LengthOf(x)) { [AnyPart(x)] } else { [] };
        match Filter(parts, |part| IsLong(LengthOf(part))) {
            [] => AsListOfColumns(call),
            long => fail ListCoercion(mode, LengthOf(long.head)),
        }
    }
}
