//! What the translator knows about the R functions that rshape does not have.

pub(super) fn listed(list: &str, name: &str) -> bool {
    list.split_ascii_whitespace().any(|item| item == name)
}

/// Whether R starts with something of this name. The list is what R 4.2.2 exports from the packages that it attaches.
pub fn is_in_r(name: &str) -> bool {
    listed(include_str!("r_names.txt"), name)
}

/// The classes by which S3 dispatches on the values that rshape models. A method for one of them may take a call.
pub fn plain_classes() -> impl Iterator<Item = &'static str> {
    "default numeric double integer logical character matrix array list factor data.frame".split(' ')
}

/// Whether `package::name` finds the same function as `name`.
pub fn is_default_package(package: &str) -> bool {
    matches!(package, "base" | "stats" | "utils")
}

/// Whether this function is part of R's syntax.
pub fn is_syntax(name: &str) -> bool {
    is_control(name) || listed("+ - * / ^ %% %/% == != < <= > >= & | ! && || : [ [[ [<- [[<- ( $ $<- @ ~ :: ?", name)
}

/// Whether this function is syntax that the tree does not hold as a call.
pub fn is_control(name: &str) -> bool {
    matches!(name, "if" | "for" | "while" | "repeat" | "break" | "next" | "function" | "{" | "<-" | "<<-" | "=")
}

/// Whether this function evaluates all its arguments once, in the caller's frame, and lets their errors through.
pub fn evaluates_plainly(name: &str) -> bool {
    listed("list data.frame factor as.factor as.data.frame table lapply Map Filter do.call", name)
}

/// Whether this function may handle the failure of its argument, or not evaluate it.
pub fn excuses_failure(name: &str) -> bool {
    listed("try tryCatch withCallingHandlers suppressWarnings quote bquote expression substitute safely possibly", name)
        || name.starts_with("expect")
        || name.starts_with("assert")
}

/// Whether this function can define or change variables that the text does not name.
pub fn runs_code(name: &str) -> bool {
    matches!(name, "source" | "sys.source" | "load" | "eval" | "evalq" | "eval.parent" | "attach" | "list2env")
}

/// Whether this function defines the variable or function that its first argument names.
pub fn assigns_by_name(name: &str) -> bool {
    matches!(name, "assign" | "delayedAssign" | "makeActiveBinding" | "setGeneric")
}

/// Whether this name gives an environment that holds the program's variables.
pub fn gives_environment(name: &str) -> bool {
    matches!(
        name,
        "globalenv" | ".GlobalEnv" | "environment" | "parent.frame" | "sys.frame" | "topenv" | "as.environment"
    )
}
