//! A verdict, as rustc prints it, to what it says: faults in the catalogue's words, and what became of each rule.

use super::diagnostic::{Call, Diagnostic, Kind};
use super::hints::{hint, nearest_name};
use super::sizes::Names;
use super::term::Term;
use super::types::describe;
use crate::input::Script;
use rshape::__private::catalogue;
use rshape_translate::{Role, Signed, Site, SizeName};
use std::collections::BTreeMap;

/// What became of a rule, from best to worst. Of several calls, the worst counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ruling {
    /// The types showed that it holds, or that it fails.
    Decided,
    /// The operands' types say too little.
    Vague,
    /// An operand is not modelled.
    Unmodelled,
    /// An operand comes from a fault.
    AfterFault,
    /// It would fail, but under a condition that may exclude these operands.
    MayBeExcluded,
    /// It fails for some sizes, but no small ones were found.
    Hushed,
}

/// How the check of a body against its signature ended.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Proof {
    /// It holds for all sizes.
    Proved,
    /// It fails at these.
    Refuted(Vec<u128>),
    /// Neither was shown.
    #[default]
    Open,
}

/// What the verdicts on one script say.
#[derive(Default)]
pub struct Findings {
    /// The faults, each with its site.
    pub faults: Vec<(usize, Diagnostic)>,
    /// The ruling on each site that was reached: in the proof of a signature, or with `None`, in a call.
    pub rulings: BTreeMap<(Option<usize>, usize), Ruling>,
    /// The types of statements inside functions.
    pub types: Vec<(usize, String)>,
    /// The end of each signature's check.
    pub proofs: BTreeMap<usize, Proof>,
}

/// Reads verdicts about one script.
pub struct Reader<'a> {
    /// The script.
    pub script: &'a Script,
    /// Its operations.
    pub sites: &'a [Site],
    /// Its functions with signatures.
    pub signed: &'a [Signed],
    /// Its names for sizes.
    pub size_names: &'a [SizeName],
    /// What has been read so far.
    pub findings: &'a mut Findings,
}

/// Where a part of a verdict stands.
#[derive(Clone, Default)]
struct Context<'a> {
    /// The sites that led here, outermost first, each with the pass of its loop if that is known.
    sites: Vec<(usize, Option<String>)>,
    /// The signature that is being checked.
    signed: Option<usize>,
    /// The sizes of a counterexample.
    sizes: Option<Vec<u128>>,
    /// The values of the fault, with their variables.
    values: Option<&'a Term<'a>>,
    /// Whether this is one trial or one pass, which says nothing of the others.
    is_sample: bool,
    is_hushed: bool,
}

impl<'a> Reader<'a> {
    /// Takes up the verdict on the operation numbered `site`; `None` if it is not a verdict.
    pub fn read(&mut self, site: usize, verdict: &Term) -> Option<()> {
        self.walk(verdict, &self.enter(site, &Context::default())?)
    }

    /// Takes up a tuple of the witnesses of verdicts, each of which says where it stands.
    pub fn read_all(&mut self, tuple: &Term) -> Option<()> {
        tuple
            .arguments
            .iter()
            .flat_map(|witness| &witness.arguments)
            .try_for_each(|verdict| self.walk(verdict, &Context::default()))
    }

