// The two peers behind one interface. Both are called through their C functions, which write
// into existing numbers: the C++ operators would add a temporary to every operation.
#pragma once

#include "field.hpp"

struct Antic {
  using Number = nf_elem_struct;
  renf *field;

  static nf_elem_struct *exact(Number &x) { return &x; }
  void init(Number &x) { nf_elem_init(&x, field->nf); }
  void enclose(Number &) {}
  void set(Number &out, Number &x) { nf_elem_set(&out, &x, field->nf); }
  void add(Number &out, Number &x, Number &y) { nf_elem_add(&out, &x, &y, field->nf); }
  void sub(Number &out, Number &x, Number &y) { nf_elem_sub(&out, &x, &y, field->nf); }
  void mul(Number &out, Number &x, Number &y) { nf_elem_mul(&out, &x, &y, field->nf); }
  void recip(Number &out, Number &x) { nf_elem_inv(&out, &x, field->nf); }
  bool is_zero(Number &x) { return nf_elem_is_zero(&x, field->nf); }

  // ANTIC has no order, so it hands a product that is to be sorted over to e-antic.
  void mul_first_key(renf_elem &out, Number &x, Number &y) {
    nf_elem_mul(out.elem, &x, &y, field->nf);
    renf_elem_set_evaluation(&out, field, Field::PRECISION);
  }
  // A second key is seldom looked at: e-antic tightens this enclosure if it has to.
  void mul_second_key(renf_elem &out, Number &x, Number &y) {
    nf_elem_mul(out.elem, &x, &y, field->nf);
    arb_zero_pm_inf(out.emb);
  }
};

struct EAntic {
  using Number = renf_elem;
  renf *field;

  static nf_elem_struct *exact(Number &x) { return x.elem; }
  void init(Number &x) { renf_elem_init(&x, field); }
  void enclose(Number &x) { renf_elem_set_evaluation(&x, field, Field::PRECISION); }
  void set(Number &out, Number &x) { renf_elem_set(&out, &x, field); }
  void add(Number &out, Number &x, Number &y) { renf_elem_add(&out, &x, &y, field); }
  void sub(Number &out, Number &x, Number &y) { renf_elem_sub(&out, &x, &y, field); }
  void mul(Number &out, Number &x, Number &y) { renf_elem_mul(&out, &x, &y, field); }
  void recip(Number &out, Number &x) { renf_elem_inv(&out, &x, field); }
  bool is_zero(Number &x) { return renf_elem_is_zero(&x, field); }

  void mul_first_key(renf_elem &out, Number &x, Number &y) { mul(out, x, y); }
  void mul_second_key(renf_elem &out, Number &x, Number &y) { mul(out, x, y); }
};

template <class Library> using Numbers = std::vector<typename Library::Number>;

template <class Library> Numbers<Library> allocate(Library library, size_t count) {
  Numbers<Library> numbers(count);
  for (auto &number : numbers) library.init(number);
  return numbers;
}
