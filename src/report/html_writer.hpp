#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

#include "report/report.hpp"

/// The pieces of ordinary HTML with MathML. web/reading.css styles the classes.
namespace quadrica {

using HtmlAttributes = std::initializer_list<std::pair<std::string_view, std::string_view>>;

/// An element around `html`. The attributes' values are escaped here.
std::string htmlElement(std::string_view name, std::string_view html, HtmlAttributes attributes = {});

/// A displayed formula. One that folds is followed by its whole text, behind a disclosure.
std::string displayHtml(const Formula& formula);

/// Only the error, or the headline, the main results and the warnings, all folded: what is worth speaking.
std::string answerHtml(const Report& report);

}  // namespace quadrica
