#pragma once

#include <optional>
#include <string>
#include <vector>

#include "report/report.hpp"
#include "ui/calculate/grid_editor.hpp"

namespace quadrica::ui {

/// The part of the text that a span covers.
std::string_view textAt(std::string_view text, Span span);

/// A text with a field for each line, so that results can stand beside the lines. The fields behave as one: Enter
/// splits a line, Backspace joins two, and the arrows pass from one to the next.
class LinesEditor {
 public:
  /// Whether a text can be edited like this. A longer one gets a single field.
  static bool fits(const std::string& text);

  /// In a chain, each line restates the one before, so a new one may start as a copy.
  LinesEditor(std::string label, bool chain) : label_(std::move(label)), chain_(chain) {}

  /// Takes the text as it now stands.
  void show(const std::string& text);
  /// Takes the results of that text. Each stays with its lines while others are added and removed.
  void attach(const std::vector<const Result*>& results);
  void focus() { focus_ = {lines_.size() - 1, 0}; }

  /// Call once a frame, before drawing. It takes in what was typed.
  void listen();
  std::size_t size() const { return lines_.size(); }
  /// The numbers of the results that end on this line.
  const std::vector<std::size_t>& resultsAt(std::size_t line) const { return lines_[line].results; }
  /// Whether a result that begins on this line or before goes on after it.
  bool continues(std::size_t line) const { return lines_[line].continued && line + 1 < lines_.size(); }
  /// Whether it is an empty line that only parts two lines of a chain.
  bool isGap(std::size_t line) const {
    return chain_ && lines_[line].text.empty() && line > 0 && line + 1 < lines_.size();
  }
  bool isChain() const { return chain_; }
  void drawLine(std::size_t index, float width);
  void drawNewLineButton();
  /// The new text, if it has changed since this was last asked.
  std::optional<std::string> takeEdit();

 private:
  struct Line {
    int id = 0;
    std::string text;
    std::vector<std::size_t> results;
    bool continued = false;
    bool faulty = false;
    /// What a screen reader says of its results.
    std::string description;
  };
  struct Caret {
    std::size_t line = 0;
    /// In code points.
    std::size_t fromEnd = 0;
  };

  std::string text() const;
  void insert(std::size_t index, std::string text);
  void type(std::size_t index, const std::string& text);
  void press(std::size_t index, std::string_view key);
  void addLine();

  std::string label_;
  bool chain_;
  std::vector<Line> lines_{1};
  int lastId_ = 0;
  std::optional<Caret> focus_;
  bool edited_ = false;
  /// The line that is edited as a grid.
  std::optional<GridEditor> grid_;
  int gridId_ = 0;
  /// After how many columns its matrix has a bar, or 0.
  std::size_t gridBar_ = 0;
};

}  // namespace quadrica::ui
