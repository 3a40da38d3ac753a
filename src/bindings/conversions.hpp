#pragma once

#include <emscripten/bind.h>

#include <string>

#include "report/catalogue.hpp"

namespace quadrica {

using emscripten::val;

/// From a JavaScript array of names and texts in turn.
inline InputTexts toInputs(const val& namesAndTexts) {
  InputTexts inputs;
  const auto count = namesAndTexts["length"].as<unsigned>();
  for (unsigned i = 0; i + 1 < count; i += 2) {
    inputs.emplace_back(namesAndTexts[i].as<std::string>(), namesAndTexts[i + 1].as<std::string>());
  }
  return inputs;
}

/// Returns a Uint8Array over the module's own memory, which holds until the bytes change or that memory grows.
inline val viewOf(const std::string& bytes) {
  return val(emscripten::typed_memory_view(bytes.size(), reinterpret_cast<const unsigned char*>(bytes.data())));
}

/// Returns a copy outside the module's memory, which can be transferred to another thread.
inline val toUint8Array(const std::string& bytes) { return viewOf(bytes).call<val>("slice"); }

}  // namespace quadrica
