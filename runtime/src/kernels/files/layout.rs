//! From records to columns of fields: which line is the header, and how wide the table is.

use super::Options;
use super::decode::line_at;
use super::records::Records;
use super::scan::OpenQuote;
use crate::faults::{Error, Result};
use csv::StringRecord;

/// How many lines R looks at to find the number of columns.
const PREVIEW: usize = 5;

/// A text, with the name by which errors call it.
pub struct Source<'a> {
    /// The text.
    pub text: &'a str,
    /// Its name.
    pub name: &'a str,
}

/// The fields of a table.
pub struct Layout {
    /// The header's fields, if there is one.
    pub header: Option<StringRecord>,
    /// Whether the first column has no field in the header.
    pub is_unheaded: bool,
    /// The fields of each column.
    pub columns: Vec<StringRecord>,
    /// Where each row starts in the text.
    pub starts: Vec<usize>,
}

impl Source<'_> {
    /// An error about the line that holds the byte at `offset`.
    pub fn error(&self, offset: usize, words: impl FnOnce(&str) -> String) -> Error {
        Error::new(words(&format!("line {} of {}", line_at(self.text, offset), self.name)))
    }

    fn next(&self, records: &mut Records<'_>, fields: &mut StringRecord) -> Result<Option<usize>> {
        records.next(fields).map_err(|OpenQuote(offset)| {
            let mend = "`quote = \"\"` reads quotes as text";
            self.error(offset, |line| format!("EOF within quoted string: a quote in {line} is never closed; {mend}"))
        })
    }

    /// Splits the text into columns.
    pub fn layout(&self, options: &Options) -> Result<Layout> {
        let start = self.text.split_inclusive('\n').take(options.skip).map(str::len).sum();
        let (mut first, mut fields) = (StringRecord::new(), StringRecord::new());
        let mut preview = Records::scanned(self.text, options, start, true);
        if self.next(&mut preview, &mut first)?.is_none() {
            return Err(Error::new(format!("no lines available in input: {} has no table", self.name)));
        }
        let (after_first, mut widths) = (preview.offset(), Vec::new());
        let looked_at = options.nrows.saturating_add(usize::from(options.header == Some(true))).min(PREVIEW);
        preview = Records::scanned(self.text, options, after_first, false);
        for _ in 1..looked_at {
            if self.next(&mut preview, &mut fields)?.is_some() && !is_blank(&fields) {
                widths.push(fields.len());
            }
        }

        // Without `fill`, one line that is too long must not pass for a column of row names.
        let fills = options.fill == Some(true);
        let widest = widths.iter().copied().fold(first.len(), usize::max);
        let is_one_short = widest == first.len() + 1 && (fills || widths.iter().all(|&width| width == widest));
        let has_header = options.header.unwrap_or(is_one_short);
        let is_unheaded = has_header && is_one_short;
        let width = match &options.col_names {
            Some(names) if !names.is_empty() => names.len() + usize::from(is_unheaded),
            _ if is_unheaded || fills && !has_header => widest,
            _ => first.len(),
        };
        let header = has_header.then_some(first);
        let mut layout = Layout { header, is_unheaded, columns: vec![StringRecord::new(); width], starts: Vec::new() };
        self.read_rows(&mut layout, options, if has_header { after_first } else { start })?;
        Ok(layout)
    }

    fn read_rows(&self, layout: &mut Layout, options: &Options, start: usize) -> Result<()> {
        let (mut records, mut fields) = (Records::rows(self.text, options, start), StringRecord::new());
        let width = layout.columns.len();
        while layout.starts.len() < options.nrows
            && let Some(start) = self.next(&mut records, &mut fields)?
        {
            let (found, is_early) =
                (fields.len(), layout.starts.len() + usize::from(layout.header.is_some()) < PREVIEW);
            let is_padded = found < width && options.fill.unwrap_or(is_blank(&fields));
            // Once it has settled on a width, R overlooks one separator at the end of a line.
            let has_trailing_sep = !is_early && found == width + 1 && fields[width].is_empty();
            if found != width && !is_padded && !has_trailing_sep {
                return Err(self.ragged(start, found, width, is_early && layout.header.is_some()));
            }
            for (at, column) in layout.columns.iter_mut().enumerate() {
                column.push_field(fields.get(at).unwrap_or_default());
            }
            layout.starts.push(start);
        }
        Ok(())
    }

    fn ragged(&self, offset: usize, found: usize, width: usize, is_near_header: bool) -> Error {
        let mend = if found < width { "`fill = TRUE` pads short lines" } else { "check `sep`, `quote` and `skip`" };
        let headline = if found > width && is_near_header { "more columns than column names: " } else { "" };
        let (line, name) = (line_at(self.text, offset), self.name);
        Error::new(format!("{headline}line {line} did not have {width} elements, but {found}, in {name}; {mend}"))
    }
}

fn is_blank(fields: &StringRecord) -> bool {
    fields.len() == 1 && fields[0].trim_ascii().is_empty()
}
