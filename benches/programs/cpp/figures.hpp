// CGAL's half of figures.rs. Each pass builds its numbers anew, since they remember exact work.
#pragma once

#include "../../contest/cpp/cgal.hpp"

#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel_with_sqrt.h>

#include <numeric>
#include <set>

namespace roots {

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel_with_sqrt;
using Number = Kernel::FT;
using Point = Kernel::Point_2;
using Points = std::set<Point>;

inline Number integer(const mpq_class &operand) { return int(operand.get_num().get_si()); }

// The kernel has no intersection with circles. These are the points p of the circle for which
// normal * (p - centre) = reach.
inline void chord(const Kernel::Circle_2 &circle, const Kernel::Vector_2 &normal,
                  const Number &reach, Points &points) {
  Number norm = normal.squared_length(), square = norm * circle.squared_radius() - reach * reach;
  if (square < 0) return;
  if (square == 0) return void(points.insert(circle.center() + normal * reach / norm));
  auto half = normal.perpendicular(CGAL::LEFT_TURN) * CGAL::sqrt(square);
  for (auto &side : {half, -half}) points.insert(circle.center() + (normal * reach + side) / norm);
}

inline Points round(const Points &points) {
  Points reached = points;
  std::vector<Kernel::Line_2> lines;
  std::vector<Kernel::Circle_2> circles;
  for (auto p = points.begin(); p != points.end(); p++)
    for (auto q = std::next(p); q != points.end(); q++) {
      Kernel::Line_2 line(*p, *q);
      if (std::find(lines.begin(), lines.end(), line) != lines.end()) continue;
      for (auto &other : lines)
        if (auto common = CGAL::intersection(line, other)) reached.insert(boost::get<Point>(*common));
      lines.push_back(line);
    }
  for (auto &p : points)
    for (auto &q : points) {
      if (&p == &q) continue;
      Kernel::Circle_2 circle(p, CGAL::squared_distance(p, q));
      if (std::find(circles.begin(), circles.end(), circle) != circles.end()) continue;
      for (auto &line : lines)
        chord(circle, {line.a(), line.b()}, -(line.a() * p.x() + line.b() * p.y() + line.c()), reached);
      for (auto &other : circles) {
        if (other.center() == p) continue;
        auto between = other.center() - p;
        Number twice = between.squared_length() + circle.squared_radius() - other.squared_radius();
        chord(circle, between, twice / 2, reached);
      }
      circles.push_back(circle);
    }
  return reached;
}

inline void compass(size_t rounds, const Operands &start) {
  // Without this, CGAL takes longer to prove a tie.
  CORE::setRationalReduceFlag(true);
  auto pass = [&] {
    Points points = {{integer(start[0]), integer(start[1])}, {integer(start[2]), integer(start[3])}};
    for (size_t done = 0; done < rounds; done++) points = round(points);
    return std::vector<Point>(points.begin(), points.end());
  };
  run(pass, [](const auto &points) {
    for (size_t i = 1; i < points.size(); i++) write_fraction(int(points[i - 1].y() < points[i].y()));
  });
}

inline void lengths(size_t legs, const Operands &squares) {
  CORE::setRationalReduceFlag(true);
  auto pass = [&] {
    std::vector<Number> lengths;
    for (size_t i = 0; i < squares.size(); i++) {
      Number leg = CGAL::sqrt(integer(squares[i]));
      if (i % legs == 0) lengths.push_back(leg);
      else lengths.back() += leg;
    }
    std::vector<int> order(lengths.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return lengths[a] < lengths[b]; });
    return order;
  };
  run(pass, [](const auto &order) {
    for (int path : order) write_fraction(path);
  });
}

}  // namespace roots

template <class Own, class Read> void overlay_in(size_t count, Read coordinates) {
  using Traits = CGAL::Arr_segment_traits_2<Own>;
  auto pass = [&] {
    auto ends = coordinates();
    auto point = [&](size_t i) { return typename Own::Point_2(ends[2 * i], ends[2 * i + 1]); };
    std::vector<typename Traits::X_monotone_curve_2> segments;
    for (size_t i = 0; i < count; i++) segments.emplace_back(point(2 * i), point(2 * i + 1));
    auto all = std::make_unique<CGAL::Arrangement_2<Traits>>();
    CGAL::insert(*all, segments.begin(), segments.end());
    return all;
  };
  run(pass, [](const auto &all) {
    for (size_t size : {all->number_of_vertices(), all->number_of_edges(), all->number_of_faces() - 1})
      write_fraction(size);
  });
}

inline void overlay(size_t count, const Operands &operands) {
  overlay_in<Kernel>(count, [&] { return numbers<Lazy>(operands); });
}

inline void rational_overlay(size_t count, const Operands &operands) {
  overlay_in<CGAL::Epeck>(count, [&] {
    std::vector<CGAL::Epeck::FT> ends;
    for (auto &end : operands)
      ends.push_back(CGAL::Epeck::FT(int(end.get_num().get_si())) / int(end.get_den().get_si()));
    return ends;
  });
}
