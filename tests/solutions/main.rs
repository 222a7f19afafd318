//! A lowered model must have the solutions that its source means.
//!
//! Every model here must check and lower. It is solved too where `MZTY_MINIZINC` names a MiniZinc
//! 2.10 with Gecode. The generator finds its models' solutions by brute force, and uses nothing of
//! mzty to do so.
//!
//! | variable | meaning |
//! | --- | --- |
//! | `MZTY_SOLUTIONS_COUNT` | how many models to generate |
//! | `MZTY_SOLUTIONS_SEED` | the seed of the first; each of the others has the next number |
//! | `MZTY_SOLUTIONS_KEEP` | a folder in which to save the models that fail |
//! | `MZTY_CASE` | runs only the cases whose names hold this text |
//!
//! A model in `cases` may have a `.dzn` or `.json` file of the same name, and has one kind of mark.
//!
//! | mark | meaning |
//! | --- | --- |
//! | `%= TEXT` | a line of the last solution |
//! | `%* TEXT` | a line of some solution; together they are the lines of all |
//! | `% cannot-lower` | lowering refuses the model |

mod generator;
mod language;
mod patterns;
mod run;
mod scope;
mod terms;
mod types;

use std::path::Path;
use std::{env, fs};

use run::{Expected, Instance, assert_all_pass};

fn setting(name: &str, default: u64) -> u64 {
    env::var(name).map_or(default, |value| value.parse().expect(name))
}

#[test]
fn generated_models_keep_their_solutions() {
    let count = setting("MZTY_SOLUTIONS_COUNT", if run::minizinc().is_some() { 80 } else { 200 });
    let first = setting("MZTY_SOLUTIONS_SEED", 1);
    assert_all_pass(count as usize, |index| generator::generate(first.wrapping_add(index as u64)));
}

#[test]
fn cases_keep_their_solutions() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/solutions/cases");
    let wanted = env::var("MZTY_CASE").unwrap_or_default();
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|it| it.unwrap().path()).collect();
    paths.retain(|path| {
        path.extension().is_some_and(|it| it == "mzn") && name(path).contains(&wanted)
    });
    paths.sort();
    assert!(!paths.is_empty(), "no case has `{wanted}` in its name");
    assert_all_pass(paths.len(), |index| case(&paths[index]));
}

fn name(path: &Path) -> String {
    path.file_stem().unwrap().to_string_lossy().into()
}

fn case(path: &Path) -> Instance {
    let model = fs::read_to_string(path).unwrap();
    let marked = |mark| -> Vec<String> {
        model.lines().filter_map(|line| line.strip_prefix(mark)).map(String::from).collect()
    };
    let (last, all) = (marked("%= "), marked("%* "));
    let expected = match (last.len(), all.len(), marked("% cannot-lower").len()) {
        (1.., 0, 0) => Expected::Last(last),
        (0, 1.., 0) => Expected::All(all),
        (0, 0, 1) => Expected::Refusal,
        _ => panic!("{} needs one kind of mark", path.display()),
    };
    let read =
        |extension| Some((extension, fs::read_to_string(path.with_extension(extension)).ok()?));
    Instance { name: name(path), data: read("dzn").or_else(|| read("json")), model, expected }
}
