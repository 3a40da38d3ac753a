#include "ui/sheet/lines_editor.hpp"

#include <algorithm>
#include <utility>

#include "base/text.hpp"
#include "report/fold.hpp"
#include "report/text_writer.hpp"
#include "ui/sheet/input_editor.hpp"
#include "ui/widgets.hpp"

namespace quadrica::ui {
namespace {

constexpr std::ptrdiff_t kMostLines = 400;
constexpr std::string_view kStepSign = "~ ";

std::string_view skip(std::string_view text, std::size_t codePoints) {
  for (; codePoints > 0 && !text.empty(); --codePoints)
    text.remove_prefix(std::min(text.size(), sequenceLength(text[0])));
  return text;
}

std::vector<std::string> linesOf(const std::string& text) {
  return text.empty() ? std::vector{text} : split(text, "\n");
}

std::string nameOf(int id) { return "line " + std::to_string(id); }

/// The entries of the matrix that a line of a chain holds, if it holds nothing else.
TextGrid matrixIn(std::string_view line) {
  const std::size_t start = line.find('[');
  if (start == std::string_view::npos) return {};
  const std::string_view sign = trim(line.substr(0, start));
  if (!sign.empty() && sign != "~" && sign != "->" && sign != "→" && sign != "⇔") return {};
  std::string matrix(trim(line.substr(start)));
  std::replace(matrix.begin(), matrix.end(), '|', ',');
  TextGrid cells = splitMatrix(matrix);
  // Entries that only blanks part cannot be told apart here.
  return cells.size() > 1 && cells[0].size() > 1 ? cells : TextGrid();
}

/// After how many columns the matrix in a line has a bar, or 0.
std::size_t barIn(std::string_view line) {
  const std::size_t bar = line.find('|');
  return bar < line.find(';') ? static_cast<std::size_t>(std::count(line.begin(), line.begin() + bar, ',')) + 1 : 0;
}

/// The line of a chain for a grid's text, whose commas all part entries.
std::string stepLine(std::string_view matrix, std::size_t bar) {
  std::string line(kStepSign);
  std::size_t column = 0;
  for (const char character : matrix) {
    if (character == ';') column = 0;
    line += character == ',' && ++column == bar ? " |" : std::string(1, character);
  }
  return line;
}

const InputSpec kGridInput{.label = "New line"};

}  // namespace

std::string_view textAt(std::string_view text, Span span) {
  text = skip(text, span.position);
  return text.substr(0, text.size() - skip(text, span.length).size());
}

bool LinesEditor::fits(const std::string& text) {
  return text.size() <= kMaxEditableBytes && std::count(text.begin(), text.end(), '\n') < kMostLines;
}

std::string LinesEditor::text() const {
  std::string all;
  for (const Line& line : lines_) all.append(line.text).append("\n");
  all.pop_back();
  return all;
}

void LinesEditor::insert(std::size_t index, std::string text) {
  lines_.insert(lines_.begin() + static_cast<std::ptrdiff_t>(index), {++lastId_, std::move(text)});
}

void LinesEditor::show(const std::string& text) {
  if (text == this->text()) return;
  std::vector<std::string> texts = linesOf(text);
  while (lines_.size() < texts.size()) insert(lines_.size(), "");
  lines_.resize(texts.size());
  for (std::size_t i = 0; i < texts.size(); ++i) lines_[i] = {lines_[i].id, std::move(texts[i])};
  grid_.reset();
}

void LinesEditor::attach(const std::vector<const Result*>& results) {
  std::vector<std::size_t> ends;
  ends.reserve(lines_.size());
  for (Line& line : lines_) {
    line = {line.id, std::move(line.text)};
    ends.push_back((ends.empty() ? 0 : ends.back() + 1) + countCodePoints(line.text));
  }
  const auto lineAt = [&](std::size_t position) {
    return static_cast<std::size_t>(std::lower_bound(ends.begin(), ends.end() - 1, position) - ends.begin());
  };
  for (std::size_t k = 0; k < results.size(); ++k) {
    const Result& result = *results[k];
    const std::size_t last = lineAt(result.line->position + std::max<std::size_t>(result.line->length, 1) - 1);
    const bool wrong = result.verdict == Result::Verdict::Wrong;
    for (std::size_t i = lineAt(result.line->position); i <= last; ++i) {
      lines_[i].continued |= i < last;
      lines_[i].faulty |= wrong;
    }
    lines_[last].results.push_back(k);
    lines_[last].description += (wrong ? "" : toText(brief(result.statement())) + " ") + toText(brief(result.note));
  }
}

void LinesEditor::listen() {
  for (std::size_t i = lines_.size(); i-- > 0;) {
    ControlState& state = stateOf(idOf(nameOf(lines_[i].id)));
    if (state.file) state.edit = std::exchange(state.file, std::nullopt);
    if (state.edit) type(i, *(state.text = std::exchange(state.edit, std::nullopt)));
    if (!state.keys.empty()) press(i, state.keys.back());
  }
}

void LinesEditor::type(std::size_t index, const std::string& text) {
  edited_ = true;
  std::vector<std::string> parts = linesOf(text);
  const std::string before = std::exchange(lines_[index].text, parts.front());
  if (parts.size() == 1) return;
  const bool endsChain = chain_ && index + 1 == lines_.size() && text == before + "\n";
  if (endsChain && touchScreen() && !matrixIn(before).empty()) return addLine();
  // What stood after the caret is now at the end of the last part.
  const std::string& last = parts.back();
  const auto kept = std::mismatch(last.rbegin(), last.rend(), before.rbegin(), before.rend()).first;
  focus_ = {index + parts.size() - 1, countCodePoints(std::string(kept.base(), last.end()))};
  for (std::size_t k = 1; k < parts.size(); ++k) insert(index + k, std::move(parts[k]));
  if (lines_[index].text.empty()) std::swap(lines_[index].results, lines_[focus_->line].results);
}

void LinesEditor::press(std::size_t index, std::string_view key) {
  const bool backwards = key == "Backspace" || key == "ArrowUp" || key == "ArrowLeft";
  if (backwards ? index == 0 : index + 1 == lines_.size()) return;
  const std::size_t upper = backwards ? index - 1 : index;
  const std::size_t lowerLength = countCodePoints(lines_[upper + 1].text);
  if (key.starts_with("Arrow")) {
    focus_ = {backwards ? upper : upper + 1, key == "ArrowRight" ? lowerLength : 0};
    return;
  }
  lines_[upper].text += lines_[upper + 1].text;
  lines_.erase(lines_.begin() + static_cast<std::ptrdiff_t>(upper) + 1);
  focus_ = {upper, lowerLength};
  grid_.reset();
  edited_ = true;
}

void LinesEditor::addLine() {
  while (lines_.size() > 1 && trim(lines_.back().text).empty()) lines_.pop_back();
  const std::size_t end = lines_.size();
  edited_ = true;
  grid_.reset();
  if (const TextGrid cells = matrixIn(lines_.back().text); chain_ && !cells.empty()) {
    gridBar_ = barIn(lines_.back().text);
    insert(end, stepLine(gridText(cells), gridBar_));
    if (touchScreen()) {
      grid_.emplace(kGridInput, cells, gridText(cells));
      grid_->fix();
      grid_->focus(1);
    }
    gridId_ = lastId_;
  } else if (chain_ && !lines_.back().text.empty()) {
    std::size_t first = end - 1;
    while (first > 0 && lines_[first - 1].continued) --first;
    // A line that begins with its own sign needs no empty line before it.
    const std::string_view start = trim(lines_[first].text);
    if (!start.starts_with('=') && !start.starts_with('~') && !start.starts_with("⇔")) insert(end, "");
    for (std::size_t i = first; i < end; ++i) insert(lines_.size(), lines_[i].text);
  } else if (!lines_.back().text.empty()) {
    insert(end, "");
  }
  if (!grid_) focus();
  requestFrame();
}

void LinesEditor::drawLine(std::size_t index, float width) {
  Line& line = lines_[index];
  if (grid_ && line.id == gridId_ && GridEditor::fits(matrixIn(line.text), width)) {
    ImGui::PushID(line.id);
    space(4);
    if (grid_->draw(width)) {
      line.text = grid_->stale() ? std::string(kStepSign) + grid_->text() : stepLine(grid_->text(), gridBar_);
      edited_ = true;
    }
    if (button("As text", {.look = Look::Quiet}) || grid_->stale()) grid_.reset();
    return ImGui::PopID();
  }
  const std::string name = nameOf(line.id);
  const std::string label = label_ + ", line " + std::to_string(index + 1);
  FieldOptions options{.label = label,
                       .description = line.description,
                       .placeholder = lines_.size() > 1 ? ""
                                      : chain_          ? "[2, 1; 1, 2]"
                                                        : "A = [2, 1; 1, 2]",
                       .shape = FieldOptions::Shape::Row,
                       .invalid = line.faulty,
                       .collapses = isGap(index)};
  if (focus_ && focus_->line == index) {
    options.caretFromEnd = std::exchange(focus_, std::nullopt)->fromEnd;
    focusControl(idOf(name));
  }
  textField(name, line.text, width, options);
}

void LinesEditor::drawNewLineButton() {
  if (button(chain_ ? "Next line, as a copy" : "New line", {.look = Look::Quiet})) addLine();
}

std::optional<std::string> LinesEditor::takeEdit() {
  return std::exchange(edited_, false) ? std::optional(text()) : std::nullopt;
}

}  // namespace quadrica::ui
