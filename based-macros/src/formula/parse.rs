//! The body of `sign!` or `fused!`.
//!
//! ```text
//! body    = { "let" name "=" sum ";" } sum
//! sum     = product { ("+" | "-") product }
//! product = factor { ("*" | "/") factor }
//! factor  = "-" factor | "(" sum ")" | integer | name | operand
//! ```
//!
//! An operand is left for the compiler to parse. It runs up to the next operator.

use proc_macro2::{Delimiter, Ident, Literal, Spacing, Span, TokenStream, TokenTree};
use syn::{Error, Lit, Result};

use super::{Operand, Program, Step};
use crate::parse::{is_punct, is_word};

/// The bits of a long literal that one step holds.
const DIGIT_BITS: u32 = 62;
/// The punctuation that an operand may have outside any brackets, after its first name.
const WITHIN_OPERAND: &str = ".:?!";
const FRACTION_IN_REMAINDER: &str = "`%` is left to Rust, where `1 / 2` is 0 and not a half: \
    take the remainder beforehand, or put it in braces to mean Rust's operators";

/// The last step of the program is its value.
pub(super) fn parse(tokens: &[TokenTree]) -> Result<Program> {
    let mut parser = Parser::default();
    let mut statements = tokens.split(|token| is_punct(token, ';'));
    let last = statements.next_back().unwrap_or_default();
    for statement in statements {
        parser.binding(statement)?;
    }
    parser.sum(
        last,
        tokens.last().map_or_else(Span::call_site, TokenTree::span),
    )?;
    Ok(parser.program)
}

#[derive(Default)]
struct Parser {
    program: Program,
    names: Vec<Ident>,
    /// How many of the names were bound before the last operand.
    names_at_operand: usize,
}

impl Parser {
    fn binding(&mut self, tokens: &[TokenTree]) -> Result<()> {
        let expected = "expected `let name = expression;`, or a last expression without a `;`";
        let [keyword, TokenTree::Ident(name), equals, value @ ..] = tokens else {
            return Err(Error::new(
                tokens.first().map_or_else(Span::call_site, TokenTree::span),
                expected,
            ));
        };
        for (token, is_right) in [
            (keyword, is_word(keyword, "let")),
            (equals, is_punct(equals, '=')),
        ] {
            if !is_right {
                return Err(Error::new(token.span(), expected));
            }
        }
        let value = self.sum(value, equals.span())?;
        self.names.push(name.clone());
        self.push(Step::Binding(name.clone(), value));
        Ok(())
    }

    /// Reads all of `tokens`, which follow the token at `after`.
    fn sum(&mut self, mut tokens: &[TokenTree], after: Span) -> Result<usize> {
        let mut sum = self.product(&mut tokens, after)?;
        while let Some(operator) = tokens.split_off_first() {
            let step = match () {
                () if is_punct(operator, '+') => Step::Sum,
                () if is_punct(operator, '-') => Step::Difference,
                () => return Err(Error::new(operator.span(), "expected `+`, `-`, `*` or `/`")),
            };
            let term = self.product(&mut tokens, operator.span())?;
            sum = self.push(step(sum, term));
        }
        Ok(sum)
    }

    fn product(&mut self, tokens: &mut &[TokenTree], after: Span) -> Result<usize> {
        let (first, steps, operands) = (
            *tokens,
            self.program.steps.len(),
            self.program.operands.len(),
        );
        let names_at_operand = self.names_at_operand;
        let mut product = self.factor(tokens, after)?;
        while let [operator, rest @ ..] = *tokens
            && "*/%".chars().any(|symbol| is_punct(operator, symbol))
        {
            *tokens = rest;
            let mut factor = self.factor(tokens, operator.span())?;
            if is_punct(operator, '%') {
                // A remainder is no step, so all that it is taken of is one operand with it.
                let taken = self.program.steps.split_off(steps);
                if taken.iter().any(|step| matches!(step, Step::Reciprocal(_)))
                    && taken.iter().any(|step| matches!(step, Step::Integer(_)))
                {
                    return Err(Error::new(operator.span(), FRACTION_IN_REMAINDER));
                }
                self.program.operands.truncate(operands);
                self.names_at_operand = names_at_operand;
                product = self.operand(&first[..first.len() - tokens.len()]);
                continue;
            }
            if is_punct(operator, '/') {
                factor = self.push(Step::Reciprocal(factor));
            }
            product = self.push(Step::Product(product, factor));
        }
        Ok(product)
    }

