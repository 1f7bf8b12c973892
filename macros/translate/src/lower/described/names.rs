//! Whether a name that the script does not define is R's own. It is taken to be only if nothing unseen may define it.

use super::spell;
use crate::lower::frame::Value;
use crate::lower::lowerer::Lowerer;
use crate::signature::described::{DataSet, Description, Descriptions, Form};
use crate::ssa::{Language, Told, Var};
use crate::syntax::{Argument, Expr, Place};
use crate::translation::Host;
use crate::tree_facts::{Resolved, r_names, walk};

/// The packages that R starts with.
const STANDARD: [&str; 7] = ["base", "datasets", "graphics", "grDevices", "methods", "stats", "utils"];

/// What the script brings into sight besides its own variables.
#[derive(Default)]
pub(in crate::lower) struct Sight<'a> {
    /// The packages that it attaches, other than the standard ones.
    packages: Vec<&'a str>,
    /// Whether a signature file names each of them, and so says that it hides nothing of R's.
    pub(super) is_familiar: bool,
    /// Whether it runs other files, which may define functions.
    sources: bool,
    /// Whether it may define variables that its text does not name.
    loads: bool,
}

impl<'a> Sight<'a> {
    pub(in crate::lower) fn new(program: &'a [Expr], host: &dyn Host) -> Self {
        let Some(descriptions) = host.descriptions() else { return Self::default() };
        let attaches = |name: &str| matches!(name, "library" | "require" | "p_load" | "attachNamespace");
        let (mut sight, mut mentions, mut understood) = (Self::default(), 0, 0);
        for expr in program.iter().flat_map(walk::everything) {
            let name = walk::name(expr).or_else(|| walk::string(expr)).unwrap_or_default();
            mentions += usize::from(attaches(name));
            sight.sources |= matches!(name, "source" | "sys.source" | "sourceCpp" | "load_all");
            sight.loads |= r_names::runs_code(name);
            let Some((name, arguments)) = walk::any_call(expr) else { continue };
            let first = arguments.first();
            if attaches(name) && first.and_then(walk::word).is_some() {
                understood += 1;
                let named = arguments.iter().take(if name == "p_load" { arguments.len() } else { 1 });
                sight.packages.extend(named.filter_map(walk::word).filter(|package| !STANDARD.contains(package)));
            }
            let is_computed = first.and_then(|first| walk::string(first.value.as_ref()?)).is_none();
            sight.loads |= r_names::assigns_by_name(name) && is_computed
                || name == "data" && arguments.iter().any(|argument| argument.name.as_deref() == Some("list"));
        }
        sight.loads |= sight.sources;
        sight.is_familiar =
            mentions == understood && sight.packages.iter().all(|package| descriptions.has_package(package));
        sight
    }
}

