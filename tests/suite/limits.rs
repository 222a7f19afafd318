//! Large input passes and absurd input is refused. The benchmark, not this, measures how fast.

use pretty_assertions::assert_eq;

use crate::inputs::{self, Input};
use crate::support::{Outcome, Sandbox};

fn check(input: &Input, format: &str) -> Outcome {
    let sandbox = Sandbox::new(&[("m.mzn", &input.model), ("d.dzn", &input.data)]);
    sandbox.mzty(&["check", "--dialect", "extended", "--format", format, "m.mzn", "d.dzn"])
}

#[test]
fn large_input_passes() {
    for input in inputs::large(2).into_iter().chain([
        inputs::constraints(2_000),
        inputs::schema(500),
        inputs::union(100),
    ]) {
        let outcome = check(&input, "short");
        assert_eq!(
            (outcome.status, &*outcome.stdout, input.code),
            (Some(0), "", None),
            "{}",
            input.name
        );
    }
}

#[test]
fn absurd_input_is_refused_with_its_reason() {
    for input in inputs::absurd() {
        let outcome = check(&input, "human");
        assert_eq!(
            (outcome.status, outcome.stdout.split(['[', ']']).nth(1)),
            (Some(1), input.code),
            "{}",
            input.name
        );
        assert!(outcome.stdout.len() < 200_000, "{} floods the terminal", input.name);
    }
}

#[test]
fn a_flood_of_errors_gets_a_capped_list_and_a_count() {
    let model = "constraint 1 + \"a\";\n".repeat(1_000);
    let diagnostics =
        check(&Input { name: "", model, data: String::new(), code: None }, "json").json();
    assert_eq!(
        (diagnostics.len(), &diagnostics[100]["message"]),
        (101, &"900 more errors not listed".into())
    );
}

#[test]
fn deep_json_is_refused() {
    let model = mzty::Model::new()
        .text("m.mzn", "int: n;")
        .text("d.json", format!("{{\"n\": {}", "[".repeat(200_000)));
    assert_eq!(model.check().unwrap().diagnostics()[0].code, "limit-exceeded");
}

#[test]
fn the_library_api_needs_no_large_stack() {
    let model = format!("any: n = {}1{};", "(1 + ".repeat(2_000), ")".repeat(2_000));
    let check = move || mzty::Model::new().text("m.mzn", model).check().unwrap().has_errors();
    assert!(
        !std::thread::Builder::new().stack_size(128 << 10).spawn(check).unwrap().join().unwrap()
    );
}
