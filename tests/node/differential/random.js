// Seeded input that is rich in singular, degenerate and huge cases. Integers are bigints, fractions are strings.
const { createHash } = require("node:crypto");

const table = (rows, columns, entry) =>
  Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => entry(i, j)));
const transpose = (a) => table(a[0].length, a.length, (i, j) => a[j][i]);
const multiply = (a, b) =>
  table(a.length, b[0].length, (i, j) => b.reduce((sum, row, k) => sum + a[i][k] * row[j], 0n));
const congruent = (p, t) => multiply(transpose(t), multiply(p, t));
const diagonal = (entries) => table(entries.length, entries.length, (i, j) => (i === j ? entries[i] : 0n));

const PRIMES = [3n, 3n, 5n, 5n, 7n, 11n, 13n, 101n, 65537n, 2n ** 31n - 1n, 2n ** 61n - 1n, 2n ** 89n - 1n];
/** Where machine words end. */
const EDGES = [2n ** 31n, 2n ** 32n, 2n ** 53n, 2n ** 63n, 2n ** 64n];

class Random {
  constructor(seed) {
    this.state = createHash("sha256").update(seed).digest().readBigUInt64BE();
  }

  /** A bigint below 2^count, by Knuth's linear congruence. */
  bits(count) {
    let value = 0n;
    for (let have = 0; have < count; have += 32) {
      this.state = BigInt.asUintN(64, this.state * 6364136223846793005n + 1442695040888963407n);
      value = (value << 32n) | (this.state >> 32n);
    }
    return value >> BigInt((32 - (count % 32)) % 32);
  }

  /** A number; both bounds are included. */
  between(low, high) {
    return low + Math.floor((Number(this.bits(32)) / 2 ** 32) * (high - low + 1));
  }

  chance(probability) {
    return this.between(0, 999) < probability * 1000;
  }

  pick(choices) {
    return choices[this.between(0, choices.length - 1)];
  }

  small(bound = 9) {
    return BigInt(this.between(-bound, bound));
  }

  /** Mostly small, sometimes at the edge of a word or up to `mostBits` long. */
  integer(mostBits = 200) {
    if (this.chance(0.6)) return this.small(this.pick([2, 9, 100]));
    const size =
      mostBits > 64 && this.chance(0.3) ? this.pick(EDGES) + this.small(1) : this.bits(this.between(1, mostBits));
    return this.chance(0.5) ? size : -size;
  }

  nonZero(mostBits = 200) {
    return this.integer(mostBits) || 1n;
  }

  rational(mostBits = 200) {
    return this.chance(0.5)
      ? this.integer(mostBits)
      : `${this.integer(mostBits)}/${this.bits(this.pick([2, 4, Math.min(mostBits, 70)])) + 1n}`;
  }

  /** A real number below 5 in size, often with a square root. */
  withRoots() {
    return `${this.small(2)}+(${this.small(1)})*sqrt(${this.pick([2, 3])})`;
  }

  /** An odd prime. */
  prime() {
    return this.pick(PRIMES);
  }

  /** Mostly of classroom size, sometimes past it, where the fast methods run. */
  size(largest = 16) {
    return this.chance(0.85) ? this.between(1, Math.min(5, largest)) : this.between(1, largest);
  }

  /** A source of entries for one matrix: dense, sparse, signs only, or huge. */
  entries(mostBits = 200) {
    return this.pick([
      () => this.small(),
      () => this.small(),
      () => this.small(1),
      () => (this.chance(0.7) ? 0n : this.small()),
      () => this.integer(mostBits),
    ]);
  }

  /** Of integers; two in five have a planted low rank. */
  matrix(rows, columns = rows, mostBits = 200) {
    const entry = this.entries(mostBits);
    if (this.chance(0.6)) return table(rows, columns, entry);
    const rank = this.between(0, Math.min(rows, columns) - 1);
    return rank === 0
      ? table(rows, columns, () => 0n)
      : multiply(
          table(rows, rank, entry),
          table(rank, columns, () => this.small(3)),
        );
  }

  /** Of integers; often singular, semidefinite, or with zeros on the diagonal. */
  symmetric(size, mostBits = 200) {
    const entry = this.entries(mostBits);
    if (this.chance(0.4)) {
      const signs = this.pick([[1n], [-1n], [1n, 2n, 0n], [1n, -1n, -3n, 0n]]);
      return congruent(diagonal(table(1, size, () => this.pick(signs))[0]), table(size, size, entry));
    }
    const a = table(size, size, entry);
    const isHollow = this.chance(0.25);
    return table(size, size, (i, j) => (i === j && isHollow ? 0n : a[Math.min(i, j)][Math.max(i, j)]));
  }

  /** Integral with determinant 1. */
  unimodular(size) {
    const a = diagonal(Array(size).fill(1n));
    for (let round = 0; round < 3 * size; ++round) {
      const [target, source, factor] = [this.between(0, size - 1), this.between(0, size - 1), this.small(2)];
      if (target !== source) a[target] = a[target].map((entry, j) => entry + factor * a[source][j]);
    }
    return a;
  }

  /** One time in three, the integer matrix with fractions in it. Rank, symmetry and signature stay. */
  fractions(a) {
    if (this.chance(2 / 3)) return a;
    const scales = table(1, a.length + a[0].length, () => BigInt(this.between(1, 6)))[0];
    return table(a.length, a[0].length, (i, j) => `${a[i][j]}/${scales[i] * scales[j]}`);
  }
}

module.exports = { Random, table, transpose, multiply, congruent, diagonal };
