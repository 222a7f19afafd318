//! Copies MiniZinc's output as it comes, with the user's names for the files.

use std::io::{self, Read, Write};

/// Copies until either end closes, and replaces the first text of each pair by the second.
pub(super) fn relay(
    mut from: impl Read,
    mut to: impl Write,
    renamings: &[(String, String)],
) -> io::Result<()> {
    let mut pending = Vec::new();
    let mut chunk = vec![0; 64 << 10];
    loop {
        let length = match from.read(&mut chunk) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
            length => length?,
        };
        pending.extend_from_slice(&chunk[..length]);
        let (renamed, used) = rename(&pending, renamings, length > 0);
        pending.drain(..used);
        to.write_all(&renamed)?;
        to.flush()?;
        if length == 0 {
            return Ok(());
        }
    }
}

/// The new text, and how much of `text` it stands for. The start of a name waits for its end.
fn rename(text: &[u8], renamings: &[(String, String)], has_more: bool) -> (Vec<u8>, usize) {
    let mut renamed = Vec::with_capacity(text.len());
    let mut rest = text;
    while let [first, after @ ..] = rest {
        let fitting = renamings.iter().find(|(old, _)| {
            rest.starts_with(old.as_bytes()) || has_more && old.as_bytes().starts_with(rest)
        });
        match fitting {
            Some((old, _)) if old.len() > rest.len() => break,
            Some((old, new)) => {
                renamed.extend_from_slice(new.as_bytes());
                rest = &rest[old.len()..];
            }
            None => {
                renamed.push(*first);
                rest = after;
            }
        }
    }
    (renamed, text.len() - rest.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_replaced_wherever_the_stream_is_cut() {
        let renamings = [("/t/in.mzn".into(), "stdin".into()), ("/t".into(), String::new())];
        let text = b"/t/a.mzn:1 \xff /t/in.mzn:2 /";
        for cut in 0..text.len() {
            let mut output = Vec::new();
            relay(text[..cut].chain(&text[cut..]), &mut output, &renamings).unwrap();
            assert_eq!(output, b"/a.mzn:1 \xff stdin:2 /", "{cut}");
        }
    }
}
