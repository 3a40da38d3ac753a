#include "calculators/statistics/chosen_columns.hpp"

#include "base/text.hpp"
#include "notation/characters.hpp"

namespace quadrica {
namespace {

using Columns = std::vector<std::size_t>;

constexpr std::size_t kMostChips = 24;

bool contains(const Columns& columns, std::size_t column) {
  return std::find(columns.begin(), columns.end(), column) != columns.end();
}

/// A heading wins over a number, and an exact heading over one in other letter case.
std::optional<std::size_t> columnCalled(const Table& table, const std::string& text) {
  const std::vector<std::string>& names = table.columnNames;
  auto named = std::find(names.begin(), names.end(), text);
  if (named == names.end()) {
    named =
        std::find_if(names.begin(), names.end(), [&](const auto& name) { return lowerCase(name) == lowerCase(text); });
  }
  if (named != names.end()) return named - names.begin();
  if (text.empty() || !std::all_of(text.begin(), text.end(), isDigit)) return {};
  const Integer number = Integer::parse(text);
  if (number < 1 || number > table.cells.columns()) return {};
  return number.toInt64() - 1;
}

std::size_t requireColumn(const Inputs& inputs, const char* input, const Table& table, const std::string& text) {
  if (const std::optional<std::size_t> column = columnCalled(table, text)) return *column;
  const std::vector<std::string>& names = table.columnNames;
  inputs.refuse(input, "There is no column “" + text + "”. Give a number from 1 to " +
                           std::to_string(table.cells.columns()) +
                           (names.empty() ? "." : ", or one of the headings " + listInWords(names, "or") + "."));
}

/// Commas, semicolons, plus signs and blanks part the names, in this order, unless they belong to a heading.
void readExplaining(const Inputs& inputs, const Table& table, const std::string& text, Columns& columns) {
  const bool isHeading = columnCalled(table, text).has_value();
  for (const char* separator : {",", ";", "+", " "}) {
    if (isHeading || text.find(separator) == std::string::npos) continue;
    for (const std::string& part : split(text, separator)) {
      if (!trim(part).empty()) readExplaining(inputs, table, std::string(trim(part)), columns);
    }
    return;
  }
  const std::size_t column = requireColumn(inputs, "x", table, text);
  if (contains(columns, column)) inputs.refuse("x", "The column “" + text + "” is listed twice.");
  columns.push_back(column);
}

/// The heading if it finds this column again within a list; otherwise the number.
std::string nameOf(const Table& table, std::size_t column) {
  const std::string heading = table.columnNames.empty() ? "" : table.columnNames[column];
  const bool isClear = heading.find(',') == std::string::npos && columnCalled(table, heading) == column;
  return isClear ? heading : std::to_string(column + 1);
}

std::string namesOf(const Table& table, const Columns& columns) {
  std::vector<std::string> names;
  names.reserve(columns.size());
  for (const std::size_t column : columns) names.push_back(nameOf(table, column));
  return join(names, ", ");
}

void offerChips(Answer& answer, const Table& table, const ChosenColumns& chosen) {
  const std::size_t count = table.cells.columns();
  for (std::size_t j = 0; j < count && count > 1 && count <= kMostChips; ++j) {
    const std::string label = table.columnNames.empty() ? "Column " + std::to_string(j + 1) : table.columnNames[j];
    answer.chip({"y", label, nameOf(table, j), j == chosen.response});
    if (j == chosen.response || count == 2) continue;
    Columns toggled = chosen.explaining;
    if (std::erase(toggled, j) == 0) toggled.insert(std::upper_bound(toggled.begin(), toggled.end(), j), j);
    answer.chip({"x", label, namesOf(table, toggled), contains(chosen.explaining, j)});
  }
}

bool numbersTheRows(const Table& table) {
  constexpr std::size_t kFewestRows = 4;
  const Matrix<Rational>& cells = table.cells;
  for (std::size_t i = 0; i < cells.rows(); ++i) {
    if (cells(i, 0) != cells(0, 0) + Rational(i)) return false;
  }
  // A variable's letter says that the column is meant.
  const bool isVariable = !table.columnNames.empty() && table.columnNames[0].size() <= 2;
  return cells.rows() >= kFewestRows && (cells(0, 0).isZero() || cells(0, 0) == 1) && !isVariable;
}

/// Links to the same regression with one input changed.
void offerChange(const Inputs& inputs, Answer& answer, std::string title, const std::string& input, std::string text) {
  InputTexts texts{{input, std::move(text)}};
  for (const char* name : {"data", "y", "model", "samples", "method", "intercept", "degree"}) {
    if (inputs.has(name) && name != input) texts.emplace_back(name, inputs.text(name));
  }
  answer.link(std::move(title), "regression", std::move(texts));
}

void warnOfDefaults(const Inputs& inputs, Answer& answer, const Table& table, const ChosenColumns& chosen) {
  const std::optional<std::size_t> y = columnCalled(table, "y");
  if (!inputs.has("y") && !inputs.has("x") && y && y != chosen.response) {
    answer.warn(prose("The last column, “#”, is the one explained, although another is headed y.",
                      table.columnNames[chosen.response]));
    offerChange(inputs, answer, "Explain the column y", "y", table.columnNames[*y]);
  }
  if (!inputs.has("x") && chosen.explaining.size() > 1 && chosen.explaining[0] == 0 && numbersTheRows(table)) {
    answer.warn("The first column counts the rows, and was used as an explaining column like the others.");
    offerChange(inputs, answer, "Leave out the first column", "x",
                namesOf(table, {chosen.explaining.begin() + 1, chosen.explaining.end()}));
  }
}

}  // namespace

Table ChosenColumns::appliedTo(const Table& table) const {
  Columns columns = explaining;
  columns.push_back(response);
  const auto cell = [&](std::size_t i, std::size_t k) { return table.cells(i, columns[k]); };
  Table chosen{.rowNames = table.rowNames,
               .cells = Matrix<Rational>::generate(table.cells.rows(), columns.size(), cell)};
  if (!table.withRoots.empty()) {
    const auto exact = [&](std::size_t i, std::size_t k) { return table.withRoots(i, columns[k]); };
    chosen.fill(Matrix<Scalar>::generate(table.cells.rows(), columns.size(), exact));
  }
  for (const std::size_t j : columns) {
    const std::string letter = j == response ? "y" : "x" + std::to_string(j + 1);
    chosen.columnNames.push_back(table.columnNames.empty() ? letter : table.columnNames[j]);
  }
  return chosen;
}

std::optional<Table> withSamplesInRows(const Inputs& inputs, Answer& answer) {
  const Table& table = inputs.table("data");
  const bool isWide = table.columnNames.empty() && table.cells.rows() > 1 && table.cells.rows() < table.cells.columns();
  const std::string& samples = inputs.text("samples");
  if (samples == "rows" || (samples == "automatic" && !isWide)) return std::nullopt;
  if (samples == "automatic" && table.rowNames.empty()) {
    offerChange(inputs, answer, "Read each column as a sample", "samples", "columns");
    return std::nullopt;
  }
  if (samples == "automatic") {
    answer.warn("Each row was read as a variable with its name in front, and each column as a sample.");
    offerChange(inputs, answer, "Read each row as a sample", "samples", "rows");
  }
  return Table{table.rowNames, table.columnNames, table.cells.transposed(), table.withRoots.transposed()};
}

std::optional<std::size_t> namedResponse(const Inputs& inputs, const Table& table) {
  return inputs.has("y") ? std::optional(requireColumn(inputs, "y", table, inputs.text("y"))) : std::nullopt;
}

ChosenColumns chooseColumns(const Inputs& inputs, Answer& answer, const Table& table) {
  ChosenColumns chosen;
  if (inputs.has("x")) readExplaining(inputs, table, inputs.text("x"), chosen.explaining);
  chosen.response = namedResponse(inputs, table).value_or(table.cells.columns() - 1);
  while (!inputs.has("y") && chosen.response > 0 && contains(chosen.explaining, chosen.response)) --chosen.response;
  for (std::size_t j = 0; j < table.cells.columns() && !inputs.has("x"); ++j) {
    if (j != chosen.response) chosen.explaining.push_back(j);
  }
  if (contains(chosen.explaining, chosen.response)) {
    inputs.refuse("x", "A column cannot explain itself. Leave “" + nameOf(table, chosen.response) +
                           "” out here, or choose another column to explain.");
  }
  offerChips(answer, table, chosen);
  warnOfDefaults(inputs, answer, table, chosen);
  return chosen;
}

}  // namespace quadrica
