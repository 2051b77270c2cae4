//! Sparse linear equations over a field, taken one at a time and open to being taken back.

use std::ops::RangeTo;

use based_numbers::Rat;

use crate::field::Arithmetic;
use crate::number::Number;

pub(super) type Variable = usize;

/// A numerator or denominator with more bits than this has been forced, not found.
const LONGEST_NUMBER: u64 = 512;
/// The multiplications that a system may spend on each variable, which keeps its time linear.
const EFFORT_PER_VARIABLE: usize = 2_000;

/// Whether a value is short enough to belong to a design.
pub(super) fn is_short(value: &Number) -> bool {
    // One division multiplies a number's length by the degree, so the largest field needs more room.
    let coefficients = value.coefficients();
    let most = LONGEST_NUMBER * coefficients.len().div_ceil(4) as u64;
    let fits = |c: &Rat| c.numer().bits().max(c.denom().bits()) <= most;
    coefficients.iter().all(fits)
}

/// `constant + Σ weight·variable`, with no zero weight and no variable twice.
#[derive(Clone, Debug)]
struct Affine {
    constant: Number,
    terms: Vec<(Variable, Number)>,
}

impl Affine {
    fn add_multiple(&mut self, factor: &Number, other: &Self) {
        self.constant = other.constant.times(factor) + &self.constant;
        for (variable, weight) in &other.terms {
            match self.position(*variable) {
                Ok(at) => self.terms[at].1 = weight.times(factor) + &self.terms[at].1,
                Err(at) => self.terms.insert(at, (*variable, weight.times(factor))),
            }
        }
        self.terms.retain(|(_, weight)| !weight.is_zero());
    }

    fn position(&self, variable: Variable) -> Result<usize, usize> {
        self.terms
            .binary_search_by_key(&variable, |(other, _)| *other)
    }
}

/// An equation contradicts those before it, or is past the limits on size and effort.
pub(super) struct Refused;

/// Holds every variable in terms of those that are still free, so a variable is seen to be
/// determined as soon as it is.
#[derive(Clone, Debug)]
pub(super) struct LinearSystem {
    values: Vec<Affine>,
    /// For a free variable, at least all those whose values mention it.
    dependents: Vec<Vec<Variable>>,
    /// The values overwritten since the last commit.
    overwritten: Vec<(Variable, Affine)>,
    /// The multiplications that are left. Rolling back does not return them.
    effort: usize,
}

impl LinearSystem {
    pub fn new(count: usize, arithmetic: Arithmetic) -> Self {
        let (zero, one) = (arithmetic.integer(0), arithmetic.integer(1));
        let itself = |variable| Affine {
            constant: zero.clone(),
            terms: vec![(variable, one.clone())],
        };
        Self {
            values: (0..count).map(itself).collect(),
            dependents: (0..count).map(|variable| vec![variable]).collect(),
            overwritten: Vec::new(),
            effort: EFFORT_PER_VARIABLE * count,
        }
    }

    /// Allows this many multiplications, whatever the number of variables.
    pub fn with_effort(self, effort: usize) -> Self {
        Self { effort, ..self }
    }

    /// The variable's value, if the equations determine it.
    pub fn value(&self, variable: Variable) -> Option<&Number> {
        let value: &Affine = &self.values[variable];
        value.terms.is_empty().then_some(&value.constant)
    }

    /// The free variables on which this one depends.
    pub fn freedoms(&self, variable: Variable) -> impl ExactSizeIterator<Item = Variable> {
        self.values[variable].terms.iter().map(|(free, _)| *free)
    }

    /// The variable that moves furthest when a free one moves. Fixing it moves the rest least.
    pub fn most_sensitive_to(&self, free: Variable) -> Variable {
        let sensitivity = |variable: &Variable| {
            let value: &Affine = &self.values[*variable];
            value
                .position(free)
                .map_or(0.0, |at| value.terms[at].1.to_f64().abs())
        };
        let dependents = self.dependents[free].iter().copied();
        dependents
            .max_by(|a, b| sensitivity(a).total_cmp(&sensitivity(b)))
            .unwrap_or(free)
    }

    /// Adds `Σ weight·variable = total`, and returns the variables that this determines.
    pub fn impose(
        &mut self,
        terms: &[(Variable, Number)],
        total: Number,
    ) -> Result<Vec<Variable>, Refused> {
        let mut zero: Affine = Affine {
            constant: -total,
            terms: Vec::new(),
        };
        for (variable, weight) in terms.iter().filter(|(_, weight)| !weight.is_zero()) {
            self.spend(self.values[*variable].terms.len())?;
            zero.add_multiple(weight, &self.values[*variable]);
        }
        // Eliminating the variable with the fewest dependents keeps the total work near linear.
        let cheapest = zero
            .terms
            .iter()
            .min_by_key(|(variable, _)| self.dependents[*variable].len());
        let Some((pivot, weight)) = cheapest else {
            let consistent: bool = zero.constant.is_zero();
            return if consistent {
                Ok(Vec::new())
            } else {
                Err(Refused)
            };
        };
        let (pivot, scale): (Variable, Number) = (*pivot, -weight.checked_recip().ok_or(Refused)?);
        if !is_short(&scale) {
            return Err(Refused);
        }
        self.spend(self.dependents[pivot].len() * zero.terms.len())?;

        let mut determined: Vec<Variable> = Vec::new();
        for index in 0..self.dependents[pivot].len() {
            let dependent: Variable = self.dependents[pivot][index];
            let value: &mut Affine = &mut self.values[dependent];
            let Ok(at) = value.position(pivot) else {
                continue;
            };
            for (variable, _) in zero
                .terms
                .iter()
                .filter(|(v, _)| value.position(*v).is_err())
            {
                self.dependents[*variable].push(dependent);
            }
            self.overwritten.push((dependent, value.clone()));
            value.add_multiple(&(scale.clone() * &value.terms[at].1), &zero);
            if value.terms.is_empty() {
                determined.push(dependent);
            }
        }
        Ok(determined)
    }

    fn spend(&mut self, effort: usize) -> Result<(), Refused> {
        self.effort = self.effort.saturating_sub(effort);
        if self.effort == 0 {
            Err(Refused)
        } else {
            Ok(())
        }
    }

    /// Makes every equation so far permanent, which voids all marks.
    pub fn commit(&mut self) {
        self.overwritten.clear();
    }

    pub fn mark(&self) -> usize {
        self.overwritten.len()
    }

    /// Whether an equation since the last commit has taken some freedom from these variables.
    pub fn has_changed(&self, variables: RangeTo<Variable>) -> bool {
        (self.overwritten.iter()).any(|(variable, _)| variables.contains(variable))
    }

    /// Forgets every equation since the mark.
    pub fn roll_back(&mut self, mark: usize) {
        for (variable, value) in self.overwritten.drain(mark..).rev() {
            self.values[variable] = value;
        }
    }
}
