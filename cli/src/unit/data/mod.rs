//! `read.csv` and its kin, as the data frames that they would give.
//!
//! Each file becomes a data set of a package that only the unit knows, in the form that signature files give `iris`.
//! Its cells never leave `table`.

mod options;
mod table;
mod uses;
mod written;

use super::{names, paths};
use crate::input::tree::{self, NOWHERE};
use crate::project::Surroundings;
use rshape_translate::signature::described::Descriptions;
use rshape_translate::syntax::{Argument, Expr, ExprKind};
use rshape_translate::walk;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
pub use uses::DataUses;
use written::Written;

/// The package that holds the files. No real one has an underscore in its name.
const PACKAGE: &str = "data_files";

/// How many files a call may choose from, when a variable holds its path.
const MOST_CHOICES: usize = 8;

/// Replaces the calls in `program` that read a file which is there, and adds those files to `descriptions`.
pub fn describe(program: &mut [Expr], surroundings: &Surroundings, descriptions: &mut Arc<Descriptions>) -> DataUses {
    let reads = |expr: &Expr| walk::any_call(expr).is_some_and(|(name, _)| options::preset(name).is_some());
    if !surroundings.files.reads_data
        || !program.iter().flat_map(walk::everything).any(reads)
        || paths::moves_folder(program)
    {
        return DataUses::default();
    }
    let (bound, written) = (names::bound(program), Written::by(program));
    let mut reader = Reader {
        surroundings,
        descriptions,
        bound,
        written,
        named: BTreeMap::new(),
        uses: DataUses::default(),
        count: 0,
    };
    for expr in program.iter().flat_map(walk::everything) {
        if let Some(text) = walk::string(expr).filter(|text| text.contains('.') && reader.named.len() < MOST_CHOICES) {
            reader.named.extend(reader.file(expr).map(|path| (text.to_owned(), path)));
        }
    }
    program.iter_mut().for_each(|statement| reader.rewrite(statement));
    reader.uses.spread(program)
}

struct Reader<'a> {
    surroundings: &'a Surroundings<'a>,
    descriptions: &'a mut Arc<Descriptions>,
    /// The names that the program gives meanings of its own.
    bound: names::Names,
    written: Written,
    /// The strings in the program that name a file.
    named: BTreeMap<String, PathBuf>,
    uses: DataUses,
    /// How many data sets have been made.
    count: usize,
}

impl Reader<'_> {
    fn file(&self, path: &Expr) -> Option<PathBuf> {
        paths::find(path, self.surroundings).filter(|path| !self.written.may_hold(path))
    }

    fn rewrite(&mut self, expr: &mut Expr) {
        tree::children(expr).into_iter().for_each(|child| self.rewrite(child));
        if let Some(frame) = self.frame(expr) {
            *expr = frame;
        }
    }

    /// What stands for `call`, if it reads a table.
    fn frame(&mut self, call: &Expr) -> Option<Expr> {
        let ExprKind::Call { callee, arguments } = &call.kind else { return None };
        let name = match walk::qualified(callee) {
            Some((package, name)) => (package == "utils").then_some(name)?,
            None => walk::name(callee).filter(|name| !self.bound.contains(*name))?,
        };
        let options = options::read(options::preset(name)?, arguments, &self.bound)?;
        let path = paths::file_argument(arguments)?;
        if walk::name(path).is_none() {
            return self.data_set(&self.file(path)?, &options, call);
        }
        // `switch(path, "a.csv" = .., read.csv(path))` leaves it to the types to say which string the variable holds.
        let choices = self.named.clone().into_iter().filter_map(|(text, file)| {
            Some(Argument { name: Some(text), ..tree::positional(self.data_set(&file, &options, call)?) })
        });
        let choices: Vec<Argument> = choices.collect();
        let [path, otherwise] = [path, call].map(|expr| tree::positional(expr.clone()));
        let (callee, has_choices) = (Box::new(tree::name("switch", NOWHERE)), !choices.is_empty());
        let arguments = [vec![path], choices, vec![otherwise]].concat();
        has_choices.then_some(Expr { kind: ExprKind::Call { callee, arguments }, place: NOWHERE })
    }

    /// `data_files::file1`, in the place of `call`.
    fn data_set(
        &mut self,
        file: &Path,
        options: &rshape_runtime::kernels::files::Options,
        call: &Expr,
    ) -> Option<Expr> {
        let form = table::form(file, options.clone())?;
        self.count += 1;
        let name = format!("file{}", self.count);
        Arc::make_mut(self.descriptions).add(&format!("package {PACKAGE}\n{name}: {form}")).ok()?;
        self.uses.add(call.place, self.surroundings.files.spelling(file).display().to_string());
        Some(tree::call("::", call.place, [PACKAGE, &name].map(|word| tree::name(word, NOWHERE)).into()))
    }
}
