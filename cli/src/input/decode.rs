//! Bytes as people save them, to clean text.

use crate::outcome::Failure;
use crate::progress::announce;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The text of the file `name`. A byte-order mark decides the encoding, then `chosen`, then the bytes themselves.
pub fn decode(bytes: &[u8], chosen: Option<&'static Encoding>, name: &str) -> Result<String, Failure> {
    let (encoding, mark) = Encoding::for_bom(bytes).or(chosen.map(|chosen| (chosen, 0))).unwrap_or((guess(bytes), 0));
    let bytes = &bytes[mark..];
    let stray = str::from_utf8(bytes).err().filter(|_| encoding == UTF_8 && chosen.is_none());
    let (text, is_malformed) = match stray {
        Some(_) => (with_stray_bytes(bytes).into(), false),
        None => encoding.decode_without_bom_handling(bytes),
    };
    let text = tidy(&text);
    let line_of = |wanted: &dyn Fn(char) -> bool| text.lines().position(|line| line.contains(wanted)).map(|at| at + 1);
    if let Some(line) = line_of(&|character| character == '\0') {
        let message = format!("{name} is not R text: line {line} holds a zero byte");
        return Err(Failure::new(message).hint("if it is a script, save it as UTF-8"));
    }
    if is_malformed {
        let line = line_of(&|character| character == char::REPLACEMENT_CHARACTER).unwrap_or(1);
        let message = format!("{name} is not valid {} at line {line}", encoding.name());
        return Err(Failure::new(message).hint("save it as UTF-8, or name its encoding with --encoding"));
    }
    if encoding == WINDOWS_1252 && chosen.is_none() {
        let line = line_of(&|character| !character.is_ascii()).unwrap_or(1);
        announce(&format!("{name} is not UTF-8 (see line {line}), so it is read as Latin-1; --encoding names another"));
    }
    if let Some(stray) = stray {
        let line = tidy(&String::from_utf8_lossy(&bytes[..stray.valid_up_to()])).matches('\n').count() + 1;
        announce(&format!("{name} is UTF-8 but for stray bytes (see line {line}), which are read as Latin-1"));
    }
    Ok(text)
}

/// UTF-8 into which some Latin-1 was pasted.
fn with_stray_bytes(bytes: &[u8]) -> String {
    let pieces = bytes.utf8_chunks();
    pieces
        .flat_map(|piece| [piece.valid().into(), WINDOWS_1252.decode_without_bom_handling(piece.invalid()).0])
        .collect()
}

/// Whether the bytes are UTF-8, perhaps with some that are not. Other encodings seldom form its sequences by chance,
/// so it is enough that most of the text beyond ASCII is UTF-8, or all of it on one line.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let valid: usize = bytes.utf8_chunks().map(|piece| piece.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
    let stray: usize = bytes.utf8_chunks().map(|piece| piece.invalid().len()).sum();
    let mut lines = bytes.split(|byte| b"\r\n".contains(byte));
    valid >= stray || lines.any(|line| !line.is_ascii() && str::from_utf8(line).is_ok())
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    // R text is mostly ASCII, and UTF-16 pairs each such character with a zero.
    let mostly_zero =
        |first: usize| bytes.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count() > bytes.len() / 4;
    match (mostly_zero(0), mostly_zero(1)) {
        (true, false) => UTF_16BE,
        (false, true) => UTF_16LE,
        _ if is_mostly_utf8(bytes) => UTF_8,
        _ => WINDOWS_1252,
    }
}

/// The text with `\n` for every line end, and without the marks that editors put at a file's two ends.
pub fn tidy(text: &str) -> String {
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\x1a');
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n").replace("\n\u{feff}", "\n")
}
