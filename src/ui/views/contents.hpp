#pragma once

#include <span>

#include "ui/mode.hpp"

namespace quadrica::ui {

/// A link to the destination as a row of a list, which wraps its title.
void destinationRow(const Destination& destination, float width, bool current = false);

/// The destinations as a book's table of contents: groups of links, in as many columns as fit.
void drawContents(std::span<const Destination> destinations, float width);

}  // namespace quadrica::ui
