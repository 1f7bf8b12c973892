//! Sizes as rustc prints them, in R's terms: `Poly<Var<1, ..>, 1, Minus<1>>` as `n - 1`.

use super::term::Term;
use rshape_translate::SizeName;

/// The ranks that one call has, and the first of them that is no size of a signature.
const RANKS_FOR_EACH_CALL: usize = 4096;
const FIRST_LOCAL_RANK: usize = 64;

/// The names that variables can have.
#[derive(Clone, Copy)]
pub struct Names<'a> {
    /// The sizes of the signature that is being checked.
    pub stated: &'a [String],
    /// The sizes that the code has come upon.
    pub found: &'a [SizeName],
}

/// A number times some variables.
type Monomial = (i128, Vec<(usize, String)>);

impl Names<'_> {
    /// The size as R would write it, if the term is one.
    pub fn size(self, term: &Term) -> Option<String> {
        let mut monomials = self.monomials(term)?;
        monomials.iter_mut().for_each(|(_, variables)| variables.sort());
        monomials.sort_by_key(|(factor, variables)| {
            (variables.is_empty(), *factor < 0, usize::MAX - variables.len(), variables.clone())
        });
        // `5 - k` reads better than `-k + 5`.
        if let Some(positive) = monomials.iter().position(|(factor, _)| *factor > 0) {
            monomials[..=positive].rotate_right(1);
        }
        let mut text = String::new();
        for (factor, variables) in &monomials {
            text += match (text.is_empty(), *factor < 0) {
                (true, is_negative) => {
                    if is_negative {
                        "-"
                    } else {
                        ""
                    }
                }
                (false, is_negative) => {
                    if is_negative {
                        " - "
                    } else {
                        " + "
                    }
                }
            };
            let number = (factor.abs() != 1 || variables.is_empty()).then(|| factor.abs().to_string());
            text += &number
                .into_iter()
                .chain(variables.iter().map(|(_, name)| name.clone()))
                .collect::<Vec<_>>()
                .join(" * ");
        }
        Some(if text.is_empty() { "0".to_owned() } else { text })
    }

    fn monomials(self, term: &Term) -> Option<Vec<Monomial>> {
        let constant = match term.parts() {
            ("Poly", [variable, factor, rest]) => {
                let (variable, mut monomials) = (self.variable(variable)?, self.monomials(factor)?);
                monomials.iter_mut().for_each(|(_, variables)| variables.push(variable.clone()));
                return Some([monomials, self.monomials(rest)?].concat());
            }
            ("Minus", [number]) => -i128::try_from(number.number()?).ok()?,
            _ => term.number()?.try_into().ok()?,
        };
        Some(Vec::from_iter((constant != 0).then(|| (constant, Vec::new()))))
    }

    fn variable(self, variable: &Term) -> Option<(usize, String)> {
        let rank = usize::try_from(variable.arguments.first()?.number()?).ok()?;
        let name = match (rank % RANKS_FOR_EACH_CALL).checked_sub(FIRST_LOCAL_RANK) {
            None if rank <= self.stated.len() => self.stated.get(rank.checked_sub(1)?)?.clone(),
            None => {
                let sides: Option<Vec<String>> =
                    variable.arguments.get(2)?.items().map(|side| self.size(side)).collect();
                format!("min({})", sides?.join(", "))
            }
            Some(local) => match (self.found.get(local / 4)?, local % 4) {
                (SizeName { variable, is_value: true }, _) => variable.clone(),
                (SizeName { variable, .. }, 0) => format!("nrow({variable})"),
                (SizeName { variable, .. }, 1) => format!("ncol({variable})"),
                (SizeName { variable, .. }, 2) => format!("dim({variable})[3]"),
                (SizeName { variable, .. }, _) => format!("length({variable})"),
            },
        };
        Some((rank, name))
    }
}
