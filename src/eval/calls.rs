//! Calls: finding what a call runs, and running the functions that are written in MiniZinc.

use smallvec::SmallVec;

use super::conformity::Subject;
use super::logic::Polarity;
use super::primitives::Invocation;
use super::value::{Elements, Value};
use super::variables::Variables;
use super::{Eval, Evaluator};
use crate::check::Call;
use crate::diagnostics::{Consequence, Fault};
use crate::overload::{Argument, Unifier};
use crate::program::{CallableId, CallableKind};
use crate::source::Origin;
use crate::syntax::{Expr, ExprId, Function, FunctionResult, ItemId, ItemKind, Known, PatternId};
use crate::types::{Kind, Ty, VariableId};

/// What the overload that won a call comes to.
#[derive(Clone, Copy)]
pub(super) enum Target {
    Primitive(Known),
    /// A function of the user's.
    Function(ItemId),
    /// What `stdlib/` says that a function of the library computes or requires.
    Definition(ItemId),
    Constructor(CallableId),
    /// An attribute or an edge, with its declaration.
    SchemaType(PatternId),
    /// Nothing is known of its result.
    Opaque,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum AssertionPart {
    Condition,
    Message,
}

/// A call in progress.
pub(super) struct Activation {
    pub(super) expr: ExprId,
    function: ItemId,
    pub(super) is_library: bool,
    /// How many names were bound before it.
    pub(super) bound_before: usize,
}

impl<'a> Evaluator<'a> {
    /// `head` is the callee, or an operation itself.
    #[inline]
    pub(super) fn target(&mut self, head: ExprId) -> Target {
        let Some(id) = self.tables.references.get(head).and_then(|reference| reference.call) else {
            return Target::Opaque;
        };
        if let Some(&target) = self.targets.get(id) {
            return target;
        }
        let target = self.find_target(&self.tables.calls[id]).unwrap_or(Target::Opaque);
        self.targets.insert(id, target);
        target
    }

    fn find_target(&self, call: &Call) -> Option<Target> {
        let symbols = &self.program.symbols;
        let id = call.callable?;
        let callable = symbols.callables[id];
        match callable.kind {
            _ if self.broken.contains(&callable.item) => None,
            CallableKind::Constructor(_) | CallableKind::Inverse(_) => {
                Some(Target::Constructor(id))
            }
            CallableKind::Schema => Some(Target::SchemaType(callable.pattern)),
            CallableKind::Function if self.counts_off_keys(callable.name.known(), call) => None,
            CallableKind::Function if self.program.origin(callable.item) == Origin::User => {
                Some(Target::Function(callable.item))
            }
            // An installed library is known by its names too, so its verdicts are the same.
            CallableKind::Function => {
                let mut definitions = symbols.definitions(callable.name).iter();
                let definition =
                    definitions.find(|&&definition| self.accepts(definition, id, call));
                let definition =
                    definition.map(|&it| Target::Definition(symbols.callables[it].item));
                definition.or(callable.name.known().map(Target::Primitive))
            }
        }
    }

    /// Whether the function may treat nodes, or the values of a union, as the numbers that they
    /// are not, or as positions in an array.
    fn counts_off_keys(&self, function: Option<Known>, call: &Call) -> bool {
        use Known::*;
        let is_harmless = matches!(
            function,
            Some(
                Equal
                    | NotEqual
                    | In
                    | Subset
                    | Superset
                    | Union
                    | Diff
                    | Intersect
                    | Concatenate
                    | Default
                    | Assert
                    | Forall
                    | Exists
                    | Sum
            )
        ) || function.is_some()
            && call.instance.result == Ty::INT
            && call.instance.parameters.len() == 1;
        if function.and_then(Known::reshaped_dimensions).is_some()
            && self.has_only_instance_keys(call)
        {
            return false;
        }
        let mut bindings = call.instance.bindings.iter();
        let has_keys = bindings.any(|&(variable, ty)| {
            matches!(variable, VariableId::Enumerable(_)) && self.is_unnumbered(ty)
        });
        !is_harmless
            && (has_keys || self.has_unnumbered_index(call.instance.result) && function.is_some())
    }

    /// Whether all the index sets in a call are either numbered, or sets of nodes or edges.
    fn has_only_instance_keys(&self, call: &Call) -> bool {
        let sets = call.instance.parameters.iter().filter(|&&ty| !self.types.is_array(ty));
        let mut keys = sets.filter_map(|&set| self.types.element(set));
        keys.all(|key| !self.is_unnumbered(key) || self.types.is_graph_type(key))
    }

