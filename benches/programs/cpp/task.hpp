// What every task is given, and how it hands itself over to be timed.
#pragma once

#include "../../comparison/serve.hpp"

#include <gmpxx.h>

#include <vector>

using Operands = std::vector<mpq_class>;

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
