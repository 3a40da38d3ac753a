#pragma once

#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "base/error.hpp"
#include "report/catalogue.hpp"
#include "report/figure.hpp"
#include "report/formula.hpp"
#include "report/value.hpp"

namespace quadrica {

struct Report;

/// A calculation that the reader may want next. It may be the same calculator with other inputs.
struct Link {
  std::string title;
  std::string calculator;
  InputTexts inputs;
};

/// Working that stands behind a step or a result: another calculation, which runs when the reader opens it.
struct Opening {
  std::string title;
  std::string calculator;
  InputTexts inputs;
  /// Its report while it is open. A calculator leaves this empty; the page and the command fill it for the writers.
  std::shared_ptr<const Report> opened;
};

/// One quantity of the answer, for people: "Determinant: det A = 7/3 ≈ 2.333".
struct Result {
  /// What was found of one line of the user's own.
  enum class Verdict { None, Right, Wrong, Undecided };

  std::string label;
  /// What stands left of the equals sign; may be empty.
  Formula symbol;
  Formula value;
  /// The value is rounded, so ≈ stands for the equals sign.
  bool approximate = false;
  /// The decimal value of an exact one, to be shown after it; may be empty.
  Formula decimal;
  /// The value as it can be typed into an input, for copying and sending.
  std::string text;
  /// The kinds of input that `text` can be sent to.
  std::vector<InputKind> fits;
  Prose note;
  /// A main result stands large, before the figures. The others follow them.
  bool main = false;
  std::vector<Opening> details;
  /// If the result belongs to one line of an input of kind Lines: where that line stands in the text.
  std::optional<Span> line;
  Verdict verdict = Verdict::None;

  /// Symbol, value and decimal as one line.
  Formula statement() const;
};

struct Step {
  /// The stable name by which code refers to the step. Steps of one sort, such as row moves, share theirs.
  std::string id;
  /// If not empty, this step begins a new part of the working under this heading.
  std::string section;
  /// What is done.
  Prose title;
  /// Why, or how; may be empty.
  Prose text;
  /// What comes of it, a displayed line each.
  std::vector<Formula> formulas;
  std::vector<Opening> details;
};

/// A claim that was recomputed by other arithmetic.
struct Check {
  Prose claim;
  bool holds = false;
};

/// How an input was read.
struct Echo {
  std::string input;
  Formula reading;
  /// For a matrix small enough to edit as a grid: the text of its entries, row by row.
  std::vector<std::vector<std::string>> cells;
};

/// A button below a field that puts `text` into it, such as a table's column or a completed name.
struct Chip {
  std::string input;
  std::string label;
  std::string text;
  bool selected = false;
};

/// All that one calculation says. With an error, only `calculator`, `echoes`, `chips` and `links` hold anything else.
struct Report {
  std::string calculator;
  std::optional<Error> error;
  std::vector<Echo> echoes;
  std::vector<Chip> chips;

  std::vector<std::pair<std::string, Value>> values;
  /// The answer in one sentence; may be empty where the main result says it all.
  Prose headline;
  std::vector<Result> results;
  std::vector<Figure> figures;
  std::vector<Step> steps;
  std::vector<Check> checks;
  /// What the reader must know before trusting the answer.
  std::vector<Prose> warnings;
  /// Conventions that differ between books, where they matter.
  std::vector<Prose> conventions;
  std::vector<Link> links;
};

}  // namespace quadrica
