#pragma once

#include <optional>
#include <string>

#include "report/catalogue.hpp"
#include "report/matrix_writer.hpp"

namespace quadrica::ui {

/// A matrix or vector as a field for each entry. The input's text stays the truth: each change rewrites it.
class GridEditor {
 public:
  /// Whether these entries can be edited in this width. No entries stand for an empty input.
  static bool fits(const TextGrid& cells, float width);

  GridEditor(const InputSpec& input, TextGrid cells, std::string text);

  /// The text that the entries stand for.
  const std::string& text() const { return text_; }
  /// Returns whether `text()` changed. A whole matrix that is pasted into one entry becomes the text as it is.
  bool draw(float width);
  /// Whether the entries are out of date, because of such a paste.
  bool stale() const { return stale_; }
  /// Leaves out the buttons that resize and clear it.
  void fix() { fixed_ = true; }
  /// Gives the focus to the first entry of this row, when the grid is next drawn.
  void focus(std::size_t row = 0) { focusedRow_ = row; }
  /// Whether Enter was pressed in the last entry in this frame. In the others it moves on.
  bool submitted() const { return submitted_; }

 private:
  bool symmetric() const;
  bool square() const;
  std::string nameOfCell(std::size_t row, std::size_t column) const;
  /// Passes the focus on from an entry, as the key asks.
  void moveOn(std::size_t row, std::size_t column, std::string_view key) const;
  bool drawCells(float width);
  bool drawSizes(float width);
  bool drawClearButton(float right);
  void resize(std::size_t rows, std::size_t columns);

  const InputSpec* input_;
  TextGrid cells_;
  std::string text_;
  bool stale_ = false;
  bool fixed_ = false;
  std::optional<std::size_t> focusedRow_;
  bool submitted_ = false;
};

/// The matrix with these entries. An empty entry is 0.
std::string gridText(const TextGrid& cells);

}  // namespace quadrica::ui
