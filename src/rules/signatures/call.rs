//! A call of a function that has a signature. The body is not looked at again, so the call may be recursive.

use crate::rules::prelude::*;

type_fn! {
    /// The stated extents of an argument, each paired with the one that it has.
    fn Readings(x, stated) {
        match (stated, x.shape) {
            (OrNull(inner), _) => if MayBeNull(x) { [] } else { Readings(x, inner) },
            (Ty(_, _, _, Fields | Alike), _) => ObjectReadings(x, stated),
            (Counting(size), _) => [Pair(size, SizeOf(x))],
            (Ty(_, Len(length)), Len(found)) => [Pair(length, found)],
            (Ty(_, Dim(extents)), Dim(found)) if Length(extents) == Length(found) => Zip(extents, found),
            _ => [],
        }
    }

    /// The value of each size, from the first argument that tells it. An extent of 5 for `n + 1` tells that `n` is 4.
    fn Solved(signature, arguments) {
        let readings = Fold(Zip(arguments, signature.arguments), [], |so_far, pair| Concat(so_far, Readings(pair.first, pair.second)));
        Map(Steps(1, 1, Length(signature.floors)), |number| {
            let tells = |reading| reading.first is Poly(_, 1, Number) && TopRank(reading.first) == number && IsSize(reading.second);
            let reading = Filter(readings, tells).head;
            Difference(reading.second, reading.first.rest)
        })
    }

    /// Whether the sizes are in range and meet the conditions.
    fn Admissible(signature, sizes) {
        let floors = TryFold(Zip(sizes, signature.floors), Pair(1, True), |state, size| match size {
            Pair(value, floor) if SurelyBelow(value, floor) => fail EmptySize(state.first),
            _ => Pair(state.first + 1, state.second && SurelyAtMost(size.second, size.first)),
        })?;
        let conditions = TryFold(signature.conditions, Pair(1, floors.second), |state, condition| {
            let value = Evaluated(condition, sizes);
            if SurelyBelow(value, 0) { fail UnmetCondition(state.first) } else { Pair(state.first + 1, state.second && SurelyAtMost(0, value)) }
        })?;
        conditions.second
    }

    /// The result of a call, with one argument for each formal. If the result is `stored`, its mode must be exact, and
    /// a stated `double` may be an integer.
    fn CalledBy(signature, arguments, stored) {
        let sizes = Solved(signature, arguments);
        let fit = TryFold(Zip(arguments, signature.arguments), Pair(1, True), |state, pair| {
            let fits = if pair.first is Missing { True } else { Conforms(pair.first, pair.second, sizes, state.first) }?;
            Pair(state.first + 1, state.second && fits)
        })?;
        let admissible = Admissible(signature, sizes)?;
        let result = Instance(signature.result, sizes);
        UnsureUnless(fit.second && admissible, if stored { Loosened(result) } else { result })
    }

    /// A call.
    rule CallSigned(signature, arguments, stored) {
        match arguments {
            Dots(types) => if HasFault(types) { Failed } else { CalledBy(signature, types, stored) },
            _ => Unmodelled,
        }
    }
}
