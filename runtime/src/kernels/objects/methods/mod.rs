//! What the functions of vectors do with a list, a data frame or a factor: the run-time half of `methods.txt`.

pub mod convert;
pub mod operators;
pub mod rearrange;

use super::strings::texts;
use crate::faults::{Error, Result};
use crate::storage::{Argument, Arguments, Cells, Class, Data, Dynamic, View};

type Kernel = fn(&[View<'_>]) -> Result<Dynamic>;

/// A call of a base function that has an object among its arguments.
#[derive(Clone, Copy)]
pub struct Call<'a> {
    /// The function's name in R.
    pub name: &'static str,
    /// Its kernel for plain values.
    pub kernel: Kernel,
    /// One view for each formal argument.
    pub arguments: &'a [View<'a>],
}

/// Runs `method` if any of the arguments, or of those in `...`, is a list or has a class, and otherwise `kernel`.
pub fn dispatch(
    name: &'static str,
    arguments: &[View<'_>],
    kernel: Kernel,
    method: fn(Call<'_>) -> Result<Dynamic>,
) -> Result<Dynamic> {
    match arguments.iter().any(|x| x.is_object() || x.items().values().any(View::is_object)) {
        true => method(Call { name, kernel, arguments }),
        false => kernel(arguments),
    }
}

impl<'a> Call<'a> {
    /// The first argument, on which R dispatches.
    fn first(self) -> View<'a> {
        self.arguments[0]
    }

    /// The arguments, with those in `...` in its place.
    fn values(self) -> impl Iterator<Item = View<'a>> + Clone {
        self.arguments
            .iter()
            .flat_map(|&x| (!matches!(x.cells, Cells::List(_))).then_some(x).into_iter().chain(x.items().values()))
    }

    /// The error for an object that the function has no method for.
    fn refusal(self, x: View<'_>) -> Error {
        let kind = match x.class() {
            Class::Frame(_) => "a data frame",
            Class::Factor(_) => "a factor",
            Class::Table => "a table",
            _ => "a list",
        };
        Error::unsupported(format_args!("`{}` of {kind}", self.name))
    }

    /// A table or a scaled matrix as a plain array. Any other object is refused.
    fn bare(self, x: View<'_>) -> Result<Dynamic> {
        if x.list().is_some() || x.levels().is_some() { Err(self.refusal(x)) } else { Ok(stripped(x)) }
    }

    /// Runs the kernel with `first` in place of the first argument.
    fn on(self, first: View<'_>) -> Result<Dynamic> {
        let rest = self.arguments[1..]
            .iter()
            .map(|&x| x.is_object().then(|| self.bare(x)).transpose())
            .collect::<Result<Vec<_>>>()?;
        let rest = rest.iter().zip(&self.arguments[1..]).map(|(bare, &x)| bare.as_ref().map_or(x, Dynamic::view));
        (self.kernel)(&[first].into_iter().chain(rest).collect::<Vec<_>>())
    }

    /// Runs the kernel with what `convert` makes of each object.
    fn converted(self, convert: impl Fn(View<'_>) -> Result<Dynamic>) -> Result<Dynamic> {
        let made = self.values().map(|x| x.is_object().then(|| convert(x)).transpose()).collect::<Result<Vec<_>>>()?;
        let mut values = made.iter().zip(self.values()).map(|(made, x)| made.as_ref().map_or(x, Dynamic::view));
        let mut next = || values.next().unwrap_or(View::MISSING);
        let mut groups: Vec<Vec<Argument<'_>>> = Vec::new();
        for x in self.arguments {
            groups.push(match x.cells {
                Cells::List(dots) => dots.iter().map(|given| Argument { value: next(), ..given }).collect(),
                _ => vec![Argument::positional(next())],
            });
        }
        let views = groups.iter().zip(self.arguments).map(|(group, x)| match x.cells {
            Cells::List(_) => Arguments::Borrowed(group).view(),
            _ => group[0].value,
        });
        (self.kernel)(&views.collect::<Vec<_>>())
    }
}

/// `x` without its class.
fn stripped(x: View<'_>) -> Dynamic {
    x.to_dynamic().with_class(Class::Plain)
}

/// `x` with a factor as the names of its levels.
fn unfactored(x: View<'_>) -> Dynamic {
    x.labels().map_or_else(|| stripped(x), |labels| Dynamic { data: Data::Character(labels), ..stripped(x) })
}

/// The method of a function that has none: tables are arrays, and other objects are not supported.
pub fn default(call: Call<'_>) -> Result<Dynamic> {
    call.converted(|x| call.bare(x))
}

/// The same, but a result of the same extents stays a table, or keeps the attributes from `scale`.
pub fn keeping_class(call: Call<'_>) -> Result<Dynamic> {
    let result = default(call)?;
    // The attributes come from the first argument that is as long as the result, or in arithmetic from either.
    let mut sources = call.values().filter(|x| x.len() == result.view().len() && !result.dim.is_empty());
    let source = sources.find(|x| x.is_object() || call.name.starts_with(char::is_alphabetic));
    Ok(result.with_class(source.map(|x| x.class().clone()).unwrap_or_default()))
}

/// For a function that R gives no method: it sees a data frame as a list, and a factor as its integers.
pub fn without_class(call: Call<'_>) -> Result<Dynamic> {
    call.converted(|x| Ok(stripped(x)))
}

/// For a function that calls `as.character` on its arguments.
pub fn on_strings(call: Call<'_>) -> Result<Dynamic> {
    call.converted(|x| {
        if x.list().is_some() || x.levels().is_some() { Ok(Data::Character(texts(x)?).into()) } else { Ok(stripped(x)) }
    })
}
