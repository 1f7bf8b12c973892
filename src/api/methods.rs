//! Subscripts, assignment and calls, which R writes with brackets.

use super::edge::Outward;
use super::op;
use crate::faults::{Holds, Result};
use crate::kernels::assign::subset_in_place;
use crate::rules::{Call, Step};
use crate::storage::{Argument, Arguments, Cells};
use crate::typelevel::Term;
use crate::types::{Dots, Function, Len, Opaque, Ty};
use crate::values::{Infer, Key, Mode, Operand, Operation, Output, Shape, Start, Value, or_panic};
use smallvec::SmallVec;
use typenum::U1;

/// Runs `then` on the items of a tuple, or on one operand.
fn with_items<T>(operands: &impl Operand, then: impl FnOnce(Arguments<'_>) -> T) -> T {
    operands.with_view(|view| match view.cells {
        Cells::List(items) => then(items),
        _ => then(Arguments::Borrowed(&[Argument::positional(view)])),
    })
}

impl<M: Mode, S: Shape, K: Term> Value<M, S, K> {
    /// R's `x[i]`, or with a tuple, `m[i, j]`. [`Missing`](crate::Missing) is an empty subscript.
    ///
    /// ```
    /// use rshape::{Double, Missing, Vector, int, known, rows, vector};
    ///
    /// let rest: Vector<Double, 2> = vector([1.5, 2.5, 3.5]).at(known!(-1));
    /// let row: Vector<Double, 2> = rows([[1.0, 2.0], [3.0, 4.0]]).at((int::<2>(), Missing));
    /// assert_eq!((rest + row).as_slice(), [5.5, 7.5]);
    /// ```
    ///
    /// # Panics
    /// If a subscript that the types do not know is out of bounds or mixes signs; see [`try_at`](Self::try_at).
    #[track_caller]
    pub fn at<I: Operand>(&self, subscripts: I) -> Output<op::Subset, (Self, I::Key)>
    where
        op::Subset: Infer<(Self, I::Key), Verdict: Holds>,
    {
        or_panic(self.try_at(subscripts))
    }

    /// Like [`at`](Self::at), but gives the error.
    pub fn try_at<I: Operand>(&self, subscripts: I) -> Result<Output<op::Subset, (Self, I::Key)>>
    where
        op::Subset: Infer<(Self, I::Key), Verdict: Holds>,
    {
        op::Subset.try_call((self, subscripts))
    }

    /// R's `x[i] <- value`, in place. It gives the value back, because its mode and length may have changed.
    ///
    /// ```
    /// use rshape::{Double, Vector, int, vector};
    ///
    /// let grown: Vector<Double, 4> = vector([1, 2]).assign(int::<4>(), 0.5);
    /// assert_eq!(grown.to_vec(), [Some(1.0), Some(2.0), None, Some(0.5)]);
    /// ```
    ///
    /// # Panics
    /// If a rule that the types leave open fails; see [`try_assign`](Self::try_assign).
    #[track_caller]
    pub fn assign<I: Operand, V: Operand>(self, subscripts: I, value: V) -> Output<op::ReplaceSubset, (Self, I::Key, V::Key)>
    where
        op::ReplaceSubset: Infer<(Self, I::Key, V::Key), Verdict: Holds>,
    {
        or_panic(self.try_assign(subscripts, value))
    }

    /// Like [`assign`](Self::assign), but gives the error.
    pub fn try_assign<I: Operand, V: Operand>(
        self,
        subscripts: I,
        value: V,
    ) -> Result<Output<op::ReplaceSubset, (Self, I::Key, V::Key)>>
    where
        op::ReplaceSubset: Infer<(Self, I::Key, V::Key), Verdict: Holds>,
    {
        let result = with_items(&subscripts, |items| value.with_view(|value| subset_in_place(self.into_dynamic(), items, value)));
        op::ReplaceSubset::adopt(result)
    }
}

/// A call from Rust of the R function `F`, as a step.
type RustCall<F, A> = (Start, Ty<F, Len<U1>, Opaque>, AsDots<<A as Key>::Ty>);

/// Its result, as [`r!`](crate::r) would give it.
type Returned<F, A> = <<RustCall<F, A> as Step<Call>>::Out as Outward>::Value;

crate::typelevel::type_fn! {
    /// A tuple's `Dots`, or one operand as `Dots`.
    fn AsDots(operands) { if operands is Dots { operands } else { Dots([operands]) } }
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
    pub fn call<A: Operand>(&self, arguments: A) -> Returned<Function<Code, Signature>, A::Key>
    where
        RustCall<Function<Code, Signature>, A::Key>: Step<Call, Out: Outward, Verdict: Holds>,
    {
        or_panic(self.try_call(arguments))
    }

    /// Like [`call`](Self::call), but gives the error.
    pub fn try_call<A: Operand>(&self, arguments: A) -> Result<Returned<Function<Code, Signature>, A::Key>>
    where
        RustCall<Function<Code, Signature>, A::Key>: Step<Call, Out: Outward, Verdict: Holds>,
    {
        let result = with_items(&arguments, |items| {
            let items: SmallVec<[Argument<'_>; 4]> = items.iter().collect();
            self.view().function()?.call(&items)
        });
        <<RustCall<Function<Code, Signature>, A::Key> as Step<Call>>::Out as Outward>::adopt(result)
    }
}
