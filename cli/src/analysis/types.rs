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
        ("Ty", [_, shape, _, labels, ..]) if let Some(object) = object(labels, shape, names) => return object,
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

/// A list, a data frame or a factor, as a signature writes it.
fn object(labels: &Term, shape: &Term, names: Names) -> Option<String> {
    let length = || shape.arguments.first().map_or("?".into(), |length| extent(length, names));
    Some(match labels.parts() {
        ("Factor", _) => format!("factor[{}]", length()),
        ("Alike", [item]) if item.name == "Never" => "list()".into(),
        ("Alike", [item]) => format!("list({})[{}]", describe(item, names), length()),
        ("Classed", [fields]) => format!("{}, with a class", object(fields, shape, names)?),
        ("Fields", _) if labels.is_shortened() => "too long for rustc to show".into(),
        ("Fields", fields) => {
            // rustc leaves out the fields at the end that are empty lists.
            let rows = fields.get(3).filter(|rows| rows.name != "HNil");
            let field = |(part, title): (&Term, &Term)| {
                let part = describe(part, names);
                let part = if rows.is_some() { part.strip_suffix("[?]").unwrap_or(&part) } else { &part };
                title.text().map_or_else(|| part.to_owned(), |title| format!("{title}: {part}"))
            };
            let more = (fields.get(2)?.name == "Partly").then(|| "..".to_owned());
            let all = fields[0].items().zip(fields[1].items()).map(field).chain(more).collect::<Vec<_>>().join(", ");
            rows.map_or_else(|| format!("list({all})"), |rows| format!("data.frame({all})[{}]", extent(rows, names)))
        }
        _ => return None,
    })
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
