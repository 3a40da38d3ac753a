#include "base/work.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace quadrica {

WorkAllowance::WorkAllowance(std::int64_t steps, const char* message)
    : outerLeft_(left), outerRefusal_(refusal), granted_(std::min(steps, left)) {
  if (granted_ < left) refusal = message;
  left = granted_;
}

WorkAllowance::~WorkAllowance() {
  left = outerLeft_ - std::min(spent(), granted_);
  refusal = outerRefusal_;
}

void WorkAllowance::refuse() { throw Error(ErrorKind::Limit, refusal); }

}  // namespace quadrica
