//! Calls and operations: each reaches the overload that mzty chose, with its arguments converted.

use super::Lowerer;
use super::closures::Held;
use super::flows::Flow;
use super::forms::Form;
use super::type_tests::attribute_tag;
use crate::check::Call;
use crate::diagnostics::Obstacle;
use crate::program::CallableKind;
use crate::syntax::{Expr, ExprId, Known, Name};
use crate::types::{Kind, Ty, VariableId};

/// What a call becomes.
struct Plan {
    route: Route,
    /// For each argument, the type as which it is passed.
    parameters: Vec<Ty>,
    result: Ty,
}

enum Route {
    Unchanged,
    Renamed(String),
    /// A function of the library that must be told the set of its argument's type.
    WithDomain(String),
    Domain(String),
    Show,
    Format,
    /// `card` and `in`, for a set that is held as a list.
    Length,
    Listed,
    Attribute(String),
    Edge(Ty),
}

impl<'a> Lowerer<'a> {
    pub(super) fn calls_a_value(&self, callee: ExprId) -> bool {
        (self.tables.call(callee).is_none() || self.ast.identifier(callee).is_none())
            && matches!(self.types.kind(self.type_of(callee)), Kind::Function { .. })
    }

    /// Lowers a call or an operation, and gives the type as which its result is held.
    pub(super) fn call(&mut self, expr: ExprId, head: ExprId, arguments: &[ExprId]) -> Ty {
        let span = self.ast.span(expr);
        if head != expr && self.calls_a_value(head) {
            let (text, ty) = self.call_of_value(expr, head, arguments);
            self.replace(span, text);
            return ty;
        }
        // An annotation may take what it annotates as one more argument.
        let Some(call) =
            self.tables.call(head).filter(|it| it.instance.parameters.len() == arguments.len())
        else {
            return self.without_overload(expr, arguments);
        };
        let flows: Vec<_> = arguments.iter().map(|&it| self.flow(it)).collect();
        let given: Vec<_> =
            arguments.iter().map(|&it| self.shown_type(it, self.callee(call).known())).collect();
        let plan = self.plan(head, call, &given, &flows);
        let is_printed = self.only_prints(call);
        match plan.route {
            Route::Unchanged => {}
            Route::Renamed(ref name) if head != expr => {
                self.replace(self.ast.span(head), name.clone())
            }
            _ => {
                let texts: Vec<_> = arguments
                    .iter()
                    .zip(&plan.parameters)
                    .map(|(&it, &ty)| self.argument(it, ty, &plan))
                    .collect();
                let text = self.finished(head, call, &plan, &texts);
                self.replace(span, text);
                return plan.result;
            }
        }
        for (&argument, &ty) in arguments.iter().zip(&plan.parameters) {
            self.printed = (is_printed && arguments.last() == Some(&argument)).then_some(argument);
            self.visit_as(argument, ty);
        }
        plan.result
    }

    fn argument(&mut self, argument: ExprId, ty: Ty, plan: &Plan) -> String {
        match self.ast[argument] {
            Expr::Named { value, .. } if !matches!(plan.route, Route::Renamed(_)) => {
                self.text_as(value, ty)
            }
            _ => self.text_as(argument, ty),
        }
    }

    /// `++` on tuples and records.
    fn without_overload(&mut self, expr: ExprId, operands: &[ExprId]) -> Ty {
        self.visit_all(operands);
        let held: Vec<_> = operands.iter().map(|&it| self.held_type(it)).collect();
        match (&self.ast[expr], &held[..]) {
            (Expr::Binary { .. }, &[left, right]) => {
                self.types.concatenate(left, right).unwrap_or(Ty::ERROR)
            }
            _ => self.held_type(expr),
        }
    }

    /// A call of the function whose name is the value `head`.
    pub(super) fn call_with(&mut self, head: ExprId, arguments: &[Held], flows: &[Flow]) -> Held {
        let Some(call) = self.tables.call(head) else { return (String::new(), Ty::ERROR) };
        let given: Vec<_> = arguments.iter().map(|it| it.1).collect();
        let plan = self.plan(head, call, &given, flows);
        let pairs = arguments.iter().zip(&plan.parameters);
        let texts: Vec<_> =
            pairs.map(|((text, ty), &wanted)| self.converted(text, *ty, wanted)).collect();
        (self.finished(head, call, &plan, &texts), plan.result)
    }

    pub(super) fn flow_of_result(&mut self, head: ExprId, flows: &[Flow]) -> Flow {
        let call = self.tables.call(head);
        let body = call.and_then(|call| self.users_function(call.callable?)?.1.body);
        match body.zip(call.and_then(|call| self.context_of_call(call, flows))) {
            Some((body, context)) => self.flow_in(body, context),
            // The library can only hand back what it was given.
            None => flows.iter().flatten().copied().collect(),
        }
    }

    fn callee(&self, call: &Call) -> Name {
        call.callable.map_or(Name::FUNCTION_VALUE, |it| self.program.symbols.callables[it].name)
    }

    fn only_prints(&self, call: &Call) -> bool {
        let name = self.callee(call);
        call.callable.and_then(|it| self.users_function(it)).is_none()
            && (matches!(name.known(), Some(Known::Fix | Known::Format))
                || self.ast.names[name].starts_with("show"))
    }

