//! mzty in front of `minizinc`. A shell script plays MiniZinc, and no installed one is reached.
#![cfg(unix)]

use std::io::{BufRead, BufReader, Read};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::os::unix::process::ExitStatusExt;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::sync::atomic::AtomicBool;
use std::sync::{Arc, RwLock};
use std::time::Duration;
use std::{env, fs, thread};

use pretty_assertions::assert_eq;
use rustix::process::{Pid, Signal, kill_process};
use serde_json::{Value, json};
use tempfile::TempDir;

const MZTY: &str = env!("CARGO_BIN_EXE_mzty");
const PLAIN: &str = "var 1..3: n;";
const EXTENDED: &str = r#"var 1..3: n; output ["*" | i in 1..n];"#;
const LOWERED: &str = r#"var 1..3: n; output ["*" | i in 1..fix(n)];"#;
const WRONG: &str = "int: n = 0.5;";

/// Prints each argument on a line, with the text of a file after its name.
const ECHO: &str = r#"for word; do
    printf '%s' "$word"
    if [ -f "$word" ]; then printf ': '; cat "$word"; fi
    if [ "$word" = - ]; then printf ': '; cat; fi
    echo
done"#;

/// A program cannot start while the child of another test still has it open for writing.
static PROGRAMS: RwLock<()> = RwLock::new(());

/// A folder with `real/minizinc` on the `PATH`, after `front/`, which is empty at first.
struct Desk {
    _folder: TempDir,
    root: PathBuf,
}

/// In the output, the desk's folder is `@`.
#[derive(Debug)]
struct Run {
    status: Option<i32>,
    stdout: String,
    stderr: String,
}

impl Desk {
    fn new(minizinc: &str, files: &[(&str, &str)]) -> Desk {
        // A `mzty.toml` that all can write is ignored.
        rustix::process::umask(rustix::fs::Mode::WOTH);
        let folder = TempDir::new().unwrap();
        let desk = Desk { root: folder.path().canonicalize().unwrap(), _folder: folder };
        for name in ["front", "real", "temp"] {
            fs::create_dir(desk.root.join(name)).unwrap();
        }
        for (name, text) in files {
            let path = desk.root.join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text).unwrap();
        }
        let tools = env::var("PATH").unwrap();
        desk.script("real/minizinc", &format!("PATH='{tools}'\n{minizinc}"));
        desk
    }

    fn script(&self, name: &str, text: &str) {
        self.install(name, format!("#!/bin/sh\n{text}\n").as_bytes());
    }

    fn install(&self, name: &str, bytes: &[u8]) {
        let _alone = PROGRAMS.write().unwrap();
        fs::write(self.root.join(name), bytes).unwrap();
        fs::set_permissions(self.root.join(name), fs::Permissions::from_mode(0o755)).unwrap();
    }

    fn link(&self) -> &'static str {
        symlink(MZTY, self.root.join("front/minizinc")).unwrap();
        "front/minizinc"
    }

    fn command(&self, program: &str, arguments: &str) -> Command {
        let path = env::join_paths([self.root.join("front"), self.root.join("real")]).unwrap();
        let mut command = Command::new(self.root.join(program));
        command.args(arguments.split_whitespace()).current_dir(&self.root).env_clear();
        command.env("PATH", path).env("HOME", &self.root).env("TMPDIR", self.root.join("temp"));
        command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    fn run(&self, command: &mut Command) -> Run {
        let output = start(command).wait_with_output().unwrap();
        assert!(self.is_tidy());
        let root = self.root.to_str().unwrap();
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).replace(root, "@");
        Run {
            status: output.status.code(),
            stdout: text(&output.stdout),
            stderr: text(&output.stderr),
        }
    }

    fn mzty(&self, arguments: &str) -> Run {
        self.run(&mut self.command(MZTY, arguments))
    }

    fn is_tidy(&self) -> bool {
        fs::read_dir(self.root.join("temp")).unwrap().next().is_none()
    }
}

fn start(command: &mut Command) -> Child {
    let _shared = PROGRAMS.read().unwrap();
    command.spawn().unwrap()
}

