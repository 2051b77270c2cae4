//! What an expression means, worked out again in the auditor's ring.

use based_algebra::expression::syntax::{Expr, ExprKind, RootChoice, Trig};
use based_algebra::field::Element;
use num_bigint::{BigInt, BigUint, Sign};
use num_traits::{One, ToPrimitive};

use super::fraction::Fraction;
use super::nearest::check_nearest;
use super::polynomial::Polynomial;
use super::ring::Ring;
use super::to_bigint;
use super::{Audited, Doubt};

pub struct Reader<'a> {
    ring: &'a Ring<'a>,
    propose: &'a dyn Fn(&Expr) -> Option<Element>,
    /// The costly parts that are confirmed already.
    confirmed: Vec<(Expr, Fraction)>,
}

impl<'a> Reader<'a> {
    pub fn new(ring: &'a Ring<'a>, propose: &'a dyn Fn(&Expr) -> Option<Element>) -> Self {
        Self {
            ring,
            propose,
            confirmed: Vec::new(),
        }
    }

    pub fn value(&mut self, expr: &Expr) -> Audited<Fraction> {
        match &expr.kind {
            ExprKind::Number(number) => {
                let (numerator, denominator) = number.to_fraction();
                Ok(Fraction::ratio(
                    to_bigint(&numerator.into()),
                    to_bigint(&denominator.into()),
                ))
            }
            ExprKind::Pi | ExprKind::Degree | ExprKind::Variable => Err(Doubt::Equation),
            ExprKind::Named(definition) => self.value(&definition.value),
            ExprKind::Negation(inner) => Ok(-&self.value(inner)?),
            ExprKind::Sum(terms) => (terms.iter()).try_fold(Fraction::whole(0), |sum, term| {
                Ok(&sum + &self.value(term)?)
            }),
            ExprKind::Product(factors) => factors
                .iter()
                .try_fold(Fraction::whole(1), |product, factor| {
                    Ok(self.ring.multiply(&product, &self.value(factor)?))
                }),
            ExprKind::Reciprocal(divisor) => {
                let divisor = self.value(divisor)?;
                match divisor.to_ratio() {
                    Some((over, under)) if !divisor.is_zero() => Ok(Fraction::ratio(under, over)),
                    _ => self.once(expr, |this| {
                        this.quotient(expr, &Fraction::whole(1), &divisor)
                    }),
                }
            }
            ExprKind::Power { base, exponent } => {
                self.once(expr, |this| this.power(base, exponent))
            }
            ExprKind::Root { index, radicand } => {
                self.once(expr, |this| this.root(expr, radicand, *index))
            }
            ExprKind::Trig { function, angle } => {
                self.once(expr, |this| this.trigonometric(expr, *function, angle))
            }
            ExprKind::RootOf {
                choice: RootChoice::Rank(_),
                ..
            } => unreachable!("only text has ranks"),
            ExprKind::RootOf {
                polynomial,
                choice: RootChoice::Near(near),
            } => self.once(expr, |this| this.nearest_root(expr, polynomial, near)),
        }
    }

    /// Confirms that `name` means `value`, once the declared expressions have been read.
    ///
    /// `span` makes up roots of positive numbers, such as the √6 of √2·√3, and the tower may hold
    /// only their product. So both sides are raised to a power that clears those roots.
    pub fn check_name(&mut self, name: &Expr, value: &Fraction) -> Audited {
        let ring = self.ring;
        let mut rest = Fraction::whole(1);
        let mut roots: Vec<(u32, Fraction)> = Vec::new();
        for factor in name.factors() {
            match &factor.kind {
                ExprKind::Root { index, radicand } if self.recall(factor).is_none() => {
                    roots.push((*index, self.value(radicand)?));
                }
                _ => rest = ring.multiply(&rest, &self.value(factor)?),
            }
        }
        let exponent = (1..=ring.basis.len() as u32)
            .find(|exponent| {
                roots
                    .iter()
                    .all(|(index, _)| exponent.is_multiple_of(*index))
            })
            .ok_or(Doubt::Equation)?;
        let mut power = ring.power(&rest, &exponent.into());
        for (index, radicand) in &roots {
            Doubt::Equation.unless(ring.sign(radicand)? == Sign::Plus)?;
            power = ring.multiply(&power, &ring.power(radicand, &(exponent / index).into()));
        }
        Doubt::Equation.unless(ring.power(value, &exponent.into()) == power)?;
        Doubt::Conjugate.unless(exponent % 2 == 1 || ring.sign(value)? == ring.sign(&rest)?)
    }

