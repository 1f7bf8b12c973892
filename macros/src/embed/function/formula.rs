//! The quick version of a body that is only arithmetic and linear algebra on doubles, such as `f %*% p %*% t(f) + q`.
//!
//! It is inlined into the generic function, so the compiler knows each size that the caller's types have. Like a quick
//! loop it gives R's result or nothing, and then the kernel runs instead. The checker has judged the body by then.

use super::kernel::{arguments_variable, ranges, size_variable};
use super::program;
use super::tree::{Definition, Extent, Form, Size, Type, bare};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use rshape_translate::syntax::{Expr, ExprKind, Literal};
use rshape_translate::walk;
use std::collections::HashMap;

/// The most parts that a body has, since all of it is inlined.
const MOST_PARTS: usize = 200;

/// What an expression has become.
#[derive(Clone)]
enum Term {
    /// A size, as a double. R has it as an integer, so arithmetic on two of them may overflow.
    Size(Ident),
    /// A grid in a variable.
    Grid(Ident),
    /// Arithmetic that has not run yet: the cell at `index`, and the grids that it reads. With none it is one number.
    Cells(TokenStream, Vec<Ident>),
}

/// The state of writing one formula.
#[derive(Default)]
struct Formula {
    statements: TokenStream,
    variables: HashMap<String, Term>,
    count: usize,
}

