//! Naming the part of a value that does not fit, and finding its place in the text.

use super::{Misfit, MisfitKind, Role, Step, Subject};
use crate::diagnostics::{Consequence, Fault, Finding, Hint, Idiom, Related};
use crate::eval::value::{Array, Interval, Value};
use crate::eval::{Eval, Evaluator};
use crate::source::Span;
use crate::syntax::{Child, Expr, ExprId, ItemKind, Known, List, Run, TypeExpr};
use crate::types::Ty;

impl Evaluator<'_> {
    #[cold]
    pub(super) fn report_misfit(&mut self, misfit: Misfit, subject: Subject) -> Eval {
        let finding = self.misfit_finding(&misfit, subject);
        match misfit.kind {
            MisfitKind::IndexSets { .. } => self.report(finding, Consequence::Stops),
            // For a decision, a domain is a constraint like any other.
            MisfitKind::Domain { .. } if self.is_decision(subject) => {
                if self.written_type_of_global(subject.name).is_some() {
                    // MiniZinc makes a parameter of a single decision that has a par definition.
                    let is_parameter = misfit.path.is_empty()
                        && !self.written_type(subject.written).is_opt()
                        && subject.given.is_some_and(|given| !self.is_flattened(given));
                    let consequence =
                        if is_parameter { Consequence::Stops } else { Consequence::Unsatisfiable };
                    self.report(finding, consequence);
                }
            }
            MisfitKind::Domain { .. } => return self.raise(finding),
        }
        Ok(Value::Unknown)
    }

    fn misfit_finding(&self, misfit: &Misfit, subject: Subject) -> Finding {
        let ty = self.written_type(misfit.written);
        let name = self.path_text(&misfit.path, subject);
        let mut hint = None;
        let fault = match &misfit.kind {
            MisfitKind::Domain { value, domain } => {
                let set = self.types.set_of(ty.base());
                Fault::OutsideDomain {
                    subject: name,
                    value: self
                        .brief(value, if value.as_set().is_some() { set } else { ty })
                        .unwrap_or_default(),
                    domain: self.brief_set(domain, ty),
                }
            }
            MisfitKind::IndexSets { declared, found } => {
                let finite = declared.iter().map(|set| set.filter(|set| set.is_finite()));
                let size = finite.collect::<Option<Vec<_>>>().map(|it| Array::size(&it));
                hint = self.reindexing(misfit, subject, declared, found);
                Fault::IndexSets {
                    subject: name,
                    declared: self.show_index_sets(declared.iter().copied(), ty),
                    found: self
                        .show_index_sets(found.index_sets.iter().copied().map(Some), Ty::INT),
                    sizes: size
                        .map(|size| (size, found.len()))
                        .filter(|(wanted, found)| wanted != found),
                }
            }
        };
        let written = self.ast[misfit.written].span;
        let place = subject.given.map_or(written, |given| self.place_of(given, &misfit.path));
        let mut finding =
            self.finding(place, fault).related(written, Related::Declaration).hint(hint);
        self.add_parameters(&mut finding, Child::Type(misfit.written));
        finding
    }

    /// `1..3, 1..2`, with `_` for one that is open.
    pub(in crate::eval) fn show_index_sets(
        &self,
        sets: impl Iterator<Item = Option<Interval>>,
        array: Ty,
    ) -> String {
        let show = |(dimension, set): (usize, Option<Interval>)| match set {
            Some(set) => self.show_interval(set, self.index_type(array, dimension)),
            None => "_".to_owned(),
        };
        sets.enumerate().map(show).collect::<Vec<_>>().join(", ")
    }

    /// `` `hour[2, 1]` ``, or `` the result of `f` ``.
    pub(super) fn path_text(&self, path: &[Step], subject: Subject) -> String {
        let name = self.program.sources.text(self.ast[subject.name].span);
        let mut steps = String::new();
        for step in path.iter().rev() {
            steps += &match step {
                Step::Field { name: Some(name), .. } => format!(".{}", &self.ast.names[*name]),
                Step::Field { position, .. } => format!(".{}", position + 1),
                Step::Element { array, position, ty } => {
                    let index = |(dimension, index): (usize, i64)| {
                        self.brief(&Value::Int(index), self.index_type(*ty, dimension))
                            .unwrap_or_default()
                    };
                    let indices: Vec<_> =
                        array.indices(*position).into_iter().enumerate().map(index).collect();
                    format!("[{}]", indices.join(", "))
                }
            };
        }
        match subject.role {
            Role::Variable => format!("`{name}{steps}`"),
            Role::Argument => format!("the argument `{name}{steps}`"),
            Role::Result => format!("the result `{name}(…){steps}`"),
        }
    }

    /// Follows `path` into `expr` as far as that is written out.
    fn place_of(&self, mut expr: ExprId, path: &[Step]) -> Span {
        let ast = self.ast;
        for step in path.iter().rev() {
            while let Expr::Call { arguments, .. } = ast[expr]
                && ast.known(expr).and_then(Known::reshaped_dimensions).is_some()
                && let Some(&reshaped) = ast[arguments].last()
            {
                expr = reshaped;
            }
            let part = match (step, &ast[expr]) {
                (
                    Step::Field { name: Some(name), .. },
                    Expr::Record(fields) | Expr::JsonObject(fields),
                ) => fields.iter().find(|field| field.name == *name).map(|field| (field.value, 0)),
                (
                    Step::Field { position, .. },
                    &Expr::Tuple(list) | &Expr::JsonArray { elements: list, .. },
                )
                | (Step::Element { position, .. }, &Expr::Array(list)) => self.nth(list, *position),
                (Step::Element { position, .. }, Expr::ShapedArray(array)) => {
                    self.nth(array.elements, *position)
                }
                (Step::Element { array, position, .. }, Expr::JsonArray { .. }) => {
                    self.nth_in_json(expr, array, *position)
                }
                _ => None,
            };
            let Some((part, within)) = part else { break };
            if ast.run(part).is_some() {
                let whole = ast.span(part);
                return Run::places(self.source(part), whole).nth(within).unwrap_or(whole);
            }
            expr = part;
        }
        ast.span(expr)
    }

    /// The node that holds an element, and the element's position in it.
    fn nth(&self, list: List, mut position: usize) -> Option<(ExprId, usize)> {
        for &node in &self.ast[list] {
            let length = self.ast.run(node).map_or(1, Run::len);
            if position < length {
                return Some((node, position));
            }
            position -= length;
        }
        None
    }

    fn nth_in_json(
        &self,
        mut rows: ExprId,
        array: &Array,
        mut position: usize,
    ) -> Option<(ExprId, usize)> {
        let mut size = array.len();
        loop {
            let Expr::JsonArray { elements, length } = self.ast[rows] else { return None };
            if length as usize >= size {
                return self.nth(elements, position);
            }
            size /= (length as usize).max(1);
            rows = self.nth(elements, position / size)?.0;
            position %= size;
        }
    }

    /// The `arrayNd` that gives a literal the declared index sets, if it has their lengths.
    fn reindexing(
        &self,
        misfit: &Misfit,
        subject: Subject,
        declared: &[Option<Interval>],
        found: &Array,
    ) -> Option<Hint> {
        let given =
            subject.given.filter(|_| misfit.path.is_empty() && subject.role == Role::Variable)?;
        let TypeExpr::Array { indices, .. } = &self.ast[misfit.written].kind else { return None };
        let is_plain = match &self.ast[given] {
            Expr::Array(_) => true,
            Expr::Comprehension(list) => list.index.is_none(),
            Expr::ShapedArray(array) => array.dimensions.iter().all(Vec::is_empty),
            _ => false,
        };
        let has_lengths = declared.iter().zip(&found.index_sets).all(|(declared, found)| {
            declared.is_some_and(|declared| declared.len() == found.len())
        });
        // The names in an alias may mean something else where the value stands.
        let is_aliased = self.ast.items.values().any(|item| {
            matches!(item.kind, ItemKind::Alias { .. })
                && item.span.encloses(self.ast[misfit.written].span)
        });
        let mut sets = Vec::new();
        for (index, range) in indices.iter().zip(declared) {
            let range = (*range)?;
            sets.push(match is_aliased {
                true => format!("{}..{}", range.low, range.high),
                false => self.program.sources.text(self.ast[index.set].span).to_owned(),
            });
        }
        let call = format!("array{}d({}, ", sets.len(), sets.join(", "));
        let edits = self.ast.outer_span(given).wrap(&call, ")").into();
        (is_plain && has_lengths && sets.len() <= 6)
            .then_some(Hint::Rewrite { idiom: Idiom::LiteralFromOne, edits })
    }
}
