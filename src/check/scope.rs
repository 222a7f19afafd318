//! Local names. Looking one up takes constant time, however many there are.

use crate::syntax::{Name, PatternId};
use crate::types::Ty;

#[derive(Clone, Copy)]
pub(super) struct Local {
    pub(super) name: Name,
    pub(super) pattern: PatternId,
    pub(super) ty: Ty,
    shadowed: Option<u32>,
}

pub(super) struct Scopes {
    locals: Vec<Local>,
    /// For each name, the position of its latest local.
    latest: Vec<Option<u32>>,
    /// Where the innermost scope starts.
    innermost: usize,
    /// The locals before this belong to an item whose check is suspended.
    first_visible: usize,
}

impl Scopes {
    pub(super) fn new(names: usize) -> Scopes {
        Scopes { locals: Vec::new(), latest: vec![None; names], innermost: 0, first_visible: 0 }
    }

    /// Opens a scope. The result is for [`Scopes::close`].
    pub(super) fn open(&mut self) -> usize {
        std::mem::replace(&mut self.innermost, self.locals.len())
    }

    pub(super) fn close(&mut self, outer: usize) {
        for local in self.locals.drain(self.innermost..).rev() {
            self.latest[local.name.index()] = local.shadowed;
        }
        self.innermost = outer;
    }

    /// Hides every local. The result is for [`Scopes::reveal`].
    pub(super) fn hide_all(&mut self) -> usize {
        std::mem::replace(&mut self.first_visible, self.locals.len())
    }

    pub(super) fn reveal(&mut self, first_visible: usize) {
        self.first_visible = first_visible;
    }

    /// Adds a local, and returns the one of the same name in the same scope, if any.
    pub(super) fn bind(&mut self, name: Name, pattern: PatternId, ty: Ty) -> Option<Local> {
        let shadowed = self.latest[name.index()].replace(self.locals.len() as u32);
        self.locals.push(Local { name, pattern, ty, shadowed });
        self.at(shadowed, self.innermost)
    }

    pub(super) fn get(&self, name: Name) -> Option<Local> {
        self.at(self.latest[name.index()], self.first_visible)
    }

    fn at(&self, position: Option<u32>, first: usize) -> Option<Local> {
        position
            .map(|position| position as usize)
            .filter(|&position| position >= first)
            .map(|position| self.locals[position])
    }

    pub(super) fn visible(&self) -> &[Local] {
        &self.locals[self.first_visible..]
    }
}

impl super::Checker<'_> {
    pub(super) fn scoped<R>(&mut self, check: impl FnOnce(&mut Self) -> R) -> R {
        let outer = self.scopes.open();
        let result = check(self);
        self.scopes.close(outer);
        result
    }
}
