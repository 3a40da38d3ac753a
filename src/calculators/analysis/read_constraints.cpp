#include "calculators/analysis/read_constraints.hpp"

#include "base/text.hpp"
#include "calculators/kit/read_function.hpp"
#include "math/analysis/values.hpp"

namespace quadrica::analysis {
namespace {

using Relation = Constraint::Relation;

constexpr std::size_t kMostConstraints = 8;

struct Sign {
  std::string_view text;
  /// Nothing for what parts two constraints.
  std::optional<Relation> relation;
  bool isMirrored = false;
};

/// Longer ones before those that they begin with.
constexpr Sign kSigns[] = {{"<=", Relation::AtMost},
                           {"=<", Relation::AtMost},
                           {"≤", Relation::AtMost},
                           {"⩽", Relation::AtMost},
                           {"\\leqslant", Relation::AtMost},
                           {"\\leq", Relation::AtMost},
                           {"\\le", Relation::AtMost},
                           {">=", Relation::AtMost, true},
                           {"=>", Relation::AtMost, true},
                           {"≥", Relation::AtMost, true},
                           {"⩾", Relation::AtMost, true},
                           {"\\geqslant", Relation::AtMost, true},
                           {"\\geq", Relation::AtMost, true},
                           {"\\ge", Relation::AtMost, true},
                           {"<", Relation::Below},
                           {">", Relation::Below, true},
                           {"==", Relation::Equal},
                           {"=", Relation::Equal},
                           {","},
                           {";"},
                           {"\n"},
                           {" and "},
                           {"&&"}};

/// Formulas with a sign between each two.
struct Chain {
  std::vector<Expression> sides;
  std::vector<const Sign*> signs;

  bool isLetter(std::size_t k) const { return sides[k].kind == Expression::Kind::Letter; }
};

void shift(Expression& expression, std::size_t by) {
  expression.span.position += by;
  for (Expression& operand : expression.operands) shift(operand, by);
}

Expression parsedPart(std::string_view text, std::size_t from, std::size_t to) {
  const std::size_t start = countCodePoints(text.substr(0, from));
  const std::string_view part = text.substr(from, to - from);
  if (trim(part).empty())
    throw Error(ErrorKind::Notation, "A formula is missing here.", Span{start > 0 ? start - 1 : 0, 1});
  try {
    Expression side = parseExpression(part);
    shift(side, start);
    return side;
  } catch (Error& error) {
    if (error.span) error.span->position += start;
    throw;
  }
}

const Sign* signAt(std::string_view rest) {
  if (rest.starts_with("\\left")) return nullptr;
  const Sign* sign =
      std::find_if(std::begin(kSigns), std::end(kSigns), [&](const Sign& s) { return rest.starts_with(s.text); });
  return sign == std::end(kSigns) ? nullptr : sign;
}

std::vector<Chain> chainsOf(std::string_view text) {
  std::vector<Chain> chains(1);
  std::size_t from = 0;
  int depth = 0;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    const std::string_view rest = text.substr(at);
    if (rest.starts_with("!=") || rest.starts_with("≠") || rest.starts_with(" or ") || rest.starts_with(" in ") ||
        rest.starts_with("∈")) {
      throw Error(ErrorKind::Notation,
                  "Write each constraint with =, ≤, ≥, < or >, as in 0 <= x <= 1. All of them hold together.",
                  Span{countCodePoints(text.substr(0, at)) + (rest[0] == ' '), 1});
    }
    if (!rest.empty())
      depth +=
          (rest[0] == '(' || rest[0] == '[' || rest[0] == '{') - (rest[0] == ')' || rest[0] == ']' || rest[0] == '}');
    const Sign* sign = depth == 0 ? signAt(rest) : nullptr;
    if (!sign && !rest.empty()) continue;
    const bool ends = !sign || !sign->relation;
    if (!ends || !chains.back().sides.empty() || !trim(text.substr(from, at - from)).empty()) {
      chains.back().sides.push_back(parsedPart(text, from, at));
      if (ends) {
        chains.emplace_back();
      } else {
        chains.back().signs.push_back(sign);
      }
    }
    if (sign) at += sign->text.size() - 1;
    from = at + 1;
  }
  chains.pop_back();
  return chains;
}

/// "0 ≤ x, y ≤ 1" may also bound both letters on both sides.
void warnOfSharedBounds(const Inputs& inputs, Answer& answer, const std::vector<Chain>& chains) {
  if (chains.size() < 2) return;
  for (auto first = chains.begin(); first + 1 != chains.end(); ++first) {
    const Chain& second = *(first + 1);
    if (first->signs.size() != 1 || second.signs.size() != 1 || !first->isLetter(1) || !second.isLetter(0) ||
        !quadrica::lettersOf(first->sides[0]).empty() || first->sides[1].name == second.sides[0].name ||
        first->signs[0]->relation == Relation::Equal || second.signs[0]->relation == Relation::Equal ||
        first->signs[0]->isMirrored != second.signs[0]->isMirrored)
      continue;
    answer.warn(prose("The comma between $#$ and $#$ is read as parting two constraints, so each has only one bound.",
                      first->sides[1], second.sides[0]));
    const std::string& text = inputs.text("constraints");
    if (chains.size() > 2 || std::count(text.begin(), text.end(), ',') != 1) continue;
    const std::size_t comma = text.find(',');
    const std::string lower = text.substr(0, text.find(first->signs[0]->text) + first->signs[0]->text.size());
    const std::string upper = text.substr(text.find(second.signs[0]->text, comma));
    std::string both = text.substr(0, comma);
    both.append(" ").append(upper).append(", ").append(lower).append(text.substr(comma + 1));
    answer.link("Give both letters both bounds", "extrema", {{"f", inputs.text("f")}, {"constraints", both}});
  }
}

void addInequality(Region& region, const Term& g, Relation relation) {
  const Term simplified = substituted(g);
  std::vector<Term> summands = simplified.is(Term::Kind::Sum) ? simplified.operands() : std::vector{simplified};
  for (Term& summand : summands) {
    const bool isMultiple =
        summand.is(Term::Kind::Product) && summand.operands().size() == 2 && summand[0].isConstant();
    const Term factor = isMultiple ? summand[0] : 1;
    const Term call = isMultiple ? summand[1] : summand;
    if (!call.is(Term::Kind::Call) || call.function() != Function::Abs || signOf(factor) <= 0) continue;
    for (const int side : {1, -1}) {
      summand = factor * call[0] * side;
      if (region.constraints.size() <= kMostConstraints) addInequality(region, sumOfTerms(summands), relation);
    }
    return;
  }
  region.constraints.push_back({g, relation});
}

}  // namespace

