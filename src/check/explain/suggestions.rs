//! Undefined names, and what was probably meant.

use super::Explainer;
use crate::check::calls::CallSite;
use crate::diagnostics::{Finding, Hint, Idiom, NameProblem};
use crate::library::{self, BuiltIn};
use crate::program::SymbolKind;
use crate::source::Span;
use crate::syntax::{Expr, ExprId, ItemKind, Name, Place};
use crate::types::{Kind, Ty};

const PRIMITIVES: [&str; 4] = ["int", "float", "bool", "string"];

impl Explainer<'_> {
    pub(in crate::check) fn undefined_value(&self, expr: ExprId, name: Name) -> Option<Finding> {
        self.undefined(
            self.span(expr),
            name,
            None,
            NameProblem::Undefined,
            |explainer, span, text| {
                let is_function = !explainer.program.symbols.overloads(name).is_empty();
                let candidates = explainer.value_names().chain(explainer.library_names(false));
                let open_enum = explainer.undefined_enum(expr);
                let is_indexed = explainer.enclosing(expr).is_some_and(
                    |outer| matches!(explainer.ast[outer], Expr::Index { array, .. } if array == expr),
                );
                let may_be_member = open_enum.is_some() && explainer.stands_for_one_value(expr);
                let candidates = candidates.filter(|candidate| {
                    !(may_be_member && explainer.is_model_for_member(candidate, text)
                        || is_indexed && explainer.is_set(candidate))
                });
                let misspelt = foreign(Place::Value, text, span)
                    .or_else(|| explainer.generator_as_argument(expr))
                    .or_else(|| explainer.named_index(expr))
                    .or_else(|| match misspelling(text, span, candidates)? {
                        Hint::Misspelt { candidates, .. } if may_be_member => {
                            Some(Hint::MisspeltOrMember { candidates })
                        }
                        hint => Some(hint),
                    });
                let is_quoted = explainer.program.sources.text(span).starts_with('\'');
                misspelt
                    .or(is_quoted.then_some(Hint::ForeignIdiom(Idiom::SingleQuotes)))
                    .or_else(|| explainer.assignment_as_declaration(expr))
                    .or_else(|| explainer.index_as_call(expr))
                    .or(is_function.then_some(Hint::CallIt))
                    .or(open_enum)
            },
        )
    }

    pub(in crate::check) fn undefined_type(&self, expr: ExprId, name: Name) -> Option<Finding> {
        self.undefined(
            self.span(expr),
            name,
            None,
            NameProblem::UndefinedType,
            |explainer, span, text| {
                foreign(Place::Type, text, span)
                    .or_else(|| misspelling(text, span, explainer.value_names().chain(PRIMITIVES)))
            },
        )
    }

    pub(in crate::check) fn undefined_function(
        &self,
        span: Span,
        name: Name,
        arguments: usize,
    ) -> Option<Finding> {
        self.undefined(
            span,
            name,
            Some(arguments),
            NameProblem::UndefinedFunction,
            Self::meant_function,
        )
    }

    /// As [`Explainer::undefined_function`], but the arguments may show which function is meant.
    pub(in crate::check) fn undefined_call(&self, site: &CallSite) -> Option<Finding> {
        self.undefined(
            self.name_span(site),
            site.name,
            Some(site.arguments.len()),
            NameProblem::UndefinedFunction,
            |explainer, span, text| {
                explainer.foreign_call(site).or_else(|| explainer.meant_function(span, text))
            },
        )
    }

    fn meant_function(&self, span: Span, text: &str) -> Option<Hint> {
        let names = &self.ast.names;
        // A function that calls its missing helper would be turned into an endless recursion.
        let caller =
            self.function_at(span).and_then(|(function, _)| self.ast.binding(function.name));
        let declared = self.program.symbols.callables.values().map(|callable| callable.name);
        let declared = declared.filter(|&name| Some(name) != caller).map(|name| &names[name]);
        let idiom = match text {
            "range" => Some(Hint::ForeignIdiom(Idiom::Range)),
            "print" | "println" | "printf" => Some(Hint::ForeignIdiom(Idiom::Print)),
            _ => None,
        };
        // Two values may differ in case alone, as `task` and `TASK` do, but hardly two functions.
        let mut known: Vec<_> = declared.chain(self.library_names(true)).collect();
        if let Some(&same) =
            known.iter().find(|&&name| name != text && name.eq_ignore_ascii_case(text))
        {
            known = vec![same];
        }
        let hint = idiom
            .or_else(|| foreign(Place::Function, text, span))
            .or_else(|| foreign(Place::Global, text, span))
            .or_else(|| misspelling(text, span, known.into_iter()))?;
        Some(self.with_include(&hint).unwrap_or(hint))
    }

    /// The repair of `respelling` together with the `include` that the new name needs.
    fn with_include(&self, respelling: &Hint) -> Option<Hint> {
        let (span, name) = match respelling {
            &Hint::Foreign { span, replacement } => (span, replacement),
            Hint::Misspelt { span, candidates } if candidates.len() == 1 => {
                (*span, &*candidates[0])
            }
            _ => return None,
        };
        let is_declared = self
            .ast
            .names
            .find(name)
            .is_some_and(|name| !self.program.symbols.overloads(name).is_empty());
        if is_declared || BuiltIn::named(name).any(|declaration| self.is_loaded(declaration)) {
            return None;
        }
        let file = library::best_header(name, BuiltIn::named(name))?.name();
        let is_foreign = matches!(respelling, Hint::Foreign { .. });
        Some(Hint::RespellAndInclude { span, name: name.to_owned(), file, is_foreign })
    }

    /// Whether `expr` is an index, an element or a side of a comparison, and so hardly a whole enum.
    fn stands_for_one_value(&self, expr: ExprId) -> bool {
        self.enclosing(expr).is_some_and(|parent| match self.ast[parent] {
            Expr::Index { array, .. } => array != expr,
            Expr::Binary { operator, left, .. } => operator != Name::IN || left == expr,
            Expr::Array(_) | Expr::Set(_) => true,
            _ => false,
        })
    }

    /// Whether a member called `member` may have been named after `name`, as `Oven1` is after `Oven`.
    fn is_model_for_member(&self, name: &str, member: &str) -> bool {
        let symbol = self.ast.names.find(name).and_then(|name| self.program.symbols.value(name));
        symbol.is_some_and(|symbol| symbol.kind == SymbolKind::Enum)
            || member.trim_end_matches(|last: char| last.is_ascii_digit()) == name
    }

    /// There is no finding where text that could not be read may declare the name.
    fn undefined(
        &self,
        span: Span,
        name: Name,
        arguments: Option<usize>,
        problem: fn(String) -> NameProblem,
        guess: impl FnOnce(&Self, Span, &str) -> Option<Hint>,
    ) -> Option<Finding> {
        if self.program.is_partial || self.ast.possibly_declared.contains(&name) {
            return None;
        }
        let text = self.text(name);
        let exact = self.include_hint(name, span, |declaration| {
            Some(declaration.parameter_count()) == arguments
        });

        let loose = || {
            self.include_hint(name, span, |declaration| {
                declaration.is_function() == arguments.is_some()
            })
        };
        // `range(n)` and `range(a, b)` come from another language, not from the global of that name.
        let finding = match exact.or_else(loose).filter(|_| text != "range" || arguments == Some(3))
        {
            Some(include) => Finding::new(span, NameProblem::NotIncluded(text)).hint(include),
            None => {
                let hint = self.wants_detail.then(|| guess(self, span, &text)).flatten();
                Finding::new(span, problem(text)).hint(hint)
            }
        };
        Some(finding)
    }

    /// The include that would bring in a further declaration of `name` that `suits`.
    pub(in crate::check) fn include_hint(
        &self,
        name: Name,
        used_at: Span,
        suits: impl Fn(BuiltIn) -> bool,
    ) -> Option<Hint> {
        let text = &self.ast.names[name];
        let header = library::best_header(
            text,
            BuiltIn::named(text)
                .filter(|&declaration| suits(declaration) && !self.is_loaded(declaration)),
        )?;
        Some(Hint::Include { file: header.name(), at: Span::top_of(used_at.file) })
    }

    fn is_loaded(&self, declaration: BuiltIn) -> bool {
        let program = self.program;
        let header = declaration.header();
        program.headers.contains(header)
            || program.settings.stdlib_dir.is_some()
                && program.sources.iter().any(|(_, file)| {
                    file.path.as_ref().is_some_and(|path| path.ends_with(header.name()))
                })
    }

    fn value_names(&self) -> impl Iterator<Item = &str> {
        let globals = self.program.symbols.values().map(|(name, _)| name);
        self.scopes
            .visible()
            .iter()
            .map(|local| local.name)
            .chain(globals)
            .map(|name| &self.ast.names[name])
    }

    fn library_names<'n>(&self, are_called: bool) -> impl Iterator<Item = &'n str> {
        let is_public = move |name: &&str| {
            BuiltIn::named(name).any(|declaration| {
                declaration.is_function() == are_called && !declaration.doc().is_empty()
            })
        };
        library::names().filter(is_public).map(|name| -> &'n str { name })
    }

    /// Whether `name` is an enum or a set. Those can be indexed, but seldom are.
    fn is_set(&self, name: &str) -> bool {
        let symbol = self.ast.names.find(name).and_then(|name| self.program.symbols.value(name));
        let ty = symbol.and_then(|symbol| self.tables.patterns.get(symbol.pattern));
        ty.is_some_and(|&(_, ty)| matches!(self.types.kind(ty), Kind::Set(_)))
    }

    /// The enum that waits for data and may have the member `expr`: the one that it is compared
    /// with, or else the first.
    fn undefined_enum(&self, expr: ExprId) -> Option<Hint> {
        let symbols = &self.program.symbols;
        let open = self.program.users_items().filter_map(|(id, item)| match item.kind {
            ItemKind::Enum { name, .. } if symbols.enum_cases(id).is_none() => {
                self.ast.binding(name).filter(|&name| {
                    symbols.value(name).is_some_and(|symbol| symbol.kind == SymbolKind::Enum)
                })
            }
            _ => None,
        });
        let compared = self.enclosing(expr).and_then(|outer| match self.ast[outer] {
            Expr::Binary { left, right, .. } => {
                self.type_so_far(if left == expr { right } else { left })
            }
            _ => None,
        });
        let is_compared =
            |name: &Name| compared.is_some_and(|ty| *self.types.kind(ty) == Kind::Enum(*name));
        let name = open.min_by_key(|name| !is_compared(name))?;
        Some(Hint::EnumInData { name: self.text(name) })
    }

    /// The type of `expr`. One that is not checked yet has that of the top-level name that it reads.
    fn type_so_far(&self, expr: ExprId) -> Option<Ty> {
        self.tables.exprs.get(expr).copied().or_else(|| {
            let name = match self.ast[expr] {
                Expr::Index { array, .. } => array,
                _ => expr,
            };
            let declared = self.tables.patterns.get(self.global_declaration(name)?.pattern)?;
            Some(self.types.scalar(declared.1))
        })
    }
}

