\\ Random bases of real number fields, built one generator at a time.
\\
\\ A field is [polynomial in y, its real root, the basis modulo the polynomial, the basis as text].

default(realprecision, 1500);

modulus(K) = K[1];
basis(K) = K[3];
names(K) = K[4];
degree(K) = #basis(K);
value(K, a) = subst(liftall(a), 'y, K[2]);

pick(choices) = choices[1 + random(#choices)];
signed(limit) = (1 + random(limit)) * pick([-1, 1]);

\\ The number with these coefficients, as text.
written(K, coefficients) =
{
  my(places = select(c -> c != 0, coefficients, 1));
  strjoin([Str("(", coefficients[i], ")*", names(K)[i]) | i <- Vec(places)], " + ");
}

\\ Adjoins an algebraic integer, given as text, as a real and by a polynomial in x over K.
adjoin(K, name, number, polynomial) =
{
  my(factors = nffactor(modulus(K), liftall(polynomial))[, 1], place, least, Q, old, k, root, new);
  vecmin([abs(subst(value(K, f), 'x, number)) | f <- factors~], &place);
  least = factors[place];
  if (poldegree(least) == 1, return(K));
  [Q, old, k] = rnfequation(modulus(K), least, 1);
  root = number + k * K[2];
  Q = subst(Q, 'x, 'y);
  old = Mod(subst(liftall(old), 'x, 'y), Q);
  new = Mod('y, Q) - k * old;
  [Q, root,
   concat([[subst(liftall(b), 'y, old) * new^e | b <- basis(K)] | e <- [0 .. poldegree(least) - 1]]),
   concat([[if (e, Str(if (n == "1", "", Str(n, "*")), name, if (e > 1, Str("^", e), "")), n)
            | n <- names(K)] | e <- [0 .. poldegree(least) - 1]])];
}

\\ A root of a whole number, or of an element of K.
adjoin_radical(K, index, nested) =
{
  my(limit = pick([9, 9, 1000, 10^20]), coefficients, radicand, number);
  coefficients = vector(degree(K), i, if (i == 1, signed(limit), nested * random(2) * signed(4)));
  radicand = coefficients * basis(K)~;
  if (index % 2 == 0 && value(K, radicand) < 0, [coefficients, radicand] = -[coefficients, radicand]);
  number = sign(value(K, radicand)) * sqrtn(abs(value(K, radicand)), index);
  adjoin(K, Str("((", written(K, coefficients), ")^(1/", index, "))"), number, 'x^index - radicand);
}

\\ Twice a cosine or sine of degree at most `room`.
adjoin_cosine(K, room) =
{
  my(order = pick([n | n <- [5 .. 60], eulerphi(n) > 2 && eulerphi(n) <= 2 * room]), k, name);
  until (gcd(k, order) == 1, k = random(order));
  name = pick([Str("cos(", 2 * k, "*pi/", order, ")"), Str("sin(90 deg - ", 360 * k, " deg/", order, ")")]);
  adjoin(K, Str("(2*", name, ")"), 2 * cos(2 * Pi * k / order),
         polresultant(polcyclo(order, 'z), 'z^2 - 'x * 'z + 1, 'z));
}

\\ A real root of a random polynomial, which is seldom Galois, times the leading coefficient.
adjoin_root_of(K, size) =
{
  my(leading = pick([1, 1, 2, 15]), polynomial, root);
  until (polisirreducible(polynomial) && polsturm(polynomial),
    polynomial = leading * 'x^size + Pol(vector(size, i, random(19) - 9)));
  root = pick(polrootsreal(polynomial));
  adjoin(K, Str("(", leading, "*root_of(", polynomial, ", near = ", bestappr(root, 10^6), "))"),
         leading * root, leading^(size - 1) * subst(polynomial, 'x, 'x / leading));
}

\\ The same field, with each element but the first replaced by a rational combination.
change_basis(K, dense) =
{
  my(n = degree(K), M);
  until (matdet(M),
    M = matrix(n, n, i, j,
      if (i == 1, j == 1, i == j || (dense && random(2)), signed(5) / pick([1, 1, 2, 3, 7]))));
  [K[1], K[2], (M * basis(K)~)~, vector(n, i, if (i == 1, "1", written(K, M[i, ])))];
}

random_field() =
{
  my(K = ['y, 0, [Mod(1, 'y)], ["1"]], largest = pick([2, 3, 4, 4, 6, 8, 8, 9, 12, 16]), room);
  my(only_square_roots = random(3) == 0);
  while ((room = largest \ degree(K)) > 1,
    K = if (only_square_roots, adjoin_radical(K, 2, random(2)),
            random(3) == 0, adjoin_cosine(K, room),
            random(2) == 0, adjoin_root_of(K, 2 + random(min(room, 7) - 1)),
            adjoin_radical(K, 2 + random(min(room, 7) - 1), random(2))));
  if (random(2), change_basis(K, degree(K) <= 9 && random(3)), K);
}
