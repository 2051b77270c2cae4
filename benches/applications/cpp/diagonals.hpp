// e-antic's half of diagonals.rs.
#pragma once

#include "e_antic.hpp"

inline void diagonals(size_t stride, const Pairs &corners) {
  auto pass = [&] {
    Pairs points;
    size_t triples = 0;
    for (size_t i = 1; i < corners.size(); i++)
      for (size_t j = i + 1; j < corners.size(); j++)
        for (size_t k = j + 1; k < corners.size(); k++)
          if (triples++ % stride == 0)
            points.push_back(meet(corners[0], from_to(corners[0], corners[j]), corners[i],
                                  from_to(corners[i], corners[k])));
    std::sort(points.begin(), points.end());
    points.erase(std::unique(points.begin(), points.end()), points.end());
    return points;
  };
  run(pass, write_pairs);
}
