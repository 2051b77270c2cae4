//! A real field that grows, one proved step at a time, to hold each number that it meets.
//!
//! A step adjoins a root of a polynomial that is proved irreducible over the field so far. So the
//! table is always that of a field, and two vectors differ only if their real numbers do.

use alloc::rc::Rc;
use alloc::vec::Vec;

use dashu_int::IBig;

use super::{EvalError, EvalErrorKind, Operation, Scope, evaluate, price};
use crate::budget::{Budget, MAX_WORK, check_size};
use crate::expression::syntax::{Expr, MAX_DECLARED_DIGITS};
use crate::field::{
    Element, Field, Table, approximate_products, elimination_price, guard_bits, weigh,
};
use crate::integer::{bit_length, has_more_digits, shift_rounding};
use crate::roots::algebraic::{Algebraic, MAX_DEGREE, Monic, precision_limit};
use crate::roots::{nth_root_within, prime_factors};

/// The work allowed for one basis, claim or constant: some seconds of unoptimised code.
const MAX_DECLARED_WORK: u64 = 1 << 29;
/// The most bits in a multiplication table, and in its longest entry times the degree squared.
const MAX_TABLE_BITS: usize = 1 << 22;

/// A field, the roots that were found in it, and the work still allowed.
///
/// The old basis stays at the front as it grows. Cloning is cheap, and the clone grows alone.
#[derive(Clone)]
pub struct Tower {
    field: Rc<Field>,
    purpose: Purpose,
    radicals: Vec<KnownRadical>,
    roots: Vec<KnownRoot>,
    budget: Budget,
}

/// What a tower is for, which sets its limits.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Purpose {
    /// A declaration, proved while compiling.
    Declaration,
    /// Text, in a field that does not grow: a new number is [`EvalErrorKind::OutsideField`].
    ClosedText,
    /// Text, in a field that may grow to twice the highest degree of a type.
    Text,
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

impl Default for Tower {
    fn default() -> Self {
        Self::new()
    }
}

impl Tower {
    /// ℚ, for a declaration.
    pub fn new() -> Self {
        Self::on(
            Field::rationals(),
            Purpose::Declaration,
            Budget::of(MAX_DECLARED_WORK),
        )
    }

    /// A type's field, for text. It does not grow until it is [opened](Self::open).
    ///
    /// A number of a larger field has more terms to write out, and is allowed more work.
    pub fn closed(field: &Field) -> Self {
        let work = MAX_WORK * field.degree().div_ceil(8) as u64;
        Self::on(field.clone(), Purpose::ClosedText, Budget::of(work))
    }

    fn on(field: Field, purpose: Purpose, budget: Budget) -> Self {
        Self {
            field: Rc::new(field),
            purpose,
            radicals: Vec::new(),
            roots: Vec::new(),
            budget,
        }
    }

    /// Lets a closed field grow.
    pub fn open(&mut self) {
        self.purpose = Purpose::Text;
    }

    /// The same field, with a full budget for another question about a declaration.
    pub fn branch(&self) -> Self {
        Self {
            budget: Budget::of(MAX_DECLARED_WORK),
            ..self.clone()
        }
    }

    /// The present degree.
    pub fn degree(&self) -> usize {
        self.field.degree()
    }

    /// The present field.
    pub fn field(&self) -> &Field {
        &self.field
    }

    /// The coefficients over `field` of a number that has no room in this tower, or `None` if it
    /// is not there. There may be room for the number alone, whose polynomial then decides.
    pub fn locate_alone(&self, number: &Expr, field: &Field) -> Result<Option<Element>, EvalError> {
        let mut alone = Self::on(Field::rationals(), self.purpose, self.budget.clone());
        let value = evaluate(&mut alone, &[], number)?;
        let algebraic = alone
            .algebraic_of(&value)
            .map_err(|kind| kind.at(number.span))?;
        (algebraic.locate(field)).map_err(|limit| EvalErrorKind::from(limit).at(number.span))
    }

