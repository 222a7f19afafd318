//! Turns each domain into one that MiniZinc can declare, or else into a constraint.
//!
//! `var (0..1 | 5..6): x` becomes `var 0..1 union 5..6: x`, and `1..3 | string: u = e` becomes
//! `int | string: u = let { int | string: value = e; constraint value isa (1..3 | string) } in value`.

use super::model::{Context, Item};
use crate::core::{Core, Domain, NodeId, Op};
use crate::settings::with_stack;
use crate::types::Ty;

pub(super) fn run(context: &Context, items: &mut [Item]) {
    let core = context.core;
    // Data assigns these, so each gets a constraint item.
    for item in context.top_level(items) {
        if let (&Op::Declare(symbol), &[domain, value, ..]) = core[item].parts()
            && core[value].is_omitted()
            && needs_test(core, domain)
        {
            let test = || core.lies_in(domain, core.variable(symbol, core.ty(item)));
            context.add(core.at(core[item].span, || core.constraint(test())));
        }
    }
    for item in items {
        item.root = visit(core, item.root, false);
    }
}

fn visit(core: &Core, id: NodeId, is_parameter: bool) -> NodeId {
    let is_function = matches!(core[id].op, Op::Function(_) | Op::Lambda);
    let mut parameter_tests = Vec::new();
    for &operand in core[id].operands.iter().filter(|_| is_function) {
        if let (&Op::Declare(symbol), &[domain, ..]) = core[operand].parts()
            && needs_test(core, domain)
        {
            parameter_tests.push(
                core.constraint(core.lies_in(domain, core.variable(symbol, core.ty(operand)))),
            );
        }
    }
    let id = core.map(id, |operand| visit(core, operand, is_function));
    let mut operands = core[id].operands.to_vec();
    match (&core[id].op, &mut operands[..]) {
        (Op::Declare(_) | Op::Function(_) | Op::Lambda, [domain, value, ..]) => {
            let is_defined = !core[*value].is_omitted() && (is_function || !is_parameter);
            if is_defined && needs_test(core, *domain) {
                let checked =
                    |value| core.let_in(&[core.constraint(core.lies_in(*domain, value))], value);
                *value = core.bind(*value, checked);
            }
            if is_defined {
                *value = core.let_in(&parameter_tests, *value);
            }
            *domain = declarable(core, *domain);
            // MiniZinc ignores the domain of a result that is just a name.
            if core[id].op == Op::Lambda {
                *value = core.held_to(*domain, *value);
            }
        }
        (Op::Alias, [domain]) => *domain = declarable(core, *domain),
        _ => {}
    }
    core.rebuild(id, core.ty(id), operands)
}

/// Whether [`declarable`] leaves out some of the bounds of `domain`.
fn needs_test(core: &Core, domain: NodeId) -> bool {
    match core[domain].parts() {
        // The function's own domains have been put on a lambda around it.
        (Op::Domain(Domain::Function), _) => false,
        _ if is_inexpressible(core, domain) => true,
        (Op::Domain(Domain::OneOf | Domain::Within), _) => false,
        (Op::Domain(_), parts) => parts.iter().any(|&part| with_stack(|| needs_test(core, part))),
        _ => false,
    }
}

fn is_inexpressible(core: &Core, domain: NodeId) -> bool {
    let (types, ty) = (core.types, core.ty(domain));
    let is_set = |ty: Ty| types.is_enumerable(ty) || ty.base() == Ty::FLOAT;
    match core[domain].parts() {
        (Op::Domain(Domain::Within), _) => ty.base() == Ty::BOOL,
        // The numbers of a union with `int` are not the values, so its domain would be a long list.
        (Op::Domain(Domain::OneOf), _) if ty.is_var() && types.is_int_union(ty) => {
            numbers(core, domain, ty).is_none()
        }
        (Op::Domain(Domain::OneOf), _) => !is_set(ty) || ty.base() == Ty::BOOL,
        (Op::Domain(Domain::Set), &[member, _]) => {
            core.has_bounds(member) && is_inexpressible(core, member)
        }
        _ => false,
    }
}

fn declarable(core: &Core, domain: NodeId) -> NodeId {
    let ty = core.ty(domain);
    match core[domain].op {
        _ if is_inexpressible(core, domain) => core.unbounded(ty),
        Op::Domain(Domain::Function) => core.unbounded(ty),
        Op::Domain(Domain::OneOf) => {
            numbers(core, domain, ty).map_or(core.unbounded(ty), |set| core.within(ty, set))
        }
        Op::Domain(Domain::Within) => domain,
        Op::Domain(_) => core.map(domain, |part| declarable(core, part)),
        _ => domain,
    }
}

/// The values of `domain` as a set of `ty`. `None` if it has every number.
fn numbers(core: &Core, domain: NodeId, ty: Ty) -> Option<NodeId> {
    let (own, wanted) = (core.ty(domain).base(), core.types.set_of(ty.base()));
    let set = match core[domain].parts() {
        (Op::Domain(Domain::OneOf), members) => {
            let sets: Option<Vec<_>> =
                members.iter().map(|&it| with_stack(|| numbers(core, it, ty))).collect();
            return sets?.into_iter().reduce(|a, b| core.call_as("union", wanted, &[a, b]));
        }
        (Op::Domain(Domain::Any), _) if own == Ty::INT || own == Ty::FLOAT => return None,
        _ => core.values_in(domain),
    };
    // As a set of floats, `1..3` would hold 1.5.
    if ty.base() == Ty::FLOAT && own != Ty::FLOAT {
        return Some(core.each_in_set(set, |it| {
            core.call_as("int2float", Ty::FLOAT, &[core.coerce(it, Ty::INT)])
        }));
    }
    Some(core.coerce(set, wanted))
}
