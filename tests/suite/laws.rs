//! The laws of subtyping, join, printing and the tournament.

use mzty::{Dialect, Model};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::support::seeded;

const SCOPE: &str = "
    enum Day = {Mon}; enum Crew = {Ada};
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

/// A role takes the same values as its players, so only then may one type have two spellings.
fn are_same(left: &str, right: &str) -> bool {
    let has_role =
        |ty: &str| ["moors.", "parks.", "notes.", "cites."].iter().any(|it| ty.contains(it));
    left == right || (has_role(left) || has_role(right)) && fits(left, right) && fits(right, left)
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn subtyping_is_a_partial_order(types in related()) {
        let holds = types.each_ref().map(|sub| types.each_ref().map(|sup| fits(sub, sup)));
        for [a, b, c] in [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]] {
            prop_assert!(holds[a][a]);
            prop_assert!(!(holds[a][b] && holds[b][a]) || are_same(&types[a], &types[b]));
            prop_assert!(!(holds[a][b] && holds[b][c]) || holds[a][c]);
        }
    }

    #[test]
    fn join_is_a_commutative_upper_bound([a, b, _] in related()) {
        let joined = join(&a, &b);
        prop_assert_eq!(&joined, &join(&b, &a));
        prop_assert!(joined.iter().all(|joined| fits(&a, joined) && fits(&b, joined)));
        if fits(&a, &b) {
            prop_assert!(joined.as_ref().is_some_and(|joined| are_same(joined, &b)), "{joined:?}");
        }
    }

    /// A declared union can take in two types that have no join of their own, so one order may
    /// have a result where the other has none. Two results must agree.
    #[test]
    fn join_is_associative([a, b, c] in related()) {
        let left = join(&a, &b).and_then(|ab| join(&ab, &c));
        let right = join(&b, &c).and_then(|bc| join(&a, &bc));
        let may_be_partial = [&a, &b, &c].iter().any(|ty| ty.contains('|') || ty.contains("op("));
        prop_assert!(left == right || may_be_partial && (left.is_none() || right.is_none()), "{left:?} and {right:?}");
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
