/** A positive definite form whose first two coefficients are coprime, so that it is primitive. */
function definiteForm(r, bits) {
  const a = r.bits(bits) + 1n;
  const b = r.pick([1n, a - 1n, a + 1n]);
  return [a, b, a + r.bits(bits) + 1n];
}

const REDUCED = "(f) -> Vec(qfbred(f))[1..3]";

module.exports = {
  "diffie-hellman": (r) => ({
    inputs: {
      g: definiteForm(r, r.pick([4, 30, 200])),
      a: r.bits(r.pick([4, 100])) + 1n,
      b: r.bits(r.pick([4, 100])) + 1n,
    },
    given: { G: "Qfb(g[1], g[2], g[3])", reduced: REDUCED },
    claims: ["$public_a == reduced(G^a) && $public_b == reduced(G^b) && $shared == reduced(G^(a * b))"],
  }),

  "discrete-log"(r) {
    const g = definiteForm(r, r.pick([3, 6, 10]));
    return {
      // The logarithm of the inverse is one less than the order.
      inputs: { g, f: [g[0], -g[1], g[2]] },
      given: { G: "Qfb(g[1], g[2], g[3])", reduced: REDUCED },
      claims: ["$solvable", "reduced(G^($n + 1))[1] == 1", "#[d | d <- divisors($n + 1), reduced(G^d)[1] == 1] == 1"],
    };
  },
};
