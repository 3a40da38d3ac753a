#include "base/error.hpp"

#include <utility>

namespace quadrica {

std::string_view toString(ErrorKind kind) {
  switch (kind) {
    case ErrorKind::Notation: return "notation";
    case ErrorKind::Domain: return "domain";
    case ErrorKind::Limit: return "limit";
    case ErrorKind::Internal: break;
  }
  return "internal";
}

Error::Error(ErrorKind errorKind, std::string text, std::optional<Span> place, std::string inputName)
    : kind(errorKind), message(std::move(text)), span(place), input(std::move(inputName)) {}

void ensure(bool holds, const char* invariant) {
  if (holds) return;
  throw Error(ErrorKind::Internal,
              std::string("Quadrica stopped rather than risk a wrong answer. This should hold and does not: ") +
                  invariant + ".");
}

}  // namespace quadrica
