// Runs one task in CGAL, GMP or FLINT, for contest.rs.
//
//     programs TASK COUNT OPERAND_COUNT
#include "geometry.hpp"
#include "rationals.hpp"
// Last, since FLINT defines `ulong` as a macro.
#include "flint.hpp"

#include <map>
#include <string>

int main(int argc, char **argv) {
  const std::map<std::string, void (*)(size_t, const Operands &)> tasks = {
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
  std::vector<std::string> arguments(argv + 1, argv + argc);
  Operands operands(std::stoul(arguments.at(2)));
  for (auto &operand : operands) {
    std::string text;
    std::cin >> text;
    operand = mpq_class(text, 16);
  }
  tasks.at(arguments.at(0))(std::stoul(arguments.at(1)), operands);
}
