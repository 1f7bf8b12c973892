//! The faults of lists, data frames and factors.

faults! {
    as faults_of_objects;

    DollarOnAtomic() in "not-a-list": "$ operator is invalid for atomic vectors", "only a list or a data frame has fields";
    CoercedToList(mode found) in "not-a-list": "Coercing LHS to a list", "mode {found} has no fields";
    ArgumentsNotList(mode found) in "not-a-list": "second argument must be a list", "mode {found}";
    ListCoercion(mode wanted, length) in "mode-mismatch":
        "'list' object cannot be coerced to type '{wanted}'", "an item has length {length}, not 1";
    NonCharacter(mode found) in "mode-mismatch": "non-character argument", "mode {found}";
    NeedsNumbers(mode found) in "mode-mismatch": "need numeric data", "mode {found}";
    NotAtomic() in "mode-mismatch": "'x' must be atomic", "mode list";
    NonNumericColumn(text name "a column") in "mode-mismatch":
        "non-numeric-alike variable(s) in data frame: {name}", "{name} holds no numbers";
    NonNumericFrame(text name "a column") in "mode-mismatch":
        "only defined on a data frame with all numeric-alike variables", "{name} holds no numbers";

    UndefinedColumn(text name "of that name", hidden among) in "undefined-column": "undefined columns selected", "there is no column {name}";
    UndefinedPosition(position, columns) in "undefined-column":
        "undefined columns selected", "column {position} of {columns}";
    UndefinedVariable(text name "...", hidden among) in "undefined-column": "object '{name}' not found", "it is neither a column nor a variable";
    ColumnHoles(position, columns) in "undefined-column":
        "new columns would leave holes after existing columns", "column {position} after {columns}";
    UnknownName(text name "like that", hidden among) in "out-of-bounds": "subscript out of bounds", "there is no name {name}";
    NoDimnames() in "out-of-bounds": "no 'dimnames' attribute for array", "this matrix has no names to select by";
    NoChoice(text name "the value", hidden among) in "argument-matching": "'arg' should be one of the choices", "{name} is none of them";

    RowsDiffer(first, other) in "row-count":
        "arguments imply differing number of rows: {first}, {other}", "{first} and {other} rows";
    ReplacementRows(given, rows) in "row-count":
        "replacement has {given} rows, data has {rows}", "{given} values for {rows} rows";
    ReplacementItems(given, cells) in "row-count":
        "replacement has {given} items, need {cells}", "{given} values for {cells} cells";
    WrongRowNames(names, rows) in "names-count": "invalid 'row.names' length", "{names} names for {rows} rows";
    FramesDiffer(operator operator, left, right) in "non-conformable-arrays":
        "'{operator}' only defined for equally-sized data frames", "extents {left} and {right} along the same dimension";
    ColumnsDiffer(first, other) in "bind-mismatch":
        "numbers of columns of arguments do not match", "{first} and {other} columns";
    NamesDiffer(text name "of that name", hidden among) in "bind-mismatch":
        "names do not match previous names", "the first data frame has no column {name}";

    NotMeaningful(function function) in "not-meaningful":
        "'{function}' not meaningful for factors", "a factor holds levels, not numbers";
    InvalidLevel(text name "the value", hidden among) in "not-meaningful": "invalid factor level, NA generated", "{name} is not a level";
    GroupsDiffer(values, groups) in "group-length":
        "arguments must have same length", "{values} values and {groups} labels of groups";
    TalliesDiffer(first, other) in "group-length":
        "all arguments must have the same length", "lengths {first} and {other}";
    UnevenSplit(values, groups) in "group-length":
        "data length is not a multiple of split variable", "{values} values and {groups} labels of groups";

    StatedField(text name "of that name", hidden among) in "records":
        "the signature states a field {name}, but there is none", "the list or data frame lacks it";
    MissingField(text name "of that name", hidden among) in "records": "there is no field {name}", "Rust asks for it";
    FieldMode(mode found, mode wanted) in "records": "a field has mode {found}, not {wanted}", "Rust asks for {wanted}";
    FieldRank(found, wanted) in "records": "a field has rank {found}, not {wanted}", "Rust asks for rank {wanted}";
    FieldLength(found, wanted) in "records": "a field has an extent of {found}, not {wanted}", "Rust asks for {wanted}";
}
