#include "calculators/parameters/case_table.hpp"
#include "calculators/parameters/with_letters.hpp"

namespace quadrica::parametric {

InputSpec parameterInput() {
  return {.name = "at",
          .label = "Value of the parameter",
          .kind = InputKind::Number,
          .entries = Entries::Reals,
          .optional = true,
          .help = "If one letter is a parameter: the value at which the picture is drawn."};
}

std::pair<std::string, std::string> casesValue(const std::string& answers) {
  return {"cases", "With letters: [condition, answer] for each case, where the answer is " + answers + "."};
}

void requireReal(const Inputs& inputs, const char* input) {
  const Matrix<Scalar>& a = inputs.matrix(input);
  for (std::size_t k = 0; k < a.entries().size(); ++k) {
    if (a.entries()[k].isReal() || a.entries()[k].hasLetters()) continue;
    inputs.refuseEntry(input, k / a.columns(), k % a.columns(),
                       "“" + a.entries()[k].toString() + "” is not a real number.");
  }
}

bool hasCases(const std::vector<Scalar>& entries, const Domain& over) { return obstacleToCases(entries, over).empty(); }

}  // namespace quadrica::parametric
