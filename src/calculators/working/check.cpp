#include "base/text.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/working/judge.hpp"
#include "calculators/working/working_kind.hpp"

namespace quadrica::working {
namespace {

constexpr std::size_t kMostLines = 100;

std::unique_ptr<Judge> judgeOf(WorkingKind kind, const Domain& field) {
  switch (kind) {
    case WorkingKind::Rows: return judgeOfRows(field);
    case WorkingKind::Congruence: return judgeOfCongruence(field);
    case WorkingKind::Equal: return judgeOfEqualities(field);
    case WorkingKind::Equations: return judgeOfEquations(field);
    case WorkingKind::Reduction: break;
  }
  return judgeOfReduction();
}

struct Review {
  std::vector<Judgement> lines;
  /// The numbers, from 1, of the lines that could not be read.
  std::vector<std::size_t> unreadable;
  std::vector<Doubt> doubts;
  Outlook outlook;
  Prose check;

  std::vector<std::size_t> linesWith(Verdict verdict) const {
    std::vector<std::size_t> numbers;
    for (std::size_t number = 1; number <= lines.size(); ++number) {
      const bool isRead = std::find(unreadable.begin(), unreadable.end(), number) == unreadable.end();
      if (isRead && lines[number - 1].verdict == verdict) numbers.push_back(number);
    }
    return numbers;
  }
};

/// Throws the first line's error if no line can be read.
Review review(const std::vector<WorkingLine>& lines, WorkingKind kind, const Domain& field) {
  const std::unique_ptr<Judge> judge = judgeOf(kind, field);
  Review result;
  std::optional<Error> firstError;
  for (const WorkingLine& line : lines) {
    const bool followsGap = !result.unreadable.empty() && result.unreadable.back() == result.lines.size();
    try {
      Judgement judgement = judge->judge(line.text);
      if (judgement.mendsLast && !followsGap) {
        result.lines.back().verdict = Verdict::Right;
        result.lines.back().note = result.lines.back().noteIfMended;
      }
      if (followsGap && judgement.verdict == Verdict::Wrong) {
        judgement = {judgement.reading, Verdict::Undecided, "This cannot be judged without the line before."};
      }
      result.lines.push_back(std::move(judgement));
    } catch (Error& error) {
      if (error.kind == ErrorKind::Internal) throw;
      error.span = error.span ? Span{error.span->position + line.place.position, error.span->length} : line.place;
      if (error.kind == ErrorKind::Limit) throw;
      result.lines.push_back(
          {Formula::words(line.text), Verdict::Undecided, "This line cannot be read. " + error.message});
      result.unreadable.push_back(result.lines.size());
      if (!firstError) firstError = error;
    }
  }
  if (result.unreadable.size() == lines.size()) throw Error(*firstError);
  result.doubts = judge->doubts;
  result.outlook = judge->outlook();
  result.check = judge->check();
  return result;
}

/// "Line 2", "Lines 2 and 5".
std::string linesInWords(const std::vector<std::size_t>& numbers) {
  std::vector<std::string> words;
  words.reserve(numbers.size());
  for (const std::size_t number : numbers) words.push_back(std::to_string(number));
  return (numbers.size() == 1 ? "Line " : "Lines ") + listInWords(words);
}

Prose headlineOf(const Review& review) {
  const std::vector<std::size_t> wrong = review.linesWith(Verdict::Wrong);
  const std::vector<std::size_t> open = review.linesWith(Verdict::Undecided);
  std::vector<std::string> sentences;
  if (!wrong.empty())
    sentences.push_back(linesInWords(wrong) + (wrong.size() == 1 ? " does" : " do") +
                        " not follow from the line before.");
  if (!review.unreadable.empty()) sentences.push_back(linesInWords(review.unreadable) + " cannot be read.");
  if (!open.empty()) sentences.push_back(linesInWords(open) + " could not be traced to a few moves.");
  if (!sentences.empty()) return join(sentences, " ");
  const Outlook& outlook = review.outlook;
  if (review.lines.size() == 1) {
    return outlook.isFinished && !outlook.goal.empty() ? "This is " + outlook.goal + " already."
                                                       : "Add the next line, after an empty line or an arrow.";
  }
  if (outlook.goal.empty()) return "Every line follows.";
  return "Every line follows, and the last is " + std::string(outlook.isFinished ? "" : "not yet ") + outlook.goal +
         ".";
}

void show(Answer& answer, const Review& review, const std::vector<WorkingLine>& lines) {
  answer.headline(headlineOf(review));
  for (std::size_t k = 0; k < lines.size(); ++k) {
    const Judgement& judgement = review.lines[k];
    Result& shown = answer.show("Line " + std::to_string(k + 1), {}, judgement.reading);
    shown.text = judgement.text.empty() ? lines[k].text : judgement.text;
    shown.note = judgement.note;
    shown.verdict = judgement.verdict;
    shown.line = lines[k].place;
    if (k == 0)
      answer.step("first-line", "Start from line 1", "Each later line is judged from your own line before it.",
                  {judgement.reading});
    if (judgement.verdict == Verdict::None) continue;
    answer.step("next-line", prose("To line #", k + 1), judgement.note, judgement.arithmetic);
  }
  if (!review.outlook.isFinished && !review.outlook.hint.empty()) {
    answer.section("A hint");
    answer.step("hint", "The next move", review.outlook.hint);
  }
  std::vector<std::string> warned;
  for (const Doubt& doubt : review.doubts) {
    if (std::find(warned.begin(), warned.end(), doubt.message) == warned.end())
      answer.warn(warned.emplace_back(doubt.message));
  }
}

void run(const Inputs& inputs, Answer& answer) {
  const std::string& text = inputs.text("working");
  const std::vector<WorkingKind> kinds = kindsOf(text, inputs.text("kind"));
  const std::vector<WorkingLine> lines = linesOf(text, kinds[0]);
  if (lines.empty()) inputs.refuse("working", "There is no line of working here.", ErrorKind::Notation);
  if (lines.size() > kMostLines) {
    inputs.refuse("working", "At most " + std::to_string(kMostLines) + " lines are checked at once.", ErrorKind::Limit);
  }
  const Domain& field = inputs.domain();
  if (field.isModular() && kinds[0] == WorkingKind::Reduction)
    inputs.refuse("over", "Binary forms are reduced over the integers.");
  const Review found = inputs.blaming("working", [&] { return review(lines, kinds[0], field); });
  const std::vector<std::size_t> wrong = found.linesWith(Verdict::Wrong);
  if (kinds.size() > 1) {
    if (!wrong.empty()) answer.warn(prose("The lines were read as #.", descriptionOf(kinds[0])));
    answer.link(std::string("Read the lines as ") + descriptionOf(kinds[1]), "check",
                {{"working", text}, {"kind", nameOf(kinds[1])}, {"over", inputs.text("over")}});
  }
  answer.value("kind", Value(nameOf(kinds[0])));
  answer.value("correct", wrong.empty() && found.unreadable.empty());
  answer.value("wrong", wrong);
  answer.value("unexplained", found.linesWith(Verdict::Undecided));
  answer.value("unreadable", found.unreadable);
  answer.value("finished", found.outlook.isFinished);
  show(answer, found, lines);
  const auto isConfirmed = [](const Judgement& line) { return line.isConfirmed; };
  answer.check(found.check,
               found.outlook.isConfirmed && std::all_of(found.lines.begin(), found.lines.end(), isConfirmed));
}

const Registration kCheck({
    .id = "check",
    .title = "Check my working",
    .chapter = Chapter::Start,
    .order = 30,
    .summary = "Names the moves between the lines of your own working, and finds the line where it went wrong.",
    .keywords = {"mistake", "error", "slip", "where did I go wrong", "verify", "row operations", "homework", "hint"},
    .phrases = {{"check", "correct"}},
    .inputs = {{.name = "working",
                .label = "Your working",
                .kind = InputKind::Lines,
                .help = "Matrices, systems or forms with an empty line, ~ or -> between them, or a chain with =."},
               {.name = "kind",
                .label = "Kind of working",
                .kind = InputKind::Choice,
                .fallback = "automatic",
                .help =
                    "Row moves; paired row and column moves; equal expressions; systems; reductions of binary forms.",
                .choices = {"automatic", "rows", "congruence", "equal", "equations", "reduction"}},
               overInput({"Q", "R", "C", "F5"})},
    .values = {{"kind", "The kind of working that the lines were read as."},
               {"correct", "Whether every line can be read and none is wrong."},
               {"wrong", "The numbers, from 1, of the lines that do not follow from the line before."},
               {"unexplained", "Those of the lines that no few moves explain, and that are not known to be wrong."},
               {"unreadable", "Those of the lines that cannot be read."},
               {"finished",
                "Whether the last line is in reduced echelon form, diagonal, reduced, solved, or a number."}},
    .presets = {{"A row reduction with a slip",
                 {{"working",
                   "[1, 2, 3 | 4; 2, 5, 1 | 3; 2, 1, -1 | 2]\n\n[1, 2, 3 | 4; 0, 1, -5 | -5; 0, -3, 7 | -6]\n\n"
                   "[1, 2, 3 | 4; 0, 1, -5 | -5; 0, 0, -8 | -21]"}}},
                {"A missing column operation",
                 {{"working", "[1, 2, 0; 2, 1, 3; 0, 3, 1]\n\n[1, 2, 0; 0, -3, 3; 0, 3, 1]"}, {"kind", "congruence"}}},
                {"Determinants",
                 {{"working",
                   "det([0, 2, 1; 1, 3, 4; 2, 1, 1])\n= det([1, 3, 4; 0, 2, 1; 2, 1, 1])\n"
                   "= det([1, 3, 4; 0, 2, 1; 0, -5, -7])\n= -9"}}},
                {"Completing the square",
                 {{"working", "x^2 + 6xy + 5y^2\n= (x + 3y)^2 - 9y^2 + 5y^2\n= (x + 3y)^2 - 4y^2"}}},
                {"A system", {{"working", "x + y = 5, x - y = 1\n\nx + y = 5, -2y = -4\n\nx = 3, y = 2"}}},
                {"Reducing a form", {{"working", "[9, 13, 6] -> [6, -13, 9] -> [6, -1, 2] -> [2, -1, 6]"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica::working
