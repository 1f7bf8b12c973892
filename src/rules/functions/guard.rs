//! What stops a base function's rule before it starts.
//!
//! With these cases out of the way, each rule may assume that its arguments are ordinary values.

use crate::rules::prelude::*;

type_fn! {
    /// A fault that says only that rshape cannot run the code. R goes on, so the result is unmodelled, not faulty.
    struct Refusal(failure);

    /// What the guard finds if an argument is a list, a data frame or a factor: the call goes to the function's method.
    struct Dispatched;

    /// The result that the argument `x` forces on the call, `Dispatched`, or `[]` if it is an ordinary value. Only a
    /// `plain` function can be trusted with an unmodelled value, because R may dispatch on its class.
    fn Obstacle(x, plain) {
        match x {
            Ty(Faulty | Foreign) => match x {
                Ty(Faulty) => x,
                _ if IsObject(x) => Dispatched,
                _ => if x.shape is AnyShape && !plain { Unmodelled } else { [] },
            },
            Ty | Missing => [],
            Dots(items) => Fold(items, [], |found, item| Sooner(found, Obstacle(item, plain))),
            _ => Unmodelled,
        }
    }

    /// The same for an argument with no default.
    fn RequiredObstacle(x, plain) { if x is Missing { fail MissingArgument() } else { Obstacle(x, plain) } }

    /// The same for `...`, whose items may not be known.
    fn DotsObstacle(dots, plain) { if dots is Dots { Obstacle(dots, plain) } else { Unmodelled } }

    /// The first of two obstacles. A method runs only if nothing else stands in the way.
    fn Sooner(first, second) {
        match first { [] => second, Dispatched => if second is [] { first } else { second }, _ => first }
    }
}

/// The function on types that the rule `R` names.
pub type FunctionOf<R> = <R as Rule>::Function;
