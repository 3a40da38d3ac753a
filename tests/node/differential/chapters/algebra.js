const { table } = require("../random.js");

const list = (length, entry) => table(1, length, entry)[0];
const gaussian = (r, bits) => `(${r.integer(bits)}+(${r.nonZero(bits)})*i)`;
const polynomial = (r) => `(${list(r.between(1, 6), (_, k) => `(${r.small(3)})*x^${k}`).join("+")})`;
const inGp = (text) => text.replaceAll("i", "I");

function gcdOfPolynomials(r) {
  const common = polynomial(r);
  const [a, b] = list(2, () => `${polynomial(r)}*${common}`);
  return {
    inputs: { a, b, over: r.pick(["Q", "Q", "F2", "F3", "F101"]) },
    given: {
      a: `Pol(${a.replaceAll("x", "'x")})`,
      b: `Pol(${b.replaceAll("x", "'x")})`,
      g: "gcd(into(a, over), into(b, over))",
    },
    claims: ["$gcd == if (g == 0, 0, lift(g / pollead(g)))", "into($u * a + $v * b - $gcd, over) == 0"],
  };
}

function gcdOfGaussians(r) {
  const common = gaussian(r, 20);
  const [a, b] = list(2, () => `${gaussian(r, 80)}*${common}`);
  return {
    inputs: { a, b, over: "Z[i]" },
    given: { a: inGp(a), b: inGp(b) },
    claims: ["norm($gcd) == norm(gcd(a, b))", "real($gcd) > 0 && imag($gcd) >= 0", "$u * a + $v * b == $gcd"],
  };
}

/** Over ℚ[x], 𝔽p[x] or ℤ[i]; gp's Smith form is taken of a square matrix of polynomials. */
function smithOverRing(r) {
  const size = r.between(1, 3);
  if (r.chance(0.4)) {
    const A = table(size, size, () => `${r.small()}+(${r.small()})*i`);
    return {
      inputs: { A, over: "Z[i]" },
      claims: ["M($U) * A * M($V) == M($D)", "norm(matdet(M($U) * M($V)~)) == 1", "#$invariants == matrank(A)"],
    };
  }
  const field = r.pick(["Q", "F2", "F3"]);
  return {
    inputs: {
      A: table(size, size, (i, j) => `${r.small(1)}+(${i === j ? 1 : r.small(1) * r.small(1)})*x`),
      over: `${field}[x]`,
    },
    given: { d: `[e / pollead(e) | e <- Vecrev(matsnf(into(A, "${field}") * 'x^0, 2)), e != 0]` },
    claims: [`into($invariants, "${field}") == d`],
  };
}

function basisOverRing(r) {
  const field = r.pick(["", "Q", "F2", "F3"]);
  const isUnit = (a) => (field ? `poldegree(lift(into(${a}, "${field}"))) == 0` : `norm(${a}) == 1`);
  return {
    inputs: {
      v: list(r.between(1, 4), () => (field ? polynomial(r) : `${r.small()}+(${r.small()})*i`)),
      over: field ? `${field}[x]` : "Z[i]",
    },
    given: { w: `into(v, "${field || "Z"}")` },
    claims: [`$primitive == (${isUnit("gcd(w)")})`, `!$primitive || ($T[1] == w && ${isUnit("matdet(M($T))")})`],
  };
}

function crtOfPolynomials(r) {
  const moduli = list(r.between(1, 3), () => `x^2+(${r.small(2)})*x+(${r.small(2)})`);
  return {
    inputs: { residues: moduli.map(() => polynomial(r)), moduli, over: "Q[x]" },
    // gp's chinese does not compare the residues of two equal moduli, so the pairs are compared here.
    given: {
      fits: "prod(j = 1, #moduli, prod(k = 1, j, (residues[j] - residues[k]) % gcd(moduli[j], moduli[k]) == 0))",
    },
    claims: ["$solvable == fits", "!fits || $x == lift(chinese(vector(#moduli, k, Mod(residues[k], moduli[k]))))"],
  };
}

function factorPolynomial(r) {
  const field = r.pick(["Q", "F2", "F3", "F101"]);
  return {
    inputs: {
      n: `(x^${r.between(1, 4)}+(${r.small(3)}))^${r.between(1, 3)}*(x^6+${polynomial(r)})`,
      over: `${field}[x]`,
    },
    given: { F: `factor(into(n, "${field}"))` },
    claims: ["Set($factors) == Set(vector(#F~, k, [lift(F[k, 1] / pollead(F[k, 1])), F[k, 2]]))"],
  };
}

