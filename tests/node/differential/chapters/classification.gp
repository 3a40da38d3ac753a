\\ Forms over fields. A place is a prime, or 0 for the reals.

overplace(over) = if (over == "R", 0, eval(concat(Vec(over)[2..#over])));
overfield(G, over) = if (Vec(over)[1] == "F", into(G, over), G);
asplace(name) = if (name == "inf", 0, name);

regularpart(G) = if (G == 0, [;], my(rows = matindexrank(G)[1]); vecextract(G, rows, rows));
badplaces(G) = concat([0], factor(2 * abs(matdet(G)) * denominator(content(G))^(#G + 1))[, 1]~);
localsquare(a, p) = if (p, issquare(a + O(p^(valuation(a, p) + 5))), a > 0);

hasse(G, p) =
{
  my(D = if (#G, qfgaussred(G), G));
  prod(j = 1, #G, prod(k = j + 1, #G, hilbert(D[j, j], D[k, k], p)));
}

\\ Of a regular form: hyperbolic planes are split off the invariants while there is a zero.
localindex(G, p) =
{
  if (!p, return (if (#G, vecmin(qfsign(G)), 0)));
  my(n = #G, d = matdet(G), e = hasse(G, p));
  while (n > 4 || (n == 4 && (!localsquare(d, p) || e == hilbert(-1, -1, p))) || (n == 3 && e == hilbert(-1, -d, p))
         || (n == 2 && localsquare(-d, p)),
    n -= 2; d = -d; e *= hilbert(-1, d, p));
  (#G - n) / 2;
}

wittindex(q, over) =
{
  my(G = regularpart(overfield(q, over)), n = #G, generic = n \ 2 - (n % 2 == 0 && !issquare((-1)^(n / 2) * matdet(G))));
  if (Vec(over)[1] == "F", generic, over == "Q", min(generic, vecmin([localindex(G, p) | p <- badplaces(G)])),
      localindex(G, overplace(over)));
}

\\ Over ℚ, PARI's own solver decides where it can.
represents(q, c, over) =
{
  my(G = regularpart(overfield(q, over)));
  if (overfield(c, over) == 0, if (#G < #q, return (1)), if (!#G, return (0)); G = matconcat(matdiagonal([G, Mat(-c)])));
  if (over == "Q" && #G > 2, type(qfsolve(G / content(G))) != "t_INT", wittindex(lift(G), over) > 0);
}

locallyequivalent(F, G, p) = if (p, localsquare(matdet(F) * matdet(G), p) && hasse(F, p) == hasse(G, p), qfsign(F) == qfsign(G));

formsequivalent(q1, q2, over) =
{
  my(F = regularpart(overfield(q1, over)), G = regularpart(overfield(q2, over)), square = issquare(matdet(F) * matdet(G)));
  if (#F != #G, 0, !#F, 1, Vec(over)[1] == "F", square, over != "Q", locallyequivalent(F, G, overplace(over)),
      square && vecmin([locallyequivalent(F, G, p) | p <- concat(badplaces(F), badplaces(G))]));
}

symmetry(G, y) = matid(#G) - 2 * Mat(y~) * Mat(y * G) / (y * G * y~);
symmetries(G, rows) = my(P = matid(#G)); foreach(rows, y, P *= symmetry(G, y)); P;

\\ Whether a small combination of the integer solutions of AT = TB has the determinant 1 or -1.
hassmallconjugator(A, B) =
{
  my(square = v -> [v[1], v[2]; v[3], v[4]], K = matkerint(Mat([flat(A * square(e) - square(e) * B)~ | e <- Vec(matid(4))])));
  forvec(c = vector(#K, k, [-8, 8]), if (#K && abs(matdet(square(K * c~))) == 1, return(1)));
  0;
}

\\ Entries with sqrt(2), i or g, made exact in R, C, F9, F25 or F27. The generators are Conway's.
inwider(a, over) =
{
  my(p = if (over == "F25", 5, 3));
  if (over == "C", return (a));
  my(exact = e -> my(c = lindep([1, sqrt(2), e])); if (e, -(c[1] + c[2] * quadgen(8)) / c[3], 0));
  if (over == "R", return (if (type(a) == "t_MAT", apply(exact, a), exact(a))));
  my(g = ffgen(Mod(1, p) * if (over == "F9", 't^2 + 2 * 't + 2, over == "F25", 't^2 + 4 * 't + 2, 't^3 + 2 * 't + 1)));
  subst(a, 'g, g) * g^0;
}

\\ The rank, and then the count of positive eigenvalues over R, or whether the determinant is a square over Fq.
widerinvariants(G, over) =
{
  my(P = regularpart(G));
  [#P, if (!#P || over == "C", 0, over == "R", #[e | e <- Vec(qfjacobi(P * 1.)[1]), e > 0], issquare(matdet(P)))];
}

widerindex(G, over) =
{
  my([n, positive] = widerinvariants(G, over));
  if (over == "R", min(positive, n - positive), n \ 2 - (over != "C" && n && n % 2 == 0 && !issquare((-1)^(n / 2) * matdet(regularpart(G)))));
}
