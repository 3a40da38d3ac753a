\\ The type of a conic or a quadric surface, from the signatures of its extended matrix and of its quadratic part.
quadrictype(E) =
{
  my([p, q] = qfsign(E[^#E, ^#E]));
  if (q > p, return (quadrictype(-E)));
  my([P, Q] = qfsign(E), more = P + Q - p - q);
  \\ By rank and index: the cone, the central quadric with real points, the other central one, the paraboloid.
  my(types = if (#E == 3,
    [[["double line", "parallel lines", "empty", "parabola"]],
     [["point", "ellipse", "empty"], ["intersecting lines", "hyperbola", "hyperbola"]]],
    [[["double plane", "parallel planes", "empty", "parabolic cylinder"]],
     [["line", "elliptic cylinder", "empty", "elliptic paraboloid"],
      ["intersecting planes", "hyperbolic cylinder", "hyperbolic cylinder", "hyperbolic paraboloid"]],
     [["point", "ellipsoid", "empty"], ["cone", "hyperboloid of one sheet", "hyperboloid of two sheets"]]]));
  types[p + q][q + 1][if (more == 0, 1, more == 2, 4, Q > q, 2, 3)];
}
