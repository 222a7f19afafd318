//! Runs the examples in the README and the manual.

use std::collections::BTreeSet;

use mzty::Dialect;
use pretty_assertions::assert_eq;

use crate::marks::Case;
use crate::support::{Outcome, Sandbox, assert_no_faults, project_files, read};

/// The codes whose cause no short model can show. Other files of this folder test them.
const WITHOUT_WRONG_MODEL: [&str; 8] = [
    "solver-limit",
    "cannot-lower",
    "guessed-encoding",
    "hidden-file",
    "library-file-name",
    "not-text",
    "too-many-diagnostics",
    "unknown-value",
];

/// A fenced block: the words of its tag, and its text.
struct Block<'a> {
    tags: Vec<&'a str>,
    text: String,
}

fn blocks(page: &str) -> Vec<Block<'_>> {
    let (mut blocks, mut lines) = (Vec::new(), page.lines());
    while let Some(tag) = lines.by_ref().find_map(|line| line.strip_prefix("```")) {
        let text = lines
            .by_ref()
            .take_while(|&line| line != "```")
            .map(|line| format!("{line}\n"))
            .collect();
        blocks.push(Block { tags: tag.split_whitespace().collect(), text });
    }
    blocks
}

impl Block<'_> {
    fn has(&self, tag: &str) -> bool {
        self.tags.contains(&tag)
    }

    fn file_name(&self) -> Option<&str> {
        self.tags.iter().find_map(|tag| tag.strip_prefix("file="))
    }
}

/// The model in `blocks[position]`, with the data in the block after it.
fn case(name: &str, blocks: &[Block], position: usize) -> Case {
    let model = &blocks[position];
    let data = blocks
        .get(position + 1)
        .filter(|block| (block.has("dzn") || block.has("json")) && block.file_name().is_none());
    let files = [model]
        .into_iter()
        .chain(data)
        .map(|block| (format!("{name}-{position}.{}", block.tags[0]), block.text.clone()))
        .collect();
    let dialect = if model.has("minizinc") { Dialect::MiniZinc } else { Dialect::Extended };
    Case {
        checks_values: true,
        files,
        dialect: (!model.has("default")).then_some(dialect),
        complete: model.has("complete"),
    }
}

#[test]
fn each_lesson_has_a_wrong_model_with_its_code_and_a_right_one() {
    for section in read("docs/errors.md").split("\n## ").skip(1) {
        let (code, blocks) = (section.lines().next().unwrap(), blocks(section));
        let models: Vec<usize> =
            (0..blocks.len()).filter(|&position| blocks[position].has("mzn")).collect();
        for &position in &models {
            let model = case(code, &blocks, position).model();
            let model = if section.contains("needs `--warn`") { model.warn(code) } else { model };
            let analysis = model.check().unwrap();
            let codes: BTreeSet<_> =
                analysis.diagnostics().iter().map(|diagnostic| diagnostic.code).collect();
            assert_eq!(
                codes,
                blocks[position].has("wrong").then_some(code).into_iter().collect(),
                "in {code}"
            );
        }
        let has =
            |wrong: bool| models.iter().any(|&position| blocks[position].has("wrong") == wrong);
        assert!(
            has(false) && has(true) != WITHOUT_WRONG_MODEL.contains(&code),
            "{code} lacks a model"
        );
    }
}

#[test]
fn every_code_has_a_lesson() {
    let source =
        ["code", "value", "trap"].map(|name| read(format!("src/diagnostics/{name}.rs"))).concat();
    let index = read("docs/errors.md");
    let codes: BTreeSet<&str> = source
        .lines()
        .filter(|line| !line.trim().starts_with("//"))
        .filter_map(|line| line.split('"').nth(1))
        .collect();
    assert_eq!(codes, index.lines().filter_map(|line| line.strip_prefix("## ")).collect());
}

#[test]
fn every_example_does_what_its_page_says() {
    let pages = project_files("docs", "md")
        .into_iter()
        .filter(|path| !path.ends_with("errors.md"))
        .chain(["README.md".into()]);
    let mut faults = Vec::new();
    for path in pages {
        let (name, page) = (path.file_name().unwrap().to_string_lossy(), read(&path));
        let (blocks, sandbox) = (
            blocks(&page),
            Sandbox::new(&[("docs/examples/rota.mzn", &read("docs/examples/rota.mzn"))]),
        );
        for (position, block) in blocks.iter().enumerate() {
            match block.file_name() {
                Some(file) => sandbox.write(file, &block.text),
                None if block.has("mzn") => faults.extend(case(&name, &blocks, position).faults()),
                None if block.has("console") && cfg!(unix) => faults.extend(
                    console_faults(&block.text, &sandbox).map(|fault| format!("{name}: {fault}")),
                ),
                None => {}
            }
        }
    }
    assert_no_faults(faults);
}

/// The README shows the errors of `rota.mzn`.
#[test]
fn the_other_example_models_have_no_diagnostics() {
    for path in project_files("docs/examples", "mzn") {
        let model = mzty::Model::new().text("example.mzn", read(&path));
        let analysis = model.dialect(mzty::Dialect::Extended).check().unwrap();
        assert_eq!(analysis.diagnostics().is_empty(), !path.ends_with("rota.mzn"), "{path:?}");
    }
}

fn console_faults(transcript: &str, sandbox: &Sandbox) -> impl Iterator<Item = String> {
    transcript
        .strip_prefix("$ ")
        .expect("a console block starts with a command")
        .split("\n$ ")
        .filter_map(|step| {
            let (command, expected) = step.split_once('\n').unwrap_or((step, ""));
            let output = Outcome::of(
                sandbox.command("sh").args(["-c", &format!("exec 2>&1; {command}")]),
                "",
            )
            .stdout;
            let lines = |text: &str| {
                text.trim_end().lines().map(|line| line.trim_end().to_owned()).collect::<Vec<_>>()
            };
            (!matches(&lines(expected), &lines(&output)))
                .then(|| format!("`{command}` prints\n{output}"))
        })
}

/// A line `...` stands for any number of lines.
fn matches(expected: &[String], found: &[String]) -> bool {
    match expected {
        [] => found.is_empty(),
        [first, rest @ ..] if first == "..." => {
            (0..=found.len()).any(|skipped| matches(rest, &found[skipped..]))
        }
        [first, rest @ ..] => found.first() == Some(first) && matches(rest, &found[1..]),
    }
}
