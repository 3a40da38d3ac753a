\\ The matrix of the quadric through the rows of P, or 0 if they do not fix one.
throughrows(P) =
{
  my(k = #P, places = concat(vector(k, r, vector(k - r + 1, c, [r, r + c - 1]))), S, U = matrix(k, k));
  S = matrix(#places, #places, r, c, P[r, places[c][1]] * P[r, places[c][2]]);
  if (matdet(S) == 0, return (0));
  S = matsolve(S, vectorv(#places, r, 1));
  for (r = 1, #places, U[places[r][1], places[r][2]] = S[r]);
  (U + U~) / 2;
}

\\ The area between ray k and the next, up to the conic through the first neighbour that bounds it, or else the triangle's.
regionsector(R, k) =
{
  my(ray = j -> R[(k + j - 1) % #R + 1], triangle = matdet(M([ray(0), ray(1)])) / 2);
  foreach([2, -1, 3, -2], j,
    my(S = throughrows(M([ray(0), ray(1), ray(j)])), d = if (S == 0, -1, ray(0) * S * ray(1)~));
    if (d > -1, return (triangle * if (d == 1, 1, real(acos(d) / sqrt(1 - d^2))))));
  triangle;
}

\\ The Hessian of a polynomial in x and y.
planehessian(F) = matrix(2, 2, r, c, deriv(deriv(F, ['x, 'y][r]), ['x, 'y][c]));

\\ The sorted minima, maxima, saddles and undecided points of a polynomial with coprime derivatives, in high precision.
criticalpoints(F) =
{
  my(G = [deriv(F, 'x), deriv(F, 'y)], kinds = vector(4, k, []), H, tiny = 1e-60);
  my(Rx = polresultant(G[1], G[2], 'y), Ry = polresultant(G[1], G[2], 'x));
  foreach (Set(polrootsreal(Rx)), u, foreach (Set(polrootsreal(Ry)), v,
    if (norml2(substvec(G, ['x, 'y], [u, v])) > tiny^2, next);
    H = substvec(planehessian(F), ['x, 'y], [u, v]);
    my(k = if (abs(matdet(H)) < tiny, 4, matdet(H) < 0, 3, H[1, 1] < 0, 2, 1));
    kinds[k] = concat(kinds[k], [[u, v]])));
  kinds;
}

\\ Whether x -> Ax + b converges from every start: the powers of its matrix on (x, 1) must have a limit.
affineconverges(A, b) =
{
  my(others = minpoly(matconcat([A, b~; matrix(1, #A), Mat(1)]), 't) / ('t - 1));
  poldegree(others) == 0 || vecmax(abs(polroots(others))) < 1 - 1e-50;
}
