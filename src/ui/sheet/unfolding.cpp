#include "ui/sheet/unfolding.hpp"

#include <algorithm>

#include "report/text_writer.hpp"
#include "report/wire.hpp"
#include "ui/sheet/lines_editor.hpp"
#include "ui/sheet/trays.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;

/// "Open all" stops here. The rest can still be opened by hand.
constexpr std::size_t kMostOpenedAtOnce = 200;
constexpr int kDeepestOpenedAtOnce = 8;

std::string stepKey(const std::string& stepsKey, std::size_t index) { return stepsKey + "." + std::to_string(index); }

/// A detail stays open while the input changes, as long as its place and its calculator stay.
std::string detailKey(const std::string& ownerKey, std::size_t index, const Opening& opening) {
  return ownerKey + "." + std::to_string(index) + opening.calculator;
}

}  // namespace

std::string Unfolding::Scope::keyFor(const std::string& name) {
  return key + "/" + name + " " + std::to_string(names[name]++);
}

void Unfolding::apply(Sheet& sheet) {
  catalogue_ = sheet.catalogue;
  notebooks_ = sheet.notebooks;
  if (const Element* field = linesField(sheet.form)) {
    if (sheet.lines.empty()) sheet.lines = lineElements(std::make_shared<const Report>(sheet.remarks));
    for (Element& line : sheet.lines) line.typed = textAt(field->typed, *line.result->line);
  }
  deeds_.clear();
  openDetails_ = 0;
  for (auto& [key, detail] : details_) detail.wanted = false;
  Scope page{.inputs = &sheet.inputs};
  for (Elements* part : {&sheet.form, &sheet.lines, &sheet.rest, &sheet.printed}) complete(*part, page);
  std::erase_if(details_, [](const auto& entry) { return !entry.second.wanted; });
}

bool Unfolding::act(std::string_view action) {
  const auto found = deeds_.find(action);
  if (found != deeds_.end()) found->second();
  return found != deeds_.end();
}

void Unfolding::reset() {
  chosen_.clear();
  details_.clear();
  revealed_.clear();
  tray_.clear();
  allOpen_ = false;
}

std::string Unfolding::bind(std::string action, std::function<void()> deed) {
  deeds_[action] = std::move(deed);
  return action;
}

void Unfolding::complete(Elements& elements, Scope& scope) {
  for (Element& element : elements) {
    switch (element.kind) {
      case Kind::Steps: completeSteps(element, scope); break;
      case Kind::Result: completeResult(element, scope); break;
      case Kind::Figure: element.key = scope.keyFor("figure"); break;
      case Kind::Fold:
        element.key = scope.keyFor("fold " + toText(element.text));
        completeFold(element, scope, false);
        break;
      default: complete(element.children, scope);
    }
  }
}

void Unfolding::completeSteps(Element& element, Scope& scope) {
  element.key = scope.keyFor("steps");
  std::vector<Step> steps = std::exchange(element.steps, {});
  const bool outermost = scope.depth == 0;
  const std::size_t shown = outermost && oneByOne_ ? std::min(revealed_[element.key] + 1, steps.size()) : steps.size();
  element.children.reserve(steps.size() + 1);
  for (std::size_t i = 0; i < steps.size(); ++i) {
    Step& step = steps[i];
    if (!step.section.empty() && i < shown) {
      element.children.push_back(textElement(outermost ? Kind::Subheading : Kind::Kicker, step.section));
    }
    Element item{.kind = Kind::Step, .text = std::move(step.title), .key = stepKey(element.key, i), .open = i < shown};
    if (!step.text.empty()) item.children.push_back(textElement(Kind::Note, std::move(step.text)));
    for (Formula& formula : step.formulas) item.children.push_back(displayElement(std::move(formula)));
    addDetails(item, step.details, scope);
    element.children.push_back(std::move(item));
  }
  if (!outermost || steps.empty()) return;
  element.text = "Working";
  addStepButtons(element, shown,
                 std::any_of(steps.begin(), steps.end(), [](const Step& step) { return !step.details.empty(); }));
}

void Unfolding::addStepButtons(Element& element, std::size_t shown, bool hasDetails) {
  const std::string& key = element.key;
  const auto count = static_cast<std::size_t>(std::count_if(
      element.children.begin(), element.children.end(), [](const Element& child) { return child.kind == Kind::Step; }));
  const auto switchPace = [this] {
    oneByOne_ = !oneByOne_;
    revealed_.clear();
  };
  const auto switchAll = [this] {
    allOpen_ = !allOpen_;
    oneByOne_ = oneByOne_ && !allOpen_;
    std::erase_if(chosen_, [&](const auto& fold) { return allOpen_ ? !fold.second : details_.contains(fold.first); });
  };
  if (count > 1) element.buttons.push_back({"One by one", bind(key + " pace", switchPace), "", Look::Quiet, oneByOne_});
  if (hasDetails)
    element.buttons.push_back({allOpen_ ? "Close all" : "Open all", bind(key + " all", switchAll), "", Look::Quiet});
  if (!oneByOne_ || count < 2) return;
  const bool done = shown == count;
  Element moves = buttonsElement(
      {{done ? "Start again" : "Next step (" + std::to_string(shown + 1) + " of " + std::to_string(count) + ")",
        bind(key + " next", [this, key, next = done ? 0 : shown] { revealed_[key] = next; }), "",
        done ? Look::Outlined : Look::Filled}});
  if (shown > 1) {
    moves.buttons.push_back({.label = "Back",
                             .action = bind(key + " back", [this, key, shown] { revealed_[key] = shown - 2; }),
                             .spoken = "Hide the last step"});
  }
  element.children.push_back(std::move(moves));
}

