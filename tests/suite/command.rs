//! The command line: its statuses, formats, folders and queries.

use insta::assert_snapshot;
use pretty_assertions::assert_eq;
use serde_json::json;

use crate::support::{Outcome, Sandbox};

const WRONG: &str = "int: players = 12;\nint: teams = players / 2;\n";
const DOUBTFUL: &str = "int: n = case true of _ => 1, true => 2 endcase;";

#[test]
fn the_status_tells_wrong_input_from_a_command_that_cannot_run() {
    let sandbox = Sandbox::new(&[
        ("right.mzn", "int: n;"),
        ("wrong.mzn", WRONG),
        ("notes.txt", "int: n;"),
        ("d.dzn", "n = 1;"),
    ]);
    let table: [(&[&str], i32); 9] = [
        (&["check", "right.mzn", "d.dzn"], 0),
        (&["check", "wrong.mzn"], 1),
        (&["check", "--complete", "right.mzn"], 1),
        (&["check", "--complete", "right.mzn", "-D", "n = 3;"], 0),
        (&["check", "gone.mzn"], 2),
        (&["check", "notes.txt"], 2),
        (&["check", "d.dzn"], 2),
        (&["check", "--allow", "no-such-code", "right.mzn"], 2),
        (&["explain", "no-such-code"], 2),
    ];
    for (arguments, status) in table {
        assert_eq!(sandbox.mzty(arguments).status, Some(status), "{arguments:?}");
    }
}

#[test]
fn warnings_fail_a_run_only_on_request_and_can_be_allowed() {
    let sandbox = Sandbox::new(&[("m.mzn", DOUBTFUL)]);
    let status = |extra: &[&str]| sandbox.mzty(&[&["check", "m.mzn"], extra].concat()).status;
    assert_eq!(
        [
            status(&[]),
            status(&["--deny-warnings"]),
            status(&["--deny-warnings", "--allow", "unreachable-arm"])
        ],
        [0, 1, 0].map(Some)
    );
}

#[test]
fn a_pass_that_relies_on_an_extension_gets_one_note_a_model() {
    let sandbox = Sandbox::new(&[
        ("a.mzn", "any: (a, b) = (1, 2);"),
        ("b.mzn", "var bool: b; output [if b then \"y\" endif];"),
    ]);
    for (path, models) in [("a.mzn", 1), ("b.mzn", 1), (".", 2)] {
        let notes = sandbox.mzty(&["check", "--format", "json", path]).json();
        assert!(
            notes.len() == models
                && notes[0]["severity"] == "note"
                && notes[0].to_string().contains("--dialect minizinc"),
            "{notes:?}"
        );
    }
    assert_eq!(
        sandbox.mzty(&["check", "--format", "json", "--dialect", "extended", "."]).stdout,
        ""
    );
}

#[test]
fn each_format_shows_the_same_error() {
    let sandbox = Sandbox::new(&[("m.mzn", WRONG)]);
    let render = |format| {
        format!("--- {format}\n{}", sandbox.mzty(&["check", "--format", format, "m.mzn"]).stdout)
    };
    assert_snapshot!(["human", "short", "json", "github"].map(render).concat());
    let log = &sandbox.mzty(&["check", "--format", "sarif", "m.mzn"]).json()[0];
    let (run, result) = (&log["runs"][0], &log["runs"][0]["results"][0]);
    assert_eq!(
        (&log["version"], &run["tool"]["driver"]["rules"][0]["id"]),
        (&json!("2.1.0"), &result["ruleId"])
    );
    assert_eq!(
        result["locations"][0]["physicalLocation"]["region"],
        json!({"startLine": 2, "startColumn": 14, "endLine": 2, "endColumn": 25})
    );
    assert_eq!(
        result["fixes"][0]["artifactChanges"][0]["replacements"][0]["insertedContent"]["text"],
        "div"
    );
}

#[test]
fn an_error_in_a_long_line_of_data_shows_a_window_and_the_declaration() {
    let data = format!("xs = [{0}2.5, {0}];", "1, ".repeat(500));
    let sandbox = Sandbox::new(&[("m.mzn", "array [int] of int: xs;"), ("d.dzn", &data)]);
    assert_snapshot!(sandbox.mzty(&["check", "m.mzn", "d.dzn"]).stdout);
}

#[test]
fn a_failed_call_shows_the_nearest_overloads_only() {
    assert_snapshot!(
        Sandbox::new(&[])
            .mzty_reading(
                "var 1..3: x;\nconstraint x in 2;\nconstraint max(x, \"a\") > 1;",
                &["check", "-"]
            )
            .stdout
    );
}

