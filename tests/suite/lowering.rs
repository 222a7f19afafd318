//! Lowering gives plain MiniZinc that means the same. No MiniZinc is needed to tell.

use mzty::{Dialect, LoweredFile, Model};
use pretty_assertions::assert_eq;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::support::{Sandbox, assert_no_faults, passing_part, project_files, read, seeded};

/// Some cases are there to use up whatever budget they get.
const BUDGET: u64 = 100_000;

fn plain(files: &[LoweredFile]) -> Model {
    let model = files.iter().fold(Model::new(), |model, file| model.text(&file.name, &file.text));
    model.dialect(Dialect::MiniZinc)
}

fn lowered(text: &str) -> String {
    Model::new().text("m.mzn", text).check().unwrap().lower().unwrap().remove(0).text
}

/// What is wrong with the lowering of a model, if the model passes.
fn fault(name: &str, text: &str) -> Option<String> {
    let analysis =
        Model::new().budget(BUDGET).text(name, text).check().ok().filter(|it| !it.has_errors())?;
    let errors = match analysis.lower() {
        Ok(files) => plain(&files).budget(BUDGET).check().unwrap().diagnostics().to_vec(),
        Err(error) => error.diagnostics().to_vec(),
    };
    let is_explained = |error: &&mzty::Diagnostic| {
        error.code == "cannot-lower" && !error.message.contains("would reject")
    };
    let mut errors = errors.iter().filter(|it| it.severity == mzty::Severity::Error);
    errors.find(|error| !is_explained(error)).map(ToString::to_string)
}

#[test]
fn every_passing_case_lowers_or_says_why_not() {
    let paths =
        ["tests/cases", "docs/examples"].into_iter().flat_map(|it| project_files(it, "mzn"));
    assert_no_faults(
        paths.filter_map(|path| fault(&path.display().to_string(), &passing_part(&read(&path)))),
    );
}

#[test]
fn every_passing_model_of_the_manual_lowers_or_says_why_not() {
    let mut faults = Vec::new();
    for page in project_files("docs", "md") {
        let text = read(&page);
        let blocks =
            text.split("```mzn").skip(1).filter_map(|it| it.split("```").next()?.split_once('\n'));
        for (position, (_, model)) in blocks.enumerate() {
            faults
                .extend(fault(&format!("{}-{position}.mzn", page.display()), &passing_part(model)));
        }
    }
    assert_no_faults(faults);
}

const WORLD: &str = r#"
enum Tram = {Red, Blue};
enum Seat = {Cab} ++ Row(3..5);
type Place = Tram | Seat;
type Key = int | string;
abstract node Stop { int: zone };
node Halt : Stop;
node Hub : Stop { int: lines = 2 };
Hub: central = spawn Hub(zone: 1, lines: 5);
array [int] of Halt: halts = [spawn Halt(z) | z in [2, 2, 3]];
array [int] of Stop: outer = [if z > 4 then spawn Hub(z) else spawn Halt(z) endif | z in 4..6];
edge link(Stop: from, Stop: to) { int: km };
array [int] of link: links = [spawn link(central, h, km: h.zone) | h in Halt where h.zone != 3];
type Rule = op(int: (int));
function Rule: adding(int: n) = lambda (int: x) => x + n;
function Rule: after(Rule: g, Rule: f) = lambda (int: x) => g(f(x));
function list of $U: map(op($U: ($T)): f, list of $T: xs) = [f(x) | x in xs];
function int: size(Key: k) = case k of int: n => n, string: s => string_length(s) endcase;
function int: size(Seat: s) = case s of Row(r) where r > 3 => r, Row(_) => -1, Cab => 0 endcase;
function int: number($T: x) = if x isa int then x else -1 endif;
function Key: key(Key: k) = k;
function Place: place(Place: p) = p;
function opt Place: maybe(bool: b, Place: p) = if b then p else <> endif;
"#;

