//! Straight-line programs on machine integers, which know how large each step can be.

use based_algebra::integer::bit_length;
use dashu_int::IBig;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

/// With every input's magnitude at most B ≥ 1, a step's is at most `factor`·B^`degree`.
#[derive(Clone)]
pub struct Bound {
    pub factor: IBig,
    pub degree: usize,
}

impl Bound {
    pub fn constant(factor: impl Into<IBig>) -> Self {
        Self {
            factor: factor.into(),
            degree: 0,
        }
    }

    pub fn times(&self, other: &Self) -> Self {
        Self {
            factor: &self.factor * &other.factor,
            degree: self.degree + other.degree,
        }
    }

    pub fn plus(&self, other: &Self) -> Self {
        Self {
            factor: &self.factor + &other.factor,
            degree: self.degree.max(other.degree),
        }
    }
}

/// A step of the program, times a sign that is 0 where the value is known to vanish.
#[derive(Clone, Copy)]
pub struct Value {
    step: usize,
    sign: i64,
}

impl Value {
    pub const ZERO: Self = Self { step: 0, sign: 0 };

    pub fn negated_if(self, is_negated: bool) -> Self {
        let sign: i64 = if is_negated { -self.sign } else { self.sign };
        Self { sign, ..self }
    }
}

/// A constant times some steps.
#[derive(Clone)]
pub struct Monomial {
    weight: i64,
    /// In rising order, so that like monomials have equal lists.
    steps: Vec<usize>,
}

impl Monomial {
    pub fn new(mut weight: i64, factors: &[Value]) -> Self {
        let mut steps = Vec::new();
        for &Value { step, sign } in factors {
            steps.insert(steps.partition_point(|&lower| lower < step), step);
            weight *= sign;
        }
        Self { weight, steps }
    }
}

/// `let` statements over a generic integer type `W`.
#[derive(Default)]
pub struct Program {
    statements: TokenStream,
    bounds: Vec<Bound>,
    /// Whether `W` is `i64`, and a step that overflows returns `None`.
    is_checked: bool,
}

impl Program {
    /// A program that checks each step.
    pub fn checked() -> Self {
        Self {
            statements: quote!(
                type W = i64;
            ),
            is_checked: true,
            ..Self::default()
        }
    }

    /// Unpacks the array that `source` evaluates to, whose items all obey `bound`.
    pub fn unpack(&mut self, source: &TokenStream, length: usize, bound: &Bound) -> Vec<Value> {
        let values: Vec<Value> = (0..length).map(|_| self.reserve(bound.clone())).collect();
        let names: Vec<Ident> = values.iter().map(|value| step_name(value.step)).collect();
        self.statements
            .extend(quote!(let [#(#names),*]: [W; #length] = #source;));
        values
    }

    /// Unpacks an argument.
    pub fn input(&mut self, source: &TokenStream, length: usize) -> Vec<Value> {
        let (factor, degree) = (IBig::ONE, 1);
        self.unpack(source, length, &Bound { factor, degree })
    }

    /// Adds up monomials, after merging like ones. The sum's bound covers every partial result.
    pub fn sum(&mut self, monomials: Vec<Monomial>) -> Value {
        let mut merged: Vec<Monomial> = Vec::new();
        for monomial in monomials {
            match merged.binary_search_by_key(&&monomial.steps, |own| &own.steps) {
                Ok(place) => merged[place].weight += monomial.weight,
                Err(place) => merged.insert(place, monomial),
            }
        }
        merged.retain(|monomial| monomial.weight != 0);
        match merged[..] {
            [] => return Value::ZERO,
            // Negating can overflow too.
            [
                Monomial {
                    weight: sign @ (1 | -1),
                    ref steps,
                },
            ] if steps.len() == 1 && (sign > 0 || !self.is_checked) => {
                return Value {
                    step: steps[0],
                    sign,
                };
            }
            _ => {}
        }

        let mut expression = TokenStream::new();
        let mut bound = Bound::constant(0);
        for Monomial { weight, steps } in merged {
            let size = Bound::constant(weight.unsigned_abs());
            bound = bound.plus(
                &steps
                    .iter()
                    .fold(size, |size, &step| size.times(&self.bounds[step])),
            );
            let constant = (weight.abs() != 1 || steps.is_empty()).then(|| constant(weight.abs()));
            let factors = steps
                .iter()
                .map(|&step| step_name(step).into_token_stream());
            let term =
                (constant.into_iter().chain(factors)).reduce(|left, right| match self.is_checked {
                    true => quote!(#left.checked_mul(#right)?),
                    false => quote!(#left * #right),
                });
            expression.extend(match (self.is_checked, expression.is_empty(), weight < 0) {
                (_, true, false) => quote!(#term),
                (false, _, true) => quote!(- #term),
                (false, false, false) => quote!(+ #term),
                (true, true, true) => quote!(#term.checked_neg()?),
                (true, false, true) => quote!(.checked_sub(#term)?),
                (true, false, false) => quote!(.checked_add(#term)?),
            });
        }
        let value = self.reserve(bound);
        let name = step_name(value.step);
        self.statements.extend(quote!(let #name: W = #expression;));
        value
    }

    /// Accounts for a step that is taken outside the program.
    pub fn reserve(&mut self, bound: Bound) -> Value {
        self.bounds.push(bound);
        Value {
            step: self.bounds.len() - 1,
            sign: 1,
        }
    }

    pub fn bound(&self, value: Value) -> Bound {
        if value.sign == 0 {
            Bound::constant(0)
        } else {
            self.bounds[value.step].clone()
        }
    }

    /// The greatest k ≥ 1 for which inputs of magnitude up to 2ᵏ keep every step below 2^`width`.
    pub fn input_bits(&self, width: usize) -> Option<u32> {
        let fits = |bits: u32| {
            self.bounds
                .iter()
                .all(|bound| bit_length(&bound.factor) + bits as usize * bound.degree <= width)
        };
        (1..i64::BITS).rev().find(|&bits| fits(bits))
    }

    /// The statements, followed by `result`.
    pub fn finish(self, result: &TokenStream) -> TokenStream {
        let statements = self.statements;
        quote!(#statements #result)
    }
}

impl ToTokens for Value {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let name = step_name(self.step);
        tokens.extend(match self.sign {
            0 => constant(0),
            1 => quote!(#name),
            _ => quote!(-#name),
        });
    }
}

fn step_name(step: usize) -> Ident {
    format_ident!("v{step}")
}

fn constant(value: i64) -> TokenStream {
    let value = Literal::i64_unsuffixed(value);
    quote!(W::constant(#value))
}
