//! The table in `obligations.txt`: the further rules that go with a base function's own.

use crate::base::Function;
use std::collections::HashMap;
use std::sync::LazyLock;

/// For each function, the names on whose lines it stands.
static LISTED: LazyLock<HashMap<&str, Vec<&str>>> = LazyLock::new(|| {
    let mut listed: HashMap<&str, Vec<&str>> = HashMap::new();
    let lines = include_str!("obligations.txt").lines().filter(|line| !line.starts_with("//"));
    for (rule, functions) in lines.filter_map(|line| line.split_once(": ")) {
        functions.split(' ').for_each(|function| listed.entry(function).or_default().push(rule));
    }
    listed
});

fn listed(function: &Function, wanted: impl Fn(&str) -> bool) -> Option<&'static str> {
    LISTED.get(function.name)?.iter().copied().find(|rule| wanted(rule))
}

/// The rule that says whether a call of `function` surely succeeds.
pub fn obligation(function: &Function) -> &'static str {
    let reads_contents = function.formals.iter().any(|formal| formal.shapes_result);
    let own = listed(function, |rule| !rule.starts_with("Refine") && rule != "PlainOnly");
    own.unwrap_or(if reads_contents { "OnExactValues" } else { "OnExactShapes" })
}

/// The rule that may say more of its result.
pub fn refinement(function: &Function) -> Option<&'static str> {
    listed(function, |rule| rule.starts_with("Refine"))
}

/// Whether nothing is presumed of its result if an operand may have a class.
pub fn is_plain_only(function: &Function) -> bool {
    listed(function, |rule| rule == "PlainOnly").is_some()
}

#[cfg(test)]
mod tests {
    #[test]
    fn each_name_is_a_base_function_with_at_most_one_rule_of_a_kind() {
        for (name, rules) in super::LISTED.iter() {
            assert!(crate::base::find(name).is_some(), "`{name}` is no base function");
            let obligations = rules.iter().filter(|rule| !rule.starts_with("Refine") && **rule != "PlainOnly");
            assert!(obligations.count() <= 1, "`{name}` has {rules:?}");
        }
    }
}
