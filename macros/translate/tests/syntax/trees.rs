//! Valid R, with the trees that R 4.2.2 gives it.

use rshape_translate::syntax::{Argument, Expr, ExprKind, Lines, Literal, Place, comments, parse};

/// A tree in prefix form. `shown.R` writes the same form for R's own trees.
pub fn show(expr: &Expr) -> String {
    let list = |head: &str, parts: Vec<String>| format!("({})", [vec![head.to_owned()], parts].concat().join(" "));
    let tagged = |name: Option<&String>, value: &Option<Expr>| {
        name.map(|name| format!("{}=", plain(name))).unwrap_or_default() + &value.as_ref().map(show).unwrap_or_default()
    };
    match &expr.kind {
        ExprKind::Literal(literal) => constant(literal),
        ExprKind::Name(name) => plain(name),
        ExprKind::Call { callee, arguments } => {
            let argument = |Argument { name, value, .. }: &Argument| tagged(name.as_ref(), value);
            list(&show(callee), arguments.iter().map(argument).collect())
        }
        ExprKind::Assign { target, value, outer, .. } => {
            list(if *outer { "<<-" } else { "<-" }, vec![show(target), show(value)])
        }
        ExprKind::Block(statements) => list("{", statements.iter().map(show).collect()),
        ExprKind::Function { parameters, body } => {
            let formals = parameters.iter().map(|formal| tagged(Some(&formal.name), &formal.default));
            list("function", formals.chain([show(body)]).collect())
        }
        ExprKind::If { condition, then, otherwise } => {
            list("if", [condition, then].into_iter().chain(otherwise).map(|part| show(part)).collect())
        }
        ExprKind::For { variable, sequence, body } => list("for", vec![plain(variable), show(sequence), show(body)]),
        ExprKind::While { condition: Some(condition), body } => list("while", vec![show(condition), show(body)]),
        ExprKind::While { condition: None, body } => list("repeat", vec![show(body)]),
        ExprKind::Break => list("break", Vec::new()),
        ExprKind::Next => list("next", Vec::new()),
    }
}

fn plain(text: &str) -> String {
    text.bytes()
        .map(|byte| if byte.is_ascii_graphic() { char::from(byte).into() } else { format!("<{byte:02x}>") })
        .collect()
}

fn constant(literal: &Literal) -> String {
    match literal {
        Literal::Null => "NULL".into(),
        Literal::Logical(Some(value)) => value.to_string().to_uppercase(),
        Literal::Integer(Some(value)) => format!("{value}L"),
        Literal::Double(Some(value)) if value.fract() == 0.0 && *value < 1e15 => value.to_string(),
        // Twelve digits, since R's reading of a decimal can be off in the last place.
        Literal::Double(Some(value)) => format!("{value:.11e}"),
        Literal::Character(Some(text)) => format!("'{}'", plain(text)),
        Literal::Logical(None) => "NA:logical".into(),
        Literal::Integer(None) => "NA:integer".into(),
        Literal::Double(None) => "NA:double".into(),
        Literal::Character(None) => "NA:character".into(),
        Literal::Complex => "complex".into(),
        Literal::Bytes => "bytes".into(),
    }
}

fn assert_trees(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        let program = parse(text).unwrap_or_else(|problem| panic!("{text}: {problem:?}"));
        assert_eq!(program.iter().map(show).collect::<Vec<_>>().join("; "), *expected, "{text}");
    }
}

#[test]
fn operators_bind_as_in_r() {
    assert_trees(&[
        ("-2^2", "(- (^ 2 2))"),
        ("-a:b", "(: (- a) b)"),
        ("1:n - 1", "(- (: 1 n) 1)"),
        ("2^-a*b", "(* (^ 2 (- a)) b)"),
        ("a**b^c", "(^ a (^ b c))"),
        ("!a == b & c || d", "(|| (& (! (== a b)) c) d)"),
        ("a == !b == c", "(== a (! (== b c)))"),
        ("a * b %in% c:d", "(* a (%in% b (: c d)))"),
        ("x<-1; x< -1", "(<- x 1); (< x (- 1))"),
        ("a = b <- c -> d", "(<- a (<- b (<- d c)))"),
        ("1 ->> 'a'", "(<<- a 1)"),
        ("~a + b ~ c ? d", "(? (~ (~ (+ a b)) c) d)"),
        ("1 + if (a) b else c + 2", "(+ 1 (if a b (+ c 2)))"),
        ("-p::f(x)$a[[1]][2]", "(- ([ ([[ ($ ((:: p f) x) a) 1) 2))"),
    ]);
}

