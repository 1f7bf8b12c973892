//! The definitions of a package that a script can reach.

use super::names::{self, Names};
use super::{Reach, Subject, budget, generics};
use crate::input::tree::{self, NOWHERE};
use crate::input::{Excerpt, Part};
use crate::project::{Definition, Package, Standing};
use rshape_translate::syntax::{Expr, ExprKind};
use rshape_translate::{signature, walk};
use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;

/// How many bytes of statements a caller borrows whole, the nearest first. Of a function further off it takes only the
/// formal arguments.
const CALLER_BYTES: usize = 16_000;

/// The same for a file of the package. Its arguments are mostly unknown, so that following them far finds little.
const MEMBER_BYTES: usize = 3_000;

/// The statements, read into `excerpt`, that must come before `program` for it to see the package as R would have it.
pub fn borrow(
    program: &mut Vec<Expr>,
    subject: &Subject,
    package: &Package,
    reach: Reach,
    excerpt: &mut Excerpt,
) -> Vec<Expr> {
    let standing = subject.standing();
    let is_member = standing == Standing::Member;
    let Sight { wanted, unknown } = Sight::of(program, package, standing);
    let own = names::assigned(program);

    let mut room = match reach {
        Reach::Far if is_member => MEMBER_BYTES,
        Reach::Far => CALLER_BYTES,
        Reach::Near => 0,
    };
    let (mut open, mut seen, mut unknown) = (VecDeque::from_iter(wanted), Names::new(), unknown);
    let (mut borrowed, mut exempt) = (BTreeMap::new(), names::inner(program));
    // The budget leaves a name alone if it may mean something else, or may have a signature, whose body no call enters.
    let is_signed = signature::may_be_in(&subject.file.code);
    let is_exempt = |name: &&String| !is_member || is_signed || package.definitions.get(name).is_none();
    exempt.extend(own.iter().filter(is_exempt).cloned());
    while let Some(name) = open.pop_front() {
        if !seen.insert(name.clone()) || unknown.contains(&name) || !package.definitions.has(&name) {
            continue;
        }
        match package.definitions.get(&name) {
            Some(found)
                if borrowed.contains_key(&found.order) || is_member && Arc::ptr_eq(&found.file, &subject.file) => {}
            Some(found) if let Some(mut statements) = read(found, room > 0, excerpt) => {
                // In a file of the package, a method is checked by itself.
                if !is_member {
                    statements.first_mut().and_then(|first| generics::dispatch(first, &package.definitions));
                }
                let text = &found.file.code[found.place.start..found.place.end];
                exempt.extend(signature::may_be_in(text).then(|| name.clone()));
                room = room.saturating_sub(statements.iter().map(|one| one.place.end - one.place.start).sum());
                open.extend(names::free(&statements, &Names::new()));
                borrowed.insert(found.order, statements);
            }
            _ => _ = unknown.insert(name),
        }
    }

    let mut before =
        if standing == Standing::Outside && seen.is_empty() { Vec::new() } else { imports(package, excerpt) };
    let mut borrowed: Vec<Expr> = borrowed.into_values().flatten().collect();
    borrowed.extend(budget::limit(program, &borrowed, &exempt, is_member));
    let mut taken = names::free(&borrowed, &Names::new());
    taken.extend(names::assigned(&borrowed));
    // A caller's variables are not the package's, whose code goes on seeing its own and base R's.
    if !is_member && !own.is_disjoint(&taken) {
        let place = program.iter().map(|one| one.place).find(|&place| place != NOWHERE).unwrap_or(NOWHERE);
        *program = vec![tree::enclosed(Expr { kind: ExprKind::Block(std::mem::take(program)), place }, &[], None)];
    }
    before.extend(borrowed);
    before.extend(unknown.iter().map(|name| forget(name)));
    before
}

/// A definition. Unless it `is_whole`, it must be a function, and has an unknown body.
fn read(definition: &Definition, is_whole: bool, excerpt: &mut Excerpt) -> Option<Vec<Expr>> {
    let mut statements = excerpt.read(&definition.file, Some(&[definition.place]), Part::Borrowed).ok()?;
    if !is_whole {
        hollow(statements.first_mut()?)?;
    }
    Some(statements)
}

