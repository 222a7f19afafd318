//! Mutates the project's own test files. Whatever comes of them, mzty must give an answer.
//!
//! `MZTY_FUZZ_ROUNDS` and `MZTY_FUZZ_SEED` make a longer or a different run.

use mzty::{Diagnostic, Dialect, Model};
use pretty_assertions::assert_eq;

use crate::support::{Sandbox, passing_part, project_files, read};

const MUTANTS_A_ROUND: usize = 500;

const BUDGET: u64 = 20_000;

/// Numbers at which arithmetic, ranges and sizes tend to go wrong.
const EDGES: &str = "0 1 2 (-1) 64 4294967295 4294967296 9223372036854775807 (-9223372036854775807) (-9223372036854775807-1) infinity (-infinity)";

const FRAGMENTS: &str = r#"( ) [ ] { } [| |] | , ; : :: . .. .1 _ <> " \( \ ' ` % /* /** */ = => ++ ^-1 ⁻¹ “ − é 0 1.5 {} [] true var opt par any set of array list tuple record enum type $T $$E let in where if then else endif case endcase lambda op isa isa! spawn node edge attribute walker abstract plays as visits function predicate annotation constraint output ann: default null"#;

/// SplitMix64, so that a seed gives the same mutants on every platform.
struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((mixed ^ (mixed >> 31)) % bound.max(1) as u64) as usize
    }

    fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.below(items.len())]
    }
}

/// The words and single symbols of a file, without its comments.
fn pieces(text: &str) -> Vec<String> {
    let characters: Vec<char> = text
        .lines()
        .flat_map(|line| line.split('%').next().unwrap().chars().chain(['\n']))
        .collect();
    let is_word = |character: &char| character.is_alphanumeric() || *character == '_';
    characters.chunk_by(|a, b| is_word(a) && is_word(b)).map(String::from_iter).collect()
}

fn mutate(original: &[String], others: &[Vec<String>], random: &mut Random) -> String {
    let (mut pieces, fragments) = (original.to_vec(), FRAGMENTS.split(' ').collect::<Vec<_>>());
    let words: Vec<usize> = (0..pieces.len())
        .filter(|&position| pieces[position].starts_with(char::is_alphanumeric))
        .collect();
    // Swapping words keeps the syntax whole, and so reaches the checker.
    for _ in 0..random.below(8).min(words.len()) {
        pieces[*random.pick(&words)] = original[*random.pick(&words)].clone();
    }
    for _ in 0..random.below(4) {
        let start = random.below(pieces.len());
        let end = (start + random.below(6)).min(pieces.len());
        let replacement = match random.below(8) {
            0 | 1 => Vec::new(),
            2 => [&pieces[start..end], &pieces[start..end]].concat(),
            3 | 4 => {
                let other = random.pick(others);
                other
                    .iter()
                    .skip(random.below(other.len()))
                    .take(random.below(30))
                    .cloned()
                    .collect()
            }
            _ => vec![(*random.pick(&fragments)).to_owned()],
        };
        pieces.splice(start..end, replacement);
    }
    if random.below(10) == 0 {
        pieces.truncate(random.below(pieces.len()));
    }
    pieces.concat()
}

/// Whether the error is on a line with a backquote or an empty name, which its message may quote.
fn may_quote_nothing(diagnostic: &Diagnostic, files: &[(String, String)]) -> bool {
    let location = &diagnostic.location;
    let file = files.iter().find(|file| file.0 == location.file);
    let line = file.and_then(|file| file.1.lines().nth(location.line as usize - 1));
    line.is_some_and(|line| ["`", "''", "\"\""].iter().any(|quoted| line.contains(quoted)))
}