void Unfolding::completeResult(Element& element, Scope& scope) {
  const Result& result = *element.result;
  element.key = scope.keyFor("result " + result.label);
  element.text = result.label;
  if (element.formula.empty() && !result.value.empty()) element.formula = result.statement();
  if (!result.note.empty()) element.children.push_back(textElement(Kind::Note, result.note));
  const std::string name = element.typed.empty() ? result.label : element.typed.substr(0, element.typed.find('\n'));
  const auto opens = [&](const std::string& label, const std::string& spoken) {
    const std::string action = element.key + " " + label;
    bind(action, [this, action] { tray_ = tray_ == action ? "" : action; });
    element.buttons.push_back({label, action, "", Look::Quiet, tray_ == action, false, spoken + name});
    return tray_ == action;
  };
  const Binder binder = [&](const std::string& action, std::function<void()> deed) {
    return bind("tray " + action, std::move(deed));
  };
  // A line that was only judged is the student's own, and has nothing to take away.
  const bool takeable = !result.value.empty() && result.verdict == Result::Verdict::None;
  Element tray{Kind::Group};
  if (takeable && opens("Copy", "Copy: ")) tray.children = copyTray(element.result, binder);
  if (takeable && catalogue_ && (notebooks_ || isSendable(result, *catalogue_)) &&
      opens("Send to", "Send to another calculator: ")) {
    tray.children = sendTray(element.result, *catalogue_, notebooks_, *scope.inputs, binder);
  }
  if (!tray.children.empty()) element.children.push_back(std::move(tray));
  addDetails(element, result.details, scope);
}

void Unfolding::addDetails(Element& owner, const std::vector<Opening>& details, const Scope& scope) {
  for (std::size_t i = 0; i < details.size(); ++i) {
    Element& fold = owner.children.emplace_back(detailElement(details[i]));
    fold.key = detailKey(owner.key, i, details[i]);
    completeFold(fold, scope, owner.kind == Kind::Step);
  }
}

void Unfolding::completeFold(Element& fold, const Scope& scope, bool behindStep) {
  const auto choice = chosen_.find(fold.key);
  fold.open = choice != chosen_.end()
                  ? choice->second
                  : allOpen_ && fold.opening && openDetails_ < kMostOpenedAtOnce && scope.depth < kDeepestOpenedAtOnce;
  bind(fold.key, [this, key = fold.key, open = fold.open] { chosen_[key] = !open; });
  if (!fold.open && !fold.printsOpen) return fold.children.clear();
  Scope inside{fold.key, scope.inputs, scope.depth};
  if (fold.opening) {
    load(fold, behindStep);
    inside = {fold.key, &fold.opening->inputs, scope.depth + 1};
  }
  complete(fold.children, inside);
}

void Unfolding::load(Element& fold, bool behindStep) {
  const Opening& opening = *fold.opening;
  Detail& detail = details_[fold.key];
  detail.wanted = true;
  ++openDetails_;
  if (std::string arguments = reportArguments(opening.calculator, opening.inputs); arguments != detail.arguments) {
    detail.arguments = std::move(arguments);
    detail.request.start("packedReport", detail.arguments, [this, &detail](const Reply& reply) {
      detail.report = std::make_shared<const Report>(reply.failure.empty()
                                                         ? decodeReport(reply.bytes)
                                                         : Report{.error = Error(ErrorKind::Internal, reply.failure)});
      detail.version = ++versions_;
      arrived_();
    });
  }
  if (!detail.report) return fold.children.push_back(textElement(Kind::Note, "Calculating…"));
  fold.children.push_back({.kind = Kind::Group,
                           .children = openedElements(detail.report, behindStep, detail.version),
                           .stale = detail.request.running()});
  if (behindStep) return;
  fold.children.push_back(buttonsElement({linkButton("Open as a page", {opening.calculator, opening.inputs})}));
}

Report Unfolding::withOpenDetails(const Report& report) const {
  Report filled = report;
  fill(filled, "");
  return filled;
}

void Unfolding::fill(Report& report, const std::string& scopeKey) const {
  const auto fillAll = [&](std::vector<Opening>& openings, const std::string& ownerKey) {
    for (std::size_t i = 0; i < openings.size(); ++i) {
      const auto found = details_.find(detailKey(ownerKey, i, openings[i]));
      if (found == details_.end() || found->second.request.running()) continue;
      Report opened = *found->second.report;
      fill(opened, found->first);
      openings[i].opened = std::make_shared<const Report>(std::move(opened));
    }
  };
  Scope scope{scopeKey};
  for (Result& result : report.results) fillAll(result.details, scope.keyFor("result " + result.label));
  const std::string stepsKey = scope.keyFor("steps");
  for (std::size_t i = 0; i < report.steps.size(); ++i) fillAll(report.steps[i].details, stepKey(stepsKey, i));
}

}  // namespace quadrica::ui
