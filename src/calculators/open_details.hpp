#pragma once

#include "report/report.hpp"

namespace quadrica {

/// Runs the details of the report's steps and results, and theirs in turn. A calculation that occurs again stays
/// closed.
void openDetails(Report& report);

}  // namespace quadrica
