//! Lambdas and function values. Each lambda becomes a function that also takes what it captures.

use std::rc::Rc;

use super::flows::{ClosureId, Flow};
use super::forms::Form;
use super::helpers::Helper;
use super::patterns::parts_of;
use super::{Context, Lowerer, choice, tuple, with_locals};
use crate::check::Role;
use crate::syntax::{Declaration, Expr, ExprId, Lambda, PatternId};
use crate::types::{Kind, Ty};

/// The text of a value, with the type as which it is held.
pub(super) type Held = (String, Ty);

impl<'a> Lowerer<'a> {
    /// The local names from outside that a lambda mentions, with their types.
    pub(super) fn captures(&self, lambda: ExprId) -> Vec<(PatternId, Ty)> {
        let span = self.ast.span(lambda);
        let names = self.ast.within(lambda).filter(|&expr| self.ast.identifier(expr).is_some());
        let references = names.filter_map(|name| self.tables.references.get(name));
        let mut captures: Vec<_> = references
            .map(|reference| reference.declaration)
            .filter(|&name| matches!(self.tables.patterns.get(name), Some((Role::Variable, _))))
            .filter(|&name| !self.is_top_level(name) && !span.encloses(self.ast[name].span))
            .map(|name| (name, self.pattern_type(name)))
            .collect();
        captures.sort_unstable();
        captures.dedup();
        captures
    }

    pub(super) fn captured_types(&mut self, closure: ClosureId) -> Vec<Ty> {
        let Some((source, context)) = self.flows.closure(closure) else { return Vec::new() };
        self.within(context, |it| {
            it.captures(source).into_iter().map(|(name, _)| it.held_by(name)).collect()
        })
    }

    /// The value of a lambda, or of a function's name.
    pub(super) fn closure(&mut self, source: ExprId) -> Held {
        let captured = self.captures(source).into_iter();
        let names = captured.map(|(name, _)| self.source(self.ast[name].span).to_owned());
        let fields: Vec<_> = std::iter::once("0".to_owned()).chain(names).collect();
        (tuple(&fields), self.held_type(source))
    }

    /// A call of a function value, through a function that finds out which closure it is.
    pub(super) fn call_of_value(
        &mut self,
        expr: ExprId,
        callee: ExprId,
        arguments: &[ExprId],
    ) -> Held {
        let Kind::Function { parameters, .. } = self.types.kind(self.type_of(callee)) else {
            return (String::new(), Ty::ERROR);
        };
        let function = self.held_type(callee);
        let result = self.held_type(expr);
        let mut texts = vec![self.text_as(callee, function)];
        let mut given = Vec::new();
        for (&argument, &parameter) in arguments.iter().zip(parameters) {
            let flow = self.flow(argument);
            let ty = self.filled(parameter, &flow);
            texts.push(self.text_as(argument, ty));
            given.push((ty, flow));
        }
        let helper = Helper::Application(function, given.clone(), result);
        let name =
            self.helper(helper, "call", |it, name| it.dispatcher(name, function, &given, result));
        (format!("{name}({})", texts.join(", ")), result)
    }

    fn dispatcher(&mut self, name: &str, function: Ty, given: &[(Ty, Flow)], result: Ty) -> String {
        let f = self.local("f");
        let arguments: Vec<Held> =
            given.iter().zip(1..).map(|(it, n)| (self.local(&format!("x{n}")), it.0)).collect();
        let flows: Vec<Flow> = given.iter().map(|it| it.1.clone()).collect();
        let alternatives = match self.form(function) {
            Form::Tagged => self.alternatives(&f, function),
            _ => vec![(function, String::new(), f.clone())],
        };
        let mut arms = Vec::new();
        for (member, test, value) in alternatives {
            if let Form::Closure(closure) = self.form(member)
                && let Some((text, ty)) = self.application(closure, &value, &arguments, &flows)
            {
                arms.push((test, self.converted(&text, ty, result)));
            }
        }
        let body = choice(arms).unwrap_or_else(|| self.filler(result));
        let parameters = [(f, function)].into_iter().chain(arguments);
        let parameters: Vec<_> =
            parameters.map(|(name, ty)| format!("{}: {name}", self.spell(ty))).collect();
        format!("function {}: {name}({}) = {body}", self.spell(result), parameters.join(", "))
    }

