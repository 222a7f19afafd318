//! Generated loops with one access, against an oracle that runs every iteration.

use std::fmt;

use mzty::Model;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::support::seeded;

/// The values of `n` that are tried. The larger make loops that are worth a proof.
const SIZES: [i64; 4] = [1, 3, 13, 16];
const NAMES: [&str; 3] = ["n", "i", "j"];

/// The values of [`NAMES`].
type Point = [i64; 3];

/// A constant plus a multiple of each of [`NAMES`].
#[derive(Clone, Copy, Debug)]
struct Linear(Point, i64);

impl Linear {
    fn at(self, point: Point) -> i64 {
        self.1 + self.0.iter().zip(point).map(|(factor, value)| factor * value).sum::<i64>()
    }
}

impl fmt::Display for Linear {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "({}", self.1)?;
        for (&factor, name) in self.0.iter().zip(NAMES) {
            match factor {
                0 => {}
                1 => write!(f, " + {name}")?,
                -1 => write!(f, " - {name}")?,
                _ => write!(f, " + {factor} * {name}")?,
            }
        }
        write!(f, ")")
    }
}

/// The ways to write that `ACCESS` matters only if `GUARD` holds.
const GUARDED: [&str; 5] = [
    " where GUARD)(ACCESS)",
    ")(GUARD -> ACCESS)",
    ")(not (GUARD) \\/ ACCESS)",
    ")(if GUARD then ACCESS else true endif)",
    ")(if not (GUARD) then true else ACCESS endif)",
];

#[derive(Clone, Debug)]
struct Loop {
    index_set: (Linear, Linear),
    outer: (Linear, Linear),
    inner: (Linear, Linear),
    guard: Option<(Linear, &'static str, Linear)>,
    form: &'static str,
    index: Linear,
}

impl Loop {
    fn text(&self) -> String {
        let range = |(low, high): (Linear, Linear)| format!("{low}..{high}");
        let rest = match self.guard {
            Some((left, relation, right)) => {
                self.form.replace("GUARD", &format!("{left} {relation} {right}"))
            }
            None => ")(ACCESS)".to_owned(),
        };
        format!(
            "int: n; array [{}] of var 0..9: x; constraint forall(i in {}, j in {}{};",
            range(self.index_set),
            range(self.outer),
            range(self.inner),
            rest.replace("ACCESS", &format!("x[{}] > 0", self.index)),
        )
    }

    fn passes_guard(&self, point: Point) -> bool {
        self.guard.is_none_or(|(left, relation, right)| {
            let order = left.at(point).cmp(&right.at(point));
            match relation {
                "<" => order.is_lt(),
                ">=" => order.is_ge(),
                "=" => order.is_eq(),
                _ => order.is_ne(),
            }
        })
    }

    /// Whether some iteration is out of range; `None` if none reaches the access.
    fn fails(&self, n: i64) -> Option<bool> {
        let range = |(low, high): (Linear, Linear), i| low.at([n, i, 0])..=high.at([n, i, 0]);
        let points =
            range(self.outer, 0).flat_map(|i| range(self.inner, i).map(move |j| [n, i, j]));
        let reached = points.filter(|&point| self.passes_guard(point));
        reached.map(|point| !range(self.index_set, 0).contains(&self.index.at(point))).max()
    }
}

fn linear(factors: &'static [Point]) -> impl Strategy<Value = Linear> {
    (select(factors), -1..=1i64).prop_map(|(factors, constant)| Linear(factors, constant))
}

fn loops() -> impl Strategy<Value = Loop> {
    const ONE: Point = [0, 0, 0];
    const N: Point = [1, 0, 0];
    const I: Point = [0, 1, 0];
    const J: Point = [0, 0, 1];
    let index_set = (linear(&[ONE]), linear(&[N, N, [2, 0, 0]]));
    let outer = (linear(&[ONE]), linear(&[N]));
    let inner = (linear(&[ONE, I]), linear(&[N, I, [1, -1, 0]]));
    let guard = (
        linear(&[I, J, [0, 1, 1], [0, 2, 0]]),
        select(&["<", ">=", "=", "!="][..]),
        linear(&[ONE, N, J]),
    );
    let index = linear(&[I, J, [0, 1, 1], [0, -1, 1], [1, -1, 0], [0, 2, 0]]);
    (index_set, outer, inner, prop::option::weighted(0.7, guard), select(&GUARDED[..]), index)
        .prop_map(|(index_set, outer, inner, guard, form, index)| Loop {
            index_set,
            outer,
            inner,
            guard,
            form,
            index,
        })
}

fn is_reported(model: &Model) -> bool {
    let analysis = model.check().unwrap();
    assert!(
        analysis.diagnostics().iter().all(|it| it.code == "index-out-of-range"),
        "{analysis:?}"
    );
    !analysis.diagnostics().is_empty()
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn an_access_is_reported_only_where_it_fails_and_with_data_wherever_it_does(case in loops()) {
        let text = case.text();
        let model = Model::new().text("m.mzn", &text);
        let is_foreseen = is_reported(&model);
        for n in SIZES {
            let fails = case.fails(n);
            prop_assert!(!is_foreseen || fails != Some(false), "{text} is right for n = {n}");
            let instance = model.clone().text("d.dzn", format!("n = {n};"));
            prop_assert_eq!(is_reported(&instance), fails == Some(true), "{} with n = {}", text, n);
        }
    }
}

#[test]
fn some_of_the_loops_are_reported_without_data() {
    let mut runner = TestRunner::new(seeded(1));
    let mut texts = (0..50).map(|_| loops().new_tree(&mut runner).unwrap().current().text());
    assert!(texts.any(|text| is_reported(&Model::new().text("m.mzn", text))));
}
