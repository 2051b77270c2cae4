\\ Expected results, in the format of tests/numbers/vectors. For `pow` and `nth_root`, b is the
\\ exponent or the index, and a minimal polynomial is its coefficients, constant term first.
\\
\\ A row is [operation, a, b, expected, fits], where `fits` says whether a fixed type can check it.

\\ The coefficients of an element over the basis.
coefficients(K, a) =
{
  my(n = degree(K));
  matsolve(Mat([Colrev(simplify(liftall(b)), n) | b <- basis(K)]), Colrev(simplify(liftall(a)), n))~;
}

is_rational(a) = poldegree(liftall(a), 'y) <= 0;
real_value(K, a) = if (is_rational(a), simplify(liftall(a)), value(K, a));

\\ The magnitude of the largest numerator or denominator of some coefficients.
height(v) = my(d = denominator(v)); max(d, vecmax(abs(d * v)));

\\ The bits of the nearest double, ties to even, in hexadecimal.
double_bits(r) =
{
  my(e, scaled, m);
  if (r == 0, return(strprintf("%016x", 0)));
  e = exponent(abs(r) * 1.);
  e = max(e - (abs(r) < 2^e), -1022);
  scaled = abs(r) / 2^(e - 52);
  m = round(scaled);
  if (m - scaled == 1/2, m -= m % 2);
  strprintf("%016x", (r < 0) * 2^63 + min((e + 1022) * 2^52 + m, 2047 * 2^52));
}

\\ The real root, not negative for an even index, or "none".
field_root(K, a, index) =
{
  my(roots = if (a == 0, [0], nfroots(modulus(K), 'x^index - liftall(a))));
  roots = [r | r <- Vec(roots), index % 2 || real_value(K, r) >= 0];
  if (#roots, Mod(liftall(roots[1]), modulus(K)), "none");
}

\\ Elements are polmods. Anything else is written as it is.
row(K, operation, a, b, expected) =
{
  my(fits = 1, cells = [a, b, expected], v);
  for (i = 1, 3,
    if (type(cells[i]) == "t_POLMOD",
      v = coefficients(K, cells[i]);
      fits = fits && height(v) < 2^63;
      cells[i] = strjoin(v, ",")));
  concat([[operation], cells, [fits]]);
}

whole_row(K, operation, a, expected) =
{
  my(r = row(K, operation, a, "-", expected));
  r[5] = r[5] && abs(expected) < 2^63;
  r;
}

random_element(K) =
{
  my(bits = pick([2, 3, 10, 10, 20, 31, 40, 62, 64, 100, 300]), sparse = random(3) == 0, v);
  v = vector(degree(K), i,
    if (sparse && random(2), 0,
        random(12) == 0, pick([-1, 1]) * (2^bits - random(2)),
        signed(2^bits)));
  Mod(1, modulus(K)) * (v * basis(K)~) / if (random(2), 1, 1 + random(2^bits));
}

\\ An element far closer to zero than the size of its coefficients suggests.
tiny_element(K) =
{
  my(scale = 2^(degree(K) * pick([4, 10, 25, 50, 60, 90])), n = degree(K), lattice);
  lattice = matconcat([matid(n); [round(scale * value(K, b)) | b <- basis(K)]]);
  Mod(1, modulus(K)) * (basis(K) * qflll(lattice)[, 1]);
}

order_rows(K, a) =
{
  my(r = real_value(K, a));
  [row(K, "sign", a, "-", sign(r)), row(K, "f64", a, "-", double_bits(r)),
   whole_row(K, "floor", a, floor(r)), whole_row(K, "ceil", a, ceil(r)),
   whole_row(K, "trunc", a, truncate(r)), whole_row(K, "round", a, sign(r) * round(abs(r)))];
}

pair_rows(K, a, b) =
{
  [row(K, "add", a, b, a + b), row(K, "sub", a, b, a - b), row(K, "mul", a, b, a * b),
   row(K, "div", a, b, if (b == 0, "none", a / b)),
   row(K, "rem", a, b, if (b == 0, "none", a - b * truncate(real_value(K, a / b)))),
   row(K, "cmp", a, b, sign(real_value(K, a - b)))];
}

algebra_rows(K, a) =
{
  my(polynomial = minpoly(a), power = if (a == 0, 2, signed(4)));
  [row(K, "recip", a, "-", if (a == 0, "none", 1 / a)), row(K, "pow", a, power, a^power),
   row(K, "norm", a, "-", norm(a)), row(K, "trace", a, "-", trace(a)),
   row(K, "min_poly", a, "-", strjoin(Vecrev(polynomial / content(polynomial)), ","))];
}

\\ Roots of a power, and of near misses.
root_rows(K, a) =
{
  my(index = pick([3, 3, 4, 5, 6]), factor = pick(concat(basis(K), [-1, 2, 3, 5])));
  concat([row(K, "sqrt", r, "-", field_root(K, r, 2)) | r <- [a, a^2, a^2 * factor]],
         [row(K, "nth_root", r, index, field_root(K, r, index)) | r <- [a^index, a^index * factor]]);
}

random_rows(K) =
{
  my(rows = List(), a, b, tiny, one = Mod(1, modulus(K)));
  foreach(basis(K), left, foreach(basis(K), right,
    listput(rows, [row(K, "mul", one * left, one * right, one * left * right)])));
  for (i = 1, 160 \ degree(K),
    [a, b, tiny] = [random_element(K), random_element(K), tiny_element(K)];
    listput(rows, concat([pair_rows(K, a, b), order_rows(K, a), algebra_rows(K, a)]));
    listput(rows, [row(K, "cmp", a + tiny, a, sign(real_value(K, tiny)))]);
    \\ Beside zero, beside a whole number or a half, and beside a tie between doubles.
    listput(rows, order_rows(K, tiny + pick([0, signed(9) / 2, 1 + 2^-53])));
    listput(rows, order_rows(K, a * 2^pick([-1100, -1060, 1000])));
    if (height(coefficients(K, a)) < 2^(400 \ degree(K)), listput(rows, root_rows(K, a))));
  concat(rows);
}