    fn plan(&mut self, head: ExprId, call: &Call, given: &[Ty], flows: &[Flow]) -> Plan {
        let function = call.callable.and_then(|it| self.users_function(it));
        if let Some(((item, function), context)) = function.zip(self.context_of_call(call, flows)) {
            let (declared, result) =
                self.within(context.clone(), |it| it.held_signature(item, function));
            let parameters = call.instance.positions.iter().map(|&it| declared[it]).collect();
            return Plan {
                route: Route::Renamed(self.copy(item, function, context)),
                parameters,
                result,
            };
        }
        let flow = flows.iter().flatten().copied().collect();
        let held = |it: &mut Self, ty: Ty| it.filled(it.instantiated(ty), &flow);
        let mut plan = Plan {
            route: Route::Unchanged,
            parameters: call.instance.parameters.iter().map(|&ty| held(self, ty)).collect(),
            result: held(self, call.instance.result),
        };
        match (function, call.callable.map(|it| self.program.symbols.callables[it])) {
            (Some((item, _)), _) => {
                plan.route = self.distinct_name(item).map_or(Route::Unchanged, Route::Renamed)
            }
            (_, Some(callable)) if callable.kind == CallableKind::Schema => {
                let ty = self.pattern_type(callable.pattern);
                plan.route =
                    match self.types.nominal(ty).filter(|_| self.form(ty) != Form::Numbered) {
                        Some(attribute) => Route::Attribute(attribute_tag(attribute)),
                        None => Route::Edge(ty),
                    };
            }
            _ => self.plan_for_library(head, call, given, &mut plan),
        }
        plan
    }

    fn plan_for_library(&mut self, head: ExprId, call: &Call, given: &[Ty], plan: &mut Plan) {
        let types = self.types;
        let name = self.callee(call);
        let is_bool = |it: &(VariableId, Ty)| {
            matches!(it.0, VariableId::Enumerable(_)) && it.1.base() == Ty::BOOL
        };
        let item = call.callable.map(|it| self.program.symbols.callables[it].item);
        if call.instance.bindings.iter().any(is_bool)
            && let Some(declared) = item.and_then(|item| self.signature(item)).map(|it| it.result)
            && types.is_generic(types.element(declared).unwrap_or(declared))
        {
            // MiniZinc takes `$$E` for `int` here.
            plan.result = self.with_int_for_bool(plan.result);
        }
        let Some(&last) = given.last().filter(|_| given.iter().any(|&ty| self.is_extended(ty)))
        else {
            return;
        };
        match (name.known(), given) {
            (Some(Known::Card), _) if self.is_listed_set(last) => plan.route = Route::Length,
            (Some(Known::In), _) if self.is_listed_set(last) => plan.route = Route::Listed,
            (
                Some(
                    Known::Equal
                    | Known::NotEqual
                    | Known::WeakEqual
                    | Known::WeakNotEqual
                    | Known::In,
                ),
                &[left, right],
            ) => {
                // Unions of enums are numbers too, but equal numbers of two members are not equal.
                let member = if name.known() == Some(Known::In) {
                    types.element(right).unwrap_or(right)
                } else {
                    right
                };
                let both = types.union([left.base(), member.base()]);
                if self.form(both) == Form::Numbered {
                    let right = if member == right {
                        both.with_bits_of(right)
                    } else {
                        types.map_parts(right, |it| {
                            if it == member { both.with_bits_of(it) } else { it }
                        })
                    };
                    plan.parameters = vec![both.with_bits_of(left), right];
                }
            }
            (Some(Known::EnumOf), _) => {
                plan.route = Route::Domain(self.domain(types.element(plan.result).unwrap_or(last)))
            }
            (Some(Known::EnumNext | Known::EnumPrev), [_]) => {
                plan.route = Route::WithDomain(self.domain(last))
            }
            (Some(Known::Show | Known::Format), [_]) | (Some(Known::Format), [_, _]) => {
                plan.route = if given.len() == 1 { Route::Show } else { Route::Format };
                plan.parameters = given.to_vec();
            }
            _ if self.only_prints(call)
                && plan.result == Ty::STRING
                && self.prints_otherwise(plan.parameters[given.len() - 1]) =>
            {
                self.refuse(
                    self.ast.span(head),
                    Obstacle::Printing(self.ast.names[name].to_owned()),
                );
            }
            _ => {}
        }
    }

    fn with_int_for_bool(&self, ty: Ty) -> Ty {
        if ty.base() == Ty::BOOL {
            Ty::INT.with_bits_of(ty)
        } else {
            self.types.map_parts(ty, |it| self.with_int_for_bool(it))
        }
    }

    fn finished(&mut self, head: ExprId, call: &Call, plan: &Plan, arguments: &[String]) -> String {
        let all = arguments.join(", ");
        let name = self.ast.names.quoted(self.callee(call));
        match (&plan.route, arguments) {
            (Route::Renamed(name), _) => format!("{name}({all})"),
            (Route::WithDomain(domain), _) => format!("{name}({domain}, {all})"),
            (Route::Domain(domain), _) => domain.clone(),
            (Route::Show, _) => self.shown(&all, plan.parameters[0], self.ast.span(head)),
            (Route::Format, [width, value]) => {
                format!(
                    "format_justify_string({width}, {})",
                    self.shown(value, plan.parameters[1], self.ast.span(head))
                )
            }
            (Route::Length, _) => format!("length({all})"),
            (Route::Listed, [member, list]) => {
                format!("exists({e} in {list})({e} = {member})", e = self.local("e"))
            }
            (Route::Attribute(tag), _) => format!("({tag}, {all})"),
            (&Route::Edge(edge), _) => self.edge_test(edge, call, &plan.parameters, &all),
            _ => format!("{name}({all})"),
        }
    }
}
