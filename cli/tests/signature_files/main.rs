//! Holds every line of the shipped signature files against live R, since a wrong one is a false alarm for everyone.
//!
//! This writes the lines as R data. `samples.R` makes arguments that fit them, and `judge.R` makes the calls.
//! `packages.R` judges the `package` lines.

use rshape_translate::signature::described::{Cell, Descriptions, Form, Holder, Line, Outcome, Shape};
use rshape_translate::signature::{Extent, Size};
use rshape_translate::{base, masked_by};
use std::process::Command;

fn shipped() -> Descriptions {
    let mut all = Descriptions::default();
    for file in glob::glob(concat!(env!("CARGO_MANIFEST_DIR"), "/src/described/*.rsig")).unwrap().map(Result::unwrap) {
        let text = std::fs::read_to_string(&file).unwrap();
        if let Err(problem) = all.add(&text) {
            panic!("{}:{}: {}", file.display(), text[..problem.place.start].lines().count(), problem.message);
        }
    }
    all
}

fn list<T>(items: impl IntoIterator<Item = T>, spell: impl FnMut(T) -> String) -> String {
    format!("list({})", items.into_iter().map(spell).collect::<Vec<_>>().join(", "))
}

fn truth(truth: bool) -> String {
    truth.to_string().to_uppercase()
}

/// An expression in the vector `sizes`.
fn size(stated: &Size) -> String {
    match stated {
        Size::Number(number) => number.to_string(),
        Size::Name(index) => format!("sizes[{}]", index + 1),
        Size::Binary(operator, a, b) => format!("({} {operator} {})", size(a), size(b)),
        Size::Min(a, b) => format!("min({}, {})", size(a), size(b)),
        Size::Max(a, b) => format!("max({}, {})", size(a), size(b)),
    }
}

/// The least and the most that it can be.
fn extent(stated: &Extent) -> String {
    match stated {
        Extent::Exactly(exact) => format!("rep({}, 2)", size(exact)),
        Extent::AtMost(limit) => format!("c(0, {})", size(limit)),
        Extent::Any => "c(0, Inf)".to_owned(),
    }
}

fn form(stated: &Form) -> String {
    let fields = match stated {
        Form::Unknown => "'unknown'".to_owned(),
        Form::Absent => "'absent'".to_owned(),
        Form::Null => "'constant', value = NULL".to_owned(),
        Form::Truth(value) => format!("'constant', value = {}", truth(*value)),
        Form::Text(value) => format!("'constant', value = {value:?}"),
        Form::Count(count) => format!("'constant', value = {}", size(count)),
        Form::Cells(cell, shape) => {
            let cell = if let Cell::Of(name) = cell { format!("of = {name:?}") } else { format!("mode = '{cell:?}'") };
            match shape {
                Shape::Extents(extents) => format!("'cells', {cell}, extents = {}", list(extents, extent)),
                Shape::InAll(cells) => format!("'cells', {cell}, in_all = {}", extent(cells)),
                Shape::Like(names) => format!("'cells', {cell}, like = {}", list(names, |name| format!("{name:?}"))),
            }
        }
        Form::Factor(length) => format!("'factor', rows = {}", extent(length)),
        Form::Distances(points) => format!("'distances', rows = {}", extent(points)),
        Form::List(item, length) => format!("'items', item = {}, rows = {}", form(item), extent(length)),
        Form::Record { holder, fields, is_open } => {
            let holder = match holder {
                Holder::Frame(rows) => format!("'Frame', rows = {}", extent(rows)),
                other => format!("'{other:?}'"),
            };
            let fields = list(fields, |(name, field)| format!("{name:?} = {}", form(field)));
            format!("'record', holder = {holder}, fields = {fields}, is_open = {}", truth(*is_open))
        }
        Form::Columns { column, of_all, extents } => {
            format!(
                "'columns', item = {}, of_all = {}, extents = {}",
                form(column),
                truth(*of_all),
                list(extents, extent)
            )
        }
        Form::Either(choices) => format!("'either', choices = {}", list(choices, form)),
    };
    format!("list(kind = {fields})")
}

