//! Unified diffs of bytes, which `patch -p0` applies whatever the encoding.

use std::time::{Duration, Instant};

use similar::udiff::UnifiedHunkHeader;
use similar::{Algorithm, capture_diff_slices_deadline, group_diff_ops};

/// The unchanged lines that are shown on each side of a change.
const CONTEXT: usize = 3;

pub(super) fn unified(name: &[u8], old: &[u8], new: &[u8]) -> Vec<u8> {
    let [old, new] = [old, new].map(|text| Vec::from_iter(text.split_inclusive(|&it| it == b'\n')));
    // If the time runs out, the diff is still right, only longer.
    let deadline = Instant::now() + Duration::from_secs(2);
    let changes = capture_diff_slices_deadline(Algorithm::Myers, &old, &new, Some(deadline));
    let name = header_name(name);
    let mut diff = [b"--- ", &name[..], b"\n+++ ", &name[..], b"\n"].concat();
    for hunk in group_diff_ops(changes, CONTEXT) {
        diff.extend(format!("{}\n", UnifiedHunkHeader::new(&hunk)).bytes());
        for line in hunk.iter().flat_map(|change| change.iter_changes(&old, &new)) {
            diff.extend(line.tag().to_string().bytes().chain(line.value().iter().copied()));
            if !line.value().ends_with(b"\n") {
                diff.extend(b"\n\\ No newline at end of file\n");
            }
        }
    }
    diff
}

/// A name as Git writes it: a tab ends one with spaces, and one with odd bytes is in quotes.
fn header_name(name: &[u8]) -> Vec<u8> {
    let is_odd = |byte: &u8| byte.is_ascii_control() || matches!(byte, b'"' | b'\\');
    if name.iter().any(is_odd) || name.starts_with(b" ") {
        let escaped = name.iter().flat_map(|byte| match is_odd(byte) {
            true => format!("\\{byte:03o}").into_bytes(),
            false => vec![*byte],
        });
        return [b'"'].into_iter().chain(escaped).chain([b'"']).collect();
    }
    [name, if name.contains(&b' ') { b"\t" } else { b"" }].concat()
}
