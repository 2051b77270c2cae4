//! `%`, which is no step. It is left to Rust, as one operand with all that it is taken of.

use proc_macro2::{Punct, Spacing, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Error, Result};

use super::Step;
use super::operand::{emitted_at, parenthesised};

const FRACTION_IN_REMAINDER: &str = "`%` is left to Rust, where `1 / 2` is 0 and not a half: \
    take the remainder beforehand, or put it in braces to mean Rust's operators";

/// Part of a remainder, as Rust.
struct Term {
    tokens: TokenStream,
    /// That of its last operator.
    precedence: u8,
    has_literal: bool,
    /// Whether it has anything else.
    has_operand: bool,
}

/// Replaces the last step, a `%`, and the steps of its two sides.
pub(super) fn make_operand(runtime: &TokenStream, steps: &mut Vec<Step>) -> Result<()> {
    let taken = steps.split_off(start_of_last_value(steps));
    let Some(Step::Binary(percent)) = taken.last() else {
        unreachable!("the last step is a remainder");
    };
    let mut stack: Vec<Term> = Vec::new();
    for step in &taken {
        let mut pop = || stack.pop().expect("an operator follows its arguments");
        let term = match step {
            Step::Operand(tokens) => Term::leaf(tokens, false),
            Step::Use(name) | Step::Binding(name) => Term::leaf(name, false),
            Step::Integer(literal, _) => Term::leaf(literal, true),
            Step::Negation(minus) => pop().negated(minus, step.precedence()),
            Step::Binary(symbol) => {
                let (right, left) = (pop(), pop());
                (left.joined(symbol, step.precedence(), right, runtime))
                    .ok_or_else(|| Error::new(percent.span(), FRACTION_IN_REMAINDER))?
            }
        };
        stack.push(term);
    }
    steps.extend(
        stack
            .pop()
            .map(|whole| Step::Operand(whole.binding_at(u8::MAX))),
    );
    Ok(())
}

/// Refuses a remainder that is an integer. Its other operators were Rust's, which can overflow or
/// drop a fraction, and yet they look like those of the formula, which cannot.
pub(super) fn require_number(runtime: &TokenStream, remainder: &mut Step) {
    if let Step::Operand(tokens) = remainder {
        *tokens = quote_spanned!(emitted_at(tokens)=> #runtime::formula::exact_quotient(#tokens));
    }
}

fn start_of_last_value(steps: &[Step]) -> usize {
    let mut missing: usize = 1;
    let completes = |step: &Step| {
        match step {
            Step::Binary(_) => missing += 1,
            Step::Negation(_) | Step::Binding(_) => {}
            Step::Operand(_) | Step::Integer(..) | Step::Use(_) => missing -= 1,
        }
        missing == 0
    };
    (steps.iter().rposition(completes)).expect("an operator follows its arguments")
}

impl Term {
    fn leaf(tokens: &impl ToTokens, is_literal: bool) -> Self {
        Self {
            tokens: tokens.to_token_stream(),
            precedence: u8::MAX,
            has_literal: is_literal,
            has_operand: !is_literal,
        }
    }

    /// The tokens, in parentheses only if they bind less tightly than this. The compiler recurses
    /// into each pair, so a long sum must not get one for each term.
    fn binding_at(self, precedence: u8) -> TokenStream {
        if self.precedence < precedence {
            return parenthesised(self.tokens).into();
        }
        self.tokens
    }

    fn negated(self, minus: &Punct, precedence: u8) -> Self {
        let (has_literal, has_operand) = (self.has_literal, self.has_operand);
        let (minus, inner) = (alone(minus), self.binding_at(precedence + 1));
        Self {
            tokens: quote!(#minus #inner),
            precedence,
            has_literal,
            has_operand,
        }
    }

    /// A `/` beside a literal looks like a formula's exact fraction, so it must not be Rust's
    /// division of integers. That is `None` if it shows here, and is else left to the compiler.
    fn joined(
        self,
        symbol: &Punct,
        precedence: u8,
        right: Self,
        runtime: &TokenStream,
    ) -> Option<Self> {
        let has_literal = self.has_literal || right.has_literal;
        let has_operand = self.has_operand || right.has_operand;
        let (left, right) = (
            self.binding_at(precedence),
            right.binding_at(precedence + 1),
        );
        let symbol = alone(symbol);
        let joined = quote!(#left #symbol #right);
        let tokens = match symbol.as_char() {
            '/' if !has_operand => return None,
            '/' if has_literal => {
                quote_spanned!(emitted_at(&left)=> #runtime::formula::exact_quotient(#joined))
            }
            _ => joined,
        };
        Some(Self {
            tokens,
            precedence,
            has_literal,
            has_operand,
        })
    }
}

/// The same symbol, which no longer joins the token that followed it.
fn alone(symbol: &Punct) -> Punct {
    let mut alone = Punct::new(symbol.as_char(), Spacing::Alone);
    alone.set_span(symbol.span());
    alone
}
