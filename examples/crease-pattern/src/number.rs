//! Exact numbers whose type is chosen at run time.
//!
//! The library fixes a field at compile time, while a pattern's field is known only once it has
//! been searched for. Only this file, `folding::fold` and `layers::cells` are generic over [`Based`],
//! so a further field costs the compiler these few operations, and not another copy of the tool.

use std::any::{Any, TypeId};
use std::cmp::Ordering;
use std::fmt::{self, Debug, Display};
use std::marker::PhantomData;
use std::ops::{Add, Deref, Div, Mul, Neg, Sub};
use std::sync::Arc;

use based_numbers::geometry::Point;
use based_numbers::{Based, Rat, fused};

use crate::vector::{Scalar, Vector};

/// A value of some [`Based`] type. Operations panic on operands of different types.
#[derive(Clone, Debug)]
pub(crate) struct Number(Arc<dyn Value>);

/// An exact point or displacement.
pub(crate) type Exact = Vector<Number>;

impl Number {
    fn new<T: Based>(value: T) -> Self {
        Self(Arc::new(Typed(value)))
    }

    pub fn downcast<T: Based>(&self) -> Option<&T> {
        let any: &dyn Any = &*self.0;
        any.downcast_ref().map(|Typed(value)| value)
    }

    fn get<T: Based>(&self) -> &T {
        self.downcast().expect("a pattern lies in one field")
    }

    pub fn abs(&self) -> Self {
        match self.sign() {
            Ordering::Less => self.negated(),
            _ => self.clone(),
        }
    }
}

/// What the tool asks of a number.
pub(crate) trait Value: Any + Debug + Send + Sync {
    fn is_zero(&self) -> bool;
    fn sign(&self) -> Ordering;
    fn compare(&self, other: &Number) -> Ordering;
    fn to_f64(&self) -> f64;
    fn coefficients(&self) -> Vec<Rat>;
    fn text(&self) -> &dyn Display;
    fn negated(&self) -> Number;
    fn checked_recip(&self) -> Option<Number>;
    fn sqrt(&self) -> Option<Number>;
    fn plus(&self, other: &Number) -> Number;
    fn minus(&self, other: &Number) -> Number;
    fn times(&self, other: &Number) -> Number;
    /// `self·b - c·d`, reduced only once.
    fn minor(&self, others: [&Number; 3]) -> Number;
    fn compare_angles(&self, a: &Exact, b: &Exact) -> Ordering;
}

#[derive(Debug)]
struct Typed<T>(T);

impl<T: Based> Value for Typed<T> {
    fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    fn sign(&self) -> Ordering {
        self.0.sign()
    }

    fn compare(&self, other: &Number) -> Ordering {
        self.0.cmp(other.get())
    }

    fn to_f64(&self) -> f64 {
        self.0.to_f64()
    }

    fn coefficients(&self) -> Vec<Rat> {
        self.0.coeffs().as_ref().to_vec()
    }

    fn text(&self) -> &dyn Display {
        &self.0
    }

    fn negated(&self) -> Number {
        Number::new(-self.0.clone())
    }

    fn checked_recip(&self) -> Option<Number> {
        self.0.checked_recip().map(Number::new)
    }

    fn sqrt(&self) -> Option<Number> {
        self.0.sqrt().map(Number::new)
    }

    fn plus(&self, other: &Number) -> Number {
        Number::new(self.0.clone() + other.get::<T>())
    }

    fn minus(&self, other: &Number) -> Number {
        Number::new(self.0.clone() - other.get::<T>())
    }

    fn times(&self, other: &Number) -> Number {
        Number::new(self.0.clone() * other.get::<T>())
    }

    fn minor(&self, [b, c, d]: [&Number; 3]) -> Number {
        let (a, b, c, d) = (&self.0, b.get::<T>(), c.get::<T>(), d.get::<T>());
        Number::new::<T>(fused!(a * b - c * d))
    }

    fn compare_angles(&self, a: &Exact, b: &Exact) -> Ordering {
        a.typed::<T>().cmp_angle(&b.typed())
    }
}

/// The ways to make a number of one type.
pub(crate) trait NumberType: Debug + Send + Sync + std::panic::RefUnwindSafe {
    fn id(&self) -> TypeId;
    fn basis(&self) -> Vec<Number>;
    fn integer(&self, value: i64) -> Number;
    fn rational(&self, value: &Rat) -> Number;
    fn recognize(&self, value: f64, tolerance: f64) -> Option<Number>;
    /// `None` unless the text is a number in the field.
    fn parse(&self, text: &str) -> Option<Number>;
}

pub(crate) const fn number_type<T: Based>() -> &'static dyn NumberType {
    &TypeOf::<T>(PhantomData)
}

#[derive(Debug)]
struct TypeOf<T>(PhantomData<fn() -> T>);

impl<T: Based> NumberType for TypeOf<T> {
    fn id(&self) -> TypeId {
        TypeId::of::<T>()
    }

    fn basis(&self) -> Vec<Number> {
        T::BASIS.into_iter().map(Number::new).collect()
    }

    fn integer(&self, value: i64) -> Number {
        Number::new(T::from(value))
    }

    fn rational(&self, value: &Rat) -> Number {
        Number::new(T::ZERO + value)
    }

    fn recognize(&self, value: f64, tolerance: f64) -> Option<Number> {
        T::recognize(value, tolerance).map(Number::new)
    }

    fn parse(&self, text: &str) -> Option<Number> {
        text.parse::<T>().ok().map(Number::new)
    }
}

impl Deref for Number {
    type Target = dyn Value;

    fn deref(&self) -> &dyn Value {
        &*self.0
    }
}

impl Scalar for Number {
    fn dot(u: &Exact, v: &Exact) -> Self {
        u.x.minor([&v.x, &u.y.negated(), &v.y])
    }

    fn cross(u: &Exact, v: &Exact) -> Self {
        u.x.minor([&v.y, &u.y, &v.x])
    }
}

impl Exact {
    pub fn axes(&self) -> Vec<Number> {
        vec![self.x.clone(), self.y.clone()]
    }

    /// The nearest floats.
    pub fn rounded(&self) -> Vector<f64> {
        self.map(|value| value.to_f64())
    }

    /// The point as the library's geometry takes it.
    pub fn typed<T: Based>(&self) -> Point<T> {
        Point::new(self.x.get::<T>().clone(), self.y.get::<T>().clone())
    }

    pub fn erased<T: Based>(point: Point<T>) -> Self {
        Self::new(Number::new(point.x), Number::new(point.y))
    }
}

/// Orders vectors by their angle in [0, 2π).
pub(crate) fn compare_angles(a: &Exact, b: &Exact) -> Ordering {
    a.x.compare_angles(a, b)
}

impl Add<&Self> for Number {
    type Output = Self;

    fn add(self, other: &Self) -> Self {
        self.plus(other)
    }
}

impl Sub<&Self> for Number {
    type Output = Self;

    fn sub(self, other: &Self) -> Self {
        self.minus(other)
    }
}

impl Mul<&Self> for Number {
    type Output = Self;

    fn mul(self, other: &Self) -> Self {
        self.times(other)
    }
}

impl Div<&Self> for Number {
    type Output = Self;

    fn div(self, other: &Self) -> Self {
        self.times(&other.checked_recip().expect("the divisor is not zero"))
    }
}

impl Neg for Number {
    type Output = Self;

    fn neg(self) -> Self {
        self.negated()
    }
}

impl Ord for Number {
    fn cmp(&self, other: &Self) -> Ordering {
        self.compare(other)
    }
}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Number {}

impl Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text().fmt(f)
    }
}
