//! The rules of branches and loops, which have no line in the table of base functions.

use super::ruling::{Question, Ruling};
use super::signature::{self, Operand};
use super::{TRIALS, value};
use fastrand::Rng;
use rshape::__private::{self as r, Cells, Cursor, Dynamic, Result, Site, View};

const SITE: &Site = &Site { text: "", file: "", line: 1, column: 1 };

/// The rules, by the names of their types.
pub const RULES: [&str; 5] = ["Condition", "Operand", "Selector", "Item", "Merge"];

/// Operand types for one of [`RULES`].
pub fn draw(rng: &mut Rng, rule: &str) -> Vec<Operand> {
    signature::values(rng, if rule == "Merge" { 2 } else { 1 })
}

/// The step to ask rustc about.
pub fn question(rule: &str, operands: &[Operand]) -> Question {
    let with_path =
        |operand: &Operand| (rule == "Merge").then(|| "Start<'static>".to_owned()).into_iter().chain([operand.rust()]);
    Question { operation: rule.to_owned(), calls: false, operands: operands.iter().flat_map(with_path).collect() }
}

/// The values that the rule's type must admit, or the error of its run-time twin.
fn twin(rule: &str, x: View<'_>) -> Result<Vec<Dynamic>> {
    let truth = |cell: i32| vec![View::plain(Cells::Logical(&[cell])).to_dynamic()];
    match rule {
        "Condition" => r::condition(x, SITE).map(|holds| truth(holds.into())),
        "Operand" => r::operand(x, SITE).map(truth),
        "Selector" => r::select(x, &[], SITE).map(|_| vec![x.to_dynamic()]),
        "Item" => {
            let (mut cursor, mut items) = (Cursor::over(x, SITE)?, Vec::new());
            while cursor.advance() {
                items.push(r::ty::<r::AnyValue>().item(&cursor).into_dynamic());
            }
            Ok(items)
        }
        _ => Ok(vec![x.to_dynamic()]),
    }
}

/// Holds a ruling against the twin.
pub fn judge(rng: &mut Rng, rule: &str, operands: &[Operand], ruling: &Ruling) -> Result<(), String> {
    for operand in operands.iter().cycle().take(TRIALS) {
        let x = operand.inhabitant(rng, false);
        let agree = match (twin(rule, x.view()), ruling) {
            (Ok(results), Ruling::Gives(claim)) => results.iter().all(|result| claim.admits(result.view())),
            (Err(error), Ruling::Fault(words)) => !operand.is_exact(false) || error.message() == words,
            // Only a value can be `NA`, or a string that is no truth value.
            (Err(error), Ruling::Gives(_)) => {
                !operand.is_exact(false)
                    || x.view().len() == 1 && error.entry().is_none_or(|entry| entry == "mode-mismatch")
            }
            _ => false,
        };
        if !agree {
            return Err(format!("the rule gives {ruling:?}, which is wrong for {}", value::deparse(x.view())));
        }
    }
    Ok(())
}
