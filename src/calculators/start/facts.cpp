#include "calculators/start/facts.hpp"

#include "base/work.hpp"
#include "calculators/kit/read_bilinear.hpp"
#include "calculators/kit/read_form.hpp"
#include "math/matrices/measures.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostOffered = 5;
constexpr std::size_t kLargestExplored = 30;
/// Some calculators search for as long as a number is large, so they are tried on small ones only.
constexpr std::size_t kLongestExploredBits = 20;
/// For each further fact, and each trial of a calculator.
constexpr std::int64_t kTrialSteps = 30'000'000;

Subject matrixSubject(const Matrix<Scalar>& a) {
  Subject subject;
  if (!a.isSquare() && std::min(a.rows(), a.columns()) == 1) {
    subject = {"vector", {"rank"}, {}, {"norms", "bqf-reduce", "complete-basis"}};
  } else if (!a.isSquare()) {
    subject = {"matrix", {"rank"}, {}, {"solve", "svd", "gram-schmidt", "pseudoinverse", "qr", "smith"}};
  } else if (hasLetters(a)) {
    subject = {"square matrix",
               {"det"},
               {"eigen", "charpoly", "rank"},
               {"rank", "inverse", "eigen", "definiteness", "signature"}};
    if (!a.isSymmetric()) subject.next.resize(3);
  } else if (!a.isSymmetric() || !isReal(a)) {
    subject = {
        "square matrix", {"det"}, {"eigen", "rank", "charpoly"}, {"inverse", "eigen", "rank", "lu", "svd", "qr"}};
  } else {
    subject = {"symmetric matrix",
               {"signature"},
               {"eigen", "det", "charpoly"},
               {"eigen", "diagonalize", "definiteness", "inverse", "cholesky", "rank"}};
  }
  if (hasLetters(a) && !a.isSquare()) subject.kind = "matrix";
  if (std::max(a.rows(), a.columns()) > kLargestExplored) subject.facts = subject.next = {};

  if (a.entries().size() == 1) subject.next = {};
  if (longestBits(a) > kLongestExploredBits) std::erase(subject.next, "bqf-reduce");
  return subject;
}

bool isForm(const Expression& expression) {
  try {
    Source unused("");
    if (!bilinearMatrix(expression, unused)) formOfPolynomial(expression, true);
    return true;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace

Subject subjectOf(const Operand& operand, const Expression& expression) {
  Subject function{"function", {"extrema"}, {}, {"roots", "factor"}};
  if (operand.isSized()) return matrixSubject(operand.entries);
  if (operand.kind == Operand::Kind::Other) return function;
  const Scalar& value = operand.number();
  if (value.isInteger() && !value.isZero()) {
    const bool isSmall = longestBits(value) <= kLongestExploredBits;
    return {"integer",
            {"factor"},
            {},
            isSmall ? std::vector<std::string>{"units", "pell", "class-group", "quadratic-order"}
                    : std::vector<std::string>()};
  }
  if (!value.hasLetters()) return {"number"};
  const std::vector<std::string> letters = lettersOf(std::vector{value});
  if (value.isPolynomial() && isForm(expression)) {
    Subject form{"quadratic form",
                 {"signature", "form"},
                 {"form"},
                 {"diagonalize", "definiteness", "eigen", "bqf-reduce", "represent", "witt", "form"}};
    if (letters.size() > kLargestExplored) form.facts = form.next = {};
    if (longestBits(value) > kLongestExploredBits && form.next.size() > 3) form.next.resize(3);
    return form;
  }
  if (value.isPolynomial() && value.numerator().degree() == 2 && letters.size() == 1)
    return {"equation", {"roots", "quadric"}, {}, {"factor", "extrema"}};
  if (value.isPolynomial() && value.numerator().degree() == 2)
    return {"equation", {"quadric"}, {}, {"roots", "extrema"}};
  return function;
}

Report reportOn(const std::string& id, const std::string& text, Detail detail) {
  const CalculatorInfo* calculator = calculatorNamed(id);
  return calculate(id, {{calculator ? calculator->inputs[0].name : "", text}}, detail);
}

void addFacts(Answer& answer, const Subject& subject, const std::string& text) {
  const auto trial = [&](const std::string& id, Detail detail) {
    const WorkAllowance allowance(kTrialSteps, "This is left out.");
    return reportOn(id, text, detail);
  };
  std::vector<std::string> answered;
  for (const std::string& id : subject.facts) {
    Report report = trial(id, Detail::Results);
    if (!report.error) answered.push_back(id);
    const auto first =
        std::find_if(report.results.begin(), report.results.end(), [](const Result& result) { return result.main; });
    if (first == report.results.end()) continue;
    first->main = id == "eigen";
    first->details.push_back({"Working", id, {{calculatorNamed(id)->inputs[0].name, text}}});
    answer.report().results.push_back(std::move(*first));
  }
  std::size_t offered = 0;
  for (const std::string& id : subject.next) {
    if (offered == kMostOffered) break;
    if (std::find(answered.begin(), answered.end(), id) == answered.end() && trial(id, Detail::Values).error) continue;
    const CalculatorInfo& calculator = *calculatorNamed(id);
    answer.link(calculator.title, id, {{calculator.inputs[0].name, text}});
    ++offered;
  }
}

}  // namespace quadrica
