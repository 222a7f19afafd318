//! Undefined names, and what was probably meant.

use super::Explainer;
use crate::check::calls::CallSite;
use crate::diagnostics::{Finding, Hint, Idiom, NameProblem};
use crate::library::{self, BuiltIn};
use crate::program::SymbolKind;
use crate::source::{Origin, Span};
use crate::syntax::{Expr, ExprId, ItemKind, Name};

const FOREIGN_VALUES: &[(&str, &str)] = &[
    ("True", "true"),
    ("False", "false"),
    ("TRUE", "true"),
    ("FALSE", "false"),
    ("null", "<>"),
    ("None", "<>"),
    ("nil", "<>"),
    ("NULL", "<>"),
    ("inf", "infinity"),
    ("Inf", "infinity"),
    ("INF", "infinity"),
];
const FOREIGN_TYPES: &[(&str, &str)] = &[
    ("integer", "int"),
    ("long", "int"),
    ("boolean", "bool"),
    ("double", "float"),
    ("real", "float"),
    ("str", "string"),
    ("char", "string"),
];
const FOREIGN_FUNCTIONS: &[(&str, &str)] = &[
    ("len", "length"),
    ("size", "length"),
    ("str", "show"),
    ("to_string", "show"),
    ("toString", "show"),
    ("all", "forall"),
    ("foreach", "forall"),
    ("for", "forall"),
    ("prod", "product"),
    ("power", "pow"),
    ("sorted", "sort"),
    ("reversed", "reverse"),
    ("ceiling", "ceil"),
    ("fabs", "abs"),
    ("trunc", "floor"),
    ("cardinality", "card"),
    ("some", "exists"),
    ("every", "forall"),
    ("summation", "sum"),
    ("quicksum", "sum"),
    ("lpSum", "sum"),
    ("absolute", "abs"),
];
/// Other systems' names for global constraints, in lower case and without underscores.
const FOREIGN_GLOBALS: &[(&str, &str)] = &[
    ("alldifferent", "all_different"),
    ("alldiff", "all_different"),
    ("alldistinct", "all_different"),
    ("distinct", "all_different"),
    ("addalldifferent", "all_different"),
    ("allequal", "all_equal"),
    ("gcc", "global_cardinality"),
];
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
                let open_enum = explainer.undefined_enum();
                let may_be_member = open_enum.is_some() && explainer.stands_for_one_value(expr);
                let candidates = candidates.filter(|candidate| {
                    !may_be_member || !explainer.is_model_for_member(candidate, text)
                });
                let misspelt = foreign(FOREIGN_VALUES, text, span)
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
                foreign(FOREIGN_TYPES, &text.to_lowercase(), span)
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
        let declared =
            self.program.symbols.callables.values().map(|callable| &names[callable.name]);
        let idiom = match text {
            "range" => Some(Hint::ForeignIdiom(Idiom::Range)),
            "print" | "println" | "printf" => Some(Hint::ForeignIdiom(Idiom::Print)),
            _ => None,
        };
        let squashed = text.replace('_', "").to_lowercase();
        let hint = idiom
            .or_else(|| foreign(FOREIGN_FUNCTIONS, text, span))
            .or_else(|| foreign(FOREIGN_GLOBALS, &squashed, span))
            .or_else(|| misspelling(text, span, declared.chain(self.library_names(true))))?;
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
        Some(Hint::RespellAndInclude { span, name: name.to_owned(), file })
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

    /// An enum that waits for data, whose members are unknown so far.
    fn undefined_enum(&self) -> Option<Hint> {
        let symbols = &self.program.symbols;
        let (_, item) = self.ast.items.iter().find(|&(id, item)| {
            matches!(item.kind, ItemKind::Enum { .. })
                && symbols.enum_cases(id).is_none()
                && self.program.origin(id) == Origin::User
        })?;
        let ItemKind::Enum { name, .. } = item.kind else { return None };
        self.ast
            .binding(name)
            .filter(|&name| {
                symbols.value(name).is_some_and(|symbol| symbol.kind == SymbolKind::Enum)
            })
            .map(|name| Hint::EnumInData { name: self.text(name) })
    }
}

fn foreign(table: &[(&str, &'static str)], text: &str, span: Span) -> Option<Hint> {
    table
        .iter()
        .find(|entry| entry.0 == text)
        .map(|&(_, replacement)| Hint::Foreign { span, replacement })
}

/// The candidates nearest to `text`, if a slip of the fingers could explain the difference.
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
        *candidate != text && candidate.len().abs_diff(text.len()) <= allowed.max(1)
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
        .take_while(|&(distance, _)| distance == least)
        .take(3)
        .map(|(_, candidate)| candidate.to_owned())
        .collect();
    Some(Hint::Misspelt { span, candidates })
}