module.exports = {
  roots: (r) => ({
    inputs: {
      equation: `(x^${r.between(1, 3)}+(${r.small()})*x+(${r.small()})+10*x)*(x^${r.between(2, 4)}+(${r.small()}))^${r.between(1, 2)}`,
    },
    given: { reals: "polrootsreal(equation / gcd(equation, equation'))", F: "factor(equation)[, 1]" },
    claims: [
      "near($roots[1..#reals], reals, 1e-12, 1)",
      "#$roots == #reals + 2 * #[p | p <- F, poldegree(p) == 2 && poldisc(p) < 0]",
      "vecprod([abs(subst(vecprod(F), 'x, z)) < 1e-6 | z <- $roots])",
    ],
  }),

  congruence(r) {
    const isSingle = r.chance(0.5);
    const equation = `x^${r.between(1, 4)}*(${r.nonZero(3)})+${polynomial(r)}${isSingle ? "" : `+(${r.small(4)})*y^2+(${r.small(2)})*x*y`}`;
    return {
      inputs: { equation, m: r.pick([2, 4, 8, 16, 9, 27, 25, 12, 45, isSingle ? 1009 : 7, isSingle ? 3 ** 7 : 32]) },
      given: {
        found: isSingle
          ? "[[u] | u <- [0..m - 1], subst(equation, 'x, u) % m == 0]"
          : "[[u, v] | u <- [0..m - 1]; v <- [0..m - 1], substvec(equation, ['x, 'y], [u, v]) % m == 0]",
      },
      claims: ["$count == #found", "$count > 1000 || $solutions == found"],
    };
  },

  gcd(r) {
    if (r.chance(0.5)) return r.chance(0.5) ? gcdOfPolynomials(r) : gcdOfGaussians(r);
    const common = r.integer();
    return {
      inputs: { a: r.integer() * common, b: r.integer() * common },
      claims: ["$gcd == gcd(a, b)", "$lcm == abs(lcm(a, b))", "$u * a + $v * b == $gcd"],
    };
  },

  crt(r) {
    if (r.chance(0.3)) return crtOfPolynomials(r);
    const count = r.between(1, 5);
    return {
      inputs: { residues: list(count, () => r.integer()), moduli: list(count, () => r.nonZero()) },
      given: { c: "iferr(chinese(vector(#moduli, k, Mod(residues[k], moduli[k]))), E, [])" },
      claims: ['$solvable == (type(c) == "t_INTMOD")', "!$solvable || ($x == lift(c) && $modulus == c.mod)"],
    };
  },

  factor(r) {
    if (r.chance(0.3)) return factorPolynomial(r);
    if (r.chance(0.3)) {
      const n = gaussian(r, 30);
      return {
        inputs: { n, over: "Z[i]" },
        given: { n: inGp(n) },
        claims: [
          "$unit * vecprod([f[1]^f[2] | f <- $factors]) == n",
          "vecprod([if (imag(f[1]), isprime(norm(f[1])), isprime(f[1]) && f[1] % 4 == 3) | f <- $factors])",
        ],
      };
    }
    return {
      inputs: { n: r.integer(100) * r.integer(30) ** 2n },
      refused: "n == 0",
      claims: ["same($factors, factor(abs(n)))", "$totient == eulerphi(n)", "$divisor_sum == sigma(n)"],
    };
  },

  units: (r) => ({
    inputs: { m: r.nonZero(50) * r.nonZero(8) ** 2n, element: r.integer() },
    given: { group: "znstar(abs(m))" },
    claims: [
      "$order == group.no && $structure == Vecrev(group.cyc)",
      "[znorder(Mod(g, m)) | g <- $generators] == $structure",
      "$is_unit == (gcd(element, m) == 1)",
      "!$is_unit || $element_order == znorder(Mod(element, m))",
    ],
  }),

  kronecker: (r) => ({
    inputs: { a: r.integer(), n: r.integer(80) },
    claims: ["$symbol == kronecker(a, n)", "abs(n) < 2 || $is_square == issquare(Mod(a, n))"],
  }),

  padic: (r) => ({
    inputs: { x: `${r.nonZero(60)}/${r.bits(r.between(1, 12)) + 1n}`, p: r.pick([2n, r.prime()]) },
    given: { v: "valuation(x, p)" },
    claims: [
      "$valuation == v",
      "fromdigits(Vecrev($digits), p) == lift(Mod(x / p^v, p^8))",
      "$is_square == issquare(x + O(p^(v + 9)))",
    ],
  }),

  rsa: (r) => ({
    inputs: { p: r.prime(), q: r.prime(), e: r.pick([3n, 7n, 17n, 65537n]), message: r.bits(r.between(1, 8)) },
    refused: "p == q || gcd(e, (p - 1) * (q - 1)) > 1 || message >= p * q",
    claims: ["$d == lift(1 / Mod(e, lcm(p - 1, q - 1)))", "$cipher == lift(Mod(message, p * q)^e)"],
  }),

  smith: (r) =>
    r.chance(0.4)
      ? smithOverRing(r)
      : {
          inputs: { A: r.matrix(r.size(12), r.size(12), 70) },
          claims: [
            "$invariants == Vecrev([d | d <- matsnf(A), d])",
            "M($U) * A * M($V) == M($D)",
            "abs(matdet(M($U))) == 1 && M($basis) * M($V) == 1",
          ],
        },

  "complete-basis": (r) =>
    r.chance(0.4)
      ? basisOverRing(r)
      : {
          inputs: { v: list(r.size(), r.entries()) },
          claims: ["$primitive == (abs(content(v)) == 1)", "!$primitive || ($T[1] == v && abs(matdet(M($T))) == 1)"],
        },
};
