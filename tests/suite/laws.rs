//! The laws of subtyping, join, type tests, printing and the tournament.

use std::collections::BTreeSet;

use mzty::{Dialect, Model};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::support::seeded;

const SCOPE: &str = "
    enum Day = {Mon}; enum Crew = {Ada}; enum Tool = {Saw};
    attribute Name = string; attribute Nickname : Name; attribute Alias : Name;
    abstract node Thing { Name: name };
    node Car : Thing; node Boat : Thing; node Duck : Car, Boat; node Dock; node Crane plays moors.at;
    edge moors(Boat: vessel, Dock: at); edge parks : moors(Duck: duck as vessel); edge notes(any: about); edge cites(any: source);
";

/// Types within a family are often related, which random types would hardly ever be.
const FAMILIES: &[&[&str]] = &[
    &["bot", "bool", "int", "float", "Day", "Crew", "string"],
    &[
        "set of bot",
        "set of bool",
        "set of Day",
        "set of int",
        "set of float",
        "array [int] of int",
        "array [Day] of Day",
        "array [int] of var float",
    ],
    &[
        "Thing",
        "Car",
        "Boat",
        "Duck",
        "Dock",
        "Crane",
        "(Car | Dock)",
        "(Boat | Car)",
        "moors",
        "parks",
        "moors.vessel",
        "parks.duck",
        "moors.at",
        "notes.about",
        "cites.source",
        "Name.owner",
    ],
    &[
        "Day",
        "Crew",
        "Tool",
        "(Day | Crew)",
        "(Crew | Tool)",
        "(Day | Crew | Tool)",
        "(Day | Car)",
        "int",
    ],
    &["Name", "Nickname", "Alias", "string"],
    &[
        "int",
        "bool",
        "string",
        "(int | string)",
        "(bool | string)",
        "(float | string | set of int)",
        "(ann | string)",
    ],
];

/// The types that have no values of their own, each with the types that it has them from.
const COVERS: [(&str, &str); 6] = [
    ("moors.vessel", "Boat"),
    ("parks.duck", "Duck"),
    ("moors.at", "(Crane | Dock)"),
    ("cites.source", "notes.about"),
    ("Name.owner", "(Boat | Car)"),
    ("Thing", "(Boat | Car)"),
];

fn model() -> Model {
    Model::new().text("scope.mzn", SCOPE).dialect(Dialect::Extended)
}

/// The texts of three types that share an outline.
fn related_texts() -> impl Strategy<Value = [String; 3]> {
    let modifier = || select(&["", "", "", "var ", "opt ", "var opt "][..]);
    let leaf = move |family: &'static [&'static str]| {
        (modifier(), select(family)).prop_map(|(modifier, base)| {
            if base.starts_with("array") { base.to_owned() } else { format!("{modifier}{base}") }
        })
    };
    let leaves =
        select(FAMILIES).prop_flat_map(move |family| [leaf(family), leaf(family), leaf(family)]);
    leaves.prop_recursive(2, 6, 2, |inner| {
        let index = || select(&["int", "Day", "Crew", "Car", "Duck"][..]);
        (inner.clone(), inner, 0..5, [index(), index(), index()]).prop_map(
            |(first, second, form, indices)| {
                std::array::from_fn(|n| match (form, &first[n], &second[n]) {
                    (0, a, _) => format!("array [{}] of {a}", indices[n]),
                    (1, a, b) => format!("tuple({a}, {b})"),
                    (2, a, b) => format!("record({a}: y, {b}: x)"),
                    (3, a, b) => format!("op({a}: ({b}))"),
                    (_, a, b) => format!("{a} | {b}"),
                })
            },
        )
    })
}

/// Three types that exist, as mzty prints them.
fn related() -> impl Strategy<Value = [String; 3]> {
    related_texts().prop_filter_map("a type that does not exist", |texts| {
        let [a, b, c] = texts.map(|text| model().join(&[&text]).ok().flatten());
        Some([a?, b?, c?])
    })
}

fn fits(sub: &str, sup: &str) -> bool {
    model().subtype(sub, sup).unwrap().holds
}

fn join(left: &str, right: &str) -> Option<String> {
    model().join(&[left, right]).unwrap()
}

fn are_equivalent(left: &str, right: &str) -> bool {
    fits(left, right) && fits(right, left)
}

/// `ty` as it prints with the players of each role in the place of the role.
fn by_players(ty: &str) -> Option<String> {
    let roles = COVERS[..4].iter();
    model()
        .join(&[&roles.fold(ty.to_owned(), |ty, (role, players)| ty.replace(role, players))])
        .unwrap()
}

/// No union is inferred but one of nodes and edges, so no other can be the join of its members.
fn may_be_inferred(ty: &str) -> bool {
    !ty.contains('|') || fits(ty, "var opt notes.about")
}

/// `ty` without its decisions. The `var` in a function type is none.
fn fixed(ty: &str) -> String {
    model().text("alias.mzn", format!("type T = {ty};")).join(&["par T"]).unwrap().unwrap()
}

