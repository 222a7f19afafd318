//! Holding a value to the index sets and domains of a written type, at any depth.

mod messages;
mod shapes;

use super::value::{Array, Elements, FloatSet, Interval, Value};
use super::{Eval, Evaluator};
use crate::program::SymbolKind;
use crate::syntax::{
    Declaration, Expr, ExprId, IndexSet, ItemKind, Name, PatternId, TypeExpr, TypeExprId,
};
use crate::types::{Kind, Ty};

/// What a value is for.
#[derive(Clone, Copy)]
pub(super) struct Subject {
    role: Role,
    name: PatternId,
    written: TypeExprId,
    /// The expression that gives the value.
    given: Option<ExprId>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Variable,
    Argument,
    Result,
}

impl Subject {
    pub(super) fn variable(declaration: &Declaration) -> Subject {
        Subject {
            role: Role::Variable,
            name: declaration.pattern,
            written: declaration.ty,
            given: None,
        }
    }

    pub(super) fn argument(parameter: &Declaration, argument: ExprId) -> Subject {
        Subject { role: Role::Argument, ..Subject::variable(parameter).given_by(argument) }
    }

    pub(super) fn result(function: PatternId, written: TypeExprId, body: ExprId) -> Subject {
        Subject { role: Role::Result, name: function, written, given: Some(body) }
    }

    /// A role, a field, or the value of an attribute.
    pub(super) fn member(name: PatternId, written: TypeExprId, given: ExprId) -> Subject {
        Subject { role: Role::Variable, name, written, given: Some(given) }
    }

    pub(super) fn given_by(self, expr: ExprId) -> Subject {
        Subject { given: Some(expr), ..self }
    }
}

/// The first part of a value that does not fit.
struct Misfit {
    kind: MisfitKind,
    /// The way from that part out to the whole value.
    path: Vec<Step>,
    /// The part of the written type that it does not fit.
    written: TypeExprId,
}

enum MisfitKind {
    Domain { value: Value, domain: Value },
    IndexSets { declared: Vec<Option<Interval>>, found: Array },
}

enum Step {
    Element { array: Array, position: usize, ty: Ty },
    Field { position: usize, name: Option<Name> },
}

