//! The faults of vectors, arrays, branches and calls.

faults! {
    as faults_of_atomic;

    Uneven(long, short) in "uneven-recycling":
        "longer object length is not a multiple of shorter object length", "lengths {long} and {short}";
    UnevenParallel(long, short) in "uneven-recycling":
        "an argument will be fractionally recycled", "lengths {long} and {short}";
    UnevenMapply(long, short) in "uneven-recycling":
        "longer argument not a multiple of length of shorter", "lengths {long} and {short}";
    UnevenFormat(long, short) in "uneven-recycling":
        "arguments cannot be recycled to the same length", "lengths {long} and {short}";
    UnevenSweep(length, extent) in "uneven-recycling":
        "STATS does not recycle exactly across MARGIN", "length {length} against an extent of {extent}";
    LongSweep(length, extent) in "uneven-recycling":
        "STATS is longer than the extent of 'dim(x)[MARGIN]'", "length {length} against an extent of {extent}";
    KeysDiffer(first, other) in "uneven-recycling": "argument lengths differ", "lengths {first} and {other}";
    ScalarArray(length) in "one-by-one-matrix":
        "Recycling array of length 1 in array-vector arithmetic is deprecated",
        "an array of one cell and a vector of length {length}";
    ScalarArrayRight(length) in "one-by-one-matrix":
        "Recycling array of length 1 in vector-array arithmetic is deprecated",
        "a vector of length {length} and an array of one cell";

    NonNumericOperand(mode left, mode right) in "mode-mismatch":
        "non-numeric argument to binary operator", "modes {left} and {right}";
    NonLogicalOperand(mode left, mode right) in "mode-mismatch":
        "operations are possible only for numeric, logical or complex types", "modes {left} and {right}";
    Incomparable(mode left, mode right) in "mode-mismatch":
        "comparison is possible only for atomic and list types", "modes {left} and {right}";
    InvalidUnary(mode found) in "mode-mismatch": "invalid argument to unary operator", "mode {found}";
    InvalidNot(mode found) in "mode-mismatch": "invalid argument type", "mode {found}";
    NonNumericMaths(mode found) in "mode-mismatch": "non-numeric argument to mathematical function", "mode {found}";
    InvalidType(mode found) in "mode-mismatch": "invalid 'type' ({found}) of argument", "mode {found}";
    NotNumeric(mode found) in "mode-mismatch": "'x' must be numeric", "mode {found}";
    NonNumericSystem() in "mode-mismatch": "'a' must be a numeric matrix", "mode character";
    NotAveraged(mode found) in "mode-mismatch": "argument is not numeric or logical: returning NA", "mode {found}";
    CoercedToLogical(mode found) in "mode-mismatch": "coercing argument of type '{found}' to logical", "mode {found}";
    NotLogical(mode found) in "mode-mismatch": "argument to 'which' is not logical", "mode {found}";
    NonNumericProduct(mode left, mode right) in "mode-mismatch":
        "requires numeric/complex matrix/vector arguments", "modes {left} and {right}";
    NotVector(mode found) in "mode-mismatch": "'data' must be of a vector type, was '{found}'", "mode {found}";

    NonConformableMatrices(a, b, c, d) in "non-conformable-arrays": "non-conformable arrays", "{a} x {b} and {c} x {d}";
    NonConformableExtents(left, right) in "non-conformable-arrays":
        "non-conformable arrays", "extents {left} and {right} along the same dimension";
    NonConformableRanks(left, right) in "non-conformable-arrays":
        "non-conformable arrays", "{left} and {right} dimensions";
    DimsMismatch(product, length) in "dims-and-length":
        "dims [product {product}] do not match the length of object [{length}]",
        "{product} cells and length {length}";
    NonConformableProduct(a, b, c, d) in "non-conformable-product":
        "non-conformable arguments", "{a} x {b} times {c} x {d}: the inner extents {b} and {c} differ";
    NonConformableInner(left, right) in "non-conformable-product":
        "non-conformable arguments", "the inner extents {left} and {right} differ";
    NonConformableBound(bound, extent) in "non-conformable-product":
        "non-conformable arguments", "one inner extent is {extent} and the other is at most {bound}";
    NeedsSecond() in "wrong-rank": "supply both 'x' and 'y' or a matrix-like 'x'", "'x' is a vector";
    IncompatibleRows(left, right) in "non-conformable-product": "incompatible dimensions", "{left} and {right} rows";
    IncompatibleSystem(rows, columns, order) in "non-conformable-product":
        "'b' ({rows} x {columns}) must be compatible with 'a' ({order} x {order})",
        "'b' has {rows} rows and 'a' has {order}";
    IncompatibleSides(rows, order) in "non-conformable-product":
        "'b' must be compatible with 'a'", "'b' has {rows} rows and 'a' has {order}";
    NotSquare(rows, columns) in "not-square": "'a' ({rows} x {columns}) must be square", "{rows} x {columns}";
    NotSquareDeterminant(rows, columns) in "not-square": "'x' must be a square matrix", "{rows} x {columns}";

    MatrixRank(rank) in "matrix-rank": "matrix needs exactly two dimensions", "{rank} extents are given";
    EmptyData(cells) in "matrix-data": "'data' is empty", "no data for {cells} cells";
    UnevenRows(length, rows) in "matrix-data":
        "data length [{length}] is not a sub-multiple or multiple of the number of rows [{rows}]",
        "length {length} for {rows} rows";
    UnevenColumns(length, columns) in "matrix-data":
        "data length [{length}] is not a sub-multiple or multiple of the number of columns [{columns}]",
        "length {length} for {columns} columns";
    DataDiffers(length, rows, columns) in "matrix-data":
        "data length differs from size of matrix: [{length} != {rows} x {columns}]",
        "length {length} for {rows} x {columns}";
    DataForNothing(length) in "matrix-data": "non-empty data for zero-extent matrix", "length {length} for no cells";
    DataTooLong(length) in "matrix-data": "data is too long", "length {length} for an extent of 0";
    NegativeLength() in "invalid-size": "negative length vectors are not allowed", "an extent is below 0";
    NegativeDims() in "invalid-size": "the dims contain negative values", "an extent is below 0";
    NegativeRows() in "invalid-size": "invalid 'nrow' value (< 0)", "the number of rows is below 0";
    NegativeColumns() in "invalid-size": "invalid 'ncol' value (< 0)", "the number of columns is below 0";
    InvalidLength() in "invalid-size": "invalid 'length' argument", "a length must be one number, 0 or more";
    InvalidCount() in "invalid-size":
        "argument must be coercible to non-negative integer", "a length must be one number, 0 or more";
    NegativeCount() in "invalid-size": "'length.out' must be a non-negative number", "'length.out' is below 0";
    LongCount(length) in "invalid-size":
        "first element used of 'length.out' argument", "'length.out' has length {length}, not 1";
    InvalidLengthOut() in "invalid-size": "invalid 'length.out' argument", "a length must be one number, 0 or more";
    InvalidRepLength() in "invalid-size": "invalid 'length.out' value", "a length must be one number, 0 or more";
    InvalidEach() in "invalid-size": "invalid 'each' argument", "'each' must be one number, 0 or more";
    LongEach(length) in "invalid-size": "first element used of 'each' argument", "'each' has length {length}, not 1";
    NegativeNewLength() in "invalid-size": "invalid value", "the new length is below 0";
    LongNewLength(length) in "invalid-size":
        "wrong length for 'value' argument", "the new length is given as {length} numbers, not 1";
    EmptyExtent() in "invalid-size": "non-numeric matrix extent", "'nrow' and 'ncol' must be numbers";
    EmptyDim() in "invalid-size": "'dims' cannot be of length 0", "an array needs at least one extent";
    EmptyNewDim() in "invalid-size": "length-0 dimension vector is invalid", "an array needs at least one extent";
    InvalidTimes() in "invalid-size": "invalid 'times' argument", "give one count, or one for each element, 0 or more";
    InvalidLag() in "invalid-size": "'lag' and 'differences' must be integers >= 1", "one of them is below 1";
    WrongSign() in "invalid-size": "wrong sign in 'by' argument", "the steps lead away from 'to'";
    EmptyBound() in "invalid-size": "argument of length 0", "an end of this range is empty";
    LongBound(length) in "invalid-size":
        "numerical expression has {length} elements: only the first used",
        "each end of a range must be one number";
    LongFrom(length) in "invalid-size": "'from' must be of length 1", "its length is {length}";
    LongTo(length) in "invalid-size": "'to' must be of length 1", "its length is {length}";
    LongBy(length) in "invalid-size": "'by' must be of length 1", "its length is {length}";
    TooLarge() in "invalid-size": "cannot allocate a vector this long", "more than 2147483647 cells";

    MixedSubscripts() in "mixed-subscripts":
        "only 0's may be mixed with negative subscripts", "negative positions stand beside positive ones or NA";
    OutOfBounds(position, extent) in "out-of-bounds":
        "subscript out of bounds", "position {position} in an extent of {extent}";
    LongMask(length, extent) in "out-of-bounds":
        "(subscript) logical subscript too long", "length {length} for an extent of {extent}";
    WrongRank(given, rank) in "wrong-rank":
        "incorrect number of dimensions", "{given} subscripts for a value of rank {rank}";
    WrongRankAssigned(given, rank) in "wrong-rank":
        "incorrect number of subscripts", "{given} subscripts for a value of rank {rank}";
    WrongRankOnMatrix(rank) in "wrong-rank":
        "incorrect number of subscripts on matrix", "2 subscripts for a value of rank {rank}";
    WrongRankElement(given, rank) in "wrong-rank":
        "[[ ]] improper number of subscripts", "{given} subscripts for a value of rank {rank}";
    NeedsArray(rank) in "wrong-rank": "'x' must be an array of at least two dimensions", "a value of rank {rank}";
    NeedsDim() in "wrong-rank": "dim(X) must have a positive length", "a vector has no dimensions";
    SweptVector() in "wrong-rank": "'dims' cannot be of length 0", "sweep needs an array; a vector has no dimensions";
    NeedsMatrix(rank) in "wrong-rank": "argument is not a matrix", "a value of rank {rank}";
    NeedsDeterminant(rank) in "wrong-rank":
        "no applicable method for 'determinant'", "a value of rank {rank} is not a matrix";
    NeedsDiagonal(rank) in "wrong-rank": "only matrix diagonals can be replaced", "a value of rank {rank}";
    NeedsRows(rank) in "wrong-rank": "a matrix-like object is required as argument to 'row'", "a value of rank {rank}";
    NeedsColumns(rank) in "wrong-rank":
        "a matrix-like object is required as argument to 'col'", "a value of rank {rank}";
    NeedsPermutable() in "wrong-rank": "invalid first argument, must be an array", "a vector has no dimensions";
    WrongPermutation(length, rank) in "wrong-rank":
        "'perm' is of wrong length {length} (!= {rank})", "length {length} for rank {rank}";
    WrongMargin(margin, rank) in "wrong-rank": "'MARGIN' does not match dim(X)", "margin {margin} for rank {rank}";
    ManyElements(length) in "one-element":
        "attempt to select more than one element", "the subscript has length {length}";
    NoElement() in "one-element": "attempt to select less than one element", "the subscript selects nothing";
    ManyReplacements(length) in "one-element":
        "more elements supplied than there are to replace", "length {length} for one cell";
    NotSubsettable() in "not-a-vector": "object of type 'closure' is not subsettable", "a function has no elements";
    NotRepeatable() in "not-a-vector": "attempt to replicate an object of type 'closure'", "a function has no elements";
    AttributeOnNull() in "not-a-vector": "attempt to set an attribute on NULL", "NULL cannot have names or dimensions";
    InvalidSubscript(mode found) in "not-a-vector": "invalid subscript type '{found}'", "mode {found}";

    EmptyReplacement() in "null-assignment": "replacement has length zero", "the value assigned is NULL or empty";
    UnevenReplacement(cells, length) in "uneven-replacement":
        "number of items to replace is not a multiple of replacement length", "{cells} to replace, from length {length}";
    UnevenDiagonal(cells, length) in "uneven-replacement":
        "replacement diagonal has wrong length", "{cells} to replace, from length {length}";
    MissingPosition(length) in "na-assignment":
        "NAs are not allowed in subscripted assignments", "the replacement has length {length}, not 1";

    BoundRows(first, other) in "bind-mismatch": "number of rows of matrices must match", "{first} and {other} rows";
    BoundColumns(first, other) in "bind-mismatch":
        "number of columns of matrices must match", "{first} and {other} columns";
    UnevenBoundRows(rows, length) in "bind-mismatch":
        "number of rows of result is not a multiple of vector length", "{rows} rows and length {length}";
    UnevenBoundColumns(columns, length) in "bind-mismatch":
        "number of columns of result is not a multiple of vector length", "{columns} columns and length {length}";

    LongCondition(length) in "condition-length": "the condition has length > 1", "its length is {length}";
    EmptyCondition() in "condition-length": "argument is of length zero", "the condition has length 0";
    MissingCondition(position, length) in "out-of-bounds":
        "missing value where TRUE/FALSE needed", "position {position} of {length} is past the end, and so is NA";
    LongOperand(length) in "condition-length":
        "'length(x) = {length} > 1' in coercion to 'logical(1)'", "an operand has length {length}";
    LongSelector(length) in "condition-length": "EXPR must be a length 1 vector", "its length is {length}";
    InvalidOperand(mode found) in "mode-mismatch": "invalid 'x' or 'y' type in '&&' or '||'", "mode {found}";
    InvalidCondition(mode found) in "mode-mismatch": "argument is not interpretable as logical", "mode {found}";
    InvalidSelector() in "not-a-vector": "EXPR must be a length 1 vector", "a function has no elements";
    InvalidSequence() in "not-a-vector": "invalid for() loop sequence", "a function has no elements";

    NotFunction(mode found) in "not-a-function": "attempt to apply non-function", "the value called has mode {found}";
    UnusedArgument(given, formals) in "argument-matching":
        "unused argument", "{given} given, but the function takes {formals}";
    MissingArgument() in "argument-matching": "argument is missing, with no default", "no value was given for it";
    WrongValueLength(wanted, found) in "apply-result":
        "values must be length {wanted}, but FUN(X[[i]]) result is length {found}",
        "FUN.VALUE has length {wanted}, and the function gives length {found}";
    WrongValueMode(mode wanted, mode found) in "apply-result":
        "values must be type '{wanted}', but FUN(X[[i]]) result is type '{found}'",
        "FUN.VALUE has mode {wanted}, and the function gives mode {found}";

    ManyNames(names, length) in "names-count":
        "'names' attribute [{names}] must be the same length as the vector [{length}]",
        "{names} names for length {length}";
    WrongNames(dimension, names, extent) in "names-count":
        "length of 'dimnames' [{dimension}] not equal to array extent", "{names} names for an extent of {extent}";
    ManyDimnames(length, rank) in "names-count":
        "length of 'dimnames' [{length}] must match that of 'dims' [{rank}]", "{length} sets of names for rank {rank}";
    NamesWithoutDim() in "names-count": "'dimnames' applied to non-array", "a vector has no dimensions";
    NamesWithoutRows() in "names-count":
        "attempt to set 'rownames' on an object with no dimensions", "a vector has no rows";
    NamesWithoutColumns(rank) in "names-count":
        "attempt to set 'colnames' on an object with less than two dimensions", "a value of rank {rank}";

    ListResult() in "not-supported": "not supported: R would make a list here", "rshape makes no list of this";
    StaleClosure() in "not-supported":
        "not supported: a variable changed after a function that reads it was stored",
        "R would read the new value here";
}
