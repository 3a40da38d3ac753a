#pragma once

#include <string>
#include <vector>

#include "report/formula.hpp"

namespace quadrica {

/// One child of a row as flat text, with the spaces and brackets that it needs among its neighbours.
std::string textInRow(const std::vector<Formula>& row, std::size_t index);

}  // namespace quadrica
