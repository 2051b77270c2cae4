//! The macro as a whole: the same output every time, and an error, never a panic, for any input.

use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use super::invocation;
use crate::expand;

const ITEMS: &str = "
    # [ cfg ( all ( ) ) ] pub struct A = [ 1 , r = sqrt ( 2 ) ] where 2 * r == [ 0 , 2 ] ;
    # [ basis ( fixed ) ] struct B = span ( 2 ^ ( 1 / 4 ) ) where tan ( 45 deg ) == 1 ;
    impl A { pub const C = root_of ( x ^ 2 - 2 , near = 1 ) * cos ( pi / 3 ) ; const D = C + r ; }
    impl From < A > for B ; impl From < other :: C > for B ;";

#[test]
fn the_output_is_the_same_every_time() {
    let output = || expand::basis(format!("b; {ITEMS}").parse().unwrap(), "test").to_string();
    let first = output();
    assert!(!first.contains("compile_error"));
    assert_eq!(first, output());
    assert_eq!(first, std::thread::spawn(output).join().unwrap());
}

#[test]
fn mangled_input_gives_errors_and_never_panics() {
    let words: Vec<&str> = ITEMS.split_whitespace().collect();
    let mut rng = StdRng::seed_from_u64(3);
    let mut rejections = 0;
    for _ in 0..1500 {
        let mut mangled = words.clone();
        for _ in 0..rng.random_range(1..4) {
            let at = rng.random_range(0..mangled.len());
            let word = words[rng.random_range(0..words.len())];
            match rng.random_range(0..3) {
                0 => drop(mangled.remove(at)),
                1 => mangled.insert(at, word),
                _ => mangled[at] = word,
            }
        }
        // The compiler refuses unbalanced brackets before any macro sees them.
        if let Ok(tokens) = format!("b; {}", mangled.join(" ")).parse() {
            rejections += usize::from(
                expand::basis(tokens, "test")
                    .to_string()
                    .contains("compile_error"),
            );
        }
    }
    assert!(rejections > 300);
}

#[test]
fn a_missing_semicolon_does_not_hide_the_next_item() {
    let parsed = invocation("struct A = [1] pub struct B = [1] #[doc = \"\"] struct C = [1];");
    let parses: Vec<bool> = parsed
        .types
        .iter()
        .map(|item| item.declaration.is_ok())
        .collect();
    assert_eq!(parses, [false, false, true]);
    assert!(parsed.errors.is_empty());
}

#[test]
fn a_rejected_type_may_have_a_raw_name() {
    let output = expand::basis("b; struct r#type = [2];".parse().unwrap(), "test").to_string();
    assert!(output.contains("a basis must start with 1"));
}
