//! The fault of a function's own check of its arguments. Only the command finds it.

faults! {
    as faults_of_guards;

    // The command puts the guard's own words in the place of these.
    FailedGuard() in "failed-guard": "this guard stops the call", "the arguments' types decide this condition";
}
