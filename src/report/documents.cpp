#include "report/documents.hpp"

#include <algorithm>
#include <cstdio>

#include "base/decoding.hpp"
#include "base/text.hpp"
#include "report/fold.hpp"
#include "report/latex_writer.hpp"
#include "report/outline.hpp"

namespace quadrica {
namespace {

bool hasTypedLines(const Report& report) { return report.calculator == "notebook" && !report.results.empty(); }

/// Each input that was given, by its label: its echo, or else the start of its text.
std::vector<std::pair<Prose, Formula>> givens(const CalculatorInfo& calculator, const InputTexts& inputs,
                                              const Report& report) {
  constexpr std::size_t kMaxQuoted = 200;
  std::vector<std::pair<Prose, Formula>> given;
  if (hasTypedLines(report)) return given;
  for (const InputSpec& spec : calculator.inputs) {
    const auto echo = std::find_if(report.echoes.begin(), report.echoes.end(),
                                   [&](const Echo& item) { return item.input == spec.name && !item.reading.empty(); });
    const auto typed =
        std::find_if(inputs.begin(), inputs.end(), [&](const auto& in) { return in.first == spec.name; });
    if (echo != report.echoes.end()) {
      given.emplace_back(spec.label, echo->reading);
    } else if (typed != inputs.end() && !trim(typed->second).empty()) {
      const std::string& text = typed->second;
      std::size_t end = 0;
      while (end < std::min(text.size(), kMaxQuoted)) end += sequenceLength(text[end]);
      given.emplace_back(spec.label, Formula::words(text.substr(0, end) + (end < text.size() ? "…" : "")));
    }
  }
  return given;
}

/// Line ends would end a paragraph, and other control characters mean nothing to either format.
std::string onOneLine(std::string text) {
  std::replace_if(
      text.begin(), text.end(), [](unsigned char character) { return character < ' ' || character == 0x7F; }, ' ');
  return text;
}

// LaTeX

constexpr std::string_view kPreamble = R"(\documentclass[11pt]{article}
\usepackage[utf8]{inputenc}
\usepackage[T1,OT1]{fontenc}
\usepackage[margin=25mm]{geometry}
\usepackage{amsmath,amssymb,graphicx}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.5\baselineskip}
\renewcommand{\arraystretch}{1.25}
\sloppy
% A character that LaTeX does not know is given by its number in Unicode.
\newcommand{\foreign}[2]{\ifcsname u8:\detokenize{#1}\endcsname{\fontencoding{T1}\selectfont #1}\else[U+#2]\fi}
% A display is broken into lines at \allowbreak. A piece that is still wider than the page is scaled to fit.
\newsavebox{\piece}
\def\setpieces#1\allowbreak#2\lastpiece{\sbox{\piece}{$\displaystyle #1{}$}%
  \ifdim\wd\piece>\linewidth\resizebox{\linewidth}{!}{\usebox{\piece}}\else\usebox{\piece}\fi
  \def\rest{#2}\ifx\rest\empty\let\next\relax\else\def\next{\allowbreak\setpieces#2\lastpiece}\fi\next}
\def\[#1\]{\par\nopagebreak
  {\centering\lineskiplimit=5pt \lineskip=5pt \leavevmode\setpieces#1\allowbreak\lastpiece\par}\smallskip}
)";

/// What stands for a character beyond ASCII that the LaTeX writer left as it was.
std::string forPdfLatex(std::string_view character) {
  constexpr std::string_view kKnown = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿőŒœ–—‘’“”§£€";
  constexpr std::string_view kRaised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿᵗᵀ";
  constexpr std::string_view kLowered = "₀₁₂₃₄₅₆₇₈₉₊₋ₙᵢⱼₖ";
  const auto indexIn = [&](std::string_view set) { return countCodePoints(set.substr(0, set.find(character))); };
  const auto isIn = [&](std::string_view set) { return set.find(character) != std::string_view::npos; };
  if (character.size() == 1 || isIn(kKnown)) return std::string(character);
  if (isIn(kRaised)) return std::string("\\ensuremath{{}^") + "0123456789+-ntT"[indexIn(kRaised)] + "}";
  if (isIn(kLowered)) return std::string("\\ensuremath{{}_") + "0123456789+-nijk"[indexIn(kLowered)] + "}";
  if (isIn("\u00A0\u2009\u202F")) return "~";
  if (character == "√") return "\\ensuremath{\\surd}";
  if (character == "½") return "\\ensuremath{\\tfrac12}";
  if (character == "✓") return "\\ensuremath{\\checkmark}";
  std::string_view rest = character;
  const auto code = static_cast<unsigned>(takeCharacter(rest));
  char number[16];
  std::snprintf(number, sizeof number, "%04X", code);
  // LaTeX knows most Latin letters and signs of punctuation, and no other script.
  const bool mayBeKnown = code < 0x250 || (code >= 0x1E00 && code < 0x2200);
  return mayBeKnown ? "\\foreign{" + std::string(character) + "}{" + number + "}" : "{[U+" + std::string(number) + "]}";
}

/// The report with all that is long folded, in its open details too.
Report briefReport(Report report) {
  const auto shorten = [](std::vector<Opening>& details) {
    for (Opening& detail : details) {
      if (detail.opened) detail.opened = std::make_shared<const Report>(briefReport(*detail.opened));
    }
  };
  report.headline = brief(report.headline);
  for (Result& result : report.results) {
    result.value = brief(result.value);
    result.decimal = brief(result.decimal);
    result.note = brief(result.note);
    shorten(result.details);
  }
  for (const Figure& figure : report.figures) {
    report.results.push_back({.label = "Figure", .value = Formula::words(figure.title), .note = figure.description});
  }
  for (Step& step : report.steps) {
    step.title = brief(step.title);
    step.text = brief(step.text);
    for (Formula& formula : step.formulas) formula = brief(formula);
    shorten(step.details);
  }
  for (Check& check : report.checks) check.claim = brief(check.claim);
  for (Prose& warning : report.warnings) warning = brief(warning);
  return report;
}

// Markdown

std::string markdownWords(const std::string& words) {
  std::string text;
  for (const char character : onOneLine(words)) {
    if (std::string_view("\\`*_[]<>#$&|~").find(character) != std::string_view::npos) text += '\\';
    text += character;
  }
  return text;
}

/// A renderer that knows no mathematics must not find a tag or a link in it.
std::string markdownMath(const Formula& formula) {
  std::string text;
  for (const char character : onOneLine(toLatex(formula))) {
    if (character == '(' && text.ends_with(']')) text += "{}";
    text += character;
    if (character == '<') text += ' ';
  }
  return std::string(trim(text));
}

std::string markdown(const Prose& prose) {
  std::string text;
  for (const Formula& part : prose.parts) {
    if (part.kind == Formula::Kind::Text) {
      text += markdownWords(part.text);
    } else if (!part.empty()) {
      text +=
          part.kind == Formula::Kind::Strong ? "**" + markdownWords(part.text) + "**" : "$" + markdownMath(part) + "$";
    }
  }
  return text;
}

class MarkdownFile {
 public:
  void add(const std::string& block) {
    if (!block.empty()) text += (text.empty() ? "" : "\n") + block + "\n";
  }
  void display(const Formula& formula) { add("$$\n" + markdownMath(formula) + "\n$$"); }

  void addAnswer(const Report& report) {
    add("## Answer");
    for (const Prose& warning : report.warnings) add("> Warning: " + markdown(warning));
    add(markdown(report.error ? report.error->message : report.headline));
    for (const Result& result : report.results) {
      add(markdownWords(result.label) + (result.value.empty() ? "" : ":"));
      if (!result.value.empty()) display(result.statement());
      add(markdown(result.note));
    }
    for (const Figure& figure : report.figures)
      add(markdownWords("Figure: " + figure.title + ". " + figure.description));
  }

  void addWorking(const std::vector<Passage>& passages) {
    if (!passages.empty()) add("## Working");
    for (const Passage& passage : passages) {
      if (!passage.section.empty()) add("### " + markdownWords(passage.section));
      add((passage.number.empty() ? "" : "**Step " + passage.number + ".** ") + markdown(passage.title));
      add(markdown(passage.text));
      for (const Formula& formula : passage.formulas) display(formula);
    }
  }

  std::string text;
};

}  // namespace

Report withTypedLines(Report report, const InputTexts& inputs) {
  constexpr std::size_t kLongestQuotedLine = 200;
  const auto lines =
      std::find_if(inputs.begin(), inputs.end(), [](const auto& input) { return input.first == "lines"; });
  if (!hasTypedLines(report) || lines == inputs.end()) return report;
  std::string_view rest = lines->second;
  std::size_t position = 0;
  for (Result& result : std::exchange(report.results, {})) {
    if (!result.label.empty()) report.results.push_back({.label = result.label});
    const Span line = result.line.value_or(Span{});
    std::string typed;
    for (; position < line.position + line.length && !rest.empty(); ++position) {
      const std::string_view character = rest.substr(0, sequenceLength(rest[0]));
      rest.remove_prefix(character.size());
      if (position < line.position || position > line.position + kLongestQuotedLine) continue;
      typed += position == line.position + kLongestQuotedLine ? "…" : character;
    }
    result.label = onOneLine(std::string(trim(typed)));
    if (result.verdict == Result::Verdict::Wrong) result.note = Prose("Error: ") + result.note;
    report.results.push_back(std::move(result));
  }
  return report;
}

std::string latexDocument(const CalculatorInfo& calculator, const InputTexts& inputs, const Report& report) {
  std::string body = "\\section*{" + toLatex(Prose(calculator.title)) + "}\n";
  for (const auto& [label, reading] : givens(calculator, inputs, report)) {
    body += "\n" + toLatex(label) + ":\n" + onOneLine(displayLatex(brief(reading))) + "\n";
  }
  body += "\n" + toLatex(briefReport(withTypedLines(report, inputs)));
  std::string document = std::string(kPreamble) + "\\begin{document}\n";
  for (std::string_view rest = body; !rest.empty();) {
    const std::string_view character = rest.substr(0, sequenceLength(rest[0]));
    document += forPdfLatex(character);
    rest.remove_prefix(character.size());
  }
  return document + "\\end{document}\n";
}

std::string markdownDocument(const CalculatorInfo& calculator, const InputTexts& inputs, const Report& report) {
  MarkdownFile file;
  file.add("# " + markdownWords(calculator.title));
  for (const auto& [label, reading] : givens(calculator, inputs, report)) {
    file.add(markdown(label) + ":");
    file.display(reading);
  }
  const Report shown = withTypedLines(report, inputs);
  file.addAnswer(shown);
  file.addWorking(outlineOf(shown));
  if (!report.checks.empty()) file.add("## Checks");
  for (const Check& check : report.checks) file.add("- ✓ " + markdown(check.claim));
  if (!report.conventions.empty()) file.add("## Conventions");
  for (const Prose& convention : report.conventions) file.add(markdown(convention));
  return file.text;
}

}  // namespace quadrica
