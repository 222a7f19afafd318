//! A list that grows through a shared reference, and never moves what it holds.

use std::cell::{Cell, OnceCell};

use elsa::FrozenVec;

/// Values are allocated so many at a time.
const CHUNK: usize = 256;

pub(super) struct Arena<T> {
    chunks: FrozenVec<Box<[OnceCell<T>; CHUNK]>>,
    len: Cell<u32>,
}

impl<T> Default for Arena<T> {
    fn default() -> Arena<T> {
        Arena { chunks: FrozenVec::new(), len: Cell::new(0) }
    }
}

impl<T> Arena<T> {
    pub(super) fn len(&self) -> u32 {
        self.len.get()
    }

    /// Gives the position of `value`.
    #[inline]
    pub(super) fn push(&self, value: T) -> u32 {
        let position = self.len.replace(self.len() + 1);
        if (position as usize).is_multiple_of(CHUNK) {
            self.grow();
        }
        self.slot(position).get_or_init(|| value);
        position
    }

    #[inline]
    pub(super) fn get(&self, position: u32) -> &T {
        self.slot(position).get().expect("an id comes from `push`")
    }

    #[cold]
    fn grow(&self) {
        self.chunks.push(Box::new([const { OnceCell::new() }; CHUNK]));
    }

    #[inline]
    fn slot(&self, position: u32) -> &OnceCell<T> {
        &self.chunks[position as usize / CHUNK][position as usize % CHUNK]
    }
}
