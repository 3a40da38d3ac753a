#include "calculators/parameters/case_table.hpp"

#include "base/text.hpp"
#include "base/work.hpp"
#include "math/cases/families.hpp"
#include "math/polynomials/polynomial_gcd.hpp"
#include "math/polynomials/tied_letters.hpp"
#include "report/text_writer.hpp"

namespace quadrica::parametric {
namespace {

constexpr int kDigits = 12;
constexpr std::size_t kMostClauses = 3;
constexpr std::size_t kMostRowsInHeadline = 5;
constexpr std::size_t kMostWrittenTerms = 4;

bool holdsAt(const Condition& condition, const Substitution& point) {
  return std::any_of(condition.begin(), condition.end(), [&](const Conjunction& comparisons) {
    return std::all_of(comparisons.begin(), comparisons.end(), [&](const Comparison& comparison) {
      return (comparison.signs & onlySign(signOfConstant(comparison.f.substitute(point).numerator()))) != 0;
    });
  });
}

const Named* findMultiple(const std::vector<Named>& quantities, const Polynomial& f) {
  const auto found = std::find_if(quantities.begin(), quantities.end(), [&](const Named& quantity) {
    return quantity.second.isPolynomial() && normalised(quantity.second.numerator()) == normalised(f);
  });
  return found == quantities.end() ? nullptr : &*found;
}

}  // namespace

bool finishes(std::int64_t steps, const std::function<void()>& work) {
  try {
    const WorkAllowance allowance(steps, "");
    work();
    return true;
  } catch (const Error& error) {
    if (error.kind != ErrorKind::Limit) throw;
    return false;
  }
}

std::optional<CaseTable> tableIfWorkable(const Question& question) {
  if (parametersOf(question.entries).size() < 2) return CaseTable(question);
  std::optional<CaseTable> table;
  finishes(2 * kOptionalSteps, [&] { table.emplace(question); });
  return table;
}

std::string obstacleToCases(const std::vector<Scalar>& entries, const Domain& over) {
  using enum Domain::Kind;
  if (over.kind != Rationals && over.kind != Reals && over.kind != Integers)
    return "Cases are found for real values of the letters only. Choose Q or R, or give the letters values.";
  for (const Scalar& entry : entries) {
    for (const Polynomial& part : {entry.numerator(), entry.denominator()}) {
      if (std::any_of(part.terms().begin(), part.terms().end(), [](const auto& t) { return !t.second.isReal(); }))
        return "Beside letters the numbers must be real, and the entry “" + entry.toString() + "” is not.";
    }
  }
  const std::vector<std::string> letters = parametersOf(entries);
  for (const std::string& letter : letters) {
    if (isTied(letter) && angleOf(letter).empty())
      return "Cases are not found for a root such as " + letter +
             ". Give it a letter of its own, whose square is the radicand.";
    if (std::find(letters.begin(), letters.end(), angleOf(letter)) != letters.end())
      return "Cases are not found where " + angleOf(letter) + " stands both alone and in " + letter + ".";
  }
  return "";
}

void requireRealLetters(const Inputs& inputs, const char* input, const std::vector<Scalar>& entries) {
  if (std::string obstacle = obstacleToCases(entries, inputs.domain()); !obstacle.empty())
    inputs.refuse(input, std::move(obstacle));
}

std::function<InputTexts(const Substitution&)> matrixAt(const char* input, Matrix<Scalar> a) {
  return [input, a = std::move(a)](const Substitution& values) {
    return InputTexts{{input, typed(substitute(a, values))}};
  };
}

CaseTable::CaseTable(Question question)
    : question_(std::move(question)),
      letters_(parametersOf(question_.entries)),
      denominator_(commonDenominator(question_.entries)) {
  const Decision decide = [&](Place& place) {
    return numberOf(place.vanishes(denominator_) ? Outcome{kUndefined, kUndefined, false} : question_.decide(place));
  };
  const std::vector<std::string> all = lettersOf(question_.entries);
  if (all.size() > 1 || letters_.empty() || isTied(all[0])) {
    cases_ = casesByBranching(all, decide);
    std::stable_sort(cases_.parts.begin(), cases_.parts.end(),
                     [](const Part& a, const Part& b) { return a.answer < b.answer; });
    chooseRemainder();
    nameLongPolynomials();
    return;
  }
  std::vector critical{denominator_.numerator()};
  for (const Scalar& quantity : question_.critical) critical.push_back(quantity.numerator());
  cases_ = casesOnLine(all[0], critical, decide);
}

void CaseTable::chooseRemainder() {
  std::ptrdiff_t most = general() ? 1 : 2;
  for (const Part& part : cases_.parts) {
    const auto count = std::count_if(cases_.parts.begin(), cases_.parts.end(),
                                     [&](const Part& other) { return other.answer == part.answer; });
    if (!part.isGeneral || count <= most) continue;
    most = count;
    remainder_ = part.answer;
  }
}

void CaseTable::nameLongPolynomials() {
  std::size_t unnamed = 0;
  for (const Part& part : cases_.parts) {
    if (part.answer == remainder_) continue;
    for (const Comparison& comparison : part.condition[0]) {
      if (comparison.f.terms().size() <= kMostWrittenTerms || hasTiedLetters(question_.entries) ||
          findMultiple(abbreviations_, comparison.f))
        continue;
      const Named* known = findMultiple(question_.names, comparison.f);
      abbreviations_.push_back(known ? *known : Named{math("g_#", ++unnamed), Scalar(comparison.f)});
    }
  }
}

std::size_t CaseTable::numberOf(Outcome outcome) {
  std::string key = toText(outcome.words);
  const auto index = static_cast<std::size_t>(std::find(keys_.begin(), keys_.end(), key) - keys_.begin());
  if (index < keys_.size()) return index;
  keys_.push_back(std::move(key));
  outcomes_.push_back(std::move(outcome));
  return index;
}

const Outcome* CaseTable::general() const {
  const Outcome* found = nullptr;
  for (const Part& part : cases_.parts) {
    if (!part.isGeneral) continue;
    if (found && found != &outcomes_[part.answer]) return nullptr;
    found = &outcomes_[part.answer];
  }
  return found;
}

bool CaseTable::gives(const Value& value) const {
  return std::any_of(outcomes_.begin(), outcomes_.end(),
                     [&](const Outcome& outcome) { return toInputText(outcome.value) == toInputText(value); });
}

Formula CaseTable::rootAt(std::size_t cell) const {
  if (cases_.cells[cell].exact) return toFormula(*cases_.cells[cell].exact);
  std::size_t number = 0;
  for (std::size_t k = 0; k <= cell; ++k) number += !cases_.cells[k].exact;
  return math(letters_[0].starts_with("ρ") ? "σ_#" : "ρ_#", number);
}

Formula CaseTable::conditionOf(const Part& part) const {
  if (!isOnLine()) {
    std::vector<Formula> clauses;
    for (const auto& [f, signs] : part.condition[0]) {
      const Named* named = findMultiple(abbreviations_, f);
      const bool flips = named && (named->second.numerator().leadingCoefficient() * f.leadingCoefficient()).sign() < 0;
      clauses.push_back(named ? signFormula(named->first, flips ? negatedSigns(signs) : signs)
                              : comparisonFormula({f, signs}));
    }
    return clauses.empty() ? Formula::words("all values") : joinedBy("and", clauses);
  }
  const Formula t = letterFormula(letters_[0]);
  const bool hasLow = part.first > 0;
  const bool hasHigh = part.last + 1 < cases_.cells.size();
  if (!hasLow && !hasHigh) return math("# ∈ ℝ", t);
  if (part.first == part.last && part.first % 2 == 1) return math("# = #", t, rootAt(part.first));
  const Formula low = hasLow ? rootAt((part.first - 1) | 1) : Formula();
  if (!hasHigh) return math(part.first % 2 == 1 ? "# ≥ #" : "# > #", t, low);
  const Formula upper = math(part.last % 2 == 1 ? "# ≤ #" : "# < #", t, rootAt(part.last | 1));
  return hasLow ? math(part.first % 2 == 1 ? "# ≤ #" : "# < #", low, upper) : upper;
}

/// "k = 1 or k = 2" for the roots with this answer; for the general one, "k ≠ 1 and k ≠ 2" for all other roots.
Formula CaseTable::rootsFormula(std::size_t answer, bool isGeneral) const {
  const Formula t = letterFormula(letters_[0]);
  std::vector<Formula> roots;
  for (std::size_t k = 1; k < cases_.cells.size(); k += 2) {
    if ((cases_.answers[k] == answer) != isGeneral) roots.push_back(rootAt(k));
  }
  if (roots.size() > 2) return math(isGeneral ? "# ∉ #" : "# ∈ #", t, Formula::fence("{", commaSeparated(roots), "}"));
  for (Formula& root : roots) root = math(isGeneral ? "# ≠ #" : "# = #", t, root);
  return joinedBy(isGeneral ? "and" : "or", roots);
}

/// A row for each part. But on the line, a general answer gets one row, and so does each other answer then.
std::vector<CaseTable::Row> CaseTable::rows() const {
  std::vector<Row> listed;
  const auto isGeneral = [&](std::size_t answer) { return &outcomes_[answer] == general(); };
  if (isOnLine() && general() && cases_.parts.size() > 1) {
    for (std::size_t answer = 0; answer < outcomes_.size(); ++answer)
      listed.push_back({rootsFormula(answer, isGeneral(answer)), answer});
    return listed;
  }
  for (const Part& part : cases_.parts) {
    if (part.answer != remainder_) listed.push_back({conditionOf(part), part.answer});
  }
  if (remainder_) listed.push_back({Formula::words(listed.empty() ? "all values" : "all other values"), *remainder_});
  return listed;
}

std::optional<Opening> CaseTable::openingAt(const Substitution& values, std::size_t answer, bool isExample) const {
  if (values.empty() || !outcomes_[answer].opens || substitute(denominator_, values).isZero()) return std::nullopt;
  std::string title = (isExample ? "For example " : "With ") + toText(substitutionFormula(values));
  if (values.size() >= letters_.size()) title += ": " + keys_[answer];
  return Opening{std::move(title), question_.calculator, question_.inputsAt(values)};
}

std::optional<Opening> CaseTable::openingOf(const Part& part) const {
  if (isOnLine()) {
    const Cell& cell = cases_.cells[part.isGeneral ? (part.first + 1) / 2 * 2 : part.first];
    return cell.exact ? openingAt({{cell.letter, *cell.exact}}, part.answer, part.isGeneral) : std::nullopt;
  }
  if (part.solved && !part.solved->empty()) return openingAt(*part.solved, part.answer, false);
  return part.example ? openingAt(*part.example, part.answer, true) : std::nullopt;
}

Prose CaseTable::headlineOf(const std::vector<Row>& listed) const {
  if (letters_.empty()) return prose("# **#**.", question_.lead, outcomes_[listed[0].answer].words);
  if (outcomes_.size() == 1)
    return prose("# #, whatever $#$ may be.", question_.lead, outcomes_[0].words, letterList(letters_));
  std::vector<Row> clauses;
  for (const Row& row : listed) {
    if (keys_[row.answer] == kUndefined) continue;
    const auto same =
        std::find_if(clauses.begin(), clauses.end(), [&](const Row& other) { return other.answer == row.answer; });
    if (same == clauses.end()) {
      clauses.push_back(row);
    } else {
      same->condition = Formula::row({same->condition, Formula::words(isOnLine() ? " or " : ", or "), row.condition});
    }
  }
  if (clauses.size() > kMostClauses || listed.size() > kMostRowsInHeadline)
    return prose("The answer depends on $#$.", letterList(letters_));
  Prose sentence = question_.lead;
  for (const Row& row : clauses)
    sentence +=
        prose(&row == clauses.data() ? " # for $#$" : "; # for $#$", outcomes_[row.answer].words, row.condition);
  return sentence + ".";
}

Prose CaseTable::notes() {
  Prose note;
  for (std::size_t k = 0; k < cases_.cells.size(); ++k) {
    Cell& cell = cases_.cells[k];
    if (cell.exact) continue;
    note += prose("$# ≈ #$ is a root of $#$. ", rootAt(k), numeral(toDecimal(cell.position(), kDigits)),
                  cell.minimal(Scalar::letter(cell.letter)));
  }
  for (const auto& [name, quantity] : abbreviations_) note += prose("Here $# = #$. ", name, quantity);
  if (denominator_.hasLetters() && std::find(keys_.begin(), keys_.end(), kUndefined) != keys_.end())
    note += "Where it says undefined, the input divides by 0. ";
  for (const Part& part : cases_.parts) {
    if (!isOnLine() && !part.example && part.answer != remainder_)
      note += prose("No simple values with $#$ were found; there may be none at all. ", conditionOf(part));
  }
  return note;
}

void CaseTable::check(Answer& answer) {
  std::vector<Substitution> points;
  for (const Cell& cell : cases_.cells) {
    if (cell.exact) points.push_back({{cell.letter, *cell.exact}});
  }
  for (const Part& part : cases_.parts) {
    if (part.example) points.push_back(*part.example);
  }
  std::vector<Condition> conditions(outcomes_.size());
  for (std::size_t k = 0; k < outcomes_.size(); ++k) conditions[k] = cases_.conditionFor(k);
  bool agrees = !points.empty();
  std::vector<Formula> listed;
  for (const Substitution& point : points) {
    const std::string expected =
        substitute(denominator_, point).isZero() ? kUndefined : toInputText(question_.onNumbers(point));
    int holding = 0;
    for (std::size_t k = 0; k < outcomes_.size(); ++k) {
      if (!holdsAt(conditions[k], point)) continue;
      ++holding;
      agrees &= toInputText(outcomes_[k].value) == expected;
    }
    agrees &= holding == 1;
    if (isOnLine()) listed.push_back(toFormula(point.begin()->second));
  }
  const Prose where = isOnLine() ? prose("For $# = #$", letterFormula(letters_[0]), commaSeparated(listed))
                                 : prose("At #", counted(points.size(), "chosen point"));
  answer.check(letters_.empty()
                   ? Prose("A second method gives the same answer.")
                   : where + ", exactly one case holds, and a fresh calculation on numbers gives its answer.",
               agrees);
}

void CaseTable::show(Answer& answer) {
  Value::List pairs;
  for (std::size_t k = 0; k < outcomes_.size(); ++k)
    pairs.emplace_back(Value::List{conditionText(cases_.conditionFor(k)), outcomes_[k].value});
  answer.value("cases", Value(std::move(pairs)));
  check(answer);
  const std::vector<Row> listed = rows();
  answer.headline(headlineOf(listed));
  if (letters_.empty() || !answer.wantsResults()) return;
  std::vector<Formula> cells{Formula::words("for"), Formula::words(question_.heading)};
  for (const Row& row : listed)
    cells.insert(cells.end(), {row.condition, Formula::row(outcomes_[row.answer].words.parts)});
  Result& shown = answer.show("Cases", {}, Formula::table(2, std::move(cells), 1, true));
  shown.main = true;
  shown.note = notes();
  bool hasExample = false;
  for (const Part& part : cases_.parts) {
    const bool isRepeated = (part.isGeneral && general()) || part.answer == remainder_;
    if (isRepeated && std::exchange(hasExample, true)) continue;
    if (std::optional<Opening> opening = openingOf(part)) shown.details.push_back(std::move(*opening));
  }
  answer.convention("The letters stand for real numbers. Results beside the table of cases are for general values.");
}

}  // namespace quadrica::parametric
