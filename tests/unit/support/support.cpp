#include "support/support.hpp"

#include "calculators/kit/answer.hpp"
#include "notation/evaluation.hpp"

namespace quadrica::test {
namespace {

std::string describe(const std::string& id, const InputTexts& inputs) {
  std::string call = id;
  for (const auto& [name, text] : inputs) call.append(" ").append(name).append("='").append(text).append("'");
  return call;
}

}  // namespace

Scalar scalar(const std::string& text) { return evaluate(parseExpression(text)); }
Matrix<Scalar> matrix(const std::string& text) { return evaluateMatrix(parseMatrixOrExpression(text)).entries; }

Matrix<Scalar> randomMatrix(Random& random, std::size_t rows, std::size_t columns, int bound) {
  return Matrix<Scalar>::generate(rows, columns,
                                  [&](std::size_t, std::size_t) { return random.between(-bound, bound); });
}

Matrix<Scalar> randomSymmetric(Random& random, std::size_t size, int bound) {
  const Matrix<Scalar> a = randomMatrix(random, size, size, bound);
  return Matrix<Scalar>::generate(size, size,
                                  [&](std::size_t i, std::size_t j) { return a(std::min(i, j), std::max(i, j)); });
}

Matrix<Scalar> randomUnimodular(Random& random, std::size_t size) {
  auto a = Matrix<Scalar>::identity(size);
  for (std::size_t round = 0; round < 3 * size; ++round) {
    const std::size_t target = random.next() % size;
    const std::size_t source = random.next() % size;
    if (target != source) a.addRow(target, random.between(-2, 2), source);
  }
  return a;
}

Report answered(const std::string& id, const InputTexts& inputs) {
  Report report = calculate(id, inputs);
  if (report.error) FAIL(describe(id, inputs) << ": " << report.error->message);
  return report;
}

Error refused(const std::string& id, const InputTexts& inputs) {
  const Report report = calculate(id, inputs);
  if (!report.error) FAIL(describe(id, inputs) << " was answered");
  return *report.error;
}

std::string valueOf(const Report& report, const std::string& name) {
  for (const auto& [known, value] : report.values) {
    if (known == name) return toInputText(value);
  }
  return "(none)";
}

std::string describe(const Matrix<Scalar>& a) { return typed(a); }

}  // namespace quadrica::test
