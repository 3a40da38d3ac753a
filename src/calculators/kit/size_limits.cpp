#include "calculators/kit/size_limits.hpp"

#include <cmath>

#include "base/input_limits.hpp"
#include "math/numbers/size.hpp"

namespace quadrica {
namespace {

/// The steps that a calculator takes for an r×c matrix of rank n whose minors have up to L bits, fitted to
/// measurements: `elimination`·rcnL + `reconstruction`·nL² + `entries`·rcL².
struct Cost {
  double elimination = 0;
  double reconstruction = 0;
  double entries = 0;
  /// Whether the work is linear in the number of rows, so that there may be any number of them.
  bool takesManyRows = false;
};

Cost costOf(const Calculator& calculator) {
  switch (calculator.growth) {
    case Growth::Solving: return {.elimination = 1e-3, .reconstruction = 1e-2};
    case Growth::Invariants: return {.elimination = 2e-2, .reconstruction = 2e-2};
    case Growth::LongEntries: return {.elimination = 0.5, .entries = 2e-2};
    case Growth::OwnLimits: break;
  }
  return {.takesManyRows = true};
}

bool isSymbolic(const Scalar& entry) { return !entry.isRational() && !entry.isModular(); }

/// Roughly the length of the row's entries once its denominators are cleared, with Hadamard's allowance for their
/// count.
double rowBits(const Matrix<Scalar>& a, std::size_t row) {
  constexpr std::size_t kExactBits = 4096;
  std::size_t longest = 0;
  std::size_t filled = 1;
  std::size_t furtherBits = 0;
  Integer common = 1;
  for (std::size_t j = 0; j < a.columns(); ++j) {
    const Scalar& entry = a(row, j);
    if (entry.isZero()) continue;
    ++filled;
    if (!entry.isRational()) {
      longest = std::max(longest, longestBits(entry));
      continue;
    }
    const Integer& denominator = entry.rational().denominator();
    const std::size_t bits = entry.rational().numerator().bitLength() + 1;
    longest = std::max(longest, bits - std::min(bits, denominator.bitLength()));
    if (denominator == 1 || denominator == common) continue;
    if (common.bitLength() + denominator.bitLength() > kExactBits) {
      furtherBits += denominator.bitLength();
    } else if (!divides(denominator, common)) {
      common = lcm(common, denominator);
    }
  }
  return static_cast<double>(longest + common.bitLength() + furtherBits - 1) +
         std::log2(static_cast<double>(filled)) / 2;
}

double estimatedSteps(const Matrix<Scalar>& a, const Cost& cost) {
  const auto rows = static_cast<double>(a.rows());
  const auto cells = static_cast<double>(a.entries().size());
  const auto rank = static_cast<double>(std::min(a.rows(), a.columns()));
  double bits = 0;
  for (std::size_t i = 0; i < a.rows(); ++i) bits += rowBits(a, i) * rank / rows;
  // Residues do not grow.
  if (a(0, 0).isModular()) bits = std::min(bits, std::pow(static_cast<double>(longestBits(a(0, 0))), 2) + 100);
  return cost.elimination * cells * rank * bits + (cost.reconstruction * rank + cost.entries * cells) * bits * bits;
}

}  // namespace

void requireSizes(const Calculator& calculator, const Inputs& inputs) {
  const Cost cost = costOf(calculator);
  for (const InputSpec& spec : calculator.inputs) {
    if (!inputs.has(spec.name) || !hasGrid(spec.kind) || spec.kind == InputKind::Vector) continue;
    const Matrix<Scalar>& a = inputs.matrix(spec.name);
    const std::size_t side = cost.takesManyRows ? std::min(a.rows(), a.columns()) : std::max(a.rows(), a.columns());
    if (side > limits::kSide) {
      inputs.refuse(spec.name,
                    "This matrix is " + shapeOf(a) + ", but at most " + std::to_string(limits::kSide) +
                        " rows and columns are taken.",
                    ErrorKind::Limit);
    }
    if (cost.elimination == 0 || estimatedSteps(a, cost) <= limits::kEstimatedSteps) continue;
    inputs.refuse(spec.name,
                  "For a " + shapeOf(a) +
                      " matrix with entries this long, the exact answer would take too long. "
                      "Use a smaller matrix or shorter numbers.",
                  ErrorKind::Limit);
  }
}

WorkAllowance allowanceFor(const Calculator& calculator, const Inputs& inputs) {
  for (const InputSpec& spec : calculator.inputs) {
    if (!inputs.has(spec.name) || !(hasGrid(spec.kind) || spec.kind == InputKind::Number)) continue;
    const std::vector<Scalar>& entries = inputs.matrix(spec.name).entries();
    if (std::none_of(entries.begin(), entries.end(), isSymbolic)) continue;
    return {limits::kSymbolicSteps,
            "With letters or square roots in it, this calculation grows too large. Use fewer different ones, a smaller "
            "matrix, or decimals."};
  }
  return {limits::kNumericSteps,
          "The numbers in this calculation grow too long to finish. Use fewer or shorter numbers."};
}

}  // namespace quadrica
