//! Small generated models, against the solutions that brute force finds.

use std::fmt;

use mzty::{Dialect, Model};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::support::seeded;

const DECLARATIONS: &str = "include \"all_different.mzn\"; include \"count.mzn\";
var -2..3: x; var {-1, 1, 2, 4}: y; var 0..2: z; var bool: b; var opt 1..2: o;
var -1.0..1.0: f; var set of 1..2: s; array [1..3] of int: table = [4, -1, 2];
function var int: halved(var 0..3: n) = let { constraint n mod 2 = 0 } in n div 2;
";

/// A value for each decision. The float takes only multiples of a half, on which sums are exact.
#[derive(Clone, Copy, Debug)]
struct Point {
    integers: [i64; 3],
    b: bool,
    o: Option<i64>,
    f: f64,
    /// Bit `n` tells whether the set has `n`.
    s: u8,
}

fn points() -> Vec<Point> {
    let mut points = Vec::new();
    for number in 0..6 * 4 * 3 * 2 * 3 * 3 * 4 {
        let mut rest = number;
        let mut digit = |base: usize| (rest % base, rest /= base).0;
        points.push(Point {
            integers: [digit(6) as i64 - 2, [-1, 1, 2, 4][digit(4)], digit(3) as i64],
            b: digit(2) == 1,
            o: [None, Some(1), Some(2)][digit(3)],
            f: [-1.0, 0.5, 1.0][digit(3)],
            s: 2 * digit(4) as u8,
        });
    }
    points
}

/// A form, with `$` for each integer and `?` for each truth value in it, and its meaning. `None`
/// is undefined, and a truth value is 0 or 1.
type Form = (&'static str, fn(&Point, &[Option<i64>]) -> Option<i64>);

fn nth<const N: usize>(elements: [Option<i64>; N], index: Option<i64>) -> Option<i64> {
    let all: Vec<i64> = elements.into_iter().collect::<Option<_>>()?;
    all.get(usize::try_from(index? - 1).ok()?).copied()
}

const INTEGERS: [Form; 9] = [
    ("x", |p, _| Some(p.integers[0])),
    ("y", |p, _| Some(p.integers[1])),
    ("z", |p, _| Some(p.integers[2])),
    ("1", |_, _| Some(1)),
    ("2", |_, _| Some(2)),
    ("(-3)", |_, _| Some(-3)),
    ("(o default 0)", |p, _| Some(p.o.unwrap_or(0))),
    ("sum([o, z])", |p, _| Some(p.o.unwrap_or(0) + p.integers[2])),
    ("card(s)", |p, _| Some(p.s.count_ones().into())),
];

const TRUTHS: [Form; 5] = [
    ("b", |p, _| Some(p.b.into())),
    ("occurs(o)", |p, _| Some(p.o.is_some().into())),
    ("(o > 1)", |p, _| Some(p.o.is_none_or(|it| it > 1).into())),
    ("(1 in s)", |p, _| Some((p.s & 2 != 0).into())),
    ("(s = {2})", |p, _| Some((p.s == 4).into())),
];

const ARITHMETIC: [Form; 17] = [
    ("($ + $)", |_, v| Some(v[0]? + v[1]?)),
    ("($ - $)", |_, v| Some(v[0]? - v[1]?)),
    ("($ * $)", |_, v| Some(v[0]? * v[1]?)),
    ("($ div $)", |_, v| v[0]?.checked_div(v[1]?)),
    ("($ mod $)", |_, v| v[0]?.checked_rem(v[1]?)),
    ("abs($)", |_, v| Some(v[0]?.abs())),
    ("pow($, 2)", |_, v| Some(v[0]?.pow(2))),
    ("min($, $)", |_, v| Some(v[0]?.min(v[1]?))),
    ("max([$, $])", |_, v| Some(v[0]?.max(v[1]?))),
    ("table[$]", |_, v| nth([Some(4), Some(-1), Some(2)], v[0])),
    ("[$, $][$]", |_, v| nth([v[0], v[1]], v[2]).filter(|_| v[0].and(v[1]).is_some())),
    ("[|x, 3|y, z|][$, $]", |p, v| {
        let [x, y, z] = p.integers.map(Some);
        nth([nth([x, Some(3)], v[1]), nth([y, z], v[1])], v[0])
    }),
    ("halved($)", |_, v| v[0].filter(|it| [0, 2].contains(it)).map(|it| it / 2)),
    ("(let { var -1..2: t = $ } in t)", |_, v| v[0].filter(|it| (-1..=2).contains(it))),
    ("(if ? then $ else $ endif)", |_, v| if v[0]? == 1 { v[1] } else { v[2] }),
    ("sum(i in 1..2 where ?)(i * $)", |_, v| if v[0]? == 1 { Some(3 * v[1]?) } else { Some(0) }),
    ("count([x, y, z], $)", |p, v| {
        v[0].map(|wanted| p.integers.iter().filter(|&&it| it == wanted).count() as i64)
    }),
];

const LOGIC: [Form; 18] = [
    ("($ = $)", |_, v| Some((v[0]? == v[1]?).into())),
    ("($ != $)", |_, v| Some((v[0]? != v[1]?).into())),
    ("($ < $)", |_, v| Some((v[0]? < v[1]?).into())),
    ("($ >= $)", |_, v| Some((v[0]? >= v[1]?).into())),
    ("($ in {-1, 0, 2})", |_, v| Some([-1, 0, 2].contains(&v[0]?).into())),
    ("($ in s)", |p, v| Some(((1..=2).contains(&v[0]?) && p.s >> v[0]? & 1 == 1).into())),
    ("(f * $ < 0.5 * $)", |p, v| Some((p.f * (v[0]? as f64) < 0.5 * v[1]? as f64).into())),
    ("(f + $ = 1.5)", |p, v| Some((p.f + v[0]? as f64 == 1.5).into())),
    ("([x, z] != [$, $])", |p, v| Some(([p.integers[0], p.integers[2]] != [v[0]?, v[1]?]).into())),
    ("all_different([$, $, $])", |_, v| {
        let [a, b, c] = [v[0]?, v[1]?, v[2]?];
        Some((a != b && b != c && a != c).into())
    }),
    ("(not ?)", |_, v| Some(1 - v[0]?)),
    ("(? /\\ ?)", |_, v| Some(v[0]? & v[1]?)),
    ("(? \\/ ?)", |_, v| Some(v[0]? | v[1]?)),
    ("(? -> ?)", |_, v| Some((1 - v[0]?) | v[1]?)),
    ("(? <-> ?)", |_, v| Some((v[0]? == v[1]?).into())),
    ("(if ? then ? else ? endif)", |_, v| if v[0]? == 1 { v[1] } else { v[2] }),
    ("forall(i in s where ?)($ > i)", |p, v| {
        let is_greater = |i: i64| p.s >> i & 1 == 0 || v[1].is_some_and(|it| it > i);
        Some((v[0]? == 0 || is_greater(1) && is_greater(2)).into())
    }),
    ("exists(i in 1..2 where ?)($ = i)", |_, v| {
        Some((v[0]? == 1 && matches!(v[1], Some(1 | 2))).into())
    }),
];

#[derive(Clone)]
struct Expression {
    form: Form,
    is_truth: bool,
    operands: Vec<Expression>,
}

impl Expression {
    fn at(&self, point: &Point) -> Option<i64> {
        let mut values = [None; 3];
        for (value, operand) in values.iter_mut().zip(&self.operands) {
            *value = operand.at(point);
        }
        self.form.1(point, &values).or(self.is_truth.then_some(0))
    }
}

impl fmt::Debug for Expression {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut operands = self.operands.iter();
        self.form.0.split(['$', '?']).try_for_each(|text| match operands.next() {
            Some(operand) => write!(f, "{text}{operand:?}"),
            None => f.write_str(text),
        })
    }
}

