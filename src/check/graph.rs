//! A depth-first search that takes no stack.

use std::hash::Hash;

use rustc_hash::FxHashMap;

pub(super) struct Search<N, E> {
    /// Every node, after those that it leads to.
    pub(super) order: Vec<N>,
    /// The edges that close a cycle, as (from, to, label). Without them there is none.
    pub(super) back_edges: Vec<(N, N, E)>,
}

pub(super) fn depth_first<'a, N: Copy + Eq + Hash + 'a, E: Copy + 'a>(
    roots: impl Iterator<Item = N>,
    edges: impl Fn(N) -> &'a [(N, E)],
) -> Search<N, E> {
    let mut search = Search { order: Vec::new(), back_edges: Vec::new() };
    let mut is_on_path: FxHashMap<N, bool> = FxHashMap::default();
    let mut path = Vec::new();
    for root in roots {
        if is_on_path.contains_key(&root) {
            continue;
        }
        is_on_path.insert(root, true);
        path.push((root, edges(root).iter()));
        while let Some((node, remaining)) = path.last_mut() {
            let node = *node;
            let Some(&(next, label)) = remaining.next() else {
                is_on_path.insert(node, false);
                search.order.push(node);
                path.pop();
                continue;
            };
            match is_on_path.get(&next) {
                Some(true) => search.back_edges.push((node, next, label)),
                Some(false) => {}
                None => {
                    is_on_path.insert(next, true);
                    path.push((next, edges(next).iter()));
                }
            }
        }
    }
    search
}
