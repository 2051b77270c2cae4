\\ Rows for long coefficients and high degrees. Each basis is the one that `span` gives.

default(realprecision, 20000);

\\ Each generator is [text, value, polynomial in x].
spanned(generators) =
{
  my(K = ['y, 0, [Mod(1, 'y)], ["1"]]);
  foreach(generators, g, K = adjoin(K, g[1], g[2], g[3]));
  K;
}

radical(n, index) = [Str("(", n, "^(1/", index, "))"), sqrtn(n, index), 'x^index - n];
greatest_root(p) = my(r = vecmax(polrootsreal(p))); [Str("root_of(", p, ", near = ", ceil(r), ")"), r, p];

\\ A whole number of exactly this many bits, of either sign.
long_integer(bits) = pick([-1, 1]) * (2^(bits - 1) + random(2^(bits - 1)));
long_element(K, bits) = Mod(1, modulus(K)) * (vector(degree(K), i, long_integer(bits)) * basis(K)~);

\\ A power of a number below 1, whose terms of about this many bits cancel almost wholly.
cancelling_element(K, bits) =
{
  my(b = basis(K)[2], small = b - round(value(K, b)));
  small^ceil(64 * bits / exponent(height(coefficients(K, small^64))));
}

long_rows(K, bits) =
{
  my(one = Mod(1, modulus(K)), a = long_element(K, bits), b = long_element(K, bits));
  my(n = long_integer(bits), small = long_element(K, 5) / 7, tiny = cancelling_element(K, bits));
  my(half = long_element(K, bits \ 2), shared = long_integer(bits \ 2), rows);
  my(plus = (l, r) -> row(K, "add", l, r, l + r), times = (l, r) -> row(K, "mul", l, r, l * r));
  my(over = (l, r) -> row(K, "div", l, r, l / r));
  rows = [
    plus(a / (6 * shared), half / (10 * shared)), plus(a, small), row(K, "sub", a + small, a, small),
    times(a, b), times(half, half + small), times(small, b), times(half / n, one * n * 3),
    over(a * small, a), over(half * shared, one * shared * 5),
    row(K, "cmp", half + tiny, half, sign(real_value(K, tiny))),
    row(K, "f64", tiny + 1 + 2^-53, "-", double_bits(real_value(K, tiny) + 1 + 2^-53)),
    row(K, "floor", 3 - tiny, "-", floor(3 - real_value(K, tiny))),
    row(K, "sqrt", half^2, "-", half * sign(real_value(K, half)))];
  \\ These results are longer than their operands by a factor of the degree.
  if (degree(K) * bits <= 4400,
    rows = concat(rows, [row(K, "recip", a, "-", 1 / a), row(K, "norm", b, "-", norm(b)),
                         times(tiny, 1 / tiny)]));
  rows;
}

write_large(folder) =
{
  my(root2 = spanned([radical(2, 2)]), K, rows);
  \\ A product of 510-bit operands just fits the 1,024 bits of the stack, and so does a sum of 1,023.
  my(files = [
    ["fractional_table", [root2[1], root2[2], [basis(root2)[1], -basis(root2)[2] / 3], ["1", "-sqrt(2)/3"]],
     [505, 512, 1023, 1024, 1025, 12000]],
    ["plastic", spanned([greatest_root('x^3 - 'x - 1)]), [510, 1024, 4000]],
    ["sextic", spanned([radical(2, 6)]), [2100]],
    ["degree_12", spanned([greatest_root('x^3 - 'x - 1), radical(2, 2), radical(3, 2)]), [12, 62, 1100]],
    ["degree_16", spanned([radical(p, 2) | p <- [2, 3, 5, 7]]), [12, 62, 1100]],
    ["degree_32", spanned([radical(2, 32)]), [12, 1100]]]);
  setrand(1);
  foreach(files, file,
    K = file[2];
    rows = concat([long_rows(K, bits) | bits <- file[3]]);
    write_rows(Str(folder, "/", file[1], ".tsv"), Str("[", strjoin(names(K), ", "), "]"), rows));
}
