//! What the chosen solver cannot take. `docs/bounds.md` has the table, with its evidence.
//!
//! Flattening notes each feature that it meets. They are judged at the end, by the narrowest
//! bounds, since MiniZinc too may have narrowed them by then.

use super::flatten::Flattener;
use super::range::Range;
use super::store::{for_each_variable_in, tolerance};
use super::{Bounds, Linear, Usage};
use crate::core::{Core, Node, Op};
use crate::diagnostics::{Consequence, Fault, Limit, Related};
use crate::eval::Evaluator;
use crate::eval::context::Context;
use crate::eval::value::Value;
use crate::settings::{Solver, limits};
use crate::source::Span;
use crate::types::Ty;

/// What one solver lacks.
#[derive(Default)]
struct Limits {
    /// The greatest magnitude of an integer.
    largest_integer: Option<f64>,
    lacks_float_decisions: bool,
    lacks_float_arithmetic: bool,
    lacks_float_disequality: bool,
    /// It takes only linear constraints, to which MiniZinc reduces the others by their bounds.
    is_linear: bool,
}

fn limits_of(solver: Solver) -> Limits {
    let none = Limits::default();
    match solver {
        Solver::Gecode => {
            Limits { largest_integer: Some(2_147_483_646.0), lacks_float_disequality: true, ..none }
        }
        Solver::Chuffed => Limits {
            largest_integer: Some(2_147_483_647.0),
            lacks_float_decisions: true,
            lacks_float_arithmetic: true,
            ..none
        },
        Solver::CpSat => Limits { lacks_float_decisions: true, ..none },
        Solver::Highs | Solver::CoinBc | Solver::OtherLinear => Limits { is_linear: true, ..none },
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Feature {
    /// What a linear solver can express only through some bound of each operand.
    Choice,
    /// The same, where the upper bound of its one operand is needed.
    Inequality,
    /// The same, where both bounds are needed.
    Enumeration,
    /// A product or another function of floats.
    Nonlinear,
    FloatsDiffer,
    FloatArithmetic,
    /// A number that the solver gets as it is, whatever later narrows the operands.
    Number(f64),
}

/// Each use of a feature: its place, and its operands.
#[derive(Default)]
pub(super) struct Features(Vec<(Span, Feature, Vec<Value>)>);

impl Flattener<'_, '_, '_> {
    pub(super) fn note(&mut self, node: &Node, feature: Feature, operands: &[Value]) {
        if self.core.program.settings.solver.is_some() {
            self.bounds().features.0.push((node.span, feature, operands.to_vec()));
        }
    }

    /// `small <= large`, where that need not hold.
    pub(super) fn note_inequality(&mut self, node: &Node, small: &Value, large: &Value) {
        if self.core.program.settings.solver.is_some()
            && let Some(excess) = Linear::difference(small, large)
        {
            self.note(node, Feature::Inequality, &[excess.into()]);
        }
    }

    /// MiniZinc drops a definition that nothing uses, so only other places count.
    pub(super) fn note_floats(&mut self, node: &Node) {
        if node.ty.base() == Ty::FLOAT && self.core[self.place].binder().is_none() {
            self.note(node, Feature::FloatArithmetic, &[]);
        }
    }

    /// The whole of a product may yet be narrowed, but MiniZinc never narrows a partial one.
    pub(super) fn note_product(&mut self, node: &Node, whole: Range, factors: &[Value]) {
        let Some(largest) =
            self.core.program.settings.solver.and_then(|it| limits_of(it).largest_integer)
        else {
            return;
        };
        let ranges = factors[..factors.len() - 1]
            .iter()
            .map(|it| self.evaluator.bounds.store.domains.range_of(it));
        let is_compound = factors.len() > 2 || self.core[node.operands[0]].known() == node.known();
        if is_compound && ranges.fold(Range::point(1.0), Range::times).extreme().abs() > largest {
            self.note(node, Feature::Number(whole.extreme()), &[]);
        }
    }

    /// The coefficients and the constant of a comparison.
    pub(super) fn note_numbers(&mut self, node: &Node, operands: [&Value; 2]) {
        if self.core.program.settings.solver.is_none()
            || self.core.ty(node.operands[0]).base() == Ty::FLOAT
        {
            return;
        }
        let Some(mut sum) = Linear::difference(operands[0], operands[1]) else { return };
        sum.simplify();
        let range = self.bounds().store.domains.range_of_sum(&sum);
        // MiniZinc makes a domain of one term, and drops what its bounds settle.
        if sum.terms.len() > 1 && range.low < 0.0 && range.high > 0.0 {
            let weights = sum.terms.iter().map(|it| it.1.abs());
            let divisor = weights.clone().fold(0.0, greatest_common_divisor);
            self.note(
                node,
                Feature::Number(weights.fold(sum.constant.abs(), f64::max) / divisor),
                &[],
            );
        }
    }
}

impl Bounds {
    /// Whether there are `values`, and none is fixed.
    fn are_open(&self, values: &[Value]) -> bool {
        let is_open = |range: Range| range.high - range.low > tolerance(range.extreme());
        !values.is_empty()
            && values.iter().all(|it| is_open(self.store.domains.range_of(it)) && it.is_variable())
    }
}

fn greatest_common_divisor(left: f64, right: f64) -> f64 {
    if right == 0.0 { left } else { greatest_common_divisor(right, left % right) }
}

pub(super) fn report(evaluator: &mut Evaluator) {
    let core = evaluator.core;
    let Some(solver) = core.program.settings.solver else { return };
    let judge = Judge { core, bounds: &evaluator.bounds, limits: limits_of(solver) };
    let mut found = judge.variables();
    let features = judge.bounds.features.0.iter();
    found.extend(
        features.filter_map(|(place, feature, operands)| judge.feature(*place, *feature, operands)),
    );
    let mut reported: Vec<Excess> = Vec::new();
    for excess in found {
        if reported.len() < limits::LISTED && !reported.iter().any(|it| repeats(&excess, it)) {
            reported.push(excess);
        }
    }
    for (place, limit, declaration) in reported {
        let finding = evaluator.finding(place, Fault::SolverLimit { solver, limit });
        let finding = finding.related(declaration, Related::Declaration);
        evaluator.report(finding, Consequence::TroublesSolver, Context::default());
    }
}

/// One float is as bad as many, a declaration needs bounds only once, and a product has its parts.
fn repeats((place, limit, declaration): &Excess, earlier: &Excess) -> bool {
    std::mem::discriminant(limit) == std::mem::discriminant(&earlier.1)
        && (matches!(limit, Limit::Floats)
            || declaration.is_some() && *declaration == earlier.2
            || place.encloses(earlier.0)
            || earlier.0.encloses(*place))
}

struct Judge<'j> {
    core: &'j Core<'j>,
    bounds: &'j Bounds,
    limits: Limits,
}

