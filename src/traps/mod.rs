//! The traps: models that are well typed, and do not mean what they say.
//!
//! Each is recognised in the tree and the checker's tables, and needs no data.

mod compiled;
mod declarations;
mod deprecated;
mod enums;
mod indices;
mod lengths;
mod pairs;
mod recursion;
mod shadowing;
mod unions;

use std::cell::OnceCell;

use rustc_hash::FxHashMap;

use crate::check::{Checked, Tables};
use crate::diagnostics::{Finding, Findings, Trap};
use crate::program::Program;
use crate::settings::limits;
use crate::source::{Origin, Span};
use crate::syntax::{
    Ast, Child, Declaration, Expr, ExprId, Function, Generator, ItemId, ItemKind, Known, LetItem,
    PatternId,
};
use crate::types::Types;

/// What `--warn` takes in place of a code, for every trap.
pub(crate) const EVERY_TRAP: &str = "all";

/// Says what is wrong with the codes given to `--warn`, if anything is.
pub(crate) fn vet_codes(codes: &[String]) -> Result<(), String> {
    let is_unknown = |code: &&String| *code != EVERY_TRAP && Trap::with_code(code).is_none();
    let Some(code) = codes.iter().find(is_unknown) else { return Ok(()) };
    let codes = Trap::ALL.map(Trap::code).join(", ");
    Err(format!("there is no trap `{code}`; name `{EVERY_TRAP}`, or one of {codes}"))
}

/// The traps that are switched on, in a program with no type errors.
pub(crate) fn find(program: &Program, checked: &Checked) -> Findings {
    let survey = Survey::new(program, checked);
    let mut found = compiled::find(&survey);
    let finders: [(Trap, Finder); 9] = [
        (Trap::UnrelatedIndex, indices::swapped),
        (Trap::ValueAsIndex, indices::values),
        (Trap::SelfPair, pairs::find),
        (Trap::VarFilterLength, lengths::find),
        (Trap::RenumberedEnum, enums::find),
        (Trap::DeprecatedFunction, deprecated::find),
        (Trap::UnboundedDecision, declarations::unbounded),
        (Trap::UnusedDeclaration, declarations::unused),
        (Trap::ShadowedName, shadowing::find),
    ];
    for (_, finder) in finders.into_iter().filter(|&(trap, _)| survey.is_on(trap)) {
        found.extend(finder(&survey));
    }
    if survey.is_on(Trap::EnumAsInt) {
        found.extend(unions::find(program, checked));
    }
    if program.settings.hints_traps {
        // Hints are not worth a note that says how many more there are.
        found.truncate(limits::LISTED.saturating_sub(checked.findings.warnings));
    }
    let mut findings = Findings::default();
    found.into_iter().for_each(|finding| findings.push(finding));
    findings
}

type Finder = for<'a> fn(&'a Survey<'a>) -> Vec<Finding>;

/// A read-only view of the user's part of a checked program.
struct Survey<'a> {
    program: &'a Program,
    ast: &'a Ast,
    types: &'a Types,
    tables: &'a Tables,
    /// Only the optional traps need this.
    contents: OnceCell<Contents<'a>>,
}

/// What the user's items hold.
#[derive(Default)]
struct Contents<'a> {
    exprs: Vec<ExprId>,
    /// Those at the top level and in `let`, and the parameters of functions.
    declarations: FxHashMap<PatternId, &'a Declaration>,
    /// Those in `let`.
    locals: Vec<&'a Declaration>,
    generators: FxHashMap<PatternId, &'a Generator>,
}

