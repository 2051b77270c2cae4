// e-antic's half of construction.rs.
#pragma once

#include "e_antic.hpp"

#include <unordered_set>

struct PairHash {
  size_t operator()(const Pair &pair) const {
    std::hash<Element> hash;
    return hash(pair.first) * 1'000'003 + hash(pair.second);
  }
};

// The operands are the directions of the lines, and then the first points.
inline void construction(size_t steps, const Pairs &given) {
  constexpr size_t DIRECTIONS = 6;
  auto pass = [&] {
    Pairs points(given.begin() + DIRECTIONS, given.end());
    std::unordered_set<Pair, PairHash> known(points.begin(), points.end());
    for (size_t step = 0; step < steps; step++) {
      size_t turned = step + 1 + step % (DIRECTIONS - 1);
      Pair point = meet(points[step / 2 % points.size()], given[step % DIRECTIONS],
                        points[(step / 5 + 1) % points.size()], given[turned % DIRECTIONS]);
      if (known.insert(point).second) points.push_back(std::move(point));
    }
    return points;
  };
  run(pass, write_pairs);
}

inline void unit_distances(size_t count, const Pairs &points) {
  auto pass = [&] {
    std::vector<size_t> ends;
    for (size_t i = 0; i < count; i++)
      for (size_t j = 0; j < i; j++) {
        auto [x, y] = from_to(points[j], points[i]);
        if ((x * x + y * y).is_one()) ends.insert(ends.end(), {i, j});
      }
    return ends;
  };
  run(pass, [](const auto &ends) {
    for (size_t end : ends) write_fraction(end);
  });
}
