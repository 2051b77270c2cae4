// FLINT's half of determinant.rs. The matrix lives until the process ends.
#pragma once

#include "../../contest/cpp/task.hpp"

#include <flint/fmpq_mat.h>

inline void determinant(size_t size, const Operands &entries) {
  fmpq_mat_t matrix;
  fmpq_mat_init(matrix, size, size);
  for (size_t i = 0; i < entries.size(); i++)
    fmpq_set_mpq(fmpq_mat_entry(matrix, i / size, i % size), entries[i].get_mpq_t());
  fmpq_t det;
  fmpq_init(det);
  auto pass = [&] {
    fmpq_mat_det(det, matrix);
    return &det[0];
  };
  run(pass, [](fmpq *result) {
    mpq_class fraction;
    fmpq_get_mpq(fraction.get_mpq_t(), result);
    write_fraction(fraction);
  });
}
