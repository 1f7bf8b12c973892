//! Samples: `sample.int` draws positions, and `sample` subscripts by them.

use crate::rules::prelude::*;

type_fn! {
    /// `sample`. It has two meanings: `sample(c(7, 9))` shuffles two numbers, but `sample(9)` shuffles `1:9`.
    fn Sampled(x, size, replace, prob) {
        if IsObject(x) { return SampledObject(x, SampledPositions(ElementCount(x), size, replace, prob)); }
        let may_be_count = ModeOf(x) is Integer | Double | AnyMode | Foreign && MayBe(LengthOf(x), 1);
        let is_number = ModeOf(x) is Integer | Double && LengthOf(x) is 1;
        if is_number && IsAtLeast(x, 1) { return SampledPositions(Asked(x), size, replace, prob); }
        if !may_be_count || is_number && ValueOf(x) is Number {
            let positions = SampledPositions(LengthOf(x), size, replace, prob)?;
            return Subscript(x, Dots([positions]), Missing);
        }
        // Only a run can tell which is meant, so even a double may give integers.
        let either = SampledPositions(Unknown, size, replace, prob)?;
        let shape = CellsShape(ShapeOf(x), LengthOf(either), Missing);
        Plain(if ModeOf(x) is Double { AnyMode } else { ModeOf(x) }, if shape is Len { shape } else { AnyShape })
    }

    /// A sample of a factor's elements, a list's items or a data frame's columns.
    fn SampledObject(x, positions) {
        match x.labels {
            Classed => Unmodelled,
            _ if !(positions is Ty) => positions,
            _ if IsFrame(x) => AnyFrame(x.labels.height),
            // Any item may come to stand anywhere.
            Fields => ListOf(Unmodelled, LengthOf(positions)),
            _ => WithLength(x, LengthOf(positions)),
        }
    }

    /// `sample.int`.
    fn SampledUpTo(n, size, replace, prob) {
        if Differ(LengthOf(n), 1) { fail LongPopulation(LengthOf(n)); }
        let population = Size(n, fail EmptyPopulation())?;
        SampledPositions(population, size, replace, prob)
    }

    /// `size` of the positions from 1 to `population`; all of them if there is no `size`.
    fn SampledPositions(population, size, replace, prob) {
        let count = match size {
            Missing => population,
            Ty(Logical | Function) => fail InvalidSampleSize(),
            _ => Size(size, fail InvalidSampleSize()),
        }?;
        let most = Bound(population);
        let is_distinct = replace is Missing || ValueOf(replace) is 0;
        let is_weighted = !(prob is Missing) && !MayBeNull(prob);
        match population {
            0 if IsPositive(count) => fail EmptyPopulation(),
            _ if is_distinct && SurelyBelow(most, count) => fail LargeSample(count, most),
            _ if is_weighted && Differ(LengthOf(prob), population) => fail WrongProbabilities(LengthOf(prob), population),
            _ => Ty(Integer, Len(count), Between(1, if IsPositive(most) { most } else { Unknown })),
        }
    }
}
