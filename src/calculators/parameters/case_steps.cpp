// The steps of a CaseTable.

#include "calculators/parameters/case_table.hpp"

namespace quadrica::parametric {
namespace {

void attach(Answer& answer, std::optional<Opening> opening) {
  if (opening) answer.opens(std::move(opening->title), std::move(opening->calculator), std::move(opening->inputs));
}

}  // namespace

void showConditions(Answer& answer, const Prose& rule, const std::vector<Named>& quantities) {
  std::vector<Formula> cells;
  cells.reserve(quantities.size());
  for (const auto& [name, quantity] : quantities) cells.push_back(math("# = #", name, quantity));
  answer.headline("The answer depends on the signs of these quantities.");
  answer.warn("The cases are too many to list, so only the conditions are given. Give some letters values to get all.");
  answer.step("compare-signs", "Find what decides", rule, cells);
  Result& shown = answer.show("Conditions", {}, Formula::table(1, std::move(cells)));
  shown.main = true;
  shown.note = rule;
}

void CaseTable::writeRoots(Answer& answer, Prose reason, const std::vector<Named>& quantities) {
  if (!answer.wantsSteps()) return;
  std::vector<Formula> lines;
  for (const auto& [name, quantity] : quantities) {
    std::vector<Formula> roots;
    for (std::size_t k = 1; k < cases_.cells.size() && quantity.hasLetters(); k += 2) {
      if (cases_.cells[k].vanishes(Scalar(quantity.numerator()))) roots.push_back(rootAt(k));
    }
    const Formula stated = name.empty() ? withFactors(quantity) : math("# = #", name, withFactors(quantity));
    if (!isOnLine() || !quantity.hasLetters()) {
      lines.push_back(stated);
    } else if (roots.empty()) {
      lines.push_back(math("# \\quad \\text{is never 0}", stated));
    } else {
      lines.push_back(
          math("# \\quad \\text{is 0 for } # = #", stated, letterFormula(letters_[0]), commaSeparated(roots)));
    }
  }
  answer.step("special-values", letters_.empty() ? "Find what decides" : "Find the special values", std::move(reason),
              std::move(lines));
}

void CaseTable::writeSignChart(Answer& answer, Prose rule, const std::vector<Named>& quantities) {
  if (!answer.wantsSteps() || !isOnLine()) return;
  std::vector<Formula> cells{Formula::words("for"), Formula::words("tested at")};
  for (const Named& quantity : quantities) cells.push_back(quantity.first);
  cells.push_back(Formula::words(question_.heading));
  for (std::size_t k = 0; k < cases_.cells.size(); ++k) {
    Cell& cell = cases_.cells[k];
    if (cell.vanishes(denominator_)) continue;
    cells.push_back(conditionOf({.first = k, .last = k}));
    cells.push_back(cell.isRoot() ? rootAt(k) : toFormula(*cell.exact));
    for (const Named& quantity : quantities) {
      const int sign = cell.sign(quantity.second);
      cells.push_back(sign == 0 ? Formula::number("0") : Formula::op(sign > 0 ? "+" : "−"));
    }
    cells.push_back(Formula::row(outcomes_[cases_.answers[k]].words.parts));
  }
  answer.step("sign-chart", "Test each special value, and one value in each interval", std::move(rule),
              {Formula::table(quantities.size() + 3, std::move(cells), 2, true)});
}

void CaseTable::writeSpecialCases(Answer& answer,
                                  const std::function<std::vector<Formula>(const Simplifier&)>& workingAt) {
  if (!answer.wantsSteps()) return;
  const auto write = [&](const Part& part, const Simplifier& simplified) {
    std::vector<Formula> lines = simplified ? workingAt(simplified) : std::vector<Formula>();
    if (simplified && lines.empty()) return;
    answer.step("special-case", prose("The case $#$", conditionOf(part)),
                prose("# #.", question_.lead, outcomes_[part.answer].words), std::move(lines));
    attach(answer, openingOf(part));
  };
  for (std::size_t k = 1; k < cases_.cells.size(); k += 2) {
    Cell& cell = cases_.cells[k];
    if (cell.vanishes(denominator_)) continue;
    write({.answer = cases_.answers[k], .first = k, .last = k}, [&](const Scalar& a) { return cell.simplified(a); });
  }
  for (const Part& part : cases_.parts) {
    if (isOnLine() || part.isGeneral || part.answer == remainder_ || keys_[part.answer] == kUndefined) continue;
    if (part.solved && substitute(denominator_, *part.solved).isZero()) continue;
    write(part, part.solved ? Simplifier([&](const Scalar& a) { return substitute(a, *part.solved); }) : Simplifier());
  }
}

}  // namespace quadrica::parametric
