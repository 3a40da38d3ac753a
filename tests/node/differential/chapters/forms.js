/** The form as its matrix or, where every variable occurs, as a polynomial. */
function formOf(r, p) {
  if (r.chance(0.6) || p.some((row) => row.every((entry) => entry === 0n))) return { inputs: { q: r.fractions(p) } };
  const terms = p.flatMap((row, i) => row.map((entry, j) => `(${entry}) x_${i + 1} x${j + 1}`));
  return { inputs: { q: terms.join(" + ") }, given: { q: `Mat([${p.join(";")}])` } };
}

module.exports = {
  "rank-distribution"(r) {
    const [n, q] = r.chance(0.3)
      ? r.pick([
          [2, 4],
          [2, 5],
          [2, 9],
          [3, 2],
          [3, 3],
        ])
      : [r.between(1, 14), r.pick([2, 3, 4, 6, 8, 12, 27, 101, 65537])];
    return {
      inputs: { n, q },
      refused: "!isprimepower(q)",
      claims: [
        "$counts == vector(n + 1, k, symmetriccount(n, q, k - 1)) && $probabilities * q^(n * (n + 1) / 2) == $counts",
        "q^(n * (n + 1) / 2) > 1000 || $counts == countedranks(n, q)",
      ],
    };
  },

  form(r) {
    const size = r.size(10);
    const { inputs, given } = formOf(r, r.symmetric(size));
    const [basis, subspace] = [r.unimodular(size), r.matrix(r.between(1, size), size)];
    return {
      inputs: { ...inputs, basis, subspace },
      given,
      claims: [
        "M($matrix) == q && $rank == matrank(q) && $regular == (matdet(q) != 0)",
        "spanskernel($radical, q)",
        "M($in_basis) == basis * q * basis~",
        "spanskernel($complement, subspace * q)",
      ],
    };
  },

  diagonalize(r) {
    const p = r.symmetric(r.size());
    const { inputs, given } = r.chance(0.6) ? formOf(r, p) : { inputs: { q: p, over: `F${r.prime()}` } };
    return {
      inputs: { over: "Q", ...inputs },
      given,
      claims: ["into(M($T)~ * q * M($T), over) == M($D)", "matisdiagonal(M($D))", "into(matdet(M($T)), over) != 0"],
    };
  },

  signature: (r) => ({
    ...formOf(r, r.symmetric(r.size(24))),
    claims: ["[$positive, $negative] == qfsign(q)", "$zero == #matker(q)"],
  }),

  definiteness: (r) => ({
    ...formOf(r, r.symmetric(r.size())),
    claims: [
      "$class == definiteness(q)",
      "$minors == vector(#q, k, matdet(q[1..k, 1..k]))",
      '$class != "indefinite" || (qfeval(q, $positive_at) > 0 && qfeval(q, $negative_at) < 0)',
    ],
  }),
};
