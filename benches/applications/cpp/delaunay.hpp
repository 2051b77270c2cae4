// CGAL's half of delaunay.rs. Its points are made afresh from their coefficients.
#pragma once

#include "../../contest/cpp/cgal.hpp"

#include <optional>

struct Edge {
  size_t start, next;
  std::optional<size_t> twin;
};

inline void fill(std::vector<Edge> &edges, const std::vector<size_t> &rim, size_t centre) {
  size_t first = edges.size();
  auto inward = [&](size_t place) { return first + 2 * (place % rim.size()); };
  for (size_t place = 0; place < rim.size(); place++) {
    edges[rim[place]].next = inward(place);
    size_t end = edges[rim[(place + 1) % rim.size()]].start;
    edges.push_back({end, inward(place) + 1, inward(place + 1) + 1});
    edges.push_back({centre, rim[place], inward(place + rim.size() - 1)});
  }
}

inline void delaunay(size_t count, const Operands &operands) {
  auto points = read_points(operands);
  auto pass = [&] {
    std::vector<Edge> edges{{0, 1, {}}, {1, 2, {}}, {2, 0, {}}};
    std::vector<size_t> pending, rim;
    auto next = [&](size_t edge) { return edges[edge].next; };
    auto corner = [&](size_t edge) -> const Point & { return points[edges[edge].start]; };
    for (size_t added = 3; added < count; added++) {
      const Point &point = points[added];
      auto conflicts = [&](size_t edge) {
        return CGAL::side_of_oriented_circle(corner(edge), corner(next(edge)),
                                             corner(next(next(edge))), point) > 0;
      };

      // Three steps round a triangle come back to the edge by which it was entered.
      size_t here = edges.size() - 1;
      for (int passed = 0; passed < 3;) {
        bool faces_away = CGAL::orientation(corner(here), corner(next(here)), point) < 0;
        here = faces_away ? edges[here].twin.value() : next(here);
        passed = faces_away ? 0 : passed + 1;
      }
      pending = {next(next(here)), next(here), here};
      rim.clear();
      while (!pending.empty()) {
        size_t edge = pending.back();
        pending.pop_back();
        if (auto twin = edges[edge].twin; twin && conflicts(*twin))
          pending.insert(pending.end(), {next(next(*twin)), next(*twin)});
        else rim.push_back(edge);
      }
      fill(edges, rim, added);
    }
    return edges;
  };
  run(pass, [](const auto &edges) {
    for (auto &edge : edges) write_fraction(edge.start);
  });
}