    fn factor(&mut self, tokens: &mut &[TokenTree], after: Span) -> Result<usize> {
        let Some(first) = tokens.first() else {
            return Err(Error::new(after, "expected an operand after this"));
        };
        if is_punct(first, '-') {
            *tokens = &tokens[1..];
            let inner = self.factor(tokens, first.span())?;
            let zero = self.push(Step::Integer(0));
            return Ok(self.push(Step::Difference(zero, inner)));
        }
        let (own, rest) = tokens.split_at(operand_length(tokens));
        *tokens = rest;
        match own {
            [] => Err(Error::new(first.span(), "expected an operand")),
            [TokenTree::Literal(literal)] => self.integer(literal),
            [TokenTree::Ident(name)] if self.names.contains(name) => {
                Ok(self.push(Step::Use(name.clone())))
            }
            [TokenTree::Group(group)]
                if matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None) =>
            {
                self.sum(&Vec::from_iter(group.stream()), group.span_open())
            }
            _ => Ok(self.operand(own)),
        }
    }

    fn operand(&mut self, tokens: &[TokenTree]) -> usize {
        let after = self.names[self.names_at_operand..].to_vec();
        self.names_at_operand = self.names.len();
        let tokens: TokenStream = tokens.iter().cloned().collect();
        let (operand, spelling) = (self.program.operands.len(), tokens.to_string());
        let repeat =
            self.program
                .steps
                .iter()
                .enumerate()
                .find_map(|(its_step, step)| match *step {
                    Step::Operand(earlier)
                        if self.program.operands[earlier].tokens.to_string() == spelling =>
                    {
                        Some(Step::Repeat {
                            operand,
                            earlier,
                            its_step,
                        })
                    }
                    _ => None,
                });
        self.program.operands.push(Operand { tokens, after });
        self.push(repeat.unwrap_or(Step::Operand(operand)))
    }

    fn integer(&mut self, literal: &Literal) -> Result<usize> {
        let Lit::Int(integer) = Lit::new(literal.clone()) else {
            return Err(not_an_integer(literal));
        };
        if integer
            .suffix()
            .starts_with(|letter| letter != 'i' && letter != 'u')
        {
            return Err(not_an_integer(literal));
        }
        // A `$literal` from `macro_rules!` may have a sign.
        let digits = integer.base10_digits();
        let magnitude = (digits.trim_start_matches('-').parse())
            .map_err(|_| Error::new(literal.span(), "expected an integer of at most 128 bits"))?;
        Ok(self.signed_integer(if digits.starts_with('-') { -1 } else { 1 }, magnitude))
    }

    fn signed_integer(&mut self, sign: i64, magnitude: u128) -> usize {
        let low = Step::Integer(sign * (magnitude % (1 << DIGIT_BITS)) as i64);
        if magnitude >> DIGIT_BITS == 0 {
            return self.push(low);
        }
        let high = self.signed_integer(sign, magnitude >> DIGIT_BITS);
        let base = self.push(Step::Integer(1 << DIGIT_BITS));
        let (shifted, low) = (self.push(Step::Product(high, base)), self.push(low));
        self.push(Step::Sum(shifted, low))
    }

    fn push(&mut self, step: Step) -> usize {
        self.program.steps.push(step);
        self.program.steps.len() - 1
    }
}

fn not_an_integer(literal: &Literal) -> Error {
    Error::new(
        literal.span(),
        "expected an integer: a fraction such as `3 / 4` is exact here",
    )
}

/// How many of the first tokens make one Rust expression that has no operator at its top.
fn operand_length(tokens: &[TokenTree]) -> usize {
    let is_among =
        |token: &TokenTree, symbols: &str| symbols.chars().any(|symbol| is_punct(token, symbol));
    let is_prefix = |token: &&TokenTree| is_among(token, "&*-") || is_word(token, "mut");
    let start = tokens.iter().take_while(is_prefix).count();
    // The depth of `<…>` in a path, and whether this is the head of an `if` or a `match`.
    let (mut angles, mut in_head) = (0_usize, false);
    for (place, token) in tokens.iter().enumerate().skip(start) {
        let before = tokens[start..place].last();
        let is_arrow = matches!(before, Some(TokenTree::Punct(dash)) if dash.as_char() == '-' && dash.spacing() == Spacing::Joint);
        match token {
            TokenTree::Ident(word) if word == "if" || word == "match" => in_head = true,
            TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => in_head = false,
            TokenTree::Punct(_)
                if in_head
                    || is_among(token, WITHIN_OPERAND) && !is_comparison(&tokens[place..]) => {}
            _ if is_punct(token, '<')
                && (angles > 0 || before.is_none_or(|before| is_punct(before, ':'))) =>
            {
                angles += 1
            }
            _ if is_punct(token, '>') && angles > 0 => angles -= usize::from(!is_arrow),
            TokenTree::Punct(_) if angles == 0 => return if place == start { 0 } else { place },
            _ => {}
        }
    }
    if start == tokens.len() {
        0
    } else {
        tokens.len()
    }
}

/// Whether the tokens start with `!=`, where a `!` would otherwise call a macro.
fn is_comparison(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [first, second, ..] if is_punct(first, '!') && is_punct(second, '='))
}