    fn application(
        &mut self,
        closure: ClosureId,
        value: &str,
        arguments: &[Held],
        flows: &[Flow],
    ) -> Option<Held> {
        let (source, context) = self.flows.closure(closure)?;
        let Expr::Lambda(lambda) = &self.ast[source] else {
            return Some(self.within(context, |it| it.call_with(source, arguments, flows)));
        };
        let context = self.context_of_lambda(lambda, &context, flows);
        Some(self.within(context.clone(), |it| {
            let mut texts: Vec<_> =
                (0..it.captures(source).len()).map(|n| format!("{value}.{}", n + 2)).collect();
            for (wanted, (text, ty)) in
                it.held_parameters(source, lambda).into_iter().zip(arguments)
            {
                texts.push(it.converted(text, *ty, wanted));
            }
            let flow = it.flow_in(lambda.body, context.clone());
            let result = it.filled(it.types.parts(it.type_of(source))[0], &flow);
            let name = it.helper(Helper::Lambda(closure, context), "lambda", |it, name| {
                it.lifted(name, source, lambda, result)
            });
            (format!("{name}({})", texts.join(", ")), result)
        }))
    }

    pub(super) fn flow_of_application(&mut self, closure: ClosureId, flows: &[Flow]) -> Flow {
        let Some((source, context)) = self.flows.closure(closure) else { return Flow::new() };
        match &self.ast[source] {
            Expr::Lambda(lambda) => {
                self.flow_in(lambda.body, self.context_of_lambda(lambda, &context, flows))
            }
            _ => self.within(context, |it| it.flow_of_result(source, flows)),
        }
    }

    fn context_of_lambda(&self, lambda: &Lambda, outer: &Context, flows: &[Flow]) -> Rc<Context> {
        let mut context = outer.clone();
        for (parameter, flow) in
            lambda.parameters.iter().zip(flows).filter(|(_, flow)| !flow.is_empty())
        {
            context
                .flows
                .extend(parts_of(self.ast, parameter.pattern).map(|part| (part, flow.clone())));
        }
        Rc::new(context)
    }

    fn held_parameters(&mut self, source: ExprId, lambda: &Lambda) -> Vec<Ty> {
        let declared = self.types.parts(self.type_of(source)).into_iter().skip(1);
        let held = |(parameter, ty): (&Declaration, Ty)| {
            let flow = self.flow_into(parameter.pattern);
            self.filled(ty, &flow)
        };
        lambda.parameters.iter().zip(declared).map(held).collect()
    }

    /// The declaration of the function that a lambda becomes.
    fn lifted(&mut self, name: &str, source: ExprId, lambda: &'a Lambda, result: Ty) -> String {
        let mut parameters = Vec::new();
        for (captured, _) in self.captures(source) {
            let ty = self.held_by(captured);
            parameters.push(format!(
                "{}: {}",
                self.spell(ty),
                self.source(self.ast[captured].span)
            ));
        }
        let mut locals = Vec::new();
        for (parameter, ty) in lambda.parameters.iter().zip(self.held_parameters(source, lambda)) {
            let argument = self.fresh("argument");
            parameters.push(format!("{}: {argument}", self.spell(ty)));
            // A domain may mention what is captured, which a parameter's own domain could not.
            if !self.ast.is_bare(parameter) && self.has_domain(parameter.ty) {
                locals.push(format!(
                    "{}: {} = {argument}",
                    self.type_text(parameter.ty, ty),
                    self.fresh("checked")
                ));
            }
            // A bare name of a type is a parameter without a name.
            if self.tables.patterns.contains_idx(parameter.pattern) {
                locals.extend(self.destructured(parameter.pattern, &argument, ty));
            }
        }
        let mut body = self.text_as(lambda.body, result);
        if let Some(written) = lambda.result.filter(|&it| self.has_domain(it)) {
            let checked = self.fresh("result");
            locals.push(format!("{}: {checked} = {body}", self.type_text(written, result)));
            body = checked;
        }
        format!(
            "function {}: {name}({}) = {}",
            self.spell(result),
            parameters.join(", "),
            with_locals(&locals, &body)
        )
    }
}
