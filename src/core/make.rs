//! Shorthands for new nodes. They work out `var` from the operands, and fold constants.

use super::{Core, Domain, NodeId, Op, SymbolId};
use crate::syntax::Literal;
use crate::types::{Kind, Ty};

impl Core<'_> {
    pub(crate) fn omitted(&self) -> NodeId {
        self.add(Op::Omitted, Ty::BOTTOM, [])
    }

    pub(crate) fn absent(&self) -> NodeId {
        self.add(Op::Absent, Ty::ABSENT, [])
    }

    pub(crate) fn literal(&self, literal: Literal) -> NodeId {
        self.add(Op::Literal(literal), literal.into(), [])
    }

    pub(crate) fn bool(&self, value: bool) -> NodeId {
        self.literal(Literal::Bool(value))
    }

    pub(crate) fn int(&self, value: usize) -> NodeId {
        self.literal(Literal::Int(value as i64))
    }

    pub(crate) fn string(&self, text: &str) -> NodeId {
        self.add(Op::Text(text.into()), Ty::STRING, [])
    }

    pub(crate) fn variable(&self, symbol: SymbolId, ty: Ty) -> NodeId {
        self.add(Op::Variable(symbol), ty, [])
    }

    pub(crate) fn all_values(&self, ty: Ty) -> NodeId {
        self.add(Op::AllValues, self.types.set_of(ty.base()), [])
    }

    pub(crate) fn has_decisions(&self, node: NodeId) -> bool {
        self.types.has_decisions(self.ty(node))
    }

    /// `ty`, as the type of something that is chosen by `choosers`.
    fn chosen_by(&self, ty: Ty, choosers: &[NodeId]) -> Ty {
        let is_var = choosers.iter().any(|&it| self.has_decisions(it));
        if is_var { self.types.force_var(ty) } else { ty }
    }

    /// A call of the library whose result is exactly of type `ty`.
    pub(crate) fn call_as(&self, name: &str, ty: Ty, arguments: &[NodeId]) -> NodeId {
        self.add(Op::Library(self.name(name), None), ty, arguments.iter().copied())
    }

    /// A call of the library whose result is a decision if an argument is.
    pub(crate) fn call(&self, name: &str, ty: Ty, arguments: &[NodeId]) -> NodeId {
        self.call_as(name, self.chosen_by(ty, arguments), arguments)
    }

    pub(crate) fn test(&self, operator: &str, left: NodeId, right: NodeId) -> NodeId {
        self.call(operator, Ty::BOOL, &[left, right])
    }

    /// Arrays of different lengths are unequal, where MiniZinc's `=` may be undefined. Both values
    /// may be repeated.
    pub(crate) fn are_equal(&self, left: NodeId, right: NodeId) -> NodeId {
        let is_equal = self.test("=", left, right);
        if !self.types.is_array(self.ty(left)) {
            return is_equal;
        }
        let have_one_length = self.test("=", self.length(left), self.length(right));
        self.if_else(Ty::BOOL, have_one_length, is_equal, self.bool(false))
    }

    pub(crate) fn arithmetic(&self, operator: &str, left: NodeId, right: NodeId) -> NodeId {
        match (operator, self[left].as_int(), self[right].as_int()) {
            ("+", Some(left), Some(right)) => self.literal(Literal::Int(left + right)),
            ("+", Some(0), _) => right,
            ("+" | "-", _, Some(0)) => left,
            _ => self.call(operator, Ty::INT, &[left, right]),
        }
    }

    pub(crate) fn sum(&self, terms: impl IntoIterator<Item = NodeId>) -> NodeId {
        terms.into_iter().fold(self.int(0), |sum, term| self.arithmetic("+", sum, term))
    }

    /// `1..last`.
    pub(crate) fn up_to(&self, last: NodeId) -> NodeId {
        self.call("..", self.types.set_of(Ty::INT), &[self.int(1), last])
    }

    pub(crate) fn length(&self, array: NodeId) -> NodeId {
        self.call_as("length", Ty::INT, &[array])
    }

    pub(crate) fn all(&self, conditions: impl IntoIterator<Item = NodeId>) -> NodeId {
        self.connect("/\\", true, conditions)
    }

    pub(crate) fn any(&self, conditions: impl IntoIterator<Item = NodeId>) -> NodeId {
        self.connect("\\/", false, conditions)
    }

    fn connect(
        &self,
        operator: &str,
        neutral: bool,
        all: impl IntoIterator<Item = NodeId>,
    ) -> NodeId {
        let open: Vec<_> =
            all.into_iter().filter(|&it| self[it].as_bool() != Some(neutral)).collect();
        if open.iter().any(|&it| self[it].as_bool().is_some()) {
            return self.bool(!neutral);
        }
        open.into_iter().reduce(|a, b| self.test(operator, a, b)).unwrap_or(self.bool(neutral))
    }

    /// The value of the first of `arms` whose condition holds, or else of the last.
    pub(crate) fn choice(&self, ty: Ty, mut arms: Vec<(NodeId, NodeId)>) -> NodeId {
        let last = arms.len().saturating_sub(1);
        let certain = arms.iter().position(|arm| self[arm.0].as_bool() == Some(true));
        arms.truncate(certain.unwrap_or(last) + 1);
        let Some((_, otherwise)) = arms.pop() else { return self.any_value(ty) };
        arms.retain(|arm| self[arm.0].as_bool().is_none());
        if arms.is_empty() {
            return otherwise;
        }
        let ty = self.chosen_by(ty, &Vec::from_iter(arms.iter().map(|arm| arm.0)));
        self.add(Op::If, ty, arms.into_iter().flat_map(<[_; 2]>::from).chain([otherwise]))
    }

    pub(crate) fn if_else(&self, ty: Ty, condition: NodeId, then: NodeId, or: NodeId) -> NodeId {
        self.choice(ty, vec![(condition, then), (self.bool(true), or)])
    }

    /// What stands where no value can arrive.
    pub(crate) fn any_value(&self, ty: Ty) -> NodeId {
        self.add(Op::Convert, ty, [self.omitted()])
    }

    pub(crate) fn occurs(&self, value: NodeId) -> NodeId {
        if self.ty(value).is_opt() {
            self.call("occurs", Ty::BOOL, &[value])
        } else {
            self.bool(true)
        }
    }

    pub(crate) fn deopt(&self, value: NodeId) -> NodeId {
        let ty = self.ty(value);
        if ty.is_opt() { self.call_as("deopt", ty.with_opt(false), &[value]) } else { value }
    }

    /// `present` of the value if there is one, and otherwise `absent`.
    pub(crate) fn if_present(
        &self,
        value: NodeId,
        absent: NodeId,
        present: impl FnOnce(NodeId) -> NodeId,
    ) -> NodeId {
        if !self.ty(value).is_opt() {
            return present(value);
        }
        self.bind(value, |value| {
            let present = present(self.deopt(value));
            let ty = self.ty(present).with_bits_of(self.ty(absent));
            self.if_else(ty, self.occurs(value), present, absent)
        })
    }

    pub(crate) fn field(&self, whole: NodeId, position: usize) -> NodeId {
        let ty = self.types.parts(self.ty(whole)).get(position).copied();
        self.add(Op::Field(position), ty.unwrap_or(Ty::ERROR), [whole])
    }

    pub(crate) fn tuple(&self, fields: &[NodeId]) -> NodeId {
        self.add(Op::Tuple, self.types.tuple(fields.iter().map(|&it| self.ty(it))), fields.to_vec())
    }

    pub(crate) fn list(&self, element: Ty, elements: impl IntoIterator<Item = NodeId>) -> NodeId {
        self.add(Op::Array, self.types.list(element), elements)
    }

    /// One list or string for all the `parts`, which are of type `ty`.
    pub(crate) fn concatenation(&self, ty: Ty, parts: impl IntoIterator<Item = NodeId>) -> NodeId {
        let joined = parts.into_iter().reduce(|a, b| self.call_as("++", ty, &[a, b]));
        joined.unwrap_or_else(|| {
            if ty == Ty::STRING { self.string("") } else { self.add(Op::Array, ty, []) }
        })
    }

    pub(crate) fn element_of(&self, collection: NodeId) -> Ty {
        self.types.element(self.ty(collection)).unwrap_or(Ty::BOTTOM)
    }

    pub(crate) fn index(&self, array: NodeId, index: NodeId) -> NodeId {
        self.add(Op::Index, self.chosen_by(self.element_of(array), &[index]), [array, index])
    }

    /// The clause that runs over `source`, and its variable.
    pub(crate) fn generator(&self, name: &str, source: NodeId) -> (NodeId, NodeId) {
        let (symbol, element) = (self.local(name), self.element_of(source));
        (self.add(Op::Generator(symbol), element, [source]), self.variable(symbol, element))
    }

    pub(crate) fn filter(&self, condition: NodeId) -> NodeId {
        self.add(Op::Filter, self.ty(condition), [condition])
    }

    pub(crate) fn comprehension(&self, clauses: &[NodeId], element: NodeId) -> NodeId {
        let operands = clauses.iter().copied().chain([self.omitted(), element]);
        self.add(Op::Comprehension, self.types.list(self.ty(element)), operands)
    }

    /// `[each(e) | e in source]`, for an array or a par set.
    pub(crate) fn each(&self, source: NodeId, each: impl FnOnce(NodeId) -> NodeId) -> NodeId {
        let (generator, element) = self.generator("e", source);
        self.comprehension(&[generator], each(element))
    }

    /// As [`Core::each`], with the index sets of `array`.
    pub(crate) fn map_array(&self, array: NodeId, each: impl FnOnce(NodeId) -> NodeId) -> NodeId {
        let Kind::Array { index, .. } = *self.types.kind(self.ty(array)) else {
            return self.each(array, each);
        };
        self.bind(array, |array| {
            let elements = self.each(array, each);
            let ty = self.types.array(index, self.element_of(elements));
            self.call_as("arrayXd", ty, &[array, elements])
        })
    }

    /// The elements of `array`, over these index sets.
    pub(crate) fn reshaped(&self, mut sets: Vec<NodeId>, array: NodeId) -> NodeId {
        let index = self.types.index(&Vec::from_iter(sets.iter().map(|&set| self.element_of(set))));
        let name = format!("array{}d", sets.len());
        sets.push(array);
        self.call_as(&name, self.types.array(index, self.element_of(array)), &sets)
    }

    /// `forall` or `exists` over the elements of `source`.
    pub(crate) fn quantify(
        &self,
        quantifier: &str,
        source: NodeId,
        test: impl FnOnce(NodeId) -> NodeId,
    ) -> NodeId {
        self.call(quantifier, Ty::BOOL, &[self.each(source, test)])
    }

    /// `{each(e) | e in source}`.
    pub(crate) fn each_in_set(
        &self,
        source: NodeId,
        each: impl FnOnce(NodeId) -> NodeId,
    ) -> NodeId {
        let list = self.each(source, each);
        let set = self.types.set_of(self.element_of(list).base());
        self.rebuild(list, self.chosen_by(set, &[source, list]), self[list].operands.to_vec())
    }

    pub(crate) fn unbounded(&self, ty: Ty) -> NodeId {
        self.add(Op::Domain(Domain::Any), ty, [])
    }

    pub(crate) fn within(&self, ty: Ty, set: NodeId) -> NodeId {
        self.add(Op::Domain(Domain::Within), ty, [set])
    }

    /// The domain of an array over the set `indices`.
    pub(crate) fn array_over(&self, indices: NodeId, element: NodeId) -> NodeId {
        let index = self.within(self.element_of(indices), indices);
        let ty = self.types.array(self.ty(index), self.ty(element));
        self.add(Op::Domain(Domain::Array), ty, [index, element])
    }

    pub(crate) fn declaration(&self, symbol: SymbolId, domain: NodeId, value: NodeId) -> NodeId {
        self.add(Op::Declare(symbol), self.ty(domain), [domain, value])
    }

    /// The declaration of a parameter, and its variable.
    pub(crate) fn parameter(&self, name: &str, domain: NodeId) -> (NodeId, NodeId) {
        let symbol = self.local(name);
        (self.declaration(symbol, domain, self.omitted()), self.variable(symbol, self.ty(domain)))
    }

    pub(crate) fn function(
        &self,
        symbol: SymbolId,
        result: NodeId,
        parameters: &[NodeId],
        body: NodeId,
    ) -> NodeId {
        let head = [result, body, self.list(Ty::ANN, []), self.omitted()];
        self.add(Op::Function(symbol), self.ty(result), head.into_iter().chain(parameters.to_vec()))
    }

    /// A group of items. An empty one stands for an item that is gone.
    pub(crate) fn items(&self, items: Vec<NodeId>) -> NodeId {
        self.add(Op::Items, Ty::BOTTOM, items)
    }

    pub(crate) fn constraint(&self, condition: NodeId) -> NodeId {
        self.add(Op::Constraint, self.ty(condition), [condition, self.omitted()])
    }

    pub(crate) fn let_in(&self, items: &[NodeId], body: NodeId) -> NodeId {
        if items.is_empty() {
            return body;
        }
        // A truth value absorbs the decisions around it.
        let ty = self.ty(body);
        let ty = if ty.base() == Ty::BOOL { self.chosen_by(ty, items) } else { ty };
        self.add(Op::Let, ty, items.iter().copied().chain([body]))
    }

    /// Gives `value` a name if it needs one, so that `body` may use it twice.
    pub(crate) fn bind(&self, value: NodeId, body: impl FnOnce(NodeId) -> NodeId) -> NodeId {
        if self.is_simple(value) {
            return body(value);
        }
        self.bind_as("value", self.unbounded(self.ty(value)), value, body)
    }

    /// Like [`Core::bind`], for a `let` that the caller makes of the `declarations`.
    pub(crate) fn named(
        &self,
        name: &str,
        value: NodeId,
        declarations: &mut Vec<NodeId>,
    ) -> NodeId {
        if self.is_simple(value) {
            return value;
        }
        let symbol = self.local(name);
        declarations.push(self.declaration(symbol, self.unbounded(self.ty(value)), value));
        self.variable(symbol, self.ty(value))
    }

    pub(crate) fn bind_as(
        &self,
        name: &str,
        domain: NodeId,
        value: NodeId,
        body: impl FnOnce(NodeId) -> NodeId,
    ) -> NodeId {
        let symbol = self.local(name);
        let declaration = self.declaration(symbol, domain, value);
        self.let_in(&[declaration], body(self.variable(symbol, self.ty(domain))))
    }

    /// Whether `node` costs nothing to repeat, and is always defined.
    pub(crate) fn is_simple(&self, mut node: NodeId) -> bool {
        while let (Op::Field(_) | Op::Fix, &[whole]) = self[node].parts() {
            node = whole;
        }
        use Op::{Absent, AllValues, Literal, Text, Variable};
        matches!(self[node].op, Absent | AllValues | Literal(_) | Text(_) | Variable(_))
    }
}
