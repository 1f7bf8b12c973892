//! A revealed type, in R's terms.

use super::term::Term;

/// Such as `double[2 x 3]` or `integer[<= 6]`.
pub fn describe(ty: &Term) -> String {
    let (mode, shape) = match ty.parts() {
        ("Ty", [mode, shape, _]) => (mode.name, shape),
        ("Never", _) => return "never reached".into(),
        _ => return "unknown".into(),
    };
    let extents = match shape.parts() {
        ("Len", [length]) => extent(length),
        ("Dim", [list]) => match list.items().map(extent).collect::<Vec<_>>()[..] {
            [ref only] => format!("{only}, 1-d array"),
            ref several => several.join(" x "),
        },
        _ => "any shape".into(),
    };
    match mode {
        "Null" => "NULL".into(),
        "Function" => "function".into(),
        "Faulty" => "no type, after a fault".into(),
        "Logical" | "Integer" | "Double" | "Character" => format!("{}[{extents}]", mode.to_lowercase()),
        _ if shape.name == "AnyShape" => "unknown".into(),
        _ => format!("unknown[{extents}]"),
    }
}

fn extent(extent: &Term) -> String {
    match extent.parts() {
        ("AtMost", [bound]) => bound.number().map(|bound| format!("<= {bound}")),
        _ => extent.number().map(|exact| exact.to_string()),
    }
    .unwrap_or_else(|| "?".into())
}
