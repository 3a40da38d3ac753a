#include "math/analysis/higher_terms.hpp"

#include <numeric>

#include "math/analysis/numerator.hpp"
#include "math/analysis/taylor.hpp"
#include "math/analysis/values.hpp"
#include "math/matrices/linear_systems.hpp"

namespace quadrica::analysis {
namespace {

using Argument = Settlement::Argument;

/// The degree to which a function other than a polynomial is expanded, in one, two and more variables.
constexpr int kExpansionDegrees[] = {12, 8, 6};
constexpr int kHighestValleyOrder = 8;

Verdict extremumOfSign(int sign) { return sign > 0 ? Verdict::Minimum : Verdict::Maximum; }

int exponentOf(const Monomial& monomial, const std::string& letter) {
  const auto found =
      std::find_if(monomial.begin(), monomial.end(), [&](const auto& entry) { return entry.first == letter; });
  return found == monomial.end() ? 0 : found->second;
}

Univariate multipleOfPower(const Scalar& coefficient, int order) {
  std::vector<Scalar> coefficients(order + 1);
  coefficients.back() = coefficient;
  return Univariate(std::move(coefficients));
}

/// Decides on f − f(p), known exactly or up to a degree.
class Judge {
 public:
  Judge(const Polynomial& change, int degree, const std::vector<Term>& variables)
      : change_(change), known_(degree == 0 ? 1000 : degree) {
    for (const Term& x : variables) letters_.push_back(x.key());
  }

  std::optional<Settlement> decide() {
    for (const auto argue : {&Judge::byEvenPowers, &Judge::alongLines, &Judge::byPolygon, &Judge::alongValley}) {
      if (auto settled = (this->*argue)()) return settled;
    }
    return std::nullopt;
  }

 private:
  /// The terms up to this order of p along the curve.
  Univariate along(const Polynomial& p, const std::vector<Univariate>& curve, int order) const {
    const Univariate modulus = multipleOfPower(1, order + 1);
    Univariate sum;
    for (const auto& [monomial, coefficient] : p.terms()) {
      if (degree(monomial) > order) continue;
      Univariate term = coefficient;
      for (std::size_t i = 0; i < curve.size(); ++i) {
        for (int k = exponentOf(monomial, letters_[i]); k > 0; --k) term = term * curve[i] % modulus;
      }
      sum += term;
    }
    return sum;
  }

  std::optional<Approach> approach(const std::vector<Univariate>& curve, int highestOrder) const {
    const Univariate values = along(change_, curve, highestOrder);
    for (int order = 0; order <= values.degree(); ++order) {
      if (!values.coefficient(order).isZero()) return Approach{curve, values.coefficient(order), order};
    }
    return std::nullopt;
  }

  /// Keeps the first approach, and settles a saddle once f is seen to go both ways.
  std::optional<Settlement> compare(const std::optional<Approach>& next) {
    if (!next) return std::nullopt;
    if (next->order % 2 == 1) return Settlement{Verdict::Saddle, Argument::Curves, {}, {*next}};
    if (!first_) first_ = next;
    if (first_->coefficient.sign() == next->coefficient.sign()) return std::nullopt;
    return Settlement{Verdict::Saddle, Argument::Curves, {}, {*first_, *next}};
  }

  /// 0 for a variable that has no power of its own.
  std::vector<int> lowestPurePowers() const {
    std::vector<int> lowest(letters_.size());
    for (const auto& term : change_.terms()) {
      for (std::size_t i = 0; i < letters_.size() && term.first.size() == 1; ++i) {
        if (term.first[0].first == letters_[i]) lowest[i] = term.first[0].second;
      }
    }
    return lowest;
  }

  /// With weights that give each variable's lowest power the weight 1, all terms up to that weight are even and of one
  /// sign.
  std::optional<Settlement> byEvenPowers() {
    const std::vector<int> lowest = lowestPurePowers();
    if (std::count(lowest.begin(), lowest.end(), 0) > 0) return std::nullopt;
    Polynomial leading;
    for (const auto& [monomial, coefficient] : change_.terms()) {
      Rational weight;
      bool isEven = true;
      for (std::size_t i = 0; i < letters_.size(); ++i) {
        weight += Rational(exponentOf(monomial, letters_[i]), lowest[i]);
        isEven &= exponentOf(monomial, letters_[i]) % 2 == 0;
      }
      if (weight > 1) continue;
      if (!isEven || (!leading.isZero() && coefficient.sign() != leading.leadingCoefficient().sign()))
        return std::nullopt;
      leading += Polynomial(coefficient, monomial);
    }
    return Settlement{extremumOfSign(leading.leadingCoefficient().sign()), Argument::LeadingTerms, leading};
  }