std::vector<Comparison> readComparisons(const Inputs& inputs, Answer& answer) {
  return inputs.parsing("constraints", [&] {
    std::vector<Chain> chains = chainsOf(inputs.text("constraints"));
    warnOfSharedBounds(inputs, answer, chains);
    for (std::size_t k = chains.size(); k-- > 0;) {
      if (!chains[k].signs.empty()) continue;
      if (!chains[k].isLetter(0) || k + 1 == chains.size() || !chains[k + 1].isLetter(0)) {
        throw Error(ErrorKind::Notation,
                    "This is no constraint. Compare it with something, as in x^2 + y^2 = 1 or x >= 0.",
                    chains[k].sides[0].span);
      }
      const Expression letter = chains[k].sides[0];
      chains[k] = chains[k + 1];
      chains[k].sides[0] = letter;
    }
    std::vector<Comparison> comparisons;
    for (const Chain& chain : chains) {
      for (std::size_t k = 0; k < chain.signs.size(); ++k) {
        const bool isMirrored = chain.signs[k]->isMirrored;
        comparisons.push_back(
            {chain.sides[k + isMirrored], chain.sides[k + !isMirrored], *chain.signs[k]->relation, isMirrored});
      }
    }
    if (comparisons.empty())
      throw Error(ErrorKind::Notation, "No constraint is given. Type one such as x^2 + y^2 = 1.");
    return comparisons;
  });
}

std::vector<std::string> lettersOf(const std::vector<Comparison>& comparisons) {
  std::vector<std::string> letters;
  for (const Comparison& comparison : comparisons) {
    for (const Expression* side : {&comparison.left, &comparison.right}) {
      for (std::string& letter : quadrica::lettersOf(*side)) letters.push_back(std::move(letter));
    }
  }
  return letters;
}

Region regionOf(const Inputs& inputs, const std::vector<Comparison>& comparisons, const std::vector<Term>& variables) {
  return inputs.parsing("constraints", [&] {
    Region region{variables};
    for (const Comparison& comparison : comparisons) {
      const Term g = differenceAsTyped(readTerm(comparison.left, variables), readTerm(comparison.right, variables));
      if (g.isConstant()) throw Error(ErrorKind::Domain, "This constraint holds no variable.", comparison.left.span);
      if (comparison.relation == Relation::Equal) {
        region.constraints.push_back({g});
      } else {
        addInequality(region, g, comparison.relation);
      }
    }
    if (region.constraints.size() > kMostConstraints)
      throw Error(ErrorKind::Limit, "There may be at most " + counted(kMostConstraints, "constraint") + ".");
    return region;
  });
}

Formula toFormula(const Comparison& c) {
  if (c.relation == Relation::Equal) return math("# = #", c.left, c.right);
  const bool isStrict = c.relation == Relation::Below;
  return c.isMirrored ? math(isStrict ? "# > #" : "# ≥ #", c.right, c.left)
                      : math(isStrict ? "# < #" : "# ≤ #", c.left, c.right);
}

}  // namespace quadrica::analysis
