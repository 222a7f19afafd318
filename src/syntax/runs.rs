//! The elements of a list, kept so that a million numbers need no million nodes.

use smallvec::SmallVec;

use super::{Ast, Expr, ExprId, List, Literal, Primitive};
use crate::source::Span;

/// How many elements of a list always get a node of their own.
const KEPT_APART: u32 = 64;

/// Neighbouring literals of one type, far into a list. Only commas and bars stand between them.
#[derive(Debug)]
pub(crate) enum Run {
    Bools(Vec<bool>),
    Ints(Vec<i64>),
    Floats(Vec<f64>),
}

impl Run {
    fn starting_with(first: Literal) -> Option<Run> {
        match first {
            Literal::Bool(value) => Some(Run::Bools(vec![value])),
            Literal::Int(value) => Some(Run::Ints(vec![value])),
            Literal::Float(value) => Some(Run::Floats(vec![value])),
            Literal::String(_) | Literal::Infinity { .. } => None,
        }
    }

    /// Tells whether the literal has the type of the run, and so was added.
    fn push(&mut self, literal: Literal) -> bool {
        match (self, literal) {
            (Run::Bools(values), Literal::Bool(value)) => values.push(value),
            (Run::Ints(values), Literal::Int(value)) => values.push(value),
            (Run::Floats(values), Literal::Float(value)) => values.push(value),
            _ => return false,
        }
        true
    }

    pub(crate) fn len(&self) -> usize {
        match self {
            Run::Bools(values) => values.len(),
            Run::Ints(values) => values.len(),
            Run::Floats(values) => values.len(),
        }
    }

    pub(crate) fn primitive(&self) -> Primitive {
        match self {
            Run::Bools(_) => Primitive::Bool,
            Run::Ints(_) => Primitive::Int,
            Run::Floats(_) => Primitive::Float,
        }
    }

    /// The place of each literal, found again in the `text` of the run, which stands at `whole`.
    pub(crate) fn places(text: &str, whole: Span) -> impl Iterator<Item = Span> {
        let mut tokens = super::lexemes(text).map(|(_, range)| range);
        std::iter::from_fn(move || {
            let first = tokens.find(|range| !matches!(&text[range.clone()], "," | "|"))?;
            let is_sign = &text[first.clone()] == "-";
            let end = if is_sign { tokens.next()?.end } else { first.end };
            let start = whole.start + first.start as u32;
            Some(Span { start, end: whole.start + end as u32, ..whole })
        })
    }
}

/// A list that is being read.
#[derive(Default)]
pub(super) struct Elements {
    nodes: SmallVec<[ExprId; 8]>,
    count: u32,
}

impl Elements {
    pub(super) fn push(&mut self, element: ExprId) {
        self.nodes.push(element);
        self.count += 1;
    }

    pub(super) fn push_literal(&mut self, ast: &mut Ast, literal: Literal, span: Span) {
        if let Some((node, run)) = self.open_run(ast)
            && run.push(literal)
        {
            ast.set_end(node, span.end);
            self.count += 1;
            return;
        }
        let run = (self.count >= KEPT_APART).then(|| Run::starting_with(literal)).flatten();
        let expr = run.map_or(Expr::Literal(literal), |run| Expr::Run(ast.runs.alloc(run)));
        self.push(ast.add_expr(expr, span.start, span.end));
    }

    /// The last node, if it is a run that nothing else has been parsed after.
    fn open_run<'a>(&self, ast: &'a mut Ast) -> Option<(ExprId, &'a mut Run)> {
        let node = *self.nodes.last().filter(|_| self.count > KEPT_APART)?;
        match ast.exprs.iter().next_back()? {
            (last, &Expr::Run(run)) if last == node => Some((node, &mut ast.runs[run])),
            _ => None,
        }
    }

    /// Adds the plain numbers that follow a comma at `offset` in `text`, as long as they continue
    /// the run and have a comma after them. Gives the offset after the last such comma.
    ///
    /// Large data is almost nothing else, and this reads it several times as fast as a lexer.
    #[inline]
    pub(super) fn extend_run(&mut self, ast: &mut Ast, text: &str, offset: usize) -> u32 {
        let Some((node, run)) = self.open_run(ast) else { return offset as u32 };
        let before = run.len();
        let mut scanner = Scanner { text, offset, last_end: None };
        match run {
            Run::Ints(values) => values.extend(std::iter::from_fn(|| scanner.integer())),
            Run::Floats(values) => values.extend(std::iter::from_fn(|| scanner.float())),
            Run::Bools(_) => {}
        }
        self.count += (run.len() - before) as u32;
        if let Some(end) = scanner.last_end {
            ast.set_end(node, end as u32);
        }
        scanner.offset as u32
    }

    /// The elements as written, however many nodes they take.
    pub(super) fn count(&self) -> u32 {
        self.count
    }

    pub(super) fn sole(&self) -> Option<ExprId> {
        (self.count == 1).then(|| self.nodes[0])
    }

    pub(super) fn finish(self, ast: &mut Ast) -> List {
        ast.add_list(&self.nodes)
    }
}

struct Scanner<'a> {
    text: &'a str,
    /// After the last comma taken.
    offset: usize,
    /// After the last number taken.
    last_end: Option<usize>,
}

impl Scanner<'_> {
    #[inline]
    fn integer(&mut self) -> Option<i64> {
        let start = self.skip_spaces(self.offset);
        let is_negative = self.byte(start) == b'-';
        let (magnitude, end) = self.digits(start + usize::from(is_negative))?;
        self.take_comma(end)?;
        Some(if is_negative { -magnitude } else { magnitude })
    }

    fn float(&mut self) -> Option<f64> {
        let start = self.skip_spaces(self.offset);
        let (_, point) = self.digits(start + usize::from(self.byte(start) == b'-'))?;
        let (_, end) = self.digits(point + 1).filter(|_| self.byte(point) == b'.')?;
        let value = self.text[start..end].parse().ok()?;
        self.take_comma(end)?;
        Some(value)
    }

    /// The value of the digits at `start`, and their end. Longer numbers may be out of range,
    /// which is for the parser to tell.
    #[inline]
    fn digits(&self, start: usize) -> Option<(i64, usize)> {
        let mut value: i64 = 0;
        let mut end = start;
        while let digit @ 0..=9 = self.byte(end).wrapping_sub(b'0') {
            value = value.wrapping_mul(10).wrapping_add(digit.into());
            end += 1;
        }
        (1..18).contains(&(end - start)).then_some((value, end))
    }

    #[inline]
    fn take_comma(&mut self, number_end: usize) -> Option<()> {
        let comma = self.skip_spaces(number_end);
        (self.byte(comma) == b',').then(|| {
            self.offset = comma + 1;
            self.last_end = Some(number_end);
        })
    }

    #[inline]
    fn skip_spaces(&self, mut offset: usize) -> usize {
        while matches!(self.byte(offset), b' ' | b'\n' | b'\r' | b'\t') {
            offset += 1;
        }
        offset
    }

    #[inline]
    fn byte(&self, offset: usize) -> u8 {
        self.text.as_bytes().get(offset).copied().unwrap_or(0)
    }
}
