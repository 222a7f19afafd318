//! `assert` and `abort`, in the model and in the library's definitions.

use super::context::{AssertionPart, Context, Demand};
use super::environment::CallFrame;
use super::value::Value;
use super::{Eval, Evaluator};
use crate::core::{Node, NodeId};
use crate::diagnostics::{Consequence, Fault, Quote};

impl Evaluator<'_, '_> {
    /// `assert(condition, message)`, perhaps with a value after those.
    pub(super) fn assertion(&mut self, call: &Node, context: Context) -> Eval {
        let &[condition, message, ref value @ ..] = &call.operands[..] else {
            return Ok(Value::Missing);
        };
        let outcome = self.passes_assertion(call, condition, message, context)?;
        let (Value::Bool(true), Some(&value)) = (&outcome, value.first()) else {
            return Ok(outcome);
        };
        let result = self.eval(value, context.demanding(Demand::Whole))?;
        self.convert(&result, self.core.ty(value), call.ty)
    }

    /// True, unless the assertion fails.
    pub(super) fn passes_assertion(
        &mut self,
        call: &Node,
        condition: NodeId,
        message: NodeId,
        context: Context,
    ) -> Eval {
        let assertion = Some(AssertionPart::Condition);
        match self.eval(condition, Context { assertion, ..context.argument() })? {
            Value::Bool(true) => {}
            Value::Bool(false) if self.core[condition].as_bool().is_some() => {
                return Ok(self.abort(call, message, context));
            }
            // Without data, an assertion under a condition is how a model rules out some data.
            Value::Bool(false)
                if self.symbolic.is_guarded() && self.library_frames().is_empty() =>
            {
                return Ok(Value::Missing);
            }
            Value::Bool(false) => return Ok(self.fail(call, Some(condition), message, context)),
            undecided => self.symbolic.take_as_given(&undecided, context),
        }
        Ok(Value::Bool(true))
    }

    /// Without data, a place that always fails is how a model rules out the data that leads there.
    pub(super) fn abort(&mut self, call: &Node, message: NodeId, context: Context) -> Value {
        if self.symbolic.is_hypothetical() {
            return Value::Missing;
        }
        self.fail(call, None, message, context)
    }

    fn fail(
        &mut self,
        call: &Node,
        condition: Option<NodeId>,
        message: NodeId,
        context: Context,
    ) -> Value {
        let core = self.core;
        let assertion = Some(AssertionPart::Message);
        let text = self.eval(message, Context { assertion, ..context.argument() }).ok();
        let text = text.and_then(|text| text.as_str().map(str::to_owned));
        let message = text.map_or(Quote::Source(core[message].span), Quote::Text);
        let Some(outermost) = self.library_frames().first() else {
            return self.error(call.span, Fault::Assertion { message }, context);
        };
        let function = self.runtime.callee_name(&core[outermost.call]);
        let mut finding = self.finding(call.span, Fault::Requirement { function, message });
        if let Some(argument) = condition.and_then(|it| self.argument_at_fault(it)) {
            finding.span = core[argument].span;
        }
        self.report(finding, Consequence::Stops, context)
    }

    /// The calls in progress, from the first of a definition in the library.
    fn library_frames(&self) -> &[CallFrame] {
        let calls = &self.environment.trace.calls;
        &calls[calls.iter().position(|it| it.is_library).unwrap_or(calls.len())..]
    }

    /// A requirement is about the first parameter that its condition mentions.
    fn argument_at_fault(&self, condition: NodeId) -> Option<NodeId> {
        let core = self.core;
        self.library_frames().iter().rev().try_fold(condition, |inner, frame| {
            let parameters = core[frame.function].parameters();
            let position = core.descendants(inner).filter_map(Node::variable).find_map(|symbol| {
                parameters.iter().position(|&it| core[it].binder() == Some(symbol))
            });
            core[frame.call].operands.get(position?).copied()
        })
    }
}
