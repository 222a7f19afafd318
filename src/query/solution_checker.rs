//! Holds a solution checker to the model whose solutions it receives.

use rustc_hash::FxHashMap;

use super::Snapshot;
use crate::diagnostics::{Finding, NameProblem};
use crate::syntax::Goal;
use crate::types::{Kind, Ty, Types};

/// What MiniZinc compares of the two types of one name. It ignores `var`, `opt` and enums.
struct Shape {
    dimensions: usize,
    is_set: bool,
    /// The place in the chain of `bool`, `int` and `float`.
    rank: Option<u8>,
}

impl Shape {
    fn of(ty: Ty, types: &Types) -> Option<Shape> {
        let plain = |rank| Some(Shape { dimensions: 0, is_set: false, rank });
        match types.kind(ty) {
            Kind::Array { index, element } => {
                let dimensions = types.dimensions(index).len();
                Some(Shape { dimensions, ..Shape::of(*element, types)? })
            }
            Kind::Set(element) => Some(Shape { is_set: true, ..Shape::of(*element, types)? }),
            Kind::Bool => plain(Some(0)),
            Kind::Int | Kind::Enum(_) => plain(Some(1)),
            Kind::Float => plain(Some(2)),
            Kind::Error => None,
            _ => plain(None),
        }
    }

    fn fits(&self, other: &Shape) -> bool {
        let is_coerced_to_array = self.is_set && self.dimensions == 0 && other.dimensions > 0;
        let is_alike = self.dimensions == other.dimensions && self.is_set == other.is_set;
        let ranks = self.rank.zip(other.rank);
        (is_alike || is_coerced_to_array) && ranks.is_none_or(|(own, other)| own <= other)
    }
}

impl Snapshot {
    /// Reports each parameter of this checker that waits for a value, and cannot get it from `model`.
    pub(crate) fn hold_to_model(&mut self, model: &Snapshot) {
        if model.has_type_errors() {
            return;
        }
        let model_names = &model.program.ast.names;
        let offered: FxHashMap<_, _> =
            model.variables().into_iter().map(|variable| (variable.name, variable)).collect();
        for wanted in self.variables().into_iter().filter(|variable| variable.is_input) {
            let Some(symbol) = self.program.symbols.value(wanted.name) else { continue };
            let name = self.program.ast.names[wanted.name].to_owned();
            let declared =
                model_names.find(&name).filter(|&it| model.program.symbols.value(it).is_some());
            let is_objective = name == "_objective" && !matches!(model.goal(), Goal::Satisfy);
            let problem = match declared.map(|name| offered.get(&name)) {
                None if !is_objective => NameProblem::NotInCheckedModel(name),
                // What waits for data in both gets it from there, and not from the model.
                Some(Some(given)) if !given.is_input => {
                    let own = Shape::of(wanted.ty, &self.checked.types);
                    let other = Shape::of(given.ty, &model.checked.types);
                    if own.zip(other).is_none_or(|(own, other)| own.fits(&other)) {
                        continue;
                    }
                    NameProblem::UnlikeCheckedModel { name, in_model: model.display(given.ty) }
                }
                _ => continue,
            };
            let span = self.program.ast[symbol.pattern].span;
            self.checked.findings.push(Finding::new(span, problem));
        }
    }
}
