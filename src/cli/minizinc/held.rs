//! mzty's errors under `--json-stream`, where a caller gives up at the first error that it reads.
//! They wait for MiniZinc's own, and take its `what`, by which Python chooses an exception.

use std::io::{self, Write};
use std::mem;
use std::process::ExitStatus;

use serde_json::{Value, json};

use super::verdict::Errors;
use crate::cli::terminal::Terminal;
use crate::lower::OutputMode;
use crate::report::{self, Format, json_line, minizinc};

/// Standard output, which puts the errors before MiniZinc's first.
#[derive(Default)]
pub(super) struct Held {
    objects: Vec<Value>,
    /// The same errors for standard error.
    text: String,
    /// The section that the output of each solution stands for, where lowering has replaced it.
    pub(super) section: Option<OutputMode>,
    /// What has come of a line that may be an error.
    line: Vec<u8>,
}

impl Held {
    pub(super) fn new(Errors { snapshot, listed }: &Errors) -> Held {
        let messages = listed.iter().filter_map(|it| minizinc::Message::new(snapshot, it, false));
        let sources = &snapshot.program.sources;
        Held {
            objects: messages.map(|message| message.object()).collect(),
            text: listed
                .iter()
                .map(|it| report::render(it, sources, Format::Human, true))
                .collect(),
            ..Held::default()
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.objects.is_empty()
    }

    /// Where MiniZinc fails with no error in the stream, its reason is on standard error. Callers
    /// look there only if the stream has none, so mzty's go there too.
    pub(super) fn finish(mut self, status: ExitStatus) {
        let _ = self.pass_line().and_then(|()| self.flush());
        if !self.is_empty() && status.code().is_some_and(|code| code != 0) {
            Terminal::plain().print_aside(&self.text);
        }
    }

    fn pass_line(&mut self) -> io::Result<()> {
        let line = mem::take(&mut self.line);
        let mut message: Value = serde_json::from_slice(&line).unwrap_or_default();
        if let Some((mode, text)) = self.section.zip(message["output"]["raw"].as_str()) {
            let (name, value) = match mode {
                OutputMode::Json => ("json", serde_json::from_str(text).unwrap_or_default()),
                _ => ("dzn", Value::from(text)),
            };
            (message["output"], message["sections"]) = (json!({ name: value }), json!([name]));
            return writeln!(io::stdout(), "{}", json_line(&message));
        }
        let what = message["what"].as_str().filter(|&what| what != "warning");
        if let Some(what) = what.filter(|_| message["type"] == "error") {
            // MiniZinc may have failed for another reason, which the first error must not hide.
            let mut reason = message["message"].as_str();
            for mut object in mem::take(&mut self.objects) {
                object["what"] = what.into();
                if let (Some(reason), Value::String(own)) = (reason.take(), &mut object["message"])
                {
                    *own += &format!("\nnote: MiniZinc says: {reason}");
                }
                writeln!(io::stdout(), "{}", json_line(&object))?;
            }
        }
        io::stdout().write_all(&line)
    }
}

impl Write for Held {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.is_empty() && self.section.is_none() {
            return io::stdout().write(bytes);
        }
        let part = bytes.split_inclusive(|&byte| byte == b'\n').next().unwrap_or_default();
        self.line.extend_from_slice(part);
        if part.ends_with(b"\n") {
            self.pass_line()?;
        }
        Ok(part.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        io::stdout().flush()
    }
}
