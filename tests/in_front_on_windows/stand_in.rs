//! The small program in MiniZinc's place.

use std::fs::{self, File};
use std::io::{self, Read};
use std::os::windows::io::OwnedHandle;
use std::path::Path;
use std::process::{self, Command};
use std::time::Duration;
use std::{env, thread};

use interprocess::os::windows::named_pipe::{PipeListenerOptions, PipeMode, pipe_mode};
use serde_json::json;

/// The variable that says what to play.
pub(crate) const PART: &str = "MZTY_TEST_PART";

pub(crate) fn pipe_of(id: u32) -> String {
    format!(r"\\.\pipe\minizinc-{id}")
}

pub(crate) fn play(part: &str) {
    match part {
        "echo" => env::args().skip(1).for_each(|word| echo(&word)),
        "fail" => {
            let model = env::args().next_back().unwrap();
            println!("{}", json!({ "filename": model }));
            eprint!("{model}:1.5");
            process::exit(7);
        }
        "listen" => listen(),
        "deaf" => {
            start_solver();
            outlast_the_test();
        }
        "leave" => {
            println!("ready");
            io::stdin().read_line(&mut String::new()).unwrap();
            start_solver();
        }
        "solver" => {
            println!("solving");
            outlast_the_test();
        }
        _ => panic!("no part {part}"),
    }
}

/// Prints an argument on a line, with the text of a file after its name. An include is followed.
fn echo(word: &str) {
    let text = if word == "-" { io::read_to_string(io::stdin()) } else { fs::read_to_string(word) };
    let Ok(text) = text else { return println!("{word}") };
    match text.strip_prefix("include \"").and_then(|rest| rest.split('"').next()) {
        Some(name) => {
            echo(Path::new(word).with_file_name(name.replace(r"\x5c", r"\")).to_str().unwrap());
        }
        None => println!("{word}: {text}"),
    }
}

/// Solves until a caller has opened and closed the pipe.
fn listen() {
    let options = PipeListenerOptions::new().path(pipe_of(process::id())).mode(PipeMode::Messages);
    let listener = options.create_recv_only::<pipe_mode::Bytes>().unwrap();
    // Unlike `accept`, a read does not miss a caller that has come and gone.
    let mut pipe = File::from(OwnedHandle::from(listener));
    start_solver();
    while pipe.read(&mut [0]).is_err() {
        thread::sleep(Duration::from_millis(10));
    }
    println!("best");
    process::exit(3);
}

/// The solver shares standard output, which therefore ends only when the solver has.
#[expect(clippy::zombie_processes, reason = "it is for mzty to end")]
fn start_solver() {
    Command::new(env::current_exe().unwrap()).env(PART, "solver").spawn().unwrap();
}

/// The limit only keeps a failure from hanging.
fn outlast_the_test() {
    thread::sleep(Duration::from_secs(60));
    println!("still running");
}
