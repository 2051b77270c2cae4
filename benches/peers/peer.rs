//! Builds and drives the C++ program in `cpp/`. A process of its own keeps this side free of
//! `unsafe`, and the rest of the project free of the peers' libraries.

use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Child, ChildStdin, ChildStdout, Command, Output, Stdio};
use std::time::Duration;

use based_numbers::Rat;
use num_bigint::BigInt;

use crate::number::cosine_multiples;
use crate::operands::Operand;
use crate::tasks::Task;
use crate::timing::Timed;

const SOURCE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/peers/cpp");
const PROGRAM: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/peer");
const INSTALL: &str = "The peers need g++, e-antic and ANTIC. On Debian 12:\n\n    \
    apt-get install g++ libeantic-dev libantic-dev libflint-arb-dev";

/// The peer program takes these names as they are spelt here.
#[derive(Clone, Copy, Debug)]
pub enum Library {
    Antic,
    EAntic,
}

/// Compiles the peer program, or says what is missing.
pub fn build() -> Result<(), String> {
    let output: Output = Command::new("g++")
        .args(["-O2", "-std=c++17", "-o", PROGRAM])
        .arg(Path::new(SOURCE).join("main.cpp"))
        .args(["-leantic", "-lantic", "-lflint-arb", "-lflint", "-lgmp"])
        .output()
        .map_err(|error| format!("cannot run g++: {error}\n\n{INSTALL}"))?;
    if !output.status.success() {
        return Err(format!(
            "{}\n{INSTALL}",
            String::from_utf8_lossy(&output.stderr)
        ));
    }
    Ok(())
}

/// One library at one task, waiting to be timed.
pub struct Peer {
    process: Child,
    replies: BufReader<ChildStdout>,
    /// Of the first pass, in the form of `Job::results`.
    pub results: Vec<Rat>,
}

impl Peer {
    pub fn start(library: Library, task: Task, operands: &[Operand]) -> Self {
        let mut process: Child = Command::new(PROGRAM)
            .args([
                format!("{library:?}"),
                format!("{task:?}"),
                operands.len().to_string(),
            ])
            .args(cosine_multiples(operands[0].len()).map(|k| k.to_string()))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .expect("the peer program was just built");
        let replies: BufReader<ChildStdout> = BufReader::new(process.stdout.take().expect("piped"));
        let mut peer: Peer = Peer {
            process,
            replies,
            results: Vec::new(),
        };
        let fractions: Vec<String> = operands
            .iter()
            .flatten()
            .map(|x| format!("{x:x}"))
            .collect();
        peer.results = peer
            .ask(&fractions.join(" "))
            .split_whitespace()
            .map(fraction)
            .collect();
        peer
    }

    fn ask(&mut self, request: &str) -> String {
        let requests: &mut ChildStdin = self.process.stdin.as_mut().expect("piped");
        writeln!(requests, "{request}").expect("the peer program stopped");
        let mut reply: String = String::new();
        self.replies
            .read_line(&mut reply)
            .expect("the peer program writes text");
        assert!(reply.ends_with('\n'), "the peer program stopped");
        reply
    }
}

/// Reads a fraction that is already in lowest terms.
fn fraction(text: &str) -> Rat {
    let integer = |digits: &str| BigInt::parse_bytes(digits.as_bytes(), 16).expect("hexadecimal");
    let (numerator, denominator): (&str, &str) = text.split_once('/').unwrap_or((text, "1"));
    Rat::new_raw(integer(numerator), integer(denominator))
}

impl Timed for Peer {
    fn quickest(&mut self, passes: u32, samples: u32) -> Duration {
        let reply: String = self.ask(&format!("{passes} {samples}"));
        Duration::from_nanos(reply.trim().parse().expect("a count of nanoseconds"))
    }
}

impl Drop for Peer {
    fn drop(&mut self) {
        // Waiting closes the program's input, which ends it. Its replies were all checked.
        let _ = self.process.wait();
    }
}
