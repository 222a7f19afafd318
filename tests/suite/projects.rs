//! Many instances, `mzty.toml`, the IDE's projects, solution checkers and solvers' libraries.

use pretty_assertions::assert_eq;

use crate::support::{Outcome, Sandbox};

const MODEL: &str = "int: n;\narray [1..n] of int: cost;\n";
const GOOD: &str = "n = 2; cost = [3, 4];";
const SHORT: &str = "n = 2; cost = [3];";
const PAR_OUTPUT: &str = "var bool: on;\noutput [show(on), if on then \"on\" else \"off\" endif];";

/// Every key of the first release with `mzty.toml`. This text must never have to change.
const FULL_MANIFEST: &str = r#"
dialect = "minizinc"
solver = "solvers/toy.msc"
include-dirs = ["lib"]
exclude = ["exercises/**"]
warn = ["all"]
allow = ["unused"]

[[instances]]
model = "models/rota.mzn"
common = ["data/ward.dzn"]      # part of every instance
data = ["data/weeks/*.dzn"]     # one instance each
"#;

const TOY_SOLVER: &str = r#"{"id": "org.example.toy", "name": "Toy Solver", "version": "1.0",
    "tags": ["play",], "mznlib": "../toy"}"#;

fn check(sandbox: &Sandbox, arguments: &[&str]) -> Outcome {
    sandbox.mzty(&[&["check", "--format", "short"], arguments].concat()).with_slashes()
}

/// Each diagnostic as `FILE:LINE CODE`.
fn findings(outcome: &Outcome) -> Vec<String> {
    let finding = |line: &str| {
        let place: Vec<_> = line.splitn(3, ':').take(2).collect();
        format!("{} {}", place.join(":"), line.split(['[', ']']).nth(1).unwrap())
    };
    outcome.stdout.lines().map(finding).collect()
}

fn files(outcome: &Outcome) -> Vec<&str> {
    outcome.stdout.lines().map(|line| line.split(':').next().unwrap()).collect()
}

fn summary(outcome: &Outcome) -> &str {
    outcome.stderr.lines().find(|line| line.starts_with("Checked")).unwrap()
}

fn ward() -> Sandbox {
    Sandbox::new(&[
        ("mzty.toml", FULL_MANIFEST),
        ("solvers/toy.msc", TOY_SOLVER),
        ("toy/toy_search.mzn", "annotation toy_order;"),
        ("lib/days.mzn", "int: days;"),
        (
            "models/rota.mzn",
            "include \"days.mzn\"; include \"toy_search.mzn\";\nenum Nurse;\nint: spare = 1;\n\
             var int: load;\nconstraint load > days * enum2int(Ann);\nsolve :: toy_order satisfy;",
        ),
        ("data/ward.dzn", "Nurse = {Ann, Bo};"),
        ("data/weeks/1.dzn", "days = 7;"),
        ("data/weeks/2.dzn", "days = 0.5;"),
        ("exercises/blank.mzn", "int: n = ;"),
    ])
}

#[test]
fn the_full_sample_of_the_manifest_is_obeyed() {
    let sandbox = ward();
    let outcome = check(&sandbox, &[]);
    assert_eq!(
        findings(&outcome),
        ["models/rota.mzn:4 unbounded-decision", "data/weeks/2.dzn:1 type-mismatch"]
    );
    assert_eq!(outcome.stderr, "Checked 1 model and 2 instances: 1 error, 1 warning\n");
    sandbox.write("output.mzn", PAR_OUTPUT);
    assert_eq!(check(&sandbox, &["output.mzn"]).status, Some(1));
    assert_eq!(check(&sandbox, &["--dialect", "extended", "output.mzn"]).status, Some(0));
}

#[test]
fn a_named_file_is_checked_in_the_instances_that_hold_it() {
    let sandbox = ward();
    for (file, instances) in [
        ("models/rota.mzn", "2 instances"),
        ("lib/days.mzn", "2 instances"),
        ("data/ward.dzn", "2 instances"),
        ("data/weeks/1.dzn", "1 instance"),
    ] {
        assert!(summary(&check(&sandbox, &[file])).contains(instances), "{file}");
    }
    let hook = check(&sandbox, &["--each", "exercises/blank.mzn", "data/weeks/2.dzn"]);
    assert_eq!(files(&hook), ["data/weeks/2.dzn"]);
    assert_eq!(check(&sandbox, &["exercises/blank.mzn"]).status, Some(1));
}

#[test]
fn the_manifest_is_found_from_a_folder_below_it_and_by_queries() {
    let sandbox = ward();
    let mut command = sandbox.command("mzty");
    command.current_dir(sandbox.path("models"));
    command.args(["check", "--format=short", "--types-only", "rota.mzn"]);
    assert_eq!(files(&Outcome::of(&mut command, "").with_slashes()), ["../data/weeks/2.dzn"]);
    assert_eq!(sandbox.mzty(&["type", "--in", "models/rota.mzn", "days"]).stdout, "int\n");
}

