//! What stands after an `=`: a basis and its claims, or the value of a constant.

use based_algebra::expression::syntax::{self, Expr};
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};

use super::cursor::{Cursor, as_group, is_doubled, is_punct};
use super::expression::{expression, list};
use crate::declaration::{Claim, Declaration, DeclaredBasis, Side};
use crate::item::Positions;

/// Reads `= basis where claims;`
pub fn declaration(mut rest: Cursor, positions: &mut Positions) -> syn::Result<Declaration> {
    rest.expect_punct('=', "`=` and a basis, such as `= [1, sqrt(2)];`")?;
    let basis = if rest.eat_word("span") {
        let generators = rest
            .eat_group(Delimiter::Parenthesis)
            .ok_or_else(|| rest.expected("`(`"))?;
        DeclaredBasis::Spanned(list(&generators, positions)?)
    } else {
        let expected = "a list such as `[1, sqrt(2)]`, or `span(sqrt(2))`";
        let elements = rest
            .eat_group(Delimiter::Bracket)
            .ok_or_else(|| rest.expected(expected))?;
        DeclaredBasis::Listed(list(&elements, positions)?)
    };
    let claims = if rest.eat_word("where") {
        (rest.until_semicolon()?.split(|token| is_punct(token, ',')))
            .filter(|tokens| !tokens.is_empty())
            .map(|tokens| claim(tokens, positions))
            .collect::<syn::Result<_>>()?
    } else {
        rest.expect_punct(';', "`;` or `where`")?;
        Vec::new()
    };
    Ok(Declaration { basis, claims })
}

/// Reads `: Self = value;`, where the type is optional.
pub fn constant_value(
    mut rest: Cursor,
    owner: &Ident,
    positions: &mut Positions,
) -> syn::Result<Expr> {
    if rest.eat_punct(':') && !rest.eat_word("Self") {
        rest.expect_word(&owner.to_string(), "`Self`")?;
    }
    let equals = rest.next_span();
    rest.expect_punct('=', "`=`")?;
    expression(&rest.until_semicolon()?, equals, positions)
}

fn claim(tokens: &[TokenTree], positions: &mut Positions) -> syn::Result<Claim> {
    let inside = opened(tokens);
    let is_equals = |pair: &[TokenTree]| is_doubled([&pair[0], &pair[1]], '=');
    let Some(at @ 1..) = inside.windows(2).position(is_equals) else {
        let whole: TokenStream = tokens.iter().cloned().collect();
        return Err(syn::Error::new_spanned(
            whole,
            "expected a claim of the form `left == right`",
        ));
    };
    let equals = inside[at + 1].span();
    let start = positions.next();
    let sides = [
        side(&inside[..at], equals, positions)?,
        side(&inside[at + 2..], equals, positions)?,
    ];
    let end = positions.next();
    Ok(Claim {
        sides,
        span: syntax::Span { start, end },
    })
}

fn side(tokens: &[TokenTree], after: Span, positions: &mut Positions) -> syn::Result<Side> {
    let tokens = opened(tokens);
    match &tokens[..] {
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::Bracket => {
            list(group, positions).map(Side::Coefficients)
        }
        _ => expression(&tokens, after, positions).map(Side::Number),
    }
}

/// The inside of a `$fragment` from `macro_rules!`, if that is all there is.
fn opened(tokens: &[TokenTree]) -> Vec<TokenTree> {
    let mut tokens = tokens.to_vec();
    while let [only] = &tokens[..]
        && let Some(fragment) = as_group(only, Delimiter::None)
    {
        tokens = fragment.stream().into_iter().collect();
    }
    tokens
}
