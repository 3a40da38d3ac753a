\\ Ascending and repeated, for a symmetric matrix.
spectrum(A) = polrootsreal(charpoly(A))~;
singularvalues(A) = Vecrev(apply(sqrt, spectrum(if (#A > #A~, A * A~, A~ * A))));
columnsumnorm(A) = vecmax(vector(#A, c, normlp(A[, c], 1)));
isuppertriangular(R) = matrix(#R~, #R, r, c, if (r > c, R[r, c])) == 0;

\\ The part of A that a sweep of Gauss-Seidel solves with.
lowerpart(A, w) = matrix(#A, #A, r, c, if (c < r, A[r, c], c == r, A[r, r] / w));
sweeps(A, b, w, count) = my(v = 0 * b~); for (k = 1, count, v += matsolve(lowerpart(A, w), b~ - A * v)); v;
sweepradius(A, w) = my(f = charpoly(1 - lowerpart(A, w)^-1 * A)); vecmax(abs(polroots(f / gcd(f, f'))));