    fn enter<'t>(&self, site: usize, outer: &Context<'t>) -> Option<Context<'t>> {
        let mut inner = outer.clone();
        if let Role::Signature(index) = self.sites.get(site)?.role {
            inner.signed = Some(index);
        }
        inner.sites.push((site, None));
        Some(inner)
    }

    fn names(&self, context: &Context) -> Names<'a> {
        Names { stated: context.signed.map_or(&[], |index| &self.signed[index].sizes), found: self.size_names }
    }

    fn walk<'t>(&mut self, verdict: &'t Term<'t>, context: &Context<'t>) -> Option<()> {
        match verdict.parts() {
            ("Fine", _) => {}
            ("And", both) => both.iter().try_for_each(|part| self.walk(part, context))?,
            ("Located", [_, site, inner]) => self.walk(inner, &self.enter(site.name.parse().ok()?, context)?)?,
            ("Hushed", [inner]) => self.walk(inner, &Context { is_hushed: true, ..context.clone() })?,
            ("Noted", [note, inner]) => self.walk(inner, &self.noted(note, context)?)?,
            ("Shown", [what]) => self.shown(what, context)?,
            ("Decided", _) => self.rule(Ruling::Decided, context)?,
            ("Open", [why]) => {
                let ruling = match why.name {
                    "UnmodelledOperand" => Ruling::Unmodelled,
                    "EarlierFault" => Ruling::AfterFault,
                    "MayBeExcluded" => Ruling::MayBeExcluded,
                    _ => Ruling::Vague,
                };
                self.rule(ruling, context)?;
            }
            _ if context.is_hushed => self.rule(Ruling::Hushed, &Context { is_sample: false, ..context.clone() })?,
            _ => self.fault(verdict, context)?,
        }
        Some(())
    }

    fn noted<'t>(&self, note: &'t Term<'t>, outer: &Context<'t>) -> Option<Context<'t>> {
        let (mut inner, noted) = (outer.clone(), note.arguments.first());
        match note.name {
            "AtSizes" => {
                (inner.sizes, inner.is_sample) =
                    (Some(noted.into_iter().flat_map(Term::items).map(Term::number).collect::<Option<_>>()?), true)
            }
            "OnPass" => {
                (inner.sites.last_mut()?.1, inner.is_sample) =
                    (Some(self.names(outer).size(noted?).unwrap_or_default()), true)
            }
            _ => inner.values = noted,
        }
        Some(inner)
    }

    fn shown(&mut self, what: &Term, context: &Context) -> Option<()> {
        match what.parts() {
            _ if context.is_sample => {}
            ("Pair", [number, ty]) => {
                self.findings.types.push((number.number()?.try_into().ok()?, describe(ty, self.names(context))))
            }
            ("Proven" | "ProvenByCases", _) => _ = self.findings.proofs.insert(context.signed?, Proof::Proved),
            _ => {}
        }
        Some(())
    }

    fn rule(&mut self, ruling: Ruling, context: &Context) -> Option<()> {
        if !context.is_sample {
            let worst = self.findings.rulings.entry((context.signed, context.sites.last()?.0)).or_insert(ruling);
            *worst = ruling.max(*worst);
        }
        Some(())
    }

    fn fault(&mut self, verdict: &Term, context: &Context) -> Option<()> {
        let entry = catalogue().find(|entry| entry.name == verdict.name)?;
        let (&(site, _), callers) = context.sites.split_last()?;
        let exact: Vec<&Term> = context.values.into_iter().flat_map(Term::items).collect();
        let value = |(index, spelled): (usize, &Term)| {
            let size = exact.get(index).and_then(|exact| self.names(context).size(exact));
            size.or_else(|| spelled.number().map(|number| number.to_string()))
                .or_else(|| spelled.text())
                .unwrap_or_else(|| spelled.name.to_owned())
        };
        let values: Vec<String> = verdict.arguments.iter().enumerate().map(value).collect();
        let fill = |template: &str| {
            entry
                .values
                .iter()
                .zip(&values)
                .fold(template.to_owned(), |text, (name, value)| text.replace(&format!("{{{name}}}"), value))
        };
        // A described function fails in the words of the line that fits, and a guard in its own.
        let line = match verdict.parts() {
            ("Complaint", [line, ..]) => line.number(),
            ("FailedGuard", _) => Some(0),
            _ => None,
        };
        let words = line.and_then(|line| self.sites[site].complaints.get(usize::try_from(line).ok()?)?.as_ref());
        let (message, label) = words.map_or((entry.message, entry.label), |words| (&words.message, &words.label));
        let mut fault = Diagnostic {
            entry: Some(entry.entry.to_owned()),
            detail: Some(fill(label)),
            caret: Some(self.sites[site].caret),
            calls: callers
                .iter()
                .rev()
                .filter_map(|(site, pass)| self.call(&self.sites[*site], pass.as_deref()))
                .collect(),
            ..Diagnostic::new(Kind::of_entry(entry.entry), fill(message))
        };
        // Hints go by the numbers in the detail, and `n - 1` has one that is no extent.
        fault.hint = hint(
            &Diagnostic { detail: fault.detail.clone().filter(|_| exact.is_empty()), ..fault.clone() },
            &self.sites[site],
            self.script,
        );
        fault.hint = nearest_name(verdict).or(fault.hint);
        if let (Some(index), Some(sizes)) = (context.signed, &context.sizes) {
            let pairs: Vec<String> =
                self.signed[index].sizes.iter().zip(sizes).map(|(name, size)| format!("{name} = {size}")).collect();
            fault.detail = fault
                .detail
                .map(|detail| if pairs.is_empty() { detail } else { format!("{detail}, with {}", pairs.join(", ")) });
            self.findings.proofs.insert(index, Proof::Refuted(sizes.clone()));
        }
        self.findings.faults.push((site, fault));
        Some(())
    }

    /// A site on the way to a fault. A function that is checked by itself has no call to show.
    fn call(&self, site: &Site, pass: Option<&str>) -> Option<Call> {
        let is_shown = !matches!(site.role, Role::Definition | Role::Signature(_));
        is_shown.then(|| Call { function: site.operation.clone(), place: site.place, pass: pass.map(str::to_owned) })
    }
}