#[test]
fn newlines_end_only_whole_statements() {
    assert_trees(&[
        ("", ""),
        ("f\n(1)", "f; (( 1)"),
        ("(f\n(1))", "(( (f 1))"),
        ("a +\n# note\nb\r\n-c", "(+ a b); (- c)"),
        ("{if (a) b\n\nelse c;;}", "({ (if a b c))"),
        ("f({a\n-b})", "(f ({ a (- b)))"),
        ("for\n(i in x)\nrepeat\nwhile (a)\nnext", "(for i x (repeat (while a (next))))"),
    ]);
}

#[test]
fn arguments_may_be_named_or_empty() {
    assert_trees(&[
        ("f(); x[]; m[, 1]", "(f); ([ x ); ([ m  1)"),
        ("'f'(a = , 'b' = 1, NULL = 2, (c = 3))", "(f a= b=1 NULL=2 (( (<- c 3)))"),
        ("x[y[1]]; x[[y[1] ] ]", "([ x ([ y 1)); ([[ x ([ y 1))"),
        ("\\(x, y = 2, ...) x = y", "(function x= y=2 ...= (<- x y))"),
    ]);
}

#[test]
fn pipes_become_calls() {
    assert_trees(&[
        ("a:b |> f(1) |> p::g() + 1", "(+ ((:: p g) (f (: a b) 1)) 1)"),
        ("x |> f(y |> g(b = _), a = _)", "(f (g b=y) a=x)"),
        ("x |> f(`_`)", "(f x _)"),
        ("x |> _$a[1]", "([ ($ x a) 1)"),
    ]);
}

#[test]
fn constants_have_rs_values() {
    assert_trees(&[
        (
            "1e3L; 0x10L; 3000000000L; 1.e2; 0x1.8p1; .5; 1.5L",
            "1000L; 16L; 3000000000; 100; 3; 5.00000000000e-1; 1.50000000000e0",
        ),
        ("1e999; 2i; NA; NA_real_; TRUE; T", "inf; complex; NA:logical; NA:double; TRUE; T"),
        (r#"'\x41\101\n\"'; "\u41\U{41}""#, "'AA<0a>\"'; 'AA'"),
        (r#""\xc3\xa9"; "\u00e9"; é; "\xe9""#, "'<c3><a9>'; '<c3><a9>'; <c3><a9>; bytes"),
        (r#""\ud83d\ude00"; "\ud83d""#, "'<f0><9f><98><80>'; bytes"),
        (r#"r"(a\b)"; R'--[a]-']--'"#, r"'a\b'; 'a]-''"),
        (r"`a b\x41`; `if`; ..1; a._2", "a<20>bA; if; ..1; a._2"),
    ]);
}

#[test]
fn places_cover_what_was_written() {
    let text = "é <- 1\nm[ , k = 2] %*% (v) # end";
    let at = |place: Place| &text[place.start..place.end];
    let statement = parse(text).unwrap().remove(1);
    let ExprKind::Call { callee, arguments } = &statement.kind else { panic!("{statement:?}") };
    assert_eq!([statement.place, callee.place, arguments[1].place].map(at), ["m[ , k = 2] %*% (v)", "%*%", "(v)"]);
    assert_eq!(comments(text).into_iter().map(at).collect::<Vec<_>>(), ["# end"]);
    let lines = Lines::new(text);
    assert_eq!([3, callee.place.start].map(|offset| lines.position(offset)), [(1, 3), (2, 13)]);
    assert_eq!(at(lines.around(3)), "é <- 1");
}
