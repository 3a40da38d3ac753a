#include "calculators/kit/estimates.hpp"

#include <cmath>

#include "calculators/kit/decimals.hpp"
#include "math/numbers/size.hpp"
#include "math/numeric/decompositions.hpp"
#include "report/decimal_relation.hpp"
#include "report/decimal_writer.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kReadableFractionBits = 80;
constexpr std::size_t kReadableRootBits = 32;
constexpr std::size_t kReadableTerms = 3;
constexpr int kDigitsInMatrices = 6;
constexpr int kDigitsOfDouble = 17;
/// A ball about 0 that is narrower than this is written as 0.
constexpr double kNegligibleRadius = 1e-3;
/// A matrix with more columns has no room for its decimals beside it.
constexpr std::size_t kWidestWithDecimals = 4;
/// Longer lists show their ends only.
constexpr std::size_t kLongestShownList = 1000;
constexpr std::size_t kShownAtEnds = 8;

Formula listOf(const std::vector<Estimate>& x, const auto& typeset) {
  std::vector<Formula> entries;
  for (std::size_t k = 0; k < x.size(); ++k) {
    if (k == kShownAtEnds && x.size() > kLongestShownList) {
      entries.push_back(Formula::op("…"));
      k = x.size() - kShownAtEnds;
    }
    entries.push_back(typeset(x[k]));
  }
  return toFormula(entries);
}

}  // namespace

bool isReadable(const Estimate& a) {
  if (!a.isExact()) return false;
  const Scalar& exact = a.exact();
  if (exact.isRational()) return longestBits(exact) <= kReadableFractionBits;
  return longestBits(exact) <= kReadableRootBits && exact.surd().terms().size() <= kReadableTerms;
}

bool allReadable(const std::vector<Estimate>& x) { return std::all_of(x.begin(), x.end(), isReadable); }

Formula withRadius(const Ball& ball) {
  const Rational middle = ball.sign() == 0 ? Rational() : ball.middle();
  const Rational radius =
      std::isnormal(ball.radius()) ? Rational::fromDouble(ball.radius()) : pow(Rational(2), Integer(ball.magnitude()));
  const Rational widened = (radius + (ball.sign() == 0 ? abs(ball.middle()) : abs(middle) / 20)) * Rational(21, 20);
  return math("# ± #", numeral(toDecimal(middle, 2)), numeral(toDecimal(widened, 2)));
}

int digitsBesideMatrix(std::size_t columns) { return columns <= 2 ? kDigitsInMatrices : columns == 3 ? 4 : 3; }

bool gainsFromDecimal(const Estimate& a) { return !a.exact().isRational() || a.exact().rational().denominator() > 10; }

std::string decimalText(const Estimate& a, int digits) {
  if (a.isExact() && a.exact().isRational()) return toDecimal(a.exact().rational(), digits);
  const Ball ball = a.ball();
  if (ball.sign() == 0) return "0";
  return toDecimal(ball.middle(), std::clamp(ball.rightDigits(), 1, digits));
}

Formula decimalFormula(const Estimate& a, int digits) {
  if (a.isExact() && a.exact().isRational()) return decimalNumeral(a.exact(), digits);
  const Ball ball = a.ball();
  if (ball.rightDigits() > 0) return numeral(decimalText(ball, digits));
  return ball.sign() == 0 && ball.radius() < kNegligibleRadius ? numeral("0") : withRadius(ball);
}

Formula decimalFormula(const std::vector<Estimate>& x, int digits) {
  return listOf(x, [&](const Estimate& entry) { return decimalFormula(entry, digits); });
}

Formula decimalFormula(const Matrix<Estimate>& a, int digits) {
  return toFormula(a.map([&](const Estimate& entry) { return decimalFormula(entry, digits); }));
}

Formula roughly(double a) { return toFormula(Approximate{a, 2}); }

Formula toFormula(const Estimate& a) { return isReadable(a) ? toFormula(a.exact()) : decimalFormula(a); }

Formula toFormula(const RoundedMatrix& a) {
  const std::size_t rows = a.entries.rows();
  const std::size_t columns = a.entries.columns();
  const bool large = std::max(rows, columns) > kLargestShownMatrix;
  const auto shown = [&](std::size_t size) { return large ? std::min(size, kShownOfLargeMatrix) : size; };
  const auto entry = [&](std::size_t i, std::size_t j) {
    return decimalFormula(Estimate::around(a.entries(i, j), a.errors[j]));
  };
  return matrixFormula(Matrix<Formula>::generate(shown(rows), shown(columns), entry), rows, columns);
}

Value toValue(const Estimate& a) {
  if (a.isExact()) return toValue(a.exact());
  const double rounded = a.toDouble();
  if (a.sign() == 0 || std::isnormal(rounded)) return rounded;
  return decimalText(a, kDigitsOfDouble);
}

