//! Functions with signatures: each call is checked against the signature, and the body is checked once, at the end.

use super::lowerer::Lowerer;
use crate::signature::{Mode, Signature, Stated};
use crate::ssa::{FunctionId, Language, Replay, SiteId, Told, Var};
use crate::translation::{Gives, Role, Signed, Target};
use crate::tree_facts::{ScopeId, walk};

/// The most arguments that may be `NULL`. A proof takes each choice of them in turn.
const MOST_OPTIONAL: usize = 3;

/// The most sizes that a proof splits into cases, each of which it takes in turn.
const MOST_SPLIT: usize = 4;

/// For each number of sizes, how far above their least they go in the search for a counterexample, all together.
const REACH: [usize; Signature::MOST_SIZES + 1] = [0, 5, 4, 3, 3, 2, 2];

/// The most [effort](walk::effort) that the trials of one function may take together, and likewise its cases.
const BUDGET: usize = 4000;

impl Lowerer<'_> {
    fn signature_of(&mut self, scope: ScopeId) -> Option<(Signature, Var)> {
        let signature = self.signatures.get(&self.scopes[scope].place)?.clone();
        let formals = self.formal_names(scope).into_iter().map(str::to_owned).collect();
        Some((signature.clone(), self.told(Told::Signature(Box::new(signature), formals))))
    }

    /// Checks a call against the signature of its function, if that has one, and gives the result.
    pub(super) fn call_signed(&mut self, scope: ScopeId, function: Var, arguments: Var, site: SiteId) -> Option<Var> {
        let (signature, stated) =
            self.signature_of(scope).filter(|(signature, _)| signature.sizes.len() <= Signature::MOST_SIZES)?;
        let stored = self.told(Told::Truth(!self.is_check()));
        let out = self.check(Language::CallSigned, &[stated, arguments, stored], site);
        Some(if signature.result.is_some() { out } else { self.infer(Language::CallMatched, &[function, arguments]) })
    }

    /// Checks the body of each function that has a signature.
    pub(super) fn verify_signatures(&mut self) {
        let mut signed: Vec<FunctionId> = self.definitions.keys().copied().collect();
        signed.retain(|function| self.signatures.contains_key(&self.definitions[function].place));
        signed.sort_by_key(|function| self.definitions[function].place);
        signed.dedup_by_key(|function| self.definitions[function].place);
        if !signed.is_empty() {
            self.at_any_time();
        }
        signed.into_iter().for_each(|function| self.verify(function));
    }

    fn verify(&mut self, function: FunctionId) {
        let definition = &self.definitions[&function];
        let (scope, name, place) = (definition.scope, definition.name.unwrap_or("function"), definition.place);
        let Some((signature, stated)) = self.signature_of(scope) else { return };
        let signed = self.out.program.signed.len();
        let sizes = signature.sizes.clone();
        self.out.program.signed.push(Signed {
            function: name.to_owned(),
            definition: place,
            signature: signature.place,
            sizes,
        });
        let site =
            self.site(name, signature.result.as_ref().map_or(signature.place, |(_, place)| *place), signature.place);
        self.out.program.sites[site].role = Role::Signature(signed);

        let closure = self.closed_blindly(function);
        let arguments: Vec<_> = self.formal_names(scope).into_iter().map(|formal| signature.argument(formal)).collect();
        let runs = BUDGET
            / self.scopes[scope]
                .body
                .iter()
                .map(|statement| walk::effort(statement, &mut |_| 0).min(BUDGET))
                .sum::<usize>()
                .max(1);
        let jobs = jobs(signature.sizes.len(), &arguments, runs);
        let mut state = self.word(if jobs.is_empty() { "Abandoned" } else { "Proven" });
        // A macro shows a fault by checking the body again, and has less depth to spare.
        let (judged, together) = if self.is_macro() { (None, 2) } else { (Some(site), 12) };
        for jobs in jobs.iter().flat_map(|jobs| jobs.chunks(together)) {
            let jobs = self.told(Told::List(jobs.to_vec()));
            state = self.step_on(self.frame.path, Language::Verify, &[closure, stated, state, jobs], judged);
        }
        let Target::Macro { gives, .. } = self.target else {
            self.check(Language::Conclude, &[state], site);
            return;
        };
        let demanded = (signed == 0 && gives == Gives::Untyped { proved: true })
            .then(|| self.step_on(self.frame.path, Language::Demand, &[state, stated], None));
        for (state, demands_proof) in [(state, false)].into_iter().chain(demanded.map(|state| (state, true))) {
            let (signature, result_site, steps) = (stated, site, Vec::new());
            let replay = Replay { function, signed, state, signature, closure, result_site, demands_proof, steps };
            self.out.program.replays.push(replay);
        }
    }
}

