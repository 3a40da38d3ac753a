#include "ui/sheet/trays.hpp"

#include <algorithm>

#include "report/latex_writer.hpp"
#include "report/matrix_writer.hpp"
#include "report/text_writer.hpp"
#include "ui/host.hpp"
#include "ui/notebook/notebooks.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;

constexpr std::pair<const char*, MatrixFormat> kMatrixFormats[] = {{"CSV", MatrixFormat::Csv},
                                                                   {"NumPy", MatrixFormat::NumPy},
                                                                   {"MATLAB", MatrixFormat::Matlab},
                                                                   {"PARI", MatrixFormat::Pari}};

/// The input that would take the result, or null.
const InputSpec* inputFor(const Result& result, const CalculatorInfo& calculator) {
  for (const InputSpec& input : calculator.inputs) {
    const InputKind kind = input.kind == InputKind::System ? InputKind::Matrix : input.kind;
    const bool fits = std::any_of(result.fits.begin(), result.fits.end(),
                                  [&](InputKind fit) { return fit == kind || fit == input.kind; });
    if (fits && (input.required() || &input == &calculator.inputs.front())) return &input;
  }
  return nullptr;
}

}  // namespace

bool isSendable(const Result& result, const std::vector<CalculatorInfo>& catalogue) {
  return std::any_of(catalogue.begin(), catalogue.end(),
                     [&](const CalculatorInfo& calculator) { return inputFor(result, calculator); });
}

Elements copyTray(const std::shared_ptr<const Result>& result, const Binder& bind) {
  std::vector<SheetButton> buttons;
  const auto add = [&](const std::string& format, const std::string& what, std::function<std::string()> text) {
    const std::string action = bind(format, [what, text = std::move(text)] { host().copy(text(), what); });
    buttons.push_back({.label = format, .action = action, .look = Look::Chip, .spoken = "Copy as " + format});
  };
  const auto matrixText = [result](MatrixFormat format) { return writeMatrix(*result, format); };
  add("Text", "The text", [result] { return result->text.empty() ? toText(result->value) : result->text; });
  add("LaTeX", "The LaTeX", [result] { return toLatex(result->value); });
  if (!splitMatrix(result->text).empty()) {
    for (const auto& format : kMatrixFormats) {
      add(format.first, "The " + std::string(format.first) + " text", [=] { return matrixText(format.second); });
    }
    const auto save = [=] { host().saveFile("matrix.csv", "text/csv", matrixText(MatrixFormat::Csv)); };
    buttons.push_back({.label = "Save as CSV", .action = bind("save", save), .look = Look::Chip});
  }
  return {textElement(Kind::Note, "Copy as"), buttonsElement(std::move(buttons))};
}

Elements sendTray(const std::shared_ptr<const Result>& result, const std::vector<CalculatorInfo>& catalogue,
                  Notebooks* notebooks, const InputTexts& inputs, const Binder& bind) {
  Elements tray;
  const std::string* chapter = nullptr;
  for (const CalculatorInfo& calculator : catalogue) {
    if (calculator.id == kNotebook && notebooks) {
      const auto keep = [notebooks, result, ring = textOf(inputs, "over")] {
        notebooks->append(*result, ring);
        host().navigate(toAddress({kNotebook}));
      };
      tray.insert(tray.begin(), buttonsElement({{.label = "Notebook",
                                                 .action = bind(kNotebook, keep),
                                                 .look = Look::Filled,
                                                 .spoken = "Send to the notebook"}}));
    }
    const InputSpec* receiver = inputFor(*result, calculator);
    if (!receiver || calculator.id == kNotebook) continue;
    if (!chapter || *chapter != calculator.chapter) {
      chapter = &calculator.chapter;
      tray.push_back(textElement(Kind::Note, *chapter));
      tray.push_back(buttonsElement({}));
    }
    Route route{calculator.id, {{receiver->name, ""}}};
    for (const InputSpec& input : calculator.inputs) {
      const std::string& ring = textOf(inputs, input.name);
      if (input.kind == InputKind::Ring && !ring.empty()) route.parameters.emplace_back(input.name, ring);
    }
    const auto send = [result, route]() mutable {
      route.parameters.front().second = result->text;
      host().navigate(toAddress(route));
    };
    tray.back().buttons.push_back({.label = calculator.title,
                                   .action = bind(calculator.id, send),
                                   .look = Look::Chip,
                                   .spoken = "Send to " + calculator.title});
  }
  return tray;
}

}  // namespace quadrica::ui