    fn recall(&self, expr: &Expr) -> Option<&Fraction> {
        (self.confirmed.iter()).find_map(|(known, value)| (known == expr).then_some(value))
    }

    fn once(
        &mut self,
        expr: &Expr,
        confirm: impl FnOnce(&mut Self) -> Audited<Fraction>,
    ) -> Audited<Fraction> {
        if let Some(value) = self.recall(expr) {
            return Ok(value.clone());
        }
        let value = confirm(self)?;
        self.confirmed.push((expr.clone(), value.clone()));
        Ok(value)
    }

    fn proposal(&self, expr: &Expr) -> Audited<Fraction> {
        let vector = (self.propose)(expr).filter(|vector| vector.degree() == self.ring.basis.len());
        Ok(self.ring.element(&vector.ok_or(Doubt::Equation)?).reduced())
    }

    fn ratio(&mut self, expr: &Expr) -> Audited<(BigInt, BigInt)> {
        self.value(expr)?.to_ratio().ok_or(Doubt::Equation)
    }

    fn quotient(&self, expr: &Expr, dividend: &Fraction, divisor: &Fraction) -> Audited<Fraction> {
        let quotient = self.proposal(expr)?;
        Doubt::Equation.unless(self.ring.sign(divisor)? != Sign::NoSign)?;
        Doubt::Equation.unless(self.ring.multiply(&quotient, divisor) == *dividend)?;
        Ok(quotient)
    }

    fn power(&mut self, base: &Expr, exponent: &Expr) -> Audited<Fraction> {
        let (count, index) = self.ratio(exponent)?;
        let root = base.clone().root(index.to_u32().ok_or(Doubt::Equation)?);
        let factor = if count.sign() == Sign::Minus {
            root.reciprocal()
        } else {
            root
        };
        Ok(self.ring.power(&self.value(&factor)?, count.magnitude()))
    }

    fn root(&mut self, expr: &Expr, radicand: &Expr, index: u32) -> Audited<Fraction> {
        let (radicand, root) = (self.value(radicand)?, self.proposal(expr)?);
        Doubt::Equation.unless(self.ring.power(&root, &index.into()) == radicand)?;
        Doubt::Conjugate.unless(index % 2 == 1 || self.ring.sign(&root)? != Sign::Minus)?;
        Ok(root)
    }

    fn nearest_root(&mut self, expr: &Expr, polynomial: &Expr, near: &Expr) -> Audited<Fraction> {
        let (polynomial, hint) = (self.expand(polynomial)?, self.value(near)?);
        let root = self.proposal(expr)?;
        check_nearest(self.ring, &polynomial, &root, &hint)?;
        Ok(root)
    }

    fn trigonometric(&mut self, expr: &Expr, function: Trig, angle: &Expr) -> Audited<Fraction> {
        let half_turns = match &self.expand(angle)?.0[..] {
            [] => Fraction::whole(0),
            [zero, multiple] if zero.is_zero() => multiple.clone(),
            _ => return Err(Doubt::Equation),
        };
        let (one, doubled) = (Fraction::whole(1), &half_turns + &half_turns);
        // The tower that holds a tangent holds the sine and cosine only of the doubled angle.
        let (dividend, divisor) = match function {
            Trig::Cos => return self.cosine(&half_turns),
            Trig::Sin => return self.sine(&half_turns),
            Trig::Tan => (self.sine(&doubled)?, &one + &self.cosine(&doubled)?),
            Trig::Cot => (self.sine(&doubled)?, &one - &self.cosine(&doubled)?),
            Trig::Sec => (one, self.cosine(&half_turns)?),
            Trig::Csc => (one, self.sine(&half_turns)?),
        };
        self.quotient(expr, &dividend, &divisor)
    }

    fn sine(&mut self, half_turns: &Fraction) -> Audited<Fraction> {
        self.cosine(&(&Fraction::ratio(1, 2) - half_turns))
    }

