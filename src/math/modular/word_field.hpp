#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

/// Arithmetic modulo primes of about 23 bits, in doubles. A double holds the sum of many products of residues
/// exactly, so a whole row operation needs one reduction, and WebAssembly multiplies two doubles at a time.
namespace quadrica {

/// 𝔽p, with residues between about −p/2 and p/2.
class WordField {
 public:
  explicit WordField(std::uint32_t prime) : prime_(prime), reciprocal_(1 / prime_) {}

  /// The bound on primes for which a sum of so many products of residues, and of at least 64, stays below 2⁵².
  static std::uint32_t largestPrimeFor(std::size_t terms);

  double prime() const { return prime_; }

  /// The integer nearest to x/p, give or take one at a tie. Adding 1.5·2⁵² leaves no room for a fraction.
  double quotient(double x) const { return x * reciprocal_ + 0x1.8p52 - 0x1.8p52; }
  /// Of an integer below 2⁵² in size. The residue of a multiple of p is 0.
  double reduce(double x) const { return x - quotient(x) * prime_; }
  double multiply(double a, double b) const { return reduce(a * b); }
  /// Of a residue other than 0.
  double inverse(double a) const;

  /// Reduces each entry, and multiplies it by a residue.
  void scale(double* entries, std::size_t count, double factor) const;
  void reduce(double* entries, std::size_t count) const;

 private:
  double prime_;
  double reciprocal_;
};

/// The primes for sums of so many products, falling from the largest.
class WordPrimes {
 public:
  explicit WordPrimes(std::size_t terms) : candidate_(WordField::largestPrimeFor(terms)) {}

  /// Throws a limit error once the upper half of the range is used up, after millions of bits.
  WordField next();

 private:
  std::uint32_t candidate_;
  std::uint32_t floor_ = candidate_ / 2;
};

/// A matrix of doubles whose rows are filled up with zeros to a multiple of four entries.
class WordMatrix {
 public:
  static constexpr std::size_t kAlignment = 4;
  static std::size_t padded(std::size_t count) { return (count + kAlignment - 1) / kAlignment * kAlignment; }

  WordMatrix(std::size_t rows, std::size_t columns)
      : rows_(rows), columns_(columns), width_(padded(columns)), entries_(rows * width_) {}

  std::size_t rows() const { return rows_; }
  std::size_t columns() const { return columns_; }
  /// With the padding.
  std::size_t width() const { return width_; }
  double* operator[](std::size_t row) { return entries_.data() + row * width_; }
  const double* operator[](std::size_t row) const { return entries_.data() + row * width_; }

  void appendRow(const double* entries);

  /// Adds factors[k] times row k, for first ≤ k < last, to `sum`. Nothing is reduced.
  void addRowsTo(double* sum, const double* factors, std::size_t first, std::size_t last) const {
    addRowsTo(sum, factors, first, last, 0, width_);
  }
  /// The same in the columns from `left` up to `right` only, both multiples of the alignment.
  void addRowsTo(double* sum, const double* factors, std::size_t first, std::size_t last, std::size_t left,
                 std::size_t right) const;

 private:
  std::size_t rows_;
  std::size_t columns_;
  std::size_t width_;
  std::vector<double> entries_;
};

}  // namespace quadrica