#[test]
fn a_mistake_in_the_manifest_is_an_error_with_its_place_and_a_cure() {
    for (manifest, complaint) in [
        (
            "\ninclude_dirs = []",
            "mzty.toml:2:1: there is no key `include_dirs`; did you mean `include-dirs`?",
        ),
        ("dialect = \"minizink\"", "did you mean `minizinc`?"),
        ("allow = [\"hiden-file\"]", "did you mean `hidden-file`?"),
        ("warn = [\"nothing\"]", "there is no trap `nothing`"),
        ("exclude = \"old\"", "expected a list"),
        ("[[instances]]\nmodel = \"m.mzn\"\ndate = []", "did you mean `data`?"),
        ("[[instances]]\nmodel = \"m.mzn\"\nsolver = \"toy\"", "move it above"),
        ("[[instances]]\nmodel = \"m.mzn\"\ndialect = \"extended\"", "move it above"),
        ("[[instances]]\ndata = []", "missing key `model`"),
        ("[[instances]]\nmodel = \"m.mzn\"\ndata = [\"[a\"]", "mzty.toml:3:9"),
    ] {
        let outcome = check(&Sandbox::new(&[("mzty.toml", manifest), ("m.mzn", "")]), &["m.mzn"]);
        assert_eq!(outcome.status, Some(2), "{manifest}");
        assert!(outcome.stderr.contains(complaint), "{}", outcome.stderr);
    }
}

#[test]
fn a_pattern_that_matches_nothing_is_pointed_out() {
    let manifest = "\u{FEFF}[[instances]]\r\nmodel = 'm.mzn'\r\ndata = ['dta\\*.dzn']\r\n";
    let outcome = check(&Sandbox::new(&[("mzty.toml", manifest), ("m.mzn", MODEL)]), &[]);
    assert!(outcome.stderr.contains("`dta/*.dzn` matches no data file"), "{}", outcome.stderr);
}

