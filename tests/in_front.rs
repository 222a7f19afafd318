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
/// Unlike the one above, MiniZinc cannot even parse it.
const PATTERN: &str = "any: (a, b) = (1, 2);";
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
    assert!(desk.mzty("--solver own.msc wrong.mzn").stderr.contains("@/wrong.mzn:1."));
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
fn errors_show_at_once_and_minizinc_has_the_last_word() {
    let values = "array [1..2] of int: a = [1, 2, 3];";
    let files = [
        ("types.mzn", WRONG),
        ("syntax.mzn", "int n;"),
        ("values.mzn", values),
        ("lowered.mzn", &format!("{EXTENDED} {values}")),
        ("output.mzn", &format!("{EXTENDED} int: k = 0.5;")),
    ];
    let desk = Desk::new("echo ran; echo last >&2; exit 7", &files);
    for (model, _) in files {
        let run = desk.mzty(&format!("--solver any {model}"));
        assert_eq!((run.status, &*run.stdout), (Some(7), "ran\n"));
        assert!(run.stderr.contains(&format!("@/{model}:1.")), "{run:?}");
        assert!(run.stderr.ends_with("last\n"), "{run:?}");
    }
    let unchecked = desk.run(desk.command(MZTY, "types.mzn").env("MZTY_CHECK", "off"));
    assert_eq!(unchecked.stderr, "last\n");
}

#[test]
fn only_extended_syntax_that_cannot_be_lowered_stops_a_run() {
    let desk = Desk::new("echo ran", &[("m.mzn", &format!("{PATTERN} {WRONG}"))]);
    let run = desk.mzty("m.mzn");
    assert_eq!((run.status, &*run.stdout), (Some(1), ""));
    let error: Value = serde_json::from_str(&desk.mzty("--json-stream m.mzn").stdout).unwrap();
    assert_eq!(error["location"]["filename"], json!("@/m.mzn"));
}

#[test]
fn in_a_stream_errors_wait_for_minizincs_and_take_its_kind() {
    let warning = r#"{"type": "error", "what": "warning", "message": "hm"}"#;
    let failure = r#"{"type": "error", "what": "assertion failed", "message": "no"}"#;
    let run = |script: &str| Desk::new(script, &[("m.mzn", WRONG)]).mzty("--json-stream m.mzn");

    let passed = run(&format!("echo '{warning}'; printf unfinished"));
    assert_eq!(passed.stdout, format!("{warning}\nunfinished"));
    assert_eq!((passed.status, &*passed.stderr), (Some(0), ""));

    let failed = run(&format!("echo '{warning}'; echo '{failure}'; exit 7"));
    assert_eq!((failed.status, &*failed.stderr), (Some(7), ""));
    let lines: Vec<_> = failed.stdout.lines().collect();
    assert_eq!(lines, [warning, lines[1], failure]);
    let own: Value = serde_json::from_str(lines[1]).unwrap();
    assert_eq!(own["what"], "assertion failed");
    assert_eq!(own["location"]["filename"], "@/m.mzn");
    assert!(own["message"].as_str().unwrap().ends_with("MiniZinc says: no"), "{own}");

    let crashed = run("exit 7");
    assert_eq!((crashed.status, &*crashed.stdout), (Some(7), ""));
    assert!(crashed.stderr.contains("type-mismatch"), "{crashed:?}");
}

#[test]
fn a_model_on_standard_input_arrives_while_errors_wait() {
    let desk = Desk::new(ECHO, &[("m.mzn", WRONG)]);
    let stdin = fs::File::open(desk.root.join("m.mzn")).unwrap();
    let run = desk.run(desk.command(MZTY, "--json-stream -").stdin(stdin));
    assert_eq!(run.stdout, format!("--json-stream\n-: {WRONG}\n"));
}

