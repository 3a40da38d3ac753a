#include "calculators/orthogonal/automorph_input.hpp"

#include "math/matrices/measures.hpp"

namespace quadrica::fields {
namespace {

constexpr std::size_t kMostRows = 40;
constexpr std::size_t kMostRowsWithRoots = 12;
/// Of the number of rows times the length of the longest entry.
constexpr std::size_t kMostMatrixBits = 16'384;

}  // namespace

void requireWorkableMatrix(const Inputs& inputs, std::string_view name) {
  const Matrix<Scalar>& a = inputs.matrix(name);
  requireAtMost(inputs, name, isRational(a) || inputs.domain().isModular() ? kMostRows : kMostRowsWithRoots);
  if (longestBits(a) * a.columns() > kMostMatrixBits) {
    inputs.refuse(name,
                  "At this size the entries may have about " + std::to_string(kMostMatrixBits / a.columns() * 3 / 10) +
                      " digits.",
                  ErrorKind::Limit);
  }
}

std::optional<std::pair<std::size_t, std::size_t>> firstDifference(const Matrix<Scalar>& a, const Matrix<Scalar>& b) {
  for (std::size_t k = 0; k < a.entries().size(); ++k) {
    if (!(a.entries()[k] - b.entries()[k]).isZero()) return std::pair(k / a.columns(), k % a.columns());
  }
  return std::nullopt;
}

std::string roundingAdvice(const Matrix<Scalar>& a, const Matrix<Scalar>& b) {
  const Matrix<Scalar> difference = a - b;
  const auto isSlight = [](const Scalar& x) { return x.isReal() && (abs(x) - Rational(1, 50)).sign() < 0; };
  if (!std::all_of(difference.entries().begin(), difference.entries().end(), isSlight)) return {};
  return "The difference is slight. Decimals are taken exactly; if they are rounded, type exact entries such as "
         "sqrt(2)/2.";
}

Formula symmetryRule() { return math("s_y(x) = x − 2 \\frac{φ(x, y)}{q(y)} y"); }

}  // namespace quadrica::fields
