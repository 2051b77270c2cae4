//! The body of `sign!` or `fused!`.
//!
//! ```text
//! body    = { "let" name "=" sum ";" } ( sum | "[" sum { "," sum } [ "," ] "]" )
//! sum     = product { ("+" | "-") product }
//! product = factor { ("*" | "/" | "%") factor }
//! factor  = "-" factor | "(" sum ")" | integer | name | operand
//! ```
//!
//! An operand is left for the compiler to parse. It runs up to the next operator.

use std::collections::HashSet;

use proc_macro2::{Delimiter, Group, Literal, Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::{Error, Lit, Result};

use super::{Formula, Step, operand, remainder};
use crate::parse::{is_punct, is_word, opened, runtime, split_at_semicolon};

/// Parses `path::to::based_numbers; sign; body`, or the same with `fused`.
pub fn formula(input: TokenStream) -> Result<Formula> {
    let (facade, rest) = split_at_semicolon(input);
    let (name, body) = split_at_semicolon(rest);
    let is_sign: bool = name.to_string() == "sign";
    let tokens: Vec<TokenTree> = body.into_iter().collect();
    let mut parser = Parser {
        runtime: runtime(&facade),
        steps: Vec::new(),
        names: HashSet::new(),
        ends_in_quotients: true,
        compound_remainders: Vec::new(),
    };
    let mut statements = tokens.split(|token| is_punct(token, ';'));
    let last = statements.next_back().unwrap_or_default();
    for statement in statements {
        parser.binding(&opened(statement))?;
    }
    let array_length: Option<usize> = match &opened(last)[..] {
        [TokenTree::Group(array)] if array.delimiter() == Delimiter::Bracket => {
            if is_sign {
                return Err(Error::new(array.span(), "only `fused!` can give an array"));
            }
            Some(parser.array(array)?)
        }
        _ => {
            let end: Span = tokens.last().map_or_else(Span::call_site, TokenTree::span);
            parser.result(last, end)?;
            None
        }
    };
    for place in parser.compound_remainders {
        remainder::require_number(&parser.runtime, &mut parser.steps[place]);
    }
    Ok(Formula {
        facade,
        is_sign,
        steps: parser.steps,
        array_length,
        ends_in_quotients: parser.ends_in_quotients,
    })
}

struct Parser {
    runtime: TokenStream,
    steps: Vec<Step>,
    /// Those that the `let`s so far have bound.
    names: HashSet<String>,
    /// Whether the results so far do.
    ends_in_quotients: bool,
    /// The places of the operands that are remainders with other operators inside.
    compound_remainders: Vec<usize>,
}

impl Parser {
    fn binding(&mut self, tokens: &[TokenTree]) -> Result<()> {
        let expected = |span: Span| {
            let message = "expected `let name = expression;`, or a last expression without a `;`";
            Err(Error::new(span, message))
        };
        let start = tokens.first().map_or_else(Span::call_site, TokenTree::span);
        let [keyword, _, equals, value @ ..] = tokens else {
            return expected(start);
        };
        let name = match &opened(&tokens[1..2])[..] {
            [TokenTree::Ident(name)] if is_word(keyword, "let") => name.clone(),
            _ => return expected(start),
        };
        if !is_punct(equals, '=') {
            return expected(equals.span());
        }
        self.sum(value, equals.span())?;
        self.names.insert(name.unraw().to_string());
        self.steps.push(Step::Binding(name));
        Ok(())
    }

    /// Reads the items of an array, and counts them.
    fn array(&mut self, array: &Group) -> Result<usize> {
        let tokens: Vec<TokenTree> = array.stream().into_iter().collect();
        let (mut rest, mut length): (&[TokenTree], usize) = (&tokens, 0);
        let mut after: Span = array.span_open();
        while length == 0 || !rest.is_empty() {
            let (item, later) = rest.split_at(operand::before_comma(rest));
            self.result(item, after)?;
            after = later.first().map_or(after, TokenTree::span);
            (rest, length) = (later.get(1..).unwrap_or_default(), length + 1);
        }
        Ok(length)
    }

    fn result(&mut self, tokens: &[TokenTree], after: Span) -> Result<()> {
        self.sum(tokens, after)?;
        self.ends_in_quotients &= self.steps.last().is_some_and(Step::is_division);
        Ok(())
    }

    /// Reads all of `tokens`, which follow the token at `after`, by the shunting-yard algorithm.
    fn sum(&mut self, tokens: &[TokenTree], after: Span) -> Result<()> {
        let mut open = vec![Bracket::new(tokens.to_vec(), after)];
        while let Some(bracket) = open.last_mut() {
            if let Some(after) = bracket.wants_factor_after.take() {
                let inner = self.factor(bracket, after)?;
                open.extend(inner);
                continue;
            }
            let next = bracket.operator()?;
            let least = next.as_ref().map_or(0, Step::precedence);
            while let Some(step) = bracket.waiting.pop_if(|step| step.precedence() >= least) {
                self.apply(step)?;
            }
            match next {
                Some(operator) => bracket.waiting.push(operator),
                None => {
                    open.pop();
                    if let (false, Some(Step::Operand(whole))) =
                        (open.is_empty(), self.steps.last_mut())
                    {
                        operand::keep_cast_together(whole);
                    }
                }
            }
        }
        Ok(())
    }

    /// Reads a sign or a factor. A factor in parentheses is given back, to be read next.
    fn factor(&mut self, bracket: &mut Bracket, after: Span) -> Result<Option<Bracket>> {
        let rest = &bracket.tokens[bracket.next..];
        let length = match rest {
            [] => return Err(Error::new(after, "expected an operand after this")),
            [first, ..] if is_punct(first, '-') => 1,
            _ => operand::length(rest),
        };
        bracket.next += length;
        match &rest[..length] {
            [] => return Err(Error::new(rest[0].span(), "expected an operand")),
            [TokenTree::Punct(minus)] if minus.as_char() == '-' => {
                bracket.waiting.push(Step::Negation(minus.clone()));
                bracket.wants_factor_after = Some(minus.span());
            }
            [TokenTree::Group(group)]
                if matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None) =>
            {
                let inside = Vec::from_iter(group.stream());
                return Ok(Some(Bracket::new(inside, group.span_open())));
            }
            [TokenTree::Literal(literal)] => self.steps.push(integer(literal)?),
            [TokenTree::Ident(name)] if self.names.contains(&name.unraw().to_string()) => {
                self.steps.push(Step::Use(name.clone()));
            }
            own => self.steps.push(Step::Operand(operand::regrouped(own))),
        }
        Ok(None)
    }

    fn apply(&mut self, operator: Step) -> Result<()> {
        let is_remainder = matches!(&operator, Step::Binary(symbol) if symbol.as_char() == '%');
        self.steps.push(operator);
        if is_remainder {
            let length: usize = self.steps.len();
            remainder::make_operand(&self.runtime, &mut self.steps)?;
            let place: usize = self.steps.len() - 1;
            let inner = self.compound_remainders.extract_if(.., |own| *own >= place);
            if inner.count() > 0 || length - place > 3 {
                self.compound_remainders.push(place);
            }
        }
        Ok(())
    }
}

