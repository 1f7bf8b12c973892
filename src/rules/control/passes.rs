//! The first and the last pass of a loop, checked with the counter's own value.
//!
//! The body of `for (i in 1:6) m[i, ] <- 1` is fine for some `i`, so it has no fault as such. Its last pass has one if
//! `m` has 2 rows. Such a pass is checked strictly: a fault counts only if every condition before it was decided.

use crate::rules::prelude::*;

type_fn! {
    /// Among the passes to check: those that are left out.
    struct Gap;

    /// The item of a sequence at one end, or `[]` if that is not known.
    fn EndOf(sequence, last) {
        let cell = match ContentsOf(sequence) {
            Listed(items) => if last { Reverse(items).head } else { items.head },
            Run(from, by) => if last { LastOf(from, by, LengthOf(sequence)) } else { from },
            _ => Unknown,
        };
        match sequence {
            _ if IsSize(cell) && (IsPositive(LengthOf(sequence)) || !last) => Singleton(ModeOf(sequence), cell),
            Ty(_, _, _, _, Ty) if last => Presuming(ItemOf(sequence), EndOf(sequence.presumed, True)),
            _ => [],
        }
    }

    /// The passes to check. `start` is the left side of `:`, or `Missing`. Unless the loop `runs_out`, a `break` or
    /// `return` may keep it from its later passes. With a signature, short loops are checked whole.
    fn Chosen(sequence, start, runs_out, thorough) {
        let first = if SizeOf(start) is Number { Singleton(Integer, SizeOf(start)) } else { EndOf(sequence, False) };
        let last = EndOf(sequence, True);
        let cells = NumbersOf(sequence);
        match LengthOf(sequence) {
            _ if first is [] || LengthOf(sequence) is 0 => [],
            _ if !runs_out => [first],
            Number if !(cells is Unknown) && LengthOf(sequence) <= (if thorough { 4 } else { 1 }) => {
                Map(cells, |cell| Singleton(ModeOf(sequence), if cell is Na { Unknown } else { cell }))
            }
            _ => if IsSize(SizeOf(last)) || last.presumed is Ty { [first, Gap, last] } else { [first] },
        }
    }

    /// Checks the chosen passes in turn, from the types in `state`. It gives the types after the last, `Failed` at the
    /// first fault, or `[]`. `bridge(state, then)` finds types that hold after the passes of a gap.
    fn Through(code, state, passes, bridge) {
        match passes.head {
            [] => Dots(state),
            Gap => bridge(state, |later| if later is Dots { Through(code, later.types, passes.tail, bridge) } else { [] }),
            item => Attempt(code, Cons(item, state), Strict, |next, heard| match next {
                _ if heard.standing is Faulted => Telling(Noting(OnPass(ShownValue(item)), heard), Failed),
                Dots(after) => Through(code, after, passes.tail, bridge),
                _ => [],
            }),
        }
    }

    /// The counter's value, for the command to show.
    fn ShownValue(item) { if IsSize(SizeOf(item)) { SizeOf(item) } else { SizeOf(item.presumed) } }

    /// A note on a fault: the counter had this value.
    struct OnPass(counter);

    /// A `for` loop whose body is `pass`. `round` is the same for any counter, and comes only with a signature; `entry`
    /// holds the types before the loop, and `invariant` those that hold on every pass. A fault that the body has for
    /// every counter shows in `found`, and is not reported again.
    rule Passes(pass, round, entry, invariant, sequence, start, runs_out, found) {
        if !(pass is Ty(Function) && entry is Dots && found is Dots) || HasFault(Cons(sequence, found.types)) { return []; }
        let passes = Chosen(sequence, start, runs_out, round is Ty);
        let bridge = |state, then| match round {
            Ty(Function(code)) if IsLong(LengthOf(sequence)) => Settle(code, state, 4, then),
            _ => then(invariant),
        };
        if passes is [] { [] } else { Through(pass.mode.code, entry.types, passes, bridge) }
    }

    /// The first pass of any loop, if its variables start with modes or shapes that the invariant has lost. In
    /// `repeat v <- m * v`, `v` is a vector at first and a matrix later, so on no single pass is it "any shape".
    rule FirstPass(pass, entry, invariant, sequence, item, found) {
        if !(pass is Ty(Function) && entry is Dots && found is Dots) || item is Never || HasFault(Cons(item, found.types)) { return []; }
        let was_lost = |pair| pair.first is Ty && !(SameTag(pair.first.mode, pair.second.mode) && Same(pair.first.shape, pair.second.shape));
        if !Any(Zip(entry.types, invariant.types), was_lost) { return []; }
        Through(pass.mode.code, entry.types, [if EndOf(sequence, False) is Ty { EndOf(sequence, False) } else { item }], [])
    }

    /// Whether one of the types comes from a fault.
    fn HasFault(types) { Any(types, |x| ModeOf(x) is Faulty) }

    /// A variable's type after a loop that ran out. The invariant gives `general`, and `Passes` may know better: after
    /// `for (i in 1:3) b <- m %*% b`, `b` is a matrix, although it was a vector on the first pass.
    rule AfterPasses(general, passes, index, sequence) {
        let reached_last = IsPositive(LengthOf(sequence)) && IsSize(SizeOf(EndOf(sequence, True)));
        let exact = Get(passes.types, index);
        if passes is Dots && reached_last && exact is Ty && IsSized(exact.shape) && !IsSized(general.shape) { exact } else { general }
    }

    /// The first and last call that `sapply` or `vapply` makes. `result` is what the call as a whole gave.
    rule EndCalls(result, sequence, f, dots) {
        if !(f is Ty(Function) && dots is Dots) || ModeOf(result) is Faulty || LengthOf(sequence) is 0 { return []; }
        let call = |item, next| match Matched(f.mode.formals, Joined(Dots([item]), dots)) {
            arguments if item is Ty && IsCons(arguments) => Attempt(f.mode.code, arguments, Strict, |out, heard| {
                if heard.standing is Faulted { Telling(Noting(OnPass(ShownValue(item)), heard), Failed) } else { next }
            }),
            _ => next,
        };
        call(EndOf(sequence, False), call(EndOf(sequence, True), []))
    }
}
