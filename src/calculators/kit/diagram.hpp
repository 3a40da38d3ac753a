#pragma once

#include "report/figure.hpp"

namespace quadrica {

/// A figure that is a drawing, not a plot: it has no axes.
inline Figure diagram(std::string title, std::string description, const Box& view) {
  return {.title = std::move(title),
          .description = std::move(description),
          .xAxis = {.hidden = true},
          .yAxis = {.hidden = true},
          .view = view};
}

}  // namespace quadrica