/// A sum that is being read.
struct Bracket {
    tokens: Vec<TokenTree>,
    /// The place of the first token not yet read.
    next: usize,
    /// The operators whose right side has not ended.
    waiting: Vec<Step>,
    /// The last token read, if a factor must follow it.
    wants_factor_after: Option<Span>,
}

impl Bracket {
    fn new(tokens: Vec<TokenTree>, after: Span) -> Self {
        Self {
            tokens,
            next: 0,
            waiting: Vec::new(),
            wants_factor_after: Some(after),
        }
    }

    /// Reads a binary operator, unless the sum has ended.
    fn operator(&mut self) -> Result<Option<Step>> {
        match self.tokens.get(self.next) {
            None => Ok(None),
            Some(TokenTree::Punct(symbol)) if "+-*/%".contains(symbol.as_char()) => {
                self.next += 1;
                self.wants_factor_after = Some(symbol.span());
                Ok(Some(Step::Binary(symbol.clone())))
            }
            Some(other) => Err(Error::new(other.span(), "expected `+`, `-`, `*` or `/`")),
        }
    }
}

fn integer(literal: &Literal) -> Result<Step> {
    let is_float = |letter: char| letter != 'i' && letter != 'u';
    let value = match Lit::new(literal.clone()) {
        Lit::Int(integer) if !integer.suffix().starts_with(is_float) => {
            (integer.base10_digits().parse()).map_err(|_| "expected an integer of at most 128 bits")
        }
        _ => Err("expected an integer: a fraction such as `3 / 4` is exact here"),
    };
    let value = value.map_err(|message| Error::new(literal.span(), message))?;
    Ok(Step::Integer(literal.clone(), value))
}
