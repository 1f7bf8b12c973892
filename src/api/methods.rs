//! Subscripts and assignment, which R writes with brackets.

use super::op;
use crate::faults::{Holds, Result};
use crate::kernels::subscripts::assign::subset_in_place;
use crate::storage::{Argument, Arguments, Cells};
use crate::typelevel::Term;
use crate::values::{Infer, Mode, Operand, Operation, Output, Shape, Value, or_panic};

/// The type of `X` after assigning a `V` to its subscripts `I`.
type Assigned<X, I, V> = Output<op::ReplaceSubset, (X, <I as Operand>::Key, <V as Operand>::Key)>;

/// Runs `then` on the items of a tuple, or on one operand.
pub(super) fn with_items<T>(operands: &impl Operand, then: impl FnOnce(Arguments<'_>) -> T) -> T {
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
    pub fn assign<I: Operand, V: Operand>(self, subscripts: I, value: V) -> Assigned<Self, I, V>
    where
        op::ReplaceSubset: Infer<(Self, I::Key, V::Key), Verdict: Holds>,
    {
        or_panic(self.try_assign(subscripts, value))
    }

    /// Like [`assign`](Self::assign), but gives the error.
    pub fn try_assign<I: Operand, V: Operand>(self, subscripts: I, value: V) -> Result<Assigned<Self, I, V>>
    where
        op::ReplaceSubset: Infer<(Self, I::Key, V::Key), Verdict: Holds>,
    {
        let result = with_items(&subscripts, |items| {
            value.with_view(|value| subset_in_place(self.into_dynamic(), items, value))
        });
        op::ReplaceSubset::adopt(result)
    }
}
