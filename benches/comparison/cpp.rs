//! Builds and drives a C++ program that uses `serve.hpp`. A process of its own keeps this side
//! free of `unsafe`, and the rest of the project free of the peers' libraries.

use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::Duration;

use based_numbers::Rat;
use num_bigint::BigInt;

use crate::timing::Timed;

/// `benches/NAME/cpp/main.cpp`.
pub struct Program {
    pub name: &'static str,
    /// For the compiler and the linker.
    pub flags: &'static [&'static str],
    /// Debian's names for the libraries.
    pub packages: &'static str,
}

impl Program {
    /// Compiles it, or says what is missing.
    pub fn build(&self) -> Result<(), String> {
        let install = format!(
            "The peers need g++ and their libraries. On Debian 12:\n\n    apt-get install g++ {}",
            self.packages
        );
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches");
        let output = Command::new("g++")
            .args(["-O2", "-std=c++17", "-o"])
            .arg(self.executable())
            .arg(folder.join(self.name).join("cpp/main.cpp"))
            .args(self.flags)
            .output()
            .map_err(|error| format!("cannot run g++: {error}\n\n{install}"))?;
        if !output.status.success() {
            let errors = String::from_utf8_lossy(&output.stderr);
            return Err(format!("{errors}\n{install}"));
        }
        Ok(())
    }

    /// Starts it, hands it the operands and waits for its first pass.
    pub fn start(&self, arguments: impl IntoIterator<Item = String>, operands: &[Rat]) -> Peer {
        let mut process = Command::new(self.executable())
            .args(arguments)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .expect("the peer program was just built");
        let mut peer = Peer {
            replies: BufReader::new(process.stdout.take().expect("piped")),
            process,
            results: Vec::new(),
        };
        let fractions: Vec<String> = operands.iter().map(|x| format!("{x:x}")).collect();
        let reply = peer.ask(&fractions.join(" "));
        peer.results = reply.split_whitespace().map(fraction).collect();
        peer
    }

    fn executable(&self) -> PathBuf {
        Path::new(env!("CARGO_TARGET_TMPDIR")).join(self.name)
    }
}

/// One library at one task, waiting to be timed.
pub struct Peer {
    process: Child,
    replies: BufReader<ChildStdout>,
    /// Of the first pass.
    pub results: Vec<Rat>,
}

impl Peer {
    fn ask(&mut self, request: &str) -> String {
        let requests = self.process.stdin.as_mut().expect("piped");
        writeln!(requests, "{request}").expect("the peer program stopped");
        let mut reply = String::new();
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
    let (numerator, denominator) = text.split_once('/').unwrap_or((text, "1"));
    Rat::new_raw(integer(numerator), integer(denominator))
}

impl Timed for Peer {
    fn quickest(&mut self, passes: u32, samples: u32) -> Duration {
        let reply = self.ask(&format!("{passes} {samples}"));
        Duration::from_nanos(reply.trim().parse().expect("a count of nanoseconds"))
    }
}

impl Drop for Peer {
    fn drop(&mut self) {
        // Waiting closes the program's input, which ends it. Its replies were all checked.
        let _ = self.process.wait();
    }
}

/// Panics unless the two lists hold the same fractions, in the same terms.
pub fn check(contender: &str, results: &[Rat], judge: &str, expected: &[Rat]) {
    assert_eq!(
        results.len(),
        expected.len(),
        "{contender} and {judge} differ in length"
    );
    for (index, (result, expected)) in results.iter().zip(expected).enumerate() {
        assert!(
            result.numer() == expected.numer() && result.denom() == expected.denom(),
            "result {index} is {result} from {contender}, but {expected} from {judge}"
        );
    }
}
