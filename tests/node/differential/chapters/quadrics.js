const { congruent, diagonal } = require("../random.js");

/** The extended matrix of a normal form in other affine coordinates, so that every type turns up. */
function planted(r, size) {
  const normal = diagonal(Array.from({ length: size + 1 }, (_, i) => (i === 0 ? r.nonZero(40) : r.pick([0n, 1n, -2n, r.integer(40)]))));
  if (r.chance(0.3)) normal[size][size - 1] = normal[size - 1][size] = 1n;
  const move = [...r.unimodular(size).map((row) => [...row, r.small()]), [...Array(size).fill(0n), 1n]];
  return congruent(normal, move);
}

module.exports = {
  quadric(r) {
    const variables = r.pick([["x", "y"], ["x", "y", "z"]]);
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