/// The members of a printed type, fixed and without `opt`.
fn members(ty: &str) -> Vec<String> {
    let ty = fixed(ty);
    let ty = ty.strip_prefix("opt ").unwrap_or(&ty);
    let ty = ty.strip_prefix('(').and_then(|it| it.strip_suffix(')')).unwrap_or(ty);
    let mut depth = 0;
    let is_separator = |character: char| {
        depth += i32::from(character == '(') - i32::from(character == ')');
        character == '|' && depth == 0
    };
    ty.split(is_separator).map(|member| member.trim().to_owned()).collect()
}

/// The types of a value of `operand` where a test for `tested` holds, and where it fails. There is
/// no first if the test is said to be impossible, and nothing if it is refused.
fn outcomes(operand: &str, tested: &str) -> Option<(Option<String>, String)> {
    let text = format!(
        "predicate p({operand}: x) = if x isa ({tested}) then let {{ any: holds =\nx }} in true \
         else let {{ any: fails =\nx }} in true endif;"
    );
    let analysis = model().text("test.mzn", text).check().unwrap();
    let has = |code: &str| analysis.diagnostics().iter().any(|it| it.code == code);
    let at_line = |line| analysis.node_at("test.mzn", line, 1).unwrap().ty;
    (!has("test-on-final-edge"))
        .then(|| ((!has("impossible-test")).then(|| at_line(2)), at_line(3)))
}

/// Items that use three types in the ways that unions, tests and patterns allow, right or wrong.
fn items([a, b, c]: &[String; 3]) -> Vec<String> {
    let text = format!(
        "{SCOPE} type A = {a}; type B = {b}; type C = {c}; A: a; B: b; C: c; any: all = [a, b, c]; \
         any: one = if true then b else a endif; C: assigned = one; bool: tested = a isa B; \
         var int: chosen = case a of B: _ => 1, C: _ => 2 endcase; list of (A | B): mixed = [a] ++ [b]; \
         any: narrowed = [(x, 1) | x in all where not (x isa C)];"
    );
    text.replace("bot", "Day").split_inclusive(';').map(|item| item.trim().to_owned()).collect()
}

/// Each item that has a diagnostic, with its code, and each declaration's type.
fn verdicts(items: &[String]) -> BTreeSet<(&str, String)> {
    let analysis =
        Model::new().text("m.mzn", items.join("\n")).dialect(Dialect::Extended).check().unwrap();
    let diagnostics = analysis.diagnostics().iter();
    let codes = diagnostics.map(|it| (&*items[it.location.line as usize - 1], it.code.to_string()));
    let inferred = items.iter().zip(1..).filter(|(item, _)| item.starts_with("any: "));
    let types =
        inferred.filter_map(|(item, line)| Some((&**item, analysis.node_at("m.mzn", line, 6)?.ty)));
    codes.chain(types).collect()
}

const ORDERS: [[usize; 3]; 6] = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn subtyping_is_a_partial_order(types in related()) {
        let holds = types.each_ref().map(|sub| types.each_ref().map(|sup| fits(sub, sup)));
        for [a, b, c] in ORDERS {
            prop_assert!(holds[a][a]);
            prop_assert!(!(holds[a][b] && holds[b][a]) || types[a] == types[b] || by_players(&types[a]) == by_players(&types[b]));
            prop_assert!(!(holds[a][b] && holds[b][c]) || holds[a][c]);
        }
    }

    #[test]
    fn join_is_one_upper_bound_in_any_order(types in related()) {
        let joins = ORDERS.map(|order| model().join(&order.map(|it| &*types[it])).unwrap());
        prop_assert!(joins.iter().all(|joined| *joined == joins[0]), "{joins:?}");
        prop_assert!(joins[0].iter().all(|joined| types.iter().all(|ty| fits(ty, joined))));
        for greatest in types.iter().filter(|sup| types.iter().all(|sub| fits(sub, sup))) {
            prop_assert!(joins[0].as_ref().is_some_and(|joined| are_equivalent(joined, greatest)));
        }
    }

    #[test]
    fn the_join_of_two_is_their_least_upper_bound([a, b, c] in related()) {
        let joined = join(&a, &b);
        prop_assert_eq!(&joined, &join(&b, &a));
        prop_assert!(joined.iter().all(|joined| fits(&a, joined) && fits(&b, joined)));
        if fits(&a, &b) {
            prop_assert!(joined.as_ref().is_some_and(|joined| are_equivalent(joined, &b)));
        }
        if let Some(joined) = joined.filter(|_| fits(&a, &c) && fits(&b, &c) && may_be_inferred(&c)) {
            prop_assert!(fits(&joined, &c), "{joined}");
        }
    }

    #[test]
    fn a_printed_type_parses_back_to_itself([a, ..] in related()) {
        let answer = model().subtype(&a, &a).unwrap();
        prop_assert_eq!(answer.subtype, a);
    }

    #[test]
    fn the_winner_does_not_depend_on_the_order_of_declaration((call, overloads, shuffled) in calls()) {
        prop_assert_eq!(winner(&call, &overloads), winner(&call, &shuffled));
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    /// Each kind of value that the operand may have is in the outcome that the test gives it.
    #[test]
    fn the_outcomes_of_a_test_cover_the_operand(types in related()) {
        let [operand, tested, other] = types.map(|ty| ty.replace("bot", "Day"));
        let Some((holds, fails)) = outcomes(&operand, &tested) else { return Ok(()) };
        let nodes = ["Car", "Boat", "Duck", "Dock", "parks"].map(str::to_owned).to_vec();
        let kinds = [members(&operand), members(&tested), members(&other), nodes].concat();
        let is_a_cover = |kind: &str| COVERS.iter().any(|cover| cover.0 == kind);
        for kind in BTreeSet::from_iter(kinds).iter().filter(|it| !is_a_cover(it) && fits(it, &operand)) {
            let passes = fits(kind, &members(&tested).join(" | "));
            let outcome = if passes { holds.as_ref() } else { Some(&fails) };
            prop_assert!(outcome.is_some_and(|it| fits(kind, it)), "{kind} in {holds:?} or {fails}");
        }
        // Narrowing never widens, and never makes a decision a fixed value.
        for outcome in holds.iter().chain([&fails]) {
            prop_assert!(fits(outcome, &operand), "{outcome}");
            prop_assert!(outcome.starts_with("var ") || !operand.starts_with("var "), "{outcome}");
        }
    }

    #[test]
    fn no_verdict_depends_on_the_order_of_items(
        (items, shuffled) in related().prop_map(|types| items(&types))
            .prop_flat_map(|items| (Just(items.clone()), Just(items).prop_shuffle()))
    ) {
        prop_assert_eq!(verdicts(&items), verdicts(&shuffled));
    }
}

