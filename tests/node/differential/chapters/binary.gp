\\ Binary forms as vectors [a, b, c].

bqf(f) = Qfb(f[1], f[2], f[3]);
bqfdisc(f) = f[2]^2 - 4 * f[1] * f[3];
bqfgram(f) = [2 * f[1], f[2]; f[2], 2 * f[3]];
bqftakes(f, T, g) = matdet(T) == 1 && T~ * bqfgram(f) * T == bqfgram(g);

\\ Whether two primitive forms of a non-square discriminant, not negative definite, are properly equivalent.
bqfsame(f, g) =
{
  my(start = qfbred(f), goal = qfbred(g), form = start);
  if (f.disc < 0, return(start == goal));
  until (form == start, if (form == goal, return(1)); form = qfbred(form, 1));
  0;
}

\\ For an indefinite form qfbpow can leave the proper class: in PARI 2.15, Qfb(6, 45, -46) to the power -2 does.
bqfpower(f, n) =
{
  my(v = Vec(f), base = if (n < 0, Qfb(v[1], -v[2], v[3]), f), power = Qfb(1, v[2], v[1] * v[3]));
  if (f.disc < 0, return(qfbpow(qfbred(f), n)));
  foreach(binary(n), bit, power = qfbred(qfbcompraw(power, power)); if (bit, power = qfbred(qfbcompraw(power, base))));
  power;
}

properclasses(D) = if (issquare(D), eulerphi(sqrtint(D)), quadclassunit(D).no * if (D > 0 && norm(quadunit(D)) < 0, 1, 2));

\\ Rows (t, u) stand for t/2 + uy in the field of y = sqrt(d).
idealofrows(K, rows) = idealadd(K, rows[1][1] / 2 + rows[1][2] * 'y, rows[2][1] / 2 + rows[2][2] * 'y);

\\ How many divisors of the factored ideal are principal.
principaldivisors(K, F) =
{
  my(count = 0);
  forvec(e = vector(#F~, k, [0, F[k, 2]]), count += #F~ == 0 || bnfisprincipal(K, idealfactorback(K, F[, 1], e~), 0) == 0);
  count;
}
