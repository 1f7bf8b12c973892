//! `data.frame`, and conversions between data frames and matrices.

use crate::rules::prelude::*;

type_fn! {
    /// The columns that one argument of `data.frame` gives. `name` is the argument's, and `stem` starts the names of a
    /// matrix's columns if it has none.
    fn ColumnsOf(x, name, stem) {
        let own = if name is Text { name } else { Unknown };
        let piece = match x {
            _ if IsFrame(x) => x,
            Ty(Null) => Record([], [], InOrder, 0),
            _ if IsPlainVector(x) || IsFactor(x) => Record([AsColumn(x)], [own], InOrder, LengthOf(x)),
            Ty(_, _, _, Fields(parts, titles, InOrder)) => SideBySideColumns(Map(Zip(parts, titles), |pair| ColumnsOf(pair.first, pair.second, stem))),
            Ty(Logical | Integer | Double | Character, Dim([rows, Number])) if IsPositive(AsColumns(x).second) && AsColumns(x).second <= MostFields => {
                let count = AsColumns(x).second;
                let titles = match x.labels {
                    Axes([_, []]) if count > 1 || SameText("V", stem) => NumberedTitles(stem, count),
                    Axes([_, given]) if IsCons(given) => given,
                    _ => Map(Steps(1, 1, count), |position| Unknown),
                };
                Record(Map(titles, |title| Vector(x.mode, Unknown)), titles, InOrder, rows)
            }
            _ => Record([Unmodelled], [own], Partly, if x.shape is Dim([_, _]) && !(x.mode is Foreign) { HeightOf(x) } else { Unknown }),
        }?;
        // `m = cbind(a, b)` gives `m.a` and `m.b`.
        let Fields(parts, titles, coverage, rows) = piece.labels;
        if name is [] || parts is [_] && (coverage is InOrder || !IsObject(x)) { piece } else { Record(parts, Map(titles, |title| Unknown), coverage, rows) }
    }

    /// The columns of several data frames as one. Short ones go round, so their rows must divide the most.
    fn SideBySideColumns(frames) {
        TryMap(frames, |frame| frame)?;
        let heights = Map(frames, |frame| frame.labels.height);
        let rows = match Filter(heights, |height| !(height is 1)) {
            [] => if heights is [] { 0 } else { 1 },
            longer => Fold(longer, longer.head, |most, height| if Same(most, height) && IsSize(most) { most } else { Longer(most, height) }),
        };
        let most = if rows is 0 && Any(heights, |height| height is 1) { 1 } else { rows };
        match Filter(heights, |height| CannotFill(height, most)) {
            [] => {
                // After an open record, any title may be one that it hides.
                let padded = |fields, f| if fields.coverage is Partly { [f] } else { [] };
                let parts = FoldBack(frames, [], |rest, frame| Concat(Concat(frame.labels.parts, padded(frame.labels, Unmodelled)), rest));
                let titles = FoldBack(frames, [], |rest, frame| Concat(Concat(frame.labels.titles, padded(frame.labels, Unknown)), rest));
                Record(parts, titles, if All(frames, |frame| frame.labels.coverage is InOrder) { InOrder } else { Partly }, rows)
            }
            short => fail RowsDiffer(heights.head, if Same(heights.head, short.head) { most } else { short.head }),
        }
    }

    /// Whether so many values, gone round, surely cannot fill `rows` rows.
    fn CannotFill(given, rows) {
        match given {
            _ if !IsSize(given) || !IsSize(rows) => False,
            0 => IsPositive(rows),
            _ => SurelyBelow(rows, given) || UsuallyAtMost(1, given) && UsuallyAtMost(1, rows) && NeverDivides(given, rows),
        }
    }

    /// The frame after the options `row.names`, `check.names` and `stringsAsFactors`. One name or number as `row.names`
    /// takes a column away.
    fn WithOptions(frame, row_names, checks, factors) {
        frame?;
        let Fields(parts, titles, coverage, rows) = frame.labels;
        let converted = |part| match part {
            _ if factors is Missing || ValueOf(factors) is 0 || !(part.mode is Character | AnyMode) => part,
            _ => if ValueOf(factors) is 1 && part.mode is Character { FactorOf(Unknown, Unknown, False) } else { Vector(Foreign, Unknown) },
        };
        match row_names {
            _ if !(row_names is Missing | Ty(Null)) && (parts is [] || !IsLong(LengthOf(row_names))) => AnyFrame(Unknown),
            _ => Record(Map(parts, converted), if ValueOf(checks) is 0 { titles } else { CheckedTitles(titles) }, coverage, rows),
        }
    }

    /// The columns of all the arguments in `...`.
    fn AllColumns(dots) { SideBySideColumns(Map(Zip(dots.types, NamesIn(dots)), |pair| ColumnsOf(pair.first, pair.second, "X"))) }

    /// An argument of `data.frame` that has no name, with the one that R makes of its text.
    fn LabelledColumn(x, label) {
        match x {
            _ if IsPlainVector(x) || IsFactor(x) => Record([x], [TextOf(label)], InOrder, []),
            _ => if IsObject(x) || x.shape is Dim([_, _]) && IsLong(AsColumns(x).second) { x } else { Unmodelled },
        }
    }

    /// `as.data.frame`, which leaves the names of a matrix unchecked.
    fn ToFrame(x, row_names, name, factors) {
        match x {
            _ if IsFrame(x) => if row_names is Missing { x } else { AnyFrame(Unknown) },
            _ if ModeOf(x) is Foreign && !IsList(x) && !IsFactor(x) => Unmodelled,
            _ => WithOptions(ColumnsOf(x, if IsPlainVector(x) || IsFactor(x) { TextOf(name) } else { [] }, "V"), row_names, Truth(IsList(x)), factors),
        }
    }

    /// `as.matrix` of a data frame. One column of strings makes strings of all, and with no rows the cells are logical.
    fn FrameAsMatrix(x) {
        let Fields(parts, titles, coverage, rows) = x.labels;
        let is_text = |part| IsFactor(part) || part.mode is Character;
        if !(coverage is InOrder) || !All(parts, |part| part.shape is Len) { return Matrix(Foreign, rows, Unknown); }
        let cells = match parts {
            _ if !All(parts, |part| IsPlainVector(part) || IsFactor(part)) || parts is [] => Matrix(Foreign, rows, Length(parts)),
            _ if IsPositive(rows) => Matrix(if Any(parts, is_text) { Character } else { HighestMode(parts) }, rows, Length(parts)),
            _ => Ty(AnyMode, Dim([rows, Length(parts)]), Opaque(if Any(parts, is_text) { [] } else { Numerals })),
        };
        Labelled(cells, Axes([Unknown, if All(titles, |title| title is Text) { titles } else { Unknown }]))
    }

    /// `scale`.
    fn Scaled(x, center) {
        let cells = if IsFrame(x) { FrameAsMatrix(x) } else if ModeOf(x) is Foreign { Unmodelled } else { ToMatrix(x) }?;
        match cells {
            Ty(Character) => fail NotNumeric(Character),
            Ty(_, AnyShape) => Unmodelled,
            _ => Plain(if center is Missing { Double } else { AnyMode }, cells.shape),
        }
    }

    /// `complete.cases`.
    fn CompleteCases(dots) {
        let first = dots.types.head;
        Vector(Logical, if IsFrame(first) || first is Ty(Logical | Integer | Double | Character) { HeightOf(first) } else { Unknown })
    }

    /// `na.omit`.
    fn WithoutNa(x) {
        if IsFrame(x) { WithRows(x, OrLess(x.labels.height)) } else if IsPlainVector(x) { Vector(x.mode, OrLess(LengthOf(x))) } else { Unmodelled }
    }
}
