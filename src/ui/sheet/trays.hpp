#pragma once

#include <functional>
#include <memory>

#include "ui/sheet/sheet.hpp"

/// The ways to copy a result and to send it on, which open below it.
namespace quadrica::ui {

/// Gives a button something to do, and returns the action by which the button asks for it.
using Binder = std::function<std::string(const std::string& name, std::function<void()> deed)>;

bool isSendable(const Result& result, const std::vector<CalculatorInfo>& catalogue);

Elements copyTray(const std::shared_ptr<const Result>& result, const Binder& bind);
/// A ring among the `inputs` goes along with the result, since the entries mean something else without.
Elements sendTray(const std::shared_ptr<const Result>& result, const std::vector<CalculatorInfo>& catalogue,
                  Notebooks* notebooks, const InputTexts& inputs, const Binder& bind);

}  // namespace quadrica::ui
