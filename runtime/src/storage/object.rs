//! Lists, and the classes that make a data frame of a list or a factor of integers.

use super::{Cells, Data, Dynamic, Names, Text, View};
use std::sync::Arc;

/// One item of a list. Lists share their items, so copying a list copies no cells. The default is `NULL`.
#[derive(Clone, Debug, Default)]
pub struct Item(Option<Arc<Dynamic>>);

/// What a value is beyond its cells, extents and names.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Class {
    /// Nothing more.
    #[default]
    Plain,
    /// Integers that are positions among these levels.
    Factor(Levels),
    /// A list of columns that all have these rows.
    Frame(Rows),
    /// An array of counts, from `table`.
    Table,
    /// A matrix from `scale`, which prints what was taken from each column and what each was divided by.
    Scaled(Arc<[(&'static str, Item)]>),
}

/// The levels of a factor.
#[derive(Clone, Debug, PartialEq)]
pub struct Levels {
    /// Their names.
    pub names: Arc<[Text]>,
    /// Whether `<` has a meaning for them.
    pub ordered: bool,
}

/// The rows of a data frame.
#[derive(Clone, Debug, PartialEq)]
pub enum Rows {
    /// So many, without names.
    Automatic(usize),
    /// Named by the numbers that they had before some were selected.
    Numbered(Arc<[i32]>),
    /// Named by strings.
    Named(Arc<[Text]>),
}

impl Item {
    /// `NULL`.
    pub const NULL: Self = Self(None);

    /// Borrows the value.
    #[inline]
    pub fn view(&self) -> View<'_> {
        self.0.as_deref().map_or(View::NULL, Dynamic::view)
    }

    /// The value, which is copied only if another list shares it.
    pub fn into_dynamic(mut self) -> Dynamic {
        self.0.take().map(Arc::unwrap_or_clone).unwrap_or_default()
    }
}

impl From<Dynamic> for Item {
    fn from(value: Dynamic) -> Self {
        Self((!matches!(value.data, Data::Null)).then(|| Arc::new(value)))
    }
}

impl From<View<'_>> for Item {
    fn from(value: View<'_>) -> Self {
        value.to_dynamic().into()
    }
}

/// Items are equal if they hold the same doubles, which is all that [`Class::Scaled`] needs.
impl PartialEq for Item {
    fn eq(&self, other: &Self) -> bool {
        matches!((self.view().cells, other.view().cells), (Cells::Double(x), Cells::Double(y)) if x == y)
    }
}

/// Frees nested lists in a loop, since a chain of `list(value, rest)` may be deeper than the stack.
impl Drop for Item {
    fn drop(&mut self) {
        let mut open = Vec::new();
        let mut next = self.0.take();
        loop {
            if let Some(Dynamic { data: Data::Items(items), .. }) = next.and_then(Arc::into_inner) {
                open.extend(items);
            }
            let Some(mut item) = open.pop() else { return };
            next = item.0.take();
        }
    }
}

impl Rows {
    /// How many there are.
    pub fn count(&self) -> usize {
        match self {
            Self::Automatic(count) => *count,
            Self::Numbered(numbers) => numbers.len(),
            Self::Named(names) => names.len(),
        }
    }

    /// R's `rownames`.
    pub fn names(&self) -> Vec<Text> {
        match self {
            Self::Automatic(count) => (1..=*count).map(|number| Some(number.to_string().into())).collect(),
            Self::Numbered(numbers) => numbers.iter().map(|number| Some(number.to_string().into())).collect(),
            Self::Named(names) => names.to_vec(),
        }
    }
}

impl<'a> View<'a> {
    /// Its class.
    #[inline]
    pub fn class(self) -> &'a Class {
        self.names.map_or(&Class::Plain, |names| &names.class)
    }

    /// Whether it is a list or has a class, so that the kernels of vectors cannot take it as it is.
    #[inline]
    pub fn is_object(self) -> bool {
        matches!(self.cells, Cells::Items(_)) || !matches!(self.class(), Class::Plain)
    }

    /// The items of a list, or the columns of a data frame.
    #[inline]
    pub fn list(self) -> Option<&'a [Item]> {
        if let Cells::Items(items) = self.cells { Some(items) } else { None }
    }

    /// The levels, if it is a factor.
    pub fn levels(self) -> Option<&'a Levels> {
        if let Class::Factor(levels) = self.class() { Some(levels) } else { None }
    }

    /// The rows, if it is a data frame.
    pub fn rows(self) -> Option<&'a Rows> {
        if let Class::Frame(rows) = self.class() { Some(rows) } else { None }
    }

    /// R's `NROW`.
    pub fn height(self) -> usize {
        self.rows().map(Rows::count).or(self.dim.first().copied()).unwrap_or(self.len())
    }

    /// The level of each cell, if it is a factor.
    pub fn labels(self) -> Option<Vec<Text>> {
        let (levels, Cells::Integer(codes)) = (self.levels()?, self.cells) else { return None };
        Some(codes.iter().map(|&code| levels.names.get((code as usize).wrapping_sub(1)).cloned().flatten()).collect())
    }
}

impl Dynamic {
    /// The same value with another class. The class lies beside the names, so it costs a plain value nothing, and
    /// whatever takes a quick path only for values without names never meets it.
    pub fn with_class(mut self, class: Class) -> Self {
        if *self.view().class() == Class::Plain && class == Class::Plain {
            return self;
        }
        let names = Arc::make_mut(self.names.get_or_insert_default());
        names.class = class;
        if *names == Names::default() {
            self.names = None;
        }
        self
    }
}
