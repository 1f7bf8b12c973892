//! Natural numbers: typenum's binary numerals, with arithmetic by recursion on their bits.
//!
//! typenum's own operators are partial: `A + B` needs a proof of `A: Add<B>`, and each such bound would spread to every
//! caller. These give the same numerals and need only `Nat`.

use super::{Bool, False, Int, True, term};
use crate::storage::{Inline, Room};
use typenum::{U0, U1, UInt, UTerm};

/// The kind of natural numbers. `UTerm` is 0, and `UInt<U, B>` is `2U + B`.
pub trait Nat: Int {
    /// The run-time value, or `usize::MAX` if that is too small.
    const COUNT: usize;
    /// Where this many cells are stored.
    type Room: Room;
    /// Whether it is 0.
    type IsZero: Bool;
    /// All bits but the lowest.
    type Half: Nat;
    /// The lowest bit.
    type Odd: Bool;
    /// `2 * Self + Bit`, with no leading zero.
    type Push<Bit: Bool>: Nat;
    /// `Self + 1`.
    type Successor: Nat;
    /// `Self + N + Carry`.
    type Add<N: Nat, Carry: Bool>: Nat;
    /// `Self - N - Borrow`, which must not be negative.
    type Subtract<N: Nat, Borrow: Bool>: Nat;
    /// Whether `Self < N + Borrow`: the borrow that a subtraction would have left over.
    type Below<N: Nat, Borrow: Bool>: Bool;
    /// Whether `Self == N`.
    type Equals<N: Nat>: Bool;
    /// `Self * N`.
    type Multiply<N: Nat>: Nat;
    /// `Self / N`, rounded down.
    type Quotient<N: Nat>: Nat;
    /// `Self % N`.
    type Remainder<N: Nat>: Nat;
    /// `Self - N` if that is not negative, otherwise `Self`: one step of long division.
    type Reduce<N: Nat>: Nat;
}

type Xor3<A, B, C> = <<A as Bool>::Xor<B> as Bool>::Xor<C>;
type Borrows<A, B, Borrow> = <<A as Bool>::Not as Bool>::Majority<B, Borrow>;
type Fits<Divisor, N> = <<N as Nat>::Below<Divisor, False> as Bool>::Not;
/// What long division has on hand after bringing down the bit `B`.
type BroughtDown<U, B, N> = <<U as Nat>::Remainder<N> as Nat>::Push<B>;

impl Nat for UTerm {
    const COUNT: usize = 0;
    type Room = Inline<U0>;
    type IsZero = True;
    type Half = U0;
    type Odd = False;
    type Push<Bit: Bool> = Bit::Digit;
    type Successor = U1;
    type Add<N: Nat, Carry: Bool> = Carry::Bump<N>;
    type Subtract<N: Nat, Borrow: Bool> = U0;
    type Below<N: Nat, Borrow: Bool> = Borrow::Or<<N::IsZero as Bool>::Not>;
    type Equals<N: Nat> = N::IsZero;
    type Multiply<N: Nat> = U0;
    type Quotient<N: Nat> = U0;
    type Remainder<N: Nat> = U0;
    type Reduce<N: Nat> = U0;
}

impl<U: Nat, B: Bool> Nat for UInt<U, B> {
    const COUNT: usize = U::COUNT.saturating_mul(2).saturating_add(B::VALUE as usize);
    type Room = B::Grow<U::Room>;
    type IsZero = False;
    type Half = U;
    type Odd = B;
    type Push<Bit: Bool> = UInt<Self, Bit>;
    type Successor = UInt<B::Bump<U>, B::Not>;
    type Add<N: Nat, Carry: Bool> = UInt<U::Add<N::Half, B::Majority<N::Odd, Carry>>, Xor3<B, N::Odd, Carry>>;
    type Subtract<N: Nat, Borrow: Bool> =
        <U::Subtract<N::Half, Borrows<B, N::Odd, Borrow>> as Nat>::Push<Xor3<B, N::Odd, Borrow>>;
    type Below<N: Nat, Borrow: Bool> = U::Below<N::Half, Borrows<B, N::Odd, Borrow>>;
    type Equals<N: Nat> = <Xor3<B, N::Odd, True> as Bool>::And<U::Equals<N::Half>>;
    type Multiply<N: Nat> = <B::Scale<N> as Nat>::Add<<U::Multiply<N> as Nat>::Push<False>, False>;
    type Quotient<N: Nat> = <U::Quotient<N> as Nat>::Push<Fits<N, BroughtDown<U, B, N>>>;
    type Remainder<N: Nat> = <BroughtDown<U, B, N> as Nat>::Reduce<N>;
    type Reduce<N: Nat> = <Fits<N, Self> as Bool>::Lessen<Self, N>;
}

term!([] UTerm, tag super::tag!(Number), int Self);
term!([U: Nat, B: Bool] UInt<U, B>, tag super::tag!(Number), int Self);
