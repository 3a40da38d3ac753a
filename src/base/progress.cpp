#include "base/progress.hpp"

#include <chrono>
#include <utility>

namespace quadrica {
namespace {

using Clock = std::chrono::steady_clock;
constexpr std::chrono::milliseconds kInterval{100};

ProgressListener currentListener;
Clock::time_point lastReport;

}  // namespace

void setProgressListener(ProgressListener listener) {
  currentListener = std::move(listener);
  lastReport = Clock::now();
}

void reportProgress(std::string_view activity, double fraction) {
  if (!currentListener) return;
  const auto now = Clock::now();
  if (now - lastReport < kInterval) return;
  lastReport = now;
  currentListener(activity, fraction);
}

}  // namespace quadrica
