#include "ui/notebook/notebook_mode.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "report/fold.hpp"
#include "report/mathml_writer.hpp"
#include "ui/calculate/outcome.hpp"
#include "ui/host.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;
using Tone = Element::Tone;

constexpr std::string_view kOwnGroup = "Your notebooks";
/// With the number of one of the report's links, this action rewrites the text as that link has it.
constexpr std::string_view kReadingPrefix = "other reading ";

std::string addressOfStored(const std::string& id) {
  return id.empty() ? toAddress({kNotebook}) : toAddress({kNotebook, {{"id", id}}});
}

Element noticeElement(Tone tone, const std::string& words, std::vector<SheetButton> buttons = {}) {
  Element card = cardElement(tone, {textElement(Kind::Paragraph, words)});
  if (!buttons.empty()) card.children.push_back(buttonsElement(std::move(buttons)));
  return card;
}

bool isFaulty(const Result& result) { return result.verdict == Result::Verdict::Wrong; }

}  // namespace

NotebookMode::NotebookMode(const std::vector<CalculatorInfo>& catalogue, const CalculatorInfo& calculator,
                           Notebooks& notebooks)
    : catalogue_(catalogue), calculator_(calculator), notebooks_(notebooks), calculation_([this] { showReport(); }) {
  listDestinations();
}

void NotebookMode::listDestinations() {
  destinations_ = {{"Notebook", toAddress({kNotebook}), "", calculator_.summary, join(calculator_.keywords, " ")}};
  const Notebook& current = notebooks_.current();
  const auto list = [&](const Notebook& notebook) {
    if (trim(notebook.text).empty()) return;
    const auto lines = static_cast<std::size_t>(std::count(notebook.text.begin(), notebook.text.end() - 1, '\n')) + 1;
    destinations_.push_back({.title = shortened(notebook.title(), Face::Text, kSmallSize, 400),
                             .address = addressOfStored(notebook.id),
                             .group = std::string(kOwnGroup),
                             .detail = counted(lines, "line")});
  };
  list(current);
  for (const Notebook& notebook : notebooks_.all()) {
    if (notebook.id != current.id) list(notebook);
  }
}

bool NotebookMode::open(const Route& route) {
  if (route.path != kNotebook) return false;
  notebooks_.load();
  deleted_.clear();
  const std::string& id = textOf(route.parameters, "id");
  const std::string& lines = textOf(route.parameters, kNotebookLines);
  if (!id.empty() && !notebooks_.open(id)) host().notify("That notebook is not in this browser.");
  visiting_ = !lines.empty();
  if (visiting_) {
    show(lines);
  } else {
    showStored();
  }
  return true;
}

void NotebookMode::showStored() {
  visiting_ = false;
  host().setAddress(addressOfStored(notebooks_.current().text.empty() ? "" : notebooks_.current().id));
  show(notebooks_.current().text);
  if (!touchScreen()) view().focus(kNotebookLines);
}

void NotebookMode::show(const std::string& lines) {
  beginPage(kNotebook);
  sound_.clear();
  editedAt_ = std::string::npos;
  listDestinations();
  calculation_.open(calculator_, {{kNotebookLines, lines}});
  refresh(true);
}

void NotebookMode::close() {
  calculation_.cancel();
  beginPage("");
  host().setHtml(Host::Slot::Answer, "");
}

void NotebookMode::edit(std::string lines) {
  const auto changed = std::mismatch(lines.begin(), lines.end(), text().begin(), text().end()).first;
  editedAt_ = countCodePoints(std::string(lines.begin(), changed));
  if (std::exchange(visiting_, false)) notebooks_.begin("");
  deleted_.clear();
  const std::string before = notebooks_.current().id;
  notebooks_.write(lines);
  if (notebooks_.current().id != before) {
    notebooks_.load();
    host().setAddress(addressOfStored(notebooks_.current().id));
  }
  listDestinations();
  calculation_.edit({{kNotebookLines, std::move(lines)}});
  redraw();
}

void NotebookMode::takeOtherReading(std::size_t number) {
  const SharedReport report = calculation_.report();
  if (calculation_.running() || !report || number >= report->links.size()) return;
  edit(textOf(report->links[number].inputs, kNotebookLines));
  formChanged();
}

void NotebookMode::showReport() {
  const SharedReport& report = calculation_.report();
  std::string spoken = escapeHtml(report && report->error ? report->error->message : calculation_.interruption());
  if (report && !report->error) {
    // With a line more or fewer, the places no longer tell which result is whose.
    if (sound_.size() != report->results.size()) sound_.assign(report->results.size(), nullptr);
    for (std::size_t k = 0; k < sound_.size(); ++k) {
      const Result& result = report->results[k];
      if (!isFaulty(result)) sound_[k] = {report, &result};
      if (!result.line || result.line->position > editedAt_) continue;
      spoken = isFaulty(result) ? toHtml(brief(result.note)) : toMathml(brief(result.statement()));
    }
  }
  host().setHtml(Host::Slot::Answer, spoken);
  refresh();
}

void NotebookMode::update() {
  const Calculation::Pace pace = calculation_.watch();
  if (pace == Calculation::Pace::TurnedSlow) refresh();
  if (pace == Calculation::Pace::StillSlow) redraw();
}

