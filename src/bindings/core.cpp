// The Embind surface of the core. web/core/api.js builds the public functions on it.

#include <emscripten/bind.h>

#include "base/progress.hpp"
#include "calculators/registry.hpp"
#include "report/json_writer.hpp"
#include "report/wire.hpp"

namespace quadrica {
namespace {

using emscripten::val;

InputTexts toInputs(const val& namesAndTexts) {
  InputTexts inputs;
  const auto count = namesAndTexts["length"].as<unsigned>();
  for (unsigned i = 0; i + 1 < count; i += 2) {
    inputs.emplace_back(namesAndTexts[i].as<std::string>(), namesAndTexts[i + 1].as<std::string>());
  }
  return inputs;
}

/// A copy outside the module's memory, which can be transferred to another thread.
val toUint8Array(const std::string& bytes) {
  const auto* data = reinterpret_cast<const unsigned char*>(bytes.data());
  return val(emscripten::typed_memory_view(bytes.size(), data)).call<val>("slice");
}

std::string catalogueJson() { return toJson(catalogue()); }
val catalogueBytes() { return toUint8Array(encode(catalogue())); }

/// As UTF-8 bytes: Embind would go through a long string byte by byte.
val reportJson(const std::string& id, const val& namesAndTexts, bool steps) {
  return toUint8Array(toJson(calculate(id, toInputs(namesAndTexts), steps ? Detail::Full : Detail::Values)));
}

val reportBytes(const std::string& id, const val& namesAndTexts) {
  return toUint8Array(encode(calculate(id, toInputs(namesAndTexts))));
}

void listenToProgress(const val& listener) {
  if (listener.isNull()) return setProgressListener({});
  setProgressListener([listener](std::string_view activity, double fraction) {
    val callable = listener;
    callable(std::string(activity), fraction);
  });
}

EMSCRIPTEN_BINDINGS(core) {
  emscripten::function("catalogueJson", &catalogueJson);
  emscripten::function("catalogueBytes", &catalogueBytes);
  emscripten::function("reportJson", &reportJson);
  emscripten::function("reportBytes", &reportBytes);
  emscripten::function("setProgressListener", &listenToProgress);
}

}  // namespace
}  // namespace quadrica
