//! The faults of functions that signature files describe. Only the command finds them.

faults! {
    as faults_of_described;

    // The command puts the words of the line with this number in the place of these.
    Complaint(hidden number, hidden first, hidden second) in "described-call":
        "R refuses these arguments", "a signature file says so";
    VariableLengths(text name "a variable", rows, first) in "described-call":
        "variable lengths differ (found for '{name}')", "{name} has length {rows}, and an earlier variable {first}";
}