#[test]
fn a_model_is_checked_with_each_suitable_file_of_a_folder() {
    let sandbox = Sandbox::new(&[
        ("m.mzn", MODEL),
        ("data/a.dzn", GOOD),
        ("data/deep/b.json", r#"{"n": 2, "cost": [3]}"#),
        ("data/garbled.dzn", "= = ="),
        ("data/other.dzn", "width = 3;"),
    ]);
    let outcome = check(&sandbox, &["m.mzn", "data"]);
    assert_eq!(files(&outcome), ["data/deep/b.json", "data/garbled.dzn"]);
    assert_eq!(summary(&outcome), "Checked 1 model and 3 instances: 2 errors");
    assert!(outcome.stderr.contains("1 data file went unchecked: data/other.dzn"));
    assert!(check(&sandbox, &["--no-pairing"]).stderr.contains("4 data files went unchecked"));
    let named = check(&sandbox, &["--each-data", "m.mzn", "data/a.dzn", "data/other.dzn"]);
    assert_eq!(findings(&named), ["data/other.dzn:1 undefined-name"]);
}

#[test]
fn a_fault_of_the_model_shows_once_and_one_of_some_data_names_that() {
    let sandbox = Sandbox::new(&[
        ("wrong.mzn", &format!("{MODEL}bool: b = n;")),
        ("m.mzn", &format!("{MODEL}int: third = cost[3];")),
        ("data/a.dzn", "n = 3; cost = [1, 2, 3];"),
        ("data/b.dzn", GOOD),
        ("data/c.dzn", "n = 1; cost = [1];"),
    ]);
    let outcome = check(&sandbox, &["wrong.mzn", "data"]);
    assert_eq!(findings(&outcome), ["wrong.mzn:3 type-mismatch"]);
    assert!(!outcome.stdout.contains("(with"));
    let outcome = check(&sandbox, &["m.mzn", "data"]);
    assert_eq!(findings(&outcome), ["m.mzn:3 index-out-of-range"]);
    assert!(outcome.stdout.ends_with("(with data/b.dzn and 1 other data file)\n"));
}

#[test]
fn named_data_is_common_to_the_instances_of_a_folder() {
    let sandbox = Sandbox::new(&[
        ("m.mzn", MODEL),
        ("size.dzn", "n = 2;"),
        ("data/a.dzn", "cost = [1, 2];"),
        ("data/b.dzn", "cost = [1];"),
        (".gitignore", "*.dzn"),
    ]);
    assert_eq!(files(&check(&sandbox, &["m.mzn", "size.dzn", "data"])), ["data/b.dzn"]);
}

#[test]
fn the_models_of_a_folder_keep_their_own_data() {
    let sandbox = Sandbox::new(&[
        ("a.mzn", "int: n;"),
        ("b/scale.mzn", "float: n;"),
        ("b/half.dzn", "n = 0.5;"),
    ]);
    let outcome = check(&sandbox, &["a.mzn", "b"]);
    assert_eq!(summary(&outcome), "Checked 2 models and 0 instances: no errors");
}

#[test]
fn a_model_with_data_is_checked_although_another_includes_it() {
    let sandbox = Sandbox::new(&[
        ("m.mzn", MODEL),
        ("wider.mzn", "include \"m.mzn\";"),
        ("short.dzn", SHORT),
    ]);
    assert_eq!(files(&check(&sandbox, &["m.mzn", "."])), ["short.dzn"]);
}

#[test]
fn the_model_and_each_data_file_are_fixed() {
    let sandbox = Sandbox::new(&[
        ("m.mzn", "int: n;\nint: k;\nint: half = len([n]);"),
        ("data/a.dzn", "n = 2\nk = 1;"),
        ("data/b.dzn", "n = 4; k = 1;"),
    ]);
    let outcome = check(&sandbox, &["--fix", "m.mzn", "data"]);
    assert_eq!(
        outcome.stderr,
        "Fixed 2 errors in 2 files: data/a.dzn, m.mzn\nChecked 1 model and 2 instances: no errors\n"
    );
}

#[test]
fn an_ide_project_pairs_its_models_data_and_checkers() {
    let project = r#"{"version": 105, "projectFiles": ["m.mzn", "m.mzc.mzn", "grid.mzn",
        "data/short.dzn", "data/wide.dzn", "gone.dzn", "notes.pdf"], "openFiles": []}"#;
    let sandbox = Sandbox::new(&[
        ("course/course.mzp", project),
        ("course/m.mzn", MODEL),
        ("course/m.mzc.mzn", &format!("{MODEL}int: total;")),
        ("course/grid.mzn", "int: width;"),
        ("course/unlisted.mzn", "int: n = ;"),
        ("course/data/short.dzn", SHORT),
        ("course/data/wide.dzn", "width = 0.5;"),
    ]);
    let outcome = check(&sandbox, &["course/course.mzp"]);
    let mut places = files(&outcome);
    places.sort();
    assert_eq!(places, ["course/data/short.dzn", "course/data/wide.dzn", "course/m.mzc.mzn"]);
    assert!(outcome.stderr.contains("lists course/gone.dzn, which is missing"));
    sandbox.write("old.mzp", [0xD5, 0x39, 0xEA, 0x12, 0, 0, 0, 104]);
    assert!(check(&sandbox, &["old.mzp"]).stderr.contains("an old MiniZinc IDE"));
}

#[test]
fn a_solution_checker_is_held_to_its_model() {
    let sandbox = Sandbox::new(&[
        ("m.mzn", "int: n; enum E = {A}; var E: e; array [1..n] of var 1..n: x; solve maximize e;"),
        ("d.dzn", "n = 2;"),
        ("m.mzc.mzn", "float: n; int: e; array [int] of int: x; int: _objective; var 1..2: own;"),
        ("bad.mzc.mzn", "int: n;\nint: x;\nint: y;\nfloat: e;"),
        ("m.mzc", "@eJwLycgsVgAiAA=="),
    ]);
    let outcome = check(&sandbox, &["--complete", "m.mzn", "m.mzc.mzn", "d.dzn"]);
    assert_eq!((outcome.status, &*outcome.stdout), (Some(0), ""));
    assert_eq!(
        findings(&check(&sandbox, &["m.mzn", "bad.mzc.mzn"])),
        [
            "bad.mzc.mzn:2 type-mismatch",
            "bad.mzc.mzn:3 undefined-name",
            "bad.mzc.mzn:4 type-mismatch"
        ]
    );
    let compiled = check(&sandbox, &["m.mzn", "m.mzc"]);
    assert_eq!(compiled.status, Some(0));
    assert_eq!(compiled.stderr, "note: m.mzc is compiled, and is not checked\n");
}

#[test]
fn each_model_that_relies_on_an_extension_gets_the_note_with_its_repair() {
    let sandbox = Sandbox::new(&[("a.mzn", PAR_OUTPUT), ("b.mzn", PAR_OUTPUT)]);
    let notes = sandbox.mzty(&["check", "--format", "json"]).json();
    assert_eq!(notes.len(), 2);
    for note in notes {
        assert_eq!(note["code"], "relies-on-extension");
        assert!(note["column"].as_u64() > Some(18), "`show(on)` is fine as it is");
        assert_eq!(note["fix"]["edits"][0]["replacement"], "fix(");
    }
}

