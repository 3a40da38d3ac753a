#pragma once

#include <memory>

#include "ui/sheet/sheet.hpp"

/// A report as elements of a sheet. Its echoes, its chips and its error belong to the form instead.
namespace quadrica::ui {

using SharedReport = std::shared_ptr<const Report>;

/// The warnings, answer, figures, links, working and checks. `version` must differ from that of the report before.
Elements reportElements(const SharedReport& report, int version);

/// The same report where it stands behind a step, as working that ends in its answer, or behind a result, answer first
/// and with its figures.
Elements openedElements(const SharedReport& report, bool behindStep, int version);

/// The results that belong to lines of the input, which `reportElements` leaves out.
Elements lineElements(const SharedReport& report);

/// The links of a report with an error.
Elements remedyElements(const Report& report);

}  // namespace quadrica::ui