void NotebookMode::addLines(Sheet& sheet) const {
  const SharedReport& report = calculation_.report();
  if (!report) return;
  sheet.remarks = {.error = report->error, .chips = report->chips};
  for (std::size_t k = 0; k < report->results.size(); ++k) {
    const Result& result = report->results[k];
    if (!result.line) continue;
    Element& line = sheet.lines.emplace_back(Element{.kind = Kind::Result, .result = {report, &result}});
    if (!isFaulty(result) || k >= sound_.size() || !sound_[k]) continue;
    line.formula = sound_[k]->statement();
    line.stale = true;
  }
  for (const Prose& warning : report->warnings) {
    sheet.rest.push_back(cardElement(Tone::Warning, {textElement(Kind::Paragraph, warning)}));
  }
  if (report->error || report->links.empty()) return;
  sheet.rest.push_back(textElement(Kind::Note, "If you meant it the other way"));
  sheet.rest.push_back(buttonsElement({}));
  for (const Link& link : report->links) {
    std::vector<SheetButton>& buttons = sheet.rest.back().buttons;
    buttons.push_back({link.title, std::string(kReadingPrefix) + std::to_string(buttons.size()), "", Look::Chip});
  }
}

Sheet NotebookMode::describe() const {
  Sheet sheet{.form = {textElement(Kind::Title, "Notebook"), textElement(Kind::Summary, calculator_.summary)},
              .awaited = calculation_.running(),
              .catalogue = &catalogue_};
  Element& field = sheet.form.emplace_back(fieldElement(calculator_.inputs.front(), text()));
  field.prominent = true;
  Elements& rest = sheet.rest;
  addLines(sheet);
  addStateOf(calculation_, rest);
  for (const std::string& problem : notebooks_.problems()) rest.push_back(noticeElement(Tone::Warning, problem));
  if (!deleted_.empty()) rest.push_back(noticeElement(Tone::Plain, "The notebook is deleted.", {{"Undo", "undo"}}));
  if (visiting_) {
    rest.push_back(noticeElement(Tone::Plain,
                                 "This notebook came by a link. Change it or keep it, and it joins your own.",
                                 {{"Keep it", "keep"}}));
  }
  Element tools{.kind = Kind::Tools, .buttons = {{.label = "Open a file…", .action = "open", .choosesFile = true}}};
  if (!calculation_.blank()) {
    tools.buttons.insert(tools.buttons.begin(), {"New notebook", "new"});
    tools.buttons.insert(tools.buttons.end(), {{"Save as a file", "file"},
                                               {"Copy link", "link"},
                                               {"Save as LaTeX", "latex"},
                                               {"Save as Markdown", "markdown"},
                                               {"Print", "print"}});
    if (!visiting_) tools.buttons.push_back({.label = "Delete", .action = "delete", .spoken = "Delete this notebook"});
  } else {
    rest.push_back(textElement(Kind::Note, "Or start from an example"));
    rest.push_back(buttonsElement({}));
    for (const Preset& preset : calculator_.presets) {
      rest.back().buttons.push_back(linkButton(preset.title, {kNotebook, preset.inputs}));
    }
  }
  rest.push_back(std::move(tools));
  Element others{.kind = Kind::Contents, .destinations = {destinations_.begin() + 1, destinations_.end()}};
  if (others.destinations.size() <= (visiting_ || calculation_.blank() ? 0 : 1)) return sheet;
  for (Destination& other : others.destinations) other.group.clear();
  rest.push_back(textElement(Kind::Heading, std::string(kOwnGroup)));
  rest.push_back(std::move(others));
  return sheet;
}

void NotebookMode::respond(std::string_view name, std::string text) {
  if (name.starts_with(kInputPrefix)) {
    edit(std::move(text));
  } else if (name.starts_with(kReadingPrefix)) {
    takeOtherReading(std::stoul(std::string(name.substr(kReadingPrefix.size()))));
  } else if (name == "cancel") {
    calculation_.cancel();
  } else if (name == "start") {
    calculation_.start();
    refresh();
  } else if (name == "print") {
    host().print();
  } else if (name == "link") {
    copyLink(toAddress({kNotebook, calculation_.texts()}));
  } else if (name == "file") {
    host().saveFile("notebook.txt", "text/plain", this->text().ends_with('\n') ? this->text() : this->text() + "\n");
  } else if (name == "latex" || name == "markdown") {
    saveDocument(name);
  } else if (name == "delete" || name == "undo" || name == "keep" || name == "open" || name == "new") {
    if (name == "undo") text = deleted_;
    if (name == "keep") text = this->text();
    if (name == "open" && text.ends_with('\n')) text.pop_back();
    deleted_ = name == "delete" ? this->text() : "";
    if (name == "delete") notebooks_.write("");
    notebooks_.load();
    notebooks_.begin(std::move(text));
    showStored();
  }
}

void NotebookMode::saveDocument(std::string_view format) {
  if (!calculation_.report() || calculation_.running()) return;
  Report report = unfolding().withOpenDetails(*calculation_.report());
  report.echoes.clear();
  for (Result& result : report.results) {
    if (!result.line) continue;
    const bool closed =
        result.label.empty() || std::string_view(".:?!").find(result.label.back()) != std::string_view::npos;
    result.label.append(closed ? "" : ".").append(result.label.empty() ? "" : " ").append(textAt(text(), *result.line));
  }
  saveReport(format, calculator_, {}, report);
}

}  // namespace quadrica::ui
