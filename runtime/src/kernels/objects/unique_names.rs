//! Mending names: R's `make.names` and `make.unique`.

use crate::print::string::{is_in_name, is_syntactic, starts_as_name};
use crate::storage::Text;
use std::collections::{HashMap, HashSet};
use std::sync::Arc;

/// `name` as R could read it without backticks: `1 a` becomes `X1.a`.
pub fn syntactic(name: &Text) -> Text {
    let name = name.as_deref().unwrap_or("NA");
    let mut mended = String::from(if starts_as_name(name) { "" } else { "X" });
    mended.extend(name.chars().map(|c| if is_in_name(c) { c } else { '.' }));
    Some(if is_syntactic(&mended) { mended } else { mended + "." }.into())
}

/// `names` with a number after each that repeats an earlier one: `a`, `a.1`, `a.2`.
pub fn made_unique(names: &[Text], separator: &str) -> Vec<Text> {
    let names = names.iter().map(|name| name.clone().unwrap_or_else(|| "NA".into()));
    let mut taken: HashSet<Arc<str>> = names.clone().collect();
    let mut counts: HashMap<Arc<str>, usize> = HashMap::new();
    let unique = names.map(|name| {
        let count = counts.entry(name.clone()).or_default();
        loop {
            *count += 1;
            let numbered: Arc<str> = format!("{name}{separator}{}", *count - 1).into();
            if *count == 1 {
                return Some(name);
            } else if taken.insert(numbered.clone()) {
                return Some(numbered);
            }
        }
    });
    unique.collect()
}

/// Both in turn. Names that needed no mending get the first claim on themselves.
pub fn checked(names: &[Text]) -> Vec<Text> {
    let mut mended: Vec<Text> = names.iter().map(syntactic).collect();
    let mut order: Vec<usize> = (0..names.len()).collect();
    order.sort_by_key(|&at| mended[at] != names[at]);
    let unique = made_unique(&order.iter().map(|&at| mended[at].clone()).collect::<Vec<_>>(), ".");
    order.into_iter().zip(unique).for_each(|(at, name)| mended[at] = name);
    mended
}

/// The first name that repeats an earlier one.
pub fn repeated(names: &[Text]) -> Option<&Text> {
    let mut seen = HashSet::new();
    names.iter().find(|&name| !seen.insert(name))
}
