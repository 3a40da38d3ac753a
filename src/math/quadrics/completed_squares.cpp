#include "math/quadrics/completed_squares.hpp"

namespace quadrica {
namespace {

SquareMove nextMove(const Polynomial& f, const std::vector<std::string>& variables) {
  for (const std::string& x : variables) {
    const Scalar a = f.coefficient({{x, 2}});
    if (!a.isZero()) return {{x}, {{a, f.derivative(x) * (a * 2).inverse()}}};
  }
  // With pq = ((p + q)² − (p − q)²)/4.
  const auto& [mixed, a] = *f.terms().begin();
  const Polynomial p = f.derivative(mixed[1].first) * a.inverse();
  const Polynomial q = f.derivative(mixed[0].first) * a.inverse();
  return {{mixed[0].first, mixed[1].first}, {{a / 4, p + q}, {-a / 4, p - q}}};
}

}  // namespace

std::vector<SquareMove> completeSquares(Polynomial f, const std::vector<std::string>& variables) {
  std::vector<SquareMove> moves;
  while (f.degree() == 2) {
    SquareMove& move = moves.emplace_back(nextMove(f, variables));
    for (const Square& square : move.squares) f -= square.base * square.base * square.factor;
    move.rest = f;
  }
  return moves;
}

}  // namespace quadrica
