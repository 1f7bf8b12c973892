//! What two objects share.

use crate::typelevel::*;
use crate::types::*;

type_fn! {
    /// What two values with labels share; `[]` if their labels share nothing. `join(a, b)` joins or widens the types of
    /// two parts, and `join_extents(m, n)` two extents.
    fn JoinObjects(a, b, join, join_extents) {
        if a.labels is [] || b.labels is [] { return []; }
        match (a.labels, b.labels) {
            (Axes(left), Axes(right)) => {
                let with = |x, labels| Ty(x.mode, x.shape, x.contents, labels, x.presumed);
                if SameAxes(left, right) { with(join(with(a, []), with(b, [])), a.labels) } else { [] }
            }
            (Factor(levels, ordered), Factor(others, also)) => FactorOf(
                join_extents(LengthOf(a), LengthOf(b)),
                if SameTitles(levels, others) { levels } else { Unknown },
                if Same(ordered, also) { ordered } else { Unknown },
            ),
            (Classed(left), Classed(right)) => WithClass(JoinFields(left, right, join, []).labels),
            _ if IsFrame(a) && IsFrame(b) => JoinFields(a.labels, b.labels, join, join_extents(a.labels.height, b.labels.height)),
            _ if !IsList(a) || !IsList(b) => [],
            (Fields(_, left), Fields(_, right)) if SameTitles(left, right) || All(Concat(left, right), |title| title is Text) => {
                JoinFields(a.labels, b.labels, join, [])
            }
            _ => ListOf(join(AnyPart(a), AnyPart(b)), join_extents(LengthOf(a), LengthOf(b))),
        }
    }

    /// Two records as one. Of a field that only one has, as after `if (..) fit$note <- ..`, nothing is known.
    fn JoinFields(left, right, join, height) {
        let is_open = left.coverage is Partly || right.coverage is Partly;
        if SameTitles(left.titles, right.titles) {
            let coverage = if is_open { Partly } else if left.coverage is InOrder { right.coverage } else { ByTitle };
            return Record(Map(Zip(left.parts, right.parts), |pair| join(pair.first, pair.second)), left.titles, coverage, height);
        }
        if Any(Concat(left.titles, right.titles), |title| title is Unknown) { return Record([], [], Partly, height); }
        let titles = Filter(Concat(left.titles, Filter(right.titles, |title| !(PlaceOf(left, title) > 0))), |title| title is Text);
        let shared = |title| match (PlaceOf(left, title), PlaceOf(right, title)) {
            (one, other) if one > 0 && other > 0 => join(Get(left.parts, one - 1), Get(right.parts, other - 1)),
            _ => Unmodelled,
        };
        Record(Map(titles, shared), titles, if is_open { Partly } else { ByTitle }, height)
    }

    /// Whether two values have the same names.
    fn SameAxes(left, right) { Length(left) == Length(right) && All(Zip(left, right), |pair| SameTitles(pair.first, pair.second)) }

    /// Whether widening left these labels alone, given the same question for the types of two parts.
    fn SameLabels(before, widened, settled) {
        match (before, widened) {
            _ if !SameTag(before, widened) => False,
            (Fields(parts, titles, coverage, height), Fields(wider, others)) => {
                SameTitles(titles, others) && SameTag(coverage, widened.coverage) && Same(height, widened.height)
                    && All(Zip(parts, wider), |pair| settled(pair.first, pair.second))
            }
            (Alike(element), Alike(wider)) => settled(element, wider),
            (Classed(fields), Classed(wider)) => SameLabels(fields, wider, settled),
            (Factor(levels, ordered), Factor(others, also)) => SameTag(levels, others) && Same(ordered, also),
            // A join keeps names only where they are the same.
            _ => True,
        }
    }
}
