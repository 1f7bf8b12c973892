//! A revealed type, in R's terms.

use super::sizes::Names;
use super::term::Term;

/// Such as `double[2 x 3]` or `integer[<= 6]`.
pub fn describe(ty: &Term, names: Names) -> String {
    let extent = |term: &Term| extent(term, names);
    let (mode, shape) = match ty.parts() {
        ("Ty", [mode, shape, ..]) if mode.is_shortened() || shape.is_shortened() => {
            return "too long for rustc to show".into();
        }
        ("Ty", [mode, shape, ..]) => (mode.name, shape),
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

fn extent(extent: &Term, names: Names) -> String {
    match extent.parts() {
        ("AtMost", [bound]) => names.size(bound).map(|bound| format!("<= {bound}")),
        _ => names.size(extent),
    }
    .unwrap_or_else(|| "?".into())
}

#[cfg(test)]
mod tests {
    use super::{Names, Term, describe};

    #[test]
    fn a_shortened_type_is_not_misread() {
        let shown = |text| describe(&Term::parse(text), Names { stated: &[], found: &[] });
        assert_eq!(shown("Ty<Double, Dim<HCons<UInt<UTerm, B1>, HCons<UTerm, HNil>>>, ...>"), "double[1 x 0]");
        assert_eq!(shown("Ty<Double, Dim<HCons<UInt<UTerm, B1>, ...>>, Opaque>"), "too long for rustc to show");
        assert_eq!(shown("Ty<Double, Len<UInt<_, B1>>, _>"), "too long for rustc to show");
    }
}
