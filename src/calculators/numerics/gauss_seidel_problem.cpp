#include "calculators/numerics/gauss_seidel_problem.hpp"

#include "base/text.hpp"
#include "calculators/kit/system_input.hpp"
#include "calculators/kit/wording.hpp"
#include "calculators/numerics/read_system.hpp"
#include "math/numbers/size.hpp"

namespace quadrica {
namespace {

constexpr int kMostSweeps = 10'000;
/// Entries of A times sweeps.
constexpr double kMostWork = 1e9;
/// Products of entries in forming the normal equations.
constexpr double kMostNormalWork = 1e7;
constexpr std::size_t kMostOmegaBits = 128;

void requireDiagonal(const Inputs& inputs, const Matrix<Scalar>& a, bool wasSquare) {
  for (std::size_t i = 0; i < a.rows(); ++i) {
    if (!a(i, i).isZero()) continue;
    const std::string place = std::to_string(i + 1);
    if (!wasSquare) {
      inputs.refuseEntry(
          "A", 0, i,
          "Column " + place + " is 0, so the normal equations have a 0 on the diagonal. Leave that unknown out.");
    }
    std::size_t other = 0;
    while (other < a.rows() && (a(other, i).isZero() || a(i, other).isZero())) ++other;
    const std::string advice =
        other < a.rows() ? "Swap equations " + place + " and " + std::to_string(other + 1) + ", in A and in b."
                         : "Reorder the equations; if no order avoids a 0 there, A is singular.";
    inputs.refuseEntry("A", i, i,
                       ("The diagonal entry in row " + place + " is 0, but each sweep divides by it. ").append(advice));
  }
}

void takeNormalEquations(const Inputs& inputs, Answer& answer, Relaxation<Scalar>& method) {
  if (method.a.rows() < method.a.columns()) {
    answer.link("Find all solutions", "solve", {{"A", typed(method.a)}, {"b", typed(method.b)}});
    inputs.refuse("A",
                  "There are fewer equations than unknowns. The iteration needs a square matrix, or a higher one for a "
                  "least squares fit.");
  }
  if (static_cast<double>(method.a.entries().size()) * static_cast<double>(method.a.columns()) > kMostNormalWork) {
    inputs.refuse("A", "The matrix is too large for exact normal equations. Use the calculator for least squares.",
                  ErrorKind::Limit);
  }
  method.b = method.b * method.a;
  method.a = method.a.transposed() * method.a;
  answer.warn(prose(
      "$A$ is not square, so the iteration runs on the normal equations $A^t Ax = A^t b$ of the least squares fit."));
  answer.step("form-normal-equations", "Form the normal equations", prose("From here on, $A$ and $b$ stand for these."),
              {math("A^t A = #", method.a), math("A^t b = #", method.b)});
}

}  // namespace

SweepProblem readSweepProblem(const Inputs& inputs, Answer& answer) {
  const LinearSystem system = singleSystemOf(inputs, answer);
  SweepProblem problem{{system.a, system.b.entries(), inputs.number("omega"), inputs.text("method") == "Jacobi"}};
  Relaxation<Scalar>& method = problem.method;
  const std::size_t n = method.a.columns();
  problem.start = inputs.has("x0") ? inputs.vector("x0") : std::vector<Scalar>(n);
  problem.sweeps = inputs.count("iterations", 0, kMostSweeps);

  if (inputs.has("x0")) requireEntryPerColumn(inputs, "x0", "the start", n);
  if (method.omega.isZero()) {
    inputs.refuse("omega",
                  "The method divides the diagonal by ω, so ω = 0 is impossible. Only 0 < ω < 2 can converge; 1 is the "
                  "classical choice.");
  }
  if (longestBits(method.omega) > kMostOmegaBits)
    inputs.refuse("omega", withLimit("Write ω with at most # digits.", digitsWithin(kMostOmegaBits)), ErrorKind::Limit);
  if (!method.a.isSquare()) takeNormalEquations(inputs, answer, method);
  if (static_cast<double>(n * n) * static_cast<double>(problem.sweeps) > kMostWork) {
    inputs.refuse("iterations",
                  "For this matrix at most " + std::to_string(static_cast<std::size_t>(kMostWork) / (n * n)) +
                      " sweeps are made.",
                  ErrorKind::Limit);
  }
  requireDiagonal(inputs, method.a, system.a.isSquare());
  return problem;
}

}  // namespace quadrica
