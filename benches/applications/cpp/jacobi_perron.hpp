// e-antic's half of jacobi_perron.rs.
#pragma once

#include "e_antic.hpp"

inline void jacobi_perron(size_t steps, const Pairs &given) {
  auto pass = [&] {
    auto [x, y] = given[0];
    for (size_t step = 0; step < steps; step++) {
      x -= x.floor();
      y -= y.floor();
      Element reciprocal = 1 / x;
      x = y * reciprocal;
      y = std::move(reciprocal);
    }
    return Pairs{{x, y}};
  };
  run(pass, write_pairs);
}
