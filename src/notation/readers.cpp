#include "notation/readers.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "notation/characters.hpp"
#include "notation/literals.hpp"
#include "notation/matrix_market.hpp"
#include "notation/numerals.hpp"
#include "notation/parser.hpp"
#include "notation/plain_list.hpp"
#include "notation/refusals.hpp"
#include "notation/sheet_table.hpp"

namespace quadrica {
namespace {

Scalar evaluateCell(Source& source, const Cell& cell, char decimalMark) {
  const Span place = source.placeOf(cell.text);
  if (cell.isEmpty())
    failAt(place, "A cell in " + source.lineOf(cell.text) + " is empty. Write 0 where you mean zero.");
  try {
    Source formula(cell.text);
    formula.dialect.decimalMark = decimalMark;
    Scalar value = evaluate(Parser(formula).statement());
    for (Doubt& doubt : formula.doubts) source.note(std::move(doubt.message));
    return value;
  } catch (Error& error) {
    error.span = place;
    throw;
  }
}

/// The columns in which some row has something; nothing if the rows differ in length.
std::vector<std::size_t> filledColumns(const Sheet& sheet) {
  std::vector<bool> isFilled;
  std::size_t shortest = SIZE_MAX;
  for (std::size_t i = 0; i < sheet.rows(); ++i) {
    const Row row = sheet.row(i);
    shortest = std::min(shortest, row.size());
    if (isFilled.size() < row.size()) isFilled.resize(row.size());
    for (std::size_t j = 0; j < row.size(); ++j) isFilled[j] = isFilled[j] || !row[j].isEmpty();
  }
  std::vector<std::size_t> columns;
  for (std::size_t j = 0; j < isFilled.size(); ++j) {
    if (isFilled[j]) columns.push_back(j);
  }
  return columns.empty() || columns.back() < shortest ? columns : std::vector<std::size_t>();
}

/// Large sheets never reach the parser, so the row that differs is found here.
void refuseRagged(const Source& source, const Sheet& sheet) {
  const auto length = [&](std::size_t i) {
    const Row row = sheet.row(i);
    return static_cast<std::size_t>(std::count_if(row.begin(), row.end(), [](const Cell& c) { return !c.isEmpty(); }));
  };
  const std::size_t first = length(0);
  for (std::size_t i = 1; i < sheet.rows(); ++i) {
    requireRowLength(i, length(i), first, source.placeOf(sheet.row(i)[0].text));
  }
}

/// Cells parted by spaces or commas may be pieces of one formula, so there the parser takes over unless all are
/// numbers.
std::optional<PlacedMatrix> readSheetMatrix(Source& source) {
  const std::size_t doubts = source.doubts.size();
  const Sheet sheet(source.text(), detectSeparator(source));
  if (sheet.rows() == 0) return {};
  const Row all = sheet.cells(0, sheet.rows());
  const std::vector<std::size_t> columns = filledColumns(sheet);
  // Between blanks, "3- 2" is a difference.
  const bool hasText = std::any_of(all.begin(), all.end(), [&](const Cell& c) {
    return (!c.isNumber() && !c.isEmpty()) ||
           (c.isNegated && sheet.separator() == ' ' && c.text.data()[c.text.size()] != ')');
  });
  if (columns.empty() && !hasText) refuseRagged(source, sheet);
  const bool isLoose = sheet.separator() == ' ' || sheet.separator() == ',' || columns.size() == 1;
  if (columns.empty() || (hasText && isLoose && source.dialect.separator == 0)) {
    source.doubts.resize(doubts);
    // The parser would begin a new row at each semicolon.
    if (sheet.separator() == ';' && sheet.rows() > 1) refuseRagged(source, sheet);
    return {};
  }
  if (columns.back() - columns.front() >= columns.size()) source.note("An empty column was left out.");
  const CellValues valueOf(source, all, sheet.separator());
  const char markInFormulas = sheet.separator() == ';' ? ',' : valueOf.decimalMark();
  const auto cell = [&](std::size_t i, std::size_t k) -> const Cell& { return sheet.row(i)[columns[k]]; };
  const auto entry = [&](std::size_t i, std::size_t k) {
    return cell(i, k).isNumber() ? Scalar(valueOf(cell(i, k))) : evaluateCell(source, cell(i, k), markInFormulas);
  };
  const auto place = [&](std::size_t i, std::size_t k) { return source.placeOf(cell(i, k).text); };
  return PlacedMatrix{Matrix<Scalar>::generate(sheet.rows(), columns.size(), entry),
                      Matrix<Span>::generate(sheet.rows(), columns.size(), place)};
}

std::optional<PlacedMatrix> readWithoutParser(Source& source) {
  if (isMatrixMarket(source)) return readMatrixMarket(source);
  return looksLikeSheet(source) ? readSheetMatrix(source) : readPlainList(source);
}

PlacedMatrix entriesOf(Expression expression, Source& source) {
  adoptImaginaryUnit(expression, source);
  return evaluateMatrix(expression);
}

/// Above two or more rows of numbers, a first row of letters may be a header; above a square, so may 0, 1, 2, ….
void noteHeaderAsEntries(const Matrix<Scalar>& a, Source& source) {
  if (a.rows() < 3 || a.isSquare() || source.dialect.header || !looksLikeSheet(source)) return;
  bool hasLetters = true;
  bool counts = a.rows() == a.columns() + 1;
  for (std::size_t k = 0; k < a.entries().size() && (hasLetters || counts); ++k) {
    hasLetters &= a.entries()[k].hasLetters() == (k < a.columns());
    counts &= k >= a.columns() || a.entries()[k] == Scalar(k);
  }
  if (!hasLetters && !counts) return;
  source.note("The first row was read as entries. If it is a header, " + howToSet("header=yes") + ".",
              {Rewrite::setting("Leave out the first row", "header=yes")});
}

}  // namespace

PlacedMatrix readMatrix(Source& source) {
  if ((source.dialect.header == true || source.dialect.labels == true) && looksLikeSheet(source))
    return readLabelledMatrix(source);
  dropLabel(source, Labels::Any);
  std::optional<PlacedMatrix> matrix = readWithoutParser(source);
  if (!matrix) matrix = entriesOf(spelledOut(Parser(source).list()), source);
  noteHeaderAsEntries(matrix->entries, source);
  return std::move(*matrix);
}

PlacedMatrix readLabelledMatrix(Source& source) {
  const Span whole = source.placeOf(source.body());
  if (!looksLikeSheet(source)) failAt(whole, "A matrix with a header needs one row a line.");
  source.dialect.skipsErrors = true;
  const FoundTable found = findTable(source, Sheet(source.text(), detectSeparator(source)), Sought::Matrix);
  const Matrix<Rational>& cells = found.table.cells;
  if ((!found.hasHeading && source.dialect.labels != true) || found.isPartial || cells.entries().size() == 1) {
    failAt(whole, "Below its header, a matrix needs a number in every cell.");
  }
  if (!source.dialect.header && found.hasHeading) {
    source.note(std::string("What stands above ") + (found.table.rowNames.empty() ? "" : "and beside ") +
                "the entries was taken for headings, which leaves " + counted(cells.rows(), "row") + " and " +
                counted(cells.columns(), "column") + ".");
  }
  return {toScalars(cells), Matrix<Span>(cells.rows(), cells.columns(), whole)};
}

std::variant<PlacedMatrix, Expression> readMatrixOrFormula(Source& source) {
  if (source.dialect.header == true) return readMatrix(source);
  dropLabel(source, Labels::NotVariables);
  if (std::optional<PlacedMatrix> matrix = readWithoutParser(source)) return std::move(*matrix);
  Expression expression = spelledOut(Parser(source).listOrStatement());
  if (expression.kind == Expression::Kind::Matrix) return entriesOf(std::move(expression), source);
  unifyCapitals(expression, source, true);
  return expression;
}

Expression readEquation(Source& source) {
  Expression expression = Parser(source).statement();
  unifyCapitals(expression, source, true);
  return expression;
}

Expression readFormula(Source& source) {
  Expression expression = Parser(source).statement();
  unifyCapitals(expression, source, false);
  if (expression.kind != Expression::Kind::Equation) return expression;
  const Expression& left = expression.operands[0];
  const std::vector<std::string> used = lettersOf(expression.operands[1]);
  const bool isName =
      left.kind == Expression::Kind::Letter && std::find(used.begin(), used.end(), left.name) == used.end();
  return std::move(isName ? expression.operands[1] : expression);
}

Scalar readScalar(Source& source) {
  dropLabel(source, Labels::Any);
  const Cell cell(source.body());
  if (cell.isNumber() && !cell.isNegated) return CellValues(source, {&cell, 1}, ' ')(cell);
  Expression expression = Parser(source).statement();
  if (expression.kind == Expression::Kind::Equation) failAt(expression.span, "This is an equation, not a number.");
  adoptImaginaryUnit(expression, source);
  return evaluate(expression);
}

Table readTable(Source& source) {
  dropLabel(source, Labels::BeforeList);
  // A header without rows is a sheet too, and is refused as one.
  if (looksLikeSheet(source) || source.text().find_first_of("0123456789") == std::string_view::npos) {
    Sheet sheet(source.text(), detectSeparator(source));
    sheet.admitRoots();
    return findTable(source, sheet).table;
  }
  const PlacedMatrix matrix = readMatrix(source);
  for (std::size_t k = 0; k < matrix.entries.entries().size(); ++k) {
    if (!matrix.entries.entries()[k].isReal()) failAt(matrix.places.entries()[k], "This cell is not a real number.");
  }
  Table table;
  table.fill(matrix.entries);
  return table;
}

}  // namespace quadrica
