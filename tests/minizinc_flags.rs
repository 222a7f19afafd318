//! mzty in place of `minizinc`.

use std::fs;
use std::process::Command;

use pretty_assertions::assert_eq;
use serde_json::{Value, json};
use tempfile::TempDir;

struct Run {
    status: i32,
    stdout: String,
    stderr: String,
}

/// Runs `mzty` among `files`, of which the first is also its standard input. In the output their
/// folder is `@`.
fn run(files: &[(&str, &str)], arguments: &str) -> Run {
    let folder = TempDir::new().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    let mut command = Command::new(env!("CARGO_BIN_EXE_mzty"));
    // With no MiniZinc at hand, whatever is installed.
    command.env("PATH", "").env_remove("MZTY_MINIZINC");
    command.env("LOCALAPPDATA", folder.path()).env("ProgramFiles", folder.path());
    // Windows sets `ProgramFiles` from this one.
    command.env("ProgramW6432", folder.path());
    if let Some((name, _)) = files.first() {
        command.stdin(fs::File::open(folder.path().join(name)).unwrap());
    }
    let output = command.args(arguments.split_whitespace()).current_dir(&folder).output().unwrap();
    let root = folder.path().canonicalize().unwrap().join("");
    let prefix = root.to_string_lossy().replace(r"\\?\", "");
    let in_json = prefix.replace('\\', r"\\");
    let text =
        |bytes| String::from_utf8(bytes).unwrap().replace(&prefix, "@/").replace(&in_json, "@/");
    Run {
        status: output.status.code().unwrap(),
        stdout: text(output.stdout),
        stderr: text(output.stderr),
    }
}

impl Run {
    fn objects(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

#[test]
fn a_sound_model_passes_in_silence() {
    for flags in
        ["-e", "--model-check-only --solver gecode -Gstd -a -O2 --time-limit=5 --json-stream"]
    {
        let run = run(&[("m.mzn", "int: n; var 1..n: x;")], &format!("{flags} m.mzn"));
        assert_eq!((run.status, &*run.stdout, &*run.stderr), (0, "", ""));
    }
}

#[test]
fn an_instance_needs_its_data_from_wherever_it_comes() {
    let files = [
        ("m.mzn", "int: n;"),
        ("d.dzn", "n = 1;"),
        ("d.json", r#"{"n": 1}"#),
        ("m.mzc.mzn", "int: n;"),
        ("set/up.mpc", r#"{"solver": "gecode", "data": ["near.dzn"], "restart-scale": 3}"#),
        ("set/near.dzn", "n = 1;"),
    ];
    let status = |data| run(&files, &format!("m.mzn --instance-check-only {data}")).status;
    let accepted = [
        "d.dzn",
        "-d d.json m.mzc.mzn",
        "--data d.dzn",
        "-D n=1",
        "-Dn=1;",
        "--cmdline-data n=1",
        r#"--cmdline-json-data {"n":1}"#,
        "set/up.mpc",
        "--push-working-directory set --param-file-no-push up.mpc --pop-working-directory",
        "d.dzn -D n=2 --allow-multiple-assignments",
        "-e",
    ];
    for data in accepted {
        assert_eq!(status(data), 0, "{data}");
    }
    for data in ["", "d.dzn -D n=2", "-D n=0.5", "absent.dzn", "--param-file d.dzn"] {
        assert_eq!(status(data), 1, "{data}");
    }
}

#[test]
fn libraries_are_found_by_their_flags() {
    let files = [
        ("m.mzn", "include \"mine.mzn\"; include \"its.mzn\"; int: n = a; int: m = b; int: k = c;"),
        ("lib/mine.mzn", "int: a = 1;"),
        ("share/std/stdlib.mzn", "int: b = 1;"),
        ("share/solver/its.mzn", "int: c = 1;"),
    ];
    assert_eq!(run(&files, "-e m.mzn -I lib --stdlib-dir share -G solver").status, 0);
    assert_eq!(run(&files, "-e m.mzn --search-dir lib --stdlib-dir share").status, 1);
}

#[test]
fn an_error_object_has_a_kind_and_an_inclusive_range() {
    let cases = [
        ("int: n = 0.5;", "type error", [10, 12]),
        ("int: n = ;", "syntax error", [10, 10]),
        ("any: (a, b) = (1, 2);", "syntax error", [6, 11]),
        ("include \"absent.mzn\";", "include error", [9, 20]),
    ];
    for (model, what, [first, last]) in cases {
        for (argument, file) in
            [("-", "stdin"), ("--input-from-stdin", "stdin"), ("m.mzn", "@/m.mzn")]
        {
            let run =
                run(&[("m.mzn", model)], &format!("--json-stream --model-check-only {argument}"));
            let mut error = run.objects().remove(0);
            assert!(error["message"].take().is_string());
            let location = json!({
                "filename": file, "firstLine": 1, "firstColumn": first, "lastLine": 1, "lastColumn": last,
            });
            assert_eq!(
                error,
                json!({ "type": "error", "what": what, "location": location, "message": null })
            );
            assert_eq!((run.status, &*run.stderr), (1, ""));
        }
    }
}

#[test]
fn plain_errors_go_to_standard_error() {
    let wrong = run(&[("m.mzn", "int: n = 0.5;")], "--model-interface-only m.mzn");
    assert_eq!((wrong.status, &*wrong.stdout), (1, ""));
    assert!(wrong.stderr.starts_with("Error: type error: "));
    assert_eq!(wrong.stderr.lines().nth(1), Some("@/m.mzn:1.10-12"));
    let broken = run(&[("m.mzn", "int: n = ;")], "-e -");
    assert!(broken.stderr.starts_with("stdin:1.10:\nError: syntax error, "));
}

#[test]
fn warnings_can_be_raised_or_hidden() {
    let model =
        "test p(int: a, float: b) = true; test p(float: a, int: b) = true; constraint p(1, 1);";
    let kinds = |flag| {
        let run = run(&[("m.mzn", model)], &format!("-e m.mzn --json-stream {flag}"));
        assert_eq!(run.status, 0);
        run.objects()
            .iter()
            .map(|object| json!([object["type"], object["what"]]))
            .collect::<Value>()
    };
    assert_eq!(kinds(""), json!([["warning", null]]));
    assert_eq!(kinds("-Werror"), json!([["error", "warning"]]));
    assert_eq!(kinds("-w"), json!([]));
}

#[test]
fn the_interface_lists_what_goes_in_and_out() {
    let model = r#"include "part.mzn"; include "globals.mzn";
        enum E; array [E, 1..2] of opt float: cost; int: fixed = 1; int: given; ann: search;
        array [1..2] of var 1..3: xs; var int: total = sum(xs); var set of E: chosen;
        var 1..3: hidden :: no_output; var int: shown :: output = total;
        array [1..2] of var 1..3: partly = [1, _];
        constraint all_different(xs) /\ circuit(xs);
        solve maximize total;"#;
    let files = [("m.mzn", model), ("part.mzn", "tuple(int, int): pair; output [\"\"];")];
    let expected = json!({
        "type": "interface",
        "input": {
            "E": { "type": "int", "set": true },
            "cost": { "type": "float", "optional": true, "dim": 2 },
            "pair": { "type": "tuple" },
        },
        "output": {
            "xs": { "type": "int", "dim": 1 },
            "chosen": { "type": "int", "set": true },
            "shown": { "type": "int" },
            "partly": { "type": "int", "dim": 1 },
        },
        "method": "max",
        "has_output_item": true,
        "included_files": ["@/part.mzn"],
        "globals": ["all_different", "circuit"],
    });
    assert_eq!(run(&files, "--model-interface-only m.mzn -D given=1").objects(), [expected]);
    let listed =
        run(&[("m.mzn", "var bool: a; var bool: b :: add_to_output;")], "--model-interface-only -");
    assert_eq!(listed.objects()[0]["output"], json!({ "b": { "type": "bool" } }));
}

#[test]
fn the_ide_gets_the_interface_although_it_asks_to_compile() {
    let run = run(&[("m.mzn", "int: n;")], "-c --model-interface-only m.mzn");
    assert_eq!(run.objects()[0]["input"], json!({ "n": { "type": "int" } }));
}

#[test]
fn a_compared_count_is_listed_as_the_constraint_that_it_becomes() {
    let cases = [
        ("count(xs, 1) = y", json!(["count_eq"])),
        ("1 >= count(xs, y)", json!(["count_geq"])),
        ("count(i in 1..2)(xs[i] = y) > 1", json!(["count_lt"])),
        ("count(i in 1..2)(xs[i] = i) > 1", json!([])),
        ("abs(y) = count(xs, 1)", json!(["count"])),
        ("redundant_constraint(y = 1)", json!([])),
    ];
    for (constraint, globals) in cases {
        let model = format!("array [1..2] of var 1..3: xs; var 1..3: y; constraint {constraint};");
        let run = run(&[("m.mzn", &model)], "--model-interface-only -");
        assert_eq!(run.objects()[0]["globals"], globals, "{constraint}");
    }
}

#[test]
fn the_types_name_enums_and_fields() {
    let model = "enum E = {A}; array [E, 1..2] of var E: grid; record(tuple(bool, set of E): t): r;
        any: copy = grid; array [1..2] of array [E] of bool: rows;";
    let set = json!({ "type": "int", "set": true, "enum_type": "E" });
    let tuple = json!({ "type": "tuple", "field_types": [{ "type": "bool" }, set] });
    let row = json!({ "type": "bool", "dim": 1, "dims": ["E"] });
    let vars = json!({
        "E": { "type": "int", "set": true },
        "grid": { "type": "int", "dim": 2, "dims": ["E", "int"], "enum_type": "E" },
        "copy": { "type": "int", "dim": 2, "dims": ["int", "int"], "enum_type": "E" },
        "rows": { "type": "tuple", "dim": 1, "dims": ["int"], "field_types": [row] },
        "r": { "type": "record", "field_types": { "t": tuple } },
    });
    let expected = json!({ "var_types": { "vars": vars, "enums": [] } });
    assert_eq!(run(&[("m.mzn", model)], "--model-types-only m.mzn").objects(), [expected]);
}

#[test]
fn a_request_to_solve_is_told_that_mzty_only_checks() {
    for arguments in ["m.mzn", "--solver gecode -a m.mzn", "-c m.mzn", "-e m.mzn --fzn out.fzn"] {
        let run = run(&[("m.mzn", "var 1..3: x;")], arguments);
        assert_eq!(run.status, 1);
        assert!(run.stderr.starts_with("Error: mzty only checks models"), "{}", run.stderr);
    }
}

#[test]
fn a_run_that_cannot_start_is_an_error_object_too() {
    for arguments in ["m.mzn", "-e", "-e absent.mzn", "--unheard-of", "-é", "-e m.mzn -I"] {
        let run = run(&[("m.mzn", "")], &format!("--json-stream {arguments}"));
        assert_eq!((run.status, &run.objects()[0]["what"]), (1, &json!("error")), "{arguments}");
    }
}

#[test]
fn the_commands_keep_their_help() {
    assert!(run(&[], "").stderr.contains("--model-check-only"));
    let slip = run(&[], "chekc m.mzn");
    assert_eq!(slip.status, 2);
    assert!(slip.stderr.contains("'check'"));
    assert!(run(&[], "--version").stdout.contains("MiniZinc version 2.10.0"));
    assert_eq!(run(&[], "--solvers-json --json-stream").objects(), [json!([])]);
}
