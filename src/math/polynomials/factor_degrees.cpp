#include "math/polynomials/factor_degrees.hpp"

#include <algorithm>
#include <bit>

#include "base/work.hpp"
#include "math/modular/remainders.hpp"
#include "math/numbers/primes.hpp"

namespace quadrica {
namespace {

constexpr int kPrimesCompared = 12;
/// If no prime up to this one keeps the polynomial squarefree, it is likely not squarefree over ℤ.
constexpr int kLastHopefulPrime = 23;

/// The coefficients of a polynomial modulo a prime, lowest first.
using Residues = std::vector<double>;

/// Returns a mod b, reduced and without zeros at the top. The last coefficient of b must not be 0.
Residues remainder(Residues a, const Residues& b, const WordField& field) {
  spend(a.size() * b.size());
  const double scale = field.inverse(b.back());
  for (; a.size() >= b.size(); a.pop_back()) {
    const double factor = field.multiply(field.reduce(a.back()), scale);
    double* const top = &a[a.size() - b.size()];
    for (std::size_t k = 0; k < b.size(); ++k) top[k] -= factor * b[k];
  }
  field.reduce(a.data(), a.size());
  while (!a.empty() && a.back() == 0) a.pop_back();
  return a;
}

Residues productModulo(const Residues& a, const Residues& b, const Residues& f, const WordField& field) {
  Residues product(a.size() + b.size());
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < b.size(); ++j) product[i + j] += a[i] * b[j];
  }
  return remainder(std::move(product), f, field);
}

std::size_t degreeOfGcd(Residues a, Residues f, const WordField& field) {
  for (;;) {
    a = remainder(std::move(a), f, field);
    if (a.empty()) return f.size() - 1;
    a.swap(f);
  }
}

/// Returns the degrees of the irreducible factors of f, or none if a factor is repeated.
std::vector<std::size_t> degreesModulo(const Residues& f, unsigned prime) {
  const WordField field(prime);
  Residues derivative(f.size() - 1);
  for (std::size_t k = 1; k < f.size(); ++k) derivative[k - 1] = static_cast<double>(k) * f[k];
  if (degreeOfGcd(derivative, f, field) > 0) return {};

  std::vector<std::size_t> degrees;
  std::size_t left = f.size() - 1;
  Residues power = {0, 1};
  // x^(p^d) − x is the product of all irreducible polynomials whose degree divides d.
  for (std::size_t d = 1; 2 * d <= left; ++d) {
    const Residues base = power;
    for (unsigned bit = std::bit_floor(prime) / 2; bit > 0; bit /= 2) {
      power = productModulo(power, power, f, field);
      if ((prime & bit) != 0) power = productModulo(power, base, f, field);
    }
    Residues difference = power;
    difference.resize(f.size());
    difference[1] -= 1;
    std::size_t found = degreeOfGcd(difference, f, field);
    for (const std::size_t known : degrees) found -= d % known == 0 ? known : 0;
    degrees.resize(degrees.size() + found / d, d);
    left -= found;
  }
  if (left > 0) degrees.push_back(left);
  return degrees;
}

}  // namespace

FactorDegrees factorDegrees(const std::vector<Integer>& coefficients, bool isSquarefree) {
  const std::size_t degree = coefficients.size() - 1;
  FactorDegrees result;
  std::size_t fewest = SIZE_MAX;
  // Entry k says whether a factor may have degree k.
  std::vector<char> possible(degree + 1, 1);
  for (int prime = 3, compared = 0; compared < kPrimesCompared && !result.isIrreducible;
       prime = static_cast<int>(nextPrime(prime).toInt64())) {
    if (!isSquarefree && compared == 0 && prime > kLastHopefulPrime) break;
    Residues f(degree + 1);
    for (std::size_t k = 0; k <= degree; ++k) f[k] = residueOf(coefficients[k], WordField(prime));
    if (f.back() == 0) continue;
    const std::vector<std::size_t> degrees = degreesModulo(f, prime);
    if (degrees.empty()) continue;
    ++compared;
    if (degrees.size() < fewest) {
      fewest = degrees.size();
      result.prime = prime;
    }
    std::vector<char> sums(degree + 1);
    sums[0] = 1;
    for (const std::size_t d : degrees) {
      for (std::size_t k = degree; k >= d; --k) sums[k] |= sums[k - d];
    }
    for (std::size_t k = 0; k <= degree; ++k) possible[k] &= sums[k];
    result.isIrreducible = std::count(possible.begin(), possible.end(), 1) == 2;
  }
  return result;
}

}  // namespace quadrica
