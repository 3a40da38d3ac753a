#pragma once

#include "ui/calculate/calculation.hpp"
#include "ui/sheet/sheet.hpp"

/// What a calculator's page and the notebook share.
namespace quadrica::ui {

/// Adds the progress of slow work, with the action "cancel"; why there is no report, with the action "start"; or an
/// error that belongs to no field. Any error is followed by its links.
void addStateOf(const Calculation& calculation, Elements& elements);

void copyLink(const std::string& address);
/// The format is "latex" or "markdown".
void saveReport(std::string_view format, const CalculatorInfo& calculator, const InputTexts& inputs,
                const Report& report);

}  // namespace quadrica::ui
