//! A real field that grows, one proved step at a time, to hold each number that it meets.
//!
//! A step adjoins a root of a polynomial that is proved irreducible over the field so far. So the
//! table is always that of a field, and two vectors differ only if their real numbers do.

use std::cell::OnceCell;
use std::cmp::Ordering;
use std::rc::Rc;

use based_runtime::algebraic::{Algebraic, MAX_DEGREE, Monic, precision_limit};
use based_runtime::evaluate::{Failure, Obstacle, Scope, evaluate};
use based_runtime::field::{Element, Field, Table, approximate_products, guard_bits, weigh};
use based_runtime::integer::{has_more_digits, shift_rounding};
use based_runtime::roots::{nth_root_within, prime_factors};
use based_runtime::syntax::{Expr, MAX_DECLARED_DIGITS};
use dashu_int::IBig;

/// Cloning is cheap, and the clone grows alone.
#[derive(Clone)]
pub struct Tower {
    top: Rc<Level>,
    radicals: Vec<KnownRadical>,
    roots: Vec<KnownRoot>,
}

#[derive(Clone)]
struct KnownRadical {
    radicand: Element,
    index: u32,
    value: Element,
}

#[derive(Clone)]
struct KnownRoot {
    min_poly: Vec<IBig>,
    value: Element,
}

struct Level {
    table: Table,
    /// `None` for ℚ.
    step: Option<Step>,
    /// Costly, and often not needed at the top.
    field: OnceCell<Field>,
}

struct Step {
    below: Rc<Level>,
    adjoined: Adjoined,
}

enum Adjoined {
    Radical { radicand: Element, index: usize },
    Root(Algebraic),
}

impl Tower {
    /// ℚ.
    pub fn new() -> Self {
        let rationals: Field = Field::rationals();
        Self {
            top: Rc::new(Level {
                table: rationals.table.clone(),
                step: None,
                field: rationals.into(),
            }),
            radicals: Vec::new(),
            roots: Vec::new(),
        }
    }

    pub fn degree(&self) -> usize {
        self.top.table.degree
    }

    pub fn field(&self) -> &Field {
        self.top.field()
    }

    /// The values, all in the field that holds the last of them.
    pub fn evaluate<'a>(
        &mut self,
        exprs: impl IntoIterator<Item = &'a Expr>,
    ) -> Result<Vec<Element>, Failure> {
        let values: Vec<Element> = exprs
            .into_iter()
            .map(|expr| evaluate(self, expr))
            .collect::<Result<_, _>>()?;
        Ok(self.lift(&values))
    }

    /// Values from before the field last grew, in the field as it is now.
    pub fn lift(&self, values: &[Element]) -> Vec<Element> {
        values
            .iter()
            .map(|value| value.resized(self.degree()))
            .collect()
    }

    /// Integers within 1 of each value times 2^`bits`.
    pub fn approximate(&self, values: &[Element], bits: usize) -> Vec<IBig> {
        // One approximation of the basis serves them all, if it is as fine as any of them needs.
        let guard: usize = values.iter().map(guard_bits).max().unwrap_or(0);
        let basis: Vec<IBig> = self.top.approximate_basis(bits + guard);
        values
            .iter()
            .map(|value| weigh(value, &basis, guard))
            .collect()
    }

    /// If a positive α is no p-th power in a real field, xᵖ − α is irreducible over it.
    fn prime_root(&mut self, radicand: Element, index: u32) -> Result<Element, Obstacle> {
        let degree: usize = self.degree();
        let is_asked = |known: &&KnownRadical| {
            known.index == index && known.radicand.resized(degree) == radicand
        };
        if let Some(known) = self.radicals.iter().find(is_asked) {
            return Ok(known.value.resized(degree));
        }
        let value: Element =
            match nth_root_within(self.field(), &radicand, index, precision_limit(degree + 1))? {
                Some(root) => root,
                None if index as usize > MAX_DEGREE / degree => {
                    return Err(Obstacle::DegreeOverLimit);
                }
                None => {
                    let index: usize = index as usize;
                    let radicand: Element = radicand.clone();
                    self.adjoin(
                        &Monic::binomial(index, &radicand),
                        Adjoined::Radical { radicand, index },
                    )?
                }
            };
        self.radicals.push(KnownRadical {
            radicand,
            index,
            value: value.clone(),
        });
        Ok(value)
    }

    /// Adjoins a root of an irreducible polynomial, and returns it.
    fn adjoin(&mut self, min_poly: &Monic, adjoined: Adjoined) -> Result<Element, Obstacle> {
        let below: Rc<Level> = Rc::clone(&self.top);
        let place: usize = below.table.degree;
        self.top = Rc::new(Level {
            table: min_poly.extend(&below.table),
            step: Some(Step { below, adjoined }),
            field: OnceCell::new(),
        });
        Ok(Element::unit(self.degree(), place))
    }
}

impl Scope for Tower {
    fn table(&self) -> &Table {
        &self.top.table
    }

    fn sign(&self, value: &Element) -> Ordering {
        self.field().sign(value)
    }

    fn admit(&mut self, value: &Element) -> Result<(), Obstacle> {
        let limit: usize = MAX_DECLARED_DIGITS;
        let mut integers = value.numerators().iter().chain([value.denominator()]);
        match integers.any(|integer| has_more_digits(integer, limit)) {
            true => Err(Obstacle::TooManyDigits { limit }),
            false => Ok(()),
        }
    }

    fn root(&mut self, radicand: &Element, index: u32) -> Result<Element, Obstacle> {
        prime_factors(index).try_fold(radicand.clone(), |root, prime| self.prime_root(root, prime))
    }

    fn algebraic(&mut self, number: &Algebraic) -> Result<Element, Obstacle> {
        let conjugates: Vec<Element> = (self.roots.iter())
            .filter(|known| known.min_poly == number.min_poly())
            .map(|known| known.value.resized(self.degree()))
            .collect();
        let min_poly: Monic = number
            .min_poly_over(self.field(), &conjugates, MAX_DEGREE / self.degree())?
            .ok_or(Obstacle::DegreeOverLimit)?;
        let value: Element = match &min_poly.lower[..] {
            [constant] => -constant,
            _ => self.adjoin(&min_poly, Adjoined::Root(number.clone()))?,
        };
        if !conjugates.contains(&value) {
            self.roots.push(KnownRoot {
                min_poly: number.min_poly().to_vec(),
                value: value.clone(),
            });
        }
        Ok(value)
    }
}

impl Level {
    fn field(&self) -> &Field {
        (self.field)
            .get_or_init(|| Field::new(self.table.clone(), |bits| self.approximate_basis(bits)))
    }

    fn approximate_basis(&self, bits: usize) -> Vec<IBig> {
        let Some(Step { below, adjoined }) = &self.step else {
            return vec![IBig::ONE << bits];
        };
        let below: &Field = below.field();
        let powers: usize = self.table.degree / below.degree();
        approximate_products(
            below,
            &|bits| adjoined.approximate(below, bits),
            powers,
            bits,
        )
    }
}

impl Adjoined {
    /// An integer within 1 of the number times 2^`bits`.
    fn approximate(&self, below: &Field, bits: usize) -> IBig {
        match self {
            Self::Root(number) => number.approximate(bits),
            // Roots of numbers within 1 of each other are within 1, and the floor adds 1. Two guard
            // bits make that a half, and rounding adds the other.
            Self::Radical { radicand, index } => {
                let scaled: IBig = below.approximate(radicand, index * (bits + 2));
                shift_rounding(scaled.max(IBig::ZERO).nth_root(*index), 2)
            }
        }
    }
}
