// How far the eigenvalues move under a perturbation with a letter.

#include <cmath>

#include "calculators/parameters/parameter_figures.hpp"
#include "calculators/parameters/spectrum_formulas.hpp"
#include "calculators/parameters/with_letters.hpp"
#include "math/cases/families.hpp"
#include "math/numeric/symmetric_eigen.hpp"
#include "math/polynomials/polynomial_gcd.hpp"
#include "math/polynomials/tied_letters.hpp"

namespace quadrica::parametric {
namespace {

constexpr std::size_t kLargestWithLetters = 4;

using Spectrum = std::vector<Scalar>;

/// Vanishes where two eigenvalues of the matrix meet that do not always agree.
Scalar meeting(const Matrix<Scalar>& a) { return Scalar(normalised(SpectrumFamily(a).meeting().numerator())); }

/// The sum of the squared shifts, with the eigenvalues paired by their order at a value where no two meet.
Scalar squaredDistance(Spectrum ofA, Spectrum ofB, const std::map<std::string, double>& point) {
  Scalar sum;
  for (auto isLess = [&](const Scalar&x, const Scalar&y) { return approximately(x - y, point) < 0; }; !ofA.empty();) {
    const auto before = std::min_element(ofA.begin(), ofA.end(), isLess);
    const auto after = std::min_element(ofB.begin(), ofB.end(), isLess);
    sum += pow(*after - *before, 2);
    ofA.erase(before);
    ofB.erase(after);
  }
  return sum;
}

double squaredDistanceInDoubles(const Matrix<Scalar>& a, const Matrix<Scalar>& b,
                                const std::map<std::string, double>& point) {
  const auto rounded = [&](const Scalar& entry) { return approximately(entry, point); };
  const std::vector<double> before = symmetricEigenvalues(a.map(rounded));
  const std::vector<double> after = symmetricEigenvalues(b.map(rounded));
  double sum = 0;
  for (std::size_t k = 0; k < before.size(); ++k) sum += (after[k] - before[k]) * (after[k] - before[k]);
  return sum;
}

/// With one letter: the distance of the spectra on each interval. At the ends it is the same, by continuity.
void showDistances(const Inputs& inputs, Answer& answer, const Matrix<Scalar>& a, const Matrix<Scalar>& b,
                   const Spectrum& ofA, const Spectrum& ofB) {
  const std::vector<Scalar> entries = beside(a, b).entries();
  const std::string letter = lettersOf(entries)[0];
  const std::vector critical{meeting(a), meeting(b)};
  std::vector<Cell> cells =
      cellsOf(letter, {critical[0].numerator(), critical[1].numerator(), commonDenominator(entries)});
  const auto squareFrom = [&](const Rational& position) {
    std::size_t k = 0;
    while (k + 1 < cells.size() && (cells[k + 1].position() - position) * pow(Rational(2), 50) <= abs(position)) k += 2;
    return squaredDistance(ofA, ofB, {{letter, cells[k].exact->toDouble()}});
  };
  const auto outcomeOf = [](const Scalar& square) {
    return Outcome{toValue(WithRoot{1, square}), prose("$#$", WithRoot{1, square})};
  };
  CaseTable table({.calculator = "perturbation",
                   .inputsAt =
                       [&](const Substitution& values) {
                         return InputTexts{{"A", typed(substitute(a, values))}, {"B", typed(substitute(b, values))}};
                       },
                   .lead = "The distance of the spectra is",
                   .heading = "distance of the spectra",
                   .entries = entries,
                   .critical = critical,
                   .decide = [&](Place& place) { return outcomeOf(squareFrom(static_cast<Cell&>(place).position())); },
                   .onNumbers =
                       [&](const Substitution& values) {
                         const Scalar& value = values.begin()->second;
                         const Scalar square = squareFrom(value.surd().approximate(64));
                         const std::map<std::string, double> point{{letter, value.toDouble()}};
                         const double expected = squaredDistanceInDoubles(a, b, point);
                         const double size = approximately(dot(entries, entries), point);
                         // At a root, rounding may leave a radicand just below 0.
                         const bool differs = std::abs(approximately(square, point) - expected) > 1e-6 * size;
                         return differs ? Value(expected) : outcomeOf(square).value;
                       }});
  table.show(answer);
  table.writeRoots(answer,
                   "Sort both spectra, subtract them entry by entry, and take the length of the result. The order "
                   "changes only where two eigenvalues of one matrix meet, at the roots of these.",
                   {{math("δ_A"), critical[0]}, {math("δ_B"), critical[1]}});
  if (table.general()) answer.value("distance", table.general()->value);
  drawWithSlider(inputs, answer, table, b);
}

}  // namespace

void perturbationWithLetters(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  if (inputs.has("x")) inputs.refuse("x", "A guess is judged for a matrix of numbers. Give the letters values.");
  const Matrix<Scalar> change = inputs.number("t") * (inputs.matrix("B") - a);
  const Matrix<Scalar> b = a + change;
  const std::vector<Scalar> entries = beside(a, b).entries();
  requireRealLetters(inputs, hasLetters(a) ? "A" : "B", entries);
  if (a.rows() > kLargestWithLetters)
    inputs.refuse("A", "With letters, the matrices may have " + std::to_string(kLargestWithLetters) + " rows at most.",
                  ErrorKind::Limit);
  if (inputs.number("t") != 1)
    answer.warn(prose("Here $B$ stands for $A + t(B − A)$ with $t = #$.", inputs.number("t")));
  const std::string unknown = unknownBeside(entries);
  const auto ofA = allRoots(eigenvaluesWithSteps(answer, a, math("A"), unknown));
  const auto ofB = allRoots(eigenvaluesWithSteps(answer, b, math("B"), unknown));
  const auto ofChange = allRoots(eigenvaluesWithSteps(answer, change, math("B − A"), unknown));
  const std::vector<std::string> letters = lettersOf(entries);
  if (ofA && ofB && letters.size() == 1 && !isTied(letters[0]) && !isConstantLetter(letters[0])) {
    showDistances(inputs, answer, a, b, *ofA, *ofB);
  } else {
    answer.warn(
        "The distance of the spectra is found for one letter, and eigenvalues with a formula. Its bound holds "
        "for all values.");
  }
  const WithRoot frobenius{1, dot(change.entries(), change.entries())};
  answer.step("measure-perturbation", "Measure the perturbation",
              "By Hoffman and Wielandt, the root of the sum of all squared entries bounds the distance. By Weyl, the "
              "largest eigenvalue in size bounds each single shift.",
              {math("B − A = #", change), math("\\norm{B − A}_F = #", frobenius)});
  answer.main("frobenius", "Its bound, the Frobenius norm", math("\\norm{B − A}_F"), frobenius);
  std::vector<Scalar> sizes;
  std::vector<Formula> shown;
  for (const Scalar& value : ofChange.value_or(Spectrum())) {
    if (value.isZero() || std::count(sizes.begin(), sizes.end(), value * value) > 0) continue;
    sizes.push_back(value * value);
    shown.push_back(math("\\abs{#}", value.numerator().leadingCoefficient().sign() < 0 ? -value : value));
  }
  if (sizes.size() == 1) answer.value("spectral", WithRoot{1, sizes[0]});
  if (!sizes.empty()) {
    answer.show("The bound on each shift, the spectral norm", math("\\norm{B − A}_2"),
                sizes.size() == 1 ? shown[0] : math("\\max(#)", commaSeparated(shown)));
  }
  if (ofA) answer.result("eigenvalues", "Eigenvalues of A", math("λ(A)"), *ofA).value = bracketedRoots(*ofA);
  if (ofB) answer.result("perturbed_eigenvalues", "Eigenvalues of B", math("λ(B)"), *ofB).value = bracketedRoots(*ofB);
  answer.convention(
      prose("The distance of the spectra is bounded by the Frobenius norm. With the spectral norm, as the "
            "course prints it, the bound is false in general."));
}

}  // namespace quadrica::parametric
