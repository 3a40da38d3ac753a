#include "ui/calculate/outcome.hpp"

#include <algorithm>

#include "report/documents.hpp"
#include "ui/host.hpp"
#include "ui/sheet/report_elements.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;
using Tone = Element::Tone;

Element progressElement(const Request& request, int halfSeconds) {
  const std::string activity = request.activity().empty() ? "Calculating" : request.activity();
  Element progress = textElement(Kind::Progress, activity + "… " + std::to_string(halfSeconds / 2) + "\u00A0s");
  progress.buttons = {{"Cancel", "cancel"}};
  // Without a known fraction, a short bar moves along to show that the work goes on.
  const float place = static_cast<float>(halfSeconds % 5) / 5;
  progress.filled = {place, place + 0.2F};
  if (request.fraction() >= 0) progress.filled = {0, static_cast<float>(std::clamp(request.fraction(), 0.01, 1.0))};
  return progress;
}

}  // namespace

void addStateOf(const Calculation& calculation, Elements& elements) {
  if (calculation.slow()) {
    elements.push_back(progressElement(calculation.request(), static_cast<int>(2 * calculation.secondsRunning())));
  }
  if (!calculation.interruption().empty()) {
    elements.push_back(cardElement(Tone::Plain, {textElement(Kind::Paragraph, calculation.interruption()),
                                                 buttonsElement({{"Calculate again", "start"}})}));
  }
  const SharedReport& report = calculation.report();
  if (!report || !report->error) return;
  const InputTexts& texts = calculation.texts();
  if (std::none_of(texts.begin(), texts.end(), [&](const auto& in) { return in.first == report->error->input; })) {
    elements.push_back(cardElement(Tone::Bad, {textElement(Kind::Paragraph, report->error->message)}));
  }
  for (Element& element : remedyElements(*report)) elements.push_back(std::move(element));
}

void copyLink(const std::string& address) {
  const std::string link = host().fullAddress(address);
  if (link.empty()) return host().notify("This input is too long for a link.");
  host().copy(link, "The link");
}

void saveReport(std::string_view format, const CalculatorInfo& calculator, const InputTexts& inputs,
                const Report& report) {
  if (format == "latex") {
    host().saveFile(calculator.id + ".tex", "application/x-tex", latexDocument(calculator, inputs, report));
  } else {
    host().saveFile(calculator.id + ".md", "text/markdown", markdownDocument(calculator, inputs, report));
  }
}

}  // namespace quadrica::ui
