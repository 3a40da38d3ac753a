#include "ui/calculate/calculate_mode.hpp"

#include <algorithm>
#include <utility>

#include "base/text.hpp"
#include "report/html_writer.hpp"
#include "report/mathml_writer.hpp"
#include "ui/calculate/outcome.hpp"
#include "ui/calculate/recents.hpp"
#include "ui/host.hpp"

namespace quadrica::ui {
namespace {

/// An answer that has stood this long was wanted, and not just typed through.
constexpr double kSettledSeconds = 1.5;
/// The calculator whose first example is the start page's picture.
constexpr std::string_view kShowcase = "quadric-through";

const CalculatorInfo* findCalculator(const std::vector<CalculatorInfo>& catalogue, std::string_view path) {
  if (path.empty()) return &catalogue.front();
  const auto found =
      std::find_if(catalogue.begin(), catalogue.end(), [&](const auto& info) { return info.id == path; });
  return found == catalogue.end() ? nullptr : &*found;
}

}  // namespace

CalculateMode::CalculateMode(const std::vector<CalculatorInfo>& catalogue, Notebooks& notebooks)
    : catalogue_(catalogue),
      notebooks_(notebooks),
      calculation_([this] { showReport(); }),
      showcase_([this] { refresh(); }) {
  listDestinations();
}

std::string CalculateMode::addressOf(const CalculatorInfo& calculator, InputTexts texts) const {
  return toAddress({&calculator == &catalogue_.front() ? "" : calculator.id, std::move(texts)});
}

std::string CalculateMode::address(const std::string& notebook) const {
  InputTexts texts = calculation_.givenTexts();
  // An address without parameters would load the first example.
  if (texts.empty() && !atStart() && !calculation_.texts().empty()) texts.push_back(calculation_.texts().front());
  if (!notebook.empty()) texts.emplace_back(kNotebook, notebook);
  return addressOf(calculation_.calculator(), std::move(texts));
}

void CalculateMode::listDestinations() {
  destinations_.clear();
  const auto list = [&](const CalculatorInfo& info, const std::string& chapter) {
    const bool start = destinations_.empty();
    destinations_.push_back({start ? chapter : info.title, addressOf(info, {}),
                             chapter == catalogue_.front().chapter ? "" : chapter, info.summary,
                             info.id + " " + join(info.keywords, " ")});
    for (const Phrase& phrase : info.phrases) destinations_.back().keywords += " " + phrase.words;
  };
  for (std::size_t i = 0; i < catalogue_.size(); ++i) {
    const std::string& chapter = catalogue_[i].chapter;
    list(catalogue_[i], chapter);
    if (i + 1 < catalogue_.size() && catalogue_[i + 1].chapter == chapter) continue;
    for (const CalculatorInfo& guest : catalogue_) {
      const bool named = std::find(guest.keywords.begin(), guest.keywords.end(), chapter) != guest.keywords.end();
      if (named && guest.chapter != chapter) list(guest, chapter);
    }
  }
  recentCount_ = 0;
  for (std::string& recent : recentAddresses()) {
    const Route route = parseRoute(recent);
    const CalculatorInfo* info = findCalculator(catalogue_, route.path);
    if (!info || route.parameters.empty()) continue;
    std::vector<std::string> texts;
    texts.reserve(route.parameters.size());
    for (const auto& [name, text] : route.parameters) {
      if (name != kNotebook) texts.push_back(shortened(text, Face::Text, 13, 800));
    }
    destinations_.push_back(
        {.title = info->title, .address = std::move(recent), .group = "Recent", .detail = join(texts, "  ·  ")});
    ++recentCount_;
  }
}

bool CalculateMode::open(const Route& route) {
  const CalculatorInfo* info = findCalculator(catalogue_, route.path);
  if (!info || info->id == kNotebook) return false;
  remember();
  notebooks_.load();
  ownNotebook_ = textOf(route.parameters, kNotebook);
  if (opened_) memory_.leave(calculation_);
  if (!std::exchange(opened_, true) || info != &calculation_.calculator()) beginPage(info->id);
  const bool bare = route.parameters.empty() && !route.path.empty();
  const std::optional<InputTexts> brought = bare ? memory_.brought(*info) : std::nullopt;
  onTrial_ = brought.has_value();
  show(*info, brought ? *brought : bare ? memory_.own(*info) : route.parameters);
  if (atStart() && calculation_.blank() && !touchScreen()) view().focus(info->inputs.front().name);
  return true;
}

void CalculateMode::show(const CalculatorInfo& calculator, const InputTexts& texts) {
  cause_ = FigureView::Cause::Typing;
  unfolding().reset();
  // An example means the same to everyone, whatever their notebooks hold.
  const bool example = std::any_of(calculator.presets.begin(), calculator.presets.end(),
                                   [&](const Preset& preset) { return !texts.empty() && matches(preset, texts); });
  calculation_.open(calculator, texts, example ? ownNotebook_ : notebook());
  memory_.arrive(calculation_);
  remembered_.clear();
  worthRemembering_ = !isExample(calculator, calculation_.texts());
  if (worthRemembering_ && !calculation_.blank()) host().setAddress(address());
  const CalculatorInfo* showcase = findCalculator(catalogue_, kShowcase);
  if (atStart() && showcase && !showcase_.answer()) showcase_.open(*showcase, showcase->presets.front().inputs);
  refresh(true);
}

void CalculateMode::close() {
  remember();
  memory_.leave(calculation_);
  calculation_.cancel();
  beginPage("");
  opened_ = false;
  host().setHtml(Host::Slot::Answer, "");
}

std::string CalculateMode::title() const { return atStart() ? "" : calculation_.calculator().title; }

void CalculateMode::edit(const std::string& input, std::string text, FigureView::Cause cause) {
  cause_ = cause;
  if (cause == FigureView::Cause::FigureEdit && atStart() && calculation_.blank()) {
    return showcase_.edit({{input, std::move(text)}});
  }
  InputTexts changes{{input, std::move(text)}};
  if (cause == FigureView::Cause::Typing) {
    for (std::string& leaving : memory_.edit(calculation_, input)) changes.emplace_back(std::move(leaving), "");
  }
  const bool othersToo = changes.size() > 1;
  worthRemembering_ = true;
  onTrial_ = false;
  calculation_.setNotebook(notebook());
  calculation_.edit(std::move(changes));
  host().setAddress(address());
  if (othersToo) formChanged();
  redraw();
}

void CalculateMode::showReport() {
  const SharedReport report = calculation_.report();
  if (report && std::exchange(onTrial_, false) && report->error) {
    const std::string& blamed = report->error->input;
    // An input that is still empty says nothing against the one that was brought along.
    if (blamed.empty() || !textOf(calculation_.texts(), blamed).empty()) {
      host().setAddress(addressOf(calculation_.calculator(), {}));
      return show(calculation_.calculator(), memory_.own(calculation_.calculator()));
    }
  }
  unfolding().restartSteps();
  reportedAt_ = host().now();
  host().setHtml(Host::Slot::Answer, report ? answerHtml(*report) : toHtml(Prose(calculation_.interruption())));
  refresh();
}

void CalculateMode::remember() {
  const SharedReport& report = calculation_.report();
  if (!worthRemembering_ || calculation_.running() || !report || report->error) return;
  worthRemembering_ = false;
  const std::string earlier = std::exchange(remembered_, address());
  rememberAddress(remembered_, earlier);
  listDestinations();
}

void CalculateMode::update() {
  const Calculation::Pace pace = calculation_.watch();
  if (pace == Calculation::Pace::TurnedSlow) refresh();
  if (pace == Calculation::Pace::StillSlow) redraw();
  if (calculation_.running()) return;
  if (!worthRemembering_ || !calculation_.report() || calculation_.report()->error) return;
  const double wait = reportedAt_ + kSettledSeconds - host().now();
  if (wait > 0) return host().wakeAfter(wait);
  remember();
}

void CalculateMode::respond(std::string_view name, std::string text) {
  if (name.starts_with(kInputPrefix)) {
    edit(std::string(name.substr(kInputPrefix.size())), std::move(text), FigureView::Cause::Typing);
  } else if (name.starts_with(kFigurePrefix)) {
    edit(std::string(name.substr(kFigurePrefix.size())), std::move(text), FigureView::Cause::FigureEdit);
  } else if (name == "cancel") {
    calculation_.cancel();
  } else if (name == "start") {
    calculation_.start();
    refresh();
  } else if (name == "forget") {
    forgetAddresses();
    listDestinations();
    refresh();
  } else if (name == "print") {
    host().print();
  } else if (name == "link") {
    copyLink(address(usesNotebook() ? notebook() : ownNotebook_));
  } else if ((name == "latex" || name == "markdown") && calculation_.report() && !calculation_.running()) {
    saveReport(name, calculation_.calculator(), calculation_.texts(),
               unfolding().withOpenDetails(*calculation_.report()));
  }
}

bool CalculateMode::usesNotebook() const {
  // A report that has used a name warns of that.
  const InputTexts& texts = calculation_.texts();
  return calculation_.report() && !calculation_.report()->warnings.empty() &&
         std::any_of(texts.begin(), texts.end(), [&](const auto& in) { return holdsNameFrom(notebook(), in.second); });
}

}  // namespace quadrica::ui
