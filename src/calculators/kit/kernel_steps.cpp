#include "calculators/kit/kernel_steps.hpp"

#include "calculators/kit/row_steps.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/modular/spot_checks.hpp"

namespace quadrica {
namespace {

/// A regular r×r submatrix proves that the rank is at least r.
bool hasRegularMinor(const Matrix<Scalar>& a, const std::vector<std::size_t>& columns) {
  const std::size_t size = columns.size();
  const auto chosen =
      Matrix<Scalar>::generate(size, a.rows(), [&](std::size_t k, std::size_t i) { return a(i, columns[k]); });
  if (isRational(chosen) && spotCheck(chosen).rank == size) return true;
  const std::vector<std::size_t> rows = reducedEchelon(chosen, a.rows()).pivots;
  return rows.size() == size && !determinant(submatrix(a, rows, columns)).isZero();
}

}  // namespace

Matrix<Scalar> kernelWithSteps(Answer& answer, const Echelon<Scalar>& reduced, std::size_t unknowns) {
  const Matrix<Scalar> unscaled = kernelOf(reduced, unknowns);
  Matrix<Scalar> basis = primitiveRows(unscaled);
  if (basis.rows() == 0 || !answer.wantsSteps() || !isClassroomSize(reduced.matrix)) return basis;

  const auto unknown = [](std::size_t j) { return math("x_#", j + 1); };
  std::vector<std::size_t> free;
  std::vector<Formula> freeUnknowns;
  for (std::size_t j = 0; j < unknowns; ++j) {
    if (std::binary_search(reduced.pivots.begin(), reduced.pivots.end(), j)) continue;
    free.push_back(j);
    freeUnknowns.push_back(unknown(j));
  }
  std::vector<Formula> lines;
  for (std::size_t i = 0; i < reduced.pivots.size(); ++i) {
    std::vector<Formula> terms;
    terms.reserve(free.size());
    for (const std::size_t j : free) terms.push_back(multipleOf(-reduced.matrix(i, j), unknown(j)));
    lines.push_back(math("# = #", unknown(reduced.pivots[i]), sumOf(terms)));
  }
  lines.push_back(rowVectors(unscaled));
  Prose text = prose(
      "A column without a pivot leaves its unknown free: here $#$. With 0 on the right side, each row "
      "gives its pivot’s unknown. ",
      commaSeparated(freeUnknowns));
  text += free.size() == 1 ? "Set the free unknown to 1." : "Set one free unknown to 1 and the others to 0, in turn.";
  if (basis != unscaled) {
    text += " Multiples without fractions serve as well.";
    lines.back() = math("# \\quad → \\quad #", lines.back(), rowVectors(basis));
  }
  answer.step("read-off-basis", "Read off a basis of the kernel", text, lines);
  return basis;
}

void checkRank(Answer& answer, const Matrix<Scalar>& a, const std::vector<std::size_t>& pivots,
               const Matrix<Scalar>& basis) {
  const std::size_t rank = pivots.size();
  if (rank > 0) {
    answer.check(
        prose("The pivot columns of $A$ hold a #×# minor that is not 0, so the rank is at least #.", rank, rank, rank),
        hasRegularMinor(a, pivots));
  }
  if (basis.rows() > 0) {
    answer.check(prose("$Ax = 0$ for each vector $x$ of the kernel’s basis, so the rank is at most #.", rank),
                 (a * basis.transposed()).isZero());
  }
}

Result& showSubspace(Answer& answer, const std::string& name, std::string label, Formula symbol,
                     const Matrix<Scalar>& basis) {
  Result& shown = answer.result(name, std::move(label), std::move(symbol), basis);
  if (basis.rows() == 0) {
    shown.value = math("\\{0\\}");
  } else if (isClassroomSize(basis)) {
    shown.value = math("\\span\\{#\\}", rowVectors(basis));
  } else {
    shown.value = math("\\span #", shown.value);
    shown.note = "The rows are a basis.";
  }
  return shown;
}

}  // namespace quadrica
