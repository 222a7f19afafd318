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
        inputs::constraints(3_000),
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
fn costly_values_end_without_an_error_and_the_rest_is_still_checked() {
    for input in inputs::costly() {
        let sandbox = Sandbox::new(&[("m.mzn", &input.model), ("rest.mzn", "1..3: last = 4;")]);
        let arguments = ["check", "--budget", "200000", "--format", "json", "m.mzn", "rest.mzn"];
        let diagnostics = sandbox.mzty(&arguments).json();
        let codes: Vec<_> = diagnostics.iter().map(|it| it["code"].as_str().unwrap()).collect();
        let expected: Vec<_> = std::iter::once("outside-domain").chain(input.code).collect();
        assert_eq!(codes, expected, "{}", input.name);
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
fn each_repeat_of_a_wrong_constraint_has_its_own_error() {
    let model = "var 1..9: a; var 1..5: b;\nconstraint a > 1;\nconstraint b > 2;\nconstraint a + 1;\nconstraint b + 2;".to_owned();
    let diagnostics =
        check(&Input { name: "", model, data: String::new(), code: None }, "json").json();
    assert_eq!(diagnostics.iter().map(|error| &error["line"]).collect::<Vec<_>>(), [4, 5]);
}

#[test]
fn a_wrong_element_is_found_far_into_a_run_of_numbers() {
    let run = "1, -20,\n300 ,".repeat(100);
    let verdict = |name: &str, data: String| {
        let analysis = mzty::Model::new()
            .text("m.mzn", "array [int, int] of int: grid;")
            .text(name, data)
            .check()
            .unwrap();
        analysis.diagnostics().first().map(|error| error.code)
    };
    for (last_row, code) in [
        (format!("{run} 4"), None),
        (format!("{run} 4.5"), Some("type-mismatch")),
        (format!("{run} 4, 5"), Some("malformed-array")),
        (format!("{run} 99999999999999999999, {run} 4"), Some("invalid-literal")),
    ] {
        assert_eq!(verdict("d.dzn", format!("grid = [| {run} 4 | {last_row} |];")), code);
        assert_eq!(verdict("d.json", format!("{{\"grid\": [[{run} 4], [{last_row}]]}}")), code);
    }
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

#[test]
fn a_chain_or_ring_of_includes_in_a_folder_is_reported_once() {
    const FILES: usize = 200;
    for (step, is_ring) in [(1, false), (FILES - 1, false), (77, false), (77, true)] {
        let name = |link: usize| format!("{:03}.mzn", (link * step + 50) % FILES);
        let sandbox = Sandbox::new(&[]);
        for link in 0..FILES {
            let mut text = format!("int: x{link} = x0;");
            if is_ring || link + 1 < FILES {
                text += &format!("include \"{}\";", name(link + 1));
            }
            sandbox.write(&name(link), text);
        }
        // Only the head of the chain sees `x0`, and so this one mistake.
        let head = format!("int: x0 = \"a\"; include \"{}\";", name(1));
        sandbox.write(&name(0), head);
        let diagnostics = sandbox.mzty(&["check", "--format", "json", "."]).json();
        let codes: Vec<_> = diagnostics.iter().map(|error| &error["code"]).collect();
        assert_eq!(codes, ["type-mismatch"], "step {step}");
    }
}
