//! The lessons of `mzty explain`, which are the sections of the manual's error index.

const INDEX: &str = include_str!("../../docs/errors.md");

/// The explanation of one code.
#[derive(Clone, Copy, Debug, serde::Serialize)]
pub(crate) struct Lesson {
    pub(crate) code: &'static str,
    /// Markdown.
    pub(crate) text: &'static str,
}

impl Lesson {
    /// The first paragraph, on one line.
    pub(crate) fn summary(self) -> String {
        self.text.lines().take_while(|line| !line.is_empty()).collect::<Vec<_>>().join(" ")
    }

    /// All that comes before the first model, on one line.
    pub(crate) fn introduction(self) -> String {
        let prose = self.text.lines().take_while(|line| !line.starts_with("```"));
        prose.filter(|line| !line.is_empty()).collect::<Vec<_>>().join(" ")
    }

    /// The text for a terminal, with each model indented and not fenced.
    pub(crate) fn plain(self) -> String {
        let mut is_model = false;
        let mut plain = format!("{}\n\n", self.code);
        for line in self.text.lines() {
            if line.starts_with("```") {
                is_model = !is_model;
            } else {
                plain +=
                    &format!("{}{line}\n", if is_model && !line.is_empty() { "    " } else { "" });
            }
        }
        plain
    }
}

pub(crate) fn lessons() -> impl Iterator<Item = Lesson> {
    INDEX
        .split("\n## ")
        .skip(1)
        .filter_map(|section| section.split_once('\n'))
        .map(|(code, text)| Lesson { code: code.trim(), text: text.trim() })
}

/// The code `name`, or else those that start with those words, as `unused-declaration` does
/// with `unused`.
pub(crate) fn codes_named(name: &str) -> Result<Vec<&'static str>, String> {
    let codes = || lessons().map(|lesson| lesson.code);
    if let Some(code) = codes().find(|&code| code == name) {
        return Ok(vec![code]);
    }
    let start = format!("{name}-");
    let family: Vec<_> = codes().filter(|code| code.starts_with(&start)).collect();
    if family.is_empty() { Err(unknown_code(name)) } else { Ok(family) }
}

/// The message for a code that no diagnostic has.
pub(crate) fn unknown_code(code: &str) -> String {
    let help = super::spelling::suggestion(code, lessons().map(|lesson| lesson.code));
    let help = help.as_deref().unwrap_or("`mzty explain` lists them");
    format!("there is no diagnostic code `{code}`; {help}")
}
