//! Each module uses only those that `docs/architecture.md` lists before it.

use std::collections::BTreeSet;
use std::path::Path;

use pretty_assertions::assert_eq;

use crate::support::{assert_no_faults, project_files, read};

fn documented_modules() -> Vec<String> {
    let page = read("docs/architecture.md");
    let rows = page
        .lines()
        .skip_while(|line| !line.starts_with("| module"))
        .skip(2)
        .take_while(|line| line.starts_with('|'));
    rows.map(|row| row.split('`').nth(1).unwrap().to_owned()).collect()
}

/// The top-level module that each source file belongs to, with the file's code.
fn sources() -> Vec<(String, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let module = |path: &Path| {
        path.strip_prefix(&root)
            .unwrap()
            .iter()
            .next()
            .unwrap()
            .to_string_lossy()
            .trim_end_matches(".rs")
            .to_owned()
    };
    let files = project_files("src", "rs").into_iter().map(|path| (module(&path), read(&path)));
    files.filter(|(module, _)| module != "lib" && module != "main").collect()
}

#[test]
fn the_map_lists_every_module() {
    let modules: BTreeSet<String> = sources().into_iter().map(|source| source.0).collect();
    assert_eq!(modules, documented_modules().into_iter().collect());
}

#[test]
fn data_moves_one_way() {
    let (order, mut faults) = (documented_modules(), Vec::new());
    let rank = |module: &str| order.iter().position(|known| known == module);
    for (module, code) in sources() {
        // A path through the crate's root that names no module would hide its direction.
        let used = code
            .split("crate::")
            .skip(1)
            .map(|rest| rest.split(|character: char| !character.is_alphanumeric()).next().unwrap());
        faults.extend(
            used.filter(|used| rank(used).is_none() || rank(used) > rank(&module))
                .map(|used| format!("`{module}` uses `crate::{used}`")),
        );
    }
    assert_no_faults(faults);
}

#[test]
fn only_the_front_ends_print() {
    let prints = |code: &str| {
        code.lines().any(|line| {
            !line.trim().starts_with("//")
                && ["println!", "stdout()", "stderr()"].iter().any(|call| line.contains(call))
        })
    };
    assert_no_faults(
        sources()
            .into_iter()
            .filter(|(module, code)| module != "cli" && module != "lsp" && prints(code))
            .map(|(module, _)| format!("`{module}` prints")),
    );
}
