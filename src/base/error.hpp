#pragma once

#include <cstddef>
#include <exception>
#include <optional>
#include <string>
#include <string_view>

namespace quadrica {

enum class ErrorKind {
  Notation,  ///< The text cannot be read.
  Domain,    ///< It was read, but the question makes no sense for it.
  Limit,     ///< It is too large, or the work would be.
  Internal,  ///< A fault of ours.
};

std::string_view toString(ErrorKind kind);

/// A stretch of an input's text, counted from 0 in Unicode code points.
struct Span {
  std::size_t position = 0;
  std::size_t length = 0;
};

/// Why a calculation gave no answer. The message is a sentence for the user; `input` and `span` mark the place.
struct Error : std::exception {
  Error() = default;
  Error(ErrorKind errorKind, std::string text, std::optional<Span> place = {}, std::string inputName = {});
  const char* what() const noexcept override { return message.c_str(); }

  ErrorKind kind = ErrorKind::Internal;
  std::string message;
  std::optional<Span> span;
  std::string input;
};

/// Stops the calculation with an internal error unless the invariant holds. Active in every build.
void ensure(bool holds, const char* invariant);

}  // namespace quadrica
