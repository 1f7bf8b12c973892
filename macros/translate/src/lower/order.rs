//! The order in which R evaluates the arguments of a base function. It shows when two of them draw or print.

use super::arguments::Call;
use super::lowerer::Lowerer;
use crate::base::Function;

/// R's primitives evaluate their arguments as they are written. Only those with arguments to name are listed.
const PRIMITIVES: &str = "[ [[ [<- [[<- c rep seq.int log round signif sum prod min max range any all";

/// The other functions use their arguments in the order of the formals, except that these come first.
const USED_FIRST: &[(&str, &[&str])] = &[
    ("append", &["x", "after"]),
    ("cor", &["y"]),
    ("cov", &["y"]),
    ("replace", &["values"]),
    ("seq", &["from", "length.out"]),
    ("setNames", &["nm"]),
    ("tapply", &["INDEX"]),
];

impl<'a> Lowerer<'a> {
    /// The indices of the call's arguments, in an order in which their effects are R's.
    pub(super) fn evaluation_order(
        &self,
        function: &Function,
        call: &Call<'a, '_>,
        matched: Option<&[usize]>,
    ) -> Vec<usize> {
        let mut order: Vec<usize> = (0..call.actuals.len()).collect();
        let first = USED_FIRST.iter().find(|(name, _)| *name == function.name).map_or(&[][..], |(_, first)| first);
        let Some(matched) = matched.filter(|matched| !first.is_empty() || !matched.is_sorted()) else { return order };
        let is_primitive = PRIMITIVES.split(' ').any(|name| name == function.name);
        if !is_primitive && call.expressions().into_iter().filter(|expr| self.has_effects(expr)).count() > 1 {
            let rank = |formal: usize| first.iter().position(|&name| name == function.formals[formal].name);
            order.sort_by_key(|&index| (rank(matched[index]).unwrap_or(usize::MAX), matched[index]));
        }
        order
    }
}