fn ask_everything(model: &Model, files: &[(String, String)], random: &mut Random) {
    let text: String = files.iter().map(|file| file.1.as_str()).collect();
    let analysis = model.check().unwrap();
    for diagnostic in analysis.diagnostics() {
        assert!(!diagnostic.message.is_empty(), "{diagnostic}");
        assert!(
            !diagnostic.message.contains("``") || may_quote_nothing(diagnostic, files),
            "{diagnostic}"
        );
        assert!(diagnostic.help.as_ref().is_some_and(|help| !help.is_empty()), "{diagnostic}");
    }
    assert!(analysis.items().iter().flat_map(|item| &item.nodes).all(|node| !node.ty.is_empty()));
    let _ = analysis.node_at("m.mzn", random.below(20) as u32, random.below(40) as u32);
    let lines: Vec<&str> = text.split([';', '=', ':', '\n']).collect();
    let (first, second) = (*random.pick(&lines), *random.pick(&lines));
    // Each query checks the model anew, so a mutant gets only one.
    match random.below(3) {
        0 => _ = model.resolve(first),
        1 => _ = model.subtype(first, second),
        _ => _ = model.eval(first),
    }
}

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().unwrap())
}

#[test]
fn no_mutant_crashes_or_hangs() {
    let mut random = Random(setting("MZTY_FUZZ_SEED", 1));
    let paths = project_files("tests/cases", "mzn");
    let models: Vec<Vec<String>> = paths.iter().map(|path| pieces(&read(path))).collect();
    for _ in 0..setting("MZTY_FUZZ_ROUNDS", 1) {
        let sandbox = Sandbox::new(&[]);
        for number in 0..MUTANTS_A_ROUND {
            let chosen = random.below(paths.len());
            let text = mutate(&models[chosen], &models, &mut random);
            let mut files = vec![("m.mzn".to_owned(), text.clone())];
            for extension in ["dzn", "json"]
                .into_iter()
                .filter(|extension| paths[chosen].with_extension(extension).exists())
            {
                files.push((
                    format!("d.{extension}"),
                    mutate(
                        &pieces(&read(paths[chosen].with_extension(extension))),
                        &models,
                        &mut random,
                    ),
                ));
            }
            let dialect = *random.pick(&[Dialect::Extended, Dialect::MiniZinc]);
            let model = files.iter().fold(
                Model::new().dialect(dialect).complete(number % 5 == 0).budget(BUDGET),
                |model, (name, text)| model.text(name, text),
            );
            let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
                ask_everything(&model, &files, &mut random)
            }));
            assert!(outcome.is_ok(), "in {dialect:?}, on {files:#?}");
            sandbox.write(&format!("{number}.mzn"), text);
        }
        // Only the command draws snippets.
        let outcome = sandbox.mzty(&["check", "--budget", &BUDGET.to_string(), "."]);
        assert_eq!(outcome.status, Some(1), "{}", outcome.stderr);
    }
}

/// Other numbers keep a model well typed, so these mutants reach the evaluator.
#[test]
fn no_extreme_number_crashes_or_hangs_the_check_of_values() {
    let mut random = Random(setting("MZTY_FUZZ_SEED", 1));
    let edges: Vec<&str> = EDGES.split(' ').collect();
    let texts = project_files("tests/cases", "mzn").into_iter().map(read);
    let texts = texts.filter(|text| text.lines().any(|line| line == "% values"));
    let models: Vec<Vec<String>> = texts.map(|text| pieces(&text)).collect();
    for _ in 0..setting("MZTY_FUZZ_ROUNDS", 1) * MUTANTS_A_ROUND as u64 {
        let rarity = 2 + random.below(10);
        let mutant = random.pick(&models).iter().map(|piece| {
            let is_swapped = piece.parse::<u64>().is_ok() && random.below(rarity) == 0;
            if is_swapped { *random.pick(&edges) } else { piece.as_str() }
        });
        let text: String = mutant.collect();
        let check = || Model::new().text("m.mzn", &text).budget(BUDGET).check().is_ok();
        assert!(std::panic::catch_unwind(check).is_ok_and(|is_ok| is_ok), "on\n{text}");
    }
}