#[test]
fn a_plain_model_is_handed_on_word_for_word() {
    let desk = Desk::new(ECHO, &[("m.mzn", PLAIN)]);
    let mut command = desk.command(MZTY, "--solver any --restart luby m.mzn --fzn-flags -e");
    let run = desk.run(command.arg("$(exit 1); 'a b' *"));
    let expected = "--solver\nany\n--restart\nluby\nm.mzn: var 1..3: n;\n--fzn-flags\n-e\n";
    assert_eq!(run.stdout, format!("{expected}$(exit 1); 'a b' *\n"));
}

#[test]
fn an_extended_model_is_lowered_and_plain_data_stays() {
    let model = format!("{EXTENDED} int: k;");
    let desk = Desk::new(ECHO, &[("m.mzn", &model), ("d.dzn", "k = 1;")]);
    let run = desk.mzty("-a --model=m.mzn -d d.dzn");
    assert_eq!(run.stdout, format!("-a\n@/m.mzn: {LOWERED} int: k;\n-d\nd.dzn: k = 1;\n"));
}

#[test]
fn includes_are_lowered_where_minizinc_looks_for_them() {
    let files = [
        ("a/m.mzn", r#"include "../b/near.mzn"; include "far.mzn";"#),
        ("b/near.mzn", PLAIN),
        ("lib/far.mzn", r#"output ["*" | i in 1..n];"#),
        ("a/mzty.toml", r#"include-dirs = ["../lib"]"#),
    ];
    let desk = Desk::new(r#"cat "${1%/*}/../b/near.mzn" "$3/far.mzn""#, &files);
    for line in ["a/m.mzn -I lib", "a/m.mzn"] {
        assert_eq!(desk.mzty(line).stdout, r#"var 1..3: n;output ["*" | i in 1..fix(n)];"#);
    }
}

#[test]
fn a_copy_has_no_name_that_is_in_the_current_folder_and_includes_still_reach_it() {
    let script = r#"if [ -e "${1##*/}" ]; then echo clash; fi
        included=$(cut -d '"' -f 2 "$1"); cd "${1%/*}"; cat "$included""#;
    let desk = Desk::new(script, &[("part.mzn", EXTENDED)]);
    for name in ["part.mzn".into(), desk.root.join("part.mzn")] {
        fs::write(desk.root.join("m.mzn"), format!("include {name:?};")).unwrap();
        assert_eq!(desk.mzty("m.mzn").stdout, LOWERED);
    }
}

#[test]
fn the_solvers_library_is_read() {
    let model = format!(r#"include "its.mzn"; {EXTENDED} constraint special(n);"#);
    let files = [
        ("own.msc", r#"{"id": "org.own", "name": "Own", "version": "1", "mznlib": "./own"}"#),
        (
            ".minizinc/solvers/usual.msc",
            r#"{"id": "org.gecode.gecode", "name": "Gecode", "version": "1", "mznlib": "../../own"}"#,
        ),
        ("own/its.mzn", "predicate special(var int: x);"),
        ("m.mzn", &model),
        ("wrong.mzn", r#"include "its.mzn"; constraint special("a");"#),
    ];
    let desk = Desk::new(ECHO, &files);
    assert!(desk.mzty("--solver own.msc m.mzn").stdout.contains(LOWERED));
    assert!(desk.mzty("m.mzn").stdout.contains(LOWERED));
    assert_eq!(desk.mzty("--solver own.msc wrong.mzn").status, Some(1));
}

#[test]
fn a_parameter_file_may_name_the_model() {
    let parameters = r#"{"model": "m.mzn", "data": ["d.dzn"], "time-limit": 5}"#;
    let files = [("set/up.mpc", parameters), ("set/m.mzn", EXTENDED), ("set/d.dzn", "")];
    let run = Desk::new(ECHO, &files).mzty("set/up.mpc");
    let lines: Vec<_> = run.stdout.lines().collect();
    assert_eq!(lines[..3], ["--push-working-directory", "@/set/", "--param-file-no-push"]);
    assert!(lines[3].ends_with(r#".mpc: {"time-limit":5}"#), "{run:?}");
    let model = format!("@/set/m.mzn: {LOWERED}");
    assert_eq!(lines[4..], ["--pop-working-directory", &model, "@/set/d.dzn: "]);
}

#[test]
fn flatzinc_is_written_beside_the_users_model() {
    let desk = Desk::new(r#"touch "$2.fzn""#, &[("a/m.mzn", EXTENDED)]);
    desk.mzty("-c a/m.mzn");
    assert!(desk.root.join("a/m.fzn").is_file());
}

#[test]
fn a_model_on_standard_input_arrives() {
    for (model, expected) in
        [(PLAIN, format!("-: {PLAIN}\n")), (EXTENDED, format!("stdin: {LOWERED}\n"))]
    {
        let desk = Desk::new(ECHO, &[("m.mzn", model)]);
        let stdin = fs::File::open(desk.root.join("m.mzn")).unwrap();
        assert_eq!(desk.run(desk.command(MZTY, "-").stdin(stdin)).stdout, expected);
    }
}

#[test]
fn an_error_stops_the_run_unless_checks_are_off() {
    let values = "array [1..2] of int: a = [1, 2, 3];";
    let desk = Desk::new("echo ran", &[("m.mzn", WRONG), ("values.mzn", values)]);
    for model in ["m.mzn", "values.mzn"] {
        let run = desk.mzty(&format!("--solver any {model}"));
        assert_eq!((run.status, &*run.stdout), (Some(1), ""));
        assert!(run.stderr.contains(&format!("@/{model}:1.")), "{run:?}");
    }
    let error: Value = serde_json::from_str(&desk.mzty("--json-stream m.mzn").stdout).unwrap();
    assert_eq!(error["location"]["filename"], json!("@/m.mzn"));
    assert_eq!(desk.run(desk.command(MZTY, "m.mzn").env("MZTY_CHECK", "off")).stdout, "ran\n");
}

#[test]
fn what_mzty_cannot_find_is_left_to_minizinc() {
    let files = [
        ("m.mzn", PLAIN),
        ("include.mzn", r#"include "gecode.mzn"; constraint gecode_thing(1);"#),
        ("call.mzn", "constraint solver_thing(1);"),
        ("odd.mpc", "{ // a comment\n }"),
        ("flat.fzn", WRONG),
    ];
    let desk = Desk::new("echo ran", &files);
    let lines = [
        "include.mzn",
        "--solver unknown call.mzn",
        "-G unknown call.mzn",
        "--stdlib-dir absent m.mzn",
        "m.mzn odd.mpc",
        "absent.mzn",
        "flat.fzn",
        "--solvers",
        "--solvers-json",
        "--config-dirs",
    ];
    for line in lines {
        assert_eq!(desk.mzty(line).stdout, "ran\n", "{line}");
    }
    assert_eq!(desk.mzty("call.mzn").status, Some(1));
}

#[test]
fn messages_name_the_users_files_and_the_status_passes_through() {
    let script = r#"echo "{\"filename\": \"$2\"}"; printf '%s:1.5' "$2" >&2; exit 7"#;
    let desk = Desk::new(script, &[("m.mzn", EXTENDED)]);
    let run = desk.mzty("--json-stream m.mzn");
    assert_eq!(run.stdout, "{\"filename\": \"@/m.mzn\"}\n");
    assert_eq!((run.status, &*run.stderr), (Some(7), "@/m.mzn:1.5"));
}

#[test]
fn only_under_minizincs_name_do_the_checking_flags_take_either_dialect() {
    let desk = Desk::new(ECHO, &[("m.mzn", EXTENDED), ("plain.mzn", PLAIN)]);
    assert_eq!(desk.mzty("-e m.mzn").status, Some(1));
    assert!(desk.mzty("--version").stdout.starts_with("mzty"));
    let link = desk.link();
    let stdout = |line| desk.run(&mut desk.command(link, line)).stdout;
    assert_eq!(stdout("-e m.mzn"), format!("-e\n@/m.mzn: {LOWERED}\n"));
    assert!(stdout("--model-interface-only plain.mzn").starts_with(r#"{"type":"interface""#));
    assert_eq!(stdout("--version"), "--version\n");
    assert_eq!(stdout("--help gecode"), "--help\ngecode\n");
}

#[test]
fn the_variable_names_minizinc() {
    let desk = Desk::new("echo path", &[("m.mzn", PLAIN)]);
    desk.script("named", "echo named");
    let run = |program| desk.run(desk.command(MZTY, "m.mzn").env("MZTY_MINIZINC", program));
    assert_eq!(run("./named").stdout, "named\n");
    assert_eq!(run(MZTY).stdout, "path\n");
    assert!(run("./absent").stderr.starts_with("Error: cannot run ./absent"));
}

#[test]
fn mzty_in_disguise_is_passed_over() {
    let disguises: [fn(&Desk); 4] = [
        |desk| _ = desk.link(),
        |desk| desk.install("front/minizinc", &fs::read(MZTY).unwrap()),
        |desk| desk.script("front/minizinc", &format!(r#"'{MZTY}' -a "$@""#)),
        // This one never passes on the arguments that it was given.
        |desk| desk.script("front/minizinc", &format!(r#"exec '{MZTY}' "$1" -r $$$2$3"#)),
    ];
    for disguise in disguises {
        let desk = Desk::new("echo ran", &[("m.mzn", EXTENDED)]);
        disguise(&desk);
        assert_eq!(desk.run(&mut desk.command("front/minizinc", "m.mzn")).stdout, "ran\n");
        fs::remove_file(desk.root.join("real/minizinc")).unwrap();
        let run = desk.mzty("m.mzn");
        assert!(run.stderr.starts_with("Error: mzty only checks models"), "{run:?}");
    }
}

#[test]
fn a_solver_may_call_minizinc_in_turn() {
    let script = r#"if [ "$1" = m.mzn ]; then PATH=$HOME/front:$HOME/real minizinc inner.mzn
        else echo "$1"; fi"#;
    let desk = Desk::new(script, &[("m.mzn", PLAIN), ("inner.mzn", PLAIN)]);
    desk.link();
    assert_eq!(desk.mzty("m.mzn").stdout, "inner.mzn\n");
}

/// Waits for what another process has yet to do. The limit only keeps a failure from hanging.
fn eventually(condition: impl Fn() -> bool) -> bool {
    (0..3000).any(|_| {
        thread::sleep(Duration::from_millis(10));
        condition()
    })
}

/// Starts a run, and sends `signal` to mzty once MiniZinc has printed a line.
fn signalled(desk: &Desk, signal: Signal) -> (Child, String) {
    // A shell cannot trap a signal that it inherits as ignored, as `cargo test &` does `SIGINT`.
    // One that has a handler here is inherited as the default.
    if signal != Signal::KILL {
        let always = Arc::new(AtomicBool::new(true));
        signal_hook::flag::register_conditional_default(signal.as_raw(), always).unwrap();
    }
    let mut child = start(&mut desk.command(MZTY, "m.mzn"));
    let mut stdout = BufReader::new(child.stdout.take().unwrap());
    stdout.read_line(&mut String::new()).unwrap();
    kill_process(Pid::from_child(&child), signal).unwrap();
    let mut rest = String::new();
    stdout.read_to_string(&mut rest).unwrap();
    (child, rest)
}

#[test]
fn an_interrupt_reaches_minizinc_and_its_last_words_come_back() {
    let script =
        "trap 'echo best; exit 3' INT; echo ready; for _ in $(seq 600); do sleep 0.1; done";
    for model in [PLAIN, EXTENDED] {
        let desk = Desk::new(script, &[("m.mzn", model)]);
        let (mut child, rest) = signalled(&desk, Signal::INT);
        assert_eq!((child.wait().unwrap().code(), &*rest), (Some(3), "best\n"));
        assert!(desk.is_tidy());
    }
}

#[test]
fn death_by_a_signal_passes_through() {
    let desk = Desk::new("echo ready; exec sleep 60", &[("m.mzn", EXTENDED)]);
    let (mut child, _) = signalled(&desk, Signal::TERM);
    assert_eq!(child.wait().unwrap().signal(), Some(Signal::TERM.as_raw()));
    assert!(desk.is_tidy());
}

#[test]
fn nothing_is_left_when_mzty_is_killed() {
    let script = "exec 2>/dev/null; trap 'touch ended; exit' TERM; echo ready
        for _ in $(seq 600); do sleep 0.1; done";
    let desk = Desk::new(script, &[("m.mzn", EXTENDED)]);
    signalled(&desk, Signal::KILL).0.wait().unwrap();
    assert!(eventually(|| desk.root.join("ended").exists() && desk.is_tidy()));
}
