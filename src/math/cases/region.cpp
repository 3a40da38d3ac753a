#include "math/cases/region.hpp"

#include <algorithm>

#include "math/cases/groebner.hpp"
#include "math/cases/line.hpp"
#include "math/forms/diagonalisation.hpp"
#include "math/forms/quadratic_form.hpp"
#include "math/polynomials/digits.hpp"
#include "math/polynomials/polynomial_gcd.hpp"
#include "math/polynomials/tied_letters.hpp"

namespace quadrica::parametric {
namespace {

constexpr int kMostStrengthenings = 6;
constexpr int kMostTrialPoints = 120;

bool isNumber(const Polynomial& f) {
  const std::vector<std::string> letters = f.letters();
  return std::all_of(letters.begin(), letters.end(), isConstantLetter);
}

/// If a polynomial with a positive leading coefficient is plainly a sum of squares: polynomials with its real zeros.
std::optional<std::vector<Polynomial>> squaresIn(const Polynomial& f) {
  std::vector<Polynomial> bases;
  for (auto [monomial, coefficient] : std::vector<std::pair<Monomial, Scalar>>(f.terms().begin(), f.terms().end())) {
    if (coefficient.sign() < 0 || std::any_of(monomial.begin(), monomial.end(), [](auto& p) { return p.second % 2; }))
      break;
    for (auto& power : monomial) power.second = 1;
    bases.emplace_back(1, monomial);
  }
  if (bases.size() == f.terms().size()) return bases;
  if (f.degree() != 2) return std::nullopt;
  std::vector<std::string> letters = f.letters();
  const std::string& one = letters.emplace_back("1");
  Polynomial homogeneous;
  for (const auto& [monomial, coefficient] : f.terms())
    homogeneous +=
        Polynomial(coefficient, degree(monomial) == 2 ? monomial : product(monomial, {{one, 2 - degree(monomial)}}));
  const Matrix<Scalar> p = matrixOfForm(homogeneous, letters);
  if (signature(p).negative > 0) return std::nullopt;
  bases.clear();
  for (std::size_t i = 0; i < p.rows(); ++i) bases.push_back(withValue(linearForm(p.row(i), letters), one, 1));
  return bases;
}

/// What is known of a factor, or else plain to see.
Signs signsOf(const Polynomial& factor, const Conjunction& known) {
  for (const Comparison& comparison : known) {
    if (comparison.f == factor) return comparison.signs;
  }
  if (isNumber(factor)) return onlySign(signOfConstant(factor));
  const auto bases = squaresIn(factor);
  if (!bases) return kAnySign;
  return groebnerBasis(*bases) == std::vector<Polynomial>{1} ? kAboveZero : kAboveZero | kAtZero;
}

Signs productOfSigns(Signs a, Signs b) {
  return ((a | b) & kAtZero) | (a & kAboveZero ? b : 0) | (a & kBelowZero ? negatedSigns(b) : 0);
}

Signs powerOfSigns(Signs signs, int exponent) {
  return exponent % 2 == 1 ? signs : (signs & kAtZero) | (signs & kNotZero ? kAboveZero : 0);
}

/// The cells of the letter that meet all comparisons in that letter alone.
std::vector<Cell> cellsMeeting(const std::string& letter, const Conjunction& comparisons) {
  Conjunction own;
  std::vector<Polynomial> polynomials;
  for (const Comparison& comparison : comparisons) {
    if (comparison.f.letters() != std::vector{letter}) continue;
    own.push_back(comparison);
    polynomials.push_back(comparison.f);
  }
  std::vector<Cell> cells;
  // A sine is cut under a plain name, as its square would otherwise be rewritten.
  const std::string plain = "x";
  const auto renamed = [&](const Polynomial& f) { return Univariate::in(letter, f)(Scalar::letter(plain)); };
  for (Polynomial& f : polynomials) f = renamed(f).numerator();
  for (Cell& cell : cellsOf(plain, polynomials)) {
    std::size_t met = 0;
    while (met < own.size() && (own[met].signs & onlySign(cell.sign(Scalar(polynomials[met]))))) ++met;
    if (met == own.size()) cells.push_back(std::move(cell));
  }
  return cells;
}

/// Gives the letters values in turn: those that the comparisons in one letter leave, and small ones.
bool findPoint(const Conjunction& comparisons, std::vector<std::string> letters, Substitution& point, int& trials) {
  for (const Comparison& comparison : comparisons) {
    if (isNumber(comparison.f) && !(comparison.signs & onlySign(signOfConstant(comparison.f)))) return false;
  }
  if (letters.empty()) return true;
  const auto isFixed = [&](const std::string& letter) {
    return std::any_of(comparisons.begin(), comparisons.end(), [&](const Comparison& comparison) {
      return comparison.signs == kAtZero && comparison.f.letters() == std::vector{letter};
    });
  };
  const auto fixed = std::find_if(letters.begin(), letters.end(), isFixed);
  const auto chosen = fixed == letters.end() ? letters.begin() : fixed;
  std::vector<Scalar> values;
  if (fixed == letters.end()) values = {1, -1, 2, 0, -2, Rational(1, 2), Rational(-1, 2), 5, -5};
  const std::string letter = *chosen;
  letters.erase(chosen);
  if (letters.empty()) values.resize(std::min<std::size_t>(values.size(), 4));
  for (const Cell& cell : cellsMeeting(letter, comparisons)) {
    if (cell.exact) values.push_back(*cell.exact);
  }
  if (--trials < 0) return false;
  for (const Scalar& value : values) {
    Conjunction rest = comparisons;
    for (Comparison& comparison : rest) comparison.f = withValue(comparison.f, letter, value);
    point[letter] = value;
    if (findPoint(rest, letters, point, trials)) return true;
  }
  return false;
}

}  // namespace

Regions::Regions(const std::vector<std::string>& letters) {
  std::vector<std::string> all = letters;
  for (const std::string& letter : letters) {
    if (angleOf(letter).empty()) continue;
    for (const Scalar& partner : {cosineOfLetter(angleOf(letter)), sineOfLetter(angleOf(letter))}) {
      if (std::find(all.begin(), all.end(), partner.toString()) == all.end()) all.push_back(partner.toString());
    }
  }
  for (const std::string& letter : all) {
    const Polynomial square(1, {{letter, 2}});
    if (squareOf(letter)) relations_.push_back({square - *squareOf(letter), kAtZero});
    if (!angleOf(letter).empty()) relations_.push_back({square - 1, kBelowZero | kAtZero});
    if (!isConstantLetter(letter)) parameters_.push_back(letter);
  }
}

const FactoredPolynomial& Regions::factored(const Polynomial& f) {
  std::string key;
  for (const auto& [monomial, coefficient] : f.terms()) {
    key += "+" + coefficient.toString();
    for (const auto& [letter, exponent] : monomial)
      key.append("*").append(letter).append("^").append(std::to_string(exponent));
  }
  const auto known = factored_.find(key);
  return known != factored_.end() ? known->second : factored_.emplace(key, factorsOf(f)).first->second;
}

std::optional<Conjunction> Regions::signsOfFactors(const Conjunction& reduced) {
  Conjunction known;
  const auto restrict = [&](const Polynomial& factor, Signs signs) {
    signs &= signsOf(factor, known);
    std::erase_if(known, [&](const Comparison& comparison) { return comparison.f == factor; });
    known.push_back({factor, signs});
    return signs != 0;
  };
  // Each factor keeps the signs that the others allow. A second round passes on what the first has found.
  for (int round = 0; round < 2; ++round) {
    for (const Comparison& comparison : reduced) {
      const FactoredPolynomial& factors = factored(comparison.f);
      const Signs unit = onlySign(factors.unit.sign());
      if (factors.powers.empty() && !(comparison.signs & unit)) return std::nullopt;
      for (const auto& own : factors.powers) {
        Signs others = unit;
        for (const auto& other : factors.powers) {
          if (&other != &own) others = productOfSigns(others, powerOfSigns(signsOf(other.first, known), other.second));
        }
        Signs allowed = 0;
        for (const Signs sign : {kBelowZero, kAtZero, kAboveZero}) {
          const Signs product = sign == kAtZero ? kAtZero : productOfSigns(powerOfSigns(sign, own.second), others);
          if (product & comparison.signs) allowed |= sign;
        }
        if (!restrict(own.first, allowed)) return std::nullopt;
      }
    }
  }
  return known;
}

bool Regions::strengthen(std::vector<Polynomial>& equations, const Conjunction& known) {
  std::vector<Polynomial> stronger;
  for (const Polynomial& equation : equations) {
    Polynomial rest = 1;
    for (const auto& power : factored(equation).powers) {
      if (signsOf(power.first, known) & kAtZero) rest = rest * power.first;
    }
    if (rest.degree() < equation.degree()) stronger.push_back(rest);
    if (const auto bases = squaresIn(rest); bases && rest.degree() > 0)
      stronger.insert(stronger.end(), bases->begin(), bases->end());
  }
  for (const Comparison& comparison : known) {
    if (comparison.signs == kAtZero) stronger.push_back(comparison.f);
  }
  std::erase_if(stronger, [&](const Polynomial& f) { return remainderBy(f, equations).isZero(); });
  equations.insert(equations.end(), stronger.begin(), stronger.end());
  return !stronger.empty();
}

std::optional<std::vector<Polynomial>> Regions::equationsOf(const Conjunction& comparisons) {
  std::vector<Polynomial> equations;
  Conjunction unequal;
  for (const Conjunction* part : {&comparisons, &std::as_const(relations_)}) {
    for (const Comparison& comparison : *part) {
      if (comparison.signs == kAtZero) {
        equations.push_back(comparison.f);
      } else {
        unequal.push_back(comparison);
      }
    }
  }
  Conjunction reduced;
  for (int round = 0;; ++round) {
    equations = groebnerBasis(std::move(equations));
    if (!equations.empty() && equations[0].degree() == 0) return std::nullopt;
    reduced = unequal;
    for (const Comparison& comparison : unequal) {
      Polynomial rest = remainderBy(comparison.f, equations);
      if (rest != comparison.f) reduced.push_back({std::move(rest), comparison.signs});
    }
    const std::optional<Conjunction> known = signsOfFactors(reduced);
    if (!known) return std::nullopt;
    if (round < kMostStrengthenings && strengthen(equations, *known)) continue;
    reduced.insert(reduced.end(), known->begin(), known->end());
    break;
  }
  for (const Polynomial& equation : equations) reduced.push_back({equation, kAtZero});
  for (const std::string& letter : parameters_) {
    if (cellsMeeting(letter, reduced).empty()) return std::nullopt;
  }
  return equations;
}

std::optional<Substitution> Regions::pointOf(const Conjunction& comparisons) {
  const auto equations = equationsOf(comparisons);
  if (!equations) return std::nullopt;
  Conjunction all = comparisons;
  all.insert(all.end(), relations_.begin(), relations_.end());
  for (const Polynomial& equation : *equations) all.push_back({equation, kAtZero});
  std::vector<std::string> letters = parameters_;
  for (int order = 0; order < 2; ++order) {
    Substitution point;
    int trials = kMostTrialPoints;
    if (findPoint(all, letters, point, trials)) return point;
    std::reverse(letters.begin(), letters.end());
  }
  return std::nullopt;
}

std::optional<Substitution> Regions::solved(const Conjunction& comparisons) {
  const auto equations = equationsOf(comparisons);
  if (!equations || !relations_.empty()) return std::nullopt;
  Substitution values;
  for (const Polynomial& equation : *equations) {
    const Polynomial f = equation.substitute(values).numerator();
    if (f.isZero()) continue;
    std::optional<std::pair<std::string, Scalar>> found;
    for (const std::string& letter : f.letters()) {
      const std::vector<Polynomial> parts = f.coefficientsOf(letter);
      if (parts.size() != 2 || isConstantLetter(letter)) continue;
      Conjunction degenerate = comparisons;
      degenerate.push_back({parts[1], kAtZero});
      if (parts[1].degree() == 0 || ((!found || !found->second.isPolynomial()) && !equationsOf(degenerate)))
        found = {letter, Scalar::quotient(-parts[0], parts[1])};
    }
    if (!found) return std::nullopt;
    for (auto& value : values) {
      if (value.second.denominator().substitute({*found}).isZero()) return std::nullopt;
      value.second = substitute(value.second, {*found});
    }
    values.insert(*found);
  }
  return values;
}

}  // namespace quadrica::parametric