fn expression(is_truth: bool, depth: u32) -> BoxedStrategy<Expression> {
    let (leaves, inner): (&[Form], &[Form]) =
        if is_truth { (&TRUTHS, &LOGIC) } else { (&INTEGERS, &ARITHMETIC) };
    let forms = match depth {
        0 => leaves.to_vec(),
        _ if is_truth => inner.to_vec(),
        _ => [leaves, leaves, inner].concat(),
    };
    let with_operands = move |form: Form| {
        let holes = form.0.chars().filter(|it| "$?".contains(*it));
        let operands = Vec::from_iter(holes.map(|hole| expression(hole == '?', depth - 1)));
        operands.prop_map(move |operands| Expression { form, is_truth, operands })
    };
    select(forms).prop_flat_map(with_operands).boxed()
}

fn constraints() -> impl Strategy<Value = Vec<Expression>> {
    prop::collection::vec((1..=3u32).prop_flat_map(|depth| expression(true, depth)), 2..=4)
}

fn model(constraints: &[Expression]) -> Model {
    let items = constraints.iter().map(|it| format!("constraint {it:?};\n"));
    let text = String::from(DECLARATIONS) + &String::from_iter(items);
    Model::new().dialect(Dialect::MiniZinc).text("m.mzn", text)
}

fn solutions(constraints: &[Expression]) -> Vec<Point> {
    let mut points = points();
    points.retain(|point| constraints.iter().all(|it| it.at(point) == Some(1)));
    points
}

fn has_no_solution(model: &Model) -> bool {
    let analysis = model.check().unwrap();
    assert!(!analysis.has_errors(), "{analysis:?}");
    analysis.diagnostics().iter().any(|it| it.code == "no-solution")
}

/// A par test that the bounds of each decision admit its value in every one of `solutions`.
fn bounds_admit(solutions: &[Point]) -> String {
    let mut tests = std::collections::BTreeSet::new();
    for Point { integers: [x, y, z], b, f, s, .. } in solutions {
        let members = format!("{{i | i in 1..2 where [{}, {}][i]}}", s & 2 != 0, s & 4 != 0);
        tests.extend([
            format!("{x} in dom(x)"),
            format!("{y} in dom(y)"),
            format!("{z} in dom(z)"),
            format!("{b} in dom(b)"),
            format!("lb(f) <= {f:?} /\\ {f:?} <= ub(f)"),
            format!("lb(s) subset {members} /\\ {members} subset ub(s)"),
        ]);
    }
    Vec::from_iter(tests).join(" /\\ ")
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_solution_lies_within_the_bounds(constraints in constraints()) {
        let (model, solutions) = (model(&constraints), solutions(&constraints));
        if !solutions.is_empty() {
            prop_assert!(!has_no_solution(&model), "{:?} solves it", solutions[0]);
            prop_assert_eq!(model.eval(&bounds_admit(&solutions)).unwrap(), "true");
        }
    }
}

#[test]
fn most_models_without_a_solution_are_found_out() {
    let mut runner = TestRunner::new(seeded(0));
    let generated = (0..150).map(|_| constraints().new_tree(&mut runner).unwrap().current());
    let unsolvable = Vec::from_iter(generated.filter(|it| solutions(it).is_empty()));
    let found = unsolvable.iter().filter(|it| has_no_solution(&model(it))).count();
    assert!(unsolvable.len() >= 20 && 2 * found > unsolvable.len(), "{found}/{}", unsolvable.len());
}
