//! The value of an expression, from those of its parts.

use super::conformity::Subject;
use super::value::{Elements, Value};
use super::variables::Variables;
use super::{Eval, Evaluator, Stop};
use crate::diagnostics::Consequence;
use crate::settings::{limits, with_stack_at};
use crate::syntax::{Declaration, Expr, ExprId, Known, Let, LetItem, List, Literal, Name};
use crate::types::{Kind, Ty};

impl<'a> Evaluator<'a> {
    #[inline]
    pub(super) fn eval(&mut self, expr: ExprId) -> Eval {
        match self.ast[expr] {
            Expr::Literal(Literal::Int(value)) => Ok(Value::Int(value)),
            Expr::Identifier(name) => self.identifier(expr, name),
            _ => self.eval_deeper(expr),
        }
    }

    /// The value of `expr`, coerced to `ty`.
    #[inline]
    pub(super) fn eval_as(&mut self, expr: ExprId, ty: Ty) -> Eval {
        let value = self.eval(expr)?;
        self.coerce(value, self.type_of(expr), ty)
    }

    fn eval_deeper(&mut self, expr: ExprId) -> Eval {
        if self.frame.depth > limits::EVALUATION_DEPTH {
            return Err(Stop::Exhausted);
        }
        self.spend(1)?;
        self.frame.depth += 1;
        let result = with_stack_at(self.frame.depth, || self.eval_compound(expr));
        self.frame.depth -= 1;
        self.catch_if_boolean(expr, result)
    }

    #[inline]
    pub(super) fn catch_if_boolean(&mut self, expr: ExprId, result: Eval) -> Eval {
        match result {
            Err(Stop::Undefined) if self.type_of(expr).base() == Ty::BOOL => {
                Ok(self.become_false())
            }
            _ => result,
        }
    }

    fn eval_compound(&mut self, expr: ExprId) -> Eval {
        let ast = self.ast;
        match &ast[expr] {
            &Expr::Literal(literal) => self.literal(literal),
            &Expr::Identifier(name) => self.identifier(expr, name),
            Expr::Absent => Ok(Value::Absent),
            &Expr::Interpolation { parts, first_piece } => self.interpolation(parts, first_piece),
            &Expr::Set(members) => self.set_literal(expr, members),
            &Expr::Array(elements) => self.list_literal(expr, elements),
            Expr::ShapedArray(array) => self.shaped_literal(expr, array),
            Expr::Comprehension(comprehension) => self.comprehension(expr, comprehension),
            &Expr::Tuple(fields) => {
                let values: Eval<Vec<_>> = ast[fields].iter().map(|&it| self.eval(it)).collect();
                Ok(values?.into())
            }
            Expr::Record(fields) => self.record_literal(fields),
            &Expr::Index { array, indices } => {
                let element = self.index(expr, array, &ast[indices])?;
                self.narrowed(element, expr)
            }
            &Expr::Field { value, name, .. } => {
                let whole = self.with_unclear_polarity(|evaluator| evaluator.eval(value))?;
                let field = self.field(&whole, self.type_of(value), name, self.type_of(expr))?;
                self.narrowed(field, expr)
            }
            &Expr::Unary { operator, operand } => self.unary(expr, operator, operand),
            Expr::Binary { .. } => self.operator_chain(expr),
            &Expr::Call { callee, arguments } => self.call(expr, callee, &ast[arguments]),
            &Expr::Named { value, .. } => self.eval(value),
            Expr::If(conditional) => self.conditional(expr, conditional),
            Expr::Let(block) => self.scoped(|evaluator| evaluator.let_in(block)),
            &Expr::Annotated { value, annotations } => self.annotated(value, annotations),
            Expr::Case(case) => self.case(expr, case),
            Expr::Lambda(_) => self.closure(expr),
            &Expr::TypeTest { value, tested, exact } => self.type_test(value, tested, exact),
            &Expr::Spawn { name, arguments } => self.spawn(expr, name, &ast[arguments]),
            Expr::Missing
            | Expr::Anonymous
            | Expr::WholeRange(_)
            | Expr::OfType(_)
            | Expr::Run(_)
            | Expr::JsonArray { .. }
            | Expr::JsonObject(_)
            | Expr::JsonString(_) => Ok(Value::Unknown),
        }
    }