#[test]
fn the_check_sees_what_minizinc_will() {
    let preferences = r#"{"mzn_lib_dir": "share", "tagDefaults": [["", "org.own"]],
        "solverDefaults": [["org.other", "-I", "share/linear"], ["org.other", "-a", ""]]}"#;
    let own = r#"{"id": "org.own", "mznlib": "-Glinear", "extraFlags":
        [["--start", "", "string", ""], ["--fast", "", "bool", "false"]]}"#;
    let files = [
        (".minizinc/Preferences.json", preferences),
        (".minizinc/solvers/own.msc", own),
        (".minizinc/solvers/other.msc", r#"{"id": "org.other"}"#),
        ("share/linear/its.mzn", "int: k;"),
        ("m.mzn", &format!(r#"include "its.mzn"; {PATTERN}"#)),
        ("p.json", r#"{"k": "fast"}"#),
        ("p.dzn", "speed = 3;"),
        ("outer.mpc", r#"{"param-file": "set/inner.mpc"}"#),
        ("set/inner.mpc", r#"{"solver": "own"}"#),
    ];
    let desk = Desk::new("echo ran", &files);
    let lines = [
        "",
        "--solver highs@1.7.2",
        "--solver other",
        "--solver unknown -Glinear",
        "--solver highs --params p.json",
        "--start p.dzn",
        "--solver unknown outer.mpc",
    ];
    for line in lines {
        let run = desk.mzty(&format!("{line} m.mzn"));
        assert_eq!((&*run.stdout, &*run.stderr), ("ran\n", ""), "{line}");
    }
    for line in ["--solver unknown m.mzn", "--fast p.json m.mzn"] {
        assert_eq!(desk.mzty(line).status, Some(1), "{line}");
    }
}

#[test]
fn a_nested_parameter_file_may_name_the_model() {
    let files = [
        ("outer.mpc", r#"{"param-file": ["set/inner.mpc", "set/data.mpc"]}"#),
        ("set/inner.mpc", r#"{"model": "m.mzn"}"#),
        ("set/data.mpc", r#"{"data": "d.dzn"}"#),
        ("set/m.mzn", EXTENDED),
        ("set/d.dzn", ""),
    ];
    let run = Desk::new(ECHO, &files).mzty("outer.mpc");
    let named: Vec<_> = run.stdout.lines().filter(|line| line.contains("zn: ")).collect();
    assert_eq!(named, [&format!("@/set/m.mzn: {LOWERED}"), "@/set/d.dzn: "]);
    assert!(!run.stdout.contains("{}"), "{run:?}");
}

#[test]
fn no_fault_of_a_project_reaches_minizinc() {
    let files = [
        ("bad/mzty.toml", "include-dirs = 1"),
        ("stale/mzty.toml", r#"include-dirs = ["gone"]"#),
        ("open/mzty.toml", r#"include-dirs = ["."]"#),
    ];
    let desk = Desk::new(r#"echo "$@""#, &files);
    fs::set_permissions(desk.root.join("open"), fs::Permissions::from_mode(0o1777)).unwrap();
    for (model, warnings) in [("bad/m.mzn", 1), ("stale/m.mzn", 0), ("open/m.mzn", 1)] {
        fs::write(desk.root.join(model), PLAIN).unwrap();
        let run = desk.mzty(model);
        assert_eq!((run.status, run.stdout.trim()), (Some(0), model));
        assert_eq!(run.stderr.matches("warning: mzty ignores").count(), warnings, "{run:?}");
    }
}

#[test]
fn the_includes_of_a_linked_model_lie_beside_its_target() {
    let files = [
        ("a/m.mzn", r#"include "part.mzn";"#),
        ("a/part.mzn", EXTENDED),
        ("part.mzn", WRONG),
        ("top.mzn", r#"include "link.mzn";"#),
    ];
    let script =
        r#"while grep -q include "$1"; do set -- "$(cut -d '"' -f 2 "$1")"; done; cat "$1""#;
    let desk = Desk::new(script, &files);
    symlink("a/m.mzn", desk.root.join("link.mzn")).unwrap();
    for model in ["link.mzn", "top.mzn"] {
        assert_eq!(desk.mzty(model).stdout, LOWERED);
    }
}

#[test]
fn a_black_box_is_found_from_the_copy() {
    let model = format!(
        r#"include "experimental/blackbox.mzn"; {EXTENDED} ann: a = blackbox_exec("near");"#
    );
    let files = [("a/m.mzn", &*model), ("a/near", "1"), ("bin/far", "2")];
    let desk = Desk::new(r#"cat "${1%/*}/near" "${1%/*}/../bin/far"; grep -c fix "$1""#, &files);
    assert_eq!(desk.mzty("a/m.mzn").stdout, "121\n");
    assert!(files.iter().all(|(name, _)| desk.root.join(name).is_file()));
}

#[test]
fn an_extended_solution_checker_is_lowered() {
    let checker = format!("{PATTERN} int: n;");
    let files = [("plain.mzn", PLAIN), ("m.mzn", EXTENDED), ("m.mzc.mzn", &checker)];
    let desk = Desk::new(ECHO, &files);
    let plain = format!("plain.mzn: {PLAIN}\n");
    for (model, first) in
        [("plain.mzn", plain), ("m.mzn", format!("@/m.mzn: {LOWERED}\n")), ("-e", "-e\n".into())]
    {
        let run = desk.mzty(&format!("{model} m.mzc.mzn --unknown"));
        assert!(run.stdout.starts_with(&format!("{first}@/m.mzc.mzn: ")), "{run:?}");
        assert!(!run.stdout.contains(PATTERN), "{run:?}");
    }
}

#[test]
fn what_mzty_cannot_find_is_left_to_minizinc() {
    let files = [
        ("m.mzn", PLAIN),
        ("include.mzn", r#"include "theirs.mzn"; constraint their_thing(1);"#),
        ("call.mzn", "constraint solver_thing(1);"),
        ("odd.mpc", "{ // a comment\n }"),
        ("circle.mpc", r#"{"param-file": ["circle.mpc", "circle.mpc"]}"#),
        ("flat.fzn", WRONG),
    ];
    let desk = Desk::new("echo ran", &files);
    let lines = [
        "include.mzn",
        "--solver unknown call.mzn",
        "-G unknown call.mzn",
        "--stdlib-dir absent m.mzn",
        "m.mzn odd.mpc",
        "m.mzn circle.mpc",
        "absent.mzn",
        "flat.fzn",
        "--solvers",
        "--solvers-json",
        "--config-dirs",
    ];
    for line in lines {
        let run = desk.mzty(line);
        assert_eq!((&*run.stdout, &*run.stderr), ("ran\n", ""), "{line}");
    }
    assert!(desk.mzty("call.mzn").stderr.contains("@/call.mzn:1."));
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
    assert_eq!(stdout("-e plain.mzn"), format!("-e\nplain.mzn: {PLAIN}\n"));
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
#[cfg(target_os = "linux")]
fn minizinc_stays_in_the_group_that_may_read_the_terminal() {
    use rustix::process::getpgid;

    let desk = Desk::new("echo $$; exec sleep 60", &[("m.mzn", EXTENDED)]);
    let terminal = fs::File::open("/dev/ptmx").unwrap();
    let mut child = start(desk.command(MZTY, "m.mzn").stdin(terminal));
    let mut id = String::new();
    BufReader::new(child.stdout.as_mut().unwrap()).read_line(&mut id).unwrap();
    let group = getpgid(Pid::from_raw(id.trim().parse().unwrap()));
    kill_process(Pid::from_child(&child), Signal::TERM).unwrap();
    assert_eq!(child.wait().unwrap().signal(), Some(Signal::TERM.as_raw()));
    assert_eq!(group, getpgid(None));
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