fn foreign(place: Place, text: &str, span: Span) -> Option<Hint> {
    place.respell(text).map(|replacement| Hint::Foreign { span, replacement })
}

/// The candidates that a slip of the fingers could have turned into `text`, the nearest first.
pub(in crate::check) fn misspelling<'a>(
    text: &str,
    span: Span,
    candidates: impl Iterator<Item = &'a str>,
) -> Option<Hint> {
    let lowercase = text.to_lowercase();
    let allowed = if text.len() > 60 { 0 } else { (text.len() + 1) / 4 };
    let distance = |candidate: &str| match candidate.to_lowercase() {
        _ if candidate.replace('_', "").eq_ignore_ascii_case(&text.replace('_', "")) => 0,
        candidate if allowed > 0 => strsim::osa_distance(&candidate, &lowercase),
        _ => usize::MAX,
    };
    // The bound keeps each suggestion quick in a model with a million names.
    let plausible = candidates.take(20_000).filter(|candidate| {
        // Names such as `_objective` are the compiler's own.
        *candidate != text
            && !candidate.starts_with('_')
            && candidate.len().abs_diff(text.len()) <= allowed.max(1)
    });
    let mut near: Vec<_> = plausible
        .map(|candidate| (distance(candidate), candidate))
        .filter(|&(distance, _)| distance <= allowed)
        .collect();
    near.sort_unstable();
    near.dedup();
    let least = near.first()?.0;
    let candidates = near
        .into_iter()
        .take_while(|&(distance, _)| distance <= least + 1)
        .take(3)
        .map(|(_, candidate)| candidate.to_owned())
        .collect();
    Some(Hint::Misspelt { span, candidates })
}
