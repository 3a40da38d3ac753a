// The value of an exact matrix, as answer.hpp declares it. It stands apart so that it alone is optimised for speed.

#include "calculators/kit/answer.hpp"

namespace quadrica {

Value toValue(const Matrix<Scalar>& a) {
  Value::List rows;
  rows.reserve(a.rows());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    Value::List row;
    row.reserve(a.columns());
    for (std::size_t j = 0; j < a.columns(); ++j) {
      const Scalar& entry = a(i, j);
      row.emplace_back(entry.isInteger() ? entry.integer().toString() : entry.toString());
    }
    rows.emplace_back(std::move(row));
  }
  return rows;
}

}  // namespace quadrica
