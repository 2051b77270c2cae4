//! What the spelling of a formula suggests about its cost. Only the compiler knows which names are
//! the same, so the runtime takes these as hints.

use std::collections::HashMap;

use super::Step;

/// The degree in the operands, or `None` if the formula divides by one.
pub(super) fn degree(steps: &[Step]) -> Option<usize> {
    let mut stack: Vec<usize> = Vec::new();
    let mut named: HashMap<String, usize> = HashMap::new();
    for step in steps {
        let mut pop = || stack.pop().expect("an operator follows its arguments");
        let degree: usize = match step {
            Step::Operand(_) => 1,
            Step::Integer(..) => 0,
            Step::Use(name) => named.get(&name.to_string()).copied().unwrap_or(1),
            Step::Negation(_) => pop(),
            Step::Binary(symbol) => match (symbol.as_char(), pop(), pop()) {
                ('/', 1.., _) => return None,
                ('*', right, left) => left.saturating_add(right),
                (_, right, left) => left.max(right),
            },
            Step::Binding(name) => {
                named.insert(name.to_string(), pop());
                continue;
            }
        };
        stack.push(degree);
    }
    stack.into_iter().max()
}

/// For each step, whether it divides by the same name or operand as the previous or next division.
pub(super) fn repeated_divisions(steps: &[Step]) -> Vec<bool> {
    let divisor = |place: usize| match &steps[..=place] {
        [.., divisor, step] if step.is_division() => match divisor {
            Step::Use(name) => Some((place, name.to_string())),
            Step::Operand(tokens) => Some((place, tokens.to_string())),
            _ => None,
        },
        _ => None,
    };
    let divisors: Vec<(usize, String)> = (0..steps.len()).filter_map(divisor).collect();
    let mut repeated: Vec<bool> = vec![false; steps.len()];
    for pair in divisors.windows(2).filter(|pair| pair[0].1 == pair[1].1) {
        (repeated[pair[0].0], repeated[pair[1].0]) = (true, true);
    }
    repeated
}
