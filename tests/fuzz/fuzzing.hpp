#pragma once

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>

#include "base/decoding.hpp"
#include "base/error.hpp"
#include "base/text.hpp"

namespace quadrica::fuzz {

/// The work that one input may take. Under the sanitizers a step takes some fifty times as long.
constexpr std::int64_t kSteps = 20'000'000;

[[noreturn]] inline void fail(const std::string& fault, const std::string& detail) {
  std::fprintf(stderr, "FAULT: %s\n%s\n", fault.c_str(), detail.c_str());
  std::abort();
}

/// No input may cause an internal error. The message must be text, and the place lie in the input if that is known.
inline void requireUsersFault(const Error& error, std::string_view text) {
  if (error.kind == ErrorKind::Internal) fail("an internal error", error.message);
  if (error.message.empty() || !isUtf8(error.message)) fail("the message is not text", error.message);
  if (!text.empty() && error.span && error.span->position + error.span->length > countCodePoints(text)) {
    fail("the place lies outside the input", error.message);
  }
}

}  // namespace quadrica::fuzz
