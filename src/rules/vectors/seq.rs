//! Sequences: the forms of `seq`.

use crate::rules::prelude::*;

type_fn! {
    /// The default of `from`, `to` and `by`.
    const One = Singleton(Double, 1);

    /// `seq`.
    fn Sequence(from, to, by, length_out, along_with) {
        match (length_out, along_with) {
            (Missing, Missing) if !(by is Missing) => Stepped(Given(from, One), Given(to, One), by),
            (Missing, Missing) if to is Missing && !(from is Missing) => match from {
                Ty(Integer | Double, Len(1)) => Colon(One, from),
                _ if MayBe(LengthOf(from), 1) && !(ModeOf(from) is Character) => Vector(Integer, Unknown),
                _ => Positions(LengthOf(from)),
            },
            (Missing, Missing) => Colon(Given(from, One), Given(to, One)),
            (_, Missing) => { let count = SizeOut(length_out, fail NegativeCount())?; Spaced(from, to, by, count) }
            _ => Spaced(from, to, by, LengthOf(along_with)),
        }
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
            _ if BoundsOf(by) is Between => Ty(mode, Len(Unknown), Hull(BoundsOf(from), BoundsOf(to))),
            _ => Vector(mode, Unknown),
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
