//! Naming the part of a value that does not fit, and finding its place.

use super::{Role, Subject};
use crate::core::{NodeId, Op};
use crate::diagnostics::{Consequence, Fault, Finding, Hint, Quote, Related};
use crate::eval::context::Context;
use crate::eval::value::{Array, Interval, Value};
use crate::eval::{Eval, Evaluator};
use crate::source::Span;
use crate::syntax::Known;
use crate::types::{Kind, Ty};

/// A part of a value that does not fit.
pub(super) struct Violation {
    kind: ViolationKind,
    /// The way from that part out to the whole value.
    path: Vec<Step>,
    /// The part of the domain that it does not fit.
    domain: NodeId,
}

pub(super) enum ViolationKind {
    /// A union has no one `set`.
    Domain {
        value: Value,
        set: Option<Value>,
    },
    IndexSets {
        declared: Vec<Option<Interval>>,
        found: Array,
    },
}

/// `ty` is the type of the whole.
pub(super) enum Step {
    Element { array: Array, position: usize, ty: Ty },
    Field { position: usize, ty: Ty },
}

impl Violation {
    pub(super) fn new(kind: ViolationKind, domain: NodeId) -> Violation {
        Violation { kind, path: Vec::new(), domain }
    }

    pub(super) fn inside(mut self, step: Step) -> Violation {
        self.path.push(step);
        self
    }
}

impl Evaluator<'_, '_> {
    #[cold]
    pub(super) fn report_violation(
        &mut self,
        violation: Violation,
        subject: Subject,
        context: Context,
    ) -> Eval {
        let (core, ty) = (self.core, self.core.ty(subject.domain));
        let finding = self.violation_finding(&violation, subject);
        let is_var = core.types.has_decisions(ty) || core.types.is_generic(ty);
        let consequence = match (&violation.kind, subject.role) {
            (ViolationKind::IndexSets { .. }, Role::Result) => None,
            (ViolationKind::IndexSets { .. }, _) => Some(Consequence::Stops),
            // MiniZinc makes a parameter of a single decision that has a par definition.
            (_, Role::Global) if is_var => {
                let is_single = violation.path.is_empty() && !ty.is_opt();
                let is_par = is_single && subject.given.is_some_and(|it| !self.is_flattened(it));
                Some(if is_par { Consequence::Stops } else { Consequence::Unsatisfiable })
            }
            // For any other decision, a domain is a constraint like any other.
            _ if is_var => return Ok(Value::DECISION),
            _ => None,
        };
        match consequence {
            Some(consequence) => Ok(self.report(finding, consequence, context)),
            None if subject.is_condition(core, context) => self.raise_with(finding, None),
            None => self.raise(finding),
        }
    }

    fn violation_finding(&self, violation: &Violation, subject: Subject) -> Finding {
        let (runtime, domain) = (&self.runtime, &self.core[violation.domain]);
        let name = self.describe(subject, &violation.path);
        let mut hint = None;
        let fault = match &violation.kind {
            ViolationKind::Domain { value, set } => {
                let is_subset = value.as_set().is_some() && set.is_some();
                let ty = if is_subset { runtime.types.set_of(domain.ty.base()) } else { domain.ty };
                let set = set.as_ref().map(|set| runtime.brief_set(set, domain.ty));
                Fault::OutsideDomain {
                    subject: name,
                    value: runtime.brief(value, ty).unwrap_or_else(|| "a value".to_owned()),
                    domain: set
                        .filter(|it| !it.is_empty())
                        .map_or(Quote::Source(domain.span), Quote::Text),
                }
            }
            ViolationKind::IndexSets { declared, found } => {
                let finite = declared.iter().map(|set| set.filter(|set| set.is_finite()));
                let size = finite.collect::<Option<Vec<_>>>().map(|it| Array::size(&it));
                hint = violation
                    .path
                    .is_empty()
                    .then(|| self.reindexing(subject, declared, found))
                    .flatten();
                Fault::IndexSets {
                    subject: name,
                    declared: runtime.show_index_sets(declared.iter().copied(), domain.ty),
                    found: runtime
                        .show_index_sets(found.index_sets.iter().copied().map(Some), Ty::INT),
                    sizes: size
                        .map(|size| (size, found.len()))
                        .filter(|(wanted, found)| wanted != found),
                }
            }
        };
        let positions = violation.path.iter().rev().map(|step| {
            let (Step::Field { position, .. } | Step::Element { position, .. }) = *step;
            position
        });
        let place = subject.given.map_or(domain.span, |given| self.place_of(given, positions));
        let finding = self.finding(place, fault).related(domain.span, Related::Declaration);
        self.explain_with(finding.hint(hint), violation.domain)
    }