impl<'a> Lowerer<'a> {
    fn descriptions(&self) -> Option<&'a Descriptions> {
        self.host.descriptions().filter(|_| self.is_check())
    }

    fn is_in_sight(&self, package: &str) -> bool {
        STANDARD.contains(&package) || self.sight.packages.contains(&package) || self.host.imports(package)
    }

    /// Whether a package may have put a function with other arguments before R's, as in
    /// `library(WGCNA); cor(x, nThreads = 2)`.
    pub(in crate::lower) fn may_take_other_arguments(&self) -> bool {
        self.descriptions().is_some() && !self.sight.is_familiar
    }

    /// The description of what `callee` names, unless something else may have that name.
    pub(in crate::lower) fn description(&self, callee: &'a Expr) -> Option<&'a Description> {
        match walk::qualified(callee) {
            Some((package, name)) => self.without_method(self.descriptions()?.function(name, |own| own == package)?),
            None => self.description_of(walk::name(callee)?),
        }
    }

    /// The same for a name without a package.
    pub(in crate::lower) fn description_of(&self, name: &str) -> Option<&'a Description> {
        let function = self.descriptions()?.function(name, |package| self.is_in_sight(package))?;
        if self.may_be_own(&function.name) { None } else { self.without_method(function) }
    }

    /// The description, unless the script or its project has a method that may take its calls.
    fn without_method(&self, function: &'a Description) -> Option<&'a Description> {
        let is_defined = |method: String| self.scopes.spelling(&method).is_some() || self.host.may_define(&method);
        (!r_names::plain_classes().any(|class| is_defined(format!("{}.{class}", function.name)))).then_some(function)
    }

    /// Whether the function of this name may be one that the script, its project or a package puts before R's.
    fn may_be_own(&self, name: &'a str) -> bool {
        let is_free = |scope| matches!(self.scopes.callee(scope, name), Resolved::Free);
        // In `dist <- dist(x)`, the variable does not exist yet.
        let is_passed_over = self.binding(name).is_none() || self.is_flag(name);
        let is_still_free = is_passed_over && is_free(self.scopes[self.frame.scope].parent);
        !is_free(Some(self.frame.scope)) && !is_still_free
            || self.sight.sources
            || self.effects.is_volatile(name)
            || self.effects.masking(name).is_some()
            || self.host.may_define(name)
    }

    /// Whether only the script's text and R itself can define a variable of this name.
    fn is_all_seen(&self, name: &str) -> bool {
        let is_replaced = self.effects.is_volatile(name) || self.effects.masking(name).is_some();
        self.sight.is_familiar && !self.sight.loads && !is_replaced && !self.host.may_define(name)
    }

    /// Whether nothing at all has this name.
    pub(super) fn is_undefined(&self, name: &str) -> bool {
        let is_r_s =
            r_names::is_in_r(name) || self.descriptions().is_none_or(|all| all.data_set(name, |_| true).is_some());
        self.is_all_seen(name) && self.sight.packages.is_empty() && self.scopes.spelling(name).is_none() && !is_r_s
    }

    /// The value of a free name that is read at `place`, if it is one of R's data sets, or a function under a subscript.
    pub(in crate::lower) fn described_variable(&mut self, name: &str, place: Place) -> Option<Var> {
        let descriptions = self.descriptions().filter(|_| self.is_all_seen(name))?;
        if let Some(set) = descriptions.data_set(name, |package| self.is_in_sight(package)) {
            return self.data_set(set);
        }
        let is_subscripted = |expr: &Expr| match walk::call(expr) {
            Some(("[" | "[[" | "$", [Argument { value: Some(object), .. }, ..])) => {
                object.place == place && walk::name(object).is_some()
            }
            _ => false,
        };
        let is_function = r_names::is_in_r(name) && self.scopes.spelling(name).is_none();
        let mut code = self.scopes[self.frame.scope].body.iter().flat_map(walk::same_frame);
        // Under a subscript, one closure is as good as another.
        let closure = crate::base::find("identity").filter(|_| is_function && code.any(is_subscripted))?;
        Some(self.builtin(closure))
    }

    /// The value of `package::name`, if that is a data set.
    pub(in crate::lower) fn described_export(&mut self, package: &str, name: &str) -> Option<Var> {
        self.data_set(self.descriptions()?.data_set(name, |own| own == package)?)
    }

    /// Defines the variables that a call of `data` loads, as far as they are described.
    pub(in crate::lower) fn load_data(&mut self, arguments: &'a [Argument]) {
        let (options, sets): (Vec<_>, Vec<_>) = arguments.iter().partition(|argument| argument.name.is_some());
        let package = match options[..] {
            [] => None,
            [Argument { name: Some(option), value: Some(value), .. }] if option == "package" => {
                Some(walk::string(value).unwrap_or_default())
            }
            _ => return,
        };
        for name in sets.into_iter().filter_map(walk::word) {
            let is_searched = |own: &str| match package {
                Some(package) => own == package,
                None => self.is_in_sight(own) && self.sight.is_familiar && !self.host.may_define(name),
            };
            let set = self.descriptions().and_then(|all| all.data_set(name, is_searched));
            // Inside a function, `data` still defines a global variable, which a local one hides.
            if let Some(var) = set.filter(|_| self.frame.is_top()).and_then(|set| self.data_set(set)) {
                self.bind(name, Value::Var(var));
            }
        }
    }

    fn data_set(&mut self, set: &DataSet) -> Option<Var> {
        if set.form == Form::Unknown {
            return None;
        }
        let (lines, none) = (self.told(Told::List(vec![spell::constant(&set.form)])), self.pack(&[]));
        let var = self.infer_anywhere(Language::CallDescribed, &[lines, none]);
        Some(self.data(var))
    }
}
