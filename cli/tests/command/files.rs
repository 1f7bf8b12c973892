//! Files as people save them, and where they are found.

use crate::support::{UNEVEN, among, answer, check_json, command, folder, rshape};
use std::fs::File;

const CLEAN: &str = "# données\nété <- 1:3\n\tété + 1:2\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn every_way_of_saving_gives_the_same_result() {
    let expected = check_json("my script.R", CLEAN);
    assert_eq!(expected.places(), [(3, 6)]);
    let (marked, windows) = (format!("\u{feff}{CLEAN}"), CLEAN.replace('\n', "\r\n"));
    for bytes in [
        marked.clone().into_bytes(),
        windows.clone().into_bytes(),
        CLEAN.replace('\n', "\r").into_bytes(),
        CLEAN.trim_end().into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&windows, u16::to_le_bytes),
        utf16(CLEAN, u16::to_be_bytes),
        CLEAN.chars().map(|character| character as u8).collect(),
    ] {
        assert_eq!(check_json("my script.R", &bytes).stdout, expected.stdout, "{bytes:?}");
    }
}

#[test]
fn a_guessed_encoding_is_announced_and_can_be_named() {
    let files = [("a.R", b"\n'\xb3' + 1")];
    among(&files, &["check", "a.R"]).says(1, "'³' + 1").says(1, "a.R is not UTF-8 (see line 2)");
    among(&files, &["check", "--encoding", "windows-1250", "a.R"]).says(1, "'ł' + 1");
    among(&files, &["check", "--encoding", "utf-8", "a.R"]).says(2, "a.R is not valid UTF-8 at line 2");
}

#[test]
fn stray_bytes_leave_the_rest_utf8() {
    let text = "été <- 1:3; été + 1:2\n".as_bytes();
    for (mark, stray) in [("", &b"# caf\xe9"[..]), ("\u{feff}", b"# caf\xe9"), ("", b"# \xe9 \xe8 \xe0 \xf9 \xe7 \xea")]
    {
        let answer = check_json("a.R", [mark.as_bytes(), text, stray].concat());
        assert_eq!(answer.says(1, UNEVEN).says(1, "stray bytes (see line 2)").places(), [(1, 17)]);
    }
    among(&[("a.R", b"cat('\xc3\xa9\xe8')")], &["run", "a.R"]).says(0, "éè");
    // In Latin-1, the last two letters happen to spell a character of UTF-8.
    among(&[("a.R", b"'\xab\xc9T\xc9\xbb' + 1")], &["check", "a.R"]).says(1, "'«ÉTÉ»' + 1");
}

#[test]
fn an_empty_file_is_clean_and_a_binary_one_is_refused() {
    among(&[("a.R", "")], &["check", "a.R"]).says(0, "no faults in 1 file");
    among(&[("a.R", b"RDX3\nX\n\0\0\0\x03 data")], &["check", "a.R"]).says(2, "line 3 holds a zero byte");
}

#[test]
fn folders_are_searched_in_order() {
    let bad = "1:3 + 1:2";
    let files = [("b/c.r", bad), ("a.R", bad), ("notes.txt", bad), (".hidden/d.R", bad), ("renv/e.R", bad)];
    let document = among(&files, &["check", "--format", "json", ".", "a.R"]).json();
    let names: Vec<_> = document["diagnostics"].as_array().unwrap().iter().map(|found| found["file"].clone()).collect();
    assert_eq!(names, ["a.R", &format!("b{}c.r", std::path::MAIN_SEPARATOR)]);
    among(&files[2..], &["check", "."]).says(2, "holds no .R, .Rmd or .qmd file");
}

#[test]
fn a_missing_file_does_not_hide_the_others() {
    rshape(&["check", "no such.R", "-e", "-1:1 + 1:2"]).says(2, "cannot read no such.R").says(2, UNEVEN);
}

#[test]
fn standard_input_is_a_script() {
    let script = File::open(folder(&[("a.R", CLEAN)]).path().join("a.R")).unwrap();
    answer(command(&["check", "-"]).stdin(script)).says(1, "<stdin>:3:6");
}
