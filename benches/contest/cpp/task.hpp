// What every task is given, and how it hands itself over to be timed.
#pragma once

#include "../../comparison/serve.hpp"

#include <gmpxx.h>

#include <map>
#include <string>
#include <vector>

using Operands = std::vector<mpq_class>;
using Tasks = std::map<std::string, void (*)(size_t, const Operands &)>;

inline void write_fraction(const mpq_class &fraction) { std::cout << fraction.get_str(16) << ' '; }

// Shows the result of one pass, and then times passes.
template <class Pass, class Show> void run(Pass pass, Show show) {
  show(pass());
  serve([&](size_t passes) {
    return time_passes(passes, [&] {
      auto result = pass();
      // Keeps the compiler from dropping the work, or from doing it only once.
      asm volatile("" : : "r"(&result) : "memory");
    });
  });
}

// Reads the operands and runs one task. The arguments are TASK COUNT OPERAND_COUNT.
inline void dispatch(const Tasks &tasks, int argc, char **argv) {
  std::vector<std::string> arguments(argv + 1, argv + argc);
  Operands operands(std::stoul(arguments.at(2)));
  for (auto &operand : operands) {
    std::string text;
    std::cin >> text;
    operand = mpq_class(text, 16);
  }
  tasks.at(arguments.at(0))(std::stoul(arguments.at(1)), operands);
}
