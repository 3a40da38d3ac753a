// The product of integer matrices, as multimodular.hpp declares it.

#include "base/progress.hpp"
#include "math/matrices/measures.hpp"
#include "math/modular/multimodular.hpp"
#include "math/numbers/limbs.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kSliceBits = 16;
/// The right factor is taken in panels of about so many slices a row, which stay in the cache.
constexpr std::size_t kPanelWidth = 512;

std::size_t slicesFor(const Matrix<Integer>& a) {
  return std::max<std::size_t>(longestBits(a) + kSliceBits - 1, kSliceBits) / kSliceBits;
}

/// Writes the slices of a, lowest first and each with its sign, `stride` apart. Zeros at the top are not written.
void writeSlices(const Integer& a, double* slices, std::size_t stride, Limbs& scratch) {
  if (a.fitsInt64() && std::abs(a.toInt64()) < 1 << kSliceBits) {
    *slices = a.toDouble();
    return;
  }
  readLimbs(a, scratch);
  const double sign = a.sign();
  for (std::size_t k = 0, count = (a.bitLength() + kSliceBits - 1) / kSliceBits; k < count; ++k) {
    slices[k * stride] = sign * static_cast<std::uint16_t>(scratch[k / 2] >> (k % 2 * kSliceBits));
  }
}

/// Σ sums[k·stride]·2^(16k), where each sum is below 2⁵² in size.
Integer carried(const double* sums, std::size_t count, std::size_t stride, Limbs& scratch) {
  if (count == 1) return static_cast<std::int64_t>(*sums);
  scratch.assign(count / 2 + 3, 0);
  std::int64_t carry = 0;
  for (std::size_t k = 0; k < 2 * scratch.size(); ++k, carry >>= kSliceBits) {
    if (k < count) carry += static_cast<std::int64_t>(sums[k * stride]);
    scratch[k / 2] |= std::uint32_t{static_cast<std::uint16_t>(carry)} << (k % 2 * kSliceBits);
  }
  return fromTwosComplement(scratch, carry < 0);
}

}  // namespace

Matrix<Integer> multiplyBySlices(const Matrix<Integer>& a, const Matrix<Integer>& b) {
  ensure(a.columns() == b.rows(), "multiplied matrices fit");
  const std::size_t inner = a.columns();
  const std::size_t slicesOfA = slicesFor(a);
  const std::size_t slicesOfB = slicesFor(b);
  if (slicesOfA > slicesOfB) return multiplyBySlices(b.transposed(), a.transposed()).transposed();

  Matrix<Integer> product(a.rows(), b.columns());
  Limbs scratch;
  const std::size_t panelColumns = kPanelWidth / slicesOfB + 1;
  for (std::size_t left = 0; left < b.columns(); left += panelColumns) {
    reportProgress("Multiplying", static_cast<double>(left) / static_cast<double>(b.columns()));
    // A row of the panel holds the lowest slices of its entries, then the next, and so on. A shift by one slice is
    // then a shift by `columns` places.
    const std::size_t columns = std::min(panelColumns, b.columns() - left);
    WordMatrix panel(inner, slicesOfB * columns);
    for (std::size_t k = 0; k < inner; ++k) {
      for (std::size_t j = 0; j < columns; ++j) writeSlices(b(k, left + j), panel[k] + j, columns, scratch);
    }
    for (std::size_t i = 0; i < a.rows(); ++i) {
      WordMatrix factors(slicesOfA, inner);
      for (std::size_t k = 0; k < inner; ++k) writeSlices(a(i, k), factors[0] + k, factors.width(), scratch);
      std::vector<double> sums((slicesOfA - 1) * columns + panel.width());
      for (std::size_t s = 0; s < slicesOfA; ++s) panel.addRowsTo(&sums[s * columns], factors[s], 0, inner);
      for (std::size_t j = 0; j < columns; ++j) {
        product(i, left + j) = carried(&sums[j], slicesOfA + slicesOfB - 1, columns, scratch);
      }
    }
  }
  return product;
}

}  // namespace quadrica
