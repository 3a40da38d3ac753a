const { table } = require("../random.js");

const smallVector = (r, length, bound = 9) => table(1, length, () => r.small(bound))[0];

/** Sparse ones have degenerate critical points. Neither derivative is 0. */
function planePolynomial(r) {
  const degree = r.between(2, 4);
  const density = r.pick([0.15, 0.4, 1]);
  const terms = [`x^${r.between(2, degree)}*(${r.pick([7, -7])})`, `y^${r.between(2, degree)}*(${r.pick([5, -5])})`];
  for (let i = 0; i <= degree; ++i) {
    for (let j = 0; i + j <= degree; ++j) if (r.chance(density)) terms.push(`x^${i}*y^${j}*(${r.small(4)})`);
  }
  return terms.join("+");
}

module.exports = {
  "quadric-through"(r) {
    const size = r.between(2, 4);
    return {
      inputs: { points: table((size * (size + 1)) / 2, size, () => r.small(3)) },
      refused: "throughrows(points) == 0",
      claims: ["same($matrix, throughrows(points))"],
    };
  },

  sector: (r) => ({
    inputs: { a: smallVector(r, 2, 6), b: smallVector(r, 2, 6), c: smallVector(r, 2, 6) },
    given: { S: "throughrows(M([a, b, c]))", d: "if (S == 0, 0, a * S * b~)" },
    refused: "S == 0",
    claims: [
      "$delta == d && $bounded == (d > -1)",
      "d <= -1 || near($area, abs(matdet(M([a, b]))) / 2 * if (d == 1, 1, real(acos(d) / sqrt(1 - d^2))), 1e-13)",
    ],
  }),

  "region-area"(r) {
    const directions = [
      [1, 0],
      [2, 1],
      [1, 1],
      [0, 1],
      [-1, 2],
      [-1, 1],
      [-1, 0],
      [-3, -1],
      [-1, -1],
      [0, -1],
      [1, -2],
      [1, -1],
    ];
    const centre = smallVector(r, 2);
    const rays = directions.filter((_, k) => k % 3 === 0 || r.chance(0.5));
    const points = rays.map((ray) => {
      const length = BigInt(r.between(4, 6));
      return ray.map((step, i) => centre[i] + length * BigInt(step));
    });
    return {
      inputs: { points, centre },
      given: { R: "vector(#points~, k, points[k, ] - centre)" },
      claims: [
        "2 * $triangle_area == sum(k = 1, #R, matdet(M([R[k], R[k % #R + 1]])))",
        "near($area, sum(k = 1, #R, regionsector(R, k)), 1e-12)",
      ],
    };
  },

  distance(r) {
    const rows = r.between(2, 8);
    return {
      inputs: { A: r.fractions(r.matrix(rows, r.size(6), 30)), b: smallVector(r, rows) },
      claims: ["same($squared, norml2(b~ - A * pinv(A) * b~))", "same($perpendicular, b~ - A * pinv(A) * b~)"],
    };
  },

  "inertia-tensor"(r) {
    const count = r.between(1, 5);
    return {
      inputs: { points: r.matrix(count, 3, 20), masses: table(1, count, () => r.between(1, 9))[0] },
      given: { J: "points~ * matdiagonal(masses) * points", T: "trace(J) * matid(3) - J" },
      claims: ["same($tensor, T)", "T == 0 || near($moments, qfjacobi(T * 1.)[1], 1e-13)"],
    };
  },

  vandermonde: (r) => ({
    inputs: { nodes: table(1, r.size(10), () => r.rational(30))[0] },
    claims: ["same($det, matdet(matrix(#nodes, #nodes, r, c, nodes[r]^(c - 1))))"],
  }),

  fourier: (r) =>
    r.chance(0.5)
      ? {
          inputs: { x: smallVector(r, r.between(1, 40), 99), over: "C" },
          claims: [
            "near($transform, vector(#x, k, sum(j = 1, #x, x[j] * exp(2 * Pi * I * (j - 1) * (k - 1) / #x))), 1e-8, 1)",
          ],
        }
      : {
          inputs: { x: smallVector(r, r.pick([1, 2, 3, 4, 6, 8, 12, 32, 48]), 99), over: "F97" },
          claims: [
            "znorder(Mod($omega, 97)) == #x",
            "same($transform, vector(#x, k, sum(j = 1, #x, x[j] * $omega^((j - 1) * (k - 1))) % 97))",
          ],
        },

  derivatives(r) {
    const f = `(${planePolynomial(r)})/(1+(x*y+x*(${r.small()})+y*(${r.small()}))^2)`;
    return {
      inputs: { f, at: [r.small(3), `${r.small()}/${r.between(1, 5)}`] },
      claims: ["same($hessian, substvec(planehessian(f), ['x, 'y], at))"],
    };
  },

  extrema: (r) => ({
    inputs: { f: planePolynomial(r) },
    given: { coprime: "#variables(gcd(deriv(f, 'x), deriv(f, 'y))) == 0", K: "if (coprime, criticalpoints(f))" },
    claims: [
      "$complete",
      "!coprime || (near($minima, K[1]) && near($maxima, K[2]) && near($saddles, K[3]) && near($undecided, K[4]))",
    ],
  }),

  "fixed-point"(r) {
    if (r.chance(0.2)) {
      return {
        inputs: { A: table(2, 2, () => `(${r.withRoots()})/11`), b: [r.withRoots(), r.withRoots()] },
        claims: [
          "$converges",
          "near($x, sum(k = 0, 9, A^k * b~), 1e-12, 1)",
          "near($fixed_point, matsolve(1 - A, b~), 1e-12, 1)",
        ],
      };
    }
    const size = r.between(1, 4);
    const denominator = r.between(2, 9);
    return {
      inputs: { A: table(size, size, () => `${r.small(4)}/${denominator}`), b: smallVector(r, size) },
      claims: [
        "$converges == affineconverges(A, b)",
        "same($x, sum(k = 0, 9, A^k * b~))",
        "matdet(1 - A) == 0 || same($fixed_point, matsolve(1 - A, b~))",
      ],
    };
  },
};
