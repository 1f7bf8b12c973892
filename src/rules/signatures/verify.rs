//! Checking a body against its signature: proved, refuted or open.
//!
//! 1. Run the body on variables. If every rule is decided and the result fits, it is proved.
//! 2. If not, run it on small numbers, smallest first. A fault there refutes it.
//! 3. If there is none, try the proof again by cases, with each size at its lowest or above.
//!
//! The translator lists these jobs without knowing the sizes' bounds, and gives them to `Verify` a few at a time, so that
//! the solver does not nest too deeply.

use crate::rules::prelude::*;
use crate::typelevel::prelude::{Field0, Field1};

type_fn! {
    /// A job: a proof with each size in the given case. `flips` says for each argument whether it is `NULL`, if it may be.
    struct Generally(cases, flips);
    /// A job: a trial with each size so far above its least. A flipped `logical[1]` is `FALSE`.
    struct Trial(offsets, flips);
    /// A job: one case of a proof by cases.
    struct InCase(cases, flips);

    /// The state of the check: all proofs so far have succeeded.
    struct Proven;
    /// The general proof has failed.
    struct Unproven;
    /// So far all cases have succeeded.
    struct ProvenByCases;
    /// A case has failed as well.
    struct Abandoned;
    /// The body fails at these sizes, on these arguments.
    struct Refuted(sizes, arguments);

    /// A note on a fault: it was found at these sizes.
    struct AtSizes(sizes);

    /// An argument for a proof.
    fn General(stated, flipped, sizes) {
        match stated {
            OrNull(inner) => if flipped { NullType } else { Instance(inner, sizes) },
            Counting => Singleton(Double, SizeOf(Instance(stated, sizes))),
            _ => Instance(stated, sizes),
        }
    }

    /// An argument for a trial. Where a shape depends on the data, a counterexample may choose that too: a mask keeps
    /// every cell, and numbers are whatever a caller likes.
    fn Particular(stated, flipped, sizes) {
        let x = General(stated, flipped, sizes);
        let has_size = !(LengthOf(if stated is OrNull(_) { Field0(stated) } else { stated }) is 1);
        match ModeOf(x) {
            Logical if IsExact(LengthOf(x)) && LengthOf(x) > 0 && LengthOf(x) <= MostListed => {
                WithContents(x, Listed(Steps(if flipped && !has_size { 0 } else { 1 }, 0, LengthOf(x))))
            }
            Double if has_size && ContentsOf(x) is Opaque => WithContents(x, Opaque(Varying)),
            _ => x,
        }
    }

    /// One argument for each formal, made by `make(stated, flipped)`.
    fn ArgumentsFor(signature, flips, make) { Map(Zip(signature.arguments, flips), |pair| make(pair.first, pair.second)) }

    /// Runs the body on variables, and goes on with `then(whether it is proved, report)`.
    fn Proving(code, signature, job, then) {
        let sizes = Variables(signature, Field0(job));
        if sizes is Never { return then(True, FoundToHold); }
        let arguments = ArgumentsFor(signature, Field1(job), |stated, flipped| General(stated, flipped, sizes));
        Attempt(code, arguments, [], |out, heard| {
            let fits = Conforms(out, signature.result, sizes, ResultPosition) is True;
            then(fits && heard.standing is Sound, Told(heard, if fits { FoundToHold } else { LeftOpen }))
        })
    }

    /// Runs the body on numbers. It gives `Refuted`, or goes on with `next([])`.
    fn Trying(code, signature, job, next) {
        let sizes = Numbers(signature, Field0(job));
        if sizes is Never { return next([]); }
        let arguments = ArgumentsFor(signature, Field1(job), |stated, flipped| Particular(stated, flipped, sizes));
        let refuted = |report| Telling(Noting(AtSizes(sizes), report), Refuted(sizes, arguments));
        Attempt(code, arguments, [], |out, heard| {
            if heard.standing is Faulted { return refuted(heard); }
            match Conforms(out, signature.result, sizes, ResultPosition) {
                Failure => refuted(Stopped(Conforms(out, signature.result, sizes, ResultPosition), Failed)),
                _ => next([]),
            }
        })
    }

    /// Does the jobs that the state calls for.
    fn Working(code, signature, state, jobs) {
        let next = |later| Working(code, signature, later, jobs.tail);
        match (state, jobs.head) {
            (Proven, Generally) => Proving(code, signature, jobs.head, |proved, report| {
                Telling(Hushing(report), next(if proved { Proven } else { Unproven }))
            }),
            (Unproven, Generally) => next(state),
            (Unproven, Trial) => Trying(code, signature, jobs.head, |none| next(state)),
            (Unproven | ProvenByCases, InCase) => Proving(code, signature, jobs.head, |proved, report| {
                if proved { next(ProvenByCases) } else { Abandoned }
            }),
            _ => state,
        }
    }

    /// The state after some more jobs.
    rule Verify(f, signature, state, jobs) { if f is Ty(Function) { Working(f.mode.code, signature, state, jobs) } else { Abandoned } }

    /// Shows the command how the check ended.
    rule Conclude(state) { Telling(Showing(match state { Refuted => Refuted, _ => state }), state) }
}
