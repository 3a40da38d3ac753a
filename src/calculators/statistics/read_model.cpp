#include "calculators/statistics/read_model.hpp"

#include <map>

#include "base/text.hpp"
#include "calculators/kit/read_function.hpp"
#include "calculators/statistics/chosen_columns.hpp"
#include "math/analysis/derivative.hpp"
#include "notation/expression.hpp"

namespace quadrica {
namespace {

using analysis::Term;
using Names = std::map<std::string, std::size_t>;

constexpr std::size_t kMostModelLetters = 20;

/// Every name under which a column can stand in the model, with the letter of the one to explain.
std::pair<Names, std::string> namesOfColumns(const Inputs& inputs, const Table& table) {
  Names names;
  const std::size_t count = table.cells.columns();
  for (std::size_t j = 0; j < table.columnNames.size(); ++j) {
    std::string heading = table.columnNames[j];
    std::erase(heading, '_');
    names.emplace(heading, j);
  }
  const std::size_t response = namedResponse(inputs, table).value_or(names.contains("y") ? names["y"] : count - 1);
  names.emplace("y", response);
  for (std::size_t j = 0; j < count; ++j) {
    if (j != response) names.emplace(count == 2 ? "x" : "x" + std::to_string(j + (j < response ? 1 : 0)), j);
  }
  const bool isHeaded =
      !table.columnNames.empty() && (table.columnNames[response].size() == 1 || names["y"] != response);
  const std::string letter = isHeaded ? table.columnNames[response] : "y";
  names[letter] = response;
  return {names, letter};
}

void splitIntoTerms(const Inputs& inputs, LinearModel& model, const std::vector<Term>& letters) {
  const std::size_t known = model.variables.size();
  const Term right = substituted(model.right);
  std::vector<Term> atZero = model.variables;
  atZero.resize(letters.size());
  for (std::size_t k = known; k < letters.size(); ++k) {
    const std::string& name = letters[k].key();
    const Term term = derivative(right, k);
    if (model.left.dependsOn(k))
      inputs.refuse("model", "The left side holds " + name + ", which names no column of the table.");
    for (std::size_t other = k; other < letters.size(); ++other) {
      if (!term.dependsOn(other)) continue;
      inputs.refuse("model", "The letter " + name +
                                 " names no column, so it is a coefficient, but the model is not linear "
                                 "in it. Columns go by a heading of one letter, or as x, or x1, x2, …. Logarithms may "
                                 "help: y = a·e^(bx) is ln(y) = c + bx.");
    }
    model.coefficients.push_back(name);
    model.terms.push_back(term);
  }
  model.offset = substituted(right, atZero);
}

}  // namespace

LinearModel readModel(const Inputs& inputs, const Table& table) {
  const Expression& typed = inputs.expression("model");
  const bool hasLeft = typed.kind == Expression::Kind::Equation;
  const Expression& body = hasLeft || typed.kind == Expression::Kind::Definition ? typed.operands.back() : typed;
  const auto [names, response] = namesOfColumns(inputs, table);
  std::vector<std::string> used = lettersOf(hasLeft ? typed : body);
  if (!hasLeft && std::count(used.begin(), used.end(), response) == 0) used.push_back(response);
  if (std::max(used.size(), body.kind == Expression::Kind::Matrix ? body.operands.size() : 0) > kMostModelLetters)
    inputs.refuse("model", "A model may have at most " + counted(kMostModelLetters, "letter") + " or terms.",
                  ErrorKind::Limit);

  LinearModel model;
  for (const std::string& name : used) {
    if (!names.contains(name)) continue;
    model.variables.push_back(Term::variable(model.variables.size(), name));
    model.columns.push_back(names.at(name));
    if (name == response) model.left = model.variables.back();
  }
  std::vector<Term> letters = model.variables;
  for (const std::string& name : used) {
    if (!names.contains(name) && name != "e" && name != "π") letters.push_back(Term::variable(letters.size(), name));
  }
  if (hasLeft) model.left = analysis::readTerm(typed.operands[0], letters);
  if (letters.size() > model.variables.size()) {
    model.right = analysis::readTerm(body, letters);
    splitIntoTerms(inputs, model, letters);
    return model;
  }
  if (body.kind == Expression::Kind::Sum)
    inputs.refuse("model", "The model has no coefficient to find. Write letters for them, as in y = a + b x^2.");
  std::vector<Term> products;
  for (const Expression& part : body.kind == Expression::Kind::Matrix ? body.operands : std::vector{body}) {
    const Term term = analysis::readTerm(part, model.variables);
    model.terms.push_back(substituted(term));
    model.coefficients.push_back("α" + std::to_string(model.terms.size()));
    products.push_back(term);
  }
  model.right = Term::verbatim(Term::Kind::Sum, std::move(products));
  return model;
}

}  // namespace quadrica
