//! Findings as one JSON object.

use super::Summary;
use crate::analysis::{Analysis, Diagnostic, Kind};
use crate::input::Script;
use rshape_translate::syntax::Place;
use serde_json::{Value, json};

/// The findings so far.
#[derive(Default)]
pub struct Document {
    diagnostics: Vec<Value>,
    unchecked: Vec<Value>,
}

impl Document {
    /// Adds the findings for one script.
    pub fn add(&mut self, Analysis { script, diagnostics, unchecked, .. }: &Analysis) {
        self.diagnostics.extend(diagnostics.iter().map(|found| diagnostic(found, script)));
        self.unchecked
            .extend(unchecked.iter().map(|passed| placed(json!({ "what": passed.what }), script, Some(passed.place))));
    }

    /// The whole document.
    pub fn finish(self, &Summary { files, refused, faults, ignored, checked, unchecked, .. }: &Summary) -> String {
        let summary = json!({
            "files": files, "refused": refused, "faults": faults, "ignored": ignored,
            "checked": checked, "unchecked": unchecked,
        });
        format!("{:#}\n", json!({ "diagnostics": self.diagnostics, "unchecked": self.unchecked, "summary": summary }))
    }
}

fn diagnostic(Diagnostic { kind, entry, message, detail, caret, calls, hint }: &Diagnostic, script: &Script) -> Value {
    let kind = match kind {
        Kind::Fault => "fault",
        Kind::Unsupported => "unsupported",
        Kind::Syntax => "syntax",
        Kind::Limit => "limit",
        Kind::Failure => "failure",
    };
    let calls: Value =
        calls.iter().map(|call| placed(json!({ "function": call.function }), script, Some(call.place))).collect();
    let fields =
        json!({ "kind": kind, "entry": entry, "message": message, "detail": detail, "calls": calls, "hint": hint });
    placed(fields, script, *caret)
}

fn placed(mut object: Value, script: &Script, place: Option<Place>) -> Value {
    let (line, column) = place.map(|place| script.lines.position(place.start)).unzip();
    let (end_line, end_column) = place.map(|place| script.lines.position(place.end)).unzip();
    object["file"] = json!(script.name);
    for (key, value) in [("line", line), ("column", column), ("end_line", end_line), ("end_column", end_column)] {
        object[key] = json!(value);
    }
    object
}
