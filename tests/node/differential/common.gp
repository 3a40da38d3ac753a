\\ Helpers for the claims of every chapter.

\\ A list of rows as a matrix.
M(rows) = if (#rows, matrix(#rows, #rows[1], r, c, rows[r][c]), [;]);

\\ The entries of a value in order, whatever its shape.
flat(v) = if (type(v) == "t_MAT", flat(Vec(v~)), type(v) == "t_VEC" || type(v) == "t_COL", if (#v, concat([flat(e) | e <- Vec(v)]), []), [v]);

\\ Equal up to `tolerance`, relative to the largest entry of b or to `scale`.
near(a, b, tolerance = 1e-9, scale = 0) =
{
  my(u = flat(a), v = flat(b));
  #u == #v && (#u == 0 || vecmax(abs(u - v)) <= tolerance * max(vecmax(abs(v)), scale));
}

\\ Equal exactly, or to 100 digits where square roots have become reals.
same(a, b) =
{
  my(u = flat(a), v = flat(b));
  #u == #v && if (precision([u, v]) == oo, u - v == 0 * v, near(u, v, 1e-100, 1));
}

\\ In the ring `over`: "Z/12" and "F7" give residues, other rings change nothing.
modulus(over) = my(c = Vec(over)); if (c[1] == "F", eval(concat(c[2..#c])), #c > 2, eval(concat(c[3..#c])), 0);
into(a, over) = if (modulus(over), a * Mod(1, modulus(over)), a);

\\ Whether the rows are a basis of the kernel of A.
spanskernel(rows, A) = #rows == #matker(A) && (#rows == 0 || (A * M(rows)~ == 0 && matrank(M(rows) * (0 * A[1, 1] + 1)) == #rows));

pinv(A) = my(B = matimage(A)); if (#B, my(C = matinverseimage(B, A)); C~ * (B~ * A * C~)^-1 * B~, 0 * A~);
