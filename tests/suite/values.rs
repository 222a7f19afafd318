//! Values on the command line: `eval`, `--budget`, `--types-only` and `--fix`.

use pretty_assertions::assert_eq;
use serde_json::json;

use crate::support::Sandbox;

const MODEL: &str = "1..3: wrong = 4; int: n = 2; var 1..n: x; function int: f(int: i) = [5][i];";

#[test]
fn eval_answers_each_line_with_a_value_or_its_own_fault() {
    let table = [
        ("[n, -n]", "[2, -2]"),
        ("f(2)", "error[index-out-of-range]"),
        ("f(3)", "error[index-out-of-range]"),
        ("f(1)", "5"),
        ("f(2) > 0", "false"),
        ("wrong + 1", "error[outside-domain]"),
        ("x", "error[unknown-value]"),
        ("m", "error[undefined-name]"),
        ("[i | i in 1..100000]", "error[budget-exhausted]"),
        ("[i | i in 1..300][300]", "300"),
    ];
    let input: String = table.iter().map(|row| format!("{}\n", row.0)).collect();
    let outcome = Sandbox::new(&[("m.mzn", MODEL)])
        .mzty_reading(&input, &["eval", "--budget", "5000", "--in", "m.mzn", "-"]);
    let answers: Vec<_> = outcome.stdout.lines().filter_map(|it| it.split(':').next()).collect();
    assert_eq!(answers, table.map(|row| row.1));
    assert_eq!(outcome.status, Some(1));
}

#[test]
fn eval_has_a_json_form_and_takes_a_minus_sign() {
    let outcome = Sandbox::new(&[]).mzty(&["eval", "-1", "--format", "json"]);
    assert_eq!(outcome.json(), [json!({ "expression": "-1", "value": "-1" })]);
    assert_eq!(outcome.status, Some(0));
}

#[test]
fn only_a_full_check_fails_for_a_value() {
    let sandbox = Sandbox::new(&[("m.mzn", MODEL)]);
    let table: [(&[&str], i32); 6] = [
        (&["check", "m.mzn"], 1),
        (&["check", "--types-only", "m.mzn"], 0),
        (&["--model-check-only", "m.mzn"], 0),
        (&["--instance-check-only", "m.mzn"], 0),
        (&["--model-interface-only", "m.mzn"], 0),
        (&["types", "m.mzn"], 0),
    ];
    for (arguments, status) in table {
        assert_eq!(sandbox.mzty(arguments).status, Some(status), "{arguments:?}");
    }
}

#[test]
fn fix_gives_a_literal_its_declared_indices() {
    let sandbox = Sandbox::new(&[("m.mzn", "array [0..1] of int: a;"), ("d.dzn", "a = [5, 6];")]);
    assert_eq!(sandbox.mzty(&["check", "--fix", "m.mzn", "d.dzn"]).status, Some(0));
    let data = std::fs::read_to_string(sandbox.path("d.dzn")).unwrap();
    assert_eq!(data, "a = array1d(0..1, [5, 6]);");
}

#[test]
fn eval_lays_out_arrays_and_names_the_error_behind_a_missing_value() {
    let model = "enum Row = {Top, Low}; int: broken = [1][2]; int: later = broken + 1;";
    let table = [
        ("show2d([| 1, 20 | 3, 4 |])", r#""[| 1, 20\n | 3,  4\n |]""#),
        ("show2d([| Top: 1 | Low: 2 |])", r#""[| Top: 1\n | Low: 2\n |]""#),
        ("showDzn({Low})", r#""{Low}""#),
        ("later", "error[index-out-of-range]"),
    ];
    let sandbox = Sandbox::new(&[("m.mzn", model)]);
    for (expression, answer) in table {
        let outcome = sandbox.mzty_reading(expression, &["eval", "--in", "m.mzn", "-"]);
        assert!(outcome.stdout.starts_with(answer), "{expression}: {}", outcome.stdout);
    }
}

/// The codes that a check of `model` gives within 20,000 steps.
fn codes_on_a_small_budget(model: &str) -> Vec<String> {
    let arguments = ["check", "--budget", "20000", "--format", "json", "m.mzn"];
    let outcome = Sandbox::new(&[("m.mzn", model)]).mzty(&arguments);
    outcome.json().iter().map(|it| it["code"].as_str().unwrap().to_owned()).collect()
}

#[test]
fn what_does_not_change_in_a_loop_is_computed_once() {
    let model = "array [1..400] of int: mass = [k mod 7 | k in 1..400];\n\
                 array [1..400] of 0..5: lack = [max([m * m | m in mass]) - mass[k] | k in 1..400];";
    assert_eq!(codes_on_a_small_budget(model), ["outside-domain"]);
}

#[test]
fn a_loop_is_proved_beside_an_extension() {
    let model = "any: (low, high) = (1, 900); array [1..900] of var 0..9: x;\n\
                 constraint forall(i, j in 1..900 where i < j)(x[i] != x[j] + low);";
    assert_eq!(codes_on_a_small_budget(model), ["relies-on-extension"]);
}

#[test]
fn an_undefined_value_in_the_data_points_to_its_declaration() {
    let model = mzty::Model::new().text("m.mzn", "int: share;").text("d.dzn", "share = 6 div 0;");
    let analysis = model.check().unwrap();
    let labels = &analysis.diagnostics()[0].labels;
    assert_eq!(Vec::from_iter(labels.iter().map(|it| &*it.location.file)), ["m.mzn"]);
}
