// roundedSpectrum: two runs of Eigen's solver, and the errors that their difference suggests.

#include <complex>
#include <numeric>

#include "base/progress.hpp"
#include "base/random.hpp"
#include "math/numeric/accuracy.hpp"
#include "math/numeric/decompositions.hpp"
#include "math/numeric/general_spectrum.hpp"

namespace quadrica {
namespace {

using Complex = std::complex<double>;

Complex valueOf(const FloatingEigen& eigen, std::size_t k) { return {eigen.real[k], eigen.imaginary[k]}; }

/// Entry i of the k-th complex vector, from columns that are laid out as `FloatingEigen::vectors`.
Complex entryOf(const FloatingEigen& eigen, const Matrix<double>& columns, std::size_t i, std::size_t k) {
  if (eigen.imaginary[k] == 0) return columns(i, k);
  return eigen.imaginary[k] > 0 ? Complex(columns(i, k), columns(i, k + 1))
                                : Complex(columns(i, k - 1), -columns(i, k));
}

ComplexEstimate around(const Complex& z, double error, bool isReal) {
  return {Estimate::around(z.real(), error), isReal ? Estimate() : Estimate::around(z.imag(), error)};
}

FloatingEigen solved(const Matrix<double>& a) {
  std::optional<FloatingEigen> eigen = floatingEigen(a, true);
  if (!eigen)
    throw Error(ErrorKind::Limit, "The QR iteration does not settle for this matrix in floating-point numbers.");
  return std::move(*eigen);
}

}  // namespace

RoundedSpectrum roundedSpectrum(const Matrix<double>& a) {
  const std::size_t n = a.rows();
  const double norm = euclideanNorm(a.entries());
  Random random(n);
  reportProgress("Finding the eigenvalues", 0);
  const FloatingEigen plain = solved(a);
  reportProgress("Finding the eigenvalues", 0.5);
  const double size = kDisturbance * norm / static_cast<double>(n);
  const FloatingEigen other = solved(a.map([&](double entry) { return entry + size * random.between(-2, 2); }));
  const Matrix<double> images = product(a, plain.vectors);

  std::vector<std::size_t> order(n);
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](std::size_t j, std::size_t k) {
    return std::pair(plain.real[j], plain.imaginary[j]) < std::pair(plain.real[k], plain.imaginary[k]);
  });
  RoundedSpectrum spectrum;
  for (const std::size_t k : order) {
    const Complex value = valueOf(plain, k);
    const auto entry = [&](std::size_t i) { return entryOf(plain, plain.vectors, i, k); };
    std::size_t partner = 0;
    std::size_t largest = 0;
    for (std::size_t j = 0; j < n; ++j) {
      if (std::abs(valueOf(other, j) - value) < std::abs(valueOf(other, partner) - value)) partner = j;
      if (std::abs(entry(j)) > std::abs(entry(largest))) largest = j;
    }
    const double error = kErrorPerChange * std::abs(valueOf(other, partner) - value) + roundingError(a, norm);
    spectrum.values.push_back(around(value, error, value.imag() == 0));

    double change = 0;
    std::vector<double> misfits(n);
    std::vector<double> sizes(n);
    const Complex otherLargest = entryOf(other, other.vectors, largest, partner);
    for (std::size_t i = 0; i < n; ++i) {
      const double moved =
          std::abs(entryOf(other, other.vectors, i, partner) / otherLargest - entry(i) / entry(largest));
      change = std::isfinite(moved) ? std::max(change, moved) : 1;
      misfits[i] = std::abs(entryOf(plain, images, i, k) - value * entry(i));
      sizes[i] = std::abs(entry(i));
    }
    spectrum.residual = std::max(spectrum.residual, euclideanNorm(misfits) / euclideanNorm(sizes));
    const double vectorError = std::min(kErrorPerChange * change + roundingError(a, 1), kUndeterminedError);
    ComplexVector& vector = spectrum.vectors.emplace_back(n);
    for (std::size_t i = 0; i < n; ++i) vector[i] = around(entry(i) / entry(largest), vectorError, value.imag() == 0);
  }
  return spectrum;
}

}  // namespace quadrica
