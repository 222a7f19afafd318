//! The order of a generic call's parameters, and the variables that become one in it.

use mzty::{Dialect, Model};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::support::seeded;

const SCOPE: &str = "
    node Boat; node Yacht : Boat;
    Boat: boat; Yacht: yacht; var int: x; int | string: key;
    enum Sail = {Jib}; enum Oar = {Scull}; Sail | Oar: gear;
    function $X: same($X: v) = v;
    function float: half(int: v) = v / 2;
";

const VALUES: &[&str] =
    &["1", "true", "0.5", "x", "<>", "\"a\"", "key", "gear", "Jib", "boat", "yacht"];
const LISTS: &[&str] = &["[]", "[1]", "[0.5]", "[x]", "{1}", "[yacht]"];
const FUNCTIONS: &[&str] = &[
    "same",
    "half",
    "abs",
    "show",
    "lambda (v) => v",
    "lambda (v) => v + 0.5",
    "lambda (v) => v = v",
    "lambda (int: v) => v",
    "lambda (float: v) => v > 0",
    "lambda (Boat: v) => true",
];

/// Each parameter type, with the arguments that have its outline.
const PARAMETERS: &[(&str, &[&str])] = &[
    ("$T", VALUES),
    ("any $T", VALUES),
    ("var opt $U", VALUES),
    ("list of any $T", LISTS),
    ("list of $U", LISTS),
    ("op(bool: ($T))", FUNCTIONS),
    ("op(any $U: (any $T))", FUNCTIONS),
    ("op($T: ($U))", FUNCTIONS),
    ("op($T: ($T))", FUNCTIONS),
];

/// Parameters, each with its argument.
type Call = Vec<(&'static str, &'static str)>;

fn model() -> Model {
    Model::new().text("scope.mzn", SCOPE).dialect(Dialect::Extended)
}

fn calls() -> impl Strategy<Value = Call> {
    let pair = select(PARAMETERS).prop_flat_map(|(ty, values)| (Just(ty), select(values)));
    prop::collection::vec(pair, 2..5)
}

/// The values of the variables, if the call passes.
fn verdict(call: &Call) -> Option<Vec<(String, String)>> {
    let (parameters, arguments): (Vec<_>, Vec<_>) = call.iter().copied().unzip();
    let callee = format!("function int: f({});", parameters.join(", "));
    let resolution = model().text("f.mzn", callee).resolve(&format!("f({})", arguments.join(", ")));
    let resolution = resolution.ok().filter(|resolution| resolution.winner.is_some())?;
    Some(resolution.bindings.into_iter().collect())
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn shuffling_the_parameters_changes_no_verdict(
        (call, shuffled) in calls().prop_flat_map(|call| (Just(call.clone()), Just(call).prop_shuffle()))
    ) {
        prop_assert_eq!(verdict(&call), verdict(&shuffled));
    }
}

/// The law says little unless calls with functions in them both pass and fail.
#[test]
fn the_generated_calls_have_both_verdicts() {
    let mut runner = TestRunner::new(seeded(1));
    let drawn = (0..200).map(|_| calls().new_tree(&mut runner).unwrap().current());
    let with_functions = drawn.filter(|call| call.iter().any(|pair| pair.0.starts_with("op")));
    let (passed, failed): (Vec<_>, Vec<_>) = with_functions.partition(|it| verdict(it).is_some());
    assert!(passed.len() >= 10 && failed.len() >= 10, "{} and {}", passed.len(), failed.len());
}

#[test]
fn resolve_tells_which_variables_became_one() {
    let model = model().text("f.mzn", "function $U: apply(op($U: ($T)): f, $T: v) = f(v);");
    let united = |call: &str| model.resolve(call).unwrap().united;
    assert_eq!(united("apply(same, yacht)"), [["$T of apply", "$X of same", "$U of apply"]]);
    assert_eq!(united("apply(lambda (n) => n > 1, 2)"), [["$T of apply", "parameter n"]]);
    assert!(united("apply(half, 2)").is_empty());
}
