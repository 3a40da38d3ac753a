#pragma once

#include <optional>

#include "base/error.hpp"

namespace quadrica {

/// Calls `work`, and returns the error that stopped it, if one did.
template <class Work>
std::optional<Error> faultOf(Work work) {
  try {
    work();
    return std::nullopt;
  } catch (const Error& error) {
    return error;
  } catch (const std::exception& fault) {
    return Error(ErrorKind::Internal, std::string("Quadrica stopped on a fault of its own: ") + fault.what());
  }
}

}  // namespace quadrica
