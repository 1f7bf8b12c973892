//! From a file's name to its text.

use crate::faults::{Error, Result};
use std::io::Read;
use std::path::PathBuf;

/// What Windows-1252 has at the bytes from 0x80 to 0x9F. A zero marks a byte that it leaves undefined.
const WINDOWS: &str = "€\0‚ƒ„…†‡ˆ‰Š‹Œ\0Ž\0\0‘’“”•–—˜™š›œ\0žŸ";

/// The text of the file, which has the encoding that R's `fileEncoding` names.
pub fn text_of(path: &str, encoding: &str) -> Result<String> {
    let bytes = bytes_of(path)?;
    if [&b"\x1f\x8b"[..], b"BZh91AY", b"\xfd7zXZ"].iter().any(|mark| bytes.starts_with(mark)) {
        return Err(Error::unsupported(format_args!("reading the compressed file '{path}'")));
    }
    let name = encoding.to_ascii_uppercase().replace(['-', '_'], "");
    // Whatever is no character in the encoding becomes a zero, which no table holds.
    let text: String = match &*name {
        "" | "UTF8" | "UTF8BOM" | "ASCII" | "NATIVE.ENC" => {
            let pieces = bytes.utf8_chunks();
            pieces.flat_map(|piece| [piece.valid(), if piece.invalid().is_empty() { "" } else { "\0" }]).collect()
        }
        "LATIN1" | "ISO88591" => bytes.iter().map(|&byte| char::from(byte)).collect(),
        "CP1252" | "WINDOWS1252" => bytes.iter().map(|&byte| windows(byte)).collect(),
        "UTF16BE" | "UCS2BE" => utf16(&bytes, u16::from_be_bytes),
        "UTF16" if bytes.starts_with(b"\xfe\xff") => utf16(&bytes, u16::from_be_bytes),
        "UTF16" | "UTF16LE" | "UCS2LE" => utf16(&bytes, u16::from_le_bytes),
        _ => {
            let known = "rshape reads UTF-8, UTF-16, latin1 and CP1252";
            return Err(Error::unsupported(format_args!("the encoding \"{encoding}\"; {known}")));
        }
    };
    let text = tidied(text);
    let Some(offset) = text.find('\0') else { return Ok(text) };
    let mend = match bytes[..] {
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => "it is a workbook or an archive, so save it as CSV",
        _ if name.starts_with("UTF16") || name.starts_with("UCS2") => "name its encoding with `fileEncoding`",
        [0xfe, 0xff, ..] | [0xff, 0xfe, ..] | [_, 0, ..] => "it looks like `fileEncoding = \"UTF-16\"`",
        [0, ..] => "it looks like `fileEncoding = \"UTF-16BE\"`",
        _ if bytes.contains(&0) => "the file holds a zero byte",
        _ => "name its encoding, as in `fileEncoding = \"CP1252\"`",
    };
    let (line, encoding) = (line_at(&text, offset), if encoding.is_empty() { "UTF-8" } else { encoding });
    Err(Error::new(format!("invalid input: line {line} of '{path}' is not {encoding} text; {mend}")))
}

fn bytes_of(path: &str) -> Result<Vec<u8>> {
    if path.is_empty() || path == "clipboard" || path.contains("://") {
        return Err(Error::unsupported(format_args!("reading from \"{path}\", which is no file")));
    }
    let in_home = path.strip_prefix("~/").and_then(|rest| Some(std::env::home_dir()?.join(rest)));
    let mut bytes = Vec::new();
    let read = match path {
        "stdin" => std::io::stdin().read_to_end(&mut bytes).map(|_| bytes),
        _ => std::fs::read(in_home.unwrap_or_else(|| PathBuf::from(path))),
    };
    read.map_err(|error| Error::new(format!("cannot open file '{path}': {error}")))
}

fn windows(byte: u8) -> char {
    byte.checked_sub(0x80).and_then(|at| WINDOWS.chars().nth(at.into())).unwrap_or(byte.into())
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.chunks(2).map(|pair| pair.try_into().map_or(0, unit));
    char::decode_utf16(units).map(Result::unwrap_or_default).collect()
}

/// The text without a byte-order mark, and with `\n` for every line end.
pub fn tidied(text: String) -> String {
    if !text.starts_with('\u{feff}') && !text.contains('\r') {
        return text;
    }
    text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n")
}

/// The line, from 1, that holds the byte at `offset`.
pub fn line_at(text: &str, offset: usize) -> usize {
    text.as_bytes()[..offset].iter().filter(|&&byte| byte == b'\n').count() + 1
}
