#include "ui/views/result_view.hpp"

#include <algorithm>

#include "report/latex_writer.hpp"
#include "report/matrix_writer.hpp"
#include "report/text_writer.hpp"
#include "ui/host.hpp"
#include "ui/route.hpp"
#include "ui/views/icons.hpp"
#include "ui/widgets.hpp"

namespace quadrica::ui {
namespace {

constexpr float kMainSize = 21;
constexpr float kLabelColumn = 190;

constexpr std::pair<const char*, MatrixFormat> kMatrixFormats[] = {{"CSV", MatrixFormat::Csv},
                                                                   {"NumPy", MatrixFormat::NumPy},
                                                                   {"MATLAB", MatrixFormat::Matlab},
                                                                   {"PARI", MatrixFormat::Pari}};

void caption(const std::string& words, float width) {
  space(10);
  paragraph(words, {.size = 13, .width = width}, theme().muted);
  space(3);
}

}  // namespace

const InputSpec* inputFor(const Result& result, const CalculatorInfo& calculator) {
  for (const InputSpec& input : calculator.inputs) {
    const bool fits = std::find(result.fits.begin(), result.fits.end(), input.kind) != result.fits.end();
    if (fits && (input.required() || &input == &calculator.inputs.front())) return &input;
  }
  return nullptr;
}

Link sending(const Result& result, const CalculatorInfo& calculator, const InputTexts& inputs) {
  Link link{calculator.title, calculator.id, {{inputFor(result, calculator)->name, result.text}}};
  for (const InputSpec& input : calculator.inputs) {
    const std::string& ring = textOf(inputs, input.name);
    if (input.kind == InputKind::Ring && !ring.empty()) link.inputs.emplace_back(input.name, ring);
  }
  return link;
}

ResultView::ResultView(const Result& result)
    : result_(&result),
      statement_(result.statement(), {.size = result.main ? kMainSize : kBodySize}),
      note_(result.note, {.size = kSmallSize}) {}

void ResultView::draw(float width, const Surroundings& surroundings) {
  if (!isSendable_) {
    isSendable_ = std::any_of(surroundings.catalogue.begin(), surroundings.catalogue.end(),
                              [&](const CalculatorInfo& calculator) { return inputFor(*result_, calculator); });
  }
  const bool columns = !main() && width >= kNarrowWidth;
  const float rest = width - actionsWidth();
  ImGui::BeginGroup();
  space((controlHeight() - 21) / 2);
  paragraph(result_->label, {.size = kSmallSize, .width = columns ? kLabelColumn - 16 : rest}, theme().muted);
  ImGui::EndGroup();
  if (columns) {
    ImGui::SameLine(0, 16);
    ImGui::BeginGroup();
    space(4);
    drawBody(rest - kLabelColumn);
    ImGui::EndGroup();
  }
  ImGui::SameLine();
  drawActions();
  if (!columns) {
    space(2);
    drawBody(width);
  }
  if (tray_ == Tray::Copy) drawCopyTray(width);
  if (tray_ == Tray::Send) drawSendTray(width, surroundings);
}

float ResultView::actionsWidth() const {
  if (!main()) return 2 * controlHeight();
  return buttonWidth("Copy", Look::Quiet) + (*isSendable_ ? buttonWidth("Send to", Look::Quiet) : 0);
}

void ResultView::drawActions() {
  const auto opens = [&](Tray tray, const char* label, Icon icon, const std::string& spoken) {
    const bool open = tray_ == tray;
    if (main() ? button(label, {.look = Look::Quiet, .selected = open, .spoken = spoken})
               : iconButton(icon, label, spoken, open)) {
      tray_ = open ? Tray::Closed : tray;
    }
  };
  opens(Tray::Copy, "Copy", Icon::Copy, "Copy: " + result_->label);
  if (!*isSendable_) return;
  ImGui::SameLine();
  opens(Tray::Send, "Send to", Icon::Send, "Send to another calculator: " + result_->label);
}

void ResultView::drawBody(float width) {
  statement_.draw(width, theme().ink, 18);
  if (!note_.empty()) space(8);
  note_.draw(width, theme().muted);
  space(6);
}

void ResultView::drawCopyTray(float width) {
  const Result& result = *result_;
  caption("Copy as", width);
  ButtonRows row(width);
  const auto chosen = [&](const std::string& format) {
    return row.add(format, {.look = Look::Chip, .spoken = "Copy as " + format});
  };
  if (chosen("Text")) host().copy(result.text.empty() ? toText(result.value) : result.text, "The text");
  if (chosen("LaTeX")) host().copy(toLatex(result.value), "The LaTeX");
  if (!isMatrix_) isMatrix_ = !splitMatrix(result.text).empty();
  if (*isMatrix_) {
    for (const auto& [name, format] : kMatrixFormats) {
      if (chosen(name))
        host().copy(writeMatrix(splitMatrix(result.text), format), "The " + std::string(name) + " text");
    }
    if (row.add("Save as CSV", {.look = Look::Chip})) {
      host().saveFile("matrix.csv", "text/csv", writeMatrix(splitMatrix(result.text), MatrixFormat::Csv));
    }
  }
  space(6);
}

void ResultView::drawSendTray(float width, const Surroundings& surroundings) const {
  const std::string* chapter = nullptr;
  ButtonRows row(width);
  for (const CalculatorInfo& calculator : surroundings.catalogue) {
    if (!inputFor(*result_, calculator)) continue;
    if (!chapter || *chapter != calculator.chapter) {
      chapter = &calculator.chapter;
      caption(*chapter, width);
      row = ButtonRows(width);
    }
    if (row.add(calculator.title, {.look = Look::Chip, .id = calculator.id, .spoken = "Send to " + calculator.title})) {
      Link link = sending(*result_, calculator, surroundings.inputs);
      host().navigate(toAddress({link.calculator, std::move(link.inputs)}));
    }
  }
  space(6);
}

}  // namespace quadrica::ui
