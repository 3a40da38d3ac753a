#pragma once

#include <optional>
#include <string>

#include "report/report.hpp"
#include "ui/calculate/grid_editor.hpp"
#include "ui/views/blocks.hpp"

namespace quadrica::ui {

/// A longer text is shown as a summary, since a browser's field would be slow with it. web/fields.js has the same
/// limit.
constexpr std::size_t kMaxEditableBytes = 50000;

/// Whether the input may run over several lines, and so may come from a file.
bool takesFiles(const InputSpec& input);

/// One input: its label, its editor, and how it was read or what is wrong with it.
class InputEditor {
 public:
  /// The start page's input is large and has no label.
  InputEditor(const InputSpec& input, bool prominent) : input_(&input), prominent_(prominent) {}

  const InputSpec& input() const { return *input_; }
  /// Whether it is content with half a row.
  bool compact(const std::string& text) const;
  /// Whether it needs a whole row, with its echo below.
  bool fullWidth(const std::string& text) const;
  bool showsGrid() const { return grid_.has_value(); }
  /// Whether it has an error to show, or a choice that was made for the user.
  bool hasRemarks() const;
  /// Whether Enter was pressed in its field when it was last drawn.
  bool submitted() const { return submitted_; }
  /// Makes Enter submit in a field of several lines too.
  void submitOnEnter(bool always) { alwaysSubmits_ = always; }
  void focus() { wantsFocus_ = true; }

  /// Takes what a report, or null, says about the input with this text.
  void show(const Report* report, const std::string& text);
  /// Returns the new text if it was changed.
  std::optional<std::string> draw(const std::string& text, float width);
  void drawEcho(float width, bool besideEditor);
  // Two parts of `draw`, for an input that has another editor.
  std::optional<std::string> drawChips(const std::string& text, float width);
  void drawRemarks(float width);

 private:
  void drawLabel(const std::string& text, float width);
  bool offersGrid(const std::string& text, float width);
  void drawGridButton();
  void drawEditor(const std::string& text, float width);
  void drawField(const std::string& text, float width);
  void drawLongText(const std::string& text, float width);
  void drawChoices(const std::string& text, float width);

  const InputSpec* input_;
  bool prominent_;
  bool wantsFocus_ = false;
  bool submitted_ = false;
  bool alwaysSubmits_ = false;
  std::optional<std::string> edit_;
  std::optional<GridEditor> grid_;
  /// The entries of the last echo, and the text that they were read from.
  TextGrid cells_;
  std::string cellsText_;
  Block echo_;
  std::vector<Chip> chips_;
  std::optional<Error> error_;
  /// The size of the long text that was last summarised, and the summary.
  std::size_t summarisedBytes_ = 0;
  std::string summary_;
};

}  // namespace quadrica::ui
