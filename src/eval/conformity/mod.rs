//! Holding a value to the index sets and domains of a declaration, at any depth.

mod shapes;
mod violations;

use violations::{Step, Violation, ViolationKind};

use super::calls::Function;
use super::context::{Context, Polarity};
use super::value::{Array, Elements, FloatSet, Interval, Value};
use super::{Eval, Evaluator};
use crate::core::{Core, Domain, Node, NodeId, Op, SymbolKind};
use crate::source::Span;
use crate::syntax::Name;
use crate::types::Ty;

/// What a value is for.
#[derive(Clone, Copy)]
pub(super) struct Subject {
    role: Role,
    /// It has none where the source has a pattern, or nothing.
    name: Option<Name>,
    /// That of the declaration, if it is one.
    place: Option<Span>,
    domain: NodeId,
    /// The expression that gives the value.
    pub(super) given: Option<NodeId>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Global,
    Local,
    Argument { is_call_var: bool },
    Result,
}

impl Subject {
    pub(super) fn variable(core: &Core, declaration: &Node) -> Subject {
        let symbol = declaration.binder().map(|it| &core[it]);
        let is_local = symbol.is_some_and(|it| it.kind == SymbolKind::Local);
        let given = declaration.operands[1];
        Subject {
            role: if is_local { Role::Local } else { Role::Global },
            name: symbol.filter(|it| it.span.is_some()).map(|it| it.name),
            place: Some(declaration.span),
            domain: declaration.operands[0],
            given: Some(given).filter(|&it| !core[it].is_omitted() || core.ty(it).is_error()),
        }
    }

    pub(super) fn argument(
        core: &Core,
        parameter: &Node,
        argument: NodeId,
        call: &Node,
    ) -> Subject {
        let role = Role::Argument { is_call_var: core.types.has_decisions(call.ty) };
        Subject { role, given: Some(argument), ..Subject::variable(core, parameter) }
    }

    pub(super) fn result(core: &Core, function: &Function, body: NodeId) -> Subject {
        Subject {
            name: Some(core[function.symbol].name),
            ..Subject::lambda_result(function.result, body)
        }
    }

    pub(super) fn lambda_result(domain: NodeId, body: NodeId) -> Subject {
        Subject { role: Role::Result, name: None, place: None, domain, given: Some(body) }
    }

    /// A role or a field of a `spawn`.
    pub(super) fn slot(core: &Core, name: Name, domain: NodeId, given: NodeId) -> Subject {
        let given = Some(given).filter(|&it| !core[it].is_omitted());
        Subject { role: Role::Local, name: Some(name), place: None, domain, given }
    }

    /// Whether MiniZinc holds the value to anything.
    pub(super) fn is_restricted(&self, core: &Core) -> bool {
        let domain = &core[self.domain];
        let is_optional_result = self.role == Role::Result && domain.ty.is_opt();
        matches!(domain.op, Op::Domain(kind) if kind != Domain::Any) && !is_optional_result
    }

    pub(super) fn domain(&self) -> NodeId {
        self.domain
    }

    /// Whether MiniZinc says nothing of a value outside the domain, as that is one more condition
    /// of a call that may be false.
    fn is_condition(&self, core: &Core, context: Context) -> bool {
        let is_flattened = match self.role {
            Role::Argument { is_call_var } => is_call_var,
            Role::Result => core.has_decisions(self.domain),
            Role::Global | Role::Local => false,
        };
        is_flattened && context.polarity != Polarity::Root
    }
}

impl Evaluator<'_, '_> {
    /// Gives `value` if it fits, with the declared shape where it has none of its own.
    #[inline]
    pub(super) fn conform(&mut self, value: Value, subject: Subject, context: Context) -> Eval {
        if !subject.is_restricted(self.core) {
            return Ok(value);
        }
        self.conform_to_bounds(value, subject, context)
    }

    fn conform_to_bounds(&mut self, mut value: Value, subject: Subject, outer: Context) -> Eval {
        let context = outer.argument();
        if value.is_unknown() || value.is_symbolic() {
            return self.conform_unknown(value, subject, context);
        }
        if subject.given.is_some_and(|it| self.core[it].op == Op::Unindexed) {
            value = self.with_declared_indices(value, subject.domain, context)?;
        }
        if value.as_array().is_some_and(|array| array.len() == 0) && subject.role != Role::Result {
            value = self.with_declared_shape(value, subject.domain, context)?;
        }
        if value.as_array().is_some()
            && let Some(failed) = self.check_symbolic_shape(&value, subject, context)?
        {
            return Ok(failed);
        }
        match self.violation(&value, subject.domain, context)? {
            None if self.has_keys_with_gaps(subject.domain, context)? => {
                Ok(Value::unknown_of(self.core.types, self.core.ty(subject.domain)))
            }
            None => Ok(value),
            Some(violation) => self.report_violation(violation, subject, outer),
        }
    }

    /// The first part of `value` that does not fit `domain`.
    fn violation(
        &mut self,
        value: &Value,
        id: NodeId,
        context: Context,
    ) -> Eval<Option<Violation>> {
        let (core, domain) = (self.core, &self.core[id]);
        let Op::Domain(kind) = domain.op else { return Ok(None) };
        self.spend(1)?;
        match (kind, &domain.operands[..], value) {
            (Domain::Within, &[set], _) => Ok(outside(value, &self.eval(set, context)?, id)),
            (Domain::Set, &[member, _], _) if core[member].op == Op::Domain(Domain::Within) => {
                self.violation(value, member, context)
            }
            (Domain::Attribute, &[inner], _) => {
                self.violation(value.untagged(domain.ty).0, inner, context)
            }
            (Domain::OneOf, members, _) => self.outside_union(value, id, members, context),
            (Domain::Array, [indices @ .., element], Value::Array(array)) => {
                self.array_violation(array, id, indices, *element, context)
            }
            (Domain::Fields, parts, Value::Tuple(fields)) => {
                for (position, (field, &part)) in fields.iter().zip(parts).enumerate() {
                    if let Some(violation) = self.violation(field, part, context)? {
                        return Ok(Some(violation.inside(Step::Field { position, ty: domain.ty })));
                    }
                }
                Ok(None)
            }
            _ => Ok(None),
        }
    }

