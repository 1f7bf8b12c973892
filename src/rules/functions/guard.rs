//! What stops a base function's rule before it starts.
//!
//! With these cases out of the way, each rule may assume that its arguments are ordinary values.

use crate::rules::prelude::*;

type_fn! {
    /// A fault that says only that rshape cannot run the code. R goes on, so the result is unmodelled, not faulty.
    struct Refusal(failure);

    /// The result that the argument `x` forces on the call, or `[]` if it forces none. Only a `plain` function can be
    /// trusted with an unmodelled value, because R may dispatch on its class.
    fn Obstacle(x, plain) {
        match x {
            Ty(Faulty) => x,
            Ty(Foreign, AnyShape) if !plain => x,
            Ty | Missing => [],
            Dots(items) => Fold(items, [], |found, item| if found is [] { Obstacle(item, plain) } else { found }),
            _ => Unmodelled,
        }
    }

    /// The same for an argument with no default.
    fn RequiredObstacle(x, plain) { if x is Missing { fail MissingArgument() } else { Obstacle(x, plain) } }

    /// The same for `...`, whose items may not be known.
    fn DotsObstacle(dots, plain) { if dots is Dots { Obstacle(dots, plain) } else { Unmodelled } }

    /// The first of two obstacles.
    fn Sooner(first, second) { if first is [] { second } else { first } }
}
