// CGAL's filtered kernel over numbers a + b*sqrt(2).
#pragma once

#include "task.hpp"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Sqrt_extension.h>

using Exact = CGAL::Sqrt_extension<CGAL::Gmpq, CGAL::Gmpq, CGAL::Tag_true, CGAL::Tag_true>;
using Kernel = CGAL::Lazy_kernel<CGAL::Simple_cartesian<Exact>>;
using Lazy = Kernel::FT;
using Point = Kernel::Point_2;

template <class Number> std::vector<Number> numbers(const Operands &operands) {
  std::vector<Number> numbers;
  auto fraction = [&](size_t i) { return CGAL::Gmpq(operands[i].get_mpq_t()); };
  for (size_t i = 0; i < operands.size(); i += 2)
    numbers.emplace_back(Exact(fraction(i), fraction(i + 1), CGAL::Gmpq(2)));
  return numbers;
}

inline std::vector<Point> read_points(const Operands &operands) {
  auto coordinates = numbers<Lazy>(operands);
  std::vector<Point> points;
  for (size_t i = 0; i < coordinates.size(); i += 2)
    points.emplace_back(coordinates[i], coordinates[i + 1]);
  return points;
}
