//! A loop's counter as a variable, so that `x[i:(i + 2)]` has length 3, and a condition can say more about it.

use crate::rules::prelude::*;

type_fn! {
    /// The rank of the `part`th variable of the name with this `index`, in the call that `path` is in.
    fn LocalRank(path, index, part) { path.ranks_used + FirstLocalRank + 4 * index + part }

    /// One number of which only bounds are known, as a variable with those bounds.
    fn AsVariable(x, rank) {
        match x {
            Ty(Integer | Double, Len(1), Between(low, high)) => {
                Singleton(ModeOf(x), Lone(Var(rank, [low], if IsSize(high) { [high] } else { [] })))
            }
            _ => x,
        }
    }

    /// The variable of a `for` loop.
    rule Counter(sequence, index) { AsVariable(ItemOf(sequence), LocalRank(path, index, 0)) }

    /// What a condition has shown: `counter >= other + gap`.
    struct NotBelow(gap);
    /// `counter <= other - gap`.
    struct NotAbove(gap);
    /// `counter == other`.
    struct EqualTo;
    /// `counter != other`, which helps only at an end, as in `if (i == 1) next`.
    struct UnequalTo;

    /// The counter, in a branch where a comparison with `other` has come out as `relation` says.
    rule Narrow(counter, relation, other) {
        let size = SizeOf(other);
        if !(SizeOf(counter) is Poly(_, 1, 0)) || !IsSize(size) || TopRank(size) >= TopRank(SizeOf(counter)) { return counter; }
        let Var(rank, lows, highs) = SizeOf(counter).variable;
        let from = |low| Singleton(ModeOf(counter), Lone(Var(rank, Cons(low, lows), highs)));
        let up_to = |high| Singleton(ModeOf(counter), Lone(Var(rank, lows, Cons(high, highs))));
        match relation {
            EqualTo => Singleton(ModeOf(counter), size),
            NotBelow(gap) if !SurelyAtMost(Plus(size, gap), lows.head) => from(Plus(size, gap)),
            NotAbove(gap) if !SurelyAtMost(highs.head, Difference(size, gap)) => up_to(Difference(size, gap)),
            UnequalTo if SurelyEqual(size, lows.head) => from(Plus(size, 1)),
            UnequalTo if SurelyEqual(size, highs.head) => up_to(Plus(size, -1)),
            _ => counter,
        }
    }
}
