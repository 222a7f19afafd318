//! Paths as Windows spells them.

use pretty_assertions::assert_eq;

use crate::support::Sandbox;

const WRONG: &str = "int: n = 0.5;";

/// The full path of a file, with its drive and no `\\?\`.
fn full(sandbox: &Sandbox, name: &str) -> String {
    sandbox.path(name).canonicalize().unwrap().to_str().unwrap().replace(r"\\?\", "")
}

#[test]
fn a_file_is_read_once_under_all_its_spellings() {
    let sandbox = Sandbox::new(&[("my lib/part.mzn", "int: n = 1;")]);
    let part = full(&sandbox, "my lib/part.mzn");
    let verbatim = format!(r"\\?\{part}");
    let names = ["my lib/part.mzn", r"MY LIB\Part.mzn", &part, &part.to_lowercase(), &verbatim];
    sandbox.write("m.mzn", names.map(|name| format!("include {name:?};\n")).concat());
    for model in ["m.mzn", "M.MZN", &format!(r"\\?\{}", full(&sandbox, "m.mzn"))] {
        let outcome = sandbox.mzty(&["check", "--format", "short", model]);
        assert_eq!((outcome.status, &*outcome.stdout), (Some(0), ""), "{model}");
    }
}

#[test]
fn formats_for_ci_name_a_file_as_the_disk_does() {
    let sandbox = Sandbox::new(&[("a b/m.mzn", WRONG)]);
    let path = full(&sandbox, "a b/m.mzn");
    let slashed = path.replace('\\', "/");
    let absolute =
        (slashed.replace(':', "%3A"), format!("file:///{}", slashed.replace(' ', "%20")));
    let relative = ("a b/m.mzn".to_owned(), "a%20b/m.mzn".to_owned());
    for (name, (file, uri)) in [
        (r".\a b\m.mzn", &relative),
        (r"A B\M.mzn", &relative),
        (&path, &absolute),
        (&format!(r"\\?\{path}"), &absolute),
    ] {
        let run = |format| sandbox.mzty(&["check", "--format", format, name]);
        let annotation = run("github").stdout;
        assert!(annotation.starts_with(&format!("::error file={file},")), "{annotation}");
        let result = &run("sarif").json()[0]["runs"][0]["results"][0];
        assert_eq!(result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"], **uri);
        assert!(run("short").stdout.starts_with(&format!("{name}:1:")), "{name}");
    }
}

#[test]
fn a_project_is_found_under_each_spelling() {
    let files = [
        ("mzty.toml", "include-dirs = ['my\\lib']\nexclude = ['old/**']"),
        ("my/lib/part.mzn", "int: n = 1;"),
        ("models/m.mzn", "include \"part.mzn\"; int: k = n;"),
        ("old/wrong.mzn", WRONG),
    ];
    let sandbox = Sandbox::new(&files);
    let root = full(&sandbox, "");
    for folder in [".", &root, &root.to_uppercase(), &format!(r"\\?\{root}")] {
        let outcome = sandbox.mzty(&["check", folder]);
        assert_eq!(outcome.status, Some(0), "{folder}: {outcome:?}");
    }
}

#[test]
fn an_include_does_not_wait_on_a_device() {
    let sandbox = Sandbox::new(&[("m.mzn", r#"include "con"; include "nul";"#)]);
    let found = sandbox.mzty(&["check", "--format", "json", "m.mzn"]).json();
    assert_eq!(Vec::from_iter(found.iter().map(|it| &it["code"])), ["include-not-found"; 2]);
}
