//! `rbind` and `cbind` with a data frame among the arguments.

use crate::rules::prelude::*;

type_fn! {
    /// `cbind`, which is `data.frame` without its check of the names. Its options may stand among the columns.
    fn BindColumns(call, dots) {
        let is_option = |name| Any(["stringsAsFactors", "row.names", "check.names"], |option| SameText(option, name));
        match dots {
            _ if !Any(dots.types, |x| IsFrame(x)) => Plainly(call),
            _ => if Any(dots.names, is_option) || Any(dots.types, |x| x.labels is Classed) { Unmodelled } else { AllColumns(dots) },
        }
    }

    /// `rbind`. R leaves out a data frame without rows before it looks at the columns.
    fn BindRows(call, dots) {
        let values = Filter(dots.types, |x| !(ModeOf(x) is Null || x.labels is Fields([], _, InOrder)));
        match values {
            _ if !Any(dots.types, |x| IsFrame(x)) => Plainly(call),
            _ if Any(values, |x| x.labels is Classed) => Unmodelled,
            [] => Unmodelled,
            _ if All(values, |x| IsFrame(x)) => TryFold(values.tail, values.head, |upper, lower| Beneath(upper, lower)),
            _ if IsFrame(values.head) && IsPositive(values.head.labels.height) => {
                WithRows(WithEachColumn(values.head, Steps(1, 1, MostFields), |column| Unmodelled), Unknown)
            }
            _ => AnyFrame(Unknown),
        }
    }

    /// One data frame above another, whose columns are matched by name.
    fn Beneath(upper, lower) {
        let Fields(parts, titles, coverage, height) = upper.labels;
        let other = lower.labels;
        let rows = ExtentSum(height, other.height);
        let both_count = IsPositive(height) && IsPositive(other.height);
        let strangers = Filter(other.titles, |title| PlaceOf(upper.labels, title) is 0);
        let are_whole = coverage is InOrder && other.coverage is InOrder;
        let column = |pair| match PlaceOf(other, pair.second) {
            place if place > 0 => StackedColumn(pair.first, Get(other.parts, place - 1), both_count),
            _ => Unmodelled,
        };
        match strangers {
            _ if both_count && are_whole && Length(parts) != Length(other.parts) => fail ColumnsDiffer(Length(parts), Length(other.parts)),
            _ if both_count && are_whole && IsCons(strangers) => fail NamesDiffer(strangers.head, Among(titles)),
            _ if IsPositive(height) || are_whole && SameTitles(titles, other.titles) => Record(Map(Zip(parts, titles), column), titles, coverage, rows),
            _ => AnyFrame(if are_whole { rows } else { Unknown }),
        }
    }

    /// A column with another beneath it.
    fn StackedColumn(upper, lower, both_count) {
        match upper {
            _ if IsFactor(upper) && (both_count || IsFactor(lower)) => FactorOf(Unknown, Unknown, Unknown),
            _ if !IsPlainVector(upper) || !IsPlainVector(lower) => Unmodelled,
            _ => Vector(if both_count { Coerce(upper.mode, lower.mode) } else { JoinMode(upper.mode, lower.mode) }, Unknown),
        }
    }
}
