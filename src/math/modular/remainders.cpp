#include "math/modular/remainders.hpp"

#include <cmath>

#include "base/progress.hpp"

namespace quadrica {
namespace {

constexpr std::int64_t kLargestShort = std::int64_t{1} << 51;
/// The products that can be added modulo any word prime.
constexpr std::size_t kSafeTerms = 64;

bool isShort(const Integer& a) { return a.fitsInt64() && std::abs(a.toInt64()) < kLargestShort; }

/// log₂(d + ‖row‖), up to rounding. Long rows are scaled down first, and their entries rounded up.
double rowBits(const Matrix<Integer>& a, std::size_t i, const Integer& d) {
  std::size_t longest = d.bitLength();
  for (std::size_t j = 0; j < a.columns(); ++j) {
    if (!a(i, j).fitsInt64()) longest = std::max(longest, a(i, j).bitLength());
  }
  const std::size_t shift = longest > 400 ? longest - 60 : 0;
  const auto size = [&](const Integer& x) { return shift == 0 ? x.toDouble() : std::abs((x >> shift).toDouble()) + 1; };
  double squares = 0;
  for (std::size_t j = 0; j < a.columns(); ++j) {
    const double entry = size(a(i, j));
    squares += entry * entry;
  }
  return std::log2(size(d) + std::sqrt(squares)) + static_cast<double>(shift);
}

/// Turns residues modulo a new prime into the next digits: what the known digits lack, over the product of the radices.
void toNextDigits(std::vector<double>& residues, const WordField& field, const WordMatrix& digits,
                  const std::vector<std::uint32_t>& radices) {
  std::vector<double> weights;
  weights.reserve(radices.size());
  double product = 1;
  for (const std::uint32_t radix : radices) {
    weights.push_back(-product);
    product = field.multiply(product, radix);
  }
  residues.resize(digits.width());
  for (std::size_t first = 0; first < radices.size(); first += kSafeTerms) {
    field.reduce(residues.data(), residues.size());
    digits.addRowsTo(residues.data(), weights.data(), first, std::min(first + kSafeTerms, radices.size()));
  }
  field.scale(residues.data(), residues.size(), field.inverse(product));
}

}  // namespace

double residueOf(const Integer& a, const WordField& field) {
  if (isShort(a)) return field.reduce(a.toDouble());
  return a.sign() * field.reduce(remainderByWord(limbsOf(a), static_cast<std::uint32_t>(field.prime())));
}

Reducible::Reducible(const Matrix<Integer>& a) : short_(a.rows(), a.columns()) {
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.columns(); ++j) {
      const bool fits = isShort(a(i, j));
      short_[i][j] = fits ? a(i, j).toDouble() : a(i, j).sign();
      if (!fits) long_.push_back({i, j, limbsOf(a(i, j))});
    }
  }
}

WordMatrix Reducible::modulo(const WordField& field) const {
  WordMatrix result = short_;
  const auto prime = static_cast<std::uint64_t>(field.prime());
  // A long entry is the sum of its limbs times the residues of the powers of 2³², which needs few divisions.
  std::vector<std::uint64_t> powers = {1};
  for (const LongEntry& entry : long_) {
    while (powers.size() < entry.limbs.size()) powers.push_back((powers.back() << 32) % prime);
    std::uint64_t sum = 0;
    for (std::size_t k = 0; k < entry.limbs.size(); ++k) {
      sum += entry.limbs[k] * powers[k];
      if (sum >> 63 != 0) sum %= prime;
    }
    result[entry.row][entry.column] *= static_cast<double>(static_cast<std::int64_t>(sum % prime));
  }
  field.reduce(result[0], result.rows() * result.width());
  return result;
}

std::size_t hadamardBits(const Matrix<Integer>& a, const std::vector<Integer>& d) {
  double bits = 0;
  for (std::size_t i = 0; i < a.rows(); ++i) bits += rowBits(a, i, d.empty() ? Integer(1) : d[i]);
  // One whole bit is far more than all rounding errors together.
  return static_cast<std::size_t>(std::ceil(bits)) + 1;
}

Integer fromDigits(const WordMatrix& digits, std::size_t column, const std::vector<std::uint32_t>& radices) {
  // Horner's rule in two's complement: `top` stands above the limbs, and is 0 or −1 after each digit.
  Limbs limbs;
  limbs.reserve(radices.size());
  std::int64_t top = 0;
  for (std::size_t k = radices.size(); k-- > 0;) {
    const std::int64_t radix = radices[k];
    auto carry = static_cast<std::int64_t>(digits[k][column]);
    for (std::uint32_t& limb : limbs) {
      carry += limb * radix;
      limb = static_cast<std::uint32_t>(carry);
      carry >>= 32;
    }
    top = top * radix + carry;
    if (top == 0 || top == -1) continue;
    limbs.push_back(static_cast<std::uint32_t>(top));
    top >>= 32;
  }
  return fromTwosComplement(limbs, top < 0);
}

std::vector<Integer> fromRemainders(std::size_t bits, std::size_t terms, const ResidueSource& source) {
  // The digits give a number below about half the product of the primes in size. With two bits to spare, no other
  // number with the same residues is as small as 2^bits.
  const auto wanted = static_cast<double>(bits + 2);
  WordPrimes primes(terms);
  std::vector<std::uint32_t> radices;
  WordMatrix digits(0, 0);
  for (double known = 0; known < wanted;) {
    reportProgress("Working modulo many primes", known / wanted);
    const WordField field = primes.next();
    std::optional<std::vector<double>> residues = source(field);
    if (!residues) continue;
    if (radices.empty()) digits = WordMatrix(0, residues->size());
    toNextDigits(*residues, field, digits, radices);
    digits.appendRow(residues->data());
    radices.push_back(static_cast<std::uint32_t>(field.prime()));
    known += std::log2(field.prime());
  }
  std::vector<Integer> values(digits.columns());
  for (std::size_t j = 0; j < values.size(); ++j) values[j] = fromDigits(digits, j, radices);
  return values;
}

}  // namespace quadrica