impl Evaluator<'_> {
    /// Gives `value` if it fits, with the declared shape if it is unknown.
    #[inline]
    pub(super) fn conform(&mut self, value: Value, subject: Subject) -> Eval {
        if matches!(self.ast[subject.written].kind, TypeExpr::Primitive(_)) {
            return Ok(value);
        }
        if value.is_unknown() || value.is_symbolic() {
            return self.conform_unknown(value, subject);
        }
        if value.as_array().is_some() && !self.fits_open_shape(&value, subject)? {
            return Ok(Value::Unknown);
        }
        match self.misfit(&value, subject.written)? {
            None => Ok(value),
            Some(misfit) => self.report_misfit(misfit, subject),
        }
    }

    fn written_type(&self, written: TypeExprId) -> Ty {
        self.tables.written.get(written).copied().unwrap_or(Ty::ERROR)
    }

    pub(super) fn written_type_of_global(&self, pattern: PatternId) -> Option<TypeExprId> {
        let symbol = self.program.symbols.value(self.ast.binding(pattern)?)?;
        match &self.ast[symbol.item].kind {
            ItemKind::Declaration(declaration) if symbol.pattern == pattern => Some(declaration.ty),
            _ => None,
        }
    }

    /// `written` without its aliases, and without `var`, `par` and `opt`.
    pub(super) fn unaliased(&self, mut written: TypeExprId) -> Option<TypeExprId> {
        // An alias that goes round in a circle has an error, and is left out.
        for _ in 0..self.ast.types.len() {
            written = match self.ast[written].kind {
                TypeExpr::Modified { inner, .. } => inner,
                TypeExpr::Domain(name) => {
                    let symbol =
                        self.ast.identifier(name).and_then(|it| self.program.symbols.value(it));
                    let declaration = self.tables.references.get(name).map(|it| it.declaration);
                    let symbol = symbol.filter(|it| {
                        it.kind == SymbolKind::Alias && Some(it.pattern) == declaration
                    });
                    match symbol.map(|symbol| (symbol.item, &self.ast[symbol.item].kind)) {
                        Some((item, _)) if self.broken.contains(&item) => return None,
                        Some((_, &ItemKind::Alias { ty, .. })) => ty,
                        _ => return Some(written),
                    }
                }
                _ => return Some(written),
            };
        }
        None
    }

    /// The set that a written type names, if it is a domain.
    fn domain(&mut self, written: TypeExprId) -> Eval {
        match self.unaliased(written).map(|written| &self.ast[written].kind) {
            Some(&TypeExpr::Domain(set)) => {
                let domain = self.eval(set)?;
                if domain.is_symbolic() || domain.is_unknown() {
                    self.doubt();
                }
                Ok(domain)
            }
            _ => Ok(Value::Unknown),
        }
    }

    /// As [`Evaluator::domain`], to hold a value to. A schema type's name restricts nothing, and
    /// asking for its instances would evaluate definitions before those that they need.
    fn limits(&mut self, written: TypeExprId) -> Eval {
        let named = self.unaliased(written).and_then(|written| match self.ast[written].kind {
            TypeExpr::Domain(set) => match self.ast[set] {
                Expr::Field { value, .. } => self.tables.references.get(value),
                _ => self.tables.references.get(set),
            },
            _ => None,
        });
        let is_schema_type = named.is_some_and(|named| {
            let name = self.ast.binding(named.declaration);
            let symbol = name.and_then(|name| self.program.symbols.value(name));
            symbol
                .is_some_and(|it| it.kind == SymbolKind::Schema && it.pattern == named.declaration)
        });
        if is_schema_type { Ok(Value::Unknown) } else { self.domain(written) }
    }

    fn misfit(&mut self, value: &Value, written: TypeExprId) -> Eval<Option<Misfit>> {
        if value.is_symbolic() {
            self.doubt();
        }
        let Some(written) = self.unaliased(written) else { return Ok(None) };
        self.spend(1)?;
        match (&self.ast[written].kind, value) {
            (TypeExpr::Domain(_), _) => Ok(outside(value, &self.limits(written)?, written)),
            (&TypeExpr::Set { element, .. }, _) => {
                Ok(outside(value, &self.limits(element)?, element))
            }
            (TypeExpr::Array { indices, element }, Value::Array(array)) => {
                self.array_misfit(array, written, indices, *element)
            }
            (TypeExpr::Tuple(_) | TypeExpr::Record(_), Value::Tuple(fields)) => {
                for (position, (field, (name, part))) in
                    fields.iter().zip(self.written_fields(written)).enumerate()
                {
                    if let Some(mut misfit) = self.misfit(field, part)? {
                        misfit.path.push(Step::Field { position, name });
                        return Ok(Some(misfit));
                    }
                }
                Ok(None)
            }
            _ => Ok(None),
        }
    }

    /// The fields of a written tuple or record, in the order in which values hold them.
    pub(super) fn written_fields(&self, written: TypeExprId) -> Vec<(Option<Name>, TypeExprId)> {
        let mut fields: Vec<_> = match &self.ast[written].kind {
            TypeExpr::Tuple(fields) => fields.iter().map(|&field| (None, field)).collect(),
            TypeExpr::Record(fields) => fields.iter().map(|it| (Some(it.name), it.value)).collect(),
            _ => Vec::new(),
        };
        fields.sort_by_key(|field| field.0);
        fields
    }

    fn array_misfit(
        &mut self,
        array: &Array,
        written: TypeExprId,
        indices: &[IndexSet],
        element: TypeExprId,
    ) -> Eval<Option<Misfit>> {
        let mut declared = self.index_sets(indices)?;
        if indices.is_empty() {
            // A `list` starts at 1.
            declared.push(Some(Interval { low: 1, high: i64::MAX }));
        }
        if declared.len() == array.index_sets.len() && !fits_index_sets(array, &declared) {
            let kind = MisfitKind::IndexSets { declared, found: array.clone() };
            return Ok(Some(Misfit { kind, path: Vec::new(), written }));
        }
        let Some((position, mut misfit)) = self.first_misfit(array, indices, element)? else {
            return Ok(None);
        };
        let ty = self.written_type(written);
        misfit.path.push(Step::Element { array: array.clone(), position, ty });
        Ok(Some(misfit))
    }

    fn first_misfit(
        &mut self,
        array: &Array,
        indices: &[IndexSet],
        element: TypeExprId,
    ) -> Eval<Option<(usize, Misfit)>> {
        let Some(element) = self.unaliased(element) else { return Ok(None) };
        let kind = &self.ast[element].kind;
        if self.frame.hypotheses.mode.is_trial
            && !matches!(*array.elements, Elements::Ints(_))
            && !self.types.has_decisions(self.written_type(element))
            && !matches!(kind, TypeExpr::Primitive(_))
        {
            self.doubt();
        }
        if array.len() == 0
            || array.elements.are_unknown()
            || matches!(kind, TypeExpr::Primitive(_) | TypeExpr::Variable(_) | TypeExpr::Any)
        {
            return Ok(None);
        }
        let has_binders = indices.iter().any(|index| index.binder.is_some());
        if let (TypeExpr::Domain(_), false) = (kind, has_binders) {
            let domain = self.limits(element)?;
            self.spend(array.len() / 8)?;
            let position =
                match (&*array.elements, domain.as_set().and_then(|set| set.as_interval())) {
                    (Elements::Ints(values), Some(range)) => {
                        values.iter().position(|&it| !range.contains(it))
                    }
                    _ => array.iter().position(|value| outside(&value, &domain, element).is_some()),
                };
            return Ok(position
                .and_then(|it| Some((it, outside(&array.elements.get(it), &domain, element)?))));
        }
        for (position, value) in array.iter().enumerate() {
            let misfit = self.scoped(|evaluator| {
                if has_binders {
                    for (index, at) in indices.iter().zip(array.indices(position)) {
                        index
                            .binder
                            .into_iter()
                            .for_each(|it| evaluator.variables.bind(it, at.into()));
                    }
                }
                evaluator.misfit(&value, element)
            })?;
            if let Some(misfit) = misfit {
                return Ok(Some((position, misfit)));
            }
        }
        Ok(None)
    }

    fn is_decision(&self, subject: Subject) -> bool {
        let ty = self.written_type(subject.written);
        self.types.has_decisions(ty) || matches!(self.types.kind(ty), Kind::Variable(_))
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

/// The misfit of a number or a set that is not within `domain`.
fn outside(value: &Value, domain: &Value, written: TypeExprId) -> Option<Misfit> {
    let is_inside = match (value, domain) {
        (Value::Set(set), Value::Set(domain)) => set.is_subset(domain),
        (Value::Float(value), Value::Set(domain)) => FloatSet::from(&**domain).contains(*value),
        (_, Value::Set(domain)) => domain.contains(value.as_bound()?),
        (_, Value::FloatSet(domain)) => domain.contains(value.as_float()?),
        _ => return None,
    };
    let kind = MisfitKind::Domain { value: value.clone(), domain: domain.clone() };
    (!is_inside).then(|| Misfit { kind, path: Vec::new(), written })
}
