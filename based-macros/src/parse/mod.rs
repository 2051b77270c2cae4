//! Tokens to items. An error spoils only the item that it is in.
//!
//! ```text
//! item     = attrs vis "struct" name "=" basis [ "where" claims ] ";"
//!          | attrs "impl" name "{" { attrs vis "const" name [ ":" type ] "=" expr ";" } "}"
//!          | attrs "impl" "From" "<" path ">" "for" path ";"
//! basis    = "[" elements "]" | "span" "(" elements ")"
//! element  = [ name "=" ] expr
//! claim    = side "==" side
//! side     = expr | "[" exprs "]"
//! ```

mod attribute;
mod cursor;
pub mod declaration;
mod expression;
pub mod item;
mod mathematics;

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::quote;

pub use attribute::{Attribute, Meta, conditions};
use cursor::Cursor;
pub use cursor::{as_group, is_punct, is_word, opened};
pub use expression::Words;
use item::{
    ConstantBlock, ConstantItem, EmbeddingItem, Invocation, LiteralItem, Positions, TypeHeader,
    TypeItem, undeclared_owner,
};
pub use mathematics::basis;

/// Parses `path::to::based_numbers; items`.
pub fn invocation(input: TokenStream) -> Invocation {
    let (facade, tokens) = split_at_semicolon(input);
    let mut invocation = Invocation {
        runtime: runtime(&facade),
        facade,
        ..Invocation::default()
    };
    invocation.each_item(tokens, Invocation::item);
    invocation
}

/// Parses `path::to::based_numbers; Type, expression`.
pub fn literal(input: TokenStream) -> syn::Result<LiteralItem> {
    let (facade, tokens) = split_at_semicolon(input);
    let mut rest = Cursor::new(tokens, Span::call_site());
    let owner = rest.type_path()?;
    let comma = rest.next_span();
    rest.expect_punct(',', "`,` and an expression")?;
    let mut tokens = rest.into_rest();
    tokens.pop_if(|last| is_punct(last, ','));
    let mut positions = Positions::default();
    Ok(LiteralItem {
        runtime: runtime(&facade),
        owner,
        value: Words::of_expression(&tokens, comma, &mut positions)?,
        positions,
    })
}

/// The attributes that an item starts with.
pub fn attributes(item: TokenStream) -> Vec<Attribute> {
    (Cursor::new(item, Span::call_site()).attributes()).unwrap_or_default()
}

/// The tokens before the first `;`, and those after it.
pub fn split_at_semicolon(input: TokenStream) -> (TokenStream, TokenStream) {
    let mut tokens = input.into_iter();
    let first = (tokens.by_ref().take_while(|token| !is_punct(token, ';'))).collect();
    (first, tokens.collect())
}