/// The statements that give the result as an `Option`, if the definition is a formula.
pub fn write(definition: &Definition) -> Option<TokenStream> {
    let is_doubles = |ty: &Type| ty.mode == "Double" && matches!(ty.form, Form::Value { .. } | Form::Plain);
    if !definition.types().all(is_doubles) || definition.untold().next().is_some() {
        return None;
    }
    let (all, stated) = (arguments_variable(), ranges(definition.result.as_ref()?));
    let body = program::body(definition).filter(|body| body.iter().flat_map(walk::everything).count() <= MOST_PARTS)?;
    let mut formula = Formula::default();
    for (index, (name, ty)) in definition.parameters.iter().enumerate() {
        let grid = formula.bind(quote!(r::Grid::of(#all[#index])?));
        let is_number = matches!(ty.extents[..], [Extent::Exactly(Size::Number(1, _))]);
        let number = Term::Cells(quote!(#grid.cells(r::Outline::NUMBER)[0]), Vec::new());
        formula.variables.insert(bare(name), if is_number { number } else { Term::Grid(grid) });
    }
    let sizes = definition.sizes.iter().map(|size| (bare(&size.name), Term::Size(size_variable(&size.name))));
    formula.variables.extend(sizes);
    let (last, earlier) = body.split_last()?;
    for statement in earlier {
        let ExprKind::Assign { target, value, outer: false, .. } = &statement.kind else { return None };
        let term = formula.term(value)?;
        let term = formula.settled(term);
        formula.variables.insert(walk::name(target)?.to_owned(), term);
    }
    let result = formula.term(last)?;
    let ((outline, cell), statements) = (formula.pass(result), formula.statements);
    Some(quote! {
        #statements
        if r::has_extents(#outline, #stated) { r::Returned::computed(#outline, #cell) } else { ::core::option::Option::None }
    })
}

/// The variable for the cells of a grid.
fn cells_of(grid: &Ident) -> Ident {
    Ident::new(&format!("cells_of_{grid}"), Span::mixed_site())
}

impl Term {
    /// Its cell at `index`, and the grids that this reads.
    fn cell(self) -> (TokenStream, Vec<Ident>) {
        match self {
            Self::Size(size) => (quote!(#size), Vec::new()),
            Self::Cells(cell, grids) => (cell, grids),
            Self::Grid(grid) => {
                let cells = cells_of(&grid);
                (quote!(#cells[__index]), vec![grid])
            }
        }
    }
}

impl Formula {
    /// Gives `value` a new variable.
    fn bind(&mut self, value: TokenStream) -> Ident {
        self.count += 1;
        let name = Ident::new(&format!("part_{}", self.count), Span::mixed_site());
        self.statements.extend(quote!(let #name = #value;));
        name
    }

    fn room(&mut self) -> Ident {
        self.bind(quote!(&mut r::Scratch::default()))
    }

    /// The outline of a term, and the closure that gives its cells in one pass.
    fn pass(&mut self, term: Term) -> (Ident, TokenStream) {
        let (cell, grids) = term.cell();
        let outline = self.bind(match &grids[..] {
            [] => quote!(r::Outline::NUMBER),
            [first, others @ ..] => quote!(#first.outline #(.with(#others.outline)?)*),
        });
        let cells = grids.iter().map(cells_of);
        self.statements.extend(quote!(#(let #cells = #grids.cells(#outline);)*));
        (outline, quote!(move |__index: usize| #cell))
    }

    /// The same term, with its arithmetic done.
    fn settled(&mut self, term: Term) -> Term {
        match term {
            Term::Cells(number, grids) if grids.is_empty() => {
                let number = self.bind(number);
                Term::Cells(quote!(#number), grids)
            }
            Term::Cells(..) => Term::Grid(self.grid(term)),
            _ => term,
        }
    }

    /// A term as a grid.
    fn grid(&mut self, term: Term) -> Ident {
        if let Term::Grid(grid) = term {
            return grid;
        }
        let ((outline, cell), room) = (self.pass(term), self.room());
        self.bind(quote!(r::Grid::computed(#outline, #room, #cell)?))
    }

    /// `None` if the expression is no part of a formula.
    fn term(&mut self, expr: &Expr) -> Option<Term> {
        match &expr.kind {
            ExprKind::Name(name) => return self.variables.get(name).cloned(),
            ExprKind::Literal(Literal::Double(Some(number))) if number.is_finite() => {
                return Some(Term::Cells(quote!(#number), Vec::new()));
            }
            _ => {}
        }
        let (function, arguments) = walk::call(expr)?;
        let operands = arguments.iter().map(|it| self.term(it.value.as_ref().filter(|_| it.name.is_none())?));
        let operands: Vec<Term> = operands.collect::<Option<_>>()?;
        match (function, &operands[..]) {
            ("(", [x]) => Some(x.clone()),
            ("diag", [order]) => {
                let ((order, grids), room) = (order.clone().cell(), self.room());
                grids.is_empty().then(|| Term::Grid(self.bind(quote!(r::Grid::diag(#order, #room)?))))
            }
            _ if operands.iter().all(|operand| matches!(operand, Term::Size(_))) => None,
            ("-", [x]) => {
                let (x, grids) = x.clone().cell();
                Some(Term::Cells(quote!((-#x)), grids))
            }
            ("+" | "-" | "*" | "/" | "^", [x, y]) => {
                let ((x, left), (y, right)) = (x.clone().cell(), y.clone().cell());
                let operator: TokenStream = function.parse().ok()?;
                let cell = if function == "^" { quote!(r::power_cell(#x, #y)) } else { quote!((#x #operator #y)) };
                Some(Term::Cells(cell, [left, right].concat()))
            }
            _ => self.algebra(function, operands).map(Term::Grid),
        }
    }

    fn algebra(&mut self, function: &str, operands: Vec<Term>) -> Option<Ident> {
        let grids: Vec<Ident> = operands.into_iter().map(|operand| self.grid(operand)).collect();
        if let ("drop", [x]) = (function, &grids[..]) {
            return Some(self.bind(quote!(#x.drop_extents())));
        }
        let room = self.room();
        let value = match (function, &grids[..]) {
            ("%*%", [x, y]) => quote!(#x.matmul(#y, #room)?),
            ("crossprod", [x, y] | [x @ y]) => quote!(#x.t(&mut [0.0; _])?.matmul(#y, #room)?),
            ("t", [x]) => quote!(#x.t(#room)?),
            ("solve", [a]) => quote!(#a.solve(#room)?),
            _ => return None,
        };
        Some(self.bind(value))
    }
}