    /// An element, apart from the field.
    pub fn algebraic_of(&mut self, value: &Element) -> Result<Algebraic, EvalErrorKind> {
        if self.purpose != Purpose::Declaration {
            self.foresee(Operation::Recip(value))?;
        }
        Ok(Algebraic::of(&self.field, value))
    }

    /// The values, all in the field that holds the last of them.
    pub fn evaluate<'a>(
        &mut self,
        exprs: impl IntoIterator<Item = &'a Expr>,
    ) -> Result<Vec<Element>, EvalError> {
        let values: Vec<Element> = exprs
            .into_iter()
            .map(|expr| evaluate(self, &[], expr))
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
    pub fn multiply(&mut self, left: &Element, right: &Element) -> Result<Element, EvalErrorKind> {
        self.foresee(Operation::Product(left, right))?;
        Ok(self.field.table.multiply(left, right))
    }

    /// Pays for linear algebra on `vectors` and `targets`.
    pub fn afford(
        &mut self,
        vectors: &[Element],
        targets: &[Element],
    ) -> Result<(), EvalErrorKind> {
        Ok(self.budget.spend(1, elimination_price(vectors, targets))?)
    }

    /// The subfield with this basis, whose products are in `table`.
    pub fn subfield(&mut self, basis: &[Element], table: Table) -> Result<Field, EvalErrorKind> {
        // One approximation of the tower serves them all, if it is as fine as any of them needs.
        let guard = basis.iter().map(guard_bits).max().unwrap_or(0);
        let approximate = |bits: usize| {
            let own = self.field.approximate_basis(bits + guard);
            basis
                .iter()
                .map(|element| weigh(element, &own, guard))
                .collect()
        };
        embed(table, &approximate, &mut self.budget)
    }

    /// If a positive α is no p-th power in a real field, xᵖ − α is irreducible over it.
    fn prime_root(&mut self, radicand: Element, index: u32) -> Result<Element, EvalErrorKind> {
        let degree = self.degree();
        let is_asked = |known: &&KnownRadical| {
            known.index == index && known.radicand.resized(degree) == radicand
        };
        if let Some(known) = self.radicals.iter().find(is_asked) {
            return Ok(known.value.resized(degree));
        }
        let value = match self.find_root(&radicand, index)? {
            Some(root) => root,
            None => {
                self.check_room(degree.saturating_mul(index as usize))?;
                let below = Rc::clone(&self.field);
                let root = |bits: usize| root_within_one(&below, &radicand, index as usize, bits);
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

    /// The root, or `None` if the present field does not hold it.
    fn find_root(
        &mut self,
        radicand: &Element,
        index: u32,
    ) -> Result<Option<Element>, EvalErrorKind> {
        let field = &self.field;
        if self.purpose == Purpose::Declaration {
            return Ok(nth_root_within(
                field,
                radicand,
                index,
                precision_limit(field.degree() + 1),
            )?);
        }
        for attempt in price::root_attempts(&field.table, radicand, index) {
            self.budget.spend(1, attempt.price)?;
            if let Ok(root) = nth_root_within(field, radicand, index, attempt.bits) {
                return Ok(root);
            }
        }
        Err(EvalErrorKind::WorkOverLimit)
    }

    /// Adjoins the root of an irreducible polynomial that `root` approximates, and returns it.
    fn adjoin(
        &mut self,
        min_poly: &Monic,
        root: &dyn Fn(usize) -> IBig,
    ) -> Result<Element, EvalErrorKind> {
        let place = self.degree();
        let approximate =
            |bits: usize| approximate_products(&self.field, root, min_poly.degree(), bits);
        let table = min_poly.extend(&self.field.table);
        self.field = Rc::new(embed(table, &approximate, &mut self.budget)?);
        Ok(Element::unit(self.degree(), place))
    }

    fn max_degree(&self) -> usize {
        match self.purpose {
            Purpose::Declaration => MAX_DEGREE,
            Purpose::ClosedText => self.degree(),
            Purpose::Text => 2 * MAX_DEGREE,
        }
    }

    fn no_room(&self) -> EvalErrorKind {
        match self.purpose {
            Purpose::ClosedText => EvalErrorKind::OutsideField,
            _ => EvalErrorKind::DegreeOverLimit {
                limit: self.max_degree(),
            },
        }
    }
}

impl Scope for Tower {
    fn field(&self) -> &Field {
        &self.field
    }

    fn check_room(&self, degree: usize) -> Result<(), EvalErrorKind> {
        if degree <= self.max_degree() {
            Ok(())
        } else {
            Err(self.no_room())
        }
    }

    fn admit(&self, value: Element) -> Result<Element, EvalErrorKind> {
        let limit = MAX_DECLARED_DIGITS;
        let mut integers = value
            .numerators()
            .iter()
            .chain(core::iter::once(value.denominator()));
        if self.purpose == Purpose::Declaration
            && integers.any(|integer| has_more_digits(integer, limit))
        {
            return Err(EvalErrorKind::TooManyDigits { limit });
        }
        check_size(value.height())?;
        Ok(value)
    }

    fn foresee(&mut self, operation: Operation<'_>) -> Result<(), EvalErrorKind> {
        match (operation, self.purpose) {
            // A declaration may take longer than text, and has limits on a polynomial instead.
            (Operation::RealRoots { .. } | Operation::Location(_), Purpose::Declaration) => Ok(()),
            _ => Ok(self
                .budget
                .spend(1, price::of(&self.field.table, operation))?),
        }
    }

    fn root(&mut self, radicand: &Element, index: u32) -> Result<Element, EvalErrorKind> {
        prime_factors(index).try_fold(radicand.clone(), |root, prime| self.prime_root(root, prime))
    }

    fn algebraic(
        &mut self,
        number: &Algebraic,
        factor: Option<Monic>,
    ) -> Result<Element, EvalErrorKind> {
        let conjugates: Vec<Element> = (self.roots.iter())
            .filter(|known| known.min_poly == number.min_poly())
            .map(|known| known.value.resized(self.degree()))
            .collect();
        if let Some(value) = conjugates.iter().find(|root| number.is(&self.field, root)) {
            return Ok(value.clone());
        }
        self.foresee(Operation::Location(number))?;
        let linear = conjugates.iter().map(|root| Monic::binomial(1, root));
        let known: Vec<Monic> = factor.into_iter().chain(linear).collect();
        let min_poly = number
            .min_poly_over(self.field(), &known, self.max_degree() / self.degree())?
            .ok_or_else(|| self.no_room())?;
        let value = match &min_poly.lower[..] {
            [constant] => -constant,
            _ => self.adjoin(&min_poly, &|bits| number.approximate(bits))?,
        };
        self.roots.push(KnownRoot {
            min_poly: number.min_poly().to_vec(),
            value: value.clone(),
        });
        Ok(value)
    }
}

/// [`Field::new`], for a table that is not too large to compute with and to write down.
fn embed(
    table: Table,
    approximate_basis: &dyn Fn(usize) -> Vec<IBig>,
    budget: &mut Budget,
) -> Result<Field, EvalErrorKind> {
    let lengths = || table.terms().map(|(_, weight)| bit_length(&weight.value()));
    let longest = lengths().max().unwrap_or(0);
    if lengths().sum::<usize>().max(longest * table.degree.pow(2)) > MAX_TABLE_BITS {
        return Err(EvalErrorKind::WorkOverLimit);
    }
    Ok(Field::new(table, approximate_basis, budget)?)
}

/// An integer within 1 of the root of a positive element times 2^`bits`.
///
/// Roots of numbers within 1 of each other are within 1, and the floor adds 1. Two guard bits make
/// that a half, and rounding adds the other.
fn root_within_one(field: &Field, radicand: &Element, index: usize, bits: usize) -> IBig {
    let scaled = field.approximate(radicand, index * (bits + 2));
    shift_rounding(scaled.max(IBig::ZERO).nth_root(index), 2)
}
