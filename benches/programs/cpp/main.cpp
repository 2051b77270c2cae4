// Runs one task in CGAL, GMP or FLINT.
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
      {"sum", sum},
      {"horner", horner},
      {"product", product},
      {"system", linear_system},
      {"field-products", field_products},
  };
  dispatch(tasks, argc, argv);
}