Value toValue(const RoundedMatrix& a) {
  constexpr double kScale = 1e15;
  Value::List rows;
  rows.reserve(a.entries.rows());
  for (std::size_t i = 0; i < a.entries.rows(); ++i) {
    std::vector<double> row(a.entries.columns());
    for (std::size_t j = 0; j < row.size(); ++j) {
      const double entry = a.entries(i, j);
      const bool hasNoise = std::abs(entry) < 1 && a.errors[j] * kScale > 1;
      row[j] = hasNoise ? std::rint(entry * kScale) / kScale : entry;
    }
    rows.emplace_back(listOfDoubles(row));
  }
  return rows;
}

Formula estimatedMultiple(const Estimate& coefficient, const Formula& what) {
  if (isReadable(coefficient)) return multipleOf(coefficient.exact(), what);
  return coefficient.sign() == 0 ? Formula() : Formula::row({toFormula(coefficient), what});
}

Formula combinationOf(const std::vector<Estimate>& coefficients, const std::vector<Formula>& terms) {
  std::vector<Formula> multiples(terms.size());
  std::transform(coefficients.begin(), coefficients.end(), terms.begin(), multiples.begin(), estimatedMultiple);
  return sumOf(multiples);
}

Formula stated(const Formula& left, const Estimate& a) {
  if (!isReadable(a)) return math("# ≈ #", left, a);
  return math("# = #", left, gainsFromDecimal(a) ? withDecimal(toFormula(a), decimalFormula(a)) : toFormula(a));
}

Formula stated(const Formula& left, const std::vector<Estimate>& x) {
  return allReadable(x) ? math("# = #", left, x) : math("# ≈ #", left, decimalFormula(x, kDigitsInMatrices));
}

Formula stated(const Formula& left, const Matrix<Estimate>& a) {
  return allReadable(a.entries()) ? math("# = #", left, a) : math("# ≈ #", left, decimalFormula(a, kDigitsInMatrices));
}

Result& showEstimate(Answer& answer, const std::string& name, std::string label, Formula symbol, const Estimate& a) {
  Result& shown = answer.result(name, std::move(label), std::move(symbol), a);
  shown.approximate = !isReadable(a);
  if (!a.isExact() && a.ball().rightDigits() == 0) shown.value = withRadius(a.ball());
  if (!shown.approximate && !a.exact().isInteger()) shown.decimal = decimalFormula(a);
  return shown;
}

Result& showEstimate(Answer& answer, const std::string& name, std::string label, Formula symbol,
                     const std::vector<Estimate>& x) {
  Typeset list{quadrica::toValue(x)};
  if (answer.wantsResults()) list.formula = listOf(x, [](const Estimate& entry) { return toFormula(entry); });
  Result& shown = answer.result(name, std::move(label), std::move(symbol), list);
  shown.approximate = !allReadable(x);
  if (!shown.approximate && std::any_of(x.begin(), x.end(), gainsFromDecimal)) shown.decimal = decimalFormula(x);
  return shown;
}

Result& showEstimate(Answer& answer, const std::string& name, std::string label, Formula symbol,
                     const Matrix<Estimate>& a) {
  const bool isExact = allReadable(a.entries());
  Typeset matrix{quadrica::toValue(a)};
  if (answer.wantsResults())
    matrix.formula = isExact ? toFormula(a) : decimalFormula(a, a.columns() <= 2 ? kShownDigits : kDigitsInMatrices);
  Result& shown = answer.result(name, std::move(label), std::move(symbol), matrix);
  shown.approximate = !isExact;
  if (isExact && a.columns() <= kWidestWithDecimals &&
      std::any_of(a.entries().begin(), a.entries().end(), gainsFromDecimal)) {
    shown.decimal = decimalFormula(a, digitsBesideMatrix(a.columns()));
  }
  return shown;
}

void checkResidual(Answer& answer, const Formula& difference, double size, double tolerance, std::size_t probed) {
  Prose claim = prose("$\\norm{#}_F ≈ #$, within the tolerance $#$", difference, roughly(size), roughly(tolerance));
  claim += probed > kLargestFullCheck ? prose(" (estimated with # random vectors).", kProbes) : Prose(".");
  answer.check(std::move(claim), size <= tolerance);
}

void checkOrthonormal(Answer& answer, const char* name, const Matrix<double>& q, double tolerance) {
  const Matrix<double> z = probesFor(q.columns());
  const Formula letter = Formula::letter(name);
  checkResidual(answer, math("#^t # − E", letter, letter), frobeniusDistance(transposedProduct(q, product(q, z)), z),
                tolerance * std::sqrt(static_cast<double>(q.columns())), q.columns());
}

Prose rankTolerance(double tolerance) {
  return prose(
      "The rank is numerical: singular values up to $#$ count as 0. That tolerance is "
      "$8(\\max(m, n) + 4) · ε · σ_1$ with $ε = 2^{−52}$.",
      roughly(tolerance));
}

}  // namespace quadrica
