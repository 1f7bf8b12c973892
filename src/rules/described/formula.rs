//! The variables of a formula: each must exist, and all must have one number of rows.

use crate::rules::prelude::*;

type_fn! {
    /// The rows of a variable. Without `data`, `x` is its type. With `data`, `x` is what it is if no column has its
    /// name, and `Missing` if nothing else has that name either.
    fn VariableRows(data, title, x) {
        let own = if x is Ty(Logical | Integer | Double | Character | AnyMode) || IsFactor(x) { HeightOf(x) } else { Unknown };
        if data is Missing { return own; }
        match if IsFrame(data) { PlaceOf(data.labels, title) } else { Unknown } {
            0 => if x is Missing { fail UndefinedVariable(title, Among(data.labels.titles)) } else { own },
            Number => data.labels.height,
            _ => Unknown,
        }
    }

    /// Checks the variables, which have these titles.
    rule ModelFrame(data, titles, variables) {
        if !(variables is Dots) { return Unmodelled; }
        TryFold(Zip(titles, variables.types), Unknown, |first, variable| {
            let rows = VariableRows(data, variable.first, variable.second)?;
            match first {
                _ if !IsSize(first) => rows,
                _ if IsSize(rows) && Differ(first, rows) => fail VariableLengths(variable.first, rows, first),
                _ => first,
            }
        })?;
        Unmodelled
    }
}
