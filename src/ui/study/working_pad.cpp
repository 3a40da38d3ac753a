#include "ui/study/working_pad.hpp"

#include "base/text.hpp"
#include "report/markup.hpp"
#include "report/wire.hpp"
#include "ui/study/study_page.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;
using Tone = Element::Tone;

constexpr const char* kCheck = "check working";
constexpr const char* kAdvise = "advise on working";

const char* helpFor(const std::string& kind) {
  if (kind.empty()) return "Matrices, systems or forms with ~ between them, or a chain of equal expressions with =.";
  return kind == "equal" ? "Begin each further line with =." : "Begin each further line with ~, or start it as a copy.";
}

}  // namespace

WorkingPad::WorkingPad(const InputTexts& firstLine, const std::string& typed, std::function<void()> checked)
    : kind_(textOf(firstLine, "kind")),
      text_(typed.empty() ? textOf(firstLine, kWorkingField) : typed),
      checked_(std::move(checked)) {}

bool WorkingPad::edit(const std::string& text) {
  request_.cancel();
  const std::string before = std::exchange(text_, text) + "\n";
  const std::string after = text + "\n";
  const auto change = std::mismatch(before.begin(), before.end(), after.begin(), after.end()).first;
  const std::size_t kept = countCodePoints(std::string(before.begin(), change));
  while (!lines_.empty() && lines_.back().result->line->position + lines_.back().result->line->length >= kept)
    lines_.pop_back();
  return !std::exchange(verdict_, {}).empty();
}

bool WorkingPad::act(std::string_view action) {
  if (action != kCheck && action != kAdvise) return false;
  request_.start("packedReport", reportArguments("check", {{kWorkingField, text_}, {"kind", kind_}}),
                 [this, withHint = action == kAdvise](const Reply& reply) {
                   take(reply.failure.empty() ? decodeReport(reply.bytes)
                                              : Report{.error = Error(ErrorKind::Internal, reply.failure)},
                        withHint);
                   checked_();
                 });
  return true;
}

void WorkingPad::take(Report report, bool withHint) {
  const auto has = [&](Result::Verdict verdict) {
    return std::any_of(report.results.begin(), report.results.end(),
                       [&](const Result& line) { return line.verdict == verdict; });
  };
  const bool hasSlip = has(Result::Verdict::Wrong);
  Prose words = report.error ? Prose(report.error->message) : report.headline;
  for (const Prose& warning : report.warnings) words += Prose(" ") + warning;
  Tone tone = hasSlip || report.error ? Tone::Bad : has(Result::Verdict::Undecided) ? Tone::Warning : Tone::Accent;
  if (withHint && tone != Tone::Bad) {
    const auto hint =
        std::find_if(report.steps.begin(), report.steps.end(), [](const Step& step) { return step.id == "hint"; });
    if (hint != report.steps.end()) {
      words = prose("**Next:** ") + hint->text;
      tone = Tone::Warning;
      hasHelped_ = true;
    } else {
      words += " There is no further move to suggest.";
    }
  }
  hasHelped_ |= hasSlip;
  announce(words);
  verdict_ = {cardElement(tone, {textElement(Kind::Paragraph, std::move(words))})};
  lines_ = lineElements(std::make_shared<const Report>(std::move(report)));
}

void WorkingPad::addTo(Sheet& sheet) const {
  sheet.form.push_back(fieldElement(
      {.name = kWorkingField, .label = "Your working", .kind = InputKind::Lines, .help = helpFor(kind_)}, text_));
  sheet.form.push_back(
      buttonsElement({{.label = "Mark my lines", .action = kCheck}, {.label = "Suggest a move", .action = kAdvise}}));
  sheet.form.insert(sheet.form.end(), verdict_.begin(), verdict_.end());
  sheet.lines = lines_;
}

}  // namespace quadrica::ui
