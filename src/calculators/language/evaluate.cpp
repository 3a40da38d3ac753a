#include "calculators/language/evaluate.hpp"

#include "calculators/language/evaluator.hpp"

namespace quadrica {

Evaluated evaluateText(std::string_view text, const std::vector<std::pair<std::string, Evaluated>>& names,
                       const Domain& over) {
  using Shape = Evaluated::Shape;
  Names known;
  for (const auto& [name, value] : names) {
    known.define(name, value.shape == Shape::Scalar   ? Operand::number(value.entries(0, 0))
                       : value.shape == Shape::Vector ? Operand::vector(value.entries.entries())
                                                      : Operand{Operand::Kind::Matrix, value.entries});
  }
  Report unused;
  Answer answer(unused, Detail::Values);
  Setting setting(known, answer, over);
  const Operand value = Evaluator(setting, text).value();
  if (value.kind == Operand::Kind::Other || value.isRounded()) {
    throw Error(ErrorKind::Domain, "This has no exact value as a number, a vector or a matrix.");
  }
  if (value.kind == Operand::Kind::Vector) return {Shape::Vector, Matrix<Scalar>::fromRow(value.entries.entries())};
  return {value.kind == Operand::Kind::Number ? Shape::Scalar : Shape::Matrix, value.entries};
}

}  // namespace quadrica
