#pragma once

#include <string>
#include <vector>

#include "report/report.hpp"

/// The public JSON formats, described in docs/interfaces.md. Each is one line.
namespace quadrica {

/// Whether the words of an answer keep characters past ASCII, or have them escaped. Both mean the same JSON.
enum class Charset { Utf8, Ascii };

std::string toJson(const Report& report, Charset charset = Charset::Utf8);
std::string toJson(const std::vector<CalculatorInfo>& catalogue);

}  // namespace quadrica