    /// `` `hour[2, 1]` ``, or `` the result `f(…)` ``.
    pub(super) fn describe(&self, subject: Subject, path: &[Step]) -> String {
        let (core, runtime) = (self.core, &self.runtime);
        let mut steps = String::new();
        for step in path.iter().rev() {
            steps += &match *step {
                Step::Field { position, ty } => match core.types.kind(ty) {
                    Kind::Record(fields) => format!(".{}", core.text(fields[position].0)),
                    _ => format!(".{}", position + 1),
                },
                Step::Element { ref array, position, ty } => {
                    let index = |(dimension, index): (usize, i64)| {
                        let ty = runtime.index_type(ty, dimension);
                        runtime.brief(&Value::Int(index), ty).unwrap_or_else(|| index.to_string())
                    };
                    let indices: Vec<_> =
                        array.indices(position).into_iter().enumerate().map(index).collect();
                    format!("[{}]", indices.join(", "))
                }
            };
        }
        let name = subject.name.map(|name| core.text(name));
        match (subject.role, name) {
            (_, None) if steps.is_empty() => "this value".to_owned(),
            (_, None) => format!("the part `{steps}` of this value"),
            (Role::Global | Role::Local, Some(name)) => format!("`{name}{steps}`"),
            (Role::Argument { .. }, Some(name)) => format!("the argument `{name}{steps}`"),
            (Role::Result, Some(name)) => format!("the result `{name}(…){steps}`"),
        }
    }

    /// Follows the `positions` of elements and fields into `node`, as far as that is written out.
    pub(in crate::eval) fn place_of(
        &self,
        mut node: NodeId,
        positions: impl IntoIterator<Item = usize>,
    ) -> Span {
        let core = self.core;
        let mut place = core[node].span;
        for position in positions {
            let mut literal = &core[core.stripped(node)];
            while let Some(&inner) = match literal.op {
                Op::Shaped(_) => literal.operands.first(),
                _ => literal
                    .known()
                    .and_then(Known::reshaped_dimensions)
                    .and(literal.operands.last()),
            } {
                literal = &core[core.stripped(inner)];
            }
            let is_literal = matches!(literal.op, Op::Array | Op::Tuple);
            let Some(part) = is_literal.then(|| core.nth(&literal.operands, position)).flatten()
            else {
                return literal.span;
            };
            (node, place) = part;
        }
        place
    }

    /// The `arrayNd` that gives a literal the declared index sets, if it has their lengths.
    fn reindexing(
        &self,
        subject: Subject,
        declared: &[Option<Interval>],
        found: &Array,
    ) -> Option<Hint> {
        let core = self.core;
        let given = subject.given.filter(|&it| core[it].op != Op::Unindexed)?;
        let (literal, domain) = (&core[core.stripped(given)], &core[subject.domain]);
        let has_no_keys = match literal.parts() {
            (Op::Array, _) => true,
            (Op::Comprehension, &[.., key, _]) => {
                core[key].is_omitted() && core.types.is_array(literal.ty)
            }
            (Op::Shaped(_), [_, keys @ ..]) => keys.iter().all(|&it| core[it].operands.is_empty()),
            _ => false,
        };
        let index_set = |((declared, found), &index): ((&Option<Interval>, &Interval), &NodeId)| {
            let range = declared.filter(|declared| declared.len() == found.len())?;
            let written = core[*core[index].operands.first()?].span;
            // The names in an alias may mean something else where a local value stands.
            let is_near = subject.place.is_some_and(|it| it.encloses(written));
            Some(match subject.role == Role::Global || is_near {
                true => Quote::Source(written),
                false => Quote::Text(format!("{}..{}", range.low, range.high)),
            })
        };
        let sets = declared.iter().zip(&found.index_sets).zip(&domain.operands).map(index_set);
        let index_sets = sets.collect::<Option<Vec<_>>>()?;
        (has_no_keys && matches!(subject.role, Role::Global | Role::Local) && index_sets.len() <= 6)
            .then_some(Hint::IndexLiteral { literal: literal.span, index_sets })
    }
}