/// A function from sizes to the line at those sizes, or to `NULL` if they break its conditions.
fn line(line: &Line) -> String {
    let relations = [("<=", &line.conditions), ("!=", &line.differences)];
    let conditions = relations.iter().flat_map(|(sign, pairs)| pairs.iter().map(move |pair| (sign, pair)));
    let conditions = list(conditions, |(sign, (a, b))| format!("{} {sign} {}", size(a), size(b)));
    let arguments =
        list(&line.arguments, |(name, stated)| format!("{name:?} = {}", stated.as_ref().map_or("NULL".into(), form)));
    let outcome = match &line.outcome {
        Outcome::Gives(result) => format!("gives = {}", form(result)),
        Outcome::Fails(words, shown) => {
            let shown = list(shown, |&index| size(&Size::Name(index)));
            format!("fails = {:?}, shown = {shown}", words.message)
        }
    };
    let at = format!("function(sizes) if (all(unlist({conditions}))) list(arguments = {arguments}, {outcome})");
    format!("list(count = {}, at = {at})", line.sizes.len())
}

#[test]
fn the_shipped_files_say_something_of_250_functions() {
    assert!(shipped().functions().filter(|function| !function.lines.is_empty()).count() >= 250);
}

#[test]
#[ignore = "needs R with MASS"]
fn every_line_holds_in_r() {
    let all = shipped();
    let mut functions: Vec<_> = all.functions().collect();
    functions.sort_by_key(|function| (&function.package, &function.name));
    let functions = list(functions, |function| {
        let formals = list(&function.formals, |(name, usage)| format!("{name:?} = '{usage:?}'"));
        let lines = list(&function.lines, line);
        format!(
            "\nlist(package = {:?}, name = {:?}, formals = {formals}, lines = {lines})",
            function.package, function.name
        )
    });
    let sets = list(all.data_sets(), |set| {
        format!("\nlist(package = {:?}, name = {:?}, form = {})", set.package, set.name, form(&set.form))
    });
    let (samples, judge) = (include_str!("samples.R"), include_str!("judge.R"));
    assert_nothing_wrong(&format!("functions <- {functions}\nsets <- {sets}\n{samples}\n{judge}"));
}

#[test]
#[ignore = "needs R with MASS"]
fn a_listed_package_hides_nothing_that_rshape_relies_on() {
    let all = shipped();
    let described = all.functions().map(|function| &*function.name);
    let known = list(described.chain(base::all().iter().map(|function| function.name)), |name| format!("\n{name:?}"));
    let masked = |package| list(masked_by(package), |name| format!("{name:?}"));
    let stated = list(all.packages(), |package| format!("\n{package:?} = {}", masked(package)));
    assert_nothing_wrong(&format!("known <- {known}\nstated <- {stated}\n{}", include_str!("packages.R")));
}

#[test]
#[ignore = "needs R"]
fn a_base_function_is_complete_just_if_it_lists_all_of_r_s_arguments() {
    let functions = list(base::all(), |function| {
        let formals = list(&function.formals, |formal| format!("{:?}", formal.name));
        format!("\n{:?} = list(formals = {formals}, complete = {})", function.name, u8::from(function.complete))
    });
    assert_nothing_wrong(&format!("functions <- {functions}\n{}", include_str!("formals.R")));
}

/// Runs an R script that writes `report.txt`, whose first line counts what is wrong.
fn assert_nothing_wrong(script: &str) {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("lines.R"), script).unwrap();
    let mut r = Command::new("Rscript");
    let output = r.args(["--vanilla", "lines.R"]).env("LANGUAGE", "en").current_dir(&folder).output().unwrap();
    let report = std::fs::read_to_string(folder.path().join("report.txt"));
    let report = report.unwrap_or_else(|_| panic!("R stopped: {}", String::from_utf8_lossy(&output.stderr)));
    println!("{report}");
    assert!(report.starts_with("0 wrong"));
}
