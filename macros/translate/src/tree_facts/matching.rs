//! R's argument matching: by exact name, by partial name, then by position.

/// Why arguments do not match.
#[derive(Debug, PartialEq, Eq)]
pub enum Mismatch {
    /// The argument at this index is the second for the formal at that one.
    Twice(usize, usize),
    /// The name of the argument at this index abbreviates several formals.
    Ambiguous(usize),
    /// No formal takes the arguments at these indices.
    Unused(Vec<usize>),
}

/// The index of the formal that each argument goes to, given the arguments' names.
pub fn match_arguments(formals: &[&str], names: &[Option<&str>]) -> Result<Vec<usize>, Mismatch> {
    let dots = formals.iter().position(|&formal| formal == "...");
    let before_dots = dots.unwrap_or(formals.len());
    let mut matched: Vec<Option<usize>> = vec![None; names.len()];
    let mut taken = vec![false; formals.len()];
    let named =
        || names.iter().enumerate().filter_map(|(index, name)| Some((index, name.filter(|name| !name.is_empty())?)));

    for (index, name) in named() {
        if let Some(formal) = formals.iter().position(|&formal| formal == name && formal != "...") {
            if std::mem::replace(&mut taken[formal], true) {
                return Err(Mismatch::Twice(index, formal));
            }
            matched[index] = Some(formal);
        }
    }
    let open: Vec<usize> = (0..before_dots).filter(|&formal| !taken[formal]).collect();
    for (index, name) in named() {
        let mut candidates =
            open.iter().filter(|&&formal| matched[index].is_none() && formals[formal].starts_with(name));
        match (candidates.next(), candidates.next()) {
            (None, _) => {}
            (Some(&formal), None) if std::mem::replace(&mut taken[formal], true) => {
                return Err(Mismatch::Twice(index, formal));
            }
            (Some(&formal), None) => matched[index] = Some(formal),
            _ => return Err(Mismatch::Ambiguous(index)),
        }
    }
    let positional = (0..names.len()).filter(|&index| names[index].is_none_or(str::is_empty));
    for (index, formal) in positional.zip((0..before_dots).filter(|&formal| !taken[formal])) {
        matched[index] = Some(formal);
    }
    let complete: Option<Vec<usize>> = matched.iter().map(|formal| formal.or(dots)).collect();
    complete.ok_or_else(|| Mismatch::Unused((0..names.len()).filter(|&index| matched[index].is_none()).collect()))
}

#[cfg(test)]
mod tests {
    use super::{Mismatch, match_arguments};

    #[test]
    fn exact_names_come_before_partial_names_and_positions() {
        assert_eq!(match_arguments(&["alpha", "also", "x"], &[None, Some("al"), Some("also")]), Ok(vec![2, 0, 1]));
    }

    #[test]
    fn formals_after_dots_need_their_whole_name() {
        assert_eq!(match_arguments(&["x", "...", "sep"], &[Some("se"), None, None, Some("sep")]), Ok(vec![1, 0, 1, 2]));
    }

    #[test]
    fn mismatches_name_the_argument() {
        assert_eq!(match_arguments(&["alpha", "also"], &[None, Some("al")]), Err(Mismatch::Ambiguous(1)));
        assert_eq!(match_arguments(&["alpha"], &[Some("a"), Some("al")]), Err(Mismatch::Twice(1, 0)));
        assert_eq!(match_arguments(&["x"], &[None, None, Some("y")]), Err(Mismatch::Unused(vec![1, 2])));
    }
}