    /// Whether a definition takes the parameters of the overload `winner`, as the call has them.
    fn accepts(&self, definition: CallableId, winner: CallableId, call: &Call) -> bool {
        let signature = |id| self.tables.signatures.get(id).and_then(|group| group.first());
        let Some((definition, winner)) = signature(definition).zip(signature(winner)) else {
            return false;
        };
        let mut arguments: Vec<_> =
            winner.parameters.iter().map(|it| Argument::positional(it.ty)).collect();
        for (&position, &ty) in call.instance.positions.iter().zip(&call.instance.parameters) {
            arguments[position].ty = ty;
        }
        let mut unifier = Unifier::new(self.types, self.program.settings.dialect());
        definition.instantiate(&arguments, &mut unifier).is_ok()
    }

    pub(super) fn call(&mut self, expr: ExprId, callee: ExprId, arguments: &'a [ExprId]) -> Eval {
        // A callee that is an operation has a call of its own, which gives the function.
        if self.ast.has_function_values
            && (self.ast.identifier(callee).is_none() || self.tables.call(callee).is_none())
        {
            return self.call_value(expr, callee, arguments);
        }
        let target = self.target(callee);
        if let Target::Primitive(known) = target
            && let Some(result) = self.lazy_primitive(known, expr, arguments)
        {
            return result;
        }
        if matches!(
            target,
            Target::Primitive(Known::Forall | Known::Exists | Known::Sum | Known::Product)
        ) {
            self.frame.aggregated = arguments.first().copied();
        }
        let mut values = SmallVec::<[Value; 4]>::new();
        for &argument in arguments {
            let polarity = match target {
                Target::Primitive(Known::Forall) => self.frame.polarity,
                _ => Polarity::Unclear,
            };
            values.push(self.with_polarity(polarity, |evaluator| evaluator.eval(argument))?);
        }
        self.apply(expr, callee, arguments, &mut values)
    }

    /// The primitives that evaluate only some of their arguments.
    fn lazy_primitive(&mut self, known: Known, expr: ExprId, arguments: &[ExprId]) -> Option<Eval> {
        Some(match (known, arguments) {
            (Known::Assert, &[condition, message]) => {
                self.assertion(expr, condition, message, None)
            }
            (Known::Assert, &[condition, message, value]) => {
                self.assertion(expr, condition, message, Some(value))
            }
            (Known::AssertDbg, _) => Ok(Value::Bool(true)),
            (Known::Abort, &[message]) => self.abort(expr, message),
            (Known::Default, &[left, right]) => {
                let first = self.eval(left);
                self.default(expr, first, [left, right])
            }
            _ => return None,
        })
    }

    fn assertion(
        &mut self,
        expr: ExprId,
        condition: ExprId,
        message: ExprId,
        value: Option<ExprId>,
    ) -> Eval {
        match self.in_assertion(AssertionPart::Condition, condition)? {
            Value::Bool(true) => {}
            Value::Bool(false) if matches!(self.ast[condition], Expr::Literal(_)) => {
                return self.abort(expr, message);
            }
            Value::Bool(false) => return self.failed_assertion(expr, message),
            undecided => self.take_as_given(&undecided),
        }
        value.map_or(Ok(Value::Bool(true)), |value| self.eval_as(value, self.type_of(expr)))
    }

    fn in_assertion(&mut self, part: AssertionPart, expr: ExprId) -> Eval {
        let outer = self.frame.assertion.replace(part);
        let result = self.eval(expr);
        self.frame.assertion = outer;
        result
    }

    /// Without data, a place that always fails is how a model rules out the data that leads there.
    fn abort(&mut self, expr: ExprId, message: ExprId) -> Eval {
        if self.frame.hypotheses.mode.is_hypothetical {
            self.doubt();
            return Ok(Value::Unknown);
        }
        self.failed_assertion(expr, message)
    }

    fn failed_assertion(&mut self, expr: ExprId, message: ExprId) -> Eval {
        let text = self
            .in_assertion(AssertionPart::Message, message)
            .ok()
            .and_then(|text| text.as_str().map(str::to_owned));
        let message = text.unwrap_or_else(|| self.source(message).trim_matches('"').to_owned());
        self.error(expr, Fault::Assertion { message })
    }

    /// Runs the call at `expr`, whose `arguments` have these `values`.
    pub(super) fn apply(
        &mut self,
        expr: ExprId,
        head: ExprId,
        arguments: &[ExprId],
        values: &mut [Value],
    ) -> Eval {
        let Some(call) = self.tables.call(head) else {
            return self.without_overload(expr, arguments, values);
        };
        // An annotation may take what it annotates as one more argument.
        if matches!(self.target(head), Target::Opaque)
            || call.instance.parameters.len() != values.len()
        {
            return Ok(Value::Unknown);
        }
        let parameters = &call.instance.parameters;
        let given: SmallVec<[Ty; 4]> = arguments.iter().map(|&it| self.type_of(it)).collect();
        let lifted = self.types.lifted(&given, parameters);
        for (position, value) in values.iter_mut().enumerate() {
            let own = std::mem::replace(value, Value::Unknown);
            let own = self.coerce(own, given[position], lifted[position])?;
            *value = self.coerce(own, lifted[position], parameters[position])?;
        }
        self.apply_coerced(expr, head, arguments, values)
    }

