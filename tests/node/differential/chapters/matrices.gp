\\ The reduced echelon form, from the first independent columns.
rref(A) =
{
  my(basis = [;], R = 0 * A);
  for (j = 1, #A, my(more = concat(basis, Mat(A[, j]))); if (matrank(more) > #basis, basis = more));
  if (#basis, my(top = matinverseimage(basis, A)); for (r = 1, #basis, R[r, ] = top[r, ]));
  R;
}
