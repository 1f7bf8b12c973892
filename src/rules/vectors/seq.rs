//! Sequences: the forms of `seq`.

use crate::rules::prelude::*;

type_fn! {
    /// The default of `from`, `to` and `by`.
    const One = Singleton(Double, 1);

    /// `seq`.
    fn Sequence(from, to, by, length_out, along_with) {
        if !(from is Missing) && All([to, by, length_out, along_with], |x| x is Missing) { return Along(from); }
        let count = match (length_out, along_with) {
            (_, Ty) => LengthOf(along_with),
            (Ty(Character), _) if !IsLong(LengthOf(length_out)) => fail NonNumericMaths(Character),
            (Ty, _) => SizeOut(length_out, fail NegativeCount()),
            _ => Missing,
        }?;
        let several = |x| x is Ty && Differ(LengthOf(x), 1);
        match (count, by) {
            _ if several(from) => fail LongFrom(LengthOf(from)),
            _ if several(to) => fail LongTo(LengthOf(to)),
            _ if several(by) => fail LongBy(LengthOf(by)),
            (Missing, Missing) => Colon(Given(from, One), Given(to, One)),
            (Missing, _) => Stepped(Given(from, One), Given(to, One), by),
            // Two lengths at once make doubles.
            _ if length_out is Ty && along_with is Ty => Vector(AnyMode, count),
            _ => Spaced(from, to, by, count),
        }
    }

    /// `seq(x)`, which counts up to one number, and along anything else.
    fn Along(x) {
        match ModeOf(x) {
            Integer | Double if LengthOf(x) is 1 => Colon(One, x),
            Integer | Double | AnyMode | Foreign if MayBe(LengthOf(x), 1) => Vector(Integer, Unknown),
            _ => Positions(LengthOf(x)),
        }
    }

    /// `seq.int`, which makes integers of whole values if it is given a length, or integer steps and only one end.
    fn WholeSequence(from, to, by, length_out, along_with) {
        // Given a length, it reads only the first cell of the others.
        let first = |x| if (length_out is Ty || along_with is Ty) && x is Ty && Differ(LengthOf(x), 1) { Scalar(AnyMode) } else { x };
        let made = Sequence(first(from), first(to), first(by), length_out, along_with)?;
        let open_ended = (from is Missing || to is Missing) && by is Ty(Integer | AnyMode | Foreign);
        let may_be_whole = length_out is Ty || along_with is Ty || open_ended;
        if ModeOf(made) is Double && may_be_whole { Ty(AnyMode, ShapeOf(made), ContentsOf(made)) } else { made }
    }

    /// `seq(from, to, by)`.
    fn Stepped(from, to, by) {
        let mode = match (ModeOf(from), ModeOf(to), ModeOf(by)) {
            (Integer, Integer, Integer) => Integer,
            // When the ends are equal, R gives one of them as it is.
            (Integer, _, Double) if Differ(ValueOf(from), ValueOf(to)) => Double,
            // From 0 to 0, R gives `to` as it is.
            (Double, end, _) if end is Double || IsAtLeast(from, 1) || IsAtLeast(to, 1) => Double,
            _ => AnyMode,
        };
        match (ValueOf(from), ValueOf(to), ValueOf(by)) {
            (Number, Number, Number) if ValueOf(by) != 0 => {
                let distance = ValueOf(to) - ValueOf(from);
                if distance * ValueOf(by) < 0 { fail WrongSign(); }
                Progression(mode, ValueOf(from), ValueOf(by), distance / ValueOf(by) + 1)
            }
            (_, _, step) if step is 1 && SurelyAtMost(SizeOf(from), SizeOf(to)) || step == -1 && SurelyAtMost(SizeOf(to), SizeOf(from)) => {
                Progression(mode, SizeOf(from), step, Plus(Times(step, Difference(SizeOf(to), SizeOf(from))), 1))
            }
            _ if All([from, to, by], |x| FractionOf(x) is Fraction) => {
                let count = StepsBetween(FractionOf(from), FractionOf(to), FractionOf(by))?;
                Vector(mode, count)
            }
            _ if BoundsOf(by) is Between => Ty(mode, Len(Unknown), Hull(BoundsOf(from), BoundsOf(to))),
            _ => Vector(mode, Unknown),
        }
    }

    /// How many cells `seq` makes from three fractions. R allows the count an error of 1e-10, which covers that of the
    /// doubles as long as both ends are within 100,000 steps of 0.
    fn StepsBetween(from, to, by) {
        let span = (to.numerator * from.denominator - from.numerator * to.denominator) * by.denominator;
        let step = by.numerator * from.denominator * to.denominator;
        let is_near = |end| Abs(end.numerator) * by.denominator < Abs(by.numerator) * end.denominator * 100_000;
        match span {
            _ if !is_near(from) || !is_near(to) || Abs(step) >= 1_000_000_000 || span == 0 => Unknown,
            _ if (span < 0) && (step > 0) || (span > 0) && (step < 0) => fail WrongSign(),
            _ => span / step + 1,
        }
    }

    /// `seq` with a given count. An empty sequence is integer whatever its ends are.
    fn Spaced(from, to, by, count) {
        let given = Filter([from, to, by], |x| !(x is Missing));
        if given is [] || count is 0 { return Positions(count); }
        let mode = if IsPositive(count) && All(given, |x| ModeOf(x) is Double) && !(from is Missing) { Double } else { AnyMode };
        let start = ValueOf(Given(from, One));
        let step = ValueOf(Given(by, One));
        match to {
            Missing if start is Number && step is Number && IsExact(count) && Tracked(start + step * count) is Number => {
                Progression(mode, start, step, count)
            }
            _ => Vector(mode, count),
        }
    }
}