    /// As [`Evaluator::apply`], for `values` that have the types of the parameters.
    #[inline]
    pub(super) fn apply_coerced(
        &mut self,
        expr: ExprId,
        head: ExprId,
        arguments: &[ExprId],
        values: &mut [Value],
    ) -> Eval {
        let target = self.target(head);
        let Some(call) = self.tables.call(head) else { return Ok(Value::Unknown) };
        let instance = &call.instance;
        match target {
            Target::Primitive(_) if !instance.positions.is_sorted() => Ok(Value::Unknown),
            Target::Primitive(known) => {
                let types = &instance.parameters;
                let result = instance.result;
                if let Some(value) =
                    self.symbolic(known, &Invocation { expr, arguments, values, types, result })
                {
                    return value;
                }
                values.iter_mut().filter(|it| it.is_symbolic()).for_each(|it| *it = Value::Unknown);
                self.primitive(known, &Invocation { expr, arguments, values, types, result })
            }
            Target::Function(item) | Target::Definition(item) => {
                let is_library = matches!(target, Target::Definition(_));
                let bound_before = self.frame.bound.len();
                let activation = Activation { expr, function: item, is_library, bound_before };
                self.scoped(|evaluator| evaluator.run(activation, call, arguments, values))
            }
            Target::Constructor(id) => {
                if values.iter().any(|it| {
                    it.is_symbolic()
                        || it.is_unknown() && !self.types.has_decisions(instance.result)
                }) {
                    self.doubt();
                    return Ok(Value::Unknown);
                }
                self.construct(expr, id, values.first())
            }
            Target::SchemaType(declaration) => {
                self.call_schema_type(declaration, call, arguments, values)
            }
            Target::Opaque => Ok(Value::Unknown),
        }
    }

    /// `++` on tuples and records is the one operation that no overload stands behind.
    fn without_overload(&mut self, expr: ExprId, operands: &[ExprId], values: &[Value]) -> Eval {
        let (Expr::Binary { .. }, [Value::Tuple(left), Value::Tuple(right)]) =
            (&self.ast[expr], values)
        else {
            return Ok(Value::Unknown);
        };
        self.spend(left.len() + right.len())?;
        let names =
            operands.iter().flat_map(|&operand| match self.types.kind(self.type_of(operand)) {
                Kind::Record(fields) => &fields[..],
                _ => &[],
            });
        let names = names.map(|field| Some(field.0)).chain(std::iter::repeat(None));
        let mut fields: Vec<_> = names.zip(left.iter().chain(&**right).cloned()).collect();
        fields.sort_by_key(|(name, _)| *name);
        Ok(Vec::from_iter(fields.into_iter().map(|(_, field)| field)).into())
    }

    fn run(
        &mut self,
        activation: Activation,
        call: &Call,
        arguments: &[ExprId],
        values: &[Value],
    ) -> Eval {
        let ItemKind::Function(function) = &self.ast[activation.function].kind else {
            return Ok(Value::Unknown);
        };
        let Activation { expr, is_library, .. } = activation;
        // Recursion that only a decision or a missing value would stop has no end to find.
        let is_open_ended = self.frame.is_guarded || self.frame.hypotheses.mode.is_hypothetical;
        if is_open_ended
            && self.frame.calls.iter().rev().take(16).any(|it| it.function == activation.function)
        {
            self.doubt();
            return Ok(Value::Unknown);
        }
        self.spend(2 + values.len())?;
        if let Err(stop) = self.bind_parameters(function, call, arguments, values) {
            // Where a call is flattened, the domain of a parameter is one more condition of it.
            self.is_undefined_silently |=
                self.is_var(expr) && self.frame.polarity != Polarity::Root;
            return Err(stop);
        }
        let Some(body) = function.body else { return self.without_body(expr, function) };
        if self.is_reified_by_hand(function) {
            return Ok(Value::Unknown);
        }
        let is_total = self.ast.has_annotation(function.annotations, Known::PromiseTotal);
        let polarity = if is_total { Polarity::Unclear } else { self.frame.polarity };
        self.frame.calls.push(activation);
        let result = self.with_polarity(polarity, |evaluator| {
            evaluator.result_of(function, body, call.instance.result)
        });
        self.frame.calls.pop();
        Ok(match result? {
            value if !is_library || !self.types.has_decisions(call.instance.result) => value,
            // A definition of what is decided states requirements, and at most a shape.
            Value::Array(array) => {
                array.with_elements(Elements::Repeated(Value::Unknown, array.len())).into()
            }
            shape @ Value::Shape(_) => shape,
            _ => Value::Unknown,
        })
    }

