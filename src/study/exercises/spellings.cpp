#include "study/exercises/spellings.hpp"

#include "calculators/kit/answer.hpp"
#include "calculators/kit/read_input.hpp"
#include "notation/characters.hpp"
#include "study/faults.hpp"
#include "study/plain_text.hpp"

namespace quadrica {
namespace {

constexpr std::size_t npos = std::string::npos;
constexpr const char* kDigits = "0123456789";

/// The two coefficients of a side of the text that has these two terms and no other, or else `fallback`.
std::string coefficientsIn(const std::string& text, const Monomial& first, const Monomial& second,
                           const std::string& fallback) {
  std::string pair = fallback;
  for (const std::string& side : split(text, "=")) {
    if (trim(side).empty()) continue;
    faultOf([&] {
      const Scalar sum =
          readInput({.kind = InputKind::Number, .entries = Entries::Letters}, side, {}).matrix.entries(0, 0);
      const Polynomial terms = sum.numerator();
      const std::vector<Scalar> found{terms.coefficient(first), terms.coefficient(second)};
      if (sum.isPolynomial() && terms.terms().size() == 2 && !found[0].isZero() && !found[1].isZero())
        pair = typed(found);
    });
  }
  return pair;
}

}  // namespace

std::string asOrder(const std::string& text) {
  std::vector<std::string> steps;
  for (const char c : text) {
    if (isDigit(c)) steps.emplace_back(1, c);
  }
  return steps.empty() || text.find('/') != npos ? text : "[" + join(steps, ", ") + "]";
}

std::string asUpperBound(const std::string& text) { return replaced(text, {"≤", "<=", "<"}, "="); }
std::string asLowerBound(const std::string& text) { return replaced(text, {"≥", ">=", ">"}, "="); }

std::string asSigns(const std::string& text) {
  const std::string signs = replaced(lowerCase(text), {"−", "–"}, "-");
  if (signs.find_first_not_of("+-0(), ") == npos && signs.find_first_of("+-") != npos) {
    return "[" + std::to_string(std::count(signs.begin(), signs.end(), '+')) + ", " +
           std::to_string(std::count(signs.begin(), signs.end(), '-')) + "]";
  }
  const auto countBefore = [&](const char* word) {
    const std::size_t at = signs.find(word);
    return at != npos && at >= 2 && isDigit(signs[at - 2]) ? signs.substr(at - 2, 1) : "";
  };
  const std::string positive = countBefore("pos");
  const std::string negative = countBefore("neg");
  return positive.empty() || negative.empty() ? text : "[" + positive + ", " + negative + "]";
}

std::string asIndexedVariables(const std::string& text) {
  const std::string plain = withPlainIndices(lowerCase(text));
  if (plain.find("x1") == npos || plain.find_first_of("yz") != npos) return text;
  return replaced(replaced(replaced(plain, {"x2"}, "y"), {"x3"}, "z"), {"x1"}, "x");
}

Spelling asCombinationOf(const Integer& a, const Integer& b) {
  return [first = a.toString(), second = b.toString()](const std::string& text) {
    std::string lettered;
    for (std::size_t at = 0; at < text.size();) {
      const std::size_t end = std::max(std::min(text.find_first_not_of(kDigits, at), text.size()), at + 1);
      const std::string piece = text.substr(at, end - at);
      lettered += piece == first ? "(a)" : piece == second ? "(b)" : piece;
      at = end;
    }
    return coefficientsIn(lettered, {{"a", 1}}, {{"b", 1}}, text);
  };
}

Spelling asUnitWithRoot(int d) {
  return [radicand = std::to_string(d)](const std::string& text) {
    const std::string root =
        replaced(replaced(lowerCase(text), {"sqrt ", "sqrt"}, "√"), {"(" + radicand + ")"}, radicand);
    const std::size_t at = root.find("√" + radicand);
    if (at == npos || isDigit(root[at + std::string("√").size() + radicand.size()])) return text;
    return coefficientsIn(replaced(root, {"√" + radicand}, "(w)"), {}, {{"w", 1}}, text);
  };
}

}  // namespace quadrica
