#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace quadrica {

/// An exact number as a result's text has it, such as "(1+sqrt(5))/2" or "1/2-3*i", in decimals: "1.618033988749895",
/// "0.5-3j". Only right digits are written. Nothing if it has letters, or if too few digits survive its cancellation.
std::optional<std::string> entryInDecimals(std::string_view entry);

}  // namespace quadrica
