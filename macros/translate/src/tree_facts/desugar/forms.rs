//! The small forms: `$`, `..1`, `replicate`, `match.arg`, and the columns that are named after their text.

use super::build::Builder;
use super::deparse::deparse;
use crate::syntax::{Argument, Expr, ExprKind, Literal, Place};
use crate::tree_facts::matching::match_arguments;
use crate::tree_facts::walk;

/// `x$a` as `` `$`(x, "a") ``.
pub(super) fn field(call: &Expr) -> Option<Expr> {
    let (ExprKind::Call { callee, .. }, ("$", [object, name])) = (&call.kind, walk::call(call)?) else { return None };
    let build = Builder(name.place);
    let arguments = vec![object.clone(), build.argument(None, build.string(walk::word(name)?))];
    Some(Builder(call.place).call_with((**callee).clone(), arguments))
}

/// The 2 of `..2`.
pub(super) fn dots_position(name: &str) -> Option<i32> {
    name.strip_prefix("..").filter(|digits| digits.bytes().all(|digit| digit.is_ascii_digit()))?.parse().ok()
}

/// `..2` as `...elt(2)`.
pub(super) fn nth_argument(name: &str, place: Place) -> Option<Expr> {
    let build = Builder(place);
    let position = build.expr(ExprKind::Literal(Literal::Integer(Some(dots_position(name)?))));
    Some(build.call(build.name("... element"), vec![position, build.name("...")]))
}

/// A call of one of R's functions that is to be rewritten.
pub(super) struct Form<'a> {
    pub(super) place: Place,
    pub(super) callee: &'a Expr,
    pub(super) arguments: &'a [Argument],
}

impl<'a> Form<'a> {
    /// The argument given for each formal, unless they do not match or `...` is passed on.
    pub(super) fn matched<const N: usize>(&self, formals: [&str; N]) -> Option<[Option<&'a Expr>; N]> {
        let names: Vec<Option<&str>> = self.arguments.iter().map(|argument| argument.name.as_deref()).collect();
        let matched = match_arguments(&formals, &names).ok().filter(|_| !walk::values(self.arguments).any(is_dots))?;
        Some(std::array::from_fn(|formal| self.arguments[matched.iter().position(|&to| to == formal)?].value.as_ref()))
    }

    /// A call of another function in this one's place.
    pub(super) fn renamed(&self, name: &str, arguments: Vec<Argument>) -> Expr {
        Builder(self.place).call_with(Builder(self.callee.place).name(name), arguments)
    }

    /// The arguments that were given, each under its formal's name.
    pub(super) fn named<const N: usize>(given: [(&str, Option<Expr>); N]) -> Vec<Argument> {
        given
            .into_iter()
            .filter_map(|(name, value)| Some(Builder(value.as_ref()?.place).argument(Some(name), value?)))
            .collect()
    }

    /// `c(a = 1, b = 2)` as `setNames(c(1, 2), c("a", "b"))`. A value that is no constant may bring a name of its own.
    pub(super) fn named_constants(&self) -> Option<Expr> {
        let (build, mut names, mut values) = (Builder(self.callee.place), Vec::new(), Vec::new());
        for argument in self.arguments {
            let name = argument.name.as_deref().filter(|name| !matches!(*name, "" | "recursive" | "use.names"))?;
            names.push(build.string(name));
            values.push(argument.value.clone().filter(is_constant)?);
        }
        let parts = [values, names].map(|cells| Builder(self.place).call(self.callee.clone(), cells));
        (!self.arguments.is_empty()).then(|| Builder(self.place).call(build.base("setNames"), parts.into()))
    }

    /// `replicate(n, expr)` as `sapply(integer(n), function(i) expr, simplify = "array")`.
    pub(super) fn replicate(&self) -> Option<Expr> {
        let [count, expr, simplify] = self.matched(["n", "expr", "simplify"])?;
        let expr = expr.filter(|expr| !walk::returns(expr) && !walk::same_frame(expr).any(is_dots))?;
        let build = Builder(self.callee.place);
        let arguments = Self::named([
            ("X", Some(build.call(build.base("integer"), vec![count?.clone()]))),
            ("FUN", Some(Builder(self.place).function(&["replicate "], expr.clone()))),
            ("simplify", Some(simplify.cloned().unwrap_or_else(|| build.string("array")))),
        ]);
        Some(Builder(self.place).call_with(build.base("sapply"), arguments))
    }

    /// `match.arg(type)` with the default of `type` as its choices.
    pub(super) fn match_arg(&self, default_of: impl Fn(&str) -> Option<Expr>) -> Option<Expr> {
        let [arg, choices, several] = self.matched(["arg", "choices", "several.ok"])?;
        let choices = choices.cloned().or_else(|| default_of(walk::name(arg?)?))?;
        let given = [("arg", Some(arg?.clone())), ("choices", Some(choices)), ("several.ok", several.cloned())];
        Some(self.renamed("match.arg choice", Self::named(given)))
    }

    /// `data.frame(x)` with the text of each argument that has no name.
    pub(super) fn data_frame(&self, written: &[Argument]) -> Option<Expr> {
        let labelled = |(given, written): (&Argument, &Argument)| {
            let text = written.value.as_ref().filter(|value| given.name.is_none() && !is_dots(value)).and_then(deparse);
            let (Some(text), Some(value)) = (text, given.value.clone()) else { return given.clone() };
            let build = Builder(given.place);
            build.argument(None, build.call(build.name("data.frame column"), vec![value, build.string(&text)]))
        };
        Some(
            Builder(self.place)
                .call_with(self.callee.clone(), self.arguments.iter().zip(written).map(labelled).collect()),
        )
    }

    /// `as.data.frame(x)` with the text of `x` as `nm`.
    pub(super) fn as_data_frame(&self, written: &[Argument]) -> Option<Expr> {
        let first =
            written.first().filter(|first| first.name.is_none())?.value.as_ref().filter(|first| !is_dots(first))?;
        let (build, text) = (Builder(self.callee.place), deparse(first)?);
        let name = (!written.iter().any(|given| given.name.as_deref() == Some("nm")))
            .then(|| build.argument(Some("nm"), build.string(&text)));
        Some(Builder(self.place).call_with(self.callee.clone(), self.arguments.iter().cloned().chain(name).collect()))
    }

    /// `system.time(expr)` as `{ expr; system.time() }`.
    pub(super) fn timed(&self) -> Option<Expr> {
        let [expr, _] = self.matched(["expr", "gcFirst"])?;
        let times = Builder(self.place).call_with(self.callee.clone(), Vec::new());
        Some(Builder(self.place).expr(ExprKind::Block(vec![expr?.clone(), times])))
    }

    /// `...length()` and `...elt(n)`, with `...` passed on.
    pub(super) fn on_dots(&self, name: &str) -> Expr {
        let build = Builder(self.callee.place);
        self.renamed(name, self.arguments.iter().cloned().chain([build.argument(None, build.name("..."))]).collect())
    }
}

/// Whether `expr` is a constant of length 1, perhaps with a minus sign.
pub(super) fn is_constant(expr: &Expr) -> bool {
    let unsigned = if let Some(("-", [only])) = walk::call(expr) { only.value.as_ref() } else { Some(expr) };
    matches!(unsigned.map(|value| &value.kind), Some(ExprKind::Literal(literal)) if *literal != Literal::Null)
}

pub(super) fn is_dots(expr: &Expr) -> bool {
    walk::name(expr) == Some("...")
}
