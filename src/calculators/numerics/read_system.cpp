#include "calculators/numerics/read_system.hpp"

#include "base/text.hpp"
#include "math/numeric/accuracy.hpp"

namespace quadrica {

Matrix<double> readDoubles(const Inputs& inputs, std::string_view name) {
  return inputs.blaming(name, [&] { return workingDoubles(inputs.matrix(name)); });
}

void requireEntryPerColumn(const Inputs& inputs, std::string_view name, const std::string& called,
                           std::size_t columns) {
  if (columns == 0) columns = inputs.matrix("A").columns();
  const std::size_t entries = inputs.vector(name).size();
  if (entries == columns) return;
  inputs.refuse(name, "A has " + counted(columns, "column") + ", but " + called + " has " +
                          counted(entries, "entry", "entries") + ".");
}

}  // namespace quadrica
