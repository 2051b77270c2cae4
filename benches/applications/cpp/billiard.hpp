// e-antic's half of billiard.rs.
#pragma once

#include "e_antic.hpp"

inline size_t wall_ahead(const Pairs &corners, const Pair &position, const Pair &velocity) {
  bool was_right = false;
  for (size_t corner = 0;; corner++) {
    auto [x, y] = from_to(position, corners.at(corner));
    bool is_right = (velocity.first * y - velocity.second * x).sgn() < 0;
    if (was_right && !is_right) return corner - 1;
    was_right = is_right;
  }
}

// The operands are the ball's position and velocity, and then the corners.
inline void billiard(size_t bounces, const Pairs &given) {
  Pairs corners(given.begin() + 2, given.end());
  auto pass = [&] {
    Pair position = given[0], velocity = given[1];
    for (size_t bounce = 0; bounce < bounces; bounce++) {
      size_t index = wall_ahead(corners, position, velocity);
      Pair wall = from_to(corners[index], corners[index + 1]);
      position = meet(position, velocity, corners[index], wall);
      auto &[wx, wy] = wall;
      auto &[vx, vy] = velocity;
      Element along = (vx * wx + vy * wy) * 2 / (wx * wx + wy * wy);
      velocity = {along * wx - vx, along * wy - vy};
    }
    return Pairs{position, velocity};
  };
  run(pass, write_pairs);
}
