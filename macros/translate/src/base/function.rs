//! What the table says of one base function.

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
    /// Whether it uses or sets the random generator.
    pub draws: bool,
    /// Whether R leaves its result unprinted.
    pub invisible: bool,
    /// Whether it has a function in `values::shortcut` for its commonest case.
    pub shortcut: bool,
    /// Whether the formals are all that R's function has.
    pub complete: bool,
    /// Whether an optional argument may be one that the caller was not given.
    pub absent: bool,
    /// Whether what is known of its result comes from its argument's shape or mode alone.
    pub measures: bool,
    /// Whether a condition on its result is a check of a shape or a mode.
    pub asks: bool,
    /// The counts of operands with which it can be a link of a chain.
    pub chains: Vec<usize>,
    /// How many values of its own it gives the function that it calls; `None` if it runs over its `...`.
    pub gives: Option<usize>,
    /// Whether its result may be a function that it was given.
    pub relays: bool,
    /// Whether its result may be a list that holds one.
    pub carries: bool,
    /// Whether a function is a fit argument to it, other than as the one to call.
    pub inspects: bool,
    /// Whether it names parts of its result after the variables that it is given.
    pub labels: bool,
    /// Whether its rule reads the names of the arguments in `...`.
    pub named: bool,
    /// Whether the first release lacked it, so that a program may use its name for a Rust variable.
    pub recent: bool,
    /// Whether only the translator calls it.
    pub internal: bool,
    /// The path of the kernel for a call with a list, a data frame or a factor, unless its own kernel takes those.
    pub method: Option<&'static str>,
    /// The rule for such a call, unless its own rule takes those.
    pub method_rule: Option<&'static str>,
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
