#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

#include "report/report.hpp"

/// Reports as ordinary HTML with MathML. web/reading.css styles the classes.
namespace quadrica {

using HtmlAttributes = std::initializer_list<std::pair<std::string_view, std::string_view>>;

/// An element around `html`. The attributes' values are escaped here.
std::string htmlElement(std::string_view name, std::string_view html, HtmlAttributes attributes = {});

/// A displayed formula. One that folds is followed by its whole text, behind a disclosure.
std::string displayHtml(const Formula& formula);

std::string stepsHtml(const std::vector<Step>& all);
/// The figure described in words.
std::string figureHtml(const Figure& figure);

/// Only the error, or the headline, the main results and the warnings, all folded: what is worth speaking.
std::string answerHtml(const Report& report);

/// All but the echoes and links, under headings of the second level. Figures are described in words.
std::string toHtml(const Report& report);

}  // namespace quadrica
