//! What the translator reports, and what it hands to rustc.

use rshape_translate::problem::Mistake::{Arguments, Misplaced, UnknownName};
use rshape_translate::problem::ProblemKind::{self, Fault, Unsupported};
use rshape_translate::syntax::{Place, parse};
use rshape_translate::{Host, Location, Target, Translation, translate};

const CHECK: Target = Target::Check { reveal: false };

struct Script;

impl Host for Script {
    fn location(&self, _: Place) -> Location {
        Location::default()
    }
}

fn translated(code: &str, target: Target) -> Translation {
    translate(&parse(code).unwrap(), code, target, &Script)
}

fn rust(code: &str) -> String {
    translated(code, Target::Run).tokens.to_string().replace(' ', "")
}

#[test]
fn one_problem_names_its_cause_and_place() {
    let cases: [(&str, ProblemKind, &str, &str); 16] = [
        ("nothing(1)", Fault(UnknownName), "could not find function \"nothing\"", "nothing"),
        ("x <- 1; x(2)", Fault(UnknownName), "could not find function \"x\"", "x"),
        ("f <- function(x) x; f(1, 2, y = 3)", Fault(Arguments), "unused arguments (2, y = 3)", "2"),
        ("f <- function(a, b) a + b; f(1)", Fault(Arguments), "argument \"b\" is missing, with no default", "f"),
        (
            "f <- function(ab) 1; f(ab = 1, ab = 2)",
            Fault(Arguments),
            "\"ab\" matched by multiple actual arguments",
            "ab = 2",
        ),
        ("sqrt(1, 2)", Fault(Arguments), "unused argument (2)", "2"),
        ("c(1, )", Fault(Arguments), "argument 2 is empty", "c"),
        ("break", Fault(Misplaced), "no loop for break/next", "break"),
        ("c(...)", Fault(Misplaced), "'...' used in an incorrect context", "..."),
        ("merge(1, 2)", Unsupported, "not supported: could not find function \"merge\"", "merge"),
        ("f <- function() x <<- 1", Unsupported, "not supported: `<<-`", "<<-"),
        ("`+` <- function(a, b) 1", Unsupported, "not supported: redefining `+`", "`+`"),
        ("sort(1, method = 'radix')", Unsupported, "the argument `method = 'radix'` of `sort`", "method = 'radix'"),
        ("cat(1, append = TRUE)", Unsupported, "the argument `append = TRUE` of `cat`", "append = TRUE"),
        ("f <- function(a) { cat(1); a }; f(print(2))", Unsupported, "later or not at all", "print(2)"),
        ("f <- function(a, b) a; f(1, y <- 2)", Unsupported, "later or not at all", "y <- 2"),
    ];
    for (code, kind, message, text) in cases {
        let problems = translated(code, Target::Run).problems;
        let [problem] = &problems[..] else { panic!("{code}: {problems:?}") };
        assert!(problem.message.contains(message), "{code}: {problem:?}");
        assert_eq!((problem.kind, &code[problem.place.start..problem.place.end]), (kind, text), "{code}");
    }
}

#[test]
fn checking_goes_on_after_a_fault_and_around_unmodelled_code() {
    let found = translated("f <- function(x) x; f(1, 2); d <- readRDS('a'); try(f(1, 2)); f(y = 1); 1 + 1", CHECK);
    let messages: Vec<&str> = found.problems.iter().map(|problem| &*problem.message).collect();
    assert_eq!(messages, ["unused argument (2)", "unused argument (y = 1)"]);
    let passed_over: Vec<&str> = found.unmodelled.iter().map(|unmodelled| &*unmodelled.what).collect();
    assert_eq!(passed_over, ["call of `readRDS`", "call of `try`", "call of `f`, inside `try`"]);
    assert!(found.sites.iter().any(|site| site.operation == "+"));
}

#[test]
fn what_unmodelled_code_may_change_is_unknown() {
    let adds_unknown = |change: &str| {
        let tokens = translated(&format!("x <- 1:2; {change}; x + 1"), CHECK).tokens.to_string();
        tokens.contains("Unmodelled")
    };
    assert!(!adds_unknown("set.seed(1)"));
    for change in [
        "f <- function() x <<- 1",
        "assign('x', 1)",
        "source('a.R')",
        "try(x <- 1)",
        "x@a <- 1",
        "x %<>% rev",
        "e <- globalenv(); e$x <- 1",
    ] {
        assert!(adds_unknown(change), "{change}");
    }
}

#[test]
fn a_function_that_is_never_called_is_checked_unless_its_failure_is_handled() {
    let calls = |code: &str| translated(code, CHECK).tokens.to_string().matches("CallMatched").count();
    assert_eq!(calls("f <- function(x) x + 1"), 1);
    assert_eq!(calls("f <- function(x) x + 1; try(f(1))"), 0);
}

#[test]
fn only_the_literals_that_a_rule_reads_are_lifted() {
    assert!(!rust("c(1, 2) * 3").contains("Listed"));
    assert_eq!(rust("n <- 7; numeric(n) * 3").matches("Listed").count(), 1);
}

#[test]
fn filling_a_vector_copies_it_only_if_the_old_value_is_read_later() {
    let copies = |code: &str| rust(code).matches("copy(r::view(&x_").count();
    assert_eq!(copies("x <- numeric(9); for (i in 1:9) if (i > 2) x[i] <- x[i - 1] + 1; x"), 0);
    assert_eq!(copies("x <- numeric(9); y <- x; for (i in 1:9) x[i] <- 1; x + y"), 1);
}

#[test]
fn the_rust_grows_in_step_with_the_r() {
    let chain = |levels: usize| {
        let level = |n: usize| format!("f{n} <- function(x) f{0}(f{0}(x))\n", n - 1);
        format!("f0 <- function(x) x + 1\n{}f{levels}(1)", (1..=levels).map(level).collect::<String>())
    };
    let branches = |count: usize| (0..count).map(|n| format!("x{n} <- 1; if (x{n} > pi) x{n} <- 2; x{n}\n")).collect();
    for program in [&chain as &dyn Fn(usize) -> String, &branches] {
        assert!(rust(&program(200)).len() < 12 * rust(&program(20)).len());
    }
}

#[test]
fn defaults_that_multiply_are_refused() {
    let formals: String = (0..40).map(|n| format!("a{n} = if (p) a{0} else a{0}, ", n + 1)).collect();
    let problems = translated(&format!("f <- function(p, {formals} a40 = 1) a0"), CHECK).problems;
    assert_eq!(problems.iter().map(|problem| problem.kind).collect::<Vec<_>>(), [ProblemKind::Limit]);
}
