const { congruent, diagonal } = require("../random.js");

/** The extended matrix of a normal form in other affine coordinates, so that every type turns up. */
function planted(r, size) {
  const normal = diagonal(
    Array.from({ length: size + 1 }, (_, i) => (i === 0 ? r.nonZero(40) : r.pick([0n, 1n, -2n, r.integer(40)]))),
  );
  if (r.chance(0.3)) normal[size][size - 1] = normal[size - 1][size] = 1n;
  const move = [...r.unimodular(size).map((row) => [...row, r.small()]), [...Array(size).fill(0n), 1n]];
  return congruent(normal, move);
}

module.exports = {
  /** The point (t, u) stands for (t + u√Δ)/2, and the group law is the product. */
  "conic-group"(r) {
    const discriminant = r.nonZero(40);
    const point = () => {
      const [m, n] = [r.small(), r.nonZero(40)];
      const norm = n * n - discriminant * m * m;
      return norm === 0n ? [-2, 0] : [`${2n * (n * n + discriminant * m * m)}/(${norm})`, `${4n * m * n}/(${norm})`];
    };
    return {
      inputs: { discriminant, P: point(), Q: point(), slope: r.rational(8) },
      given: { number: "(p -> Mod(p[1] + p[2] * 'w, 'w^2 - discriminant) / 2)" },
      claims: [
        "number($sum) == number(P) * number(Q) && number($inverse) * number(P) == 1",
        'if (discriminant * slope^2 == 1, $secant === "none", my(R = $secant); norm(number(R)) == 1 && R[2] == slope * (R[1] - 2) && R[1] != 2)',
      ],
    };
  },

  quadric(r) {
    const variables = r.pick([
      ["x", "y"],
      ["x", "y", "z"],
    ]);
    const E = planted(r, variables.length);
    const factors = [...variables, ""];
    const terms = E.flatMap((row, i) => row.map((entry, j) => `(${entry})${factors[i]}${factors[j]}`));
    return {
      inputs: { equation: `${terms.join(" + ")} = 0`, variables: variables.join(", ") },
      given: { E: `[${E.join(";")}]`, P: "E[^#E, ^#E]", l: "E[^#E, #E]" },
      claims: [
        "$type == quadrictype(E)",
        "$central == (matrank(concat(P, l)) == matrank(P))",
        "!$central || same($centre, -pinv(P) * l)",
      ],
    };
  },
};
