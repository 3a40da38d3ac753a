#include "calculators/analysis/gap_steps.hpp"

#include "calculators/kit/typeset_term.hpp"
#include "math/analysis/guards.hpp"
#include "math/polynomials/univariate.hpp"

namespace quadrica::analysis {
namespace {

using Vector = std::vector<Scalar>;

constexpr int kHighestExponent = 50;

/// The value at x, which may hold letters. Nothing if the term is no quotient of polynomials, or divides by 0 there.
std::optional<Scalar> quotientAt(const Term& term, const Vector& x) {
  if (term.is(Term::Kind::Number)) return term.number();
  if (term.is(Term::Kind::Variable)) return x[term.index()];
  if (term.is(Term::Kind::Power)) {
    if (!term[1].isInteger() || abs(term[1].number().integer()) > kHighestExponent) return std::nullopt;
    const Integer& exponent = term[1].number().integer();
    const std::optional<Scalar> base = quotientAt(term[0], x);
    if (!base || (base->isZero() && exponent < 0)) return std::nullopt;
    return pow(exponent < 0 ? base->inverse() : *base, abs(exponent));
  }
  const bool isSum = term.is(Term::Kind::Sum);
  if (!isSum && !term.is(Term::Kind::Product)) return std::nullopt;
  Scalar total = isSum ? 0 : 1;
  for (const Term& operand : term.operands()) {
    const std::optional<Scalar> value = quotientAt(operand, x);
    if (!value) return std::nullopt;
    total = isSum ? total + *value : total * *value;
  }
  return total;
}

/// The first term coefficient·t^order of a quotient of polynomials in t, which it resembles near t = 0.
struct FirstTerm {
  explicit FirstTerm(const Scalar& g) {
    if (g.isZero()) return;
    const Univariate above = Univariate::in("t", g.numerator());
    const Univariate below = Univariate::in("t", g.denominator());
    int i = 0;
    int j = 0;
    while (above.coefficient(i).isZero()) ++i;
    while (below.coefficient(j).isZero()) ++j;
    coefficient = above.coefficient(i) / below.coefficient(j);
    order = i - j;
  }

  bool tendsToZero() const { return coefficient.isZero() || order > 0; }

  Scalar coefficient;
  int order = 0;
};

class Gap {
 public:
  Gap(Answer& answer, const TypedFunction& f, Vector point, Scalar value)
      : answer_(answer), f_(f), point_(std::move(point)), value_(std::move(value)) {}

  /// The gradient, if all partial derivatives exist.
  std::optional<Vector> gradient() {
    Vector slopes;
    for (std::size_t i = 0; i < point_.size(); ++i) {
      const Vector axis = curve(i, i, 1, 1);
      const std::optional<Scalar> g = along(axis);
      if (!g)
        throw Error(ErrorKind::Domain,
                    "The formula has no value on a whole line through the point, so one more value does not define the "
                    "function near it.",
                    {}, "f");
      const Scalar quotient = (*g - value_) / t_;
      const FirstTerm first(quotient);
      const bool exists = first.tendsToZero() || first.order == 0;
      if (exists) slopes.push_back(first.tendsToZero() ? Scalar(0) : first.coefficient);
      const bool hasPole = quotient.denominator().substitute({{"t", 0}}).isZero();
      confirmed_ &= exists ? !hasPole && substitute(quotient, {{"t", 0}}) == slopes.back() : hasPole;
      answer_.step(
          "difference-quotient", prose("Differentiate by $#$ from the definition", f_.variables[i]),
          exists ? prose("For $t → 0$ the difference quotient tends to $#$.", slopes.back())
                 : prose("For $t → 0$ the difference quotient is unbounded, so this derivative does not exist."),
          {math("f# = #", axis, *g), math("\\frac{f# − #}t = #", axis, asFactor(toFormula(value_)), quotient)});
    }
    return slopes.size() == point_.size() ? std::optional(slopes) : std::nullopt;
  }

  /// Follows the axes, the diagonals and some parabolas, until they show a jump and values on both sides of f(a).
  void approach() {
    for (const int exponent : {1, 2, 3}) {
      for (std::size_t i = 0; i < point_.size(); ++i) {
        for (std::size_t j = 0; j < point_.size(); ++j) {
          for (const int sign : {1, -1}) follow(curve(i, j, sign, exponent));
        }
      }
    }
    if (lines_.empty()) return;
    answer_.step("approach-point", "Approach the point along curves",
                 prose("A continuous function tends to $#$ along every curve. At a local extremum, the values nearby "
                       "lie on one side of it.",
                       value_),
                 lines_);
  }

  bool jumps() const { return jumps_; }
  bool takesBothSides() const { return above_ && below_; }
  bool isConfirmed() const { return confirmed_; }