/// The path to what emitted code needs, given the path to `based_numbers`.
pub fn runtime(facade: &TokenStream) -> TokenStream {
    quote!(#facade::__private)
}

/// One item, read as far as its keyword.
struct Opening {
    attrs: Vec<Attribute>,
    vis: TokenStream,
    rest: Cursor,
}

impl Opening {
    fn parse(tokens: Vec<TokenTree>) -> syn::Result<Self> {
        let last = tokens[tokens.len() - 1].span();
        let mut rest = Cursor::new(tokens.into_iter().collect(), last);
        Ok(Self {
            attrs: rest.attributes()?,
            vis: rest.visibility(),
            rest,
        })
    }
}

impl Invocation {
    fn each_item(
        &mut self,
        tokens: impl IntoIterator<Item = TokenTree>,
        mut parse: impl FnMut(&mut Self, Opening) -> syn::Result<()>,
    ) {
        for item in split_items(tokens) {
            if let Err(error) = Opening::parse(item).and_then(|opening| parse(self, opening)) {
                self.errors.push(error);
            }
        }
    }

    fn item(&mut self, mut opening: Opening) -> syn::Result<()> {
        if opening.rest.eat_word("struct") {
            return self.type_item(opening);
        }
        let (attrs, mut rest) = (opening.attrs, opening.rest);
        if !opening.vis.is_empty() {
            return Err(rest.expected("`struct`"));
        }
        rest.expect_word("impl", "`struct` or `impl`")?;
        if rest.eat_word("From") {
            self.embedding(attrs, rest)
        } else {
            self.constant_block(attrs, rest)
        }
    }

    fn type_item(&mut self, opening: Opening) -> syn::Result<()> {
        let (attrs, vis, mut rest) = (opening.attrs, opening.vis, opening.rest);
        let name = rest.name("the name of the type")?;
        let (options, attrs): (Vec<Attribute>, Vec<Attribute>) =
            attrs.into_iter().partition(|attr| attr.meta().is("basis"));
        let fixed = !options.is_empty();
        self.types.push(TypeItem {
            header: TypeHeader { attrs, vis, name },
            declaration: (options.iter().try_for_each(check_option))
                .and_then(|()| mathematics::declaration(rest, fixed, &mut self.positions)),
        });
        Ok(())
    }

    fn embedding(&mut self, attrs: Vec<Attribute>, mut rest: Cursor) -> syn::Result<()> {
        rest.expect_punct('<', "`<`")?;
        let source = rest.type_path()?;
        rest.expect_punct('>', "`>`")?;
        rest.expect_word("for", "`for`")?;
        let target = rest.type_path()?;
        self.embeddings.push(EmbeddingItem {
            attrs,
            source,
            target,
        });
        rest.expect_punct(';', "`;`")
    }

    fn constant_block(&mut self, attrs: Vec<Attribute>, mut rest: Cursor) -> syn::Result<()> {
        let path = rest.type_path()?;
        let owner = syn::parse2(path.0.clone()).map_err(|_| undeclared_owner(&path))?;
        let body = rest
            .eat_group(Delimiter::Brace)
            .ok_or_else(|| rest.expected("`{` and constants, or `impl From<A> for B;`"))?
            .stream();
        let mut constants: Vec<ConstantItem> = Vec::new();
        self.each_item(body, |invocation, opening| {
            constants.push(invocation.constant(opening, &owner)?);
            Ok(())
        });
        self.constant_blocks.push(ConstantBlock {
            attrs,
            owner,
            constants,
        });
        Ok(())
    }

    fn constant(&mut self, opening: Opening, owner: &Ident) -> syn::Result<ConstantItem> {
        let (attrs, vis, mut rest) = (opening.attrs, opening.vis, opening.rest);
        rest.expect_word(
            "const",
            "`const`: methods belong in an `impl` outside `basis!`",
        )?;
        Ok(ConstantItem {
            attrs,
            vis,
            name: rest.name("the name of the constant")?,
            value: mathematics::constant_value(rest, owner, &mut self.positions),
        })
    }
}

/// `fixed` is the only option.
fn check_option(option: &Attribute) -> syn::Result<()> {
    match option.meta().arguments("basis").map(syn::parse2::<Ident>) {
        Some(Ok(word)) if word == "fixed" => Ok(()),
        _ => Err(syn::Error::new_spanned(
            option,
            "expected `#[basis(fixed)]`",
        )),
    }
}

/// An item ends with its `;` or its braces or, if those are missing, where the next one starts.
fn split_items(tokens: impl IntoIterator<Item = TokenTree>) -> Vec<Vec<TokenTree>> {
    let mut items = vec![Vec::new()];
    let mut is_named = false;
    let mut has_value = false;
    for token in tokens {
        let is_keyword = ["struct", "impl", "const"]
            .iter()
            .any(|word| is_word(&token, word));
        if is_named && (is_keyword || is_word(&token, "pub") || is_punct(&token, '#')) {
            items.push(Vec::new());
            (is_named, has_value) = (false, false);
        }
        is_named |= is_keyword;
        has_value |= is_punct(&token, '=');
        let is_body = as_group(&token, Delimiter::Brace).is_some();
        let is_last = is_punct(&token, ';') || (is_body && !has_value);
        items
            .last_mut()
            .expect("there is always an open item")
            .push(token);
        if is_last {
            items.push(Vec::new());
            (is_named, has_value) = (false, false);
        }
    }
    items.retain(|item| !item.iter().all(|token| is_punct(token, ';')));
    items
}
