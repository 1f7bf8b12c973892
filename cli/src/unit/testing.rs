//! Tests as the code that they run. What expects an error or a warning stays a call that is not modelled.

use crate::input::tree;
use rshape_translate::syntax::{Expr, ExprKind};
use rshape_translate::walk;

/// The functions that run their last argument, a block, with variables of its own.
const BLOCKS: [&str; 4] = ["test_that", "describe", "it", "test_case"];

/// The expectations of testthat, tinytest and RUnit that evaluate their arguments and let a failure through.
const ORDINARY: &str = "expect_equal expect_identical expect_equivalent expect_true expect_false expect_length \
    expect_null expect_type expect_is expect_s3_class expect_s4_class expect_inherits expect_named expect_match \
    expect_lt expect_lte expect_gt expect_gte expect_less_than expect_more_than expect_setequal expect_mapequal \
    expect_contains expect_in expect_vector expect_shape expect_silent expect_no_error expect_no_warning \
    expect_no_message expect_no_condition expect_output expect_stdout expect_visible expect_invisible \
    checkEquals checkEqualsNumeric checkIdentical checkTrue";

/// Opens the tests in `expr`, but for those with a function that the project `is_defined` for.
pub fn open(expr: &mut Expr, is_defined: &dyn Fn(&str) -> bool) {
    tree::children(expr).into_iter().for_each(|child| open(child, is_defined));
    let Some((name, arguments)) = walk::any_call(expr).filter(|(name, _)| !is_defined(name)) else { return };
    let values: Vec<&Expr> = walk::values(arguments).collect();
    match values[..] {
        [_, Expr { kind: ExprKind::Block(_), .. }] if BLOCKS.contains(&name) && !mocks(expr) => {
            if let Some(body) = tree::children(expr).pop().map(tree::take) {
                *expr = tree::enclosed(body, &[], None);
            }
        }
        _ if is_ordinary(name, &values) && !values.iter().any(|value| unquotes(value)) => {
            let (place, mut expectation) = (expr.place, tree::take(expr));
            let ExprKind::Call { arguments, .. } = &mut expectation.kind else { return };
            // `info` and `label` are evaluated only on failure.
            let compared = std::mem::take(arguments).into_iter().filter(|argument| {
                argument.name.as_deref().is_none_or(|name| ["object", "expected", "current", "target"].contains(&name))
            });
            let statements = compared.filter_map(|argument| argument.value).chain([expectation]).collect();
            *expr = Expr { kind: ExprKind::Block(statements), place };
        }
        _ => {}
    }
}

fn is_ordinary(name: &str, values: &[&Expr]) -> bool {
    match (name, values) {
        ("expect_that", [_, condition, ..]) => walk::call(condition).is_some_and(|(name, _)| {
            matches!(name, "equals" | "is_identical_to" | "is_equivalent_to" | "is_true" | "is_false" | "is_a")
        }),
        _ => name.starts_with(['e', 'c']) && ORDINARY.split_ascii_whitespace().any(|ordinary| ordinary == name),
    }
}

/// Whether a test puts other functions in the place of the package's.
fn mocks(test: &Expr) -> bool {
    walk::everything(test).filter_map(walk::any_call).any(|(name, _)| name.contains("mock") || name == "stub")
}

/// Whether `expr` has a `!!`, which an expectation does not take for negation.
fn unquotes(expr: &Expr) -> bool {
    fn negated(expr: &Expr) -> Option<&Expr> {
        let ("!", [only]) = walk::call(expr)? else { return None };
        only.value.as_ref()
    }
    walk::everything(expr).filter_map(negated).any(|inner| negated(inner).is_some())
}
