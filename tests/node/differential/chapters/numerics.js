const { table } = require("../random.js");

/** Entries short enough that doubles, where they run, still find the rank. */
const BITS = 12;
const anyMatrix = (r, largest = 14) => r.fractions(r.matrix(r.size(largest), r.size(largest), BITS));
const vector = (r, length) => Array.from({ length }, () => r.small());

module.exports = {
  pseudoinverse: (r) => ({
    inputs: { A: anyMatrix(r) },
    claims: ["same($pseudoinverse, pinv(A))", "$rank == matrank(A)"],
  }),

  qr: (r) => ({
    inputs: { A: anyMatrix(r) },
    claims: [
      "near(M($Q) * M($R), A, 1e-12)",
      "near(M($Q)~ * M($Q), matid(#A~), 1e-12)",
      "isuppertriangular(M($R))",
    ],
  }),

  "least-squares"(r) {
    const A = anyMatrix(r);
    return {
      inputs: { A, b: vector(r, A.length) },
      given: { best: "pinv(A) * b~" },
      claims: ["same($x, best)", "near($residual, sqrt(norml2(A * best - b~)), 1e-14)"],
    };
  },

  eigen: (r) => ({
    inputs: { A: r.fractions(r.symmetric(r.size(), BITS)) },
    claims: [
      "near($eigenvalues, spectrum(A), 1e-14)",
      "near(M($eigenvectors)~ * A * M($eigenvectors), matdiagonal(spectrum(A)), 1e-12)",
      "#$multiplicities == polsturm(charpoly(A))",
    ],
  }),

  svd: (r) => ({
    inputs: { A: anyMatrix(r) },
    claims: [
      "near($singular_values, singularvalues(A), 1e-12)",
      "near(M($U) * matdiagonal($singular_values) * M($V)~, A, 1e-12)",
    ],
  }),

  "gauss-seidel"(r) {
    const size = r.size(8);
    const weight = r.pick([0n, 20n]);
    const A = r.matrix(size, size, BITS).map((row, i) => row.map((entry, j) => (i === j ? entry + weight : entry)));
    return {
      inputs: { A, b: vector(r, size), omega: r.pick(["1", `${r.between(1, 25)}/10`]), iterations: r.between(0, 20) },
      refused: "prod(k = 1, #A, A[k, k]) == 0",
      claims: [
        "near($x, sweeps(A, b, omega, iterations), 1e-14)",
        "near($spectral_radius, sweepradius(A, omega), 1e-12)",
        "$converges == (sweepradius(A, omega) < 1 - 1e-30)",
      ],
    };
  },

  perturbation(r) {
    const size = r.size(8);
    return {
      inputs: { A: r.symmetric(size, BITS), B: r.fractions(r.symmetric(size, BITS)) },
      claims: [
        "near($distance, sqrt(norml2(spectrum(A) - spectrum(B))), 1e-14, 1e-9)",
        "near($spectral, singularvalues(A - B)[1], 1e-14)",
        "near($frobenius, sqrt(norml2(A - B)), 1e-14)",
      ],
    };
  },

  norms: (r) => ({
    inputs: { A: anyMatrix(r) },
    claims: [
      "same([$norm_1, $norm_inf], [columnsumnorm(A), columnsumnorm(A~)])",
      "near([$norm_2, $frobenius], [singularvalues(A)[1], sqrt(norml2(A))], 1e-12)",
    ],
  }),

  regression(r) {
    const rows = r.between(2, 12);
    const columns = r.between(2, 5);
    return {
      inputs: { data: r.chance(0.5) ? r.matrix(rows, columns, 80) : table(rows, columns, () => r.small(99)) },
      given: { Z: "matrix(#data~, #data, r, c, if (c == 1, 1, data[r, c - 1]))", best: "pinv(Z) * data[, #data]" },
      claims: [
        "same($coefficients, best)",
        "near($loss, sqrt(norml2(Z * best - data[, #data])), 1e-14)",
        "$unique == (matrank(Z) == #Z)",
      ],
    };
  },
};
