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
    given: { a: `Pol(${a.replaceAll("x", "'x")})`, b: `Pol(${b.replaceAll("x", "'x")})`, g: "gcd(into(a, over), into(b, over))" },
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

module.exports = {
  gcd(r) {
    if (r.chance(0.5)) return r.chance(0.5) ? gcdOfPolynomials(r) : gcdOfGaussians(r);
    const common = r.integer();
    return {
      inputs: { a: r.integer() * common, b: r.integer() * common },
      claims: ["$gcd == gcd(a, b)", "$lcm == abs(lcm(a, b))", "$u * a + $v * b == $gcd"],
    };
  },

  crt(r) {
    const count = r.between(1, 5);
    return {
      inputs: { residues: list(count, () => r.integer()), moduli: list(count, () => r.nonZero()) },
      given: { c: "iferr(chinese(vector(#moduli, k, Mod(residues[k], moduli[k]))), E, [])" },
      claims: ['$solvable == (type(c) == "t_INTMOD")', "!$solvable || ($x == lift(c) && $modulus == c.mod)"],
    };
  },

  factor(r) {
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

  smith: (r) => ({
    inputs: { A: r.matrix(r.size(12), r.size(12), 70) },
    claims: [
      "$invariants == Vecrev([d | d <- matsnf(A), d])",
      "M($U) * A * M($V) == M($D)",
      "abs(matdet(M($U))) == 1 && M($basis) * M($V) == 1",
    ],
  }),

  "complete-basis": (r) => ({
    inputs: { v: list(r.size(), r.entries()) },
    claims: ["$primitive == (abs(content(v)) == 1)", "!$primitive || ($T[1] == v && abs(matdet(M($T))) == 1)"],
  }),
};
