#include "calculators/numerics/gram_schmidt_steps.hpp"

#include "calculators/kit/estimates.hpp"
#include "calculators/kit/row_steps.hpp"
#include "math/matrices/vectors.hpp"

namespace quadrica {
namespace {

/// "⟨x, y⟩ = 1·2 + 3·4 = 14", or with the matrix of the product between the vectors.
Formula productLine(const Formula& names, const std::vector<Scalar>& x, const std::vector<Scalar>& y,
                    const Matrix<Scalar>& product) {
  const std::vector<Scalar> image = product.empty() ? y : product * y;
  std::vector<Formula> terms(x.size());
  for (std::size_t j = 0; j < x.size(); ++j) terms[j] = productOf({x[j], image[j]});
  return math("⟨#⟩ = # = #", names, sumOf(terms), dot(x, image));
}

void writeVector(Answer& answer, const Matrix<Scalar>& rows, const GramSchmidt& method, const Matrix<Scalar>& product,
                 std::size_t i) {
  const std::vector<Scalar> v = rows.row(i);
  const std::vector<Scalar> w = method.orthogonal.row(i);
  std::vector<Formula> lines;
  Formula rule = math("v_#", i + 1);
  std::vector<Formula> terms{toFormula(v)};
  for (std::size_t k = 0; k < i; ++k) {
    if (method.squares[k].isZero()) continue;
    const Formula names = math("v_#, w_#", i + 1, k + 1);
    lines.push_back(productLine(names, v, method.orthogonal.row(k), product));
    rule = math("# − \\frac{⟨#⟩}{⟨w_#, w_#⟩} w_#", rule, names, k + 1, k + 1, k + 1);
    terms.push_back(multipleOf(-method.coefficients(i, k), toFormula(method.orthogonal.row(k))));
  }
  const bool isFirst = lines.empty();
  if (!isFirst) lines.push_back(math("w_# = #", i + 1, rule));
  lines.push_back(w == v ? math("w_# = v_# = #", i + 1, i + 1, w) : math("w_# = # = #", i + 1, sumOf(terms), w));
  if (method.squares[i].isZero()) {
    return answer.step("drop-vector", prose("Drop $v_#$", i + 1),
                       isFirst ? "It is 0." : "Nothing is left of it, so it is a combination of the earlier vectors.",
                       std::move(lines));
  }
  if (!product.empty()) lines.push_back(math("Pw_# = #", i + 1, product * w));
  lines.push_back(productLine(math("w_#, w_#", i + 1, i + 1), w, w, product));
  answer.step("orthogonalise", prose(isFirst ? "Keep $v_#$" : "Make $v_#$ orthogonal to the earlier vectors", i + 1),
              !isFirst          ? Prose("Subtract its projection on each of them.")
              : product.empty() ? Prose()
                                : prose("The inner product is $⟨x, y⟩ = x · Py$ with $P = #$.", product),
              std::move(lines));
}

}  // namespace

Matrix<Estimate> normalised(const GramSchmidt& method) {
  Matrix<Estimate> units(0, method.orthogonal.columns());
  for (std::size_t i = 0; i < method.squares.size(); ++i) {
    if (method.squares[i].isZero()) continue;
    units.appendRow(toEstimates(method.orthogonal.row(i)));
    units.scaleRow(units.rows() - 1, rootOf(method.squares[i]).inverse());
  }
  return units;
}

void writeGramSchmidt(Answer& answer, const Matrix<Scalar>& rows, const GramSchmidt& method,
                      const Matrix<Scalar>& product) {
  if (!answer.wantsSteps()) return;
  if (!isClassroomSize(rows)) {
    return answer.step("orthogonalise", "Subtract the projections, and normalise",
                       "There are too many numbers to show. Nothing is rounded before the square roots.",
                       {math("w_i = v_i − ∑_{k<i} \\frac{⟨v_i, w_k⟩}{⟨w_k, w_k⟩} w_k")});
  }
  const Matrix<Estimate> units = normalised(method);
  std::vector<Formula> lines;
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    writeVector(answer, rows, method, product, i);
    if (method.squares[i].isZero()) continue;
    lines.push_back(stated(math("u_# = \\frac{w_#}{\\sqrt{#}}", lines.size() + 1, i + 1, method.squares[i]),
                           units.row(lines.size())));
  }
  if (!lines.empty()) answer.step("normalise", "Divide each vector by its length", {}, std::move(lines));
}

std::vector<Scalar> projectWithSteps(Answer& answer, const std::vector<Scalar>& x, const GramSchmidt& method,
                                     const Matrix<Scalar>& product) {
  const bool isWritten = answer.wantsSteps() && isClassroomSize(method.orthogonal);
  const std::vector<Scalar> image = product.empty() ? x : product * x;
  std::vector<Scalar> projection(x.size());
  std::vector<Formula> lines{math("p = ∑_k \\frac{⟨x, w_k⟩}{⟨w_k, w_k⟩} w_k")};
  std::vector<Formula> terms;
  for (std::size_t k = 0; k < method.squares.size(); ++k) {
    if (method.squares[k].isZero()) continue;
    const std::vector<Scalar> w = method.orthogonal.row(k);
    const Scalar share = dot(image, w) / method.squares[k];
    projection = combine(1, projection, share, w);
    if (!isWritten) continue;
    lines.push_back(productLine(math("x, w_#", k + 1), x, w, product));
    terms.push_back(multipleOf(share, toFormula(w)));
  }
  if (isWritten) lines.push_back(math("p = # = #", sumOf(terms), projection));
  answer.step("project", prose("Project $x$ onto the span"),
              prose("The $w_k$ are orthogonal, so the projections on each of them add up."), std::move(lines));
  if (isWritten) {
    answer.step("subtract-projection", prose("Take the projection from $x$"),
                prose("The rest is orthogonal to the span, so no vector of the span is nearer to $x$ than $p$."),
                {math("x − p = # − # = #", x, projection, combine(1, x, -1, projection))});
  }
  return projection;
}

}  // namespace quadrica
