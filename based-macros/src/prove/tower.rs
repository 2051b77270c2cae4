//! A real field that grows, one proved step at a time, to hold each number that it meets.
//!
//! A step adjoins a root of a polynomial that is proved irreducible over the field so far. So the
//! table is always that of a field, and two vectors differ only if their real numbers do.

use std::cmp::Ordering;
use std::rc::Rc;

use based_runtime::algebraic::{Algebraic, MAX_DEGREE, Monic, precision_limit};
use based_runtime::budget::Budget;
use based_runtime::evaluate::{Failure, Obstacle, Operation, Scope, evaluate, price};
use based_runtime::field::{
    Element, Field, Table, approximate_products, elimination_price, guard_bits, weigh,
};
use based_runtime::integer::{bit_length, has_more_digits, shift_rounding};
use based_runtime::roots::{nth_root_within, prime_factors};
use based_runtime::syntax::{Expr, MAX_DECLARED_DIGITS};
use dashu_int::IBig;

/// The work allowed for one basis, claim or constant: some seconds of unoptimised code.
const MAX_WORK: u64 = 1 << 29;
/// The most bits in a multiplication table, and in its longest entry times the degree squared.
const MAX_TABLE_BITS: usize = 1 << 22;

/// Cloning is cheap, and the clone grows alone.
#[derive(Clone)]
pub struct Tower {
    field: Rc<Field>,
    radicals: Vec<KnownRadical>,
    roots: Vec<KnownRoot>,
    budget: Budget,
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

impl Tower {
    /// ℚ.
    pub fn new() -> Self {
        Self {
            field: Rc::new(Field::rationals()),
            radicals: Vec::new(),
            roots: Vec::new(),
            budget: Budget::of(MAX_WORK),
        }
    }

    /// The same field, with a full budget for another question.
    pub fn branch(&self) -> Self {
        Self {
            budget: Budget::of(MAX_WORK),
            ..self.clone()
        }
    }

    pub fn degree(&self) -> usize {
        self.field.degree()
    }

    pub fn field(&self) -> &Field {
        &self.field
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

    /// The product, if the budget allows.
    pub fn multiply(&mut self, left: &Element, right: &Element) -> Result<Element, Obstacle> {
        self.foresee(Operation::Product(left, right))?;
        Ok(self.table().multiply(left, right))
    }

    /// Pays for linear algebra on `vectors` and `targets`.
    pub fn afford(&mut self, vectors: &[Element], targets: &[Element]) -> Result<(), Obstacle> {
        Ok(self.budget.spend(1, elimination_price(vectors, targets))?)
    }

    /// The subfield with this basis, whose products are in `table`.
    pub fn subfield(&mut self, basis: &[Element], table: Table) -> Result<Field, Obstacle> {
        // One approximation of the tower serves them all, if it is as fine as any of them needs.
        let guard: usize = basis.iter().map(guard_bits).max().unwrap_or(0);
        let approximate = |bits: usize| {
            let own: Vec<IBig> = self.field.approximate_basis(bits + guard);
            basis
                .iter()
                .map(|element| weigh(element, &own, guard))
                .collect()
        };
        embed(table, approximate, &mut self.budget)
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
                    let below: Rc<Field> = Rc::clone(&self.field);
                    let root =
                        |bits: usize| root_within_one(&below, &radicand, index as usize, bits);
                    self.adjoin(&Monic::binomial(index as usize, &radicand), &root)?
                }
            };
        self.radicals.push(KnownRadical {
            radicand,
            index,
            value: value.clone(),
        });
        Ok(value)
    }

    /// Adjoins the root of an irreducible polynomial that `root` approximates, and returns it.
    fn adjoin(
        &mut self,
        min_poly: &Monic,
        root: &dyn Fn(usize) -> IBig,
    ) -> Result<Element, Obstacle> {
        let place: usize = self.degree();
        let approximate =
            |bits: usize| approximate_products(&self.field, root, min_poly.degree(), bits);
        let table: Table = min_poly.extend(&self.field.table);
        self.field = Rc::new(embed(table, approximate, &mut self.budget)?);
        Ok(Element::unit(self.degree(), place))
    }
}

impl Scope for Tower {
    fn table(&self) -> &Table {
        &self.field.table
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

    fn foresee(&mut self, operation: Operation<'_>) -> Result<(), Obstacle> {
        match operation {
            // The limits on a polynomial bound this already, and its price assumes the worst.
            Operation::NearestRoot { .. } => Ok(()),
            _ => Ok(self
                .budget
                .spend(1, price::of(&self.field.table, operation))?),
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
            _ => self.adjoin(&min_poly, &|bits| number.approximate(bits))?,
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

/// [`Field::new`], for a table that is not too large to compute with and to write down.
fn embed(
    table: Table,
    approximate_basis: impl Fn(usize) -> Vec<IBig>,
    budget: &mut Budget,
) -> Result<Field, Obstacle> {
    let lengths = (table.terms.iter()).map(|term| bit_length(&term.weight.value()));
    let longest: usize = lengths.clone().max().unwrap_or(0);
    if lengths.sum::<usize>().max(longest * table.degree.pow(2)) > MAX_TABLE_BITS {
        return Err(Obstacle::WorkOverLimit);
    }
    Ok(Field::new(table, approximate_basis, budget)?)
}

/// An integer within 1 of the root of a positive element times 2^`bits`.
///
/// Roots of numbers within 1 of each other are within 1, and the floor adds 1. Two guard bits make
/// that a half, and rounding adds the other.
fn root_within_one(field: &Field, radicand: &Element, index: usize, bits: usize) -> IBig {
    let scaled: IBig = field.approximate(radicand, index * (bits + 2));
    shift_rounding(scaled.max(IBig::ZERO).nth_root(index), 2)
}
