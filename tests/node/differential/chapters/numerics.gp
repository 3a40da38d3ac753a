\\ Ascending and repeated, for a symmetric matrix.
spectrum(A) = polrootsreal(charpoly(A))~;
singularvalues(A) = Vecrev(apply(sqrt, spectrum(if (#A > #A~, A * A~, A~ * A))));
columnsumnorm(A) = vecmax(vector(#A, c, normlp(A[, c], 1)));
isuppertriangular(R) = matrix(#R~, #R, r, c, if (r > c, R[r, c])) == 0;

leadingminors(A) = vector(#A, k, matdet(A[1..k, 1..k]));

\\ Each row minus its projection onto the rows before it, without those that become 0.
orthogonalised(A) = [w | w <- vector(#A~, k, if (k == 1, A[1, ], A[k, ] - A[k, ] * pinv(A[1..k - 1, ]) * A[1..k - 1, ])), w != 0];

\\ The QR iteration on an invertible matrix, with a positive diagonal in each R.
qriterate(A, count) =
{
  for (k = 1, count, my(Q = matqr(A * 1.)[1], R = Q~ * A); Q *= matdiagonal(vector(#A, j, sign(R[j, j]))); A = Q~ * A * Q);
  A;
}

\\ The part B of A that a sweep solves with: Gauss-Seidel's, and Jacobi's.
lowerpart(A, w) = matrix(#A, #A, r, c, if (c < r, A[r, c], c == r, A[r, r] / w));
diagonalpart(A, w) = matdiagonal(vector(#A, k, A[k, k] / w));
sweeps(A, b, B, count) = my(v = 0 * b~); for (k = 1, count, v += matsolve(B, b~ - A * v)); v;
sweepradius(A, B) = my(f = charpoly(1 - B^-1 * A)); vecmax(abs(polroots(f / gcd(f, f'))));
