#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "report/report.hpp"

/// How the core's worker hands its results to the page: a private byte format that keeps whole Formula trees.
/// Both ends come from one build, so the format has no version and may change freely.
namespace quadrica {

/// Leaves out `values`, which the page has no use for.
std::string encode(const Report& report);
std::string encode(const std::vector<CalculatorInfo>& catalogue);

/// Both throw an internal error if the bytes end early.
Report decodeReport(std::string_view bytes);
std::vector<CalculatorInfo> decodeCatalogue(std::string_view bytes);

}  // namespace quadrica
