//! Broken models in the habits of other languages, and the text that their fixes lead to.

use mzty::{Applicability, Diagnostic, Model, Severity};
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

/// The grade of the fix for the first error in `item`.
fn grade(item: &str) -> Option<Applicability> {
    let scope = "enum BIN = {Red, Blue}; array [BIN] of var 0..9: load; var 1..9: teams;
        int: weight = 7; int: height = weight; array [1..2] of int: scores = [height, 2];
        int: first = scores[1];";
    first_error(&format!("{scope}\n{item}")).expect(item).fix.map(|fix| fix.applicability)
}

#[test]
fn a_fix_is_safe_only_where_the_text_has_one_meaning() {
    let safe = [
        "int: best = max(scoers);",
        "int: half = 8 / 2;",
        "constraint 1 <= teams <= 5;",
        "constraint all_different(load);",
        "int: Rounds = 1..3; array [Rounds] of var bool: plays;",
        "output [\"a\" + teams + \"b\"];",
    ];
    let doubtful = [
        "int: buses = weight / 2;",
        "int: rounds = teams - 1;",
        "int: total = sum(i in 1..2)(if i > 1 then i endif);",
        "constraint teams = 1 + weight = 8;",
        "array of var bool: plays;",
        "int: best = max(scoers) - min(scoers);",
        "int: cost_lb = 1; int: top = cost_ub + cost_lb;",
        "constraint teams != teamsB /\\ teams > 1;",
        "constraint teams >= weight // 2\n /\\ teams < 8;",
        "int: big = 2 ** 3 ** 2;",
        "set of int: Span = [1, 10];",
        "array [int] of int: gaps = [1,, 3];",
    ];
    for (items, wanted) in [(&safe[..], Applicability::Safe), (&doubtful, Applicability::Unsafe)] {
        items.iter().for_each(|item| assert_eq!(grade(item), Some(wanted), "{item}"));
    }
}

#[test]
fn a_repair_that_fails_its_trial_or_has_a_rival_is_not_offered() {
    let hopeless = [
        "int: top = scoers + 1;",
        "int: top = geight;",
        "float: rate = 2,5;",
        "output [\"next: \" ++ teams + 1];",
        "constraint forall(b in BIN)(bin[b] >= 0);",
        "int: rounds = teams - 1; array [1..2] of var 0..9: x; constraint x[1] < pow2(rounds);
         function int: pow2(int: n) = n * n;",
        "array [1..2, 1..2] of int: grid = [1, 2, 3];",
        "predicate rows_ok(int: n) = rows_ok2(n);",
        "solve maximize teams; output [show(objective)];",
        "include \"lex_lest.mzn\";",
        "var set of 1..3: s; any: flags = set2bools(s);",
    ];
    hopeless.iter().for_each(|item| assert_eq!(grade(item), None, "{item}"));
}