/// The second constraint is much like the first, and must be checked for itself all the same.
#[test]
fn the_command_and_the_api_agree() {
    const SCOPE: &str = "enum E = {A}; var 1..3: a; var 0..9: b; var 0.0..1.0: f; var E: e; int: n; int: isa;
        array [1..3] of var 1..3: x; array [1..3, 1..3] of var 1..3: y; array [E] of var 1..3: z;
        tuple(int, tuple(bool, int)): t; record(int: a, bool: b): r; predicate p(int: a, bool: b) = b;\n";
    const VALID: [&str; 8] = [
        "x[a] + 2 * b <= n div 3",
        "y[1, 2] = z[e] \\/ f > 0.5",
        "t.2.1 /\\ t.1 > 2",
        "r.b /\\ r.a in 1..n",
        "exists(a in 1..3)(p(a, true))",
        "p(a: 1, b: true) -> a isa int",
        "let { var 1..n: c = b; } in c ^ 2 > a",
        "assert(n > 1, \"n\", a > 1)",
    ];
    let swaps = ["a", "b", "f", "e", "n", "isa", "x", "y", "z", "t", "r", "1", "2", "3", "0.5"];
    let mut random = Random(setting("MZTY_FUZZ_SEED", 1));
    for _ in 0..setting("MZTY_FUZZ_ROUNDS", 1) {
        let (sandbox, mut expected) = (Sandbox::new(&[]), String::new());
        for number in 0..MUTANTS_A_ROUND {
            let (name, original) = (format!("{number:04}.mzn"), *random.pick(&VALID));
            let swap = |piece: String| {
                if swaps.contains(&&*piece) && random.below(5) == 0 {
                    (*random.pick(&swaps)).to_owned()
                } else {
                    piece
                }
            };
            let variant: String = pieces(original).into_iter().map(swap).collect();
            let text =
                format!("{SCOPE}constraint {original};\nconstraint {};\n", variant.trim_end());
            let analysis =
                Model::new().text(&name, &text).dialect(Dialect::Extended).check().unwrap();
            assert!(
                analysis.diagnostics().iter().all(|diagnostic| diagnostic.location.line == 5),
                "{text}"
            );
            expected
                .extend(analysis.diagnostics().iter().map(|diagnostic| format!("{diagnostic}\n")));
            sandbox.write(&name, text);
        }
        assert_eq!(
            sandbox.mzty(&["check", "--dialect", "extended", "--format", "short"]).stdout,
            expected
        );
    }
}

#[test]
fn a_schema_type_without_a_name_leaves_no_node_without_a_type() {
    for text in ["abstract leans : touches;", "abstract node : Bee;", "abstract edge;"] {
        let model = Model::new().dialect(Dialect::Extended).text("m.mzn", text);
        let analysis = model.check().unwrap();
        assert_eq!(analysis.diagnostics()[0].code, "syntax-error", "{text}");
        let nodes = analysis.items().into_iter().flat_map(|item| item.nodes);
        assert_eq!(nodes.filter(|node| node.ty.is_empty()).collect::<Vec<_>>(), [], "{text}");
    }
}

#[test]
fn an_item_that_starts_with_a_colon_is_a_syntax_error() {
    let analysis = Model::new().text("m.mzn", "int: n;: f = [1, 2.5];").check().unwrap();
    assert_eq!(analysis.diagnostics()[0].code, "syntax-error");
}

/// A case without its wrong lines, and with one word swapped, often still passes.
#[test]
fn no_passing_mutant_crashes_or_hangs_lowering() {
    let mut random = Random(setting("MZTY_FUZZ_SEED", 1));
    let folders =
        ["generics", "patterns", "schema", "unions"].map(|it| format!("tests/cases/{it}"));
    let paths = folders.iter().flat_map(|folder| project_files(folder, "mzn"));
    let models: Vec<Vec<String>> = paths.map(|path| pieces(&passing_part(&read(path)))).collect();
    for _ in 0..setting("MZTY_FUZZ_ROUNDS", 1) * MUTANTS_A_ROUND as u64 {
        let mut mutant = random.pick(&models).clone();
        let is_word = |&position: &usize| mutant[position].starts_with(char::is_alphanumeric);
        let words: Vec<usize> = (0..mutant.len()).filter(is_word).collect();
        if !words.is_empty() {
            mutant[*random.pick(&words)] = mutant[*random.pick(&words)].clone();
        }
        let text = mutant.concat();
        let lower = || {
            Model::new()
                .text("m.mzn", &text)
                .types_only(true)
                .check()
                .map(|it| it.lower().is_ok())
                .is_ok()
        };
        assert!(std::panic::catch_unwind(lower).is_ok_and(|has_run| has_run), "on {text}");
    }
}
