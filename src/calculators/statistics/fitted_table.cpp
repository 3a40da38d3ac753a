#include "calculators/statistics/fitted_table.hpp"

#include "base/text.hpp"

namespace quadrica {

Formula FittedTable::columnName(std::size_t column) const {
  if (!table.columnNames.empty() && !table.columnNames[column].empty()) {
    const std::string& name = table.columnNames[column];
    const bool isLetter = isLatinLetter(name[0]) && std::all_of(name.begin() + 1, name.end(), isDigit);
    return isLetter ? letterFormula(name) : Formula::words(name);
  }
  if (column == model.response) return math("y");
  return table.cells.columns() == 2 ? math("x") : math("x_#", column + (column < model.response ? 1 : 0));
}

std::string FittedTable::columnInWords(std::size_t column) const {
  const bool isNamed = !table.columnNames.empty() && !table.columnNames[column].empty();
  return isNamed ? table.columnNames[column] : "column " + std::to_string(column + 1);
}

Formula FittedTable::termName(const RegressionTerm& term) const {
  if (term.power == 0) return {};
  return term.power == 1 ? columnName(term.column) : math("#^#", columnName(term.column), term.power);
}

}  // namespace quadrica
