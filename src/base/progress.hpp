#pragma once

#include <functional>
#include <string_view>

namespace quadrica {

/// Hears what long work is doing and how far it is: a fraction from 0 to 1, or a negative number if unknown.
using ProgressListener = std::function<void(std::string_view activity, double fraction)>;

/// Replaces the listener; an empty function removes it.
void setProgressListener(ProgressListener listener);

/// Passes progress on at most ten times a second. It reads the clock, so call it from outer loops.
void reportProgress(std::string_view activity, double fraction = -1);

}  // namespace quadrica
