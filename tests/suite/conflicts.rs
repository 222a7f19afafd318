//! What `no-solution` says, and where it points.

use mzty::{Diagnostic, Model};

use crate::support::assert_no_faults;

const DECLARATIONS: &str = "include \"globals.mzn\"; enum Day = {Mon, Tue, Wed};
var 1..5: x; var 1..5: y; var bool: b; var Day: day; var 0.0..1.0: f; var set of 1..3: s;
array [1..4] of var 1..3: v; array [1..3] of int: cost = [7, 8, 9];\n";

fn diagnostics(text: &str) -> Vec<Diagnostic> {
    Model::new().text("m.mzn", text).check().unwrap().diagnostics().to_vec()
}

#[test]
fn a_conflict_is_reported_once_with_its_reason() {
    let table = [
        ("constraint cost[1] > 9;", "this is false"),
        ("constraint x = 0; constraint y = 0;", "where `x` is in `1..5`"),
        ("constraint x < 2; constraint x > 3;", "where `x` is 1"),
        ("constraint sum(v) = 13;", "`sum(v)` is in `4..12`"),
        ("constraint day > Wed;", "`day` is in `Mon..Wed`"),
        ("constraint f > 1.5;", "`f` is in `0.0..1.0`"),
        ("constraint x != 3; constraint x in {3, 7};", "`{1,2,4,5}`, and must be in `{3,7}`"),
        ("constraint all_different(v);", "4 decisions must differ, and have only 3 values"),
        ("constraint x = y; constraint x != y;", "`x` and `y` are equal"),
        ("constraint x = y; constraint all_different([x, y]);", "cannot hold"),
        ("constraint all_different([2, x, 2]);", "both are 2"),
        ("constraint x + y - y = 9;", "is in `1..5`"),
        ("constraint is_fixed(x);", "this is false"),
        ("constraint x < y /\\ y < x;", "cannot hold"),
        ("constraint x > 3; constraint cost[x] > 0;", "`x` is in `4..5`, and must be in `1..3`"),
        ("constraint cost[x] < 7;", "`cost[x]` is in `7..9`"),
        ("constraint x * y = 26;", "`x * y` is in `1..25`"),
        ("constraint x mod 2 = 2;", "`x mod 2` is in `0..1`"),
        ("constraint b -> x > 5; constraint b;", "cannot hold"),
        ("constraint card(s) = 3; constraint not (2 in s);", "cannot hold"),
        ("constraint strictly_increasing(v);", "cannot hold"),
        ("constraint circuit(v);", "4 decisions must differ"),
        ("var 11..12: total = x + y;", "`x + y` is in `2..10`, and must be in `11..12`"),
        ("predicate is_big(var 6..9: n) = true; constraint is_big(x);", "must be in `6..9`"),
        ("tuple(var 1..2, var bool): pair; constraint pair.1 = 3;", "`pair.1` is in `1..2`"),
        ("int: missing; constraint x > missing; constraint y > 5;", "`y` is in `1..5`"),
    ];
    assert_no_faults(table.into_iter().filter_map(|(text, reason)| {
        let found = diagnostics(&format!("{DECLARATIONS}{text}"));
        let is_right =
            matches!(&found[..], [it] if it.code == "no-solution" && it.message.contains(reason));
        (!is_right)
            .then(|| format!("{text} {:?}", Vec::from_iter(found.iter().map(|it| &it.message))))
    }));
}

#[test]
fn a_model_with_a_solution_has_no_conflict() {
    let table = [
        "constraint b \\/ x > 9; constraint not (y > 9);",
        "constraint if x > 9 then false else true endif;",
        "constraint forall(i in 1..3 where x > 9)(false);",
        "var opt 1..3: spare; constraint spare > 9;",
        "constraint x > 3; constraint not (cost[x] > 0);",
        "constraint not (let { var 7..9: t = x } in t > 0);",
        "constraint (cost[x] default 0) = 0;",
        "constraint f = 0.1 + 0.2 /\\ f = 0.3;",
        "constraint forall(i in 1..2)(let { var 1..2: own } in own = i);",
        "constraint x < 3; constraint ub(x) = 2;",
        "ann: search = int_search([cost[x]], input_order, indomain_min); constraint ub(x) = 3;",
        "constraint x = ub(x); solve minimize cost[x];",
        "var int: one = let { constraint x < 4 } in 1; constraint ub(x) = 3;",
        "var int: finish = x + y; constraint cumulative([x], [finish - x], [1], 1);",
        "var 0..4000000000: big; constraint (big - big) * big = 0;",
        "int: missing; constraint if missing > 0 then x > 9 endif;",
        "var int: big; constraint big = 9007199254740993 /\\ big != 9007199254740992;",
    ];
    assert_no_faults(table.into_iter().flat_map(|text| {
        let found = diagnostics(&format!("{DECLARATIONS}{text}"));
        found.into_iter().map(move |it| format!("{text} {}", it.message))
    }));
}

#[test]
fn the_labels_are_the_places_that_the_conflict_needs() {
    let text = "array [1..2] of int: least = [1,
        4];
        array [1..2] of var 0..9: load;
        var 0..9: spare;
        constraint load[2] <= 8;
        constraint forall(i in 1..2)(load[i] >= least[i]);
        constraint spare > load[1];
        predicate is_light(var int: n) = n < 3;
        constraint is_light(load[2]);";
    let [found] = &diagnostics(text)[..] else { panic!("{:?}", diagnostics(text)) };
    let mut lines = Vec::from_iter(found.labels.iter().map(|it| it.location.line));
    lines.sort_unstable();
    assert_eq!((found.location.line, lines), (8, vec![2, 3, 6, 9]));
}

#[test]
fn members_of_different_enums_differ_in_a_union() {
    let text = "enum A = {a}; enum B = {b}; type U = A | B; var A: x; var B: y; constraint x != y;";
    assert!(diagnostics(text).iter().all(|it| it.code == "relies-on-extension"));
}

#[test]
fn data_that_fixes_decisions_is_marked() {
    let text = "include \"globals.mzn\"; array [1..3] of var 1..3: g; constraint all_different(g);\ng = [2, _, 2];";
    assert!(diagnostics(text)[0].labels.iter().any(|it| it.location.line == 2));
}

#[test]
fn a_domain_with_many_gaps_is_paid_for() {
    let text = "array [1..3000] of var {2 * i | i in 1..100000}: x;
        constraint forall(i in 1..2999)(x[i] < x[i + 1] /\\ x[i] != 4 * i);";
    assert!(diagnostics(text).is_empty());
}

#[test]
fn a_slow_narrowing_ends_in_silence() {
    let text = "var 0..1000000000: a; var 0..1000000000: b; constraint a < b /\\ b < a;";
    assert!(diagnostics(text).is_empty());
}

#[test]
fn a_query_gets_the_narrowed_bounds() {
    let model = Model::new()
        .text("m.mzn", format!("{DECLARATIONS} constraint x > y /\\ 2 in s /\\ 3.0 * f <= 1.5;"));
    let answer = model.eval("(lb(x), ub(x + y), dom_size(y), lb(s), is_fixed(b), ub(day), ub(f))");
    assert_eq!(answer.unwrap(), "(2, 9, 4, 2..2, false, Wed, 0.5)");
}
