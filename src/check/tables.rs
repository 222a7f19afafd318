//! What the checker has found out about each node. Later phases read this, and infer nothing.

use std::ops::Index;
use std::sync::Arc;

use la_arena::{Arena, ArenaMap, Idx};
use rustc_hash::FxHashMap;

use super::{Role, Schema};
use crate::overload::{Instance, Signature};
use crate::program::CallableId;
use crate::syntax::{ExprId, ItemId, PatternId, TypeExprId};
use crate::types::Ty;

#[derive(Default)]
pub(crate) struct Tables {
    pub(crate) exprs: ArenaMap<ExprId, Ty>,
    /// The type of the value that each pattern is matched against. A name in an arm has only what
    /// the arms above it have left of that.
    pub(crate) patterns: ArenaMap<PatternId, (Role, Ty)>,
    /// The type of each written type and of each of its parts, with holes unfilled.
    pub(crate) written: ArenaMap<TypeExprId, Ty>,
    /// What each identifier, operator, named argument and schema field refers to.
    pub(crate) references: References,
    pub(crate) calls: Arena<Call>,
    /// The enum member that each [`Role::Constructor`] name stands for.
    pub(crate) matched_members: FxHashMap<PatternId, PatternId>,
    /// The type that a name, a field or an element has without the tests that guard it, where
    /// they make a difference. Its entry in `exprs` is the narrowed type.
    pub(crate) unnarrowed: FxHashMap<ExprId, Ty>,
    /// The members of a union, or the players of a role, that a tuple or a field pattern takes
    /// apart. A value of any other does not match.
    pub(crate) taken_apart: FxHashMap<PatternId, Ty>,
    /// Absent for a library function that no call needed.
    pub(crate) signatures: ArenaMap<CallableId, Arc<[Signature]>>,
    /// The top-level definitions that mention or are mentioned by others, each after those that
    /// it needs.
    pub(crate) order: Vec<ItemId>,
    pub(crate) schema: Schema,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Reference {
    pub(crate) declaration: PatternId,
    /// The type that the declaration has here: for a call, that of the instantiated overload.
    pub(crate) ty: Ty,
    pub(crate) call: Option<CallId>,
}

impl Reference {
    pub(super) fn to(declaration: PatternId, ty: Ty) -> Reference {
        Reference { declaration, ty, call: None }
    }
}

pub(crate) type CallId = Idx<Call>;

/// The outcome of a tournament, which all calls with the same name and argument types share.
#[derive(Debug)]
pub(crate) struct Call {
    /// Tells a constructor from its inverse. `spawn` has none.
    pub(crate) callable: Option<CallableId>,
    /// The bindings, and the position and the type of each argument's parameter.
    pub(crate) instance: Instance,
}

/// A reference for each expression that has one. Most are repeats, so each is stored once.
#[derive(Default)]
pub(crate) struct References {
    /// Positions in `distinct`, from 1.
    by_expr: Vec<u32>,
    distinct: Vec<Reference>,
    /// The last reference to each declaration, which the next is likely to equal.
    latest: ArenaMap<PatternId, ReferenceId>,
}

#[derive(Clone, Copy)]
pub(super) struct ReferenceId(std::num::NonZeroU32);

impl References {
    pub(super) fn for_exprs(count: usize) -> References {
        References { by_expr: vec![0; count], ..References::default() }
    }

    pub(crate) fn get(&self, expr: ExprId) -> Option<&Reference> {
        let position = self.by_expr[expr.into_raw().into_u32() as usize].checked_sub(1)?;
        Some(&self.distinct[position as usize])
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (ExprId, &Reference)> {
        let exprs = (0..self.by_expr.len() as u32).map(|raw| Idx::from_raw(raw.into()));
        exprs.filter_map(|expr| Some((expr, self.get(expr)?)))
    }

    #[inline]
    pub(super) fn insert(&mut self, expr: ExprId, reference: Reference) -> ReferenceId {
        let latest = self.latest.get(reference.declaration).copied();
        let id = latest.filter(|&id| self[id] == reference).unwrap_or_else(|| {
            let id =
                ReferenceId(std::num::NonZeroU32::MIN.saturating_add(self.distinct.len() as u32));
            self.distinct.push(reference);
            self.latest.insert(reference.declaration, id);
            id
        });
        self.repeat(expr, id);
        id
    }

    #[inline]
    pub(super) fn repeat(&mut self, expr: ExprId, id: ReferenceId) {
        self.by_expr[expr.into_raw().into_u32() as usize] = id.0.get();
    }

    pub(super) fn id(&self, expr: ExprId) -> Option<ReferenceId> {
        self.by_expr[expr.into_raw().into_u32() as usize].try_into().ok().map(ReferenceId)
    }
}

impl Index<ReferenceId> for References {
    type Output = Reference;

    fn index(&self, id: ReferenceId) -> &Reference {
        &self.distinct[id.0.get() as usize - 1]
    }
}

impl Tables {
    /// The type of an expression; the error type if it has none.
    #[inline]
    pub(crate) fn type_of(&self, expr: ExprId) -> Ty {
        self.exprs.get(expr).copied().unwrap_or(Ty::ERROR)
    }

    /// The signature of a function. Of a constructor, which has several, it is the first.
    pub(crate) fn signature(&self, callable: CallableId) -> Option<&Signature> {
        self.signatures.get(callable)?.first()
    }

    /// The call whose callee, or whose operation, is `head`.
    pub(crate) fn call(&self, head: ExprId) -> Option<&Call> {
        Some(&self.calls[self.references.get(head)?.call?])
    }
}
