//! Rust tokens to expressions, through the runtime's grammar.

use based_algebra::expression::syntax::{self, Dialect, Expr, Parser, SyntaxError, Token};
use proc_macro2::{Delimiter, Group, Span, TokenTree};

use super::cursor::is_doubled;
use crate::declaration::List;
use crate::item::Positions;

/// Reads tokens that make up exactly one expression, and follow the token at `after`.
pub fn expression(
    tokens: &[TokenTree],
    after: Span,
    positions: &mut Positions,
) -> syn::Result<Expr> {
    if tokens.is_empty() {
        return Err(syn::Error::new(after, "expected an expression after this"));
    }
    flatten(tokens.to_vec(), positions)
        .and_then(|tokens| Parser::new(&tokens, Dialect::Declaration).whole_expression())
        .map_err(|error| positions.error(error.span, error.kind))
}

/// Reads the expressions between a pair of brackets.
pub fn list(group: &Group, positions: &mut Positions) -> syn::Result<List> {
    let start = positions.push(group.span_open());
    let exprs: Vec<Expr> = flatten(group.stream().into_iter().collect(), positions)
        .and_then(|tokens| Parser::new(&tokens, Dialect::Declaration).whole_list())
        .map_err(|error| positions.error(error.span, error.kind))?;
    let end = positions.push(group.span_close()) + 1;
    Ok(List {
        exprs,
        span: syntax::Span { start, end },
    })
}

/// What is left to flatten.
enum Pending {
    Tree(TokenTree),
    Closing(&'static str, Span),
}

/// Uses a stack of its own, since the nesting has not been checked yet.
fn flatten(trees: Vec<TokenTree>, positions: &mut Positions) -> Result<Vec<Token>, SyntaxError> {
    let mut pending: Vec<Pending> = trees.into_iter().rev().map(Pending::Tree).collect();
    let mut tokens: Vec<Token> = Vec::new();
    while let Some(next) = pending.pop() {
        let (text, span): (String, Span) = match next {
            Pending::Closing(text, span) => (text.into(), span),
            Pending::Tree(TokenTree::Group(group)) => {
                let [open, close] = match group.delimiter() {
                    // A `$fragment` from `macro_rules!` holds together as if in parentheses.
                    Delimiter::Parenthesis | Delimiter::None => ["(", ")"],
                    Delimiter::Bracket => ["[", "]"],
                    Delimiter::Brace => ["{", "}"],
                };
                let inside: Vec<TokenTree> = group.stream().into_iter().collect();
                pending.push(Pending::Closing(close, group.span_close()));
                pending.extend(inside.into_iter().rev().map(Pending::Tree));
                (open.into(), group.span_open())
            }
            Pending::Tree(star) if matches!(pending.last(), Some(Pending::Tree(next)) if is_doubled([&star, next], '*')) =>
            {
                pending.pop();
                ("**".into(), star.span())
            }
            Pending::Tree(leaf) => (leaf.to_string(), leaf.span()),
        };
        tokens.extend(syntax::lex_rust_token(&text, positions.push(span))?);
    }
    Ok(tokens)
}
