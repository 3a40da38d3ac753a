#include <algorithm>

#include "ui/calculate/calculate_mode.hpp"
#include "ui/calculate/outcome.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;
using Tone = Element::Tone;

constexpr std::size_t kRecentsOnStartPage = 4;

}  // namespace

Sheet CalculateMode::describe() const {
  Sheet sheet{.awaited = calculation_.running(), .catalogue = &catalogue_, .notebooks = &notebooks_, .cause = cause_};
  for (const InputSpec& input : calculation_.calculator().inputs) {
    if (input.kind == InputKind::Ring) sheet.inputs.emplace_back(input.name, textOf(calculation_.texts(), input.name));
  }
  if (const SharedReport& report = calculation_.report()) {
    sheet.remarks = {.error = report->error, .echoes = report->echoes, .chips = report->chips};
  }
  if (calculation_.report()) sheet.lines = lineElements(calculation_.report());
  addForm(sheet.form);
  addOutcome(sheet.rest);
  if (atStart()) addInvitation(sheet.rest);
  return sheet;
}

void CalculateMode::addForm(Elements& form) const {
  const CalculatorInfo& info = calculation_.calculator();
  if (!atStart()) form.push_back(textElement(Kind::Kicker, info.chapter));
  form.push_back(textElement(Kind::Title, atStart() ? "Symmetric matrices and quadratic forms" : info.title));
  form.push_back(textElement(Kind::Summary, info.summary));
  Element examples{atStart() && calculation_.blank() ? Kind::Buttons : Kind::Examples};
  for (const Preset& preset : info.presets) {
    examples.buttons.push_back({.label = preset.title,
                                .address = addressOf(info, preset.inputs),
                                .look = Look::Chip,
                                .selected = matches(preset, calculation_.texts()),
                                .spoken = "Example: " + preset.title});
  }
  Element fields{Kind::Form};
  for (const InputSpec& input : info.inputs) {
    fields.children.push_back(fieldElement(input, textOf(calculation_.texts(), input.name)));
    fields.children.back().prominent = atStart() && fields.children.size() == 1;
  }
  form.push_back(std::move(fields));
  if (!info.presets.empty()) form.insert(form.end() - (atStart() ? 0 : 1), std::move(examples));
}

void CalculateMode::addOutcome(Elements& rest) const {
  addStateOf(calculation_, rest);
  const bool failed = calculation_.report() && calculation_.report()->error;
  if (!calculation_.answer()) return;
  if (failed) rest.push_back(textElement(Kind::Note, "The last answer, to earlier input:"));
  rest.push_back({.kind = Kind::Group,
                  .children = reportElements(calculation_.answer(), calculation_.answerVersion()),
                  .stale = failed || calculation_.slow()});
  if (failed) return;
  rest.push_back(
      {.kind = Kind::Tools,
       .buttons = {
           {"Copy link", "link"}, {"Save as LaTeX", "latex"}, {"Save as Markdown", "markdown"}, {"Print", "print"}}});
}

void CalculateMode::addInvitation(Elements& rest) const {
  const auto recents = destinations_.end() - static_cast<std::ptrdiff_t>(recentCount_);
  if (const SharedReport& shown = showcase_.answer(); calculation_.blank() && shown && !shown->figures.empty()) {
    rest.push_back({.kind = Kind::Figure,
                    .figure = shown->figures.front(),
                    .prominent = true,
                    .version = showcase_.answerVersion()});
    Elements caption{textElement(Kind::Note, "The picture is live. What it shows now:")};
    if (!shown->headline.empty()) caption.push_back(textElement(Kind::Paragraph, shown->headline));
    const auto main = std::find_if(shown->results.begin(), shown->results.end(), std::mem_fn(&Result::main));
    if (main != shown->results.end()) caption.push_back(displayElement(main->statement()));
    caption.push_back(buttonsElement({linkButton("See the working", {shown->calculator, showcase_.givenTexts()})}));
    rest.push_back(cardElement(Tone::Plain, std::move(caption)));
  }
  if (calculation_.blank() && recentCount_ > 0) {
    Element list{
        .kind = Kind::Contents,
        .destinations = {recents, recents + static_cast<std::ptrdiff_t>(std::min(recentCount_, kRecentsOnStartPage))}};
    for (Destination& recent : list.destinations) recent.group.clear();
    rest.push_back(textElement(Kind::Heading, "Recent"));
    rest.push_back(std::move(list));
    rest.push_back(buttonsElement({{.label = "Clear", .action = "forget", .spoken = "Clear the recent calculations"}}));
  }
  rest.push_back(textElement(Kind::Heading, "Contents"));
  rest.push_back({.kind = Kind::Contents, .destinations = {destinations_.begin() + 1, recents}});
}

}  // namespace quadrica::ui