#[test]
fn a_folder_is_checked_in_order_through_includers_and_without_ignored_files() {
    let sandbox = Sandbox::new(&[
        ("z.mzn", "int: n; include \"parts/uses_n.mzn\";"),
        ("y.mzn", "int: n; include \"parts/uses_n.mzn\";"),
        ("parts/uses_n.mzn", "constraint n > 0;\nconstraint n;"),
        ("a.mzn", WRONG),
        ("ping.mzn", "include \"pong.mzn\"; bool: ping = 1;"),
        ("pong.mzn", "include \"ping.mzn\";"),
        ("old/b.mzn", WRONG),
        (".gitignore", "old/"),
    ]);
    let outcome = sandbox.mzty(&["check", "--format", "short"]);
    let places: Vec<_> =
        outcome.stdout.lines().map(|line| line.split(": ").next().unwrap()).collect();
    assert_eq!(places, ["a.mzn:2:14", "ping.mzn:1:34", "parts/uses_n.mzn:2:12"]);
    assert_eq!((outcome.status, &*outcome.stderr), (Some(1), "Checked 6 files: 3 errors\n"));
}

#[test]
fn each_checks_named_files_apart_and_data_for_its_syntax() {
    let sandbox = Sandbox::new(&[
        ("a.mzn", "int: n;"),
        ("b.mzn", "int: n;"),
        ("d.dzn", "unknown = 1;"),
        ("bad.dzn", "n = ;"),
    ]);
    assert_eq!(sandbox.mzty(&["check", "a.mzn", "b.mzn"]).status, Some(1));
    assert_eq!(sandbox.mzty(&["check", "--each", "a.mzn", "b.mzn", "d.dzn"]).status, Some(0));
    assert_eq!(sandbox.mzty(&["check", "--each", "a.mzn", "bad.dzn"]).status, Some(1));
}

#[test]
fn colour_follows_the_flag_and_the_environment() {
    let sandbox = Sandbox::new(&[("m.mzn", WRONG)]);
    let is_coloured = |when: &str, variables: &[&str]| {
        let mut command = sandbox.command("mzty");
        command
            .args(["check", "--color", when, "m.mzn"])
            .envs(variables.iter().map(|name| (name, "1")));
        Outcome::of(&mut command, "").stdout.contains('\x1b')
    };
    assert!(is_coloured("always", &[]) && is_coloured("auto", &["CLICOLOR_FORCE"]));
    assert!(
        !is_coloured("auto", &[])
            && !is_coloured("never", &["CLICOLOR_FORCE"])
            && !is_coloured("auto", &["CLICOLOR_FORCE", "NO_COLOR"])
    );
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let mut child =
        Sandbox::new(&[]).command("mzty").current_dir(".").args(["check", "-"]).spawn().unwrap();
    drop(child.stdout.take());
    std::io::Write::write_all(&mut child.stdin.take().unwrap(), WRONG.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(1), &b""[..]));
}

#[test]
fn type_answers_each_line_of_standard_input_with_one_line() {
    let sandbox = Sandbox::new(&[("m.mzn", "var int: x; int: wrong = 0.5;")]);
    let outcome =
        sandbox.mzty_reading("x + 0.5\nx +\n\n[wrong]\n", &["type", "--in", "m.mzn", "-"]);
    let lines: Vec<_> =
        outcome.stdout.lines().map(|line| line.split('[').next().unwrap()).collect();
    assert_eq!((outcome.status, lines), (Some(1), vec!["var float", "error", "error", "array "]));
}

#[test]
fn a_query_may_start_with_a_minus_sign() {
    let sandbox = Sandbox::new(&[("m.mzn", "var int: n;")]);
    assert_eq!(sandbox.mzty(&["type", "-n", "-1.5", "--in", "m.mzn"]).stdout, "var int\nfloat\n");
    assert_eq!(sandbox.mzty(&["join", "-1..1", "float"]).stdout, "float\n");
    assert_eq!(sandbox.mzty(&["type", "1", "--fromat"]).status, Some(2));
}

#[test]
fn every_query_has_a_json_form() {
    let sandbox = Sandbox::new(&[(
        "m.mzn",
        "/** Twice `x`. */\nfunction int: twice(int: x) = 2 * x;\nany: y = twice(true);",
    )]);
    let queries: [&[&str]; 9] = [
        &["type", "--in", "m.mzn", "y", "z"],
        &["type", "--at", "m.mzn:3:10"],
        &["types", "m.mzn"],
        &["resolve", "--in", "m.mzn", "--explain", "twice(bool)"],
        &["resolve", "lb(set of bool)"],
        &["overloads", "--in", "m.mzn", "twice"],
        &["subtype", "set of int", "set of bool"],
        &["join", "bool", "opt int"],
        &["join", "bool", "string"],
    ];
    let transcript = queries.map(|query| {
        let outcome = sandbox.mzty(&[query, &["--format", "json"]].concat());
        format!("$ {} ({:?})\n{}", query.join(" "), outcome.status.unwrap(), outcome.stdout)
    });
    assert_snapshot!(transcript.concat());
}