/// The general proofs, the trials and the cases, as the library's `rules/signatures/verify.rs` describes them. There are
/// none past the limits, and few if the budget allows few `runs` of the body.
fn jobs(sizes: usize, arguments: &[Option<&Stated>], runs: usize) -> Vec<Vec<Told>> {
    let positions = |wanted: fn(&Stated) -> bool| -> Vec<usize> {
        (0..arguments.len()).filter(|&index| arguments[index].is_some_and(wanted)).collect()
    };
    let optional = positions(|stated| matches!(stated, Stated::OrNull(_)));
    let flippable = positions(|stated| matches!(stated, Stated::OrNull(_) | Stated::Cells(Mode::Logical, _)));
    if sizes > Signature::MOST_SIZES || optional.len() > MOST_OPTIONAL {
        return Vec::new();
    }
    let job = |kind: &'static str, each_size: Vec<Told>, flipped: &[usize]| {
        let flips = (0..arguments.len()).map(|index| Told::Truth(flipped.contains(&index))).collect();
        Told::Term(kind, vec![Told::List(each_size), Told::List(flips)])
    };
    let word = |name: &'static str| Told::Term(name, Vec::new());
    let nulls = subsets(&optional);

    let general = nulls.iter().map(|flipped| job("Generally", vec![word("Anywhere"); sizes], flipped)).collect();
    let mut trials = Vec::new();
    for total in 0..=REACH[sizes] {
        for offsets in splits(total, sizes) {
            let offsets: Vec<Told> = offsets.into_iter().map(Told::Number).collect();
            trials.push(job("Trial", offsets.clone(), &[]));
            trials.extend((total <= 1 && !flippable.is_empty()).then(|| job("Trial", offsets, &flippable)));
        }
    }
    let mut cases = Vec::new();
    for lowest in subsets(&Vec::from_iter(0..sizes)).iter().filter(|_| (1..=MOST_SPLIT).contains(&sizes)) {
        let each_size =
            || (0..sizes).map(|size| word(if lowest.contains(&size) { "AtLowest" } else { "AboveLowest" })).collect();
        cases.extend(nulls.iter().map(|flipped| job("InCase", each_size(), flipped)));
    }
    trials.truncate(runs.max(1));
    // Some of the cases would prove nothing.
    if cases.len() > runs {
        cases.clear();
    }
    vec![general, trials, cases]
}

/// Every choice from `items`, starting with none.
fn subsets(items: &[usize]) -> Vec<Vec<usize>> {
    let chosen = |mask: usize| (0..items.len()).filter(|bit| mask >> bit & 1 == 1).map(|bit| items[bit]).collect();
    (0..1 << items.len()).map(chosen).collect()
}

/// Every way to write `total` as a sum of so many parts, with the earlier parts smallest first.
fn splits(total: usize, parts: usize) -> Vec<Vec<usize>> {
    if parts <= 1 {
        return vec![vec![total; parts]];
    }
    let starting =
        |first: usize| splits(total - first, parts - 1).into_iter().map(move |rest| [vec![first], rest].concat());
    (0..=total).flat_map(starting).collect()
}
