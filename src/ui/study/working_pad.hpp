#pragma once

#include <functional>

#include "ui/request.hpp"
#include "ui/sheet/report_elements.hpp"

namespace quadrica::ui {

/// The name of a pad's field, and of its text in an address.
constexpr const char* kWorkingField = "working";

/// The student's own lines, which the calculator `check` judges. It does so only when asked, since its notes would
/// otherwise do the arithmetic while a line is being typed.
class WorkingPad {
 public:
  /// `firstLine` holds the calculator's inputs, if any; `typed` replaces the working among them unless it is empty.
  /// `checked` is called whenever a verdict has arrived.
  WorkingPad(const InputTexts& firstLine, const std::string& typed, std::function<void()> checked);

  const std::string& text() const { return text_; }
  /// Whether it has ever pointed out a slip or shown a hint.
  bool hasHelped() const { return hasHelped_; }

  /// Returns whether a verdict on the whole was withdrawn. Lines before the edit keep theirs.
  bool edit(const std::string& text);
  /// Returns whether the action was one of the pad's own.
  bool act(std::string_view action);
  void addTo(Sheet& sheet) const;

 private:
  void take(Report report, bool withHint);

  std::string kind_;
  std::string text_;
  std::function<void()> checked_;
  Elements lines_;
  Elements verdict_;
  bool hasHelped_ = false;
  Request request_;
};

}  // namespace quadrica::ui