    fn cosine(&mut self, half_turns: &Fraction) -> Audited<Fraction> {
        let turns = half_turns * &Fraction::ratio(1, 2);
        let (multiple, order) = turns.to_ratio().ok_or(Doubt::Equation)?;
        let step = self.first_cosine(order.to_u32().ok_or(Doubt::Equation)?)?;
        Ok(self.chebyshev(&step, (multiple % order).magnitude()))
    }

    /// cos(2π/n).
    ///
    /// The solutions of Tₙ(c) = 1 are the cos(2πj/n) with 0 ≤ j ≤ n/2, and 1 − c = 2sin²(πj/n).
    /// Since 2t/π ≤ sin t ≤ t there, n²(1 − c) is 0 for j = 0, below 20 for j = 1, and else 32 or more.
    fn first_cosine(&mut self, n: u32) -> Audited<Fraction> {
        let one = Fraction::whole(1);
        if n == 1 {
            return Ok(one);
        }
        let angle = vec![
            Expr::integer(2_u8),
            ExprKind::Pi.into(),
            Expr::integer(n).reciprocal(),
        ];
        let expr = Expr::from(ExprKind::Trig {
            function: Trig::Cos,
            angle: Box::new(Expr::product(angle)),
        });
        self.once(&expr, |this| {
            let cosine = this.proposal(&expr)?;
            Doubt::Equation.unless(this.chebyshev(&cosine, &n.into()) == one)?;
            let gap = &one - &cosine;
            let room = &Fraction::ratio(20, u64::from(n).pow(2)) - &gap;
            Doubt::Conjugate
                .unless([this.ring.sign(&gap)?, this.ring.sign(&room)?] == [Sign::Plus; 2])?;
            Ok(cosine)
        })
    }

    /// Tₖ(`cosine`), by T₂ₖ = 2Tₖ² − 1 and T₂ₖ₊₁ = 2TₖTₖ₊₁ − T₁.
    fn chebyshev(&self, cosine: &Fraction, k: &BigUint) -> Fraction {
        let one = Fraction::whole(1);
        let step = |left: &Fraction, right: &Fraction, less: &Fraction| {
            &self.ring.multiply(&(left + left), right) - less
        };
        let (mut low, mut high) = (one.clone(), cosine.clone());
        for bit in (0..k.bits()).rev() {
            let between = step(&low, &high, cosine);
            (low, high) = match k.bit(bit) {
                true => (between, step(&high, &high, &one)),
                false => (step(&low, &low, &one), between),
            };
        }
        low
    }

    /// A polynomial in x, or an angle as a polynomial in π.
    fn expand(&mut self, expr: &Expr) -> Audited<Polynomial> {
        if !has_symbol(expr) {
            return Ok(Polynomial::new([self.value(expr)?]));
        }
        let (ring, one) = (self.ring, Polynomial::whole([1]));
        match &expr.kind {
            ExprKind::Negation(inner) => {
                Ok(self.expand(inner)?.times(&Polynomial::whole([-1]), ring))
            }
            ExprKind::Sum(terms) => terms.iter().try_fold(Polynomial::whole([]), |sum, term| {
                Ok(sum.plus_product(&self.expand(term)?, &one, ring))
            }),
            ExprKind::Product(factors) => factors.iter().try_fold(one, |product, factor| {
                Ok(product.times(&self.expand(factor)?, ring))
            }),
            ExprKind::Power { base, exponent } => {
                let (base, (count, index)) = (self.expand(base)?, self.ratio(exponent)?);
                let count = count.to_biguint().filter(|_| index.is_one());
                Ok(base.power(&count.ok_or(Doubt::Equation)?, ring))
            }
            ExprKind::Degree => Ok(Polynomial::new([
                Fraction::whole(0),
                Fraction::ratio(1, 180),
            ])),
            _ => Ok(Polynomial::whole([0, 1])),
        }
    }
}

fn has_symbol(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Pi | ExprKind::Degree | ExprKind::Variable => true,
        ExprKind::Sum(parts) | ExprKind::Product(parts) => parts.iter().any(has_symbol),
        ExprKind::Negation(inner) | ExprKind::Power { base: inner, .. } => has_symbol(inner),
        _ => false,
    }
}
