#include "calculators/analysis/derivative_steps.hpp"

#include <set>

#include "base/text.hpp"

namespace quadrica::analysis {
namespace {

using Kind = Term::Kind;

constexpr std::size_t kMostRuleLines = 8;
constexpr std::size_t kLongestExplainedTerm = 400;

Formula times(const Term& a, const Term& b) { return math("# · #", asFactor(toFormula(a)), asFactor(toFormula(b))); }

/// Notes the rules that a derivative needs, from the inside out.
class RuleWriter {
 public:
  explicit RuleWriter(const Term& variable) : variable_(variable) {}

  void explain(const Term& term) {
    const std::size_t index = variable_.index();
    if (!term.dependsOn(index) || term.is(Kind::Variable) || !seen_.insert(term.key()).second) return;
    for (const Term& operand : term.operands()) explain(operand);
    if (const auto chain = chainOf(term, index)) {
      if (!chain->inner.is(Kind::Variable)) {
        add("the chain rule", term, times(chain->outer, derivative(chain->inner, index)));
      } else if (term.is(Kind::Call) || !term[1].isInteger()) {
        add("", term, toFormula(chain->outer));
      }
    } else if (term.is(Kind::Power)) {
      add("the chain rule on the power as an exponential", term,
          times(term, derivative(term[1] * applied(Function::Ln, term[0]), index)));
    } else if (term.is(Kind::Product)) {
      explainProduct(term);
    }
  }

  std::vector<Formula> lines;
  std::vector<std::string> rules;

 private:
  void explainProduct(const Term& product) {
    std::vector<Formula> summands;
    for (const Term& factor : product.operands()) {
      if (factor.dependsOn(variable_.index()))
        summands.push_back(times(derivative(factor, variable_.index()), product / factor));
    }
    if (summands.size() > 1) add("the product rule", product, sumOf(summands));
  }

  void add(const std::string& rule, const Term& term, const Formula& result) {
    if (!rule.empty() && std::count(rules.begin(), rules.end(), rule) == 0) rules.push_back(rule);
    if (lines.size() >= kMostRuleLines || term.key().size() > kLongestExplainedTerm) return;
    lines.push_back(math("\\frac{∂}{∂#} # = #", variable_, asFactor(toFormula(term)), result));
  }

  const Term& variable_;
  std::set<std::string> seen_;
};

std::vector<int> ordersOf(std::size_t count, std::initializer_list<std::size_t> taken) {
  std::vector<int> orders(count);
  for (const std::size_t index : taken) ++orders[index];
  return orders;
}

}  // namespace

Formula derivativeSymbol(const Formula& f, const std::vector<Term>& variables, const std::vector<int>& orders) {
  if (variables.size() == 1) {
    return orders[0] > 3 ? math("#^{(#)}", f, orders[0])
                         : math("##", f, Formula::row(std::vector(orders[0], math("′"))));
  }
  std::vector<Formula> letters;
  for (std::size_t i = 0; i < orders.size(); ++i) letters.insert(letters.end(), orders[i], toFormula(variables[i]));
  return letters.empty() ? f : math("#_#", asBase(f), Formula::row(std::move(letters)));
}

void writeDifferentiation(Answer& answer, const Formula& name, const Term& simplified,
                          const std::vector<Term>& variables) {
  if (!answer.wantsSteps()) return;
  for (const Term& variable : variables) {
    RuleWriter writer(variable);
    writer.explain(simplified);
    writer.lines.push_back(math("# = #",
                                derivativeSymbol(name, variables, ordersOf(variables.size(), {variable.index()})),
                                derivative(simplified, variable.index())));
    const std::string how =
        writer.rules.empty() ? "Go term by term." : "Go term by term, with " + listInWords(writer.rules) + ".";
    answer.step(
        "differentiate", prose("Differentiate $#$ by $#$", name, variable),
        (variables.size() > 1 && variable.index() == 0 ? "Every other variable counts as a constant. " : "") + how,
        std::move(writer.lines));
  }
}

std::vector<Formula> secondDerivativeLines(const Matrix<Term>& hessian, const std::vector<Term>& variables) {
  std::vector<Formula> lines;
  for (std::size_t i = 0; i < variables.size(); ++i) {
    for (std::size_t j = i; j < variables.size(); ++j) {
      lines.push_back(
          math("# = #", derivativeSymbol(math("f"), variables, ordersOf(variables.size(), {i, j})), hessian(i, j)));
    }
  }
  return lines;
}

}  // namespace quadrica::analysis
