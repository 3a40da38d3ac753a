#include "notation/table.hpp"

namespace quadrica {

void Table::fill(Matrix<Scalar> exact) {
  constexpr std::size_t kBits = 64;
  cells = exact.map([](const Scalar& a) { return a.isRational() ? a.rational() : a.surd().approximate(kBits); });
  if (!isRational(exact)) withRoots = std::move(exact);
}

}  // namespace quadrica
