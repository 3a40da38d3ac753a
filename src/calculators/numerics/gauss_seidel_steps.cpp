#include "calculators/numerics/gauss_seidel_steps.hpp"

#include "calculators/kit/estimates.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostWrittenUnknowns = 6;
constexpr std::size_t kSweepsInFull = 2;
constexpr std::size_t kTableRows = 12;
constexpr int kDigitsInTable = 7;

/// The new value of the i-th coordinate, in terms of the given values of all coordinates.
Formula updateFormula(const Relaxation<Scalar>& method, std::size_t i, const std::vector<Formula>& x) {
  std::vector<Formula> terms{multipleOf(method.b[i], {})};
  for (std::size_t j = 0; j < x.size(); ++j) {
    if (j != i) terms.push_back(multipleOf(-method.a(i, j), x[j]));
  }
  const Formula solved = Formula::fraction(sumOf(terms), toFormula(method.a(i, i)));
  return sumOf({multipleOf(1 - method.omega, x[i]), multipleOf(method.omega, solved)});
}

void writeRule(Answer& answer, const Relaxation<Scalar>& method) {
  const std::size_t n = method.a.rows();
  std::vector<Formula> unknowns(n);
  for (std::size_t i = 0; i < n; ++i) unknowns[i] = math("x_#", i + 1);
  std::vector<Formula> lines;
  for (std::size_t i = 0; i < n && n <= kMostWrittenUnknowns; ++i) {
    lines.push_back(math("# ← #", unknowns[i], updateFormula(method, i, unknowns)));
  }
  Prose text = method.isSimultaneous
                   ? "In Jacobi’s method a sweep puts only the values of the sweep before into the right sides."
                   : "A sweep goes through the equations from the top, and always uses the newest values.";
  if (method.omega != 1) text += prose(" Relaxation takes $ω$ times the value found, plus $1 − ω$ times the old one.");
  answer.step("solve-equation-diagonal", "Solve each equation for its diagonal unknown", std::move(text),
              std::move(lines));
}

void writeSweep(Answer& answer, const Relaxation<Scalar>& method, std::vector<Scalar> x, std::size_t number) {
  const Prose text = prose("Start from $#$.", stated(math("x^{(#)}", number - 1), toEstimates(x)));
  std::vector<Formula> lines;
  const std::vector<Scalar> old = x;
  for (std::size_t i = 0; i < x.size(); ++i) {
    if (method.isSimultaneous) x = old;
    const std::vector<Estimate> known = toEstimates(x);
    const Formula update = updateFormula(method, i, formulasOf(known));
    method.relax(x, i);
    const bool isExact = std::all_of(known.begin(), known.end(), isReadable);
    lines.push_back(stated(math(isExact ? "x_# = #" : "x_# ≈ #", i + 1, update), x[i]));
  }
  answer.step("sweep", prose("Sweep #", number), text, std::move(lines));
}

void writeTable(Answer& answer, const std::vector<std::vector<Scalar>>& iterates) {
  const std::size_t n = iterates[0].size();
  std::vector<Formula> cells{math("k")};
  for (std::size_t i = 0; i < n; ++i) cells.push_back(math("x_#", i + 1));
  for (std::size_t k = 0; k < std::min(iterates.size(), kTableRows + 1); ++k) {
    cells.push_back(toFormula(k));
    for (const Scalar& entry : iterates[k]) cells.push_back(decimalFormula(entry, kDigitsInTable));
  }
  answer.step("carry-same-way", "Carry on in the same way",
              prose("The first iterates $x^{(k)}$, computed exactly and then rounded."),
              {Formula::table(n + 1, std::move(cells), 1, true)});
}

}  // namespace

void writeSweeps(Answer& answer, const Relaxation<Scalar>& method, const std::vector<std::vector<Scalar>>& iterates) {
  if (!answer.wantsSteps()) return;
  writeRule(answer, method);
  const std::size_t inFull = method.a.rows() <= kMostWrittenUnknowns ? std::min(kSweepsInFull, iterates.size() - 1) : 0;
  for (std::size_t k = 0; k < inFull; ++k) writeSweep(answer, method, iterates[k], k + 1);
  if (iterates.size() - 1 > inFull) writeTable(answer, iterates);
}

}  // namespace quadrica
