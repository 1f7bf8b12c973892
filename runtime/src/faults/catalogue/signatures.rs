//! The faults of signatures.

faults! {
    as faults_of_signatures;

    ResultLength(found, stated) in "signature-result":
        "the result has length {found}, not {stated}", "the signature states length {stated}";
    ResultMatrix(a, b, c, d) in "signature-result":
        "the result is {a} x {b}, not {c} x {d}", "the signature states {c} x {d}";
    ResultExtent(found, stated) in "signature-result":
        "the result has an extent of {found}, not {stated}", "the signature states {stated}";
    ResultRank(found, stated) in "signature-result":
        "the result has rank {found}, not {stated}", "the signature states rank {stated}, and a vector has rank 1";
    ResultMode(mode found, mode stated) in "signature-result":
        "the result has mode {found}, not {stated}", "the signature states mode {stated}";
    DiagonalOfOne() in "signature-result":
        "diag() of one number makes an identity matrix of that size",
        "this vector has length 1 here; diag(x, length(x)) is right at every length";

    ArgumentLength(position, found, stated) in "signature-call":
        "argument {position} has length {found}, not {stated}", "the signature asks for length {stated} here";
    ArgumentExtent(position, found, stated) in "signature-call":
        "argument {position} has an extent of {found}, not {stated}", "the signature asks for {stated} here";
    ArgumentRank(position, found, stated) in "signature-call":
        "argument {position} has rank {found}, not {stated}", "the signature asks for rank {stated}, and a vector has rank 1";
    ArgumentMode(position, mode found) in "signature-call":
        "argument {position} has mode {found}", "the signature asks for another mode";
    EmptySize(size) in "signature-call":
        "size {size} of the signature is below 1", "a size is 1 or more, unless `where` says `>= 0`";
    UnmetCondition(position) in "signature-call":
        "condition {position} of the signature does not hold", "the sizes of these arguments break the `where` clause";

    NotProved() in "not-proved": "this is not proved for all sizes", "the types leave its rule open";
}
