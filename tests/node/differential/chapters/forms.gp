definiteness(q) =
{
  my([positive, negative] = qfsign(q));
  if (positive && negative, return ("indefinite"));
  if (!positive && !negative, return ("zero"));
  Str(if (positive, "positive ", "negative "), if (positive + negative < #q, "semi", ""), "definite");
}

\\ MacWilliams's count of the symmetric n by n matrices of rank r over a field of q elements.
symmetriccount(n, q, r) = prod(k = 1, r \ 2, q^(2 * k) / (q^(2 * k) - 1)) * prod(k = 0, r - 1, q^(n - k) - 1);

\\ The same counts, rank 0 first, from going through all the matrices.
countedranks(n, q) =
{
  my(root = ffprimroot(ffgen(q)), counts = vector(n + 1));
  forvec(e = vector(n * (n + 1) / 2, k, [0, q - 1]),
    counts[1 + matrank(matrix(n, n, r, c, my(k = e[binomial(max(r, c), 2) + min(r, c)]); if (k, root^k, 0 * root)))]++);
  counts;
}