#[test]
fn the_tournament_of_a_crowded_name_fits_on_a_screen() {
    let sandbox = Sandbox::new(&[]);
    for call in [
        "1 + 2",
        "+(bool, bool)",
        "max(1, 2)",
        "max(array [int] of bool)",
        "sum([true])",
        "sum(array [int] of var int)",
        "1 <= 2",
    ] {
        let story = sandbox.mzty(&["resolve", "--explain", call]).stdout;
        assert!(
            story.starts_with("winner: ")
                && story.lines().count() <= 24
                && story.lines().all(|line| line.len() <= 100),
            "{story}"
        );
    }
    assert_snapshot!(sandbox.mzty(&["resolve", "--explain", "max(var int, float)"]).stdout);
}

#[test]
fn subtype_marks_the_declared_steps_of_its_derivation() {
    let schema = "node Person; node Child : Person; abstract node Agent plays abstract owns.owner; edge owns(Person: owner);";
    let sandbox = Sandbox::new(&[("m.mzn", schema)]);
    let [yes, no] = ["list of Child", "list of Agent"]
        .map(|sub| sandbox.mzty(&["subtype", "--in", "m.mzn", sub, "list of opt owns.owner"]));
    assert_eq!((yes.status, no.status), (Some(0), Some(1)));
    assert_snapshot!(yes.stdout + &no.stdout);
}

#[test]
fn explain_and_completions_print_their_texts() {
    let sandbox = Sandbox::new(&[]);
    let lesson = sandbox.mzty(&["explain", "type-mismatch"]).stdout;
    assert!(
        lesson.contains("Wrong:") && lesson.contains("Right:") && !lesson.contains("```"),
        "{lesson}"
    );
    assert!(sandbox.mzty(&["completions", "bash"]).stdout.contains("--stdlib-dir"));
}

#[test]
fn formats_for_ci_have_plain_paths_and_sarif_doubles_braces() {
    let sandbox = Sandbox::new(&[
        ("models/m.mzn", "include \"../lib/./part.mzn\";"),
        ("lib/part.mzn", "int: n = '{0}';"),
    ]);
    let run = |format| sandbox.mzty(&["check", "--format", format, "./models/m.mzn"]);
    assert!(run("github").stdout.starts_with("::error file=lib/part.mzn,"));
    let log = &run("sarif").json()[0]["runs"][0];
    let result = &log["results"][0];
    assert_eq!(
        result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"],
        "lib/part.mzn"
    );
    assert!(result["message"]["text"].as_str().unwrap().contains("{{0}}"), "{result}");
    let description = &log["tool"]["driver"]["rules"][0]["fullDescription"]["text"];
    assert!(description.as_str().is_some_and(|text| !text.is_empty() && !text.contains("```")));
}

#[test]
fn a_misspelt_name_or_code_gets_a_suggestion() {
    let sandbox = Sandbox::new(&[("m.mzn", "test is_late(int: hour) = hour > 22;")]);
    let table: [(&[&str], &str); 5] = [
        (&["overloads", "cumulativ"], "`cumulative`"),
        (&["overloads", "--in", "m.mzn", "isLate"], "`is_late`"),
        (&["explain", "type_mismach"], "`type-mismatch`"),
        (&["explain", "semicolon"], "`missing-semicolon`"),
        (&["check", "--allow", "unreachable-arms", "m.mzn"], "`unreachable-arm`"),
    ];
    for (arguments, meant) in table {
        let complaint = sandbox.mzty(arguments).stderr;
        assert!(complaint.contains(&format!("did you mean {meant}")), "{complaint}");
    }
    assert!(!sandbox.mzty(&["overloads", "qqqq"]).stderr.contains("did you mean"));
}

#[test]
fn an_enum_in_a_queried_call_is_its_set_where_no_member_fits() {
    let model = mzty::Model::new().text("m.mzn", "enum Day = {Mon, Tue};");
    let table = [
        ("card(Day)", "(set of Day)"),
        ("max(Day, Day)", "(Day, Day)"),
        ("enum_next(Day, Day)", "(set of Day, Day)"),
    ];
    for (call, parameters) in table {
        let called = model.resolve(call).unwrap().instantiated.unwrap();
        assert!(called.ends_with(parameters), "{called}");
    }
    assert_eq!(model.resolve("string_length(Day)").unwrap().errors.len(), 1);
}
