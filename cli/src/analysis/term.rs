//! The types in rustc's messages, read back into trees.

/// A type such as `Uneven<N<3>, N<2>>`, without the paths that rustc may put before names.
#[derive(Debug, Default)]
pub struct Term<'a> {
    /// The name, or the digits of a constant; empty for a tuple.
    pub name: &'a str,
    /// The generic arguments.
    pub arguments: Vec<Term<'a>>,
}

impl<'a> Term<'a> {
    /// Reads the type at the start of `text`.
    pub fn parse(mut text: &'a str) -> Self {
        Self::read(&mut text)
    }

    fn read(rest: &mut &'a str) -> Self {
        let (path, after) = rest.split_at(rest.find(['<', '>', '(', ')', ',']).unwrap_or(rest.len()));
        let mut term = Self { name: path.rsplit("::").next().unwrap_or(path).trim(), arguments: Vec::new() };
        *rest = after;
        if rest.starts_with(['<', '(']) {
            while let Some(inside) = rest.strip_prefix(if term.arguments.is_empty() { &['<', '('][..] } else { &[','] })
            {
                *rest = inside;
                term.arguments.push(Self::read(rest));
            }
            *rest = rest.strip_prefix(['>', ')']).unwrap_or(rest);
        }
        term
    }

    /// The name and the arguments, to match on.
    pub fn parts(&self) -> (&'a str, &[Self]) {
        (self.name, &self.arguments)
    }

    /// The number that this spells, in bits or in groups of digits.
    pub fn number(&self) -> Option<u128> {
        let digits = |base: u128| {
            self.arguments.iter().try_fold(0_u128, |high, low| high.checked_mul(base)?.checked_add(low.number()?))
        };
        match self.name {
            "UTerm" | "B0" => Some(0),
            "B1" => Some(1),
            "UInt" => digits(2),
            "N" | "D" => digits(10),
            "Thousands" | "Millions" => digits(1000),
            constant => constant.parse().ok(),
        }
    }

    /// The string that a `Text` spells.
    pub fn text(&self) -> Option<String> {
        let digit = |digit: &Self| u8::from_str_radix(digit.name.strip_prefix('X')?, 16).ok();
        let byte = |byte: &Self| Some(16 * digit(byte.arguments.first()?)? + digit(byte.arguments.get(1)?)?);
        let bytes = (self.name == "Text").then_some(&self.arguments)?.iter().flat_map(Self::items).map(byte);
        String::from_utf8(bytes.collect::<Option<_>>()?).ok()
    }

    /// Whether rustc has left out a part of it.
    pub fn is_shortened(&self) -> bool {
        matches!(self.name, "..." | "_") || self.arguments.iter().any(Self::is_shortened)
    }

    /// The items of an `HCons` list.
    pub fn items(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |list| list.arguments.get(1)).filter_map(|list| list.arguments.first())
    }
}

#[cfg(test)]
mod tests {
    use super::Term;

    #[test]
    fn numbers_are_read_in_each_spelling() {
        let spellings = [
            "N<7>",
            "a::Thousands<N<12>, D<0, 0, 5>>",
            "Millions<N<1>, D<0, 2, 0>, D<0, 0, 3>>",
            "UInt<UInt<UTerm, B1>, B0>",
            "double",
        ];
        assert_eq!(
            spellings.map(|text| Term::parse(text).number()),
            [Some(7), Some(12_005), Some(1_020_003), Some(2), None]
        );
    }
}
