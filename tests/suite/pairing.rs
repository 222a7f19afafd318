//! What a check of a folder pairs by itself, and what it says of fragments.

use pretty_assertions::assert_eq;

use crate::support::{Outcome, Sandbox, assert_no_faults};

const MODEL: &str = "int: n; array [1..n] of int: cost;";
const SHORT: &str = "n = 2; cost = [3];";
const GOOD: &str = "n = 2; cost = [3, 4];";

type Files<'a> = &'a [(&'a str, &'a str)];

fn check(files: Files, arguments: &[&str]) -> Outcome {
    Sandbox::new(files).mzty(&[&["check", "--format", "short"], arguments].concat())
}

/// The files that have errors, then the number of instances, and that of the unchecked files.
fn digest(outcome: &Outcome) -> String {
    let number_before = |word: &str| {
        let before = outcome.stderr.split_once(word).map_or("0", |it| it.0);
        before.split_whitespace().last().unwrap_or_default().to_owned()
    };
    let files =
        outcome.stdout.lines().map(|line| line.split(':').next().unwrap().replace('\\', "/"));
    format!(
        "[{}] {} {}",
        Vec::from_iter(files).join(" "),
        number_before(" instance"),
        number_before(" data file")
    )
}

#[test]
fn data_is_paired_where_that_is_beyond_doubt() {
    let other = "int: n; array [1..n + 1] of int: cost;";
    let table: &[(&str, Files, &str)] = &[
        ("beside", &[("m.mzn", MODEL), ("a.dzn", SHORT), ("b.dzn", GOOD)], "[a.dzn] 2 0"),
        ("above", &[("m.mzn", MODEL), ("data/big/a.dzn", SHORT)], "[data/big/a.dzn] 1 0"),
        ("sibling", &[("src/m.mzn", MODEL), ("data/a.dzn", SHORT)], "[data/a.dzn] 1 0"),
        ("below", &[("src/m.mzn", MODEL), ("a.dzn", SHORT)], "[a.dzn] 1 0"),
        (
            "two siblings",
            &[("x/m.mzn", MODEL), ("y/m.mzn", MODEL), ("data/a.dzn", SHORT)],
            "[] 0 1",
        ),
        (
            "among other models",
            &[("x/m.mzn", MODEL), ("y/m.mzn", "int: k;"), ("y/a.dzn", SHORT)],
            "[] 0 1",
        ),
        ("one name from afar", &[("x/m.mzn", "1..3: n;"), ("y/a.dzn", "n = 8;")], "[] 0 1"),
        ("nearest", &[("m.mzn", other), ("x/m.mzn", MODEL), ("x/a.dzn", GOOD)], "[] 1 0"),
        ("variants", &[("cp.mzn", MODEL), ("mip.mzn", MODEL), ("a.dzn", GOOD)], "[] 2 0"),
        ("one variant fits", &[("cp.mzn", MODEL), ("mip.mzn", other), ("a.dzn", GOOD)], "[] 1 0"),
        ("namesake", &[("cp.mzn", MODEL), ("mip.mzn", other), ("mip.dzn", GOOD)], "[mip.dzn] 1 0"),
        (
            "namesake in doubt",
            &[("cp.mzn", other), ("mip.mzn", "int n;"), ("mip.dzn", GOOD)],
            "[mip.mzn] 0 1",
        ),
        (
            "namesake, with a stray name",
            &[("m.mzn", MODEL), ("m.dzn", "n = 1; cost = [3]; best = 5;")],
            "[m.dzn] 1 0",
        ),
        (
            "named after one",
            &[("cp.mzn", MODEL), ("mip.mzn", MODEL), ("mip_1.dzn", SHORT)],
            "[mip_1.dzn] 1 0",
        ),
        (
            "named after one that it misses",
            &[("v1.mzn", other), ("v2.mzn", MODEL), ("v1_a.dzn", GOOD)],
            "[] 1 0",
        ),
        (
            "in a model's folder",
            &[("cp.mzn", MODEL), ("mip.mzn", other), ("mip/a.dzn", GOOD)],
            "[mip/a.dzn] 1 0",
        ),
        ("results", &[("m.mzn", "int: n;"), ("r.json", r#"{"n": [4], "time": [0.1]}"#)], "[] 0 1"),
        (
            "a solver's output",
            &[
                ("m.mzn", MODEL),
                (
                    "out.dzn",
                    "x = 1;
----------
==========",
                ),
            ],
            "[] 0 0",
        ),
        (
            "checker",
            &[
                ("m.mzn", MODEL),
                ("m.mzc.mzn", "int: n; list of int: cost; int: y;"),
                ("a.dzn", GOOD),
            ],
            "[m.mzc.mzn] 1 0",
        ),
        (
            "split, by the first word",
            &[
                ("m.mzn", MODEL),
                ("small_n.dzn", "n = 1;"),
                ("large_n.dzn", "n = 2;"),
                ("small_c.dzn", "cost = [3];"),
            ],
            "[] 1 1",
        ),
        (
            "includer",
            &[("base.mzn", MODEL), ("m.mzn", "include \"base.mzn\";"), ("a.dzn", GOOD)],
            "[] 1 0",
        ),
        ("misspelt", &[("m.mzn", MODEL), ("a.dzn", "n = 1; cots = [3];")], "[a.dzn] 1 0"),
        ("stray name", &[("m.mzn", MODEL), ("a.dzn", "n = 2; cost = [3]; depth = 1;")], "[] 0 1"),
        (
            "set in the model",
            &[("m.mzn", "int: n = 2; int: k;"), ("a.dzn", "n = 2; k = 1;")],
            "[] 0 1",
        ),
        (
            "one missing",
            &[("m.mzn", "int: k; int: n; array [1..n] of int: cost;"), ("a.dzn", SHORT)],
            "[a.dzn] 1 0",
        ),
        (
            "enum missing",
            &[("m.mzn", "enum E; E: e; int: n;"), ("a.dzn", "e = A; n = 1;")],
            "[] 0 1",
        ),
        ("a solution", &[("m.mzn", "int: n; var 1..3: x;"), ("a.dzn", "x = 7;")], "[] 0 1"),
        ("in doubt, and broken", &[("m.mzn", MODEL), ("a.dzn", "depth = ;")], "[a.dzn] 0 1"),
        (
            "json",
            &[("m.mzn", MODEL), ("a.json", r#"{"n": 2, "cost": [3], "by": "me"}"#)],
            "[a.json] 1 0",
        ),
        (
            "other json",
            &[("m.mzn", MODEL), ("package.json", r#"{"name": "x", "n": 1, "main": 2}"#)],
            "[] 0 0",
        ),
        ("included", &[("m.mzn", "int: n; include \"a.dzn\";"), ("a.dzn", "n = 1;")], "[] 0 0"),
        (
            "switched off",
            &[("mzty.toml", "pairing = false"), ("m.mzn", MODEL), ("a.dzn", "n = ;")],
            "[] 0 1",
        ),
        (
            "listed",
            &[
                ("mzty.toml", "[[instances]]\nmodel = 'm.mzn'\ndata = ['b.dzn']"),
                ("m.mzn", MODEL),
                ("a.dzn", SHORT),
                ("b.dzn", GOOD),
            ],
            "[] 1 1",
        ),
        (
            "split, with a common part",
            &[
                ("m.mzn", MODEL),
                ("size.dzn", "n = 2;"),
                ("a.dzn", "cost = [3];"),
                ("b.dzn", "cost = [3, 4];"),
            ],
            "[a.dzn] 2 0",
        ),
        (
            "split, by number",
            &[
                ("m.mzn", MODEL),
                ("n1.dzn", "n = 1;"),
                ("n2.dzn", "n = 2;"),
                ("c1.dzn", "cost = [3];"),
                ("c2.dzn", "cost = [3, 4];"),
            ],
            "[] 2 0",
        ),
        (
            "split, with no key",
            &[
                ("m.mzn", MODEL),
                ("a.dzn", "n = 1;"),
                ("b.dzn", "n = 2;"),
                ("c.dzn", "cost = [3];"),
                ("d.dzn", "cost = [3, 4];"),
            ],
            "[] 0 4",
        ),
    ];
    assert_no_faults(table.iter().filter_map(|&(name, files, wanted)| {
        let outcome = check(files, &[]);
        (digest(&outcome) != wanted).then(|| format!("{name}: {} {outcome:?}", digest(&outcome)))
    }));
}

#[test]
fn an_undefined_name_is_reported_once_and_mended_everywhere() {
    let sandbox = Sandbox::new(&[(
        "m.mzn",
        "int: width = 2;\nint: a = widht + depth;\nint: b = widht * depth;",
    )]);
    let outcome = sandbox.mzty(&["check", "--format", "short", "m.mzn"]);
    assert_eq!(outcome.stdout.lines().count(), 2, "{outcome:?}");
    let diff = sandbox.mzty(&["check", "--diff", "--unsafe-fixes", "m.mzn"]).stdout;
    assert!(diff.contains("+int: a = width + depth;\n+int: b = width * depth;"), "{diff}");
}

#[test]
fn a_fragment_is_told_once_which_neighbour_has_its_names() {
    let (base, part) =
        ("var 1..3: x; var 1..3: y; solve satisfy;", "constraint x < y;\nconstraint y > 1;");
    let said = check(&[("base.mzn", base), ("part.mzn", part)], &[]).stdout;
    assert_eq!(
        said,
        "part.mzn:1:12: error[undefined-name]: `x` and `y` are not defined here, but base.mzn declares them\n"
    );
    let whole = format!("{part} solve satisfy;");
    assert!(!check(&[("base.mzn", base), ("part.mzn", &whole)], &[]).stdout.contains("base.mzn"));
}

#[test]
fn a_missing_include_may_have_a_function_of_any_name() {
    let text = "include \"nowhere.mzn\"; ann: by_priority; solve :: by_priority(1) satisfy;";
    assert_eq!(check(&[("m.mzn", text)], &[]).stdout.lines().count(), 1);
}

#[test]
fn one_redefinition_beside_a_model_makes_no_library() {
    let sandbox = Sandbox::new(&[("m.mzn", "int: a = b;"), ("fzn_among.mzn", "")]);
    assert!(!sandbox.mzty(&["check", "m.mzn"]).stdout.contains("-G"));
}

#[test]
fn an_old_project_file_stands_for_its_folder() {
    let sandbox =
        Sandbox::new(&[("course/m.mzn", MODEL), ("course/a.dzn", SHORT), ("other.mzn", "int: ;")]);
    sandbox.write("course/old.mzp", [0xD5, 0x39, 0xEA, 0x12, 0, 0, 0, 104]);
    let outcome = sandbox.mzty(&["check", "--format", "short", "course/old.mzp"]);
    assert_eq!(digest(&outcome), "[course/a.dzn] 1 0");
}

#[test]
fn a_project_without_its_model_does_not_pass() {
    let outcome = check(
        &[("p.mzp", r#"{"projectFiles": ["gone.mzn", "a.dzn"]}"#), ("a.dzn", GOOD)],
        &["p.mzp"],
    );
    assert!(outcome.status == Some(2) && !outcome.stderr.contains("no errors"), "{outcome:?}");
}

#[test]
fn exclude_has_the_escapes_and_the_negation_of_git() {
    let manifest = r"exclude = ['\#1.mzn', 'a\[1\].mzn', 'old/', '!old/kept.mzn', 'new/*', '!new/kept.mzn', 'win\*.mzn']";
    let names =
        ["#1.mzn", "a[1].mzn", "old/kept.mzn", "new/kept.mzn", "new/other.mzn", "win/m.mzn"];
    let files = [&names.map(|name| (name, "int: ;"))[..], &[("mzty.toml", manifest)]].concat();
    assert_eq!(digest(&check(&files, &[])), "[new/kept.mzn] 0 0");
}

#[test]
fn data_is_not_safely_mended_to_suit_a_model_that_was_guessed() {
    let files =
        [("m.mzn", "int: n; array [0..n] of int: cost;"), ("a.dzn", "n = 1; cost = [3, 4];")];
    assert_eq!(check(&files, &["--diff"]).stdout, "");
    assert!(check(&files, &["--diff", "m.mzn", "a.dzn"]).stdout.contains("array1d"));
}
