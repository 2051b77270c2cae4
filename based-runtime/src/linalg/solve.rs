//! Solutions, inverses and null spaces, and the choice of a method for them.

use alloc::vec::Vec;

use based_algebra::linear::Solved;
use based_algebra::linear::cramer::{Question, Short};

use super::augmented::Augmented;
use super::scalar::Value;
use super::shape::{Shape, ShapeError, ShapeErrorKind, matched};
use super::{Matrix, Scalar};
use crate::number::fitted;
use crate::number::rows::Declined;
use crate::tuning::{cramer_rows_for_solving, least_size_for_primes};

/// The set of all solutions of a linear system, as returned by [`Matrix::solve`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Solution<T> {
    /// The system has exactly one solution.
    Unique(Vec<T>),
    /// The system has infinitely many solutions: `particular` plus any linear combination of the
    /// vectors in `nullspace`.
    Many {
        /// The solution in which every free unknown is zero. An unknown is *free* if its column is
        /// a linear combination of the columns before it.
        particular: Vec<T>,
        /// A basis of the matrix's null space, as returned by [`Matrix::nullspace`]. It has at
        /// least one vector.
        nullspace: Vec<Vec<T>>,
    },
    /// The system has no solution, because its equations contradict each other.
    None,
}

/// The B in A·X = B.
enum RightSide<'a, T> {
    /// No column at all, which leaves only the null space to find.
    Empty,
    Vector(&'a [T]),
    Identity,
}

impl<T: Scalar> Matrix<T> {
    /// Returns the inverse matrix, or `None` if the determinant is zero.
    ///
    /// For an n×n matrix this takes on the order of n³ operations on numbers whose length grows
    /// with n. To solve one system, [`solve`](Self::solve) does less work.
    ///
    /// ```
    /// use based_numbers::{fields::Deg15, linalg::Matrix};
    ///
    /// let m = Matrix::from_rows([[2, 1], [1, 1]].map(|row| row.map(Deg15::from)));
    /// assert_eq!(m.inverse().unwrap().to_string(), "[ 1  -1]\n[-1   2]");
    /// assert_eq!(Matrix::<Deg15>::zeros(2, 2).inverse(), None);
    /// ```
    ///
    /// # Panics
    /// Panics if the matrix is not square, or if `T` is a `#[basis(fixed)]` type that cannot hold
    /// an entry of the inverse.
    #[track_caller]
    pub fn inverse(&self) -> Option<Self> {
        self.assert_square("inverse");
        let shape = self.shape;
        match self.solve_for(RightSide::Identity) {
            Solution::Unique(entries) => Some(Self { shape, entries }),
            _ => None,
        }
    }

    /// Returns a basis of the null space, which is the set of vectors x for which `self * x` is
    /// zero.
    ///
    /// The basis is empty if only the zero vector is in the null space. Otherwise it has one vector
    /// for each free unknown, in order, with that unknown set to 1 and the other free unknowns set
    /// to 0. An unknown is *free* if its column is a linear combination of the columns before it.
    ///
    /// For an m×n matrix of rank r, this takes on the order of m·n·r operations on numbers whose
    /// length grows with r.
    ///
    /// ```
    /// use based_numbers::{fields::Deg22_5, linalg::Matrix};
    ///
    /// let [one, root_two] = Deg22_5::BASIS;
    /// let m = Matrix::from_rows([[one.clone(), root_two.clone()]]);
    /// assert_eq!(m.nullspace(), [[-root_two, one]]);
    /// ```
    ///
    /// # Panics
    /// Panics if `T` is a `#[basis(fixed)]` type that cannot hold an entry of the basis.
    #[track_caller]
    pub fn nullspace(&self) -> Vec<Vec<T>> {
        match self.solve_for(RightSide::Empty) {
            Solution::Many { nullspace, .. } => nullspace,
            _ => Vec::new(),
        }
    }

    /// Returns all solutions x of the linear system `self * x == rhs`.
    ///
    /// The matrix may have any shape. For an m×n matrix of rank r, this takes on the order of m·n·r
    /// operations on numbers whose length grows with r.
    ///
    /// ```
    /// use based_numbers::{fields::Sqrt5, linalg::{Matrix, Solution}};
    ///
    /// let m = Matrix::from_rows([[1, 1], [1, -1], [2, 0]].map(|row| row.map(Sqrt5::from)));
    /// let unique = Solution::Unique(vec![2.into(), 1.into()]);
    /// assert_eq!(m.solve(&[3, 1, 4].map(Sqrt5::from)), unique);
    /// assert_eq!(m.solve(&[3, 1, 5].map(Sqrt5::from)), Solution::None);
    /// ```
    ///
    /// # Panics
    /// Panics if the length of `rhs` differs from the number of rows, or if `T` is a
    /// `#[basis(fixed)]` type that cannot hold an entry of the result.
    #[track_caller]
    pub fn solve(&self, rhs: &[T]) -> Solution<T> {
        matched(self.try_solve(rhs))
    }

