// GMP's half of rationals.rs, in place wherever it can be.
#pragma once

#include "../../contest/cpp/task.hpp"

inline void sum(size_t count, const Operands &terms) {
  auto pass = [&] {
    mpq_class total;
    for (size_t i = 0; i < count; i++) total += terms[i];
    return total;
  };
  run(pass, write_fraction);
}

inline void horner(size_t count, const Operands &terms) {
  auto pass = [&] {
    mpq_class total;
    for (size_t i = 1; i < count; i++) (total *= terms[0]) += terms[i];
    return total;
  };
  run(pass, write_fraction);
}

inline void product(size_t count, const Operands &) {
  auto pass = [&] {
    mpq_class total = 1;
    // Neighbouring integers share no factor, so each fraction is in lowest terms.
    for (size_t k = 1; k <= count; k++) total *= mpq_class(k * k + 1, k * k + 2);
    return total;
  };
  run(pass, write_fraction);
}