#[test]
fn subtype_says_why_two_shapes_are_unrelated() {
    let reason = |sub, sup| model().subtype(sub, sup).unwrap().reason;
    assert!(reason("record(int: a)", "record(int: a, int: b)").ends_with("the first has no `b`"));
    assert!(reason("record(int: a, int: b)", "record(int: b)").ends_with("the second has no `a`"));
    assert!(reason("tuple(int, int)", "tuple(int, int, int)").ends_with("not 2 and 3"));
}

fn winner(call: &str, overloads: &[String]) -> Option<String> {
    model().text("f.mzn", overloads.concat()).resolve(call).unwrap().winner
}

/// The law about order says little unless some calls have two best overloads.
#[test]
fn the_generated_calls_reach_ties() {
    let mut runner = TestRunner::new(seeded(1));
    let is_tie = |(call, overloads, _): &(String, Vec<String>, Vec<String>)| {
        let analysis = model()
            .text("f.mzn", format!("{} any: r = {call};", overloads.concat()))
            .check()
            .unwrap();
        analysis.diagnostics().iter().any(|diagnostic| diagnostic.code == "ambiguous-call")
    };
    let drawn = (0..100).map(|_| calls().new_tree(&mut runner).unwrap().current());
    assert!(drawn.filter(is_tie).count() >= 5);
}

/// A call, and its overloads in two orders. Among few parameter types, ties are common.
fn calls() -> impl Strategy<Value = (String, Vec<String>, Vec<String>)> {
    let any_call = [select(&PARAMETERS[..8]), select(&PARAMETERS[..8])]
        .prop_map(|arguments| format!("f({})", arguments.join(", ")));
    let close = (Just("f(1, 2)".to_owned()), overloads(&["int", "$T", "$U", "$$E", "any $T"], 5));
    prop_oneof![(any_call, overloads(&PARAMETERS, 14)), close]
        .prop_map(|(call, (overloads, shuffled))| (call, overloads, shuffled))
}

const PARAMETERS: [&str; 17] = [
    "bool",
    "int",
    "Day",
    "var int",
    "opt int",
    "float",
    "Duck",
    "string",
    "var opt float",
    "Car",
    "Boat",
    "int | string",
    "$T",
    "var $T",
    "any $T",
    "$$E",
    "var $$E",
];

/// Overloads with distinct results, in two orders.
fn overloads(
    types: &'static [&'static str],
    limit: usize,
) -> impl Strategy<Value = (Vec<String>, Vec<String>)> {
    let parameters = (select(types), select(types));
    prop::collection::btree_map(parameters, any::<bool>(), 2..limit).prop_flat_map(|overloads| {
        let declare = |(number, ((a, b), has_body))| {
            format!(
                "function record(int: r{number}): f({a}: x, {b}: y){};",
                if has_body { format!(" = (r{number}: 1)") } else { String::new() }
            )
        };
        let overloads: Vec<String> = overloads.into_iter().enumerate().map(declare).collect();
        (Just(overloads.clone()), Just(overloads).prop_shuffle())
    })
}
