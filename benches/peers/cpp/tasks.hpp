// The peers' half of tasks.rs: the same algorithms, step for step. Every output and temporary
// is allocated before the clock starts and keeps its buffers from one pass to the next.
#pragma once

#include "../../comparison/serve.hpp"
#include "libraries.hpp"

#include <algorithm>

struct Task {
  virtual ~Task() = default;
  virtual void pass() = 0;
  virtual void write(Field &field) = 0;

  virtual long long time(size_t passes) {
    return time_passes(passes, [this] { pass(); });
  }
};

// Where the right operands start: half way at first, and one place earlier on each pass.
struct Window {
  size_t length, passes = 0;
  size_t advance() { return length - passes++ % length; }
};

enum class Operation { Add, Multiply, Reciprocal };

template <class Library, Operation operation> struct Arithmetic : Task {
  Library library;
  Numbers<Library> operands, results;
  Window window;

  Arithmetic(Library library, Numbers<Library> operands)
      : library(library), operands(operands), results(allocate(library, operands.size() / 2)),
        window{results.size()} {}

  void pass() override {
    auto *out = results.data(), *left = operands.data(), *right = left + window.advance();
    for (size_t i = 0, count = results.size(); i < count; i++) {
      if constexpr (operation == Operation::Add) library.add(out[i], left[i], right[i]);
      else if constexpr (operation == Operation::Multiply) library.mul(out[i], left[i], right[i]);
      else library.recip(out[i], right[i]);
    }
  }

  void write(Field &field) override {
    for (auto &result : results) field.write(Library::exact(result));
  }
};

enum class Pairs { Sliding, Tied, TiedAfresh };

struct Comparison : Task {
  EAntic library;
  Numbers<EAntic> operands;
  Pairs pairs;
  std::vector<int> orders;
  Window window;

  Comparison(EAntic library, Numbers<EAntic> operands, Pairs pairs)
      : library(library), operands(operands), pairs(pairs), orders(operands.size() / 2),
        window{orders.size()} {}

  // A comparison leaves tighter enclosures in its operands, which a fresh tie undoes off the
  // clock. The field keeps its own either way.
  long long time(size_t passes) override {
    if (pairs != Pairs::TiedAfresh) return Task::time(passes);
    long long total = 0;
    while (passes--) {
      for (auto &operand : operands) library.enclose(operand);
      total += Task::time(1);
    }
    return total;
  }

  void pass() override {
    auto *left = operands.data();
    auto *right = left + (pairs == Pairs::Sliding ? window.advance() : window.length);
    for (size_t i = 0, count = orders.size(); i < count; i++)
      orders[i] = renf_elem_cmp(&left[i], &right[i], library.field);
  }

  void write(Field &) override {
    for (int order : orders) std::cout << (order > 0) - (order < 0) << ' ';
  }
};

template <class Library> struct Arrangement : Task {
  using Number = typename Library::Number;
  Library library;
  Numbers<Library> lines, scratch;
  Numbers<EAntic> coordinates;
  std::vector<renf_elem *> points; // each at an x, which its y follows

  Arrangement(Library library, Numbers<Library> lines)
      : library(library), lines(lines), scratch(allocate(library, 4)) {
    size_t count = lines.size() / 3;
    coordinates = allocate(EAntic{library.field}, count * (count - 1));
  }

  Number &minor(Number *first, Number *second, size_t i, size_t j) {
    library.mul(scratch[0], first[i], second[j]);
    library.mul(scratch[1], first[j], second[i]);
    library.sub(scratch[2], scratch[0], scratch[1]);
    return scratch[2];
  }

  void pass() override {
    points.clear();
    Number &scale = scratch[3], *end = lines.data() + lines.size();
    for (Number *first = lines.data(); first < end; first += 3)
      for (Number *second = first + 3; second < end; second += 3) {
        Number &determinant = minor(first, second, 0, 1);
        if (library.is_zero(determinant)) continue;
        library.recip(scale, determinant);
        renf_elem *point = &coordinates[2 * points.size()];
        library.mul_first_key(point[0], minor(first, second, 1, 2), scale);
        library.mul_second_key(point[1], minor(first, second, 2, 0), scale);
        points.push_back(point);
      }

    renf *field = library.field;
    // A merge sort, like Rust's `sort_by`: it makes fewer comparisons than `std::sort`.
    std::stable_sort(points.begin(), points.end(), [field](renf_elem *p, renf_elem *q) {
      int order = renf_elem_cmp(&p[0], &q[0], field);
      return (order != 0 ? order : renf_elem_cmp(&p[1], &q[1], field)) < 0;
    });
    auto same = [field](renf_elem *p, renf_elem *q) {
      return nf_elem_equal(p[0].elem, q[0].elem, field->nf) &&
             nf_elem_equal(p[1].elem, q[1].elem, field->nf);
    };
    points.erase(std::unique(points.begin(), points.end(), same), points.end());
  }

  void write(Field &field) override {
    for (renf_elem *point : points) {
      field.write(point[0].elem);
      field.write(point[1].elem);
    }
  }
};

template <class Library> struct Elimination : Task {
  static constexpr size_t SIZE = 8;
  Library library;
  Numbers<Library> operands, entries, scratch;

  Elimination(Library library, Numbers<Library> operands)
      : library(library), operands(operands), entries(allocate(library, operands.size())),
        scratch(allocate(library, 4)) {}

  void pass() override {
    auto &scale = scratch[0], &factor = scratch[1], &product = scratch[2], &zero = scratch[3];
    auto row = [this](size_t index) { return &entries[index * SIZE]; };
    for (size_t i = 0; i < operands.size(); i++) library.set(entries[i], operands[i]);
    for (size_t k = 0; k + 1 < SIZE; k++) {
      size_t pivot = k;
      while (pivot < SIZE && library.is_zero(row(pivot)[k])) pivot++;
      if (pivot == SIZE) continue;
      if (pivot != k) std::swap_ranges(row(k), row(k) + SIZE, row(pivot));
      library.recip(scale, row(k)[k]);
      for (size_t i = k + 1; i < SIZE; i++) {
        library.mul(factor, row(i)[k], scale);
        library.set(row(i)[k], zero);
        for (size_t j = k + 1; j < SIZE; j++) {
          library.mul(product, factor, row(k)[j]);
          library.sub(row(i)[j], row(i)[j], product);
        }
      }
    }
  }

  void write(Field &field) override {
    for (auto &entry : entries) field.write(Library::exact(entry));
  }
};
