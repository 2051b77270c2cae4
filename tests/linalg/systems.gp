\\ Writes systems.jsonl, the expected values of pari.rs:  gp -q systems.gp | tr -d " " > systems.jsonl
\\
\\ A line is [scalar, matrix, right side, rank, determinant, inverse, particular solution, null
\\ space], with "none" for what does not exist. A number is the list of its coefficients, and a
\\ function is [numerator, denominator], each a list of numbers with the constant term first.
default(parisize, 10^8);
setrand(5);
x; t;

\\ The field is Q(t) modulo `modulus`, with a basis of polynomials in t.
number(v) = apply(c -> Str(c), Vec(to_basis * Colrev(liftall(v) + 0 * t, #basis)));
polynomial(p) = vector(if(p == 0, 0, poldegree(p, x) + 1), k, number(polcoef(p, k - 1, x)));
quotient(f) = if(type(f) == "t_RFRAC", [component(f, 1), component(f, 2)], [f, 1]);
scalar(v) = if(symbolic, apply(polynomial, quotient(v)), number(v));
list(v) = apply(scalar, Vec(v));
columns(m) = vector(#m, j, list(m[, j]));

random_number() = Mod(sum(k = 1, #basis, (random(9) - 4) * basis[k]), modulus) / (1 + random(3));
random_entry() =
{
  my(v = random_number());
  if(random(4) == 0, return(0 * v));
  if(symbolic && random(2), v += random_number() * x);
  if(symbolic && random(5) == 0, v /= x + Mod(basis[#basis] + random(3), modulus));
  v;
}
random_matrix(r, c) = matrix(r, c, i, j, random_entry());

system_line(name, m, b) =
{
  my([r, c] = matsize(m), rank = matrank(m), pivots, free, in_pivots);
  pivots = select(j -> matrank(m[, 1..j]) > if(j > 1, matrank(m[, 1..j - 1])), [1..c]);
  free = setminus([1..c], pivots);
  in_pivots = (v -> my(w = matinverseimage(vecextract(m, pivots), v), s = vectorv(c));
                    for(k = 1, rank, s[pivots[k]] = w[k]); s);
  print([name, columns(m~), list(b), rank,
    if(r == c, scalar(matdet(m)), "none"),
    if(r == c && rank == r, columns((m^-1)~), "none"),
    if(matrank(concat(m, b)) == rank, list(in_pivots(b)), "none"),
    [list(vectorv(c, i, i == j) - in_pivots(m[, j])) | j <- free]]);
}

systems(name, field, elements, has_symbol, n) =
{
  [modulus, basis, symbolic] = [field, elements, has_symbol];
  to_basis = Mat([Colrev(e + 0 * t, #basis) | e <- basis])^-1;
  my(regular = random_matrix(n, n), flat = random_matrix(n, 2) * random_matrix(2, n));
  my(wide = random_matrix(n - 1, n + 1), tall = random_matrix(n + 1, n - 1));
  regular[1, 1] *= 0;
  wide[, 2] = wide[, 1] * random_number();
  foreach([regular, flat, wide, tall], m, system_line(name, m, random_matrix(#m~, 1)[, 1]));
  foreach([flat, tall], m, system_line(name, m, m * random_matrix(#m, 1)[, 1]));
}

systems("Rat", t, [1], 0, 7);
systems("Deg22_5", t^2 - 2, [1, t], 0, 5);
systems("Deg11_25", t^4 - 4*t^2 + 2, [1, t^2 - 2, t, t^3 - 3*t], 0, 4);
systems("Cubic", t^3 - 2, [1, t, t^2], 0, 4);
systems("Fractional", t^2 - 5, [1, (1 + t) / 3], 0, 4);
systems("RationalFn<Rat>", t, [1], 1, 4);
systems("RationalFn<Deg22_5>", t^2 - 2, [1, t], 1, 3);
systems("RationalFn<Cubic>", t^3 - 2, [1, t, t^2], 1, 3);
systems("RationalFn<Fractional>", t^2 - 5, [1, (1 + t) / 3], 1, 3);
quit;
