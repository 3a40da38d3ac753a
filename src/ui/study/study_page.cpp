#include "ui/study/study_page.hpp"

#include "base/text.hpp"
#include "report/mathml_writer.hpp"
#include "ui/host.hpp"
#include "ui/json_text.hpp"

namespace quadrica::ui {
namespace {

constexpr int kSeedBits = 20;

template <class Info>
const Info* findById(const std::vector<Info>& infos, std::string_view id) {
  const auto found = std::find_if(infos.begin(), infos.end(), [&](const Info& info) { return info.id == id; });
  return found == infos.end() ? nullptr : &*found;
}

}  // namespace

std::string jsonArguments(const std::vector<std::string>& texts) {
  std::vector<std::string> quoted(texts.size());
  std::transform(texts.begin(), texts.end(), quoted.begin(), jsonString);
  return join(quoted, ",");
}

std::string freshSeed() { return host().randomInteger(kSeedBits); }

Route exerciseRoute(const std::string& id, int level, const std::string& seed) {
  Route route{"practise/" + id, {{"level", std::to_string(level)}}};
  if (!seed.empty()) route.parameters.emplace_back("seed", seed);
  return route;
}

int levelOf(const Route& route) {
  const std::string& level = textOf(route.parameters, "level");
  return level == "3" ? 3 : level == "2" ? 2 : 1;
}

std::int64_t countIn(const Route& route, std::string_view name, std::int64_t most) {
  constexpr std::size_t kMostDigits = 15;
  const std::string& text = textOf(route.parameters, name);
  if (text.empty() || text.size() > kMostDigits || text.find_first_not_of("0123456789") != std::string::npos) return 0;
  return std::stoll(text) <= most ? std::stoll(text) : 0;
}

void announce(const Prose& words) { host().setHtml(Host::Slot::Answer, quadrica::toHtml(words)); }

std::vector<SheetButton> levelButtons(int current, const std::function<Route(int level)>& routeOf) {
  std::vector<SheetButton> buttons;
  for (int level = 1; level <= kExerciseLevels; ++level) {
    buttons.push_back(linkButton("Level " + std::to_string(level), routeOf(level)));
    buttons.back().selected = level == current;
  }
  return buttons;
}

std::vector<std::string> chaptersOf(const StudyIndex& index) {
  std::vector<std::string> chapters;
  for (const ExerciseInfo& kind : index.exercises) {
    if (chapters.empty() || chapters.back() != kind.chapter) chapters.push_back(kind.chapter);
  }
  return chapters;
}

const TopicInfo* findTopic(const StudyIndex& index, std::string_view id) { return findById(index.topics, id); }
const ExerciseInfo* findExercise(const StudyIndex& index, std::string_view id) { return findById(index.exercises, id); }

}  // namespace quadrica::ui
