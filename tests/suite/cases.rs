//! Runs every model in `tests/cases` and `tests/overloads` against the marks in its comments.

use std::path::Path;

use mzty::Dialect;

use crate::marks::Case;
use crate::support::{assert_no_faults, project_files, read};

/// The runs of one file: one for each dialect that it names, or for both if it names none.
fn cases(path: &Path) -> Vec<Case> {
    let paths = ["mzn", "dzn", "json"].map(|extension| path.with_extension(extension));
    let files: Vec<_> = paths
        .iter()
        .filter(|path| path.exists())
        .map(|path| (path.display().to_string(), read(path)))
        .collect();
    let has_line = |wanted: &str| files[0].1.lines().any(|line| line == wanted);
    let dialects = match files[0].1.lines().find_map(|line| line.strip_prefix("% dialect: ")) {
        None => vec![Some(Dialect::Extended), Some(Dialect::MiniZinc)],
        Some("extended") => vec![Some(Dialect::Extended)],
        Some("minizinc") => vec![Some(Dialect::MiniZinc)],
        Some("default") => vec![None],
        Some(other) => panic!("{}: no dialect {other}", path.display()),
    };
    dialects
        .into_iter()
        .map(|dialect| Case { files: files.clone(), dialect, complete: has_line("% complete") })
        .collect()
}

fn run_folder(folder: &str) {
    // `MZTY_CASE=text` runs only the files whose paths hold the text.
    let only = std::env::var("MZTY_CASE").unwrap_or_default();
    let paths = project_files(folder, "mzn")
        .into_iter()
        .filter(|path| path.to_string_lossy().contains(&only));
    assert_no_faults(paths.flat_map(|path| cases(&path)).flat_map(|case| {
        case.faults()
            .into_iter()
            .map(move |fault| format!("{fault} [{:?}]", case.dialect.unwrap_or_default()))
    }));
}

#[test]
fn every_case_gives_what_it_marks() {
    run_folder("tests/cases");
}

#[test]
fn every_call_in_the_overload_tables_has_its_winner() {
    run_folder("tests/overloads");
}

#[test]
fn a_case_that_differs_from_its_marks_fails() {
    let text = "int: a = 0.5;\nint: b = 1; % error: type-mismatch\n%? b  =>  float\n";
    let case =
        Case { files: vec![("m.mzn".to_owned(), text.to_owned())], dialect: None, complete: false };
    assert_eq!(case.faults().len(), 3);
}
