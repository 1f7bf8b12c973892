//! What a type says beyond mode, shape and numbers, held against a value: strings, names, levels and the parts of a list.

use super::claim::{Claim, Extent, Mode};
use super::term::Term;
use rshape::__private::{Cells, View};
use std::sync::Arc;

/// Whether all that the type `ty` says is true of `value`.
pub fn is_true_of(ty: &Term, value: View<'_>) -> bool {
    let Some(claim) = Claim::read(ty) else { return false };
    let has_strings = match (ty.arguments[2].parts(), value.cells) {
        (("Strings", [texts]), Cells::Character(cells)) => are(texts, cells),
        _ => true,
    };
    let may_be_factor = claim.mode == Mode::Foreign || value.levels().is_none();
    claim.admits(value)
        && has_strings
        && may_be_factor
        && ty.arguments.get(3).is_none_or(|labels| labels_hold(labels, value))
}

fn labels_hold(labels: &Term, value: View<'_>) -> bool {
    match labels.parts() {
        ("Fields", [parts, titles, coverage, height @ ..]) => {
            let has_rows = match (height.first().and_then(Extent::read), value.rows()) {
                (Some(extent), Some(rows)) => extent.admits(rows.count()),
                (extent, rows) => extent.is_none() && rows.is_none(),
            };
            has_rows && fields_hold(parts, titles, coverage.name, value)
        }
        ("Alike", [item]) => {
            value.rows().is_none()
                && value.list().is_some_and(|items| items.iter().all(|one| is_true_of(item, one.view())))
        }
        ("Factor", [levels, ordered]) => value.levels().is_some_and(|found| {
            are(levels, &found.names) && ordered.number().is_none_or(|bit| (bit == 1) == found.ordered)
        }),
        ("Axes", [along]) => {
            along.items().enumerate().all(|(axis, names)| are(names, value.names_along(axis).unwrap_or(&[])))
        }
        _ => true,
    }
}

fn fields_hold(parts: &Term, titles: &Term, coverage: &str, value: View<'_>) -> bool {
    let Some(items) = value.list() else { return false };
    let name = |at: usize| value.names_along(0).and_then(|names| names[at].as_deref()).unwrap_or_default();
    let holds = |(place, (part, title)): (usize, (&Term, &Term))| {
        let is_at = |at: &usize| title.name == "Unknown" || title.text().unwrap_or_default() == name(*at);
        let found = match coverage {
            "InOrder" => Some(place).filter(is_at),
            // A title finds only the first part that has it.
            _ if title.name != "Text" || titles.items().take(place).any(|earlier| hides(earlier, title)) => {
                return true;
            }
            _ => (0..items.len()).find(is_at),
        };
        // Where the order is not known, an unmodelled part may be absent.
        let may_be_absent = coverage != "InOrder" && part.arguments.len() == 3 && part.arguments[0].name == "Foreign";
        found.map_or(may_be_absent, |at| is_true_of(part, items[at].view()))
    };
    let has_no_others = match coverage {
        "InOrder" => items.len() == parts.items().count(),
        "ByTitle" => {
            (0..items.len()).all(|at| titles.items().any(|title| title.text().unwrap_or_default() == name(at)))
        }
        _ => true,
    };
    has_no_others && parts.items().zip(titles.items()).enumerate().all(holds)
}

fn hides(earlier: &Term, title: &Term) -> bool {
    earlier.name == "Unknown" || earlier.text() == title.text()
}

/// Whether a list of texts is `Unknown`, or spells these strings.
fn are(texts: &Term, strings: &[Option<Arc<str>>]) -> bool {
    texts.name == "Unknown"
        || texts.items().map(Term::text).eq(strings.iter().map(|string| string.as_deref().map(str::to_owned)))
}
