//! Text that is not R, and R that is past a limit.

use rshape_translate::problem::ProblemKind;
use rshape_translate::syntax::{MAX_HEIGHT, MAX_NESTING, parse};

#[test]
fn what_r_refuses_is_refused_at_the_place() {
    // The place is marked with «».
    for (marked, message) in [
        ("x <- 1 «2»", "unexpected numeric constant"),
        ("1 < 2 «<» 3", "unexpected '<'"),
        ("a == -b «!=» c", "unexpected '!='"),
        ("if (a) b\n«else» c", "unexpected 'else'"),
        ("{ if (a) b; «else» c }", "unexpected 'else'"),
        ("if (a «=» 1) b", "unexpected '='"),
        ("f(a = b «=» c)", "unexpected '='"),
        ("a;«;»b", "unexpected ';'"),
        ("f«(»1,\n2", "unexpected end of input"),
        ("1 «+»\n", "unexpected end of input"),
        ("x[[1]«)»", "unexpected ')'"),
        ("a$«1»", "unexpected numeric constant"),
        ("a::b«::»c", "unexpected '::'"),
        ("function(«'a'») 1", "unexpected string constant"),
        ("function(a, «a») 1", "repeated formal argument 'a'"),
        ("a «b» '\\q'", "unexpected symbol"),
        ("'«\\q»'", "'\\q' is an unrecognized escape in character string"),
        ("'«\\x»'", "'\\x' used without hex digits in character string"),
        ("'«\\0»'", "nul character not allowed"),
        ("'«\\400»'", "exceeded maximum allowed octal value \\377"),
        ("'«\\U110000»'", "invalid \\Uxxxxxxxx value 110000"),
        ("'\\u00e9«\\xe9»'", "mixing Unicode and octal/hex escapes in a string is not allowed"),
        ("x <- «'»a\nb", "unexpected INCOMPLETE_STRING"),
        ("«r'»a'", "malformed raw string literal"),
        ("«``»", "attempt to use zero-length variable name"),
        ("«1e»", "unexpected input"),
        ("1«_»000", "unexpected input"),
        ("5 «%» 2", "unexpected input"),
        ("x <- «“»a”", "unexpected input"),
        ("x |> «f»", "The pipe operator requires a function call as RHS"),
        ("x |> «(f)»", "function '(' not supported in RHS call of a pipe"),
        ("x |> f(«_»)", "pipe placeholder can only be used as a named argument"),
        ("x |> f(a = _, b = «_»)", "pipe placeholder may only appear once"),
        ("x |> f(a = g(«_»))", "invalid use of pipe placeholder"),
        ("f(a = «_»)", "invalid use of pipe placeholder"),
    ] {
        let mut text = marked.replace(['«', '»'], "");
        let problem = parse(&text).expect_err(marked);
        text.insert(problem.place.end, '»');
        text.insert(problem.place.start, '«');
        assert_eq!((&*text, &*problem.message, problem.kind), (marked, message, ProblemKind::Syntax));
    }
}

#[test]
fn depth_is_limited_and_length_is_not() {
    let chain = |link: &str, count: usize| format!("x{}", link.repeat(count));
    let nest =
        |opening: &str, closing: &str, count: usize| format!("{}x{}", opening.repeat(count), closing.repeat(count));
    let wide = format!("c({})", chain(", -1", 20_000));
    for text in [chain(" + 1", MAX_HEIGHT - 1), nest("f(", ")", MAX_NESTING - 1), chain("\nx", 20_000), wide] {
        assert!(parse(&text).is_ok());
    }
    let chains =
        [" + 1", "[1]", "()", "$a", " |> f()", " |> _$a", " -> y", " <- y", "^2"].map(|link| chain(link, 20_000));
    let nests = [("(", ")"), ("{", "}"), ("-", ""), ("if (a) b else ", ""), ("\\(a = ", ") 1")];
    let both = nest("(", &format!("{})", " + 1".repeat(100)), 100);
    for text in chains.into_iter().chain(nests.map(|(opening, closing)| nest(opening, closing, 20_000))).chain([both]) {
        assert_eq!(
            parse(&text).map(|_| ()).map_err(|problem| problem.kind),
            Err(ProblemKind::Limit),
            "{}",
            &text[..20]
        );
    }
}
