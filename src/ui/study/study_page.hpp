#pragma once

#include <functional>

#include "report/archive.hpp"
#include "study/topic.hpp"
#include "ui/mode.hpp"
#include "ui/request.hpp"
#include "ui/sheet/sheet.hpp"
#include "ui/study/progress.hpp"

namespace quadrica::ui {

/// What the pages of Learn and Practise share.
struct StudyContext {
  const StudyIndex& index;
  Progress& progress;
};

/// One page of Learn or Practise, which lives while its address is open.
class StudyPage {
 public:
  virtual ~StudyPage() = default;

  virtual std::string title() const = 0;
  virtual Sheet sheet() const = 0;
  /// A field was edited, or a button was pressed. The sheet is made anew afterwards.
  virtual void edit(const std::string& /*field*/, const std::string& /*text*/) {}
  virtual void act(std::string_view /*action*/, const std::string& /*text*/) {}
  /// Called after every event and timer.
  virtual void update() {}

  /// Set by the mode: makes the sheet anew, with or without its form.
  std::function<void(bool formToo)> refresh;
  /// Why the core gave no reply, or "".
  std::string failure;

 protected:
  /// Calls the core with text arguments, passes on its reply, and refreshes.
  template <class Answer>
  void ask(Request& request, std::string_view method, const std::string& arguments, bool changesForm,
           std::function<void(Answer)> take) {
    request.start(method, "[" + arguments + "]", [this, changesForm, take = std::move(take)](const Reply& reply) {
      failure = reply.failure;
      if (failure.empty()) take(unpack<Answer>(reply.bytes));
      refresh(changesForm);
    });
  }
};

/// The texts as JSON strings with commas between them.
std::string jsonArguments(const std::vector<std::string>& texts);

/// A new random seed, as digits.
std::string freshSeed();
Route exerciseRoute(const std::string& id, int level, const std::string& seed = "");
/// The parameter `level`: 1, 2 or 3, and 1 for anything else.
int levelOf(const Route& route);
/// The parameter as a whole number from 0 to `most`, and 0 for anything else.
std::int64_t countIn(const Route& route, std::string_view name, std::int64_t most);
/// Has screen readers speak the words.
void announce(const Prose& words);
/// A row of links to the three levels.
std::vector<SheetButton> levelButtons(int current, const std::function<Route(int level)>& routeOf);

/// The chapters that have exercises, in the course's order.
std::vector<std::string> chaptersOf(const StudyIndex& index);
const TopicInfo* findTopic(const StudyIndex& index, std::string_view id);
const ExerciseInfo* findExercise(const StudyIndex& index, std::string_view id);

// Each returns null if the route's path names nothing of its kind.
std::unique_ptr<StudyPage> openLearnPage(const StudyContext& context, const Route& route);
std::unique_ptr<StudyPage> openOverviewPage(const StudyContext& context, const Route& route);
std::unique_ptr<StudyPage> openExercisePage(const StudyContext& context, const Route& route);
std::unique_ptr<StudyPage> openExamSetupPage(const StudyContext& context, const Route& route);
std::unique_ptr<StudyPage> openExamPage(const StudyContext& context, const Route& route);
std::unique_ptr<StudyPage> openWorksheetPage(const StudyContext& context, const Route& route);
std::unique_ptr<StudyPage> openGamePage(const StudyContext& context, const Route& route);

/// The pages of Learn. The numbered items are left to the search.
std::vector<Destination> learnDestinations(const StudyIndex& index);
/// The games, as destinations of Practise.
std::vector<Destination> gameDestinations();

}  // namespace quadrica::ui