/// Takes the body and the defaults out of a function, or out of its definition.
pub fn hollow(definition: &mut Expr) -> Option<()> {
    match &mut definition.kind {
        ExprKind::Assign { value, .. } => hollow(value),
        ExprKind::Function { .. } => {
            tree::children(definition).into_iter().for_each(|part| *part = unknown("body"));
            Some(())
        }
        _ => None,
    }
}

/// A variable that nothing defines, spelled so that a message about it reads well.
fn unknown(name: &str) -> Expr {
    tree::name(&format!("package::{name}"), NOWHERE)
}

/// Gives `name` an unknown value, which also hides a base function of that name.
fn forget(name: &str) -> Expr {
    tree::assignment(name, unknown(name))
}

/// A call of `library` for each package that this one takes everything from.
fn imports(package: &Package, excerpt: &mut Excerpt) -> Vec<Expr> {
    let calls = package.namespace.imports.iter().map(|import| {
        let place = excerpt.quote(&import.file, &[import.place], Part::Borrowed);
        tree::call("library", place, vec![tree::name(&import.package, place)])
    });
    calls.collect()
}

/// The names of a script that its package has a say in.
struct Sight {
    /// Those that mean the package's definitions, if it has any.
    wanted: Names,
    /// Those that may mean something else.
    unknown: Names,
}

impl Sight {
    /// Finds them, and turns `package::f` into `f`.
    fn of(program: &mut Vec<Expr>, package: &Package, standing: Standing) -> Self {
        let qualified = |expr: &Expr| {
            let (_, name) =
                walk::qualified(expr).filter(|&(from, name)| from == package.name && package.definitions.has(name))?;
            Some(name.to_owned())
        };
        let mut wanted = Names::new();
        // `f <- package::f` only brings `f` into sight.
        let once =
            |name: &str| program.iter().flat_map(walk::assignments).filter(|(other, _)| *other == name).count() == 1;
        let alias = |statement: &Expr| match &statement.kind {
            ExprKind::Assign { target, value, .. } => {
                qualified(value).filter(|name| walk::name(target) == Some(name) && once(name))
            }
            _ => None,
        };
        let aliases: Vec<Option<String>> = program.iter().map(alias).collect();
        let mut is_alias = aliases.iter().map(Option::is_some);
        program.retain(|_| is_alias.next() == Some(false));
        wanted.extend(aliases.into_iter().flatten());

        let is_attached = standing == Standing::Example
            || program.iter().flat_map(walk::everything).any(|expr| attaches(expr, package));
        let own = if standing == Standing::Member { Names::new() } else { names::assigned(program) };
        let (mut unknown, bound) = (Names::new(), names::bound(program));
        for name in names::free(program, &own) {
            let is_seen = match standing {
                Standing::Test if package.helpers.has(&name) => false,
                Standing::Member | Standing::Test => true,
                _ => is_attached && package.namespace.exports(&name) || wanted.contains(&name),
            };
            let is_contested =
                package.definitions.has(&name) || standing == Standing::Test && package.helpers.has(&name);
            if is_seen {
                wanted.insert(name);
            } else if is_contested && !own.contains(&name) {
                unknown.insert(name);
            }
        }
        let mut open: Vec<&mut Expr> = program.iter_mut().collect();
        while let Some(expr) = open.pop() {
            if let Some(name) = qualified(expr).filter(|name| !bound.contains(name)) {
                *expr = tree::name(&name, expr.place);
                wanted.insert(name);
            }
            open.extend(tree::children(expr));
        }
        Self { wanted, unknown }
    }
}

/// Whether `expr` is `library(package)` or its like.
fn attaches(expr: &Expr, package: &Package) -> bool {
    match walk::any_call(expr) {
        Some(("library" | "require", [first, ..])) => walk::word(first) == Some(&package.name),
        Some(("load_all", [])) => true,
        _ => false,
    }
}
