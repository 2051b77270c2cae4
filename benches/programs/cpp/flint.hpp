// FLINT's half of matrices.rs and products.rs. Its outputs keep their buffers from one pass to
// the next, and live until the process ends.
#pragma once

#include "../../contest/cpp/task.hpp"

#include <flint/fmpq_mat.h>
#include <flint/fmpq_poly.h>

// Each row of the operands ends in its right-hand side.
inline void linear_system(size_t size, const Operands &operands) {
  fmpq_mat_t matrix, side, unknowns;
  fmpq_mat_init(matrix, size, size);
  fmpq_mat_init(side, size, 1);
  fmpq_mat_init(unknowns, size, 1);
  auto next = operands.begin();
  for (size_t row = 0; row < size; row++) {
    for (size_t column = 0; column < size; column++)
      fmpq_set_mpq(fmpq_mat_entry(matrix, row, column), next++->get_mpq_t());
    fmpq_set_mpq(fmpq_mat_entry(side, row, 0), next++->get_mpq_t());
  }
  run([&] { return fmpq_mat_solve(unknowns, matrix, side); },
      [&](int) {
        mpq_class unknown;
        for (size_t row = 0; row < size; row++) {
          fmpq_get_mpq(unknown.get_mpq_t(), fmpq_mat_entry(unknowns, row, 0));
          write_fraction(unknown);
        }
      });
}

// The operands are polynomials in t: first the value of t^degree, then pairs of factors.
inline void field_products(size_t degree, const Operands &operands) {
  std::vector<fmpq_poly_struct> given(operands.size() / degree), products(given.size() / 2);
  for (auto &polynomial : given) fmpq_poly_init(&polynomial);
  for (auto &polynomial : products) fmpq_poly_init(&polynomial);
  for (size_t i = 0; i < operands.size(); i++)
    fmpq_poly_set_coeff_mpq(&given[i / degree], i % degree, operands[i].get_mpq_t());
  fmpq_poly_struct *relation = &given[0];
  fmpq_poly_set_coeff_si(relation, degree, -1);

  fmpq_poly_t unreduced;
  fmpq_poly_init(unreduced);
  auto pass = [&] {
    for (size_t i = 0; i < products.size(); i++) {
      fmpq_poly_mul(unreduced, &given[2 * i + 1], &given[2 * i + 2]);
      fmpq_poly_rem(&products[i], unreduced, relation);
    }
    return &products;
  };
  run(pass, [&](auto *results) {
    mpq_class coefficient;
    for (auto &polynomial : *results)
      for (size_t power = 0; power < degree; power++) {
        fmpq_poly_get_coeff_mpq(coefficient.get_mpq_t(), &polynomial, power);
        write_fraction(coefficient);
      }
  });
}
