// The field Q(t), t = 2cos(pi/2N), and the exact map between our basis and the powers of t.
#pragma once

#include <e-antic/renf_elem.h>

#include <cstdlib>
#include <iostream>
#include <string>
#include <vector>

// Numbers live until the process ends, so nothing here is ever cleared.
class Field {
public:
  // Bits of an enclosure: the default of e-antic's C++ interface.
  static constexpr slong PRECISION = 64;

  renf_t embedded;

  // Basis element i is 2cos(multiples[i] * pi/2N), or 1 where the multiple is 0.
  explicit Field(const std::vector<slong> &multiples)
      : multiples(multiples), degree(multiples.size()), cosines(degree + 1) {
    for (slong k = 0; k <= degree; k++) {
      fmpq_poly_init(&cosines[k]);
      if (k == 0) fmpq_poly_set_si(&cosines[k], 2);
      else if (k == 1) fmpq_poly_set_coeff_si(&cosines[k], 1, 1);
      else {
        fmpq_poly_shift_left(&cosines[k], &cosines[k - 1], 1);
        fmpq_poly_sub(&cosines[k], &cosines[k], &cosines[k - 2]);
      }
    }
    fmpq_poly_one(&cosines[0]);

    fmpq_t angle;
    arb_t root;
    fmpq_init(angle);
    arb_init(root);
    fmpq_set_si(angle, 1, 2 * degree);
    arb_cos_pi_fmpq(root, angle, 2 * PRECISION);
    arb_mul_2exp_si(root, root, 1);
    // 2cos(N * pi/2N) = 0 is the minimal polynomial.
    renf_init(embedded, &cosines[degree], root, PRECISION);
  }

  // Reads one number as its coefficients in our basis, each a fraction in hexadecimal.
  void read(nf_elem_t number) {
    fmpq_poly_t sum, term;
    fmpq_t coefficient;
    fmpq_poly_init(sum);
    fmpq_poly_init(term);
    fmpq_init(coefficient);
    for (slong multiple : multiples) {
      std::string text;
      if (!(std::cin >> text) || fmpq_set_str(coefficient, text.c_str(), 16) != 0) {
        std::cerr << "not a fraction: " << text << '\n';
        std::exit(EXIT_FAILURE);
      }
      fmpq_canonicalise(coefficient);
      fmpq_poly_scalar_mul_fmpq(term, &cosines[multiple], coefficient);
      fmpq_poly_add(sum, sum, term);
    }
    nf_elem_set_fmpq_poly(number, sum, embedded->nf);
  }

  // Writes one number as `read` takes it, in lowest terms.
  void write(const nf_elem_t number) {
    fmpq_poly_t rest, term;
    fmpq_poly_init(rest);
    fmpq_poly_init(term);
    nf_elem_get_fmpq_poly(rest, number, embedded->nf);
    fmpq *coefficients = _fmpq_vec_init(degree);
    // cosines[k] is monic of degree k, so the coefficients peel off from the top.
    for (slong k = degree - 1; k >= 0; k--) {
      fmpq_poly_get_coeff_fmpq(&coefficients[k], rest, k);
      fmpq_poly_scalar_mul_fmpq(term, &cosines[k], &coefficients[k]);
      fmpq_poly_sub(rest, rest, term);
    }
    for (slong multiple : multiples)
      std::cout << fmpq_get_str(nullptr, 16, &coefficients[multiple]) << ' ';
  }

private:
  std::vector<slong> multiples;
  slong degree;
  std::vector<fmpq_poly_struct> cosines; // 2cos(k * pi/2N) as a polynomial in t
};
