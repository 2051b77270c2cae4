//! What can be asked of a matrix.

use alloc::vec::Vec;

use based_algebra::linear::cramer::{Question, Short};

use super::augmented::{Augmented, to_vectors};
use super::shape::{Shape, ShapeError, ShapeErrorKind, matched};
use super::{Matrix, Scalar};
use crate::number::fitted;
use crate::number::rows::Declined;

/// Every solution of a linear system, from [`Matrix::solve`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Solution<T> {
    /// There is exactly one.
    Unique(Vec<T>),
    /// They are `particular` plus any combination of the vectors in `nullspace`.
    Many {
        /// The solution in which every free unknown is zero.
        particular: Vec<T>,
        /// What [`Matrix::nullspace`] gives: at least one vector.
        nullspace: Vec<Vec<T>>,
    },
    /// The equations contradict each other.
    None,
}

impl<T: Scalar> Matrix<T> {
    /// The determinant. That of the 0×0 matrix is 1.
    ///
    /// # Panics
    /// If the matrix is not square.
    ///
    /// ```
    /// use based_numbers::{Rat, RationalFn, linalg::Matrix};
    ///
    /// let x = RationalFn::<Rat>::symbol();
    /// let m = Matrix::from_rows([[x.clone(), 1.into()], [2.into(), x]]);
    /// assert_eq!(m.det().to_string(), "-2 + x²");
    /// ```
    #[track_caller]
    pub fn det(&self) -> T {
        self.assert_square("determinant");
        if let Some(determinant) = T::__by_formula(&self.entries) {
            return determinant;
        }
        match self.cramer(Question::Determinant, &self.ones()) {
            Ok(mut answer) => answer.remove(0),
            Err(_) => fitted(T::__from_value(Augmented::new(self, &[], 0).determinant())),
        }
    }

    /// The number of independent rows, which is also that of independent columns.
    ///
    /// ```
    /// use based_numbers::{fields::Deg22_5, linalg::Matrix};
    ///
    /// let [one, root_two] = Deg22_5::BASIS;
    /// assert_eq!(Matrix::from_rows([[one, root_two.clone()], [root_two, 2.into()]]).rank(), 1);
    /// ```
    pub fn rank(&self) -> usize {
        Augmented::new(self, &[], 0).rank()
    }

    /// The inverse, or `None` if the determinant is zero.
    ///
    /// # Panics
    /// If the matrix is not square.
    ///
    /// ```
    /// use based_numbers::{fields::Deg15, linalg::Matrix};
    ///
    /// let m = Matrix::from_rows([[2, 1], [1, 1]].map(|row| row.map(Deg15::from)));
    /// assert_eq!(m.inverse().unwrap().to_string(), "[ 1  -1]\n[-1   2]");
    /// assert_eq!(Matrix::<Deg15>::zeros(2, 2).inverse(), None);
    /// ```
    #[track_caller]
    pub fn inverse(&self) -> Option<Self> {
        self.assert_square("inverse");
        let (shape, size) = (self.shape, self.nrows());
        match self.cramer(Question::Inverse, &self.ones()) {
            Ok(entries) => Some(Self { shape, entries }),
            Err(Declined::Singular) => None,
            Err(Declined::OutOfReach) => {
                let identity = Self::identity(size);
                let solved = Augmented::new(self, &identity.entries, size).solve();
                Some(Self::from_rows(to_vectors(solved.solutions?)).transpose())
            }
        }
    }

    /// A basis of the vectors x with `self * x` zero, which is empty if only zero is one.
    ///
    /// An unknown is *free* if its column is a combination of those before it. There is one vector
    /// for each free unknown, in order, in which it is 1 and the other free ones are 0.
    ///
    /// ```
    /// use based_numbers::{fields::Deg22_5, linalg::Matrix};
    ///
    /// let [one, root_two] = Deg22_5::BASIS;
    /// let m = Matrix::from_rows([[one.clone(), root_two.clone()]]);
    /// assert_eq!(m.nullspace(), [[-root_two, one]]);
    /// ```
    #[track_caller]
    pub fn nullspace(&self) -> Vec<Vec<T>> {
        to_vectors(Augmented::new(self, &[], 0).solve().nullspace)
    }

    /// Every x with `self * x == rhs`. The matrix may have any shape.
    ///
    /// # Panics
    /// Unless `rhs` has one entry for each row.
    ///
    /// ```
    /// use based_numbers::{fields::Sqrt5, linalg::{Matrix, Solution}};
    ///
    /// let m = Matrix::from_rows([[1, 1], [1, -1], [2, 0]].map(|row| row.map(Sqrt5::from)));
    /// let unique = Solution::Unique(vec![2.into(), 1.into()]);
    /// assert_eq!(m.solve(&[3, 1, 4].map(Sqrt5::from)), unique);
    /// assert_eq!(m.solve(&[3, 1, 5].map(Sqrt5::from)), Solution::None);
    /// ```
    #[track_caller]
    pub fn solve(&self, rhs: &[T]) -> Solution<T> {
        matched(self.try_solve(rhs))
    }

    /// What [`solve`](Self::solve) gives.
    ///
    /// # Errors
    /// Unless `rhs` has one entry for each row.
    ///
    /// ```
    /// use based_numbers::{fields::Sqrt5, linalg::Matrix};
    ///
    /// let error = Matrix::identity(2).try_solve(&[Sqrt5::ONE]).unwrap_err();
    /// assert_eq!(error.to_string(), "cannot solve a 2×2 system for a 1×1 right-hand side");
    /// ```
    #[track_caller]
    pub fn try_solve(&self, rhs: &[T]) -> Result<Solution<T>, ShapeError> {
        if rhs.len() != self.nrows() {
            return Err(ShapeError(ShapeErrorKind::System {
                matrix: self.shape,
                right_side: Shape::column(rhs.len()),
            }));
        }
        if self.nrows() == self.ncols()
            && let Ok(solution) = self.cramer(Question::Solution, rhs)
        {
            return Ok(Solution::Unique(solution));
        }
        let solved = Augmented::new(self, rhs, 1).solve();
        let Some(solutions) = solved.solutions else {
            return Ok(Solution::None);
        };
        let particular = to_vectors(solutions).remove(0);
        let nullspace = to_vectors(solved.nullspace);
        Ok(if nullspace.is_empty() {
            Solution::Unique(particular)
        } else {
            Solution::Many {
                particular,
                nullspace,
            }
        })
    }

    /// Cramer's rule for a square matrix, with `last` at the ends of its rows.
    #[track_caller]
    fn cramer(&self, question: Question, last: &[T]) -> Result<Vec<T>, Declined> {
        match T::__in_words(question, &self.entries, last) {
            Err(Declined::OutOfReach) => Augmented::new(self, last, 1).cramer(question),
            decided => decided,
        }
    }

    fn ones(&self) -> Short<T> {
        self.rows().map(|_| T::one()).collect()
    }

    #[track_caller]
    fn assert_square(&self, wanted: &str) {
        let shape = self.shape;
        assert!(
            shape.rows == shape.columns,
            "a {shape} matrix is not square, so it has no {wanted}"
        );
    }
}
