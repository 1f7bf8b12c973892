//! Reads the table of base functions, and refuses a line that is not as the top of the table describes.

use super::function::{Formal, Function};

/// Adds the functions in `text`, or gives the first mistake with its line.
pub(super) fn table(text: &'static str, functions: &mut Vec<Function>) -> Result<(), String> {
    let mut group = "";
    for (index, line) in text.lines().enumerate().filter(|(_, line)| !line.is_empty() && !line.starts_with("//")) {
        if let Some(heading) = line.strip_prefix("= ") {
            group = heading;
            continue;
        }
        let at_line = |mistake: String| format!("line {}: {mistake}", index + 1);
        let function = entry(line, group).map_err(at_line)?;
        if functions.iter().any(|other| other.name == function.name || other.rust_name == function.rust_name) {
            return Err(at_line(format!("an earlier line has the name of `{}`, in R or in Rust", function.name)));
        }
        functions.push(function);
    }
    Ok(())
}

/// Gives the functions their methods, or gives the first mistake with its line.
pub(super) fn methods(text: &'static str, functions: &mut [Function]) -> Result<(), String> {
    for (index, line) in text.lines().enumerate().filter(|(_, line)| !line.is_empty() && !line.starts_with("//")) {
        let at_line = |mistake: String| format!("line {}: {mistake}", index + 1);
        let [rule, kernel, names] = line.rsplitn(3, " | ").collect::<Vec<_>>()[..] else {
            return Err(at_line("expected 3 columns".into()));
        };
        let default = Some(super::DEFAULT);
        for name in names.split(' ') {
            let is_free = |function: &&mut Function| {
                function.name == name && [function.method, function.method_rule] == [default; 2]
            };
            let function = functions
                .iter_mut()
                .find(is_free)
                .ok_or_else(|| at_line(format!("`{name}` is unknown, or has a method already")))?;
            [function.method, function.method_rule] = [kernel, rule].map(|given| (given != "-").then_some(given));
        }
    }
    Ok(())
}

fn entry(line: &'static str, group: &'static str) -> Result<Function, String> {
    let columns: Vec<&str> = line.split(" |").map(str::trim).collect();
    let [signature, flags, rule, kernel, summary] = columns[..] else {
        return Err(format!("expected 5 columns, found {}", columns.len()));
    };
    if [rule, kernel, summary].contains(&"") {
        return Err("only the column of flags may be empty".into());
    }
    let parts = signature.split_once('(').and_then(|(name, rest)| Some((name, rest.split_once(')')?)));
    let (name, (formals, alias)) = parts.ok_or("expected a signature such as `sqrt(x)`")?;
    let rust_name = if alias.is_empty() { name } else { alias.strip_prefix(" as ").ok_or("expected `as name`")? };
    let rust_name = rust_name.replace('.', "_");
    if !rust_name.split('_').all(|word| !word.is_empty() && word.chars().all(|next| next.is_ascii_alphanumeric())) {
        return Err(format!("`{rust_name}` is no Rust name; give one with `as name`"));
    }

    // Each flag is crossed off as it is read, so what is left over is misspelt or stands twice.
    let mut flags: Vec<&str> = flags.split_whitespace().collect();
    let mut has = |flag: &str| flags.iter().position(|&given| given == flag).map(|at| flags.remove(at)).is_some();
    let method = (!has("objects")).then_some(super::DEFAULT);
    let function = Function {
        name,
        rust_name,
        group,
        formals: formals.split_terminator(", ").map(formal).collect::<Result<_, _>>()?,
        plain: has("plain"),
        output: has("output"),
        draws: has("draws"),
        invisible: has("invisible"),
        shortcut: has("shortcut"),
        complete: has("complete"),
        absent: has("absent"),
        measures: has("measures"),
        asks: has("asks"),
        chains: [1, 2].into_iter().filter(|count| has(&format!("chain{count}"))).collect(),
        gives: [1, 2].into_iter().find(|count| has(&format!("gives{count}"))),
        relays: has("relays"),
        carries: has("carries"),
        inspects: has("inspects"),
        labels: has("labels"),
        named: has("named"),
        recent: false,
        internal: has("internal"),
        method,
        method_rule: method,
        rule,
        kernel,
        summary,
    };
    match flags.first() {
        Some(flag) => Err(format!("the flag `{flag}` is unknown, or one too many")),
        None if function.gives.is_some() && !function.applies() => Err("no argument is marked `&` to give to".into()),
        None => Ok(function),
    }
}

fn formal(text: &'static str) -> Result<Formal, String> {
    let name = text.strip_prefix(['#', '&', '!']).unwrap_or(text);
    let name = name.strip_suffix(['=', '?']).unwrap_or(name);
    if name.is_empty() || !name.chars().all(|next| next.is_ascii_alphanumeric() || "._".contains(next)) {
        return Err(format!("cannot read the argument `{text}`"));
    }
    Ok(Formal {
        name,
        optional: text.ends_with(['=', '?']) || name == "...",
        usual: !text.ends_with('='),
        shapes_result: text.starts_with('#'),
        function: text.starts_with('&'),
        supported: !text.starts_with('!'),
    })
}

#[cfg(test)]
mod tests {
    use super::table;

    #[test]
    fn a_mistake_is_named_with_its_line() {
        let mistakes = [
            ("f(x) | compleet | x | a::f | Words", "line 1: the flag `compleet` is unknown, or one too many"),
            ("f(x) | plain plain | x | a::f | Words", "line 1: the flag `plain` is unknown, or one too many"),
            ("f(x) | | x | a::f", "line 1: expected 5 columns, found 4"),
            ("f(x,y) | | x | a::f | Words", "line 1: cannot read the argument `x,y`"),
            ("%f%(x) | | x | a::f | Words", "line 1: `%f%` is no Rust name; give one with `as name`"),
            ("f(x) | gives1 | x | a::f | Words", "line 1: no argument is marked `&` to give to"),
            (
                "f(x) | | x | a::f | W\nf(y) | | y | a::f | W",
                "line 2: an earlier line has the name of `f`, in R or in Rust",
            ),
        ];
        for (text, mistake) in mistakes {
            assert_eq!(table(text, &mut Vec::new()).unwrap_err(), mistake);
        }
    }
}
