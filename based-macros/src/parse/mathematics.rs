//! What stands after an `=`: a basis and its claims, or the value of a constant.

use based_algebra::expression::syntax::{self, Glossary};
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};

use super::cursor::{Cursor, as_group, is_doubled, is_punct, opened};
use super::declaration::{Claim, Declaration, DeclaredBasis, Side};
use super::expression::{Misreading, Words};
use super::item::Positions;

/// Reads `= basis where claims;`
pub fn declaration(
    mut rest: Cursor,
    fixed: bool,
    positions: &mut Positions,
) -> syn::Result<Declaration> {
    rest.expect_punct('=', "`=` and a basis, such as `= [1, sqrt(2)];`")?;
    let (delimiter, expected) = match rest.eat_word("span") {
        true => (Delimiter::Parenthesis, "`(`"),
        false => (
            Delimiter::Bracket,
            "a list such as `[1, sqrt(2)]`, or `span(sqrt(2))`",
        ),
    };
    let group = (rest.eat_group(delimiter)).ok_or_else(|| rest.expected(expected))?;
    let words = Words::flatten(&[group.into()], positions);
    let mut declaration = basis(&words, fixed).map_err(|error| error.placed(positions))?;
    if rest.eat_word("where") {
        declaration.claims = (rest.until_semicolon()?.split(|token| is_punct(token, ',')))
            .filter(|tokens| !tokens.is_empty())
            .map(|tokens| claim(tokens, &declaration.glossary, positions))
            .collect::<syn::Result<_>>()?;
    } else {
        rest.expect_punct(';', "`;` or `where`")?;
    }
    Ok(declaration)
}

/// Reads the brackets of a list, or the parentheses of a `span`.
pub fn basis(words: &Words, fixed: bool) -> Result<Declaration, Misreading> {
    let (list, glossary) = words.list_with_names()?;
    let source = words.source();
    Ok(Declaration {
        basis: match source.starts_with('(') {
            true => DeclaredBasis::Spanned(list),
            false => DeclaredBasis::Listed(list),
        },
        glossary,
        source,
        claims: Vec::new(),
        fixed,
    })
}

/// Reads `: Self = value;`, where the type is optional.
pub fn constant_value(
    mut rest: Cursor,
    owner: &Ident,
    positions: &mut Positions,
) -> syn::Result<Words> {
    if rest.eat_punct(':') && !rest.eat_word("Self") {
        rest.expect_word(&owner.to_string(), "`Self`")?;
    }
    let equals = rest.next_span();
    rest.expect_punct('=', "`=`")?;
    Words::of_expression(&rest.until_semicolon()?, equals, positions)
}

fn claim(
    tokens: &[TokenTree],
    glossary: &Glossary,
    positions: &mut Positions,
) -> syn::Result<Claim> {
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
        side(&inside[..at], equals, glossary, positions)?,
        side(&inside[at + 2..], equals, glossary, positions)?,
    ];
    let end = positions.next();
    Ok(Claim {
        sides,
        span: syntax::Span { start, end },
    })
}

fn side(
    tokens: &[TokenTree],
    after: Span,
    glossary: &Glossary,
    positions: &mut Positions,
) -> syn::Result<Side> {
    let tokens = opened(tokens);
    let words = Words::of_expression(&tokens, after, positions)?;
    match &tokens[..] {
        [only] if as_group(only, Delimiter::Bracket).is_some() => {
            words.list(glossary).map(Side::Coefficients)
        }
        _ => words.expression(glossary, &[]).map(Side::Number),
    }
    .map_err(|error| error.placed(positions))
}
