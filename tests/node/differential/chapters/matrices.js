const { multiply, table } = require("../random.js");

/** A matrix and a ring that holds its entries: ℚ, a prime field, or one of the further `rings`. */
function overSomeRing(r, A, rings = []) {
  if (r.chance(0.6)) return { A: r.fractions(A), over: "Q" };
  return { A, over: r.pick(["F2", `F${r.prime()}`, `F${r.prime()}`, ...rings]) };
}

/** One time in five, entries with letters or square roots. */
function squareInputs(r) {
  if (r.chance(0.8)) return overSomeRing(r, r.matrix(r.size()), ["Z", "Z/12", `Z/${r.bits(70) + 2n}`]);
  const special = r.pick([
    ["s", "u", "s-1", "2*s*u", "u^2"],
    ["sqrt(2)", "sqrt(3)", "1+sqrt(2)", "i", "sqrt(8)/2"],
  ]);
  const size = r.between(1, 4);
  return { A: table(size, size, () => (r.chance(0.4) ? r.pick(special) : r.small(3))), over: "C" };
}

/** A square matrix over ℤ[i], a polynomial ring or a field of prime-power order. In gp, `inring` takes values there. */
function overWiderRing(r, rings = ["Z[i]", "Q[x]", "F3[x]", "F9", "F25", "F27"]) {
  const [over, size] = [r.pick(rings), r.between(1, 3)];
  const letter = over.match(/\[(.)\]/)?.[1] ?? "g";
  // A triangular matrix with ones on its diagonal is invertible in every ring.
  const isTriangular = r.chance(0.4);
  const A = table(size, size, (i, j) =>
    isTriangular && i >= j ? Number(i === j) : `${r.small(2)}+(${r.small(1)})*${letter}`,
  );
  return {
    inputs: { A, over },
    given: {
      inring: letter === "g" ? "(a -> inwider(a, over))" : `(a -> into(a, "${over.split("[")[0]}"))`,
      B: "inring(A)",
    },
  };
}

module.exports = {
  matrix(r) {
    const size = r.size(10);
    const [expr, result] = r.pick([
      ["A B - B A", "A * B - B * A"],
      ["A^T B A + 2A^3", "A~ * B * A + 2 * A^3"],
      ["(A + B)^2 - tr(A) B", "(A + B)^2 - trace(A) * B"],
      ["adj(A) B / 3", "matadjoint(A) * B / 3"],
      ["A^-2 B", "A^-2 * B"],
    ]);
    return {
      inputs: { expr, A: r.fractions(r.matrix(size)), B: r.matrix(size) },
      refused: expr === "A^-2 B" ? "matdet(A) == 0" : "0",
      claims: [`same($result, ${result})`],
    };
  },

  det: (r) =>
    r.chance(0.2)
      ? { ...overWiderRing(r), claims: ["inring($det) == matdet(B)"] }
      : {
          inputs: squareInputs(r),
          claims: ["same($det, liftint(into(matdet(A), over)))", "same($trace, liftint(into(trace(A), over)))"],
        },

  inverse: (r) =>
    r.chance(0.2)
      ? {
          ...overWiderRing(r),
          claims: [
            '$invertible == if (over == "Z[i]", norm(matdet(B)) == 1, poldegree(matdet(B)) == 0)',
            "!$invertible || inring(M($inverse)) * B == matid(#B)",
          ],
        }
      : {
          inputs: overSomeRing(r, r.chance(0.2) ? r.unimodular(r.size()) : r.matrix(r.size()), [
            "Z",
            "Z",
            "Z/26",
            "Z/12",
          ]),
          given: { d: "matdet(A)" },
          claims: [
            '$invertible == if (over == "Q", d != 0, gcd(d, modulus(over)) == 1)',
            "!$invertible || same($inverse, lift(into(A^-1, over)))",
            "same($adjugate, lift(into(matadjoint(A), over)))",
          ],
        },

  rank: (r) =>
    r.chance(0.15)
      ? { ...overWiderRing(r, ["F9", "F25", "F27"]), claims: ["$rank == matrank(B)"] }
      : {
          inputs: overSomeRing(r, r.matrix(r.size(), r.size())),
          given: { B: "into(A, over)" },
          claims: ["$rank == matrank(B)", "spanskernel($kernel, B)", "M($rref) == lift(rref(B))"],
        },

  charpoly: (r) => ({
    inputs: squareInputs(r),
    claims: ["same($coefficients, liftint(into(Vec(charpoly(A, 'x, 3)), over)))"],
  }),

  solve(r) {
    const A = r.matrix(r.size(), r.size());
    const b = r.chance(0.6) ? multiply(A, r.matrix(A[0].length, 1)) : r.matrix(A.length, 1);
    return {
      inputs: { A, b },
      claims: [
        "$solvable == (matrank(concat(A, b)) == matrank(A))",
        "!$solvable || (same($x, pinv(A) * b) && spanskernel($kernel, A))",
      ],
    };
  },
};
