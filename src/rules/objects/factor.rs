//! Factors, and the functions that put values in groups.

use crate::rules::prelude::*;

type_fn! {
    /// R's `length` of what is surely a vector or a factor, and otherwise `Unknown`.
    fn LengthIfFlat(x) { if IsFactor(x) || x is Ty(Null | Logical | Integer | Double | Character | AnyMode) { LengthOf(x) } else { Unknown } }

    /// An argument that is `TRUE` or `FALSE`, or else `Unknown`.
    fn FlagOf(flag, default) { match ValueOf(flag) { _ if flag is Missing => default, 0 => False, 1 => True, _ => Unknown } }

    /// `factor`.
    fn MakeFactor(x, levels, labels, ordered) {
        let was_ordered = if IsFactor(x) { x.labels.ordered } else if ModeOf(x) is Foreign { Unknown } else { False };
        FactorOf(if x is Missing { 0 } else { LengthIfFlat(x) }, if labels is Missing { TextsOf(levels) } else { Unknown }, FlagOf(ordered, was_ordered))
    }

    /// `as.factor`.
    fn ToFactor(x) { if IsFactor(x) { x } else { MakeFactor(x, Missing, Missing, Missing) } }

    /// `cut`, which gives plain integers for `labels = FALSE`.
    fn Cut(x, labels, ordered) {
        match x {
            _ if IsFactor(x) || ModeOf(x) is Null | Logical | Character => fail NotNumeric(ShownMode(x)),
            _ if IsOpen(ModeOf(x)) || !(labels is Missing | Ty(Null | Character)) => Unmodelled,
            _ => FactorOf(LengthOf(x), Unknown, FlagOf(ordered, False)),
        }
    }

    /// How many groups `x` makes.
    fn GroupCount(x) {
        match x.labels {
            Factor(levels) => if levels is Unknown { Unknown } else { Length(levels) },
            _ => OrLess(LengthIfFlat(x)),
        }
    }

    /// `levels`.
    fn LevelsOf(x) {
        match x.labels {
            Factor(levels) => Ty(Character, Len(GroupCount(x)), if IsCons(levels) { Strings(levels) } else { Opaque }),
            _ => if IsOpen(ModeOf(x)) { Unmodelled } else { NullType },
        }
    }

    /// `levels<-` and `droplevels`.
    fn WithOtherLevels(x) {
        let forgotten = |part| if IsFactor(part) { FactorOf(LengthOf(part), Unknown, part.labels.ordered) } else { part };
        if IsFactor(x) { forgotten(x) } else if IsFrame(x) { MapParts(x, forgotten, |rows| rows) } else { Unmodelled }
    }

    /// The factor `x` after an assignment that would have made `assigned` of integers. New values must be levels.
    fn AssignLevels(x, assigned, value) {
        assigned?;
        let levels = x.labels.levels;
        match Filter(TextsOf(value), |text| IsCons(levels) && !Any(levels, |level| SameText(level, text))) {
            [] => WithLength(x, LengthOf(assigned)),
            strangers => fail InvalidLevel(strangers.head, Among(levels)),
        }
    }

    /// Some of the elements of a vector or a factor, or some of the rows of a data frame.
    fn PartOfGroup(x) {
        match x {
            _ if IsFrame(x) => WithRows(x, OrLess(x.labels.height)),
            _ if IsFactor(x) => WithLength(x, OrLess(LengthOf(x))),
            _ => if IsPlainVector(x) { Vector(x.mode, OrLess(LengthOf(x))) } else { Unmodelled },
        }
    }

    /// `split`.
    fn Split(x, f) {
        let length = if IsFrame(x) { x.labels.height } else { LengthIfFlat(x) };
        match LengthIfFlat(f) {
            _ if ModeOf(x) is Foreign && !IsFrame(x) && !IsFactor(x) && !IsList(x) => Unmodelled,
            groups if IsPositive(groups) && IsPositive(length) && CannotFill(groups, length) => fail UnevenSplit(length, groups),
            _ => ListOf(PartOfGroup(x), if IsFactor(f) { OrLess(GroupCount(f)) } else { GroupCount(f) }),
        }
    }

    /// `table`. That of several factors is no matrix to `class`, so its shape is left open.
    fn Tallied(dots, use_na) {
        let lengths = Map(dots.types, |x| LengthIfFlat(x));
        let only = dots.types.head;
        match Filter(lengths, |length| Differ(length, lengths.head)) {
            [] if dots.types is [_] && (IsFactor(only) || IsPlainVector(only)) => Plain(Integer, Dim([if use_na is Missing { GroupCount(only) } else { Unknown }])),
            [] => Plain(Integer, AnyShape),
            others => fail TalliesDiffer(lengths.head, others.head),
        }
    }

    /// `proportions`.
    fn Proportions(x) { if ModeOf(x) is Foreign { Unmodelled } else { Plain(Double, x.shape) } }

    /// `tapply`. If every group is empty the cells are logical, so their mode is left open.
    fn Tapplied(x, index, f, dots, simplify) {
        if Differ(LengthIfFlat(x), LengthIfFlat(index)) { fail GroupsDiffer(LengthOf(x), LengthOf(index)); }
        CallingWith(f, [if IsFrame(x) { Unmodelled } else { PartOfGroup(x) }], dots, |result| match result {
            _ if !(IsFactor(index) || IsPlainVector(index)) => Unmodelled,
            Ty(_, Len(1)) if IsPlainVector(result) && simplify is Missing => Plain(AnyMode, Dim([GroupCount(index)])),
            _ => Plain(Foreign, Dim([GroupCount(index)])),
        })
    }
}