impl<'a> Survey<'a> {
    fn new(program: &'a Program, checked: &'a Checked) -> Survey<'a> {
        Survey {
            program,
            ast: &program.ast,
            types: &checked.types,
            tables: &checked.tables,
            contents: OnceCell::new(),
        }
    }

    fn is_on(&self, trap: Trap) -> bool {
        let settings = &self.program.settings;
        let is_named =
            settings.warned_codes.iter().any(|code| code == EVERY_TRAP || code == trap.code());
        let is_allowed = settings.allowed_codes.iter().any(|code| code == trap.code());
        (trap.is_on_by_default() || settings.hints_traps || is_named) && !is_allowed
    }

    fn items(&self) -> impl Iterator<Item = (ItemId, &'a ItemKind)> {
        let items = self.ast.items.iter().map(|(id, item)| (id, &item.kind));
        items.filter(|&(id, _)| self.program.origin(id) == Origin::User)
    }

    fn contents(&self) -> &Contents<'a> {
        self.contents.get_or_init(|| {
            let mut contents = Contents::default();
            for (item, kind) in self.items() {
                match kind {
                    ItemKind::Declaration(declaration) => contents.declare([declaration]),
                    ItemKind::Function(function) => contents.declare(&function.parameters),
                    ItemKind::Assignment { .. } if self.is_data(item) => continue,
                    _ => {}
                }
                for expr in
                    self.ast.descendants(self.ast.item_children(item)).filter_map(Child::expr)
                {
                    contents.add(self.ast, expr);
                }
            }
            contents
        })
    }

    fn is_data(&self, item: ItemId) -> bool {
        self.program.data_files.contains(&self.ast[item].span.file)
    }

    /// What `finder` finds at each of the user's expressions.
    fn at_each_expr(&self, finder: impl FnMut(ExprId) -> Option<Finding>) -> Vec<Finding> {
        self.contents().exprs.iter().copied().filter_map(finder).collect()
    }

    /// The declaration that `expr` names, if it is an identifier.
    fn referent(&self, expr: ExprId) -> Option<PatternId> {
        self.ast.identifier(expr)?;
        Some(self.tables.references.get(expr)?.declaration)
    }

    fn declaration(&self, name: ExprId) -> Option<&'a Declaration> {
        self.contents().declarations.get(&self.referent(name)?).copied()
    }

    /// The item of the function that the call `expr` resolves to.
    fn callee(&self, expr: ExprId) -> Option<(ItemId, &'a Function)> {
        let Expr::Call { callee, .. } = self.ast[expr] else { return None };
        let item = self.program.symbols.callables[self.tables.call(callee)?.callable?].item;
        match &self.ast[item].kind {
            ItemKind::Function(function) => Some((item, function)),
            _ => None,
        }
    }

    fn users_callee(&self, expr: ExprId) -> Option<(ItemId, &'a Function)> {
        self.callee(expr).filter(|&(item, _)| self.program.origin(item) == Origin::User)
    }

    /// The library's function that `expr` calls, and the arguments.
    fn library_call(&self, expr: ExprId) -> Option<(Known, &'a [ExprId])> {
        let Expr::Call { arguments, .. } = self.ast[expr] else { return None };
        let known = self.ast.known(expr)?;
        self.users_callee(expr).is_none().then(|| (known, &self.ast[arguments]))
    }

    fn binary(&self, expr: ExprId) -> Option<(ExprId, Known, ExprId)> {
        let Expr::Binary { operator, left, right } = self.ast[expr] else { return None };
        Some((left, operator.known()?, right))
    }

    fn is_var(&self, expr: ExprId) -> bool {
        self.types.has_decisions(self.tables.type_of(expr))
    }

    fn text(&self, span: Span) -> &'a str {
        self.program.sources.text(span)
    }
}

impl<'a> Contents<'a> {
    fn declare(&mut self, declarations: impl IntoIterator<Item = &'a Declaration>) {
        self.declarations.extend(declarations.into_iter().map(|it| (it.pattern, it)));
    }

    fn add(&mut self, ast: &'a Ast, expr: ExprId) {
        self.exprs.push(expr);
        match &ast[expr] {
            Expr::Let(block) => {
                let locals = block.items.iter().filter_map(LetItem::as_declaration);
                self.locals.extend(locals.clone());
                self.declare(locals);
            }
            Expr::Comprehension(comprehension) => {
                for generator in &comprehension.generators {
                    self.generators.extend(generator.patterns.iter().map(|&it| (it, generator)));
                }
            }
            _ => {}
        }
    }
}

/// How far a trap looks into an expression, or along a chain of names.
const DEPTH: u32 = 16;
