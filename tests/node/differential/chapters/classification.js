const { congruent, diagonal, multiply, table, transpose } = require("../random.js");

/** Entries stay short enough for both sides to factor the determinant. */
const BITS = 7;

const someField = (r) => r.pick(["Q", "Q", "Q", "Q", "R", "Q2", "Q3", `Q${r.prime()}`, `F${r.prime()}`]);

function someForm(r, size = r.size(8)) {
  return r.chance(0.3) ? diagonal(table(1, size, () => r.small(9999))[0]) : r.symmetric(size, BITS);
}

/** A small form whose entries are a + b·root, for one of `WIDER_FIELDS`. */
function formWithRoots(r, size, [, root]) {
  const [a, b] = [
    r.symmetric(size, 2),
    r.chance(0.5) ? r.symmetric(size, 2) : diagonal(table(1, size, () => r.small(1))[0]),
  ];
  return table(size, size, (i, j) => `(${a[i][j] % 10n}+(${b[i][j] % 3n})*${root})`);
}

const WIDER_FIELDS = [
  ["R", "sqrt(2)"],
  ["C", "i"],
  ["F9", "g"],
  ["F25", "g"],
  ["F27", "g"],
];

/** The three questions over those fields. Nested roots are checked by Quadrica alone. */
const overWiderField = {
  represent(r, field) {
    const value = `${r.small(3)}+(${r.small(1)})*${field[1]}`;
    return {
      inputs: { q: formWithRoots(r, r.between(1, 3), field), value, over: field[0] },
      given: { G: "inwider(q, over)", c: "inwider(value, over)" },
      claims: [
        "$solvable == if (c == 0, matrank(G) < #G || widerindex(G, over) > 0, widerindex(matconcat(matdiagonal([G, Mat(-c)])), over) > widerindex(G, over) || widerindex(G, over) > 0)",
      ],
    };
  },
  witt: (r, field) => ({
    inputs: { q: formWithRoots(r, r.between(1, 4), field), over: field[0] },
    claims: ["$index == widerindex(inwider(q, over), over)"],
  }),
  equivalent(r, field) {
    const size = r.between(1, 3);
    return {
      inputs: { q1: formWithRoots(r, size, field), q2: formWithRoots(r, size, field), over: field[0] },
      claims: ["$equivalent == (widerinvariants(inwider(q1, over), over) == widerinvariants(inwider(q2, over), over))"],
    };
  },
};

/** An automorph of the form, as integers over a denominator. */
function someAutomorph(r, q) {
  let [numerators, denominator] = [diagonal(q.map(() => 1n)), 1n];
  for (let count = r.between(0, q.length + 1); count > 0; --count) {
    const y = table(q.length, 1, () => r.small(2));
    const [[value]] = congruent(q, y);
    if (value === 0n) continue;
    const along = multiply(y, multiply(transpose(y), q));
    numerators = multiply(
      numerators,
      table(q.length, q.length, (i, j) => (i === j ? value : 0n) - 2n * along[i][j]),
    );
    denominator *= value;
  }
  return [numerators, denominator];
}

const over = (a, denominator) =>
  a.map((row) => row.map((entry) => (denominator < 0n ? `${-entry}/${-denominator}` : `${entry}/${denominator}`)));

