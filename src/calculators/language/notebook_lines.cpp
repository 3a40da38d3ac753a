#include "calculators/language/notebook_lines.hpp"

#include <unordered_map>

#include "base/text.hpp"
#include "base/work.hpp"
#include "calculators/language/statement.hpp"
#include "notation/characters.hpp"
#include "report/text_writer.hpp"

namespace quadrica {
namespace {

constexpr std::int64_t kLineSteps = 1'000'000'000;
constexpr std::size_t kLongestValue = 1'000'000;
constexpr std::size_t kMostKeptLines = 4000;
constexpr std::size_t kMostKeptBytes = 4'000'000;
constexpr std::size_t kLargestExplored = 8;

struct Kept {
  std::unordered_multimap<std::string, std::shared_ptr<const LineResult>> byText;
  std::size_t bytes = 0;
  std::size_t computed = 0;
};

Kept& kept() {
  static Kept results;
  return results;
}

bool isSame(const Names::Entry* a, const Names::Entry* b) {
  if (a == b || !a || !b) return a == b;
  const Operand& x = a->value;
  const Operand& y = b->value;
  return a->source == b->source && !a->source.empty() && a->fault == b->fault && x.parameters == y.parameters &&
         x.kind == y.kind && x.turns == y.turns && x.entries == y.entries;
}

bool stillHolds(const LineResult& result, const Names& names) {
  return std::all_of(result.asked.begin(), result.asked.end(), [&](const auto& asked) {
    const auto now = names.table.find(asked.first);
    return isSame(asked.second.get(), now == names.table.end() ? nullptr : now->second.get());
  });
}

/// The start box, given the line and just the names in it.
std::optional<Opening> workingOf(const Reply& reply, const Names& names, std::string_view text) {
  const Operand& value = reply.value;
  const bool isOneCall = value.origin && reply.expression.kind == Expression::Kind::Call;
  if (reply.kind == Reply::Kind::Calculated || isOneCall) {
    return Opening{"Working", value.origin->calculator->id, value.origin->inputs};
  }
  if (reply.kind == Reply::Kind::Plain) {
    const bool isSmall = value.kind == Operand::Kind::Matrix && isRational(value.entries) &&
                         std::max(value.entries.rows(), value.entries.columns()) <= kLargestExplored &&
                         typed(value).size() < 1000;
    return isSmall ? std::optional(Opening{"Main facts", "explore", {{"text", typed(value)}}}) : std::nullopt;
  }
  if (reply.expression.kind == Expression::Kind::Letter || value.kind == Operand::Kind::Other) return {};
  std::string definitions;
  for (const std::string& name : reply.names) {
    const Names::Entry& entry = *names.find(name);
    if (entry.source.empty()) return {};
    definitions += name;
    if (!entry.value.parameters.empty()) definitions += "(" + join(entry.value.parameters, ", ") + ")";
    definitions += " = ";
    definitions += entry.source;
    definitions += '\n';
  }
  return Opening{"Working", "explore", {{"text", std::string(withoutBlanks(text))}, {kNotebookInput, definitions}}};
}

Formula symbolOf(const NotebookLine& line, const Reply& reply) {
  if (line.name.empty()) return reply.kind == Reply::Kind::Plain ? Formula() : reply.value.name;
  Formula name = toFormula(Expression{.kind = Expression::Kind::Letter, .name = line.name});
  if (reply.value.parameters.empty()) return name;
  std::vector<Formula> letters(reply.value.parameters.size());
  std::transform(reply.value.parameters.begin(), reply.value.parameters.end(), letters.begin(), letterFormula);
  return math("#(#)", name, commaSeparated(letters));
}

/// "x = 2x + 1" would leave x standing for two things.
void refuseSelfReference(const Reply& reply, const NotebookLine& line) {
  if (reply.kind == Reply::Kind::Calculated || reply.value.isSized() || !reply.value.parameters.empty()) return;
  if (reply.kind != Reply::Kind::Plain || line.name.empty()) return;
  const std::vector<std::string> letters = lettersOf(reply.expression);
  if (std::find(letters.begin(), letters.end(), line.name) == letters.end()) return;
  throw Error(
      ErrorKind::Domain,
      line.name + " has no value yet, so it cannot be made from itself. To solve for it, write “solve” in front.");
}

void compute(const NotebookLine& line, const Names& names, LineResult& result) {
  const WorkAllowance allowance(kLineSteps,
                                "This is too much work for one line. A calculator on its own may take more.");
  Report report;
  Answer answer(report, Detail::Results);
  Setting setting(names, answer, {});
  if (withoutBlanks(line.text).empty()) throw Error(ErrorKind::Notation, "A value is missing after “=”.");
  const Reply reply = carryOut(setting, line.text, Detail::Results, !line.name.empty());
  refuseSelfReference(reply, line);
  const Operand& value = reply.value;
  if (reply.kind == Reply::Kind::Calculated) adopt(answer, *value.origin, toFormula("This"), value);
  Result& shown = result.shown = answer.main("value", {}, symbolOf(line, reply), value);
  if (shown.text.size() > kLongestValue)
    throw Error(ErrorKind::Limit, withLimit("The value of a line may have at most # characters.", kLongestValue));
  shown.approximate = value.isRounded();
  result.value = std::move(report.values[0].second);
  result.checks = std::move(report.checks);
  if (reply.kind == Reply::Kind::Calculated) shown.note = value.origin->report.headline;
  for (const Doubt& doubt : setting.doubts) {
    report.warnings.emplace_back(doubt.message);
    std::copy_if(doubt.choices.begin(), doubt.choices.end(), std::back_inserter(result.otherReadings),
                 [](const Rewrite& choice) { return !choice.replacement.ends_with('\n'); });
  }
  for (const Prose& warning : report.warnings) shown.note += (shown.note.empty() ? Prose() : Prose(" ")) + warning;
  if (std::optional<Opening> working = workingOf(reply, names, line.text)) shown.details.push_back(std::move(*working));
  const bool isItsText = !value.origin && !value.isRounded() &&
                         (value.kind != Operand::Kind::Matrix || value.entries.rows() > 1) &&
                         (value.kind != Operand::Kind::Vector || value.entries.rows() == 1) &&
                         value.turns == (value.kind == Operand::Kind::Vector);
  result.entry = std::make_shared<Names::Entry>(Names::Entry{value, {}, isItsText ? shown.text : reply.source});
}

std::shared_ptr<const LineResult> computed(const NotebookLine& line, const Names& names) {
  auto result = std::make_shared<LineResult>();
  names.asked.clear();
  try {
    compute(line, names, *result);
  } catch (const Error& error) {
    *result = {.shown = {.note = (error.kind == ErrorKind::Internal ? "Internal fault: " : "") + error.message,
                         .main = true,
                         .verdict = Result::Verdict::Wrong}};
    result->entry = std::make_shared<Names::Entry>(
        Names::Entry{.fault = line.name + " has no value, because its line has an error."});
  }
  result->asked = std::exchange(names.asked, {});
  return result;
}

/// True also for some texts without the name: it may be typed as lambda for λ, or x_1 for x1.
bool mayMention(std::string_view text, const std::string& name) {
  return !isLatinLetter(name[0]) ||
         text.find(name.substr(0, name.find_first_of("0123456789"))) != std::string_view::npos;
}

}  // namespace

std::shared_ptr<const LineResult> workOut(const NotebookLine& line, Names& names) {
  Kept& cache = kept();
  const std::string key = line.name + '=' + line.text;
  const auto [first, last] = cache.byText.equal_range(key);
  const auto found = std::find_if(first, last, [&](const auto& entry) { return stillHolds(*entry.second, names); });
  std::shared_ptr<const LineResult> result = found == last ? nullptr : found->second;
  if (!result) {
    // A line that failed only because the whole notebook ran out of work may succeed later.
    const bool hasFullAllowance = WorkAllowance::left >= kLineSteps;
    result = computed(line, names);
    ++cache.computed;
    if (cache.byText.size() == kMostKeptLines || cache.bytes > kMostKeptBytes) cache = {.computed = cache.computed};
    cache.bytes += key.size() + result->shown.text.size();
    if (hasFullAllowance || result->shown.verdict != Result::Verdict::Wrong) cache.byText.emplace(key, result);
  }
  if (!line.name.empty()) names.table[line.name] = result->entry;
  return result;
}

Names namesFor(std::string_view text, std::string_view notebook) {
  std::vector<NotebookLine> lines;
  try {
    lines = linesOf(notebook);
  } catch (const Error&) {
    // A notebook past its limits has no names, and must not stop other calculators.
    return {};
  }
  std::vector<const NotebookLine*> needed;
  for (auto line = lines.rbegin(); line != lines.rend(); ++line) {
    const auto uses = [&](const NotebookLine* later) { return mayMention(later->text, line->name); };
    if (!line->name.empty() && (mayMention(text, line->name) || std::any_of(needed.begin(), needed.end(), uses)))
      needed.push_back(&*line);
  }
  Names names;
  for (auto line = needed.rbegin(); line != needed.rend(); ++line) workOut(**line, names);
  names.used.clear();
  return names;
}

std::size_t linesComputed() { return kept().computed; }

}  // namespace quadrica
