//! No message depends on the order in which names and types are first met.

use mzty::{Dialect, Model};
use proptest::prelude::*;

use crate::support::seeded;

/// Items that are right in any order, and mention the names and types of the mistakes below.
const MENTIONS: [&str; 12] = [
    "enum Coin = {Heads, Tails};",
    "enum Lamp = {Lit, Dark};",
    "enum Door = {Ajar, Shut};",
    "type OnlyWidth = record(int: width);",
    "type OnlyDepth = record(int: depth);",
    "type OnlyMass = record(int: mass);",
    "type Pair = tuple(int, int);",
    "type Words = set of string;",
    "int: bolt1 = 1;",
    "int: bolt2 = 2;",
    "int: bolt3 = 3;",
    "node Depot;",
];

const MISTAKES: [&str; 7] = [
    "Coin | Lamp | Door: any_of; int: n = case any_of of Heads => 1, Lit => 2, Ajar => 3 endcase;",
    "record(bool: width, bool: depth, bool: mass): box;
     int: n = case box of (width: true, depth: true, mass: true) => 1 endcase;",
    "OnlyWidth | OnlyDepth | OnlyMass: part; int: n = part.colour;",
    "Pair | Words | Coin | Depot: part; int: n = part.colour;",
    "edge route(Pair | Words | Lamp: stop);",
    "record(int: width, int: depth, int: mass): box; int: n = box.colour;",
    "int: n = bolt;",
];

fn messages(mentions: &[&str], mistake: &str) -> Vec<String> {
    let text = format!("{}\n{mistake}", mentions.join("\n"));
    let model = Model::new().text("model.mzn", text).dialect(Dialect::Extended);
    let analysis = model.check().unwrap();
    let words = |it: &mzty::Diagnostic| format!("{} {:?}", it.message, it.help);
    analysis.diagnostics().iter().map(words).collect()
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn messages_do_not_depend_on_earlier_mentions(shuffled in Just(MENTIONS).prop_shuffle()) {
        for mistake in MISTAKES {
            let expected = messages(&MENTIONS, mistake);
            prop_assert_eq!(expected.len(), 1, "{}: {:?}", mistake, expected);
            prop_assert_eq!(messages(&shuffled, mistake), expected);
        }
    }
}
