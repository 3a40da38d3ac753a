const { table, congruent, diagonal } = require("../random.js");

/** Entries short enough that doubles, where they run, still find the rank. */
const BITS = 12;
const anyMatrix = (r, largest = 14) => r.fractions(r.matrix(r.size(largest), r.size(largest), BITS));
const vector = (r, length) => Array.from({ length }, () => r.small());

const symmetricEigen = (r) => ({
  inputs: { A: r.fractions(r.symmetric(r.size(), BITS)) },
  claims: [
    "near($eigenvalues, spectrum(A), 1e-14)",
    "near(M($eigenvectors)~ * A * M($eigenvectors), matdiagonal(spectrum(A)), 1e-12)",
    "#$multiplicities == polsturm(charpoly(A))",
    "near([$minimum, $maximum], [spectrum(A)[1], spectrum(A)[#A]], 1e-14)",
  ],
});

/** Sparse matrices and triangular ones of small entries often have Jordan blocks. */
function generalEigen(r) {
  const size = r.between(2, 6);
  const A = r.chance(0.5) ? r.matrix(size, size, BITS) : table(size, size, (i, j) => (i <= j ? r.small(1) : 0n));
  return {
    inputs: { A },
    claims: [
      "near(Vec(vecprod(['t - z | z <- $eigenvalues])), Vec(charpoly(A)), 1e-9, normlp(A) ^ #A)",
      "$diagonalizable == issquarefree(minpoly(A))",
      'type($J) == "t_STR" || (same(A * M($T), M($T) * M($J)) && abs(matdet(M($T))) > 1e-50)',
    ],
  };
}

function eigenOfPair(r) {
  const size = r.between(1, 4);
  const basis = r.unimodular(size);
  const B = congruent(diagonal(table(1, size, () => BigInt(r.between(1, 4)))[0]), basis);
  return {
    inputs: { A: r.symmetric(size, BITS), B },
    claims: ["near($eigenvalues, spectrum(B^-1 * A), 1e-13)", "near(M($T)~ * B * M($T), matid(#B), 1e-8)"],
  };
}

module.exports = {
  pseudoinverse: (r) => ({
    inputs: { A: anyMatrix(r) },
    claims: ["same($pseudoinverse, pinv(A))", "$rank == matrank(A)"],
  }),

  lu: (r) => ({
    inputs: { A: anyMatrix(r) },
    claims: [
      "M($P) * A == M($L) * M($U) && M($P) * M($P)~ == 1",
      "isuppertriangular(M($U)) && isuppertriangular(M($L)~) && matdet(M($L)) == 1",
      "#A != #A~ || vecprod(leadingminors(A)) == 0 || M($P) == 1",
    ],
  }),

  cholesky: (r) => ({
    inputs: { A: r.fractions(r.symmetric(r.size(10), BITS)) },
    given: { definite: "qfsign(A) == [#A, 0]" },
    claims: [
      "$exists == definite",
      "!definite || (near(M($L) * M($L)~, A, 1e-13) && isuppertriangular(M($L)~) && same($D, matdiagonal(vector(#A, k, qfgaussred(A)[k, k]))))",
      "definite || $minor == [d | d <- leadingminors(A), d <= 0][1]",
    ],
  }),

  "gram-schmidt"(r) {
    const vectors = anyMatrix(r, 8);
    return {
      inputs: { vectors, x: vector(r, vectors[0].length) },
      claims: [
        "same($orthogonal, orthogonalised(vectors))",
        "same($projection, pinv(vectors) * vectors * x~)",
        "near(M($Q)~ * M($Q), matid(#x), 1e-13)",
      ],
    };
  },

  qr: (r) => ({
    inputs: { A: anyMatrix(r), method: r.pick(["Householder", "Householder", "Gram-Schmidt"]) },
    given: { thin: 'method == "Gram-Schmidt"' },
    refused: "thin && matrank(A) < #A",
    claims: [
      "near(M($Q) * M($R), A, 1e-12)",
      "near(M($Q)~ * M($Q), matid(if (thin, #A, #A~)), 1e-12)",
      "isuppertriangular(M($R))",
      "!thin || vecmin(vector(#A, k, $R[k][k])) > 0",
    ],
  }),

  "least-squares"(r) {
    const A = anyMatrix(r);
    return {
      inputs: { A, b: vector(r, A.length), method: r.pick(["Householder", "normal equations"]) },
      given: { best: "pinv(A) * b~" },
      claims: ["same($x, best)", "near($residual, sqrt(norml2(A * best - b~)), 1e-14)", "same($normal_matrix, A~ * A)"],
    };
  },

  eigen: (r) => r.pick([symmetricEigen, symmetricEigen, generalEigen, eigenOfPair])(r),

  "eigen-iteration"(r) {
    const size = r.between(1, 4);
    const A = table(size, size, () => r.small());
    const iterations = r.between(1, 6);
    if (r.chance(0.5)) {
      return {
        inputs: { A, method: "QR", iterations },
        claims: ["matdet(A) == 0 || near($iterate, qriterate(A, iterations), 1e-13)"],
      };
    }
    return {
      inputs: { A, x0: vector(r, size), iterations },
      given: { v: "A^iterations * x0~" },
      refused: "v == 0",
      claims: ["same($x, v)", "$rayleigh == v~ * A * v / norml2(v)"],
    };
  },

  svd: (r) => ({
    inputs: { A: anyMatrix(r) },
    claims: [
      "near($singular_values, singularvalues(A), 1e-12)",
      "near(M($U) * matdiagonal($singular_values) * M($V)~, A, 1e-12)",
    ],
  }),

  "gauss-seidel"(r) {
    if (r.chance(0.2)) {
      return {
        inputs: {
          A: table(3, 3, (i, j) => (i === j ? r.between(5, 9) : r.withRoots())),
          b: table(1, 3, () => r.withRoots())[0],
          iterations: r.between(0, 4),
        },
        given: { B: "lowerpart(A, 1)" },
        claims: ["near($x, sweeps(A, b, B, iterations), 1e-14)", "near($spectral_radius, sweepradius(A, B), 1e-9, 1)"],
      };
    }
    const size = r.size(8);
    const weight = r.pick([0n, 20n]);
    const A = r.matrix(size, size, BITS).map((row, i) => row.map((entry, j) => (i === j ? entry + weight : entry)));
    return {
      inputs: {
        A,
        b: vector(r, size),
        omega: r.pick(["1", `${r.between(1, 25)}/10`]),
        iterations: r.between(0, 20),
        method: r.pick(["Gauss-Seidel", "Jacobi"]),
      },
      given: { B: 'if (method == "Jacobi", diagonalpart(A, omega), lowerpart(A, omega))' },
      refused: "prod(k = 1, #A, A[k, k]) == 0",
      claims: [
        "near($x, sweeps(A, b, B, iterations), 1e-14)",
        "near($spectral_radius, sweepradius(A, B), 1e-12)",
        "$converges == (sweepradius(A, B) < 1 - 1e-30)",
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
    if (r.chance(0.2)) {
      return {
        inputs: { data: table(r.between(3, 6), 2, (i, j) => (j === 0 ? `${i}*sqrt(2)` : r.withRoots())) },
        given: { Z: "matrix(#data~, 2, r, c, if (c == 1, 1, data[r, 1]))" },
        claims: ["same($coefficients, matsolve(Z~ * Z, Z~ * data[, 2]))"],
      };
    }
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
