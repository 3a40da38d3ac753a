#include "calculators/analysis/iteration_report.hpp"

#include "calculators/analysis/iteration_figures.hpp"
#include "calculators/kit/typeset_term.hpp"

namespace quadrica::analysis {
namespace {

constexpr std::size_t kListedIterates = 10;

/// A table with a row for each of the first iterates and for the last.
template <class Cells>
Formula iterateTable(std::vector<Formula> cells, std::size_t count, const Cells& cellsOf) {
  const std::size_t columns = cells.size();
  for (std::size_t n = 0; n < count; ++n) {
    if (n >= kListedIterates && n + 1 < count) {
      if (n == kListedIterates) cells.insert(cells.end(), columns, math("⋮"));
      continue;
    }
    cells.push_back(toFormula(n));
    for (Formula& cell : cellsOf(n)) cells.push_back(std::move(cell));
  }
  return Formula::table(columns, std::move(cells), 1, true);
}

/// A constant that was rounded up is shown as the decimal that it is.
Formula kappaFormula(const Scalar& exact) {
  if (!exact.isRational()) return toFormula(exact);
  const Rational& kappa = exact.rational();
  const bool isDecimal = kappa.denominator() > 100 && divides(kappa.denominator(), 1'000'000);
  return isDecimal ? numeral(toDecimal(kappa, 6)) : toFormula(kappa);
}

bool isDrowned(const Interval& error) { return !error.isZero() && error.radius() > error.low / 20; }

/// Where rounding leaves no digit of a bound, its upper end is a bound still.
Value boundValue(const Interval& bound) { return isDrowned(bound) ? Value(bound.high) : toValue(Quantity(bound)); }

Formula errorCell(const Interval& error) {
  if (!error.isDefined()) return {};
  return isDrowned(error) ? math("< #", Approximate{error.high * 1.5, 1}) : roundedFormula(error, 3);
}

void showEstimates(Answer& answer, const Contraction& contraction, const std::vector<ErrorRow>& rows) {
  const std::size_t first = contraction.first;
  if (first + 1 >= rows.size()) return;
  const auto covered = rows.begin() + static_cast<std::ptrdiff_t>(first) + 1;
  if (!std::all_of(covered, rows.end(), [](const ErrorRow& row) { return allDefined({row.begin(), row.end()}); }))
    return answer.warn("The errors are beyond 10^308, so Banach’s estimates are left out.");
  const Formula factor = first == 0 ? math("κ^n") : math("κ^{n − #}", first);
  answer.step(
      "estimate-error", "Estimate the error",
      prose("Banach’s theorem bounds $\\norm{x_n − ξ}$ in three ways, here in # with $κ = #$. The first needs $ξ$. The "
            "second, a priori, is known after one step. The third, a posteriori, uses the latest step.",
            nameOf(contraction.norm), kappaFormula(contraction.kappa)),
      {math("B_1 = # \\norm{x_# − ξ}", factor, first),
       math("B_2 = \\frac#{1 − κ} \\norm{x_# − x_#}", factor, first + 1, first),
       math("B_3 = \\frac{κ}{1 − κ} \\norm{x_n − x_{n − 1}}")});
  const auto cellsOf = [&](std::size_t n) {
    return std::vector{errorCell(rows[n][0]), errorCell(rows[n][1]), errorCell(rows[n][2]), errorCell(rows[n][3])};
  };
  answer
      .show("The error and Banach’s estimates", {},
            iterateTable({math("n"), toFormula("error"), math("B_1"), math("B_2"), math("B_3")}, rows.size(), cellsOf))
      .note =
      prose("Rounded, in #. $B_2$ is the a priori estimate, $B_3$ the a posteriori one.", nameOf(contraction.norm));
  answer.check("At every iterate the true error lies within all three estimates.",
               std::all_of(covered, rows.end(), isWithinEstimates));
  const ErrorRow& last = rows.back();
  answer.value("error", Quantity(last[0]));
  answer.value("estimates", Value::List{boundValue(last[1]), boundValue(last[2]), boundValue(last[3])});
}

}  // namespace

const char* nameOf(const Norm& norm) {
  constexpr const char* kNames[] = {"the maximum norm", "the sum norm", "the Euclidean norm", "the P-norm"};
  return kNames[static_cast<int>(norm.kind)];
}

void showIteration(Answer& answer, const Iteration& iteration) {
  const std::vector<Quantities>& path = iteration.path;
  const std::size_t dimension = path[0].size();
  const auto cellsOf = [&](std::size_t n) {
    const bool exact = isReadable(path[n]) && n <= 4 / std::min<std::size_t>(dimension, 2);
    const Formula rounded = dimension == 1 ? roundedFormula(path[n][0], 12) : roundedFormula(path[n], 6);
    return std::vector{exact ? pointFormula(path[n]) : math("≈ #", rounded)};
  };
  answer.step("iterate", "Iterate", prose("Put each point into the map to get the next: $x_n = φ(x_{n − 1})$."),
              {iterateTable({math("n"), math("x_n")}, path.size(), cellsOf)});
  showPoint(answer, "x", "Last iterate", math("x_#", path.size() - 1), path.back());

  const std::vector<ErrorRow> rows = iteration.fixedPoint ? errorsOf(iteration) : std::vector<ErrorRow>();
  if (iteration.contraction) {
    answer.value("kappa", iteration.contraction->kappa);
    answer.show("Lipschitz constant", math("κ"), kappaFormula(iteration.contraction->kappa)).note =
        prose("In #.", nameOf(iteration.contraction->norm));
    showEstimates(answer, *iteration.contraction, rows);
  }
  drawIteration(answer, iteration, rows);
}

}  // namespace quadrica::analysis
