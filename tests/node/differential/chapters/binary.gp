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
