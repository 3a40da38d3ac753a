#include "calculators/quadrics/conic_turn.hpp"

#include <cmath>
#include <numbers>

#include "calculators/kit/estimates.hpp"
#include "calculators/kit/read_function.hpp"
#include "calculators/kit/typeset_term.hpp"
#include "calculators/quadrics/conic_results.hpp"
#include "calculators/quadrics/quadric_axes.hpp"
#include "calculators/quadrics/quadric_squares.hpp"
#include "notation/expression.hpp"

namespace quadrica {
namespace {

using analysis::Function;
using analysis::Term;

/// The double angle stands beside the angle because it is exact more often.
struct Turn {
  Estimate cosine;
  Estimate sine;
  Estimate doubleCosine = cosine * cosine - sine * sine;
  Estimate doubleSine = cosine * sine * 2;
};

Estimate estimateOf(const Term& constant) {
  if (constant.is(Term::Kind::Number)) return constant.number();
  return Estimate::around(constant.range().middle(), 2 * constant.range().radius());
}

Turn turnBy(const Term& angle) {
  const bool isNegated = angle.is(Term::Kind::Product) && angle.operands().size() == 2 && angle[0] == -1;
  if (const Term& call = isNegated ? angle[1] : angle; call.is(Term::Kind::Call) && call[0].is(Term::Kind::Number)) {
    const Estimate t = call[0].number();
    const int sign = isNegated ? -1 : 1;
    if (call.function() == Function::Acos) return {t, rootOf(1 - t * t) * sign};
    if (call.function() == Function::Asin) return {rootOf(1 - t * t), t * sign};
    if (call.function() == Function::Atan) {
      const Estimate square = 1 + t * t;
      return {1 / rootOf(square), t * sign / rootOf(square), (1 - t * t) / square, t * (2 * sign) / square};
    }
  }
  return {estimateOf(applied(Function::Cos, angle)), estimateOf(applied(Function::Sin, angle)),
          estimateOf(applied(Function::Cos, angle * 2)), estimateOf(applied(Function::Sin, angle * 2))};
}

/// In radians. A bare whole number is taken for degrees and any other for radians, with the other reading on offer.
Term readAngle(const Inputs& inputs, Answer& answer) {
  std::string_view text = inputs.text("turn");
  const auto takesOff = [&](std::initializer_list<std::string_view> units) {
    return std::any_of(units.begin(), units.end(), [&](std::string_view unit) {
      if (!text.ends_with(unit)) return false;
      text.remove_suffix(unit.size());
      return true;
    });
  };
  bool isDegrees = takesOff({"°", "º", "degrees", "deg", "^\\circ", "^{\\circ}"});
  const bool hasUnit = isDegrees || takesOff({"radians", "rad"});
  const Term angle = inputs.parsing("turn", [&] { return analysis::readTerm(parseExpression(text), {}); });
  if (!hasUnit && angle.is(Term::Kind::Number) && !angle.isZero()) {
    isDegrees = angle.isInteger();
    answer.warn(prose("The angle $#$ has no unit, and is read in #.", angle, isDegrees ? "degrees" : "radians"));
    InputTexts other{{"equation", inputs.text("equation")}, {"turn", std::string(text) + (isDegrees ? " rad" : "°")}};
    if (inputs.has("variables")) other.emplace_back("variables", inputs.text("variables"));
    answer.link(isDegrees ? "Read the angle in radians" : "Read the angle in degrees", "quadric", std::move(other));
  }
  if (angle.range().size().high > 1e4) inputs.refuse("turn", "Give an angle of at most a few full turns.");
  return isDegrees ? angle * Term::pi() / 180 : angle;
}

Turn givenTurn(const Inputs& inputs, Answer& answer) {
  const Term angle = readAngle(inputs, answer);
  Turn turn = turnBy(angle);
  answer.step("take-angle", prose("Take the cosine and sine of $θ = #$", angle), {},
              {spaced({stated(math("\\cos θ"), turn.cosine), stated(math("\\sin θ"), turn.sine)})});
  return turn;
}

/// With 0 ≤ θ < 90°.
Turn derivedTurn(Answer& answer, const Matrix<Scalar>& p) {
  const Scalar b = p(0, 1) * 2;
  const Formula letters = spaced({math("A = #", p(0, 0)), math("B = #", b), math("C = #", p(1, 1))});
  if (b.isZero()) {
    answer.step("derive-angle", "No turn is needed", prose("There is no mixed term, so $θ = 0$."));
    return {1, 0};
  }
  const Scalar cotangent = (p(0, 0) - p(1, 1)) / b;
  const Estimate doubleSine = 1 / rootOf(cotangent * cotangent + 1);
  const Estimate doubleCosine = doubleSine * cotangent;
  // The smaller of the two comes from the larger, without a difference of close numbers.
  const Estimate larger = rootOf((1 + abs(doubleCosine)) / 2);
  const Estimate smaller = doubleSine / (larger * 2);
  Turn turn{cotangent.sign() < 0 ? smaller : larger, cotangent.sign() < 0 ? larger : smaller, doubleCosine, doubleSine};
  const double degrees = std::atan2(turn.sine.toDouble(), turn.cosine.toDouble()) * 180 / std::numbers::pi;
  const bool isFamiliar = hasFamiliarAngle(p);
  answer.show("Turn the axes by", math("θ"), math("#°", Approximate{degrees})).approximate = !isFamiliar;
  answer.step("derive-angle", "Find the angle that removes the mixed term",
              prose("Turned by $θ$, the terms $Ax^2 + Bxy + Cy^2$ have the mixed coefficient $B \\cos 2θ − (A − C) "
                    "\\sin 2θ$. Set it to 0, with $θ$ between $0°$ and $90°$, and halve the angle."),
              {letters, math("\\op{cot} 2θ = \\frac{A − C}{B} = #", cotangent),
               stated(math("\\cos 2θ = \\frac{\\op{cot} 2θ}{\\sqrt{1 + \\op{cot}^2 2θ}}"), doubleCosine),
               stated(math("\\cos θ = \\sqrt{\\frac{1 + \\cos 2θ}{2}}"), turn.cosine),
               stated(math("\\sin θ = \\sqrt{\\frac{1 − \\cos 2θ}{2}}"), turn.sine),
               math(isFamiliar ? "θ = #°" : "θ ≈ #°", Approximate{degrees})});
  return turn;
}

/// Of x², xy, y², x, y and 1.
std::vector<Estimate> turnedCoefficients(const Quadric& conic, const Turn& turn) {
  const Estimate mean = (conic.p(0, 0) + conic.p(1, 1)) / 2;
  const Estimate halfGap = (conic.p(0, 0) - conic.p(1, 1)) / 2;
  const Estimate swing = halfGap * turn.doubleCosine + turn.doubleSine * conic.p(0, 1);
  return {mean + swing,
          (turn.doubleCosine * conic.p(0, 1) - halfGap * turn.doubleSine) * 2,
          mean - swing,
          (turn.cosine * conic.b[0] + turn.sine * conic.b[1]) * 2,
          (turn.cosine * conic.b[1] - turn.sine * conic.b[0]) * 2,
          conic.gamma};
}

std::vector<Scalar> monomialsIn(const std::vector<std::string>& names) {
  const Scalar x = Scalar::letter(names[0]);
  const Scalar y = Scalar::letter(names[1]);
  return {x * x, x * y, y * y, x, y, 1};
}

Formula combination(const std::vector<Estimate>& coefficients, const std::vector<Scalar>& monomials) {
  std::vector<Formula> terms;
  terms.reserve(coefficients.size());
  for (std::size_t k = 0; k < coefficients.size(); ++k)
    terms.push_back(estimatedMultiple(coefficients[k], monomials[k] == 1 ? Formula() : toFormula(monomials[k])));
  return sumOf(terms);
}

Formula equated(const Formula& left, const std::vector<Estimate>& coefficients, const std::vector<Scalar>& monomials) {
  return math(std::all_of(coefficients.begin(), coefficients.end(), isReadable) ? "# = #" : "# ≈ #", left,
              combination(coefficients, monomials));
}

/// Exact where the coefficients are, else with their decimals.
std::string textOf(const std::vector<Estimate>& coefficients, const std::vector<Scalar>& monomials) {
  Scalar exact;
  std::string rounded;
  for (std::size_t k = 0; k < coefficients.size(); ++k) {
    if (coefficients[k].isExact()) {
      exact += coefficients[k].exact() * monomials[k];
    } else if (coefficients[k].sign() != 0) {
      rounded.append(coefficients[k].sign() > 0 ? "+" : "").append(decimalText(coefficients[k], 14));
      rounded.append("*").append(monomials[k].toString());
    }
  }
  return exact.toString() + rounded;
}

/// Multiplies out each monomial that the equation has, and checks their sum against the coefficients.
void writeSubstitution(Answer& answer, const QuadricInHand& given, const Turn& turn, const std::vector<Scalar>& fresh,
                       const std::vector<Estimate>& coefficients) {
  const Estimate& c = turn.cosine;
  const Estimate& s = turn.sine;
  const Estimate cc = (1 + turn.doubleCosine) / 2;
  const Estimate ss = (1 - turn.doubleCosine) / 2;
  const Estimate cs = turn.doubleSine / 2;
  const Matrix<Estimate> images{{cc, cs * -2, ss, 0, 0, 0},
                                {cs, cc - ss, -cs, 0, 0, 0},
                                {ss, cs * 2, cc, 0, 0, 0},
                                {0, 0, 0, c, -s, 0},
                                {0, 0, 0, s, c, 0}};
  const std::vector<Scalar> old = monomialsIn(given.variables);
  const auto line = [&](std::size_t k, const Formula& left) { return equated(left, images.row(k), fresh); };
  answer.step("substitute-turn", "Write the old coordinates in the turned ones", {},
              {line(3, math("# = # \\cos θ − # \\sin θ", old[3], fresh[3], fresh[4])),
               line(4, math("# = # \\sin θ + # \\cos θ", old[4], fresh[3], fresh[4]))});
  std::vector<Formula> lines;
  for (std::size_t k = 0; k < 3; ++k) {
    if (!given.quadric.p(k / 2, (k + 1) / 2).isZero()) lines.push_back(line(k, toFormula(old[k])));
  }
  lines.push_back(equated(math("f"), coefficients, fresh));
  answer.step("multiply-out-turn", "Put them into the equation",
              prose("Multiply out each term of $f = #$, and collect like terms.", given.polynomial), std::move(lines));

  const Quadric& conic = given.quadric;
  const Matrix<Ball> change = toBalls({{c, -s, 0}, {s, c, 0}, {0, 0, 1}});
  const std::vector<Estimate>& k = coefficients;
  const Matrix<Ball> turned =
      toBalls({{k[0], k[1] / 2, k[3] / 2}, {k[1] / 2, k[2], k[4] / 2}, {k[3] / 2, k[4] / 2, k[5]}});
  answer.check("The matrix of the turn, applied to the matrix of the equation, gives the same coefficients.",
               agree(change.transposed() * toBalls(toEstimates(conic.bordered())) * change, turned));
}

}  // namespace

bool showTurned(const Inputs& inputs, Answer& answer, const QuadricInHand& given, int orientation) {
  const std::string& text = inputs.text("turn");
  const bool derives = text == kDerivedTurn || text == "auto" || text == "?";
  const Turn turn = derives ? derivedTurn(answer, given.quadric.p) : givenTurn(inputs, answer);
  const std::vector<Estimate> coefficients = turnedCoefficients(given.quadric, turn);
  std::vector<std::string> names{"X", "Y"};
  if (std::find_first_of(names.begin(), names.end(), given.variables.begin(), given.variables.end()) != names.end())
    names = defaultVariables(2, given.variables);
  const std::vector<Scalar> fresh = monomialsIn(names);
  writeSubstitution(answer, given, turn, fresh, coefficients);

  const bool isExact = std::all_of(coefficients.begin(), coefficients.end(), isReadable);
  const bool isMixed = coefficients[1].sign() != 0;
  answer.value("turned", Value(textOf(coefficients, monomialsIn(given.variables))));
  Result& shown = answer.show("In the turned coordinates", {}, math("# = 0", combination(coefficients, fresh)));
  shown.main = true;
  shown.note = prose("##",
                     isMixed ? "A mixed term is left: this angle does not turn the axes onto the principal ones."
                             : "The mixed term is gone.",
                     isExact ? "" : " Decimals are rounded.");
  if (isMixed || !isExact) return false;
  Scalar turned;
  for (std::size_t k = 0; k < fresh.size(); ++k) turned += coefficients[k].exact() * fresh[k];
  showCompletedSquares(answer, turned.numerator(), names, orientation);
  return true;
}

}  // namespace quadrica
