//! What it takes for a value to lie in a domain.

use super::{Core, Domain, NodeId, Op};
use crate::settings::with_stack;
use crate::syntax::Name;
use crate::types::{Kind, Ty};

impl Core<'_> {
    /// Whether `domain` leaves out some values of its type.
    pub(crate) fn has_bounds(&self, domain: NodeId) -> bool {
        match self[domain].parts() {
            (Op::Domain(Domain::Within), _) | (Op::Generator(_), _) => true,
            (Op::Domain(Domain::Set), &[_, cardinality]) if !self[cardinality].is_omitted() => true,
            (Op::Domain(_), parts) => {
                with_stack(|| parts.iter().any(|&part| self.has_bounds(part)))
            }
            _ => false,
        }
    }

    /// Whether the [simple](Core::is_simple) `value` is of the type of `domain`, and lies in it.
    pub(crate) fn admits(&self, domain: NodeId, value: NodeId, exact: bool) -> NodeId {
        let types = self.types;
        let is_bounded = self.has_bounds(domain);
        if let (Op::Domain(Domain::OneOf), members) = self[domain].parts()
            && is_bounded
        {
            return self.any(members.iter().map(|&member| self.admits(member, value, exact)));
        }
        let tested = types.parify(self.ty(domain)).base();
        let is_of_type = self.is(value, tested, exact);
        match types.overlap(self.ty(value).with_opt(false), tested).filter(|_| is_bounded) {
            Some(shared) => {
                self.all([is_of_type, self.lies_in(domain, self.narrow(value, shared))])
            }
            None => is_of_type,
        }
    }

    pub(crate) fn is(&self, value: NodeId, tested: Ty, exact: bool) -> NodeId {
        let is_var = self.ty(value).is_var();
        self.add(Op::Is { tested, exact }, Ty::BOOL.with_var(is_var), [value])
    }

    /// Whether `value`, which is of the type of `domain`, keeps to its bounds. An absent one does.
    pub(crate) fn lies_in(&self, domain: NodeId, value: NodeId) -> NodeId {
        if !self.has_bounds(domain) {
            return self.bool(true);
        }
        let present = |value| self.bind(value, |value| self.keeps_bounds(domain, value));
        with_stack(|| self.if_present(value, self.bool(true), present))
    }

    fn keeps_bounds(&self, domain: NodeId, value: NodeId) -> NodeId {
        match self[domain].parts() {
            (Op::Domain(Domain::Within), &[set]) => self.is_member(value, set),
            (Op::Domain(Domain::OneOf), _) => self.admits(domain, value, false),
            (Op::Domain(Domain::Fields), fields) => {
                let whole = self.coerce(value, self.ty(domain));
                self.all(
                    fields
                        .iter()
                        .enumerate()
                        .map(|(at, &it)| self.lies_in(it, self.field(whole, at))),
                )
            }
            (Op::Domain(Domain::Set), &[member, _]) => match self[member].parts() {
                (Op::Domain(Domain::Within), &[set]) => {
                    self.test("subset", self.coerce(value, self.ty(set)), set)
                }
                _ => self.quantify("forall", value, |it| self.lies_in(member, it)),
            },
            (Op::Domain(Domain::Array), [indices @ .., element]) => {
                let array = self.coerce(value, self.ty(domain));
                let has_indices = indices.iter().enumerate().filter_map(|(at, &index)| {
                    let &set = self[index].operands.first()?;
                    Some(self.test("=", self.index_set(array, at), set))
                });
                let keys = indices
                    .iter()
                    .filter_map(|&it| Some(self.variable(self[it].binder()?, self.ty(it))));
                let keys: Vec<_> = keys.collect();
                let elements = self.has_bounds(*element).then(|| {
                    if keys.is_empty() {
                        return self.quantify("forall", array, |it| self.lies_in(*element, it));
                    }
                    let one =
                        self.add(Op::Index, self.ty(*element), [array].into_iter().chain(keys));
                    self.call(
                        "forall",
                        Ty::BOOL,
                        &[self.comprehension(indices, self.lies_in(*element, one))],
                    )
                });
                self.all(has_indices.chain(elements))
            }
            (Op::Domain(Domain::Attribute), &[inner]) => {
                self.lies_in(inner, self.add(Op::AttributeValue, self.ty(inner), [value]))
            }
            _ => self.bool(true),
        }
    }

    fn is_member(&self, value: NodeId, set: NodeId) -> NodeId {
        let value = self.coerce(value, self.element_of(set));
        match self[set].parts() {
            // Comparisons propagate as well, and need no solver to have sets.
            (&Op::Library(Name::RANGE, _), &[first, last]) if self.ty(value).is_var() => {
                self.all([self.test("<=", first, value), self.test("<=", value, last)])
            }
            _ => self.test("in", value, set),
        }
    }

    /// The set of the values in `domain`, whose type is an enum or like one.
    pub(crate) fn values_in(&self, domain: NodeId) -> NodeId {
        let all = self.all_values(self.ty(domain));
        match self[domain].parts() {
            (Op::Domain(Domain::Within), &[set]) => set,
            (Op::Domain(Domain::OneOf), members) => {
                let sets = members.iter().map(|&it| self.coerce(self.values_in(it), self.ty(all)));
                sets.reduce(|a, b| self.call("union", self.ty(all), &[a, b])).unwrap_or(all)
            }
            _ => all,
        }
    }

    /// The index set of the dimension of `array` at `position`.
    pub(crate) fn index_set(&self, array: NodeId, position: usize) -> NodeId {
        let index = self.types.parts(self.ty(array))[0];
        let dimensions = self.types.dimensions(&index);
        let name = match dimensions.len() {
            1 => "index_set".to_owned(),
            count => format!("index_set_{}of{count}", position + 1),
        };
        self.call_as(&name, self.types.set_of(dimensions[position]), &[array])
    }

    /// `value`, held to `domain` as the value of a declaration is.
    pub(crate) fn held_to(&self, domain: NodeId, value: NodeId) -> NodeId {
        if self.has_bounds(domain) {
            self.bind_as("checked", domain, value, |it| it)
        } else {
            value
        }
    }

    /// `value`, in which each function is held to the domains that `domain` has for it.
    pub(crate) fn guard_functions(&self, domain: NodeId, value: NodeId) -> NodeId {
        let ty = self.ty(domain);
        if !self.types.contains_function(ty) || !self.has_bounds(domain) || self[value].is_omitted()
        {
            return value;
        }
        let mut parts = match self[domain].parts() {
            (Op::Domain(Domain::Array), [.., element]) => std::slice::from_ref(element).iter(),
            (Op::Domain(Domain::Fields | Domain::Function), parts) => parts.iter(),
            _ => return value,
        };
        self.if_present(value, self.absent(), |value| match self.types.kind(ty) {
            Kind::Function { .. } => self.wrapper(value, ty.base(), parts.as_slice()),
            _ => self.convert_parts(value, ty, |part, _| {
                parts.next().map_or(part, |&domain| self.guard_functions(domain, part))
            }),
        })
    }

    /// A lambda of type `ty` that applies `function`. `domains` are for its result and parameters.
    pub(crate) fn wrapper(&self, function: NodeId, ty: Ty, domains: &[NodeId]) -> NodeId {
        let own = self.types.parts(self.ty(function));
        self.bind(function, |function| {
            let (parameters, arguments): (Vec<_>, Vec<_>) =
                domains[1..].iter().map(|&domain| self.parameter("x", domain)).unzip();
            let arguments = arguments.iter().zip(&own[1..]).map(|(&it, &ty)| self.coerce(it, ty));
            let result = self.add(Op::Apply, own[0], [function].into_iter().chain(arguments));
            let body = self.coerce(result, self.ty(domains[0]));
            self.add(Op::Lambda, ty, [domains[0], body].into_iter().chain(parameters))
        })
    }
}
