//! The algebra of quaternions.

use nalgebra::Quaternion;

use crate::based::Based;

/// Exact arithmetic on `nalgebra`'s quaternions, whose own operators require `RealField`.
///
/// To add or subtract quaternions, use their `coords` vectors, which hold the components in the
/// order i, j, k, 1.
///
/// ```
/// use based_numbers::{fields::Deg22_5 as Q2, nalgebra_ext::QuaternionExt};
/// use nalgebra::Quaternion;
///
/// const COS_45: Q2 = Q2::COS_45;
/// let quarter_turn = Quaternion::new(COS_45, COS_45, Q2::ZERO, Q2::ZERO);
/// let i = Quaternion::new(Q2::ZERO, Q2::ONE, Q2::ZERO, Q2::ZERO);
/// assert_eq!(quarter_turn.mul(&quarter_turn), i);
/// assert_eq!(quarter_turn.norm_squared(), Q2::ONE);
/// assert_eq!(quarter_turn.try_inverse(), Some(quarter_turn.conjugate()));
/// ```
pub trait QuaternionExt<T: Based> {
    /// Returns the quaternion product `self * other`.
    ///
    /// # Panics
    /// Panics if `T` is a `#[basis(fixed)]` type that cannot hold a component of the product, or of
    /// the conjugate of `self`.
    #[must_use]
    fn mul(&self, other: &Quaternion<T>) -> Quaternion<T>;

    /// Returns the conjugate, which has the same real part and negated imaginary parts.
    ///
    /// # Panics
    /// Panics if `T` is a `#[basis(fixed)]` type that cannot hold a negated component.
    #[must_use]
    fn conjugate(&self) -> Quaternion<T>;

    /// Returns the sum of the squares of the four components.
    ///
    /// # Panics
    /// Panics if `T` is a `#[basis(fixed)]` type that cannot hold the sum.
    #[must_use]
    fn norm_squared(&self) -> T;

    /// Returns the multiplicative inverse, or `None` if the quaternion is zero.
    ///
    /// # Panics
    /// Panics if `T` is a `#[basis(fixed)]` type that cannot hold the squared norm or a component
    /// of the inverse.
    #[must_use]
    fn try_inverse(&self) -> Option<Quaternion<T>>;
}

impl<T: Based> QuaternionExt<T> for Quaternion<T> {
    fn mul(&self, other: &Self) -> Self {
        let [x, y, z, w] = self.coords.clone().into();
        // The matrix of multiplication by `self` on the left.
        let rows = [
            [w.clone(), -z.clone(), y.clone(), x.clone()],
            [z.clone(), w.clone(), -x.clone(), y.clone()],
            [-y.clone(), x.clone(), w.clone(), z.clone()],
            [-x, -y, -z, w],
        ];
        Self::from(rows.map(|row| T::dot(&row, other.coords.as_slice())))
    }

    fn conjugate(&self) -> Self {
        let [x, y, z, w] = self.coords.clone().into();
        Self::new(w, -x, -y, -z)
    }

    fn norm_squared(&self) -> T {
        T::dot(self.coords.as_slice(), self.coords.as_slice())
    }

    fn try_inverse(&self) -> Option<Self> {
        let norm = self.norm_squared();
        (!norm.is_zero()).then(|| Self::from(self.conjugate().coords.map(|part| part / &norm)))
    }
}
