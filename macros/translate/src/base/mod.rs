//! The table of base functions in `functions.txt`, from which the translator matches arguments, the library binds
//! rules to kernels, and the reference is written.

use std::sync::LazyLock;

/// One formal argument of a base function.
#[derive(Debug)]
pub struct Formal {
    /// R's name, or `...`.
    pub name: &'static str,
    /// Whether a call may leave it out.
    pub optional: bool,
    /// Whether the Rust function takes it.
    pub usual: bool,
    /// Whether the rule reads its known contents.
    pub shapes_result: bool,
    /// Whether it is a function, which R also accepts by name in a string.
    pub function: bool,
    /// Whether rshape accepts it. Rules and kernels take only these.
    pub supported: bool,
}

/// One line of the table.
#[derive(Debug)]
pub struct Function {
    /// R's name.
    pub name: &'static str,
    /// The name of the Rust function.
    pub rust_name: String,
    /// The heading that it stands under.
    pub group: &'static str,
    /// R's formal arguments, in R's order.
    pub formals: Vec<Formal>,
    /// Whether the rule also applies to values that rshape does not model.
    pub plain: bool,
    /// Whether it prints.
    pub output: bool,
    /// Whether R leaves its result unprinted.
    pub invisible: bool,
    /// Whether it has a function in `values::shortcut` for its commonest case.
    pub shortcut: bool,
    /// Whether the formals are all that R's function has.
    pub complete: bool,
    /// Whether an optional argument may be one that the caller was not given.
    pub absent: bool,
    /// The result's type, in the language of `type_fn!`.
    pub rule: &'static str,
    /// The path of the kernel.
    pub kernel: &'static str,
    /// The shape rule in words.
    pub summary: &'static str,
}

impl Function {
    /// The name of the unit struct in `rshape::base` that stands for the function.
    pub fn type_name(&self) -> String {
        self.rust_name.split('_').map(|word| word[..1].to_uppercase() + &word[1..]).collect()
    }

    /// The signature as R writes it, with brackets around what may be left out.
    pub fn usage(&self) -> String {
        let show = |formal: &Formal| match formal.optional && formal.name != "..." {
            true => format!("[{}]", formal.name),
            false => formal.name.to_owned(),
        };
        format!("{}({})", self.name, self.supported().map(show).collect::<Vec<_>>().join(", "))
    }

    /// Whether it calls a function that it is given.
    pub fn applies(&self) -> bool {
        self.formals.iter().any(|formal| formal.function)
    }

    /// The formal arguments that the rule and the kernel take.
    pub fn supported(&self) -> impl Iterator<Item = &Formal> {
        self.formals.iter().filter(|formal| formal.supported)
    }
}

/// Every base function, in the table's order.
pub fn all() -> &'static [Function] {
    static TABLE: LazyLock<Vec<Function>> = LazyLock::new(|| {
        let mut group = "";
        let mut functions = Vec::new();
        for line in include_str!("functions.txt").lines().filter(|line| !line.is_empty() && !line.starts_with("//")) {
            match line.strip_prefix("= ") {
                Some(heading) => group = heading,
                None => {
                    functions.push(entry(line, group).unwrap_or_else(|| panic!("bad line in functions.txt: {line}")))
                }
            }
        }
        functions
    });
    &TABLE
}

/// The base function that R calls `name`.
pub fn find(name: &str) -> Option<&'static Function> {
    all().iter().find(|function| function.name == name)
}

fn entry(line: &'static str, group: &'static str) -> Option<Function> {
    let columns: Vec<&str> = line.split(" |").map(str::trim).collect();
    let [signature, flags, rule, kernel, summary] = columns[..] else { return None };
    let (name, rest) = signature.split_once('(')?;
    let (formals, alias) = rest.split_once(')')?;
    Some(Function {
        name,
        rust_name: alias.strip_prefix(" as ").unwrap_or(name).replace('.', "_"),
        group,
        formals: formals.split(", ").map(formal).collect(),
        plain: flags.contains("plain"),
        output: flags.contains("output"),
        invisible: flags.contains("invisible"),
        shortcut: flags.contains("shortcut"),
        complete: flags.contains("complete"),
        absent: flags.contains("absent"),
        rule,
        kernel,
        summary,
    })
}

fn formal(text: &'static str) -> Formal {
    let name = text.trim_start_matches(['#', '&', '!']).trim_end_matches(['=', '?']);
    Formal {
        name,
        optional: text.ends_with(['=', '?']) || name == "...",
        usual: !text.ends_with('='),
        shapes_result: text.starts_with('#'),
        function: text.starts_with('&'),
        supported: !text.starts_with('!'),
    }
}
