#include "calculators/working/judge.hpp"

#include "calculators/kit/read_input.hpp"

namespace quadrica::working {
namespace {

constexpr std::size_t kMostRows = 8;
constexpr std::size_t kMostColumns = 16;

}  // namespace

std::pair<Matrix<Scalar>, std::size_t> Judge::readMatrixLine(const std::string& line) {
  const InputSpec spec{.name = "working", .kind = InputKind::System, .entries = Entries::Letters};
  ReadInput input = readInput(spec, line, field_);
  requireHandSize(input.matrix.entries);
  doubts.insert(doubts.end(), input.doubts.begin(), input.doubts.end());
  return {std::move(input.matrix.entries), input.names.size()};
}

void Judge::requireHandSize(const Matrix<Scalar>& a) {
  if (a.rows() <= kMostRows && a.columns() <= kMostColumns) return;
  throw Error(ErrorKind::Limit, "Moves are worked out for at most " + std::to_string(kMostRows) + " rows and " +
                                    std::to_string(kMostColumns) + " columns, but this is " + shapeOf(a) + ".");
}

}  // namespace quadrica::working
