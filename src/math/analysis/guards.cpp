#include "math/analysis/guards.hpp"

#include <algorithm>

#include "math/analysis/values.hpp"

namespace quadrica::analysis {
namespace {

using Kind = Term::Kind;

std::optional<Guard> guardOf(const Term& part) {
  if (part.is(Kind::Sum) || part.is(Kind::Product)) return std::nullopt;
  const Term& u = part[0];
  if (part.is(Kind::Power)) {
    const bool rises = part[1].isConstant() && signOf(part[1]) >= 0;
    if (part[1].isInteger()) return rises ? std::nullopt : std::optional(Guard{part, u});
    return Guard{part, u, !isOddRoot(part[1]), rises};
  }
  const auto call = [&](Function function) { return Term::verbatim(Kind::Call, {u}, function); };
  const auto squareLessOne = [&] { return Term::verbatim(Kind::Sum, {Term::verbatim(Kind::Power, {u, 2}), -1}); };
  const auto oneLessSquare = [&] { return Term::verbatim(Kind::Product, {-1, squareLessOne()}); };
  switch (part.function()) {
    case Function::Ln:
    case Function::Log10:
    case Function::Log2: return Guard{part, u, true};
    case Function::Abs: return Guard{part, u, false, true};
    case Function::Sign:
    case Function::Coth: return Guard{part, u};
    case Function::Tan:
    case Function::Sec: return Guard{part, call(Function::Cos)};
    case Function::Cot:
    case Function::Csc: return Guard{part, call(Function::Sin)};
    case Function::Asin:
    case Function::Acos: return Guard{part, oneLessSquare(), true, true};
    case Function::Atanh: return Guard{part, oneLessSquare(), true};
    case Function::Acoth: return Guard{part, squareLessOne(), true};
    case Function::Acosh: return Guard{part, Term::verbatim(Kind::Sum, {u, -1}), true, true};
    default: return std::nullopt;
  }
}

void collectGuards(const Term& term, std::vector<Guard>& guards) {
  if (term.isConstant() || term.is(Kind::Variable)) return;
  for (const Term& operand : term.operands()) collectGuards(operand, guards);
  if (auto guard = guardOf(term); guard && !isEvidentlyPositive(guard->term)) guards.push_back(std::move(*guard));
}

bool holdsAt(const Guard& guard, const Quantities& point) {
  const int sign = signOf(quantityAt(guard.term, point));
  return guard.mustBePositive ? sign > 0 : sign != 0;
}

}  // namespace

std::vector<Guard> guardsOf(const Term& typed) {
  std::vector<Guard> guards;
  collectGuards(typed, guards);
  return guards;
}

std::optional<Term> singularPart(const Term& typed, const std::vector<Term>& point) {
  for (const Guard& guard : guardsOf(typed)) {
    if (!holdsAt(guard, {point.begin(), point.end()})) return guard.part;
  }
  return std::nullopt;
}

bool isSmoothAt(const Term& typed, const Quantities& point) {
  const std::vector<Guard> guards = guardsOf(typed);
  return std::all_of(guards.begin(), guards.end(), [&](const Guard& guard) { return holdsAt(guard, point); });
}

bool isEvidentlyPositive(const Term& term) {
  if (term.isConstant()) return signOf(term) > 0;
  const std::vector<Term>& parts = term.operands();
  switch (term.kind()) {
    case Kind::Sum: return isEvidentlyNotNegative(term) && std::any_of(parts.begin(), parts.end(), isEvidentlyPositive);
    case Kind::Product: return std::all_of(parts.begin(), parts.end(), isEvidentlyPositive);
    case Kind::Power: return isEvidentlyPositive(term[0]);
    case Kind::Call: return term.function() == Function::Cosh;
    default: return false;
  }
}

bool isEvidentlyNotNegative(const Term& term) {
  if (term.isConstant()) return term.isZero() || signOf(term) > 0;
  const std::vector<Term>& parts = term.operands();
  switch (term.kind()) {
    case Kind::Sum:
    case Kind::Product: return std::all_of(parts.begin(), parts.end(), isEvidentlyNotNegative);
    case Kind::Power:
      if (!term[1].isInteger() && !isOddRoot(term[1])) return true;
      return !term[1].number().rational().numerator().isOdd() || isEvidentlyNotNegative(term[0]);
    case Kind::Call: return term.function() == Function::Cosh || term.function() == Function::Abs;
    default: return false;
  }
}

}  // namespace quadrica::analysis