    /// The field of a tuple or a record, or of each one in an array, as a value of `to`.
    fn field(&mut self, whole: &Value, ty: Ty, name: Name, to: Ty) -> Eval {
        let types = self.types;
        let (owner, own_type) = whole.with_own_type(ty);
        let position = match (owner, types.kind(own_type)) {
            (Value::Unknown | Value::Absent, _) => return Ok(owner.clone()),
            (Value::Array(array), Kind::Array { element, .. }) => {
                let mut each = |owner: &Value| self.field(owner, *element, name, types.scalar(to));
                let elements = match &*array.elements {
                    Elements::Repeated(owner, count) => Elements::Repeated(each(owner)?, *count),
                    _ => array.iter().map(|owner| each(&owner)).collect::<Eval<_>>()?,
                };
                return Ok(array.with_elements(elements).into());
            }
            (_, Kind::Tuple(_)) => {
                self.ast.names[name].parse().ok().and_then(|it: usize| it.checked_sub(1))
            }
            (_, Kind::Record(fields)) => fields.binary_search_by_key(&name, |field| field.0).ok(),
            _ => return self.schema_field(whole, ty, name, to),
        };
        self.spend(1)?;
        let (Value::Tuple(fields), Some(position)) = (owner, position) else {
            return Ok(Value::Unknown);
        };
        let field = fields.get(position).cloned().into();
        match types.parts(own_type).get(position) {
            Some(&from) if own_type != ty => self.coerce(field, from, to),
            _ => Ok(field),
        }
    }

    fn annotated(&mut self, value: ExprId, annotations: List) -> Eval {
        let was_excused = self.frame.is_excused;
        self.frame.is_excused |= self.ast.has_annotation(annotations, Known::MaybePartial);
        let result = self.eval(value);
        self.frame.is_excused = was_excused;
        result
    }

    fn let_in(&mut self, block: &'a Let) -> Eval {
        self.supposing(|evaluator| evaluator.let_items(block))
    }

    fn let_items(&mut self, block: &'a Let) -> Eval {
        for item in &block.items {
            match item {
                LetItem::Declaration(declaration) => {
                    let value = self.local(declaration)?;
                    self.destructure(declaration.pattern, value, Variables::bind);
                }
                LetItem::Constraint(constraint) => match self.eval(constraint.condition)? {
                    // The model says itself that there is no value here, so nothing is reported.
                    Value::Bool(false) => {
                        self.undefined = None;
                        return Err(Stop::Undefined);
                    }
                    Value::Bool(true) => {}
                    Value::Unknown if self.is_var(constraint.condition) => {}
                    undecided if self.suppose(&undecided, false, true) => {}
                    _ => return Ok(Value::Unknown),
                },
            }
        }
        let value = self.eval(block.body)?;
        // A result that rests on a local constraint holds only under it.
        Ok(if self.frame.hypotheses.mode.is_inexact && !self.frame.hypotheses.mode.is_trial {
            Value::Unknown
        } else {
            value
        })
    }

    fn local(&mut self, declaration: &'a Declaration) -> Eval {
        let subject = Subject::variable(declaration);
        let Some(definition) = declaration.value else {
            if let Some(fault) = self.free_variable(declaration) {
                let finding = self.at_outermost_call(self.ast[declaration.pattern].span, fault);
                self.report(finding, Consequence::Stops);
            }
            return self.without_value(subject);
        };
        let ty = self.pattern_type(declaration.pattern);
        let value = self.with_unclear_polarity(|evaluator| evaluator.eval_as(definition, ty))?;
        self.conform(value, subject.given_by(definition))
    }
}
