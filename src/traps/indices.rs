//! Indices that come from the wrong place: from another dimension, or from the array's own values.

use super::{DEPTH, Survey};
use crate::core::{Domain, NodeId, Op};
use crate::diagnostics::{Finding, Related, TrapProblem};

/// Accesses in which two indices fit only each other's index sets.
pub(super) fn swapped(survey: &Survey) -> Vec<Finding> {
    let core = survey.core;
    survey.at_each_node(|node| {
        let (Op::Index, [array, indices @ ..]) = node.parts() else { return None };
        let (index_sets, _) = survey.array_domain(*array).filter(|_| indices.len() > 1)?;
        let misfit = |(&index, &index_set): (&NodeId, &NodeId)| {
            let (runs_over, declared) = (survey.source_of(index)?, survey.set_of(index_set)?);
            (!survey.is_same_set(runs_over, declared)).then_some((
                core[index].span,
                runs_over,
                declared,
            ))
        };
        let misfits: Vec<_> = indices.iter().zip(index_sets).filter_map(misfit).collect();
        let [first, second] = misfits[..] else { return None };
        (survey.is_same_set(first.1, second.2) && survey.is_same_set(first.2, second.1)).then(
            || {
                let problem = TrapProblem::SwappedIndices { first: first.0, second: second.0 };
                let declared = survey.written(*array).variable().and_then(|it| core[it].span);
                Finding::new(node.span, problem).related(declared, Related::Declaration)
            },
        )
    })
}

/// Accesses `a[v]` for `v in a`, unless the elements of `a` are declared to be its indices.
pub(super) fn values(survey: &Survey) -> Vec<Finding> {
    let core = survey.core;
    survey.at_each_node(|node| {
        let (Op::Index, &[array, index]) = node.parts() else { return None };
        if survey.written(survey.source_of(index)?).variable()?
            != survey.written(array).variable()?
        {
            return None;
        }
        let holds_indices = survey.array_domain(array).is_some_and(|(index_sets, element)| {
            let sets =
                index_sets.first().and_then(|&it| survey.set_of(it)).zip(survey.set_of(element));
            core.types.is_enum(core.ty(element))
                && index_sets.first().is_some_and(|&it| core.ty(it) == core.ty(element).base())
                || sets.is_some_and(|(indices, elements)| survey.is_same_set(indices, elements))
        });
        let problem =
            TrapProblem::ValueAsIndex { array: core[array].span, element: core[index].span };
        (!holds_indices).then(|| Finding::new(node.span, problem))
    })
}

impl<'a> Survey<'a> {
    /// What the generator of `name` runs over.
    fn source_of(&self, name: NodeId) -> Option<NodeId> {
        let (Op::Generator(_), &[source]) = self.binder(name)?.parts() else { return None };
        Some(source)
    }

    /// The domains of the indices and of the elements with which `name` is declared.
    fn array_domain(&self, name: NodeId) -> Option<(&'a [NodeId], NodeId)> {
        let (Op::Declare(_), &[domain, ..]) = self.binder(name)?.parts() else { return None };
        let (Op::Domain(Domain::Array), [indices @ .., element]) = self.core[domain].parts() else {
            return None;
        };
        Some((indices, *element))
    }

    fn set_of(&self, domain: NodeId) -> Option<NodeId> {
        let (Op::Domain(Domain::Within) | Op::Generator(_), &[set]) = self.core[domain].parts()
        else {
            return None;
        };
        Some(set)
    }

    /// Whether two sets are written alike, or name definitions that are.
    fn is_same_set(&self, left: NodeId, right: NodeId) -> bool {
        let [left, right] = [left, right].map(|set| {
            let definitions = std::iter::successors(Some(set), |&name| self.definition(name));
            definitions.take(DEPTH as usize).last().unwrap_or(set)
        });
        self.are_alike(left, right)
    }
}