/// A place, the limit that it passes, and the declaration that is to blame.
type Excess = (Span, Limit, Option<Span>);

impl Judge<'_> {
    fn variables(&self) -> Vec<Excess> {
        let (core, mentioned) = (self.core, self.core.mentioned_names());
        let is_float = |node: &Node| match node.parts() {
            (&Op::Declare(symbol), &[_, given, ..]) => {
                core.types.leaf(node.ty).base() == Ty::FLOAT
                    && (core[given].is_omitted()
                        || core[symbol].span.is_some_and(|it| mentioned.contains(&it)))
            }
            _ => false,
        };
        let variables = self.bounds.origins.iter().zip(self.bounds.store.domains.iter());
        let excesses = variables.filter_map(|(origin, domain)| {
            let node = &core[origin.node?];
            let limit = match domain.is_integer {
                true if domain.range.fixed().is_none() => self.too_large(domain.range.extreme())?,
                _ if domain.range.high - domain.range.low <= tolerance(0.0) || !is_float(node) => {
                    return None;
                }
                _ => self.limits.lacks_float_decisions.then_some(Limit::Floats)?,
            };
            Some((node.span, limit, None))
        });
        excesses.collect()
    }

    fn too_large(&self, number: f64) -> Option<Limit> {
        let largest = self.limits.largest_integer.filter(|&it| number.abs() > it)?;
        Some(Limit::LargeInteger { number: number as i64, largest: largest as i64 })
    }

    fn feature(&self, place: Span, feature: Feature, operands: &[Value]) -> Option<Excess> {
        let limit = match feature {
            Feature::Number(number) => self.too_large(number)?,
            Feature::FloatArithmetic if self.limits.lacks_float_arithmetic => Limit::Floats,
            Feature::FloatsDiffer
                if self.limits.lacks_float_disequality && self.bounds.are_open(operands) =>
            {
                Limit::FloatsDiffer
            }
            Feature::Nonlinear if self.limits.is_linear && self.bounds.are_open(operands) => {
                Limit::Nonlinear
            }
            Feature::Choice | Feature::Inequality | Feature::Enumeration
                if self.limits.is_linear =>
            {
                let declaration = self.unbounded(feature, operands)?;
                let name = self.core.text(self.core[declaration.binder()?].name);
                return Some((place, Limit::Unbounded { name }, Some(declaration.span)));
            }
            _ => return None,
        };
        Some((place, limit, None))
    }

    /// The declaration of a decision among `operands` that nothing can have given bounds.
    fn unbounded(&self, feature: Feature, operands: &[Value]) -> Option<&Node> {
        let (bounds, mut found) = (self.bounds, None);
        let lacks_bound = |operand: &&Value| {
            let Range { low, high } = bounds.store.domains.range_of(operand);
            match feature {
                Feature::Choice => low.is_infinite() && high.is_infinite(),
                Feature::Inequality => high.is_infinite(),
                _ => low.is_infinite() || high.is_infinite(),
            }
        };
        for operand in operands.iter().filter(lacks_bound) {
            for_each_variable_in(operand, &mut |it| {
                if !bounds.store.domains[it].range.is_finite() && bounds.usage(it) < Usage::Opaque {
                    found = found.or(bounds.origins[it.index()]
                        .node
                        .filter(|&it| self.core[it].binder().is_some()));
                }
            });
        }
        found.map(|it| &self.core[it])
    }
}