 private:
  /// Coordinate i moves by t, and another coordinate j by sign·t^exponent.
  Vector curve(std::size_t i, std::size_t j, int sign, int exponent) const {
    Vector x = point_;
    x[i] += t_;
    if (j != i) x[j] += sign * pow(t_, exponent);
    return x;
  }

  /// The function on the curve. The quotient, which has been cancelled, is compared with the formula at one point.
  std::optional<Scalar> along(const Vector& path) {
    std::optional<Scalar> g = quotientAt(f_.components[0], path);
    for (int k = 7; g; ++k) {
      const auto there = [&](const Scalar& a) { return substitute(a, {{"t", Rational(1, k)}}); };
      Vector x(path.size());
      std::transform(path.begin(), path.end(), x.begin(), there);
      const std::optional<Scalar> direct = quotientAt(f_.components[0], x);
      if (!direct) continue;
      confirmed_ &= *direct == there(*g);
      break;
    }
    return g;
  }

  void follow(const Vector& path) {
    const std::optional<Scalar> g = jumps_ && takesBothSides() ? std::nullopt : along(path);
    if (!g || *g == value_) return;
    const FirstTerm first(*g - value_);
    const bool changesSign = first.order % 2 != 0;
    const bool above = changesSign || first.coefficient.sign() > 0;
    const bool below = changesSign || first.coefficient.sign() < 0;
    if ((jumps_ || first.tendsToZero()) && (above_ || !above) && (below_ || !below)) return;
    jumps_ |= !first.tendsToZero();
    above_ |= above;
    below_ |= below;
    const Prose limit = first.order < 0 ? Prose("unbounded")
                                        : prose("limit $#$", first.order > 0 ? value_ : value_ + first.coefficient);
    lines_.push_back(math("f# = #: \\quad #", path, *g,
                          prose("#, # $#$", limit,
                                changesSign ? "on both sides of"
                                : above     ? "above"
                                            : "below",
                                value_)));
  }

  Answer& answer_;
  const TypedFunction& f_;
  Vector point_;
  Scalar value_;
  Scalar t_ = Scalar::letter("t");
  std::vector<Formula> lines_;
  bool jumps_ = false;
  bool above_ = false;
  bool below_ = false;
  bool confirmed_ = true;
};

/// The point's coordinates, if a real function is a quotient of polynomials that divides by 0 there.
std::optional<Vector> gapAt(const TypedFunction& f, const std::vector<Term>& point) {
  Vector x;
  Vector nearby;
  for (const Term& coordinate : point) {
    if (!coordinate.is(Term::Kind::Number)) return std::nullopt;
    x.push_back(coordinate.number());
    nearby.push_back(x.back() + Rational(1, 101 * x.size() * x.size() + 900));
  }
  const bool isGap = f.components.size() == 1 && !quotientAt(f.components[0], x) && quotientAt(f.components[0], nearby);
  return isGap ? std::optional(x) : std::nullopt;
}

}  // namespace

bool answerAtGap(const Inputs& inputs, Answer& answer, const TypedFunction& f, const std::vector<Term>& point) {
  if (!inputs.has("defined")) {
    if (singularPart(f.components[0], point) && gapAt(f, point)) {
      answer.link("Define the value there as 0", "derivatives",
                  {{"f", inputs.text("f")}, {"at", inputs.text("at")}, {"defined", "0"}});
    }
    return false;
  }
  const std::optional<Vector> x = gapAt(f, point);
  if (!x)
    inputs.refuse("defined", "A value is given only where a quotient of polynomials divides by 0. Leave this empty.");
  Gap gap(answer, f, *x, inputs.number("defined"));
  const std::optional<Vector> gradient = gap.gradient();
  gap.approach();
  answer.check(prose("On each curve the cancelled quotient agrees with the typed formula at a test point, and putting "
                     "$t = 0$ into the difference quotients gives their limits."),
               gap.isConfirmed());
  if (gradient) answer.main("gradient", "Gradient", math("∇f#", *x), *gradient);
  answer.result("value", "Value", math("f#", *x), inputs.number("defined"));
  Prose verdict =
      gradient ? "All partial derivatives exist at the point." : "Not all partial derivatives exist at the point.";
  if (gap.jumps()) {
    answer.value("continuous", false);
    verdict += " The function is not continuous there, and so not differentiable.";
  } else if (x->size() > 1) {
    answer.warn("The curves that were tried show no jump. That does not prove the function continuous.");
  }
  if (gap.takesBothSides()) {
    answer.value("extremum", false);
    verdict += " It has no local extremum there.";
  }
  answer.headline(std::move(verdict));
  return true;
}

}  // namespace quadrica::analysis
