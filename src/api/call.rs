//! Calling an R function from Rust.

use super::edge::Outward;
use super::methods::with_items;
use crate::faults::{Holds, Result};
use crate::rules::{Calling, Step};
use crate::storage::{Argument, Dynamic};
use crate::typelevel::{Term, type_fn};
use crate::types::{Dots, Function, Len};
use crate::values::{Key, Operand, Start, Value, or_panic};
use smallvec::SmallVec;
use typenum::U1;

type_fn! {
    /// A call on one operand, or on a tuple of them.
    rule RustCall(f, given) { Calling(f, if given is Dots { given } else { Dots([given]) }, |result| result) }
}

/// The result of calling the function `Self` on operands of the types `Args`.
pub trait Callable<Args> {
    /// The result, as [`r!`](crate::r) would give it.
    type Output;
    /// What is wrong, if anything.
    type Verdict;
    /// Gives the result its type.
    fn adopt_result(result: Result<Dynamic>) -> Result<Self::Output>;
}

type Returned<F, Args> = <(Start, <F as Key>::Ty, <Args as Key>::Ty) as Step<RustCall>>::Out;

impl<F: Key, Args: Key> Callable<Args> for F
where
    (Start, F::Ty, Args::Ty): Step<RustCall, Out: Outward>,
{
    type Output = <Returned<F, Args> as Outward>::Value;
    type Verdict = <(Start, F::Ty, Args::Ty) as Step<RustCall>>::Verdict;

    fn adopt_result(result: Result<Dynamic>) -> Result<Self::Output> {
        Returned::<F, Args>::adopt(result)
    }
}

impl<Code: Term + 'static, Signature: Term + 'static, K> Value<Function<Code, Signature>, Len<U1>, K> {
    /// Calls a function that R code defined, on one operand or a tuple of them. Each call is checked on its own.
    ///
    /// ```
    /// use rshape::{Double, Vector, r};
    ///
    /// let scale = r! { function(x, by = 2) x * by };
    /// let twice: Vector<Double, 3> = scale.call([1.0, 2.0, 3.0]);
    /// let mixed: Vector<Double, 2> = scale.call((10.0, [1.0, 3.0]));
    /// assert_eq!((twice.as_slice(), mixed.as_slice()), (&[2.0, 4.0, 6.0][..], &[10.0, 30.0][..]));
    /// ```
    ///
    /// # Panics
    /// If the function stops; see [`try_call`](Self::try_call).
    #[track_caller]
    pub fn call<A: Operand>(&self, arguments: A) -> <Self as Callable<A::Key>>::Output
    where
        Self: Callable<A::Key, Verdict: Holds>,
    {
        or_panic(self.try_call(arguments))
    }

    /// Like [`call`](Self::call), but gives the error.
    pub fn try_call<A: Operand>(&self, arguments: A) -> Result<<Self as Callable<A::Key>>::Output>
    where
        Self: Callable<A::Key, Verdict: Holds>,
    {
        let result = with_items(&arguments, |items| {
            let items: SmallVec<[Argument<'_>; 4]> = items.iter().collect();
            self.view().function()?.call(&items)
        });
        Self::adopt_result(result)
    }
}
