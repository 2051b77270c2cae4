// Runs one task in CGAL, e-antic or FLINT.
#include "delaunay.hpp"
// After CGAL, since FLINT defines `ulong` as a macro.
#include "billiard.hpp"
#include "construction.hpp"
#include "determinant.hpp"
#include "diagonals.hpp"
#include "jacobi_perron.hpp"

int main(int argc, char **argv) {
  const Tasks tasks = {
      {"delaunay", delaunay},
      {"billiard", in_field<billiard>},
      {"diagonals", in_field<diagonals>},
      {"construction", in_field<construction>},
      {"unit-distances", in_field<unit_distances>},
      {"jacobi-perron", in_field<jacobi_perron>},
      {"determinant", determinant},
  };
  dispatch(tasks, argc, argv);
}
