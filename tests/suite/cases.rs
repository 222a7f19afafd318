//! Runs every model in `tests/cases` and `tests/overloads` against the marks in its comments.

use std::path::{Path, PathBuf};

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
        .map(|dialect| Case {
            files: files.clone(),
            dialect,
            complete: has_line("% complete"),
            checks_values: has_line("% values"),
        })
        .collect()
}

const FOLDERS: [&str; 2] = ["tests/cases", "tests/overloads"];

/// The models of a folder whose paths in the project hold `text`.
fn chosen(folder: &str, text: &str) -> Vec<PathBuf> {
    let holds_text = |path: &PathBuf| {
        path.strip_prefix(env!("CARGO_MANIFEST_DIR")).unwrap().to_string_lossy().contains(text)
    };
    project_files(folder, "mzn").into_iter().filter(holds_text).collect()
}

fn run_folder(folder: &str) {
    let only = std::env::var("MZTY_CASE").unwrap_or_default();
    assert!(
        FOLDERS.iter().any(|folder| !chosen(folder, &only).is_empty()),
        "no case has `{only}` in its path; check MZTY_CASE"
    );
    let paths = chosen(folder, &only).into_iter();
    assert_no_faults(paths.flat_map(|path| cases(&path)).flat_map(|case| {
        case.faults()
            .into_iter()
            .map(move |fault| format!("{fault} [{:?}]", case.dialect.unwrap_or_default()))
    }));
}

#[test]
fn every_case_gives_what_it_marks() {
    run_folder(FOLDERS[0]);
}

#[test]
fn every_call_in_the_overload_tables_has_its_winner() {
    run_folder(FOLDERS[1]);
}

#[test]
fn a_case_that_differs_from_its_marks_fails() {
    let text = "int: a = 0.5;\nint: b = 1; % error: type-mismatch\n%? b  =>  float\n";
    let case = Case {
        files: vec![("m.mzn".to_owned(), text.to_owned())],
        dialect: None,
        complete: false,
        checks_values: false,
    };
    assert_eq!(case.faults().len(), 3);
}

#[test]
fn a_slip_in_a_query_is_not_its_rejection() {
    let faults = |query: &str| {
        let files = vec![("m.mzn".to_owned(), format!("{query}\n"))];
        Case { files, dialect: None, complete: false, checks_values: false }.faults().len()
    };
    assert_eq!(faults("%? abs(\"a\")  =>  reject"), 0);
    assert_eq!(faults("%? abbs(\"a\")  =>  reject"), 1);
    assert_eq!(faults("%? abs(\"a\"  =>  reject"), 1);
    assert_eq!(faults("%> abs(strng)  =>  reject"), 1);
    assert_eq!(faults("%? abbs(1)  =>  reject undefined-name"), 0);
    assert_eq!(faults("%? abs(\"a\")  =>  reject undefined-name"), 1);
}
