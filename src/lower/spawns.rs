//! `spawn`. Each has a table of the instances that it makes, and itself becomes a row's number.
//!
//! A comprehension, a `let` or a branch around a `spawn` is a *scope*, with a table of its own: a
//! row for each time that it is evaluated, which holds the local names.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::helpers::Helper;
use super::numbering::Segment;
use super::{Lowerer, choice, tuple, with_locals};
use crate::diagnostics::Obstacle;
use crate::syntax::{Child, Comprehension, Expr, ExprId, ItemId, ItemKind, LetItem, PatternId};
use crate::types::Ty;

#[derive(Default)]
pub(super) struct Spawns {
    /// In the order of the source.
    pub(super) sites: Vec<Site>,
    scopes: Vec<Scope>,
    by_part: FxHashMap<ExprId, usize>,
    site_at: FxHashMap<ExprId, usize>,
}

pub(super) struct Site {
    pub(super) expr: ExprId,
    pub(super) ty: Ty,
    pub(super) scope: Option<usize>,
}

#[derive(Clone)]
struct Scope {
    outer: Option<usize>,
    /// The comprehension, `let`, `if` or `case`, and the part of it that this scope is for.
    whole: ExprId,
    part: ExprId,
    /// The names that are visible in that part.
    names: Vec<PatternId>,
}

impl<'a> Lowerer<'a> {
    pub(super) fn find_spawns(&mut self) {
        let ast = self.ast;
        if !ast.exprs.iter().any(|(_, expr)| matches!(expr, Expr::Spawn { .. })) {
            return;
        }
        for (item, _) in self.program.users_items() {
            let exprs = ast.descendants(ast.item_children(item)).filter_map(Child::expr);
            let mut spawns: Vec<_> =
                exprs.filter(|&expr| matches!(ast[expr], Expr::Spawn { .. })).collect();
            spawns.sort_unstable();
            for expr in spawns {
                match self.scope_of(expr, item) {
                    Ok(scope) => {
                        self.spawns.site_at.insert(expr, self.spawns.sites.len());
                        self.spawns.sites.push(Site { expr, ty: self.type_of(expr), scope });
                    }
                    Err(obstacle) => _ = self.refuse(ast.span(expr), obstacle),
                }
            }
        }
    }

    fn scope_of(&mut self, spawn: ExprId, item: ItemId) -> Result<Option<usize>, Obstacle> {
        let ast = self.ast;
        let path: Vec<_> = std::iter::successors(Some(spawn), |&expr| ast.parent(expr)).collect();
        let definition = match &ast[item].kind {
            ItemKind::Declaration(declaration) if !self.is_output_only(declaration) => {
                declaration.value
            }
            &ItemKind::Assignment { value, .. } => Some(value),
            _ => None,
        };
        if definition != path.last().copied()
            || path.iter().any(|&it| matches!(ast[it], Expr::Lambda(_)))
        {
            return Err(Obstacle::SpawnOutsideDefinition);
        }
        let mut arguments =
            ast.children(Child::Expr(spawn)).into_iter().filter_map(Child::expr).skip(1);
        if arguments.any(|it| self.types.has_decisions(self.type_of(it))) {
            return Err(Obstacle::SpawnOfDecision);
        }
        let mut scope = None;
        for step in path.windows(2).rev() {
            if let Some(names) = self.names_bound(step[1], step[0])? {
                scope = Some(self.scope(scope, step[1], step[0], names));
            }
        }
        Ok(scope)
    }

    /// The names that `whole` binds for its `part`, if it is a scope for it.
    fn names_bound(&self, whole: ExprId, part: ExprId) -> Result<Option<Vec<PatternId>>, Obstacle> {
        let ast = self.ast;
        let (patterns, choosers): (Vec<PatternId>, Vec<ExprId>) = match &ast[whole] {
            Expr::Comprehension(list) if part == list.body => {
                let patterns = list.generators.iter().flat_map(|it| it.patterns.iter().copied());
                (
                    patterns.collect(),
                    list.generators
                        .iter()
                        .flat_map(|it| it.condition.into_iter().chain([it.source]))
                        .collect(),
                )
            }
            Expr::Let(block) => {
                let locals = block.items.iter().filter_map(LetItem::as_declaration);
                (
                    locals.take_while(|it| it.value != Some(part)).map(|it| it.pattern).collect(),
                    Vec::new(),
                )
            }
            Expr::If(choice)
                if choice.otherwise == Some(part)
                    || choice.branches.iter().any(|it| it.1 == part) =>
            {
                (Vec::new(), choice.branches.iter().map(|branch| branch.0).collect())
            }
            Expr::Case(case) if case.arms.iter().any(|arm| arm.value == part) => (
                case.arms.iter().filter(|arm| arm.value == part).map(|arm| arm.pattern).collect(),
                case.arms.iter().filter_map(|arm| arm.guard).chain([case.scrutinee]).collect(),
            ),
            Expr::Comprehension(list) if list.generators[0].source == part => return Ok(None),
            Expr::Case(case) if case.scrutinee == part => return Ok(None),
            Expr::Comprehension(_) | Expr::If(_) | Expr::Case(_) => {
                return Err(Obstacle::SpawnInCondition);
            }
            _ if self.type_of(whole).base() == Ty::BOOL => return Err(Obstacle::SpawnInCondition),
            _ => return Ok(None),
        };
        let names = patterns.into_iter().flat_map(|it| ast.bindings(it)).map(|(_, name)| name);
        let names: Vec<_> =
            names.filter(|name| !self.tables.matched_members.contains_key(name)).collect();
        let mut types = names
            .iter()
            .map(|&it| self.pattern_type(it))
            .chain(choosers.iter().map(|&it| self.type_of(it)));
        if types.any(|ty| self.types.has_decisions(ty)) {
            Err(Obstacle::SpawnOfDecision)
        } else {
            Ok(Some(names))
        }
    }

