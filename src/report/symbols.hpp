#pragma once

#include <string_view>

#include "report/formula.hpp"

namespace quadrica {

/// A mathematical symbol beyond ASCII. The page's font carries every one of them.
struct Symbol {
  std::string_view text;
  std::string_view latex;
  Formula::Kind kind;
};

/// Both return null for an unknown symbol.
const Symbol* symbolForText(std::string_view text);
const Symbol* symbolForLatex(std::string_view command);

}  // namespace quadrica
