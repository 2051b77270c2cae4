// The other end of e_antic.rs. The tasks use e-antic's C++ operators, as an application would.
#pragma once

#include "../../contest/cpp/task.hpp"

#include <e-antic/renf_class.hpp>
#include <e-antic/renf_elem_class.hpp>

using Element = eantic::renf_elem_class;
using Pair = std::pair<Element, Element>;
using Pairs = std::vector<Pair>;

// Builds the field that the operands begin with, and gives the task the rest as pairs of numbers.
template <void task(size_t, const Pairs &)> void in_field(size_t count, const Operands &operands) {
  auto next = operands.begin();
  size_t degree = next++->get_num().get_ui();
  std::string root = std::to_string(next++->get_d()) + " +/- 1e-5", polynomial = "0";
  for (size_t power = 0; power <= degree; power++, next++)
    polynomial += (*next < 0 ? "" : "+") + next->get_str() + "*t^" + std::to_string(power);
  auto field = eantic::renf_class::make(polynomial, "t", root);

  Pairs pairs;
  for (; next != operands.end(); next += 2 * degree)
    pairs.emplace_back(Element(*field, Operands(next, next + degree)),
                       Element(*field, Operands(next + degree, next + 2 * degree)));
  task(count, pairs);
}

inline void write_pairs(const Pairs &pairs) {
  for (auto &[x, y] : pairs)
    for (const Element &number : {x, y}) {
      auto numerators = number.num_vector();
      numerators.resize(number.parent().degree());
      for (auto &numerator : numerators) write_fraction(mpq_class(numerator) / number.den());
    }
}

// Where the line through a in the direction u meets the line through b in the direction v.
inline Pair meet(const Pair &a, const Pair &u, const Pair &b, const Pair &v) {
  auto &[ax, ay] = a;
  auto &[ux, uy] = u;
  auto &[vx, vy] = v;
  Element t = ((b.first - ax) * vy - (b.second - ay) * vx) / (ux * vy - uy * vx);
  return {t * ux + ax, t * uy + ay};
}

inline Pair from_to(const Pair &a, const Pair &b) {
  return {b.first - a.first, b.second - a.second};
}
