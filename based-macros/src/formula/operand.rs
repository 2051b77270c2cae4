//! The Rust expressions in a formula: where one ends, and how it is passed on.

use proc_macro2::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};
use syn::spanned::Spanned;

use crate::parse::{as_group, is_punct, is_word, opened};

/// The punctuation that an operand may have outside any brackets, after its first name.
const WITHIN_OPERAND: &str = ".:?!";

/// How many of the first tokens make one Rust expression that has no operator at its top.
pub(super) fn length(tokens: &[TokenTree]) -> usize {
    let is_prefix = |token: &&TokenTree| is_among(token, "&*-") || is_word(token, "mut");
    let start = tokens.iter().take_while(is_prefix).count();
    // Whether this is the head of an `if` or a `match`.
    let mut in_head = false;
    for (place, token) in outside_angles(tokens).skip(start) {
        match token {
            TokenTree::Ident(word) if word == "if" || word == "match" => in_head = true,
            // The block before it may have been a `$fragment`.
            TokenTree::Ident(word) if word == "else" => in_head = false,
            TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => in_head = false,
            TokenTree::Punct(_)
                if in_head
                    || is_among(token, WITHIN_OPERAND) && !is_comparison(&tokens[place..]) => {}
            TokenTree::Punct(_) => return if place == start { 0 } else { place },
            _ => {}
        }
    }
    if start == tokens.len() {
        0
    } else {
        tokens.len()
    }
}

/// How many tokens come before the first comma that is not within a path.
pub(super) fn before_comma(tokens: &[TokenTree]) -> usize {
    let comma = outside_angles(tokens).find(|(_, token)| is_punct(token, ','));
    comma.map_or(tokens.len(), |(place, _)| place)
}

/// The operand, with each `$fragment` of `macro_rules!` that needs it in parentheses.
///
/// The compiler ignores the invisible brackets of a fragment that a procedural macro has handled.
/// It still honours those inside real brackets, which are passed on unopened.
pub(super) fn regrouped(tokens: &[TokenTree]) -> TokenStream {
    let mut regrouped = tokens.to_vec();
    for (place, token) in outside_angles(tokens) {
        let Some(fragment) = as_group(token, Delimiter::None) else {
            continue;
        };
        let inside = opened(&tokens[place..=place]);
        // A type may start a path, where parentheses are not allowed.
        let starts_path = (tokens.get(place + 1)).is_some_and(|next| is_punct(next, ':'));
        if inside.len() > 1 && !is_path(&inside) && !starts_path {
            regrouped[place] = parenthesised(fragment.stream());
        }
    }
    regrouped.into_iter().collect()
}

/// Gives an operand back its parentheses if it is a cast, the one kind that binds less tightly than
/// a minus sign.
pub(super) fn keep_cast_together(operand: &mut TokenStream) {
    if (operand.clone().into_iter()).any(|token| is_word(&token, "as")) {
        *operand = parenthesised(std::mem::take(operand)).into();
    }
}

/// `tokens` in parentheses, which errors place at the first of them.
pub(super) fn parenthesised(tokens: TokenStream) -> TokenTree {
    let span = emitted_at(&tokens);
    let mut group = Group::new(Delimiter::Parenthesis, tokens);
    group.set_span(span);
    group.into()
}

/// A span at which errors point to `tokens`, but which lints know is not the user's own code.
pub(super) fn emitted_at(tokens: &TokenStream) -> Span {
    Span::call_site().located_at(tokens.span())
}

/// The tokens and their places, less the `<…>` of paths.
fn outside_angles(tokens: &[TokenTree]) -> impl Iterator<Item = (usize, &TokenTree)> {
    let mut depth: usize = 0;
    tokens.iter().enumerate().filter(move |&(place, token)| {
        let before = tokens[..place].last();
        let may_open = before.is_none_or(precedes_path);
        let is_arrow = matches!(before, Some(TokenTree::Punct(dash)) if dash.as_char() == '-' && dash.spacing() == Spacing::Joint);
        let was_outside = depth == 0;
        if is_punct(token, '<') && (depth > 0 || may_open) {
            depth += 1;
        } else if is_punct(token, '>') && depth > 0 && !is_arrow {
            depth -= 1;
        }
        was_outside && depth == 0
    })
}

/// Whether a `<` after `token` belongs to a path. After a whole operand it compares or shifts.
fn precedes_path(token: &TokenTree) -> bool {
    is_among(token, ":&|^!=+-*/%")
        || (["mut", "if", "match"].iter()).any(|word| is_word(token, word))
}

/// Whether the tokens are names between `::`s, which may start a pattern, a struct or a macro call.
fn is_path(tokens: &[TokenTree]) -> bool {
    outside_angles(tokens).all(|(place, token)| match token {
        TokenTree::Ident(_) => (tokens[..place].last()).is_none_or(|before| is_punct(before, ':')),
        _ => is_punct(token, ':'),
    })
}

/// Whether the tokens start with `!=`, where a `!` would otherwise call a macro.
fn is_comparison(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [first, second, ..] if is_punct(first, '!') && is_punct(second, '='))
}

fn is_among(token: &TokenTree, symbols: &str) -> bool {
    symbols.chars().any(|symbol| is_punct(token, symbol))
}