    fn bind_parameters(
        &mut self,
        function: &'a Function,
        call: &Call,
        arguments: &[ExprId],
        values: &[Value],
    ) -> Eval<()> {
        // The new values wait until all are checked, since a message shows the caller's.
        let mut checked = SmallVec::<[Value; 4]>::new();
        for (position, parameter) in function.parameters.iter().enumerate() {
            let given = call.instance.positions.iter().position(|&it| it == position);
            checked.push(match (given, parameter.value) {
                (Some(given), _) => self.conform(
                    values[given].clone(),
                    Subject::argument(parameter, arguments[given]),
                )?,
                (None, Some(default)) => {
                    self.eval_as(default, self.pattern_type(parameter.pattern))?
                }
                (None, None) => Value::Unknown,
            });
        }
        for (parameter, value) in function.parameters.iter().zip(checked) {
            self.destructure(parameter.pattern, value, Variables::bind);
            self.frame.bound.push(parameter.pattern);
        }
        Ok(())
    }

    fn result_of(&mut self, function: &'a Function, body: ExprId, ty: Ty) -> Eval {
        let value = self.eval_as(body, ty)?;
        match function.result {
            FunctionResult::Written(written) => {
                self.conform(value, Subject::result(function.name, written, body))
            }
            _ => Ok(value),
        }
    }

    /// Whether MiniZinc may run a `_reif` or `_imp` form in place of the body.
    fn is_reified_by_hand(&self, function: &Function) -> bool {
        let has_form = |suffix: &str| {
            let name = format!("{}{suffix}", self.ast.binding_text(function.name));
            self.ast
                .names
                .find(&name)
                .is_some_and(|name| !self.program.symbols.overloads(name).is_empty())
        };
        self.has_reified_forms
            && self.frame.polarity != Polarity::Root
            && (has_form("_reif") || has_form("_imp"))
    }

    /// A predicate without a body goes to the solver, which cannot tell whether it holds.
    fn without_body(&mut self, expr: ExprId, function: &Function) -> Eval {
        let is_reified = matches!(self.frame.polarity, Polarity::Mixed | Polarity::Negative);
        if is_reified
            && matches!(function.result, FunctionResult::Predicate)
            && !self.is_reified_by_hand(function)
        {
            let fault = Fault::NotReifiable { name: self.callee_name(expr) };
            self.report(self.finding(self.ast.span(expr), fault), Consequence::Stops);
        }
        Ok(Value::Unknown)
    }

    /// Whether a generic function of the user's is running.
    pub(super) fn is_in_generic_function(&self) -> bool {
        if let Some(home) = self.frame.home.filter(|home| home.calls == self.frame.calls.len()) {
            return home.is_generic;
        }
        let call = self.frame.calls.last().filter(|call| !call.is_library);
        let callable = call.and_then(|call| self.program.symbols.function(call.function));
        let signatures = callable.and_then(|callable| self.tables.signatures.get(callable));
        let parameters =
            signatures.into_iter().flat_map(|group| group.iter()).flat_map(|it| &it.parameters);
        parameters.into_iter().any(|parameter| self.types.is_generic(parameter.ty))
    }

    pub(super) fn callee_name(&self, call: ExprId) -> String {
        match self.ast[call] {
            Expr::Call { callee, .. } => self.source(callee).to_owned(),
            Expr::Binary { .. } | Expr::Unary { .. } => {
                self.program.sources.text(self.program.operator_span(call)).to_owned()
            }
            _ => self.source(call).to_owned(),
        }
    }

    /// The argument for the parameter whose name, in backquotes, starts `message`.
    pub(super) fn argument_named_in(&self, message: &str, call: &Activation) -> Option<ExprId> {
        let name = message.strip_prefix('`')?.split(['`', '[']).next()?;
        let ItemKind::Function(function) = &self.ast[call.function].kind else { return None };
        let Expr::Call { callee, arguments } = self.ast[call.expr] else { return None };
        let position =
            function.parameters.iter().position(|it| self.ast.binding_text(it.pattern) == name)?;
        let given =
            self.tables.call(callee)?.instance.positions.iter().position(|&it| it == position)?;
        self.ast[arguments].get(given).copied()
    }
}