  /// The axes, then the diagonals of two axes, then those of all.
  std::optional<Settlement> alongLines() {
    const std::size_t n = letters_.size();
    std::vector<std::vector<int>> directions;
    for (std::size_t gap = 0; gap < n; ++gap) {
      for (std::size_t i = 0; i + gap < n; ++i) {
        for (const int sign : {1, -1}) {
          directions.emplace_back(n).at(i + gap) = sign;
          directions.back()[i] = 1;
        }
      }
    }
    for (std::size_t i = 0; n > 2 && i <= n; ++i) {
      directions.emplace_back(n, 1);
      if (i > 0) directions.back()[i - 1] = -1;
    }
    for (const std::vector<int>& direction : directions) {
      std::vector<Univariate> line(n);
      for (std::size_t i = 0; i < n; ++i) line[i] = multipleOfPower(direction[i], 1);
      if (auto saddle = compare(approach(line, std::min(known_, change_.degree())))) return saddle;
    }
    return std::nullopt;
  }

  /// In the plane, the terms on each edge of Newton's polygon lead along the curves (±t^a, c·t^b). If none of these
  /// parts vanishes off the axes, and the polygon reaches both axes, the terms on it outweigh the others.
  std::optional<Settlement> byPolygon() {
    if (letters_.size() != 2 || !isRational(change_) || change_.isZero()) return std::nullopt;
    const std::vector<int> lowest = lowestPurePowers();
    bool decides = lowest[0] > 0 && lowest[1] > 0;
    Polynomial leading;
    for (const auto& weights : edgeWeights()) {
      const int a = weights.first;
      const int b = weights.second;
      const auto weightOf = [&](const Monomial& m) {
        return a * exponentOf(m, letters_[0]) + b * exponentOf(m, letters_[1]);
      };
      int least = weightOf(change_.terms().begin()->first);
      for (const auto& term : change_.terms()) least = std::min(least, weightOf(term.first));
      if (least >= (known_ + 1) * std::min(a, b)) {
        decides = false;
        continue;
      }
      Polynomial edge;
      for (const auto& [monomial, coefficient] : change_.terms()) {
        if (weightOf(monomial) != least) continue;
        edge += Polynomial(coefficient, monomial);
        if (leading.coefficient(monomial).isZero()) leading += Polynomial(coefficient, monomial);
      }
      for (const int side : {1, -1}) {
        // Times the second letter, so that 0 is always among the roots.
        const Polynomial section = edge.substitute({{letters_[0], side}}).numerator() * Polynomial::letter(letters_[1]);
        const std::vector<RealRoot> roots = realRoots(Univariate::in(letters_[1], section));
        decides &= roots.size() == 1;
        for (const Rational& c : simpleNumbersAround(roots)) {
          if (auto saddle = compare(approach({multipleOfPower(side, a), multipleOfPower(c, b)}, least))) return saddle;
        }
      }
    }
    if (!decides || leading.isZero()) return std::nullopt;
    return Settlement{extremumOfSign(first_.value().coefficient.sign()), Argument::LeadingTerms, leading};
  }

  /// The coprime weights of the two variables under which two or more terms are lightest.
  std::vector<std::pair<int, int>> edgeWeights() const {
    std::map<int, int> lowestAbove;
    for (const auto& term : change_.terms()) {
      const int j = exponentOf(term.first, letters_[1]);
      int& lowest = lowestAbove.try_emplace(exponentOf(term.first, letters_[0]), j).first->second;
      lowest = std::min(lowest, j);
    }
    std::vector<std::pair<int, int>> weights;
    for (auto corner = lowestAbove.begin();;) {
      auto next = corner;
      for (auto other = std::next(corner); other != lowestAbove.end(); ++other) {
        const bool isSteeper = next == corner || (corner->second - other->second) * (next->first - corner->first) >=
                                                     (corner->second - next->second) * (other->first - corner->first);
        if (other->second < corner->second && isSteeper) next = other;
      }
      if (next == corner) return weights;
      const int common = std::gcd(corner->second - next->second, next->first - corner->first);
      weights.emplace_back((corner->second - next->second) / common, (next->first - corner->first) / common);
      corner = next;
    }
  }

  /// One before, between and after the roots.
  static std::vector<Rational> simpleNumbersAround(std::vector<RealRoot> roots) {
    for (RealRoot& root : roots) {
      for (int k = 0; k < 12 && root.low() != root.high(); ++k) root.bisect();
    }
    std::vector<Rational> numbers{floor(roots.back().high()) + 1};
    for (std::size_t k = 0; k + 1 < roots.size(); ++k) {
      Rational between = roots[k + 1].low();
      for (Integer scale = 1; between >= roots[k + 1].low(); scale *= 2)
        between = Rational(floor(roots[k].high() * scale) + 1, scale);
      numbers.push_back(between);
    }
    numbers.emplace_back(-floor(-roots[0].low()) - 1);
    return numbers;
  }