module.exports = {
  hilbert: (r) => ({
    inputs: { a: r.rational(60), b: r.rational(60), p: r.pick([2, 2, "inf", r.prime(), r.prime()]) },
    refused: "a * b == 0",
    claims: ["$symbol == hilbert(a, b, asplace(p))"],
  }),

  "local-invariants": (r) => ({
    inputs: { q: r.fractions(someForm(r)) },
    given: { G: "regularpart(q)" },
    claims: [
      "$det_class == core(numerator(matdet(G)) * denominator(matdet(G)))",
      "$hasse_negative == [p | p <- badplaces(G), p && hasse(G, p) < 0]",
      '#G != 2 || $least_content == vecprod([p | p <- badplaces(G), p > 2 && !represents(G, 1, Str("Q", p)) && !represents(G, lift(znprimroot(p)), Str("Q", p))])',
    ],
  }),

  represent: (r) =>
    r.chance(0.25)
      ? overWiderField.represent(r, r.pick(WIDER_FIELDS))
      : {
          inputs: { q: someForm(r), value: r.chance(0.5) ? 0 : r.small(r.pick([9, 9999])), over: someField(r) },
          claims: [
            "$solvable == represents(q, value, over)",
            "!$solvable || ($x != 0 && same(lift(overfield($x * q * $x~ - value, over)), 0))",
            'over != "Q" || prod(k = 1, #$obstruction, my(p = asplace($obstruction[k])); !represents(q, value, if (p, Str("Q", p), "R")))',
          ],
        },

  witt: (r) =>
    r.chance(0.25)
      ? overWiderField.witt(r, r.pick(WIDER_FIELDS))
      : {
          inputs: { q: someForm(r), over: someField(r) },
          claims: [
            "$index == wittindex(q, over)",
            "$anisotropic_dimension == matrank(overfield(q, over)) - 2 * $index",
            "same(lift(overfield(M($T)~ * q * M($T), over)), M($normal_form))",
          ],
        },

  equivalent(r) {
    if (r.chance(0.25)) return overWiderField.equivalent(r, r.pick(WIDER_FIELDS));
    const q1 = someForm(r);
    const factor = r.pick([1n, r.small(30)]);
    const q2 = congruent(
      q1,
      table(q1.length, q1.length, () => r.small(2)),
    ).map((row) => row.map((entry) => factor * entry));
    return {
      inputs: { q1, q2, over: someField(r) },
      claims: [
        "$equivalent == formsequivalent(q1, q2, over)",
        '$T === "none" || same(lift(overfield(M($T)~ * q1 * M($T), over)), lift(overfield(q2, over)))',
      ],
    };
  },

  "geometric-equivalent": (r) => ({
    inputs: {
      q1: table(2, 2, (i, j) => (i === j ? r.small(2) : 1n)),
      q2: r.symmetric(2, 2),
      over: r.pick(["Q", "F3", "F5"]),
    },
    given: { F: "into(q1, over)", G: "into(q2, over)" },
    claims: [
      "$equivalent == (matdet(F) == matdet(G) && G != 0)",
      "!$equivalent || M($T)~ * F * M($T) / matdet(M($T)) == G",
    ],
  }),

  similar(r) {
    if (r.chance(0.3)) {
      const [trace, a, b] = [r.small(3), r.small(3), r.small(3)];
      const [first, second] = [r.nonZero(2), r.nonZero(2)];
      // B gets the trace and the determinant of A.
      const A = [
        [a, first * second],
        [r.small(4), trace - a],
      ];
      const corner = b * (trace - b) - (a * (trace - a) - A[0][1] * A[1][0]);
      return {
        inputs: {
          A,
          B: [
            [b, corner % first === 0n ? first : 1n],
            [corner % first === 0n ? corner / first : corner, trace - b],
          ],
          over: "Z",
        },
        claims: ["if ($similar, A * M($T) == M($T) * B && abs(matdet(M($T))) == 1, !hassmallconjugator(A, B))"],
      };
    }
    const size = r.size(8);
    const A = table(size, size, (i, j) => (i > j ? 0n : r.small(1)));
    const B = r.chance(0.5) ? transpose(A) : table(size, size, (i, j) => (i < j && r.chance(0.3) ? 0n : A[i][j]));
    return {
      inputs: { A, B, over: r.pick(["Q", "Q", "F2", "F3"]) },
      claims: [
        "$similar == (matfrobenius(into(A, over)) == matfrobenius(into(B, over)))",
        "!$similar || into(M($T), over)^-1 * A * M($T) == B",
      ],
    };
  },

  reflections(r) {
    const q = r.symmetric(r.size(8), BITS);
    return {
      inputs: { A: over(...someAutomorph(r, q)), q },
      refused: "matdet(q) == 0",
      claims: ["symmetries(q, $vectors) == A", "#$vectors <= #q"],
    };
  },

  "witt-extend"(r) {
    const q = r.symmetric(r.size(8), BITS);
    const from = r.matrix(r.between(1, q.length), q.length, BITS);
    const [numerators, denominator] = someAutomorph(r, q);
    return {
      inputs: { q, from, to: over(multiply(from, transpose(numerators)), denominator) },
      claims: ["M($T)~ * q * M($T) == q", "from * M($T)~ == to", "matdet(M($T)) != 0"],
    };
  },

  orthogonal(r) {
    const size = r.size(8);
    return {
      inputs: { A: r.chance(0.1) ? r.matrix(size) : over(...someAutomorph(r, diagonal(Array(size).fill(1n)))) },
      claims: [
        "$orthogonal == (A~ * A == matid(#A))",
        "$det == matdet(A)",
        "$householder == ($orthogonal && A == A~)",
        "!$orthogonal || near($angles, vecsort([arg(z) | z <- Vec(polroots(charpoly(A))), imag(z) > 1e-30]))",
      ],
    };
  },
};
