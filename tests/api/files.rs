//! Data files as people save them. `tests/programs/tables.R` has R's rules for names, modes and `NA`.

use rshape::{ErrorKind, try_r};
use rshape_runtime::kernels::files::{ColumnClass, Options, Table};

/// The path of a new file with these bytes.
fn saved(name: &str, bytes: &[u8]) -> String {
    let path = format!("{}/{name}.csv", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, bytes).unwrap();
    path
}

fn read(path: &str, encoding: &str) -> Result<String, rshape::Error> {
    let text = try_r! {
        d <- read.csv(path, fileEncoding = encoding)
        paste(c(names(d), d[[1]], d[[2]] * 2), collapse = "|")
    };
    text.map(|text| text.to_string())
}

#[test]
fn every_way_to_save_gives_the_same_table() {
    let text = "café,n\n\"5 €,\nnet\",2\n";
    let utf16 = |unit: fn(u16) -> [u8; 2]| format!("\u{feff}{text}").encode_utf16().flat_map(unit).collect::<Vec<_>>();
    let ways = [
        (format!("\u{feff}{text}").into_bytes(), ""),
        (format!("\u{feff}{text}").into_bytes(), "UTF-8-BOM"),
        (text.replace('\n', "\r\n").into_bytes(), ""),
        (text.replace('\n', "\r").into_bytes(), ""),
        (format!("\n{}", text.trim_end()).into_bytes(), ""),
        (b"caf\xe9,n\n\"5 \x80,\nnet\",2\n".to_vec(), "windows-1252"),
        (utf16(u16::to_le_bytes), "UTF-16LE"),
        (utf16(u16::to_be_bytes), "UTF-16"),
    ];
    for (bytes, encoding) in ways {
        assert_eq!(read(&saved("ways", &bytes), encoding).unwrap(), r#"[1] "café|n|5 €,\nnet|4""#, "{bytes:?}");
    }
}

#[test]
fn a_faulty_file_is_refused_at_its_line() {
    let faults: [(&[u8], &str); 8] = [
        (b"a,b\n\"x\ny\",1\n\nz\n", "line 5 did not have 2 elements, but 1"),
        (b"a,b\nx,1,9\ny,2\n", "more columns than column names: line 2 did not have 2 elements, but 3"),
        (b"a,b\n1,1\n2,2\n3,3\n4,4\n5,5\n6,6,6\n", "line 7 did not have 2 elements, but 3"),
        (b"a,b\nx,1\n5\" pipe,2\n", "a quote in line 3"),
        (b"a,b\r\nx,1\r\ncaf\xe9,2\r\n", "line 3 of"),
        (b"\xff\xfea\0,\0b\0", "it looks like `fileEncoding = \"UTF-16\"`"),
        (b"a,b\nx,1,2\nx,3,4\n", "duplicate 'row.names' are not allowed: 'x'"),
        (b"\n", "no lines available in input"),
    ];
    for (bytes, words) in faults {
        let error = read(&saved("faults", bytes), "").unwrap_err();
        assert!(error.message().contains(words), "{error}");
    }
    assert!(read("absent.csv", "").unwrap_err().message().starts_with("cannot open file 'absent.csv'"));
    let error = try_r! { nrow(read.csv(text = "a\n1\n\nx", colClasses = "integer")) }.unwrap_err();
    assert_eq!(error.message(), "scan() expected 'an integer', got 'x', in line 4 of the text");
}

#[test]
fn what_r_would_read_otherwise_is_not_supported() {
    let kinds = [
        read(&saved("encoding", b"a,b\n"), "CP932").unwrap_err().kind(),
        read(&saved("complex", b"a,b\n1+2i,1\n"), "").unwrap_err().kind(),
        try_r! { nrow(read.csv(text = "a\n2024-01-31", colClasses = "Date")) }.unwrap_err().kind(),
    ];
    assert_eq!(kinds, [ErrorKind::Unsupported; 3]);
}

#[test]
fn names_classes_and_rows_can_be_read_alone() {
    let table = Table::of_text("id,net price\n1,2.5\n2,\n", Options::delimited(b',', '.')).unwrap();
    assert_eq!(table.columns().collect::<Vec<_>>(), [("id", ColumnClass::Integer), ("net.price", ColumnClass::Double)]);
    assert_eq!(table.rows(), 2);
}