  /// If the Hessian's kernel is a line, f is extreme across it on a curve. Knowing that curve to order m gives f along
  /// it to order 2m + 1.
  std::optional<Settlement> alongValley() {
    const std::size_t n = letters_.size();
    const auto hessian = Matrix<Scalar>::generate(n, n, [&](std::size_t i, std::size_t j) {
      return change_.derivative(letters_[i]).derivative(letters_[j]).coefficient({});
    });
    const Matrix<Scalar> flat = kernel(hessian);
    if (n == 1 || flat.rows() != 1) return std::nullopt;
    std::size_t free = 0;
    while (flat(0, free).isZero()) ++free;
    const Matrix<Scalar> across = inverse(hessian.without(free, free)).value();
    std::vector<Univariate> curve(n);
    curve[free] = multipleOfPower(1, 1);
    for (int order = 1; order <= kHighestValleyOrder && 2 * order <= known_; ++order) {
      std::vector<Scalar> slopes;
      for (std::size_t i = 0; i < n; ++i) {
        if (i != free) slopes.push_back(along(change_.derivative(letters_[i]), curve, order).coefficient(order));
      }
      const std::vector<Scalar> correction = across * slopes;
      for (std::size_t k = 0; k + 1 < n; ++k) curve[k + (k >= free)] -= multipleOfPower(correction[k], order);
      const std::optional<Approach> valley = approach(curve, std::min(2 * order + 1, known_));
      if (!valley) continue;
      if (auto saddle = compare(valley)) return saddle;
      return Settlement{extremumOfSign(valley->coefficient.sign()), Argument::Valley, {}, {*valley}};
    }
    return std::nullopt;
  }

  const Polynomial& change_;
  int known_;
  std::vector<std::string> letters_;
  std::optional<Approach> first_;
};

/// Fills in `unit`, `change` and `degree`. False if the coefficients are no numbers times one constant.
bool expand(Settlement& expanded, const SmoothFunction& f, const std::vector<Term>& point) {
  const std::size_t n = point.size();
  const bool isNumbers =
      std::all_of(point.begin(), point.end(), [](const Term& x) { return x.is(Term::Kind::Number); });
  if (const auto polynomial =
          asPolynomial(f.typed, n == 1 ? kHighestDegreeInOneVariable : kHighestDegreeInTwoVariables);
      polynomial && isNumbers) {
    std::map<std::string, Scalar> shifts;
    for (const Term& x : f.variables) shifts[x.key()] = Scalar::letter(x.key()) + point[x.index()].number();
    expanded.change = polynomial->substitute(shifts).numerator();
    expanded.change -= expanded.change.coefficient({});
    expanded.degree = 0;
    return true;
  }
  if (n > 4) return false;
  for (const TaylorTerm& term : Expansion(f, point, expanded.degree).terms) {
    if (term.degree == 0 || term.value.isZero()) continue;
    if (expanded.change.isZero() && !term.value.is(Term::Kind::Number)) {
      const bool hasNumber = term.value.is(Term::Kind::Product) && term.value[0].is(Term::Kind::Number);
      expanded.unit = hasNumber ? term.value / term.value[0] : term.value;
      if (expanded.unit.range().sign() == 0) return false;
      expanded.unit = expanded.unit * expanded.unit.range().sign();
    }
    const Term coefficient = term.coefficient() / expanded.unit;
    if (!coefficient.is(Term::Kind::Number)) return false;
    Scalar summand = coefficient.number();
    for (const Term& x : f.variables) summand *= pow(Scalar::letter(x.key()), term.orders[x.index()]);
    expanded.change += summand.numerator();
  }
  return true;
}

}  // namespace

std::optional<Settlement> settledByHigherTerms(const SmoothFunction& f, const CriticalPoint& point) {
  const std::optional<std::vector<Term>> exact = exactTerms(point.at);
  if (!exact || !point.proved) return std::nullopt;
  try {
    for (int degree = 4; degree <= kExpansionDegrees[std::min<std::size_t>(exact->size(), 3) - 1]; degree += 2) {
      Settlement expanded{.degree = degree};
      if (!expand(expanded, f, *exact)) break;
      if (std::optional<Settlement> settled = Judge(expanded.change, expanded.degree, f.variables).decide()) {
        settled->unit = expanded.unit;
        settled->change = expanded.change;
        settled->degree = expanded.degree;
        return settled;
      }
      if (expanded.degree == 0) break;
    }
  } catch (const Error& error) {
    if (error.kind != ErrorKind::Limit) throw;
  }
  return std::nullopt;
}

}  // namespace quadrica::analysis