    fn scope(
        &mut self,
        outer: Option<usize>,
        whole: ExprId,
        part: ExprId,
        own: Vec<PatternId>,
    ) -> usize {
        let ast = self.ast;
        let Spawns { scopes, by_part, .. } = &mut self.spawns;
        *by_part.entry(part).or_insert_with(|| {
            let mut names = outer.map(|outer| scopes[outer].names.clone()).unwrap_or_default();
            for name in own {
                names.retain(|&hidden| ast.binding(hidden) != ast.binding(name));
                names.push(name);
            }
            scopes.push(Scope { outer, whole, part, names });
            scopes.len() - 1
        })
    }

    /// The number of the current row of a scope.
    fn row(&self, scope: Option<usize>) -> String {
        scope.map_or("1".to_owned(), |scope| self.local(&format!("row{scope}")))
    }

    pub(super) fn rows_of_site(&mut self, site: usize) -> Option<String> {
        self.spawns.sites[site].scope.map(|scope| self.rows(scope))
    }

    /// Generators that go through the rows of a scope, where `filter` holds, with their names.
    pub(super) fn each_row(&mut self, scope: Option<usize>, filter: &str) -> String {
        let Some(scope) = scope else { return format!("{} in 1..1", self.local("once")) };
        let rows = self.rows(scope);
        let row = self.row(Some(scope));
        let names = self.spawns.scopes[scope].names.iter().zip(2..);
        let names = names.map(|(&name, field)| {
            format!(", {} = {rows}[{row}].{field}", self.source(self.ast[name].span))
        });
        format!("{row} in index_set({rows}){filter}{}", names.collect::<String>())
    }

    /// The table of a scope. A row starts with the number of the outer scope's row.
    fn rows(&mut self, scope: usize) -> String {
        let ast = self.ast;
        let Scope { outer, whole, part, names } = self.spawns.scopes[scope].clone();
        let declare = |it: &mut Self, name: &str| {
            let fields = names.iter().map(|&name| it.source(ast[name].span).to_owned());
            let row = tuple(&std::iter::once(it.row(outer)).chain(fields).collect::<Vec<_>>());
            let held: Vec<_> = std::iter::once(Ty::INT)
                .chain(names.iter().map(|&name| it.held_by(name)))
                .collect();
            let held = it.types.list(it.types.tuple(held));
            let if_taken = |it: &mut Self, value| {
                if value == part { it.coerced(&format!("[{row}]"), held) } else { it.filler(held) }
            };
            let rows = match &ast[whole] {
                Expr::Comprehension(list) => format!("[{row} | {}]", it.generators_text(list)),
                Expr::Let(block) => {
                    let locals = block.items.iter().filter_map(LetItem::as_declaration);
                    let locals: Vec<_> = locals
                        .take_while(|it| it.value != Some(part))
                        .map(|local| it.declaration_text(local))
                        .collect();
                    with_locals(&locals, &format!("[{row}]"))
                }
                Expr::Case(case) => it.case(case, if_taken),
                Expr::If(branches) => {
                    let mut arms: Vec<_> = branches
                        .branches
                        .iter()
                        .map(|&(test, value)| (it.text(test).0, if_taken(it, value)))
                        .collect();
                    arms.push((String::new(), if_taken(it, branches.otherwise.unwrap_or(whole))));
                    choice(arms).unwrap_or_default()
                }
                _ => String::new(),
            };
            let e = it.local("e");
            let rows = if outer.is_some() {
                format!("[{e} | {}, {e} in {rows}]", it.each_row(outer, ""))
            } else {
                rows
            };
            format!("{}: {name} = {rows}", it.spell(held))
        };
        self.within(Rc::default(), |it| it.helper(Helper::Rows(scope), "rows", declare))
    }

    /// The `where` for the rows of `scope` that belong to the current row of the scope around it.
    fn within_outer_row(&mut self, scope: usize) -> String {
        let Some(outer) = self.spawns.scopes[scope].outer else { return String::new() };
        format!(
            " where {}[{}].1 = {}",
            self.rows(scope),
            self.row(Some(scope)),
            self.row(Some(outer))
        )
    }

    /// Makes a comprehension that spawns go through its table, and tells whether it is one.
    pub(super) fn spawning_generators(&mut self, list: &Comprehension) -> bool {
        let Some((&scope, span)) =
            self.spawns.by_part.get(&list.body).zip(self.generators_span(list))
        else {
            return false;
        };
        let filter = self.within_outer_row(scope);
        let generators = self.each_row(Some(scope), &filter);
        self.replace(span, generators);
        true
    }

    /// What gives a branch or a part of a `let` the number of its row, if it spawns.
    pub(super) fn row_of_part(&mut self, part: ExprId) -> Option<String> {
        let &scope = self.spawns.by_part.get(&part)?;
        if matches!(self.ast[self.spawns.scopes[scope].whole], Expr::Comprehension(_)) {
            return None;
        }
        let row = self.row(Some(scope));
        let any =
            format!("{row} in index_set({}){}", self.rows(scope), self.within_outer_row(scope));
        Some(format!("int: {row} = min([{row} | {any}])"))
    }

    /// The number of the instance that a `spawn` makes here.
    pub(super) fn spawn(&mut self, expr: ExprId) -> String {
        let Some(&site) = self.spawns.site_at.get(&expr) else { return String::new() };
        self.instances(site);
        let segments = self.segments(self.spawns.sites[site].ty);
        let position = segments.iter().position(|&it| it == Segment::Site(site)).unwrap_or(0);
        self.count(&segments[..position]).shift(&self.row(self.spawns.sites[site].scope), '+')
    }
}