    /// Returns all solutions x of `self * x == rhs`, or an error if `rhs` has the wrong length.
    ///
    /// The solutions and the cost are the same as for [`solve`](Self::solve).
    ///
    /// ```
    /// use based_numbers::{fields::Sqrt5, linalg::Matrix};
    ///
    /// let error = Matrix::identity(2).try_solve(&[Sqrt5::ONE]).unwrap_err();
    /// assert_eq!(error.to_string(), "cannot solve a 2×2 system for a 1×1 right-hand side");
    /// ```
    ///
    /// # Errors
    /// Returns a [`ShapeError`] if the length of `rhs` differs from the number of rows.
    ///
    /// # Panics
    /// Panics if `T` is a `#[basis(fixed)]` type that cannot hold an entry of the result.
    #[track_caller]
    pub fn try_solve(&self, rhs: &[T]) -> Result<Solution<T>, ShapeError> {
        if rhs.len() != self.nrows() {
            return Err(ShapeError(ShapeErrorKind::System {
                matrix: self.shape,
                right_side: Shape::column(rhs.len()),
            }));
        }
        Ok(self.solve_for(RightSide::Vector(rhs)))
    }

    /// Chooses the method for every linear system. X is given row after row.
    #[inline]
    #[track_caller]
    fn solve_for(&self, right_side: RightSide<'_, T>) -> Solution<T> {
        let (rows, columns, degree) = (self.nrows(), self.ncols(), T::__COEFFICIENTS.degree);

        // A small square matrix of numbers: Cramer's rule, in machine words or else in big integers.
        let ones: Short<T>;
        let asked: Option<(Question, &[T])> = match right_side {
            RightSide::Vector(vector) if rows == columns => Some((Question::Solution, vector)),
            RightSide::Identity => {
                ones = self.ones();
                Some((Question::Inverse, &ones))
            }
            _ => None,
        };
        if let Some((question, last)) = asked {
            let mut answer = T::__in_words(question, &self.entries, last);
            if matches!(answer, Err(Declined::OutOfReach))
                && (2..=cramer_rows_for_solving(degree)).contains(&rows)
            {
                answer = Augmented::new(self, last, 1).cramer(question);
            }
            match answer {
                Ok(entries) => return Solution::Unique(entries),
                Err(Declined::Singular) if question == Question::Inverse => return Solution::None,
                Err(_) => {}
            }
        }

        let identity: Self;
        let (beside, sides): (&[T], usize) = match right_side {
            RightSide::Empty => (&[], 0),
            RightSide::Vector(vector) => (vector, 1),
            RightSide::Identity => {
                identity = Self::identity(rows);
                (&identity.entries, rows)
            }
        };
        let matrix = Augmented::new(self, beside, sides);

        // Many rows of short numbers: lifting from a prime.
        if rows.min(columns) >= least_size_for_primes(degree)
            && let Some(solved) = matrix.over_integers().and_then(|system| system.solve())
        {
            return to_solution(solved.map(Value::Number));
        }

        // Anything else, and an unlucky prime: elimination.
        to_solution(matrix.echelon().solve(sides).map(Value::Function))
    }
}

/// Panics if there is a solution, and a fixed type cannot hold one of the values.
#[track_caller]
fn to_solution<T: Scalar>(solved: Solved<Value>) -> Solution<T> {
    let Some(columns) = solved.solutions else {
        return Solution::None;
    };
    let [columns, nullspace]: [Option<Vec<Vec<T>>>; 2] =
        [columns, solved.nullspace].map(|vectors| {
            let scalars = |vector: Vec<Value>| vector.into_iter().map(T::__from_value).collect();
            vectors.into_iter().map(scalars).collect()
        });
    let particular: Vec<T> = Matrix::from_rows(fitted(columns)).transpose().entries;
    let nullspace: Vec<Vec<T>> = fitted(nullspace);
    if nullspace.is_empty() {
        return Solution::Unique(particular);
    }
    Solution::Many {
        particular,
        nullspace,
    }
}