/// For each sort of expression, the ways to write one. A sort's letter after `#` is a hole.
const GRAMMAR: [(char, &[&str]); 6] = [
    (
        'I',
        &[
            "3",
            "card(Stop)",
            "card(Hub)",
            "number(#K)",
            "number(\"one\")",
            "size(#K)",
            "size(Row(4))",
            "(#F)(#I)",
            "#S.zone",
            "(#I + #I)",
            "(let { Stop: s = #S } in if s isa Hub then s.lines else 0 endif)",
            "sum(map(#F, [#I, 2]))",
            "(let { any: (x, (n: y)) = (#I, (n: #I, m: 0)) } in x - y)",
            "sum(Row(r) in [#P, #P])(r)",
            "(case maybe(#B, #P) of <> => 0, Row(r) => r, Tram: t => 10 * t, _ => 1 endcase)",
            "sum(l in link where l.to = #S)(l.km)",
            "sum(map(lambda (s) => s.zone * #I, [#S]))",
        ],
    ),
    (
        'B',
        &[
            "true",
            "false",
            "(#P = #P)",
            "(#K = #K)",
            "(#S = #S)",
            "(#K isa string)",
            "(#P isa Tram)",
            "(#S isa! Halt)",
            "link(#S, #S)",
            "link(to: #S)",
            "(#I < #I)",
            "(#S in Hub)",
            "(#K isa (1..3))",
        ],
    ),
    (
        'P',
        &[
            "place(Red)",
            "place(Cab)",
            "place(Blue)",
            "place(Row(3))",
            "place(if #B then #P else #P endif)",
        ],
    ),
    ('K', &["key(\"ab\")", "key(\"\")", "key(#I)", "key(show(#P))", "key(show([#K, #K]))"]),
    (
        'S',
        &[
            "[central, outer[1]][1]",
            "outer[2]",
            "outer[1]",
            "[halts[2], central][1]",
            "[#S, #S][2]",
        ],
    ),
    (
        'F',
        &[
            "adding(1)",
            "(lambda (int: x) => 2 * x)",
            "adding(#I)",
            "after(#F, #F)",
            "[#F, #F][2]",
            "(if #B then #F else #F endif)",
            "(let { int: x = #I } in lambda (int: y) => x - y)",
        ],
    ),
];

fn expression(sort: char, depth: u32) -> BoxedStrategy<String> {
    let ways = GRAMMAR.iter().find(|it| it.0 == sort).unwrap().1;
    let ways: Vec<_> = ways.iter().copied().filter(|way| depth > 0 || !way.contains('#')).collect();
    let filled = move |way: &'static str| {
        let mut pieces = way.split('#');
        let start = pieces.next().unwrap_or_default();
        let rest = pieces.map(|piece| {
            expression(piece.as_bytes()[0].into(), depth - 1).prop_map(move |it| it + &piece[1..])
        });
        rest.collect::<Vec<_>>().prop_map(move |rest| start.to_owned() + &rest.concat())
    };
    select(ways).prop_flat_map(filled).boxed()
}

#[test]
fn par_expressions_keep_their_values() {
    let mut runner = TestRunner::new(seeded(1));
    let mut faults = Vec::new();
    for sort in "IIIBBPK".chars().cycle().take(120) {
        let text = expression(sort, 3).new_tree(&mut runner).unwrap().current();
        let model = Model::new().text("m.mzn", format!("{WORLD}string: shown = show({text});"));
        let before = model.eval("shown").map_err(|_| model.check().unwrap().diagnostics().to_vec());
        let after = model.check().unwrap().lower().and_then(|files| plain(&files).eval("shown"));
        if before.is_err() || before.as_ref().ok() != after.as_ref().ok() {
            faults.push(format!(
                "{text}\n  before: {before:?}\n  after: {:?}",
                after.map_err(|it| it.to_string())
            ));
        }
    }
    assert_no_faults(faults);
}

#[test]
fn items_keep_their_lines_and_comments() {
    let text = lowered(
        "node Bay {\n  int: depth\n};\nint: n = case 2 of\n  1 => 5,\n  _ => 6\nendcase; % six\nint: m = n",
    );
    let lines: Vec<_> = text.lines().collect();
    assert!(lines[3].starts_with("int: n = "), "{text}");
    assert_eq!(lines[6..], [" % six", "int: m = n"]);
}

#[test]
fn output_fixes_only_what_it_must() {
    let model = "array [1..2] of var 1..2: x; output [\"\\(x) \\(x[1])\", [\"a\", \"b\"][x[2]]];";
    assert_eq!(lowered(model), model.replace("[x[2]]", "[fix(x[2])]"));
}

