#include "ui/study/exam_paper.hpp"

#include <map>
#include <tuple>

#include "base/random.hpp"
#include "ui/host.hpp"

namespace quadrica::ui {
namespace {

constexpr std::string_view kSittingKey = "exam";

}  // namespace

std::vector<std::string> chooseQuestions(const std::vector<ExerciseInfo>& kinds,
                                         const std::vector<std::string>& chapters, std::size_t count,
                                         std::uint64_t seed) {
  Random random(seed);
  std::map<std::string, std::size_t> uses;
  std::vector<std::string> chosen;
  while (chosen.size() < count) {
    const ExerciseInfo* best = nullptr;
    std::tuple<std::size_t, std::size_t, std::uint64_t> bestRank;
    for (const ExerciseInfo& kind : kinds) {
      if (!chapters.empty() && std::find(chapters.begin(), chapters.end(), kind.chapter) == chapters.end()) continue;
      const std::tuple rank{uses[kind.id], uses[kind.chapter], random.next()};
      if (best && bestRank < rank) continue;
      best = &kind;
      bestRank = rank;
    }
    if (!best) break;
    ++uses[best->id];
    ++uses[best->chapter];
    chosen.push_back(best->id);
  }
  return chosen;
}

void keepSitting(const Route& sitting) { host().store(kSittingKey, toAddress(sitting)); }
Route keptSitting() { return parseRoute(host().load(kSittingKey)); }

std::optional<Route> unfinishedSitting() {
  Route sitting = keptSitting();
  if (sitting.path != kExamPath || !textOf(sitting.parameters, "finished").empty()) return std::nullopt;
  return sitting;
}

}  // namespace quadrica::ui
