\\ Rows for roots of polynomials, conjugates and continued fractions: see tests/algebra/vectors.

written_number(K, a) = strjoin(coefficients(K, Mod(1, modulus(K)) * a), ",");
written_list(K, list) = strjoin([written_number(K, a) | a <- list], " ");

\\ The distinct roots in the field, in rising order.
field_roots(K, f) =
{
  my(roots = [Mod(liftall(r), modulus(K)) | r <- Vec(nfroots(modulus(K), liftall(f)))]);
  vecextract(roots, vecsort([real_value(K, r) | r <- roots], , 1));
}

roots_row(K, f) = ["roots", written_list(K, Vecrev(f)), "-", written_list(K, field_roots(K, f))];

\\ The convergents, which end only for a rational.
convergents(r, count) =
{
  my(quotients = contfrac(r), M = contfracpnqn(quotients, min(count, #quotients) - 1));
  [M[1, i] / M[2, i] | i <- [1 .. #M]];
}

\\ By trying every denominator. A tie goes to the smaller one, and then to the lower fraction.
nearest_fraction(r, limit) =
{
  my(best = floor(r));
  for (q = 1, limit, for (p = floor(q * r), ceil(q * r), if (abs(r - p / q) < abs(r - best), best = p / q)));
  best;
}

fraction_rows(K, a) =
{
  my(r = real_value(K, a), v = coefficients(K, a), d = denominator(v), text = written_number(K, a));
  concat([["convergents", text, 40, strjoin(convergents(r, 40), " ")],
          ["numerators", text, "-", strjoin(d * v, " ")], ["denominator", text, "-", d],
          ["to_integer", text, "-", truncate(r)],
          ["is_rational", text, "-", type(r) != "t_REAL"], ["is_integer", text, "-", type(r) == "t_INT"]],
         [["limit_denominator", text, n, nearest_fraction(r, n)] | n <- [1, 2 + random(9), 1 + random(3000)]]);
}

polynomial_rows(K, bits) =
{
  my(a = long_element(K, 3) / 2, b = long_element(K, 4), long = long_element(K, bits) / long_integer(bits));
  my(rootless = ('x^2 - 13) * ('x^2 - 17) * ('x^2 - 221));
  \\ The product of the primes that are tried first, which merges two roots or loses a leading term.
  my(unlucky = vecprod(primes([2^20, 2^20 + 20 * degree(K) + 60])));
  [roots_row(K, f) | f <- [
    b * 'x - a, 'x * ('x - a) * (b * 'x - 1), 'x^3 + a * 'x + b, ('x - a)^3 * ('x - b)^2 * ('x + 1),
    ('x - a) * rootless, ('x - b) * ('x^2 - 13)^2 * ('x^2 + 1)^3, ('x - a) * ('x - a - 2^-80),
    ('x - a)^2 + 2^-80, ('x - long) * ('x^2 - b), ('x - long) * ('x - b) + 1,
    ('x - b) * ('x - b - unlucky), ('x - 1) * (('x - 1)^2 - 13 * unlucky^2), (unlucky * 'x - 1) * ('x - a)]];
}

conjugate_row(K, a) =
  ["conjugates", written_number(K, a), "-", written_list(K, field_roots(K, minpoly(Mod(1, modulus(K)) * a)))];

write_algebra(folder) =
{
  my(root2 = spanned([radical(2, 2)]), K, rows, one);
  my(files = [
    ["rationals", spanned([]), 2000], ["quadratic", root2, 2000],
    ["fractional_table", [root2[1], root2[2], [basis(root2)[1], -basis(root2)[2] / 3], ["1", "-sqrt(2)/3"]], 100],
    ["huge_table", spanned([radical(10^30 + 1, 2)]), 100],
    ["cyclic_cubic", spanned([greatest_root('x^3 - 3 * 'x - 1)]), 500],
    ["plastic", spanned([greatest_root('x^3 - 'x - 1)]), 500],
    ["sextic", spanned([radical(2, 6)]), 200],
    ["degree_16", spanned([radical(p, 2) | p <- [2, 3, 5, 7]]), 30],
    ["degree_32", spanned([radical(2, 32)]), 10]]);
  setrand(1);
  foreach(files, file,
    K = file[2];
    one = Mod(1, modulus(K));
    rows = concat([
      if (degree(K) <= 6, polynomial_rows(K, file[3]), polynomial_rows(K, file[3])[7 .. 9]),
      [conjugate_row(K, a) | a <- [2/3, basis(K)[min(2, degree(K))] / 5, long_element(K, 2) / 3]],
      concat([fraction_rows(K, one * a) | a <- [
        long_element(K, 9) / 77, -long_element(K, 30), -7/2, 0, long_integer(40) / long_integer(30),
        if (degree(K) == 2, 1/2 + cancelling_element(K, 300), 5/12)]])]);
    write_rows(Str(folder, "/", file[1], ".tsv"), Str("[", strjoin(names(K), ", "), "]"), rows));
}