    fn outside_union(
        &mut self,
        value: &Value,
        union: NodeId,
        members: &[NodeId],
        context: Context,
    ) -> Eval<Option<Violation>> {
        let (core, ty) = (self.core, self.core.ty(union));
        let is_number = |ty: Ty| matches!(ty.base(), Ty::INT | Ty::FLOAT);
        let (bare, own) = value.untagged(ty);
        for &member in members.iter().filter(|_| !matches!(value, Value::Absent)) {
            let narrowed = match self.runtime.has_type(value, ty, core.ty(member))? {
                _ if is_number(own) && is_number(core.ty(member)) => bare.clone(),
                Some(true) => self.convert(value, ty, core.ty(member))?,
                Some(false) => continue,
                None => return Ok(None),
            };
            if self.violation(&narrowed, member, context)?.is_none() {
                return Ok(None);
            }
        }
        let kind = ViolationKind::Domain { value: value.clone(), set: None };
        Ok((!matches!(value, Value::Absent)).then(|| Violation::new(kind, union)))
    }

    fn array_violation(
        &mut self,
        array: &Array,
        domain: NodeId,
        indices: &[NodeId],
        element: NodeId,
        context: Context,
    ) -> Eval<Option<Violation>> {
        let mut declared = self.index_sets(indices, context)?;
        if indices.is_empty() {
            // A `list` starts at 1.
            declared.push(Some(Interval { low: 1, high: i64::MAX }));
        }
        if declared.len() == array.index_sets.len() && !fits_index_sets(array, &declared) {
            let kind = ViolationKind::IndexSets { declared, found: array.clone() };
            return Ok(Some(Violation::new(kind, domain)));
        }
        let ty = self.core.ty(domain);
        let first = self.first_violation(array, indices, element, context)?;
        Ok(first
            .map(|(position, it)| it.inside(Step::Element { array: array.clone(), position, ty })))
    }

    fn first_violation(
        &mut self,
        array: &Array,
        indices: &[NodeId],
        element: NodeId,
        context: Context,
    ) -> Eval<Option<(usize, Violation)>> {
        let core = self.core;
        if array.len() == 0
            || array.elements.are_unknown()
            || core[element].op == Op::Domain(Domain::Any)
        {
            return Ok(None);
        }
        let has_binders = indices.iter().any(|&index| core[index].binder().is_some());
        if let ((Op::Domain(Domain::Within), &[set]), false) = (core[element].parts(), has_binders)
        {
            let set = self.eval(set, context)?;
            self.spend(array.len() / 8)?;
            let position = match (&*array.elements, set.as_set().and_then(|set| set.as_interval()))
            {
                (Elements::Ints(values), Some(range)) => {
                    values.iter().position(|&it| !range.contains(it))
                }
                _ => array.iter().position(|value| outside(&value, &set, element).is_some()),
            };
            return Ok(position
                .and_then(|it| Some((it, outside(&array.elements.get(it), &set, element)?))));
        }
        for (position, value) in array.iter().enumerate() {
            let violation = self.scoped(|it| {
                for (&index, number) in indices
                    .iter()
                    .zip(has_binders.then(|| array.indices(position)).into_iter().flatten())
                {
                    if let Some(binder) = core[index].binder() {
                        let value = it.convert(&number.into(), Ty::INT, core.ty(index))?;
                        it.environment.bind(binder, value);
                    }
                }
                it.violation(&value, element, context)
            })?;
            if let Some(violation) = violation {
                return Ok(Some((position, violation)));
            }
        }
        Ok(None)
    }
}

/// `None` stands for an index set that is left open, or not known.
fn fits_index_sets(array: &Array, declared: &[Option<Interval>]) -> bool {
    // An empty array fits any declaration that may be empty too.
    let may_be_empty =
        declared.iter().any(|set| set.is_none_or(|set| set.is_empty() || !set.is_finite()));
    let fits = |(declared, &found): (&Option<Interval>, &Interval)| match *declared {
        Some(list) if !list.is_finite() => list.low == found.low,
        Some(declared) => declared.is_same_set(found),
        None => true,
    };
    array.len() == 0 && may_be_empty || declared.iter().zip(&array.index_sets).all(fits)
}

/// The violation by a number or a set that is not within `set`, which is that of `domain`.
fn outside(value: &Value, set: &Value, domain: NodeId) -> Option<Violation> {
    let is_inside = match (value, set) {
        (Value::Set(value), Value::Set(set)) => value.is_subset(set),
        (Value::Float(value), Value::Set(set)) => FloatSet::from(&**set).contains(*value),
        (_, Value::Set(set)) => set.contains(value.as_bound()?),
        (_, Value::FloatSet(set)) => set.contains(value.as_float()?),
        _ => return None,
    };
    let kind = ViolationKind::Domain { value: value.clone(), set: Some(set.clone()) };
    (!is_inside).then(|| Violation::new(kind, domain))
}
