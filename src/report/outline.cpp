#include "report/outline.hpp"

#include <algorithm>

namespace quadrica {
namespace {

/// "a" to "z", then "aa".
std::string letterOf(std::size_t index) {
  constexpr std::size_t kLetters = 26;
  return (index >= kLetters ? letterOf(index / kLetters - 1) : "") + static_cast<char>('a' + index % kLetters);
}

class Outliner {
 public:
  void addWorking(const Report& report, const std::string& prefix, std::size_t depth) {
    for (std::size_t i = 0; i < report.steps.size(); ++i) {
      const Step& step = report.steps[i];
      const std::string number = prefix + std::to_string(i + 1);
      if (depth > 0 && !step.section.empty()) passages.push_back({.depth = depth, .title = step.section});
      passages.push_back({depth, depth == 0 ? step.section : "", number, step.title, step.text, step.formulas});
      addDetails(step.details, number, depth + 1);
    }
    std::size_t number = report.steps.size();
    for (const Result& result : report.results) {
      const auto isOpen = [](const Opening& detail) { return detail.opened != nullptr; };
      if (std::none_of(result.details.begin(), result.details.end(), isOpen)) continue;
      const std::string name = prefix + std::to_string(++number);
      passages.push_back({depth, "", name, result.label, {}, {result.statement()}});
      addDetails(result.details, name, depth + 1);
    }
  }

  std::vector<Passage> passages;

 private:
  void addDetails(const std::vector<Opening>& details, const std::string& owner, std::size_t depth) {
    std::size_t count = 0;
    for (const Opening& detail : details) {
      if (detail.opened) addDetail(detail, owner + letterOf(count++), depth);
    }
  }

  void addDetail(const Opening& detail, const std::string& number, std::size_t depth) {
    const Report& report = *detail.opened;
    Prose remarks = report.error ? Prose(report.error->message) : Prose();
    for (const Prose& warning : report.warnings) remarks += warning + " ";
    passages.push_back({depth, "", number, detail.title, std::move(remarks)});
    addWorking(report, number + ".", depth);
    Passage outcome{.depth = depth, .title = "Result of " + number, .text = report.headline};
    for (const Result& result : report.results) {
      if (result.main) outcome.formulas.push_back(result.statement());
    }
    if (!outcome.text.empty() || !outcome.formulas.empty()) passages.push_back(std::move(outcome));
  }
};

}  // namespace

std::vector<Passage> outlineOf(const Report& report) {
  Outliner outliner;
  outliner.addWorking(report, "", 0);
  return std::move(outliner.passages);
}

}  // namespace quadrica
