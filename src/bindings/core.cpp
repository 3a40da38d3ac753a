// The Embind surface of the core. web/core/api.js builds the public functions on it.

#include "base/progress.hpp"
#include "bindings/conversions.hpp"
#include "calculators/registry.hpp"
#include "report/json_writer.hpp"
#include "report/wire.hpp"

namespace quadrica {
namespace {

std::string catalogueJson() { return toJson(catalogue()); }
val catalogueBytes() { return toUint8Array(encode(catalogue())); }

/// Embind would go through a long string byte by byte. As ASCII, it takes half the room in JavaScript.
val reportJson(const std::string& id, const val& namesAndTexts, bool steps) {
  const std::string json =
      toJson(calculate(id, toInputs(namesAndTexts), steps ? Detail::Full : Detail::Values), Charset::Ascii);
  return val::global("TextDecoder").new_().call<val>("decode", viewOf(json));
}

val reportBytes(const std::string& id, const val& namesAndTexts) {
  return toUint8Array(encode(calculate(id, toInputs(namesAndTexts))));
}

void listenToProgress(const val& listener) {
  if (listener.isNull()) return setProgressListener({});
  setProgressListener([callable = listener](std::string_view activity, double fraction) mutable {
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
