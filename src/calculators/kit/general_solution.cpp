#include "calculators/kit/general_solution.hpp"

#include "calculators/kit/row_steps.hpp"
#include "report/text_writer.hpp"

namespace quadrica {

std::vector<Formula> parameterLetters(const LinearSystem& system, std::size_t count) {
  std::vector<std::string> taken = lettersOf(beside(system.a, system.b).entries());
  taken.insert(taken.end(), system.unknowns.begin(), system.unknowns.end());
  const auto isFree = [&](std::string_view stem) {
    return std::none_of(taken.begin(), taken.end(), [&](const std::string& name) { return name.starts_with(stem); });
  };
  if (count == 2 && isFree("s") && isFree("t")) return {math("s"), math("t")};
  const Formula stem = Formula::letter(isFree("t") ? "t" : isFree("s") ? "s" : "τ");
  std::vector<Formula> letters(count, stem);
  for (std::size_t k = 0; k < count && count > 1; ++k) letters[k] = math("#_#", stem, k + 1);
  return letters;
}

Formula sidesFormula(const Matrix<Scalar>& columns) {
  return columns.columns() == 1 ? toFormula(columns.entries()) : toFormula(columns);
}

Result& showGeneralSolution(Answer& answer, const LinearSystem& system, const Matrix<Scalar>& particular,
                            const Matrix<Scalar>& directions) {
  const char* label = directions.rows() == 0 ? "Solution" : "General solution";
  const bool isSingle = particular.columns() == 1;
  Result& shown = isSingle ? answer.main("particular", label, system.symbol(), particular.entries())
                           : answer.main("particular", label, system.symbol(), particular);
  if (!isSingle) shown.note = "Each column solves the right side in the same column.";
  if (system.isTypedAsEquations && particular.rows() == 1 && directions.rows() == 0) {
    shown.value = toFormula(particular(0, 0));
    shown.decimal = decimalOf(particular(0, 0));
  }
  if (directions.rows() == 0) return shown;
  // A family is no vector, so it cannot be sent to another calculator.
  shown.decimal = {};
  shown.fits = {};
  if (!isSingle || !isClassroomSize(directions)) {
    shown.value = math("# + v", shown.value);
    shown.note += prose(isSingle ? "Here $v$ is any solution of $Av = 0$." : " The columns of $v$ solve $Av = 0$.");
    return shown;
  }
  const std::vector<Formula> letters = parameterLetters(system, directions.rows());
  std::vector<Formula> terms{particular.isZero() ? Formula() : shown.value};
  for (std::size_t k = 0; k < letters.size(); ++k) terms.push_back(math("# #", letters[k], directions.row(k)));
  shown.value = sumOf(terms);
  shown.text = toText(shown.value);
  return shown;
}

}  // namespace quadrica
