//! Findings as one JSON object.

use super::Summary;
use crate::analysis::{Diagnostic, Kind, Proof, Report, Unchecked, Verdict};
use crate::input::Script;
use rshape_translate::syntax::Place;
use serde_json::{Value, json};

/// The findings so far.
#[derive(Default)]
pub struct Document {
    diagnostics: Vec<Value>,
    unchecked: Vec<Value>,
    signatures: Vec<Value>,
}

impl Document {
    /// Adds the findings for one file.
    pub fn add(&mut self, Report { file, diagnostics, unchecked, verdicts, .. }: &Report) {
        self.diagnostics.extend(diagnostics.iter().map(|(script, found)| diagnostic(found, script)));
        self.unchecked.extend(unchecked.iter().map(|passed| passed_over(passed, file)));
        self.signatures.extend(verdicts.iter().map(|(script, verdict)| signature(verdict, script)));
    }

    /// The whole document.
    pub fn finish(
        self,
        &Summary { files, refused, faults, ignored, checked, unchecked, open, .. }: &Summary,
    ) -> String {
        let summary = json!({
            "files": files, "refused": refused, "faults": faults, "ignored": ignored,
            "checked": checked, "unchecked": unchecked, "open": open,
        });
        let Self { diagnostics, unchecked, signatures } = self;
        let whole =
            json!({ "diagnostics": diagnostics, "unchecked": unchecked, "signatures": signatures, "summary": summary });
        format!("{whole:#}\n")
    }
}

fn diagnostic(
    Diagnostic { kind, entry, message, detail, caret, calls, notes, hint }: &Diagnostic,
    script: &Script,
) -> Value {
    let kind = match kind {
        Kind::Fault => "fault",
        Kind::Unsupported => "unsupported",
        Kind::Syntax => "syntax",
        Kind::Limit => "limit",
        Kind::Failure => "failure",
    };
    let calls: Value =
        calls.iter().map(|call| placed(json!({ "function": call.function }), script, Some(call.place))).collect();
    let fields = json!({ "kind": kind, "entry": entry, "message": message, "detail": detail, "calls": calls, "notes": notes, "hint": hint });
    placed(fields, script, *caret)
}

fn passed_over(Unchecked { place, what, is_open }: &Unchecked, script: &Script) -> Value {
    placed(json!({ "what": what, "open": is_open }), script, Some(*place))
}

fn signature(Verdict { signed, proof, unproved }: &Verdict, script: &Script) -> Value {
    let (verdict, sizes) = match proof {
        Proof::Proved => ("proved", Value::Null),
        Proof::Refuted(sizes) => {
            ("refuted", signed.sizes.iter().zip(sizes).map(|(name, size)| (name, json!(size))).collect())
        }
        Proof::Open => ("open", Value::Null),
    };
    let unproved: Value = unproved.iter().map(|step| passed_over(step, script)).collect();
    let fields = json!({ "function": signed.function, "verdict": verdict, "sizes": sizes, "unproved": unproved });
    placed(fields, script, Some(signed.signature))
}

fn placed(mut object: Value, script: &Script, place: Option<Place>) -> Value {
    let (script, place) = place.map(|place| script.locate(place)).map_or((script, None), |(file, at)| (file, Some(at)));
    let (line, column) = place.map(|place| script.lines.position(place.start)).unzip();
    let (end_line, end_column) = place.map(|place| script.lines.position(place.end)).unzip();
    object["file"] = json!(script.name);
    for (key, value) in [("line", line), ("column", column), ("end_line", end_line), ("end_column", end_column)] {
        object[key] = json!(value);
    }
    object
}
