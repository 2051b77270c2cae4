// CGAL's half of geometry.rs.
#pragma once

#include "../../contest/cpp/cgal.hpp"

inline void write_point(const Exact &x, const Exact &y) {
  for (auto &fraction : {x.a0(), x.a1(), y.a0(), y.a1()}) write_fraction(mpq_class(fraction.mpq()));
}

template <class Predicate> void along(size_t steps, const Operands &operands, Predicate predicate) {
  auto points = read_points(operands);
  auto pass = [&] {
    std::vector<signed char> signs(steps);
    for (size_t i = 0; i < steps; i++) signs[i] = predicate(&points[i]);
    return signs;
  };
  run(pass, [](const auto &signs) {
    for (int sign : signs) write_fraction(sign);
  });
}

inline void orientation(size_t steps, const Operands &operands) {
  along(steps, operands, [](Point *p) { return CGAL::orientation(p[0], p[1], p[2]); });
}

inline void in_circle(size_t steps, const Operands &operands) {
  along(steps, operands,
        [](Point *p) { return CGAL::side_of_oriented_circle(p[0], p[1], p[2], p[3]); });
}

// A timed pass makes a point exact only if the sort needs it.
inline void arrangement(size_t count, const Operands &operands) {
  auto lines = numbers<Lazy>(operands);
  auto pass = [&] {
    std::vector<std::pair<Lazy, Lazy>> points;
    for (Lazy *first = lines.data(); first < lines.data() + 3 * count; first += 3)
      for (Lazy *second = lines.data(); second < first; second += 3) {
        auto minor = [&](size_t i, size_t j) { return first[i] * second[j] - second[i] * first[j]; };
        Lazy det = minor(0, 1);
        if (det != 0) points.emplace_back(minor(2, 1) / det, minor(0, 2) / det);
      }
    std::sort(points.begin(), points.end());
    points.erase(std::unique(points.begin(), points.end()), points.end());
    return points;
  };
  run(pass, [](const auto &points) {
    for (auto &[x, y] : points) write_point(x.exact(), y.exact());
  });
}

inline void repeated_map(size_t steps, const Operands &operands) {
  auto given = numbers<Exact>(operands);
  auto pass = [&] {
    std::pair<Exact, Exact> point(given[4], given[5]);
    for (size_t step = 0; step < steps; step++) {
      auto &[x, y] = point;
      point = {given[0] * x + given[1] * y, given[2] * x + given[3] * y};
    }
    return point;
  };
  run(pass, [](const auto &point) { write_point(point.first, point.second); });
}