#[test]
fn a_solver_is_found_by_id_name_tag_version_or_file() {
    let sandbox = Sandbox::new(&[
        ("m.mzn", "include \"play_search.mzn\";"),
        ("solvers/broken.msc", "{"),
        ("solvers/toy.msc", TOY_SOLVER),
        ("toy/play_search.mzn", ""),
        ("share/solvers/inner.msc", r#"{"id": "inner", "mznlib": "-Ginner"}"#),
        ("share/inner/play_search.mzn", ""),
        ("home/.minizinc/solvers/own.msc", r#"{"id": "own", "mznlib": "../../../toy"}"#),
    ]);
    let run = |flags: &[&str]| {
        let mut command = sandbox.command("mzty");
        command.env("MZN_SOLVER_PATH", sandbox.path("solvers"));
        command.env("MZN_STDLIB_DIR", sandbox.path("share"));
        command.env("HOME", sandbox.path("home"));
        Outcome::of(command.args(["check", "m.mzn"]).args(flags), "")
    };
    let choices =
        ["toy", "org.example.toy", "Toy Solver", "play,toy@1.0", "solvers/toy.msc", "inner"];
    for choice in choices.into_iter().chain(cfg!(unix).then_some("own")) {
        assert_eq!(run(&["--solver", choice]).status, Some(0), "{choice}");
    }
    let unknown = run(&["--solver", "toy@2.0"]);
    assert_eq!(unknown.status, Some(2));
    assert!(unknown.stderr.contains("cannot find the solver `toy@2.0`; there are"));
    assert!(run(&[]).stdout.contains("check with `--solver "));
}

#[test]
fn a_folder_that_is_a_solvers_library_gets_help_that_names_it() {
    let sandbox = Sandbox::new(&[
        ("mznlib/redefinitions.mzn", "predicate toy_table(array [int] of var int: x);"),
        ("mznlib/fzn_toy.mzn", "predicate fzn_toy(array [int] of var int: x) = toy_tabel(x);"),
    ]);
    assert!(sandbox.mzty(&["check", "mznlib"]).stdout.contains("`-G mznlib`"));
    assert!(!sandbox.mzty(&["check", "-G", "mznlib", "mznlib"]).stdout.contains("`-G"));
}

#[test]
#[cfg(unix)]
fn a_project_that_may_be_a_strangers_is_ignored_with_one_warning() {
    use std::fs;
    use std::os::unix::fs::{PermissionsExt, chown, symlink};

    fn open_to_all(sandbox: &Sandbox, name: &str) -> bool {
        fs::set_permissions(sandbox.path(name), PermissionsExt::from_mode(0o1777)).is_ok()
    }
    fn link(sandbox: &Sandbox) -> bool {
        fs::rename(sandbox.path("p/mzty.toml"), sandbox.path("q/mzty.toml")).unwrap();
        symlink("../q/mzty.toml", sandbox.path("p/mzty.toml")).is_ok()
    }
    let exposures: [fn(&Sandbox) -> bool; 5] = [
        |sandbox| open_to_all(sandbox, "p"),
        |sandbox| open_to_all(sandbox, "p/mzty.toml"),
        |sandbox| link(sandbox) && open_to_all(sandbox, "p"),
        |sandbox| link(sandbox) && open_to_all(sandbox, "q"),
        // Only root can give a file away.
        |sandbox| chown(sandbox.path("p/mzty.toml"), Some(54321), None).is_ok(),
    ];
    for expose in exposures {
        let sandbox = Sandbox::new(&[
            ("p/mzty.toml", "dialect = \"minizinc\""),
            ("p/m.mzn", PAR_OUTPUT),
            ("p/inner/m.mzn", PAR_OUTPUT),
            ("q/empty.txt", ""),
        ]);
        // A private folder is safe inside an open one.
        assert!(open_to_all(&sandbox, "."));
        assert_eq!(check(&sandbox, &["p"]).status, Some(1));
        if !expose(&sandbox) {
            continue;
        }
        for line in [&["check", "p"][..], &["check", "--fix", "p"], &["lower", "p/m.mzn"]] {
            let outcome = sandbox.mzty(line);
            let warnings = outcome.stderr.matches("warning: mzty ignores p/mzty.toml, as ");
            assert_eq!((outcome.status, warnings.count()), (Some(0), 1), "{outcome:?}");
            sandbox.write("p/m.mzn", PAR_OUTPUT);
        }
        let mut command = sandbox.command(env!("CARGO_BIN_EXE_mzty"));
        command.args(["check", "p"]).env("MZTY_TRUSTED_DIRS", sandbox.path("."));
        assert_eq!(Outcome::of(&mut command, "").status, Some(1));
    }
}