#[test]
fn new_names_clash_with_nothing() {
    let text = lowered("int: a_b_whole = 4; any: (a, b) = (a_b_whole, 2);");
    assert_eq!(
        Model::new().text("m.mzn", text).dialect(Dialect::MiniZinc).eval("a * b").unwrap(),
        "8"
    );
}

#[test]
fn a_plain_model_comes_out_byte_for_byte() {
    let sandbox = Sandbox::new(&[]);
    let bytes = b"% caf\xe9\r\nany: n = 1\r\n";
    sandbox.write("m.mzn", bytes);
    let output =
        sandbox.command(env!("CARGO_BIN_EXE_mzty")).args(["lower", "m.mzn"]).output().unwrap();
    assert_eq!(output.stdout, bytes);
}

#[test]
fn other_files_that_change_need_a_folder() {
    let sandbox = Sandbox::new(&[
        ("m.mzn", "include \"parts/key.mzn\"; int: n;"),
        ("parts/key.mzn", "int | string: key;"),
        ("d.dzn", "key = \"a\"; n = 1;"),
    ]);
    let refused = sandbox.mzty(&["lower", "m.mzn"]);
    assert!(
        refused.status == Some(2) && refused.stderr.contains("--out-dir"),
        "{}",
        refused.stderr
    );
    assert_eq!(sandbox.mzty(&["lower", "--out-dir", "out", "m.mzn", "d.dzn"]).status, Some(0));
    assert_eq!(
        sandbox
            .mzty(&["check", "--dialect", "minizinc", "--complete", "out/m.mzn", "out/d.dzn"])
            .status,
        Some(0)
    );
    assert_eq!(sandbox.mzty(&["lower", "--out-dir", "out/..", "m.mzn", "d.dzn"]).status, Some(2));
    assert_eq!(read(sandbox.path("parts/key.mzn")), "int | string: key;");
}

#[test]
fn what_has_no_form_is_refused_with_its_reason() {
    for (model, reason) in [
        (
            "node N; walker W visits N; constraint forall(n in N)(visit(w, n)); W: w = spawn W();",
            "walker",
        ),
        ("node N; constraint spawn N() isa N;", "top-level"),
        (
            "node N; var 1..2: x; list of var opt N: n = [spawn N() | i in 1..2 where i < x];",
            "decision",
        ),
        (
            "type F = op(int: (int)); function F: w(F: f) = w(lambda (int: x) => f(x)); F: g = w(abs);",
            "no bound",
        ),
        ("op(int: (int)): f;", "which function"),
    ] {
        let error = Model::new().text("m.mzn", model).check().unwrap().lower().unwrap_err();
        let first = &error.diagnostics()[0];
        assert!(first.code == "cannot-lower" && first.message.contains(reason), "{model}: {first}");
    }
}

#[test]
fn a_long_chain_lowers() {
    let parts = vec!["[names[n]]"; 20_000].join(" ++ ");
    let text = lowered(&format!("var 1..1: n; list of string: names = [\"a\"]; output {parts};"));
    assert_eq!(text.matches("fix(n)").count(), 20_000);
}

#[test]
fn the_value_of_an_optional_decision_stays_within_its_domain() {
    let text =
        lowered("var opt 1..3: x; var int: n = case x of <> => 0, i => [7, 8, 9][i] endcase;");
    assert!(text.contains("max(x default lb(x), lb(x))"), "{text}");
}

#[test]
fn a_choice_between_nested_tuples_of_decisions_is_made_between_flat_ones() {
    let text = lowered(
        "function tuple(var int, int) | string: slot(bool: on, var int: x) =
             if on then (x, 1) else \"off\" endif;",
    );
    assert!(text.contains("tuple(int, string, var int, int): value = if on"), "{text}");
}

#[test]
fn a_slice_keeps_its_open_end() {
    let text = lowered("list of int: xs = [1, 2]; int: n = sum(xs[<..]) + (lambda () => 1)();");
    assert!(text.contains("xs[<..]"), "{text}");
}

#[test]
fn the_function_that_an_operation_gives_can_be_called() {
    let text = lowered(
        "function op(int: (int)): then_add(int: a, int: b) = lambda (int: x) => a * x + b;
         int: seven = (2 `then_add` 1)(3);",
    );
    assert_eq!(Model::new().text("m.mzn", text).eval("seven").unwrap(), "7");
}
