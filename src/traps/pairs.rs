//! A `forall` over all pairs, whose body is false for an element paired with itself.

use super::{DEPTH, Survey};
use crate::diagnostics::{Finding, TrapProblem};
use crate::source::Span;
use crate::syntax::{Comprehension, Expr, ExprId, Generator, Known, PatternId, lexemes};

pub(super) fn find<'a>(survey: &'a Survey<'a>) -> Vec<Finding> {
    survey.at_each_expr(|expr| {
        let nest = std::iter::successors(forall(survey, expr), |outer| forall(survey, outer.body));
        let nest: Vec<_> = nest.take(DEPTH as usize).collect();
        let body = nest.last()?.body;
        let generators: Vec<_> = nest.iter().flat_map(|it| &it.generators).collect();
        let loops = generators.iter().copied().filter(|generator| !generator.assigns);
        let names = loops.flat_map(|it| it.patterns.iter().map(move |&name| (name, it)));
        let names: Vec<_> = names.take(DEPTH as usize).collect();
        // A pair that starts further in is found from there.
        let outermost: usize =
            nest[0].generators.iter().filter(|it| !it.assigns).map(|it| it.patterns.len()).sum();
        let source = |generator: &Generator| survey.text(survey.ast.span(generator.source));
        names.iter().enumerate().find_map(|(position, &(second, later))| {
            let mut partners =
                names[..position.min(outermost)].iter().filter(|it| source(it.1) == source(later));
            partners.find_map(|&(first, _)| {
                Pair { survey, first, second }.judge(&generators, later, body)
            })
        })
    })
}

fn forall<'a>(survey: &Survey<'a>, expr: ExprId) -> Option<&'a Comprehension> {
    let (Known::Forall, &[argument]) = survey.library_call(expr)? else { return None };
    match &survey.ast[argument] {
        Expr::Comprehension(comprehension) => Some(comprehension),
        _ => None,
    }
}

/// Two names that run over the same collection.
struct Pair<'a> {
    survey: &'a Survey<'a>,
    first: PatternId,
    second: PatternId,
}

impl<'a> Pair<'a> {
    /// `later` is the generator of the second name.
    fn judge(&self, generators: &[&Generator], later: &Generator, body: ExprId) -> Option<Finding> {
        let survey = self.survey;
        let ast = survey.ast;
        let mut filters =
            generators.iter().flat_map(|it| it.condition.into_iter().chain([it.source]));
        if filters.any(|filter| self.mentions(filter, self.second)) || !self.is_false(body, DEPTH) {
            return None;
        }
        let is_set = !survey.types.is_array(survey.tables.type_of(later.source));
        let can_filter = is_set && generators.iter().all(|it| it.condition.is_none());
        let source = ast.outer_span(later.source);
        let filter_at =
            (can_filter && self.is_symmetric(body)).then_some(Span { start: source.end, ..source });
        let problem = TrapProblem::SelfPair {
            first: ast[self.first].span,
            second: ast[self.second].span,
            filter_at,
        };
        Some(Finding::new(ast.span(body), problem))
    }

    fn mentions(&self, expr: ExprId, name: PatternId) -> bool {
        self.survey.ast.within(expr).any(|part| self.survey.referent(part) == Some(name))
    }

    /// Whether `condition` fails when the two names are equal. Lengths and gaps count as positive.
    fn is_false(&self, condition: ExprId, depth: u32) -> bool {
        if let Expr::Unary { operator, operand } = self.survey.ast[condition]
            && let Some((left, Known::Equal, right)) = self.survey.binary(operand)
        {
            return operator.known() == Some(Known::Not) && self.coincide(left, right);
        }
        let Some((left, operator, right)) = self.survey.binary(condition).filter(|_| depth > 0)
        else {
            return false;
        };
        match operator {
            Known::And => self.is_false(left, depth - 1) || self.is_false(right, depth - 1),
            Known::Or => self.is_false(left, depth - 1) && self.is_false(right, depth - 1),
            Known::NotEqual => self.coincide(left, right),
            Known::Less => self.coincide(left, right) || self.exceeds(left, right),
            Known::Greater => self.coincide(left, right) || self.exceeds(right, left),
            Known::LessEqual => self.exceeds(left, right),
            Known::GreaterEqual => self.exceeds(right, left),
            _ => false,
        }
    }

    /// Whether `large` is `small` plus a length, or a positive number where `small` is a distance.
    fn exceeds(&self, large: ExprId, small: ExprId) -> bool {
        let survey = self.survey;
        if let Some((start, Known::Plus, length)) = survey.binary(large) {
            // What depends on both names, such as a distance, may well be 0 for equal ones.
            let is_mutual = self.mentions(length, self.first) && self.mentions(length, self.second);
            return self.coincide(start, small) && !is_mutual;
        }
        let Some((Known::Abs, &[difference])) = survey.library_call(small) else { return false };
        let Some((left, Known::Minus, right)) = survey.binary(difference) else { return false };
        survey.ast.integer(large).is_some_and(|gap| gap > 0) && self.coincide(left, right)
    }

    /// Whether two expressions differ, and only in which of the names they use.
    fn coincide(&self, left: ExprId, right: ExprId) -> bool {
        let [first, second] = self.names();
        let merge = |word: &'a str| if word == second { first } else { word };
        self.words(left).map(merge).eq(self.words(right).map(merge))
            && self.words(left).ne(self.words(right))
    }

    /// Whether `body` is a `!=` that says the same with the names swapped.
    fn is_symmetric(&self, body: ExprId) -> bool {
        let Some((left, Known::NotEqual, right)) = self.survey.binary(body) else { return false };
        let [first, second] = self.names();
        let swap = |word: &'a str| match word {
            _ if word == first => second,
            _ if word == second => first,
            _ => word,
        };
        self.words(left).map(swap).eq(self.words(right))
    }

    fn names(&self) -> [&'a str; 2] {
        [self.first, self.second].map(|name| self.survey.text(self.survey.ast[name].span))
    }

    fn words(&self, expr: ExprId) -> impl Iterator<Item = &'a str> {
        let text = self.survey.text(self.survey.ast.span(expr));
        lexemes(text).map(move |(_, range)| &text[range])
    }
}
