// Runs one task in CGAL, GMP or FLINT.
#include "figures.hpp"
#include "geometry.hpp"
#include "rationals.hpp"
// Last, since FLINT defines `ulong` as a macro.
#include "flint.hpp"

int main(int argc, char **argv) {
  const Tasks tasks = {
      {"orientation", orientation},
      {"in-circle", in_circle},
      {"arrangement", arrangement},
      {"repeated-map", repeated_map},
      {"compass", roots::compass},
      {"lengths", roots::lengths},
      {"overlay", overlay},
      {"rational-overlay", rational_overlay},
      {"sum", sum},
      {"horner", horner},
      {"product", product},
      {"system", linear_system},
      {"field-products", field_products},
  };
  dispatch(tasks, argc, argv);
}
