//! What each solver cannot take, and the solvers that need no installation.

use crate::support::{Sandbox, assert_no_faults};

fn check(solver: &str, text: &str) -> String {
    let linear = r#"{"id": "org.example.simplex", "mznlib": "-Glinear"}"#;
    let files = [("m.mzn", text), ("solvers/simplex.msc", linear), ("linear/own.mzn", "")];
    let outcome =
        Sandbox::new(&files).mzty(&["check", "--format", "short", "--solver", solver, "m.mzn"]);
    assert_ne!(outcome.status, Some(2), "{outcome:?}");
    outcome.stdout
}

#[test]
fn each_limit_is_reported_once_and_only_for_its_solvers() {
    let floats = "var 1.0..2.0: f; var 1.0..2.0: g;";
    let wide = "var 0..100000: x; var 0..100000: y;";
    let table = [
        ("gecode", "var 0..2147483647: x;".to_owned(), "reaches 2147483647"),
        ("chuffed", "var 0..2147483647: x;".to_owned(), ""),
        ("chuffed", "array [1..9] of var -5000000000..0: x;".to_owned(), "reaches -5000000000"),
        ("highs", "var 0..10000000000: x;".to_owned(), ""),
        ("gecode", "var 0..10000000000: x; constraint x < 5;".to_owned(), ""),
        ("gecode", format!("{wide} constraint x * y > 7;"), "reaches 10000000000"),
        ("gecode", format!("{wide} constraint x * y = 3599;"), ""),
        ("gecode", format!("{wide} constraint product([x, y, 2, x]) = 8;"), "reaches"),
        ("chuffed", format!("{wide} solve maximize 100000 * x + y;"), "reaches 10000100000"),
        ("chuffed", format!("{wide} constraint 3000000000 * x > y;"), "reaches 3000000000"),
        ("chuffed", floats.to_owned(), "Chuffed has none"),
        ("cp-sat", floats.to_owned(), "CP-SAT has none"),
        ("chuffed", format!("{wide} solve maximize 2.5 * x;"), "Chuffed has none"),
        ("chuffed", format!("{wide} constraint x > 1.5; var float: unused = y / 2;"), ""),
        ("gecode", format!("{floats} constraint f != g;"), "`!=`"),
        ("gecode", format!("{floats} constraint f * g > sqrt(f);"), ""),
        ("highs", format!("{floats} constraint f * g > 2.0;"), "not linear"),
        ("coin-bc", format!("{floats} constraint sqrt(f) > 1.1;"), "not linear"),
        ("solvers/simplex.msc", format!("{floats} constraint 2.0 / f > g;"), "not linear"),
        ("highs", format!("{floats} constraint f = 1.5 \\/ 2.0 * f > abs(g);"), ""),
        ("highs", format!("{floats} constraint f = 1.5 /\\ f * g > 2.0;"), ""),
        ("highs", format!("{floats} constraint f * g * f > 2.0;"), "not linear"),
        ("highs", "var int: n; constraint n < 0 \\/ n > 9;".to_owned(), "`n` needs bounds"),
        ("highs", "var int: n; constraint n = 1 \\/ n = 2;".to_owned(), ""),
        (
            "highs",
            format!("{wide} var int: n; constraint n >= 0; constraint n >= x \\/ x = 3;"),
            "",
        ),
        ("highs", format!("{floats} var bool: b; constraint f * b <= 1.5;"), "not linear"),
        ("highs", format!("{floats} constraint f * g = 2.0; constraint g = 2.0;"), ""),
        ("gecode", format!("{wide} constraint 3000000000 * x + 3000000000 * y <= 6000000000;"), ""),
        ("chuffed", "var 0.0..1.0: f; constraint f = 0.5;".to_owned(), ""),
        ("highs", "var int: n; constraint n != 0 /\\ n in -9..9;".to_owned(), ""),
    ];
    assert_no_faults(table.into_iter().filter_map(|(solver, text, words)| {
        let said = check(solver, &text);
        let is_right = said.lines().count() == usize::from(!words.is_empty())
            && said.lines().all(|it| it.contains("[solver-limit]") && it.contains(words));
        (!is_right).then(|| format!("{solver}: {text} {said}"))
    }));
}

#[test]
fn a_solver_s_own_file_is_known_without_it() {
    let chuffed = "include \"chuffed.mzn\"; var 1..3: x;
        solve :: priority_search([x], [int_search([x], random_order, indomain_min)], smallest, complete) satisfy;";
    assert_eq!(check("chuffed", chuffed), "");
    assert!(check("highs", chuffed).contains("include-not-found"));
    let gecode =
        "include \"gecode.mzn\"; solve :: int_default_search(afc_max, indomain_min) satisfy;";
    assert_eq!(check("org.gecode.gecode", gecode), "");
}

#[test]
fn an_installed_file_wins_over_the_built_in_signatures() {
    let sandbox = Sandbox::new(&[
        ("m.mzn", "include \"chuffed.mzn\"; solve :: newer satisfy;"),
        ("chuffed.msc", r#"{"id": "org.chuffed.chuffed", "mznlib": "lib"}"#),
        ("lib/chuffed.mzn", "annotation newer;"),
    ]);
    assert_eq!(sandbox.mzty(&["check", "--solver", "chuffed.msc", "m.mzn"]).status, Some(0));
    assert_eq!(sandbox.mzty(&["check", "--solver", "no-such-solver", "m.mzn"]).status, Some(2));
}
