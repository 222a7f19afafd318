//! Problems that the bounds of decisions show.

use super::{Wording, code, count, enumerate, say};
use crate::diagnostics::{Bounded, Clash, Limit};
use crate::settings::Solver;
use crate::source::Span;

pub(super) fn no_solution(clash: &Clash, quote: &dyn Fn(&Span) -> String) -> Wording {
    let fact = |(place, bounds): &Bounded| {
        format!("{} {bounds}", place.map_or("an element".to_owned(), |it| code(&quote(&it))))
    };
    let reason = match clash {
        Clash::False => "this is false".to_owned(),
        Clash::Operands(operands) if !operands.is_empty() => {
            format!("this cannot hold where {}", enumerate(operands.iter().map(fact), "and"))
        }
        Clash::EqualOperands(operands) => {
            let operands = enumerate(operands.iter().map(|it| code(&quote(it))), "and");
            format!("this cannot hold where {operands} are equal")
        }
        Clash::Outside { value, set } => format!("{}, and must be in {}", fact(value), code(set)),
        Clash::Repeated(value) => format!("two elements must differ, and both are {value}"),
        Clash::TooFewValues { decisions, values } => {
            format!("{decisions} decisions must differ, and have only {}", count(*values, "value"))
        }
        Clash::Operands(_) | Clash::Unexplained => "this cannot hold".to_owned(),
    };
    say(
        format!("the model has no solution: {reason}"),
        "the marked places rule out every solution together; correct the one that is wrong",
    )
}

pub(super) fn solver_limit(solver: Solver, limit: &Limit) -> Wording {
    let solver = match solver {
        Solver::Gecode => "Gecode",
        Solver::Chuffed => "Chuffed",
        Solver::Highs => "HiGHS",
        Solver::CoinBc => "COIN-BC",
        Solver::CpSat => "CP-SAT",
        Solver::OtherLinear => "this solver",
    };
    match limit {
        Limit::LargeInteger { number, largest } => say(
            format!("this reaches {number}, and the integers of {solver} end at {largest}"),
            "narrow the domains, count in larger units, or take a solver with 64 bits",
        )
        .note("the solver may stop, or give a wrong answer with no message"),
        Limit::Floats => say(
            format!("this is a float decision, and {solver} has none"),
            "scale the numbers to integers, or take a solver with floats",
        ),
        Limit::FloatsDiffer => say(
            format!("{solver} cannot take `!=` between float decisions"),
            "require a least distance, as in `abs(x - y) >= 0.001`",
        ),
        Limit::Nonlinear => say(
            format!("this is not linear, and {solver} takes only linear constraints on floats"),
            "make a factor fixed or use integers, approximate it with `piecewise_linear`, or take another solver",
        ),
        Limit::Unbounded { name } => say(
            format!("{} needs bounds for MiniZinc to make this linear for {solver}", code(name)),
            format!("give {} a domain", code(name)),
        ),
    }
}
