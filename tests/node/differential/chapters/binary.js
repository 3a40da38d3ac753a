const { congruent } = require("../random.js");

const gcd = (a, b) => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));
const discriminantOf = ([a, b, c]) => b * b - 4n * a * c;
const isSquare = (n) => n >= 0n && BigInt(Math.round(Math.sqrt(Number(n)))) ** 2n === n;

/** A properly equivalent form. */
function moved(r, [a, b, c]) {
  const p = congruent(
    [
      [2n * a, b],
      [b, 2n * c],
    ],
    r.unimodular(2),
  );
  return [p[0][0] / 2n, p[0][1], p[1][1] / 2n];
}

/** Primitive: positive definite with up to `mostBits` in a coefficient, or one time in three small and indefinite. */
function primitiveForm(r, mostBits) {
  const isDefinite = r.chance(2 / 3);
  for (;;) {
    const f = isDefinite
      ? [r.integer(mostBits), r.integer(mostBits), r.integer(mostBits)]
      : [r.small(60), r.small(60), r.small(60)];
    const delta = discriminantOf(f);
    if (f.reduce(gcd) === 1n && (isDefinite ? delta < 0n && f[0] > 0n : delta > 0n && !isSquare(delta))) return f;
  }
}

/** Of either sign, often with a square factor, and one time in two no discriminant at all. */
function discriminant(r, negativeBits, positiveBits) {
  const size = r.chance(0.6) ? -r.bits(r.between(2, negativeBits)) : r.bits(r.between(2, positiveBits));
  return size * r.pick([1n, 1n, 4n, 9n, 144n]);
}

const NO_DISCRIMINANT = "discriminant % 4 > 1 || issquare(discriminant)";

/** gp's ideals live in maximal orders. */
function inMaximalOrder(r) {
  const d = r.pick([-5, -6, -14, -1, 2, 10, 79]);
  const [a, b, c] = [0, 1, 2].map(() => [r.nonZero(4), r.small(4)]);
  const typed = ([x, y]) => `${x}+(${y})*sqrt(${d})`;
  const inGp = ([x, y]) => `${x} + (${y}) * 'y`;
  return {
    inputs: { discriminant: 4 * d, ideal: [6, typed(a)], other: [typed(b)], element: typed(c) },
    given: {
      K: `bnfinit('y^2 - (${d}))`,
      A: `idealadd(K, 6, ${inGp(a)})`,
      B: `idealhnf(K, ${inGp(b)})`,
      F: `idealfactor(K, ${inGp(c)})`,
    },
    claims: [
      "idealofrows(K, $sum) == idealadd(K, A, B) && idealofrows(K, $product) == idealmul(K, A, B)",
      "idealofrows(K, $intersection) == idealintersect(K, A, B)",
      "$prime == (#F~ == 1 && F[1, 2] == 1) && $irreducible == (principaldivisors(K, F) == 2)",
    ],
  };
}

module.exports = {
  "bqf-reduce": (r) => ({
    inputs: { f: moved(r, [r.integer(), r.integer(), r.nonZero()]) },
    claims: [
      "$discriminant == bqfdisc(f) && $content == content(f)",
      "bqftakes(f, M($T), $reduced)",
      "bqfdisc(f) >= 0 || $reduced == sign(f[1]) * Vec(qfbred(bqf(sign(f[1]) * f)))",
    ],
  }),

  "bqf-equivalent"(r) {
    const [a, b, c] = primitiveForm(r, 100);
    const partners = [[a, b, c], [a, -b, c], ...(discriminantOf([a, b, c]) > 0n ? [[-a, b, -c]] : [])];
    return {
      inputs: { f: [a, b, c], g: moved(r, r.pick(partners)) },
      claims: [
        "$proper == bqfsame(bqf(f), bqf(g))",
        "$classical == ($proper || bqfsame(bqf(f), Qfb(g[1], -g[2], g[3])))",
        "$geometric == ($proper || (bqfdisc(f) > 0 && bqfsame(bqf(f), Qfb(-g[1], g[2], -g[3]))))",
        "!$proper || bqftakes(f, M($T), g)",
      ],
    };
  },

  "bqf-compose"(r) {
    const [a, b, c] = primitiveForm(r, 200);
    const g = r.pick([
      [a, b, c],
      [a, -b, c],
      [1n, b, a * c],
    ]);
    return {
      inputs: { f: moved(r, [a, b, c]), g: moved(r, g) },
      claims: ["bqfsame(bqf($form), qfbcompraw(bqf(f), bqf(g)))"],
    };
  },

  "bqf-power": (r) => ({
    inputs: { f: primitiveForm(r, 300), n: r.integer(150) },
    claims: ["bqfsame(bqf($form), bqfpower(bqf(f), n))"],
  }),

  "class-group": (r) => ({
    inputs: { discriminant: discriminant(r, r.pick([20, 52]), 22) },
    given: { root: "if (issquare(discriminant), sqrtint(discriminant), 0)" },
    refused: "discriminant % 4 > 1 || discriminant == 0",
    claims: [
      "root || ($structure == Vecrev(quadclassunit(discriminant).cyc) && $h == vecprod($structure))",
      "$h_plus == properclasses(discriminant)",
      "$all_classes == sumdiv(core(discriminant, 1)[2], d, if (discriminant / d^2 % 4 < 2, properclasses(discriminant / d^2)))",
    ],
  }),

  "bqf-primes"(r) {
    const f = primitiveForm(r, 5);
    return {
      inputs: { f },
      claims: [
        "vecprod([#qfbsolve(bqf(f), p) == 0 || setsearch($residues, p % $modulus) > 0 | p <- primes(300), $modulus % p])",
        "if ($decides, vecprod([#qfbsolve(bqf(f), p) > 0 | p <- primes(300), setsearch($residues, p % $modulus)]), #qfbsolve(bqf(f), $missed) == 0)",
      ],
    };
  },

  "bqf-represent"(r) {
    const f = primitiveForm(r, 10);
    const [x, y] = [r.small(50), r.nonZero(6)];
    return {
      inputs: { f, n: r.chance(0.5) ? r.bits(14) + 1n : f[0] * x * x + f[1] * x * y + f[2] * y * y },
      given: { units: "if (bqfdisc(f) > 0, 1, bqfdisc(f) == -3, 6, bqfdisc(f) == -4, 4, 2)" },
      claims: ["#$solutions == units * #qfbsolve(bqf(f), n, 3)", "$primitive == (#qfbsolve(bqf(f), n, 1) > 0)"],
    };
  },

  "bqf-automorphs": (r) => ({
    inputs: { f: primitiveForm(r, 100) },
    claims: ["bqftakes(f, M($generator), f)", "$improper == bqfsame(bqf(f), Qfb(f[1], -f[2], f[3]))"],
  }),

  pell: (r) => ({
    inputs: { d: r.bits(r.between(1, 22)) },
    refused: "issquare(d)",
    claims: ["$negative == (norm(quadunit(4 * d)) < 0)", "$x + $y * quadgen(4 * d) == quadunit(4 * d)^(1 + $negative)"],
  }),

  "quadratic-order": (r) =>
    r.chance(0.5)
      ? inMaximalOrder(r)
      : {
          inputs: { discriminant: discriminant(r, 80, 20) },
          refused: NO_DISCRIMINANT,
          claims: [
            "$fundamental == isfundamental(discriminant)",
            "discriminant < 0 || [$t, $u, $norm] == [trace(quadunit(discriminant)), imag(quadunit(discriminant)), norm(quadunit(discriminant))]",
          ],
        },
};
