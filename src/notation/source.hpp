#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/error.hpp"

namespace quadrica {

/// What the text itself says about how to read it, in lines such as "sep=;". What is not set is detected.
struct Dialect {
  /// Between cells; a space stands for any run of blanks.
  char separator = 0;
  char decimalMark = 0;
  std::optional<bool> header;
  /// Whether the first column only names the rows. If not, every column of numbers is data.
  std::optional<bool> labels;
  /// Rows that hold NaN, inf or a spreadsheet's error code are left out instead of refused.
  bool skipsErrors = false;
};

/// An edit of the typed text after which it has one reading only.
struct Rewrite {
  std::string title;
  Span place;
  std::string replacement;

  /// The edit that puts a line such as "decimal=," in front.
  static Rewrite setting(std::string title, const std::string& line);
  std::string appliedTo(std::string_view text) const;
};

/// What was assumed in reading, as a sentence for the user, with the other readings if there are any.
struct Doubt {
  std::string message;
  std::vector<Rewrite> choices;
};

/// A refusal that the user can settle by choosing.
struct ChoiceError : Error {
  ChoiceError(Error error, std::vector<Rewrite> offered) : Error(std::move(error)), choices(std::move(offered)) {}

  std::vector<Rewrite> choices;
};

/// "add the line “decimal=,” (on the command line: --decimal=,)".
std::string howToSet(const std::string& line);

/// One input while it is read. What has been dealt with is overwritten by spaces, so that places stay as typed.
class Source {
 public:
  /// Takes the settings from the first and last lines. Throws a limit error for text that is too long.
  explicit Source(std::string_view typed);

  std::string_view text() const { return text_; }
  /// The text without blanks and empty lines around it.
  std::string_view body() const;

  /// These take a part of `text()`. Asking for places in the order of the text takes linear time in all.
  Span placeOf(std::string_view part) const;
  /// "line 3".
  std::string lineOf(std::string_view part) const;
  /// Views of the text do not survive this.
  void blank(std::string_view part);

  /// What stands before the first "=" if it can be a name, such as "A", "\vec{b}" or "%1"; otherwise empty.
  /// The equals sign is included.
  std::string_view label() const;

  /// A sentence that was noted before, or one too many, is dropped.
  void note(std::string message, std::vector<Rewrite> choices = {});

  Dialect dialect;
  std::vector<Doubt> doubts;

 private:
  bool takeSetting(std::string_view line);

  std::string text_;
  mutable std::size_t knownBytes_ = 0;
  mutable std::size_t knownCharacters_ = 0;
};

}  // namespace quadrica
