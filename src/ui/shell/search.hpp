#pragma once

#include <string_view>
#include <vector>

#include "ui/mode.hpp"

namespace quadrica::ui {

/// Those of the destinations that have every word of the query, the best first. Case, accents, endings and the spelling
/// of -ise do not matter; a word in the title counts more than a keyword, and that more than a word in the summary.
/// Words such as "of" and "matrix" may be missing. If nothing is found, each word may have one typing error.
std::vector<const Destination*> search(const std::vector<const Destination*>& destinations, std::string_view query);

}  // namespace quadrica::ui
