//! Writing statements from `grammar.txt`.

use fastrand::Rng;
use std::collections::{BTreeSet, HashMap};
use std::sync::LazyLock;

/// How many compound expressions one statement may hold.
const FUEL: i32 = 3;

struct Alternative {
    weight: u32,
    is_leaf: bool,
    /// Names and kinds. A name that starts with `+` is defined by the text, and the others within it.
    variables: Vec<(&'static str, &'static str)>,
    text: &'static str,
}

static GRAMMAR: LazyLock<HashMap<&str, Vec<Alternative>>> = LazyLock::new(|| {
    let sections = include_str!("grammar.txt").split("\n= ").skip(1).filter_map(|section| section.split_once('\n'));
    let read = |line| alternative(line).unwrap_or_else(|| panic!("bad line in grammar.txt: {line}"));
    sections.map(|(kind, lines)| (kind, lines.lines().map(read).collect())).collect()
});

fn alternative(line: &'static str) -> Option<Alternative> {
    let (weight, rest) = line.split_once(' ')?;
    let (variables, text) = rest.strip_prefix('[').and_then(|rest| rest.split_once("] ")).unwrap_or(("", rest));
    Some(Alternative {
        weight: weight.trim_end_matches('.').parse().ok()?,
        is_leaf: weight.ends_with('.'),
        variables: variables.split_whitespace().map(|variable| variable.split_once(':')).collect::<Option<_>>()?,
        text,
    })
}

/// The statements of one program, before R has sifted them.
pub struct Draft {
    /// Each with the number of its group. R keeps the first of each group that it can run.
    pub statements: Vec<(usize, String)>,
    /// The group, if any, from which a statement that R refuses is kept, as the program's last.
    pub faulty_from: Option<usize>,
}

/// The draft for a seed.
pub fn draft(seed: u64) -> Draft {
    let mut rng = Rng::with_seed(seed);
    let sizes = [(); 2].map(|()| [1, 2, 2, 2, 3, 3, 3, 4][rng.usize(..8)]);
    let kinds: &[&str] = match rng.u8(..11) {
        8 => &["Objects", "Inspect"],
        9 | 10 => &["Objects", "Edit", "Inspect"],
        0 | 1 => &["Data", "Show"],
        2 | 3 => &["Data", "Step"],
        4 => &["Data", "Step", "Step"],
        5 => &["Data", "Step", "Show"],
        _ => &["Data", "Define", "Call"],
    };
    let faulty_from = (rng.u8(..2) == 0).then(|| rng.usize(1..kinds.len()));
    let mut writer = Writer { rng, sizes, visible: Vec::new(), fuel: 0 };
    let mut statements = Vec::new();
    for (group, kind) in kinds.iter().enumerate() {
        let mut defined = Vec::new();
        for _ in 0..3 {
            let before = writer.visible.len();
            writer.fuel = if group == 0 { 1 } else { FUEL };
            statements.extend((0..50).find_map(|_| writer.expand(kind, 0)).map(|text| (group, text.replace('§', "$"))));
            // The first statement of a group is nearly always the one kept.
            let new = writer.visible.split_off(before);
            if defined.is_empty() {
                defined.push(new);
            }
        }
        writer.visible.extend(defined.concat());
    }
    let data = writer.visible.iter().filter(|(_, kind)| !["F", "G"].contains(kind));
    let names: BTreeSet<&str> = data.map(|&(name, _)| name).collect();
    statements.extend((kinds.len()..).zip(names.into_iter().map(|name| format!("print({name})"))));
    Draft { statements, faulty_from }
}

struct Writer {
    rng: Rng,
    sizes: [usize; 2],
    visible: Vec<(&'static str, &'static str)>,
    fuel: i32,
}

impl Writer {
    /// Text of this kind, or `None` if it would need a variable that is not there.
    fn expand(&mut self, kind: &str, depth: usize) -> Option<String> {
        let [p, q] = self.sizes;
        let alternatives = match kind {
            _ if depth > 12 => return None,
            "P" => return Some(p.to_string()),
            "Q" => return Some(q.to_string()),
            "Ps" => return Some(self.cells(p)),
            "Qs" => return Some(self.cells(q)),
            "PQs" => return Some(self.cells(p * q)),
            _ if kind.starts_with(char::is_lowercase) => return self.variable(kind),
            _ => GRAMMAR.get(kind).unwrap_or_else(|| panic!("grammar.txt has no kind {kind}")),
        };
        (0..4).find_map(|_| {
            let open: Vec<&Alternative> = alternatives.iter().filter(|one| one.is_leaf || self.fuel > 0).collect();
            let mut lot = self.rng.u32(..open.iter().map(|one| one.weight).sum::<u32>());
            let chosen = open.into_iter().find(|one| lot.checked_sub(one.weight).map(|rest| lot = rest).is_none())?;
            let (before, fuel) = (self.visible.len(), self.fuel);
            self.fuel -= i32::from(!chosen.is_leaf);
            self.visible.extend(chosen.variables.iter().filter(|(name, _)| !name.starts_with('+')));
            let text = self.fill(chosen.text, depth + 1);
            if text.is_none() || !chosen.variables.is_empty() {
                self.visible.truncate(before);
            }
            match text {
                None => self.fuel = fuel,
                Some(_) => self
                    .visible
                    .extend(chosen.variables.iter().filter_map(|&(name, kind)| Some((name.strip_prefix('+')?, kind)))),
            }
            text
        })
    }

    /// A visible variable, most often the newest.
    fn variable(&mut self, kind: &str) -> Option<String> {
        let names: Vec<&str> =
            self.visible.iter().filter(|(_, of)| of.eq_ignore_ascii_case(kind)).map(|&(name, _)| name).collect();
        let chosen = if self.rng.bool() { names.last() } else { self.rng.choice(&names) };
        chosen.map(|&name| name.to_owned())
    }

    fn fill(&mut self, template: &str, depth: usize) -> Option<String> {
        let mut chosen = String::new();
        for (place, part) in template.split("<<").enumerate() {
            let (choices, rest) = if place == 0 { ("", part) } else { part.split_once(">>")? };
            let choices: Vec<&str> = choices.split('~').map(str::trim).collect();
            chosen.extend([self.rng.choice(choices)?, rest]);
        }
        let mut parts = chosen.split('$');
        let mut text = parts.next()?.to_owned();
        for part in parts {
            let (kind, rest) = part.split_at(part.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(part.len()));
            text.extend([&self.expand(kind, depth)?, rest]);
        }
        Some(text)
    }

    fn cells(&mut self, count: usize) -> String {
        let mode = self.rng.u8(..10);
        let cell = |_| match mode {
            _ if self.rng.u8(..25) == 0 => "NA".to_owned(),
            0..4 => self.rng.i32(-1..9).to_string(),
            4..7 => (f64::from(self.rng.i32(-20..80)) / 4.0).to_string(),
            7..9 => format!("{}L", self.rng.i32(0..6)),
            _ => self.rng.bool().to_string().to_uppercase(),
        };
        (0..count).map(cell).collect::<Vec<_>>().join(", ")
    }
}
