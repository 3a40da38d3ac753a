#pragma once

#include "calculators/kit/inputs.hpp"

/// The matrix `A` of a numerical calculator, and the vectors that go with it.
namespace quadrica {

/// A Matrix or Vector input in doubles. Refuses one that is beyond the limits of `workingDoubles`.
Matrix<double> readDoubles(const Inputs& inputs, std::string_view name);

/// Refuses a Vector input unless it has an entry for each column of `A`, or for so many `columns` of it. `called` names
/// it in the message.
void requireEntryPerColumn(const Inputs& inputs, std::string_view name, const std::string& called,
                           std::size_t columns = 0);

}  // namespace quadrica
