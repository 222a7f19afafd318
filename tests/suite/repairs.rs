//! Broken models in the habits of other languages, and the text that their fixes lead to.

use mzty::{Diagnostic, Model, Severity};
use pretty_assertions::assert_eq;

use crate::marks::apply;

const MODELS: &str = include_str!("../repairs/habits.txt");

fn first_error(text: &str) -> Option<Diagnostic> {
    let analysis = Model::new().text("m.mzn", text).check().unwrap();
    analysis.diagnostics().iter().find(|found| found.severity == Severity::Error).cloned()
}

/// The text after the fix of its first error, again until an error has none.
fn repaired(broken: &str) -> String {
    let mut text = broken.to_owned();
    for _ in 0..20 {
        let Some(fix) = first_error(&text).and_then(|error| error.fix) else { break };
        text = apply("m.mzn", &text, &fix.edits);
    }
    text
}

#[test]
fn each_habit_is_rewritten_to_what_it_means() {
    for entry in MODELS.split("====\n") {
        let (broken, wanted) = entry.split_once("----\n").expect("a line of dashes");
        assert_eq!(repaired(broken).trim_end(), wanted.trim_end());
        assert_eq!(first_error(wanted), None, "{wanted}");
    }
}

#[test]
fn a_repair_with_a_rival_is_only_a_guess() {
    let doubtful = [
        "constraint x > (1 + 2 * x;",
        "constraint x > 0\n  x < 3;",
        "constraint 1 != x != 3;",
        "output [\"Title\\n\", show(i) | i in 1..3];",
        "var y >= 0;",
        "array [1..3] of int: a = [1 2 -3];",
        "var int: y[3]; constraint y[0] > 1;",
    ];
    for item in doubtful {
        let error = first_error(&format!("var 1..3: x;\n{item}")).expect(item);
        assert_eq!(error.fix, None, "{item}");
        assert!(error.help.as_ref().unwrap().contains("a guess"), "{item}: {:?}", error.help);
    }
}

#[test]
fn an_error_with_no_repair_names_none() {
    let error = first_error("var 1..3: x;\nconstraint x > 0 @@ 7 $;").unwrap();
    assert_eq!(error.fix, None);
    assert!(!error.help.unwrap().contains("end it with"));
}
