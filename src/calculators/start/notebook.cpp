#include "base/work.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/language/lexicon.hpp"
#include "calculators/language/notebook_lines.hpp"

namespace quadrica {
namespace {

constexpr std::int64_t kNotebookSteps = 3'000'000'000;
constexpr std::size_t kMostListedChecks = 20;
constexpr std::size_t kMostOtherReadings = 4;

void run(const Inputs& inputs, Answer& answer) {
  const WorkAllowance allowance(kNotebookSteps, "The notebook as a whole takes too much work. Split it in two.");
  const std::string& text = inputs.text("lines");
  Report& report = answer.report();
  Names names;
  Value::List values;
  Value::List failed;
  for (const NotebookLine& line : inputs.parsing("lines", [&] { return linesOf(text); })) {
    const std::shared_ptr<const LineResult> result = workOut(line, names);
    values.push_back(result->value);
    if (result->shown.verdict == Result::Verdict::Wrong) failed.emplace_back(values.size());
    if (!result->checks.empty() && report.checks.size() < kMostListedChecks) {
      answer.check(prose("Result #: ", values.size()) + result->checks.back().claim, result->checks.back().holds);
    }
    if (!answer.wantsResults()) continue;
    Result& shown = report.results.emplace_back(result->shown);
    shown.label = line.heading;
    shown.line = line.place;
    for (Rewrite other : result->otherReadings) {
      other.place.position += line.place.position;
      if (report.links.size() < kMostOtherReadings)
        answer.link(other.title, "notebook", {{"lines", other.appliedTo(text)}});
    }
  }
  answer.value("results", Value(std::move(values)));
  answer.value("failed", Value(std::move(failed)));
  if (!answer.wantsSteps()) return;
  std::vector<std::string> known;
  known.reserve(names.table.size());
  for (const auto& entry : names.table) known.push_back(entry.first);
  for (Chip& chip : completionsOf("lines", text, known, true)) answer.chip(std::move(chip));
}

const Registration kNotebook({
    .id = "notebook",
    .title = "Notebook",
    .chapter = Chapter::Start,
    .order = 10,
    .summary = "Works through a problem line by line, with names for what has been found.",
    .keywords = {"worksheet", "script", "variables", "homework", "names"},
    .inputs =
        {{.name = "lines",
          .label = "Lines",
          .kind = InputKind::Lines,
          .help = "One a line: A = [2, 1; 1, 2], an expression such as inv(A) A, or words such as eigenvalues of A."}},
    .values = {{"results", "The value of each line that is neither empty nor a comment; \"\" if it has an error."},
               {"failed", "The numbers among those, from 1, that have an error."}},
    .presets =
        {{"Diagonalise a symmetric matrix",
          {{"lines", "A = [2, 1; 1, 2]\neigenvalues(A)\nQ = eigenvectors(A)\nQ^T A Q"}}},
         {"A congruence",
          {{"lines",
            "# T takes the form to a diagonal one\nP = [0, 1; 1, 0]\nT = diagonalize(P).T\nT^T P T\nsignature(P)"}}},
         {"A linear system", {{"lines", "A = [4, 1; -2, 1]\nb = [-5, 1]\nx = solve(A, b)\nA x - b"}}}},
    // Each line is a calculation that passes through the registry itself, or else holds no result.
    .isCheckedInParts = true,
    .run = run,
});

}  // namespace
}  // namespace quadrica
