//! What was checked, and why the rest was not.

use super::diagnostic::Kind;
use super::verdict::{Findings, Proof, Ruling};
use crate::input::Script;
use rshape_translate::syntax::Place;
use rshape_translate::{Cause, Role, Signed, Site};
use std::collections::HashSet;

/// An operation that was not checked.
#[derive(Clone, Debug)]
pub struct Unchecked {
    /// The call, operator or name.
    pub place: Place,
    /// What it is, and why it was not.
    pub what: String,
    /// Whether it has a rule that the types left open. If not, it is not modelled.
    pub is_open: bool,
}

/// An operation that has a rule.
pub struct Operation {
    /// The call or operator.
    pub place: Place,
    /// Its name in R.
    pub name: String,
    /// Whether any call that was checked reached it.
    pub is_reached: bool,
    /// Why it was left open, unless its rule was decided whenever it was reached.
    pub open: Option<String>,
}

/// The verdict on a function with a signature.
pub struct Verdict {
    /// The function.
    pub signed: Signed,
    /// How its check ended.
    pub proof: Proof,
    /// If that is open, the steps that were not proved.
    pub unproved: Vec<Unchecked>,
}

/// What the findings on a script cover.
pub struct Coverage<'a> {
    /// The script.
    pub script: &'a Script,
    /// Its operations.
    pub sites: &'a [Site],
    /// What rustc said of them.
    pub findings: &'a Findings,
}

impl Coverage<'_> {
    /// What became of each operation.
    pub fn operations(&self) -> Vec<Operation> {
        let mut rulings: Vec<Option<Ruling>> = vec![None; self.sites.len()];
        for (&(signed, site), &ruling) in &self.findings.rulings {
            // A proof by cases decides what the general one left open.
            let is_proved = signed.is_some_and(|index| self.findings.proofs.get(&index) == Some(&Proof::Proved));
            rulings[site] = rulings[site].max(Some(if is_proved { Ruling::Decided } else { ruling }));
        }
        let faulty: HashSet<usize> =
            self.findings.faults.iter().filter(|(_, found)| found.kind == Kind::Fault).map(|(site, _)| *site).collect();
        let operation = |(index, (site, ruling)): (usize, (&Site, Option<Ruling>))| {
            let open = match site.role {
                Role::Operation if ruling == Some(Ruling::Decided) || faulty.contains(&index) => None,
                Role::Operation | Role::Unjudged => Some(self.open(site, ruling).what),
                _ => return None,
            };
            let is_reached = ruling.is_some() || open.is_none();
            Some(Operation { place: site.caret, name: site.operation.clone(), is_reached, open })
        };
        self.sites.iter().zip(rulings).enumerate().filter_map(operation).collect()
    }

    /// The verdict on the function with the signature at `index`.
    pub fn verdict(&self, index: usize, signed: Signed) -> Verdict {
        let proof = self.findings.proofs.get(&index).cloned().unwrap_or_default();
        let own = self
            .findings
            .rulings
            .iter()
            .filter(|((owner, _), ruling)| *owner == Some(index) && **ruling != Ruling::Decided);
        let mut unproved: Vec<Unchecked> =
            own.map(|(&(_, site), &ruling)| self.open(&self.sites[site], Some(ruling))).collect();
        if unproved.is_empty() {
            let what =
                "the signature has more sizes, or more arguments that may be NULL, than a proof takes".to_owned();
            unproved.push(Unchecked { place: signed.signature, what, is_open: true });
        }
        unproved.retain(|_| proof == Proof::Open);
        unproved.sort_by_key(|step| step.place);
        Verdict { signed, proof, unproved }
    }

    fn open(&self, site: &Site, ruling: Option<Ruling>) -> Unchecked {
        let name = &site.operation;
        let what = match (site.role, ruling, &site.cause) {
            (Role::Signature(_), ..) => "the result is not shown to have the stated type".to_owned(),
            (Role::PassedOver, ..) => "this is not modelled".to_owned(),
            (Role::Unjudged, ..) => format!("`{name}`, which may never be evaluated"),
            (_, None, _) => format!("`{name}`, which no call that was checked reaches"),
            (_, Some(Ruling::AfterFault), _) => format!("`{name}`, which follows from a fault"),
            (_, Some(Ruling::MayBeExcluded), _) => {
                format!("`{name}`, which would fail, but a condition may keep these operands from it")
            }
            (_, Some(Ruling::Hushed), _) => format!("`{name}`, which fails at sizes that the search did not reach"),
            (_, Some(Ruling::Unmodelled), Some(cause)) => format!("`{name}`, which depends on {}", self.cause(cause)),
            (_, Some(Ruling::Unmodelled), None) => format!("`{name}`, of whose operands nothing is known"),
            _ => format!("`{name}`, whose operands' modes, shapes or values are not known well enough"),
        };
        Unchecked { place: site.caret, what, is_open: true }
    }

    fn cause(&self, Cause { place, what }: &Cause) -> String {
        match (*place == Place::default(), self.script.cause(*place)) {
            (true, _) => format!("{what}, whose type is not known"),
            (false, Some(option)) => option,
            (false, None) => format!("{what} (line {})", self.script.line(*place)),
        }
    }
}
