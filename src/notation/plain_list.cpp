#include "notation/plain_list.hpp"

#include <algorithm>

#include "base/input_limits.hpp"
#include "base/text.hpp"
#include "notation/numerals.hpp"
#include "notation/refusals.hpp"

namespace quadrica {
namespace {

bool isInNumber(char c) { return isDigit(c) || c == '.' || c == '-' || c == '+' || c == 'e' || c == 'E' || c == '/'; }

std::string_view unwrapped(std::string_view text) {
  if (text.ends_with(';')) text.remove_suffix(1);
  for (const std::string_view call : {"np.array(", "numpy.array(", "array(", "Matrix("}) {
    if (text.starts_with(call) && text.ends_with(')')) return text.substr(call.size(), text.size() - call.size() - 1);
  }
  return text;
}

/// Each method returns false at the first thing that is not plain.
class PlainList {
 public:
  explicit PlainList(const Source& source) : source_(source), rest_(unwrapped(source.body())) {}

  std::optional<PlacedMatrix> read() {
    const bool isBraced = rest_.starts_with('{');
    if (!take(isBraced ? '{' : '[')) return {};
    end_ = source_.placeOf(rest_.substr(0, 0)).position + rest_.size();
    const auto most = std::count_if(rest_.begin(), rest_.end(), [](char c) { return c == ',' || c == ';'; });
    entries_.reserve(std::min<std::size_t>(most + 1, limits::kCells));
    places_.reserve(entries_.capacity());
    skipBlanks();
    const bool isRead = isBraced ? nestedRows('{', '}') : rest_.starts_with('[') ? nestedRows('[', ']') : flatRows();
    if (!isRead || !rest_.empty()) return {};
    const std::size_t rows = entries_.size() / columns_;
    return PlacedMatrix{Matrix<Scalar>::fromEntries(rows, columns_, std::move(entries_)),
                        Matrix<Span>::fromEntries(rows, columns_, std::move(places_))};
  }

 private:
  enum class Gap { Space, Comma, CommaAndSpace };

  bool take(char expected) {
    if (!rest_.starts_with(expected)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  /// Returns whether a line ended.
  bool skipBlanks() {
    bool endsLine = false;
    for (;;) {
      if (take('\n') || take('\r')) {
        endsLine = true;
      } else if (!take(' ') && !take('\t')) {
        return endsLine;
      }
    }
  }

  bool entry() {
    std::size_t length = 0;
    while (length < rest_.size() && isInNumber(rest_[length])) ++length;
    const std::string_view text = rest_.substr(0, length);
    const std::optional<Numeral> numeral = scanNumeral(text, '.');
    if (!numeral || (numeral->whole.size() == 3 && numeral->whole[0] == '0')) return false;
    places_.push_back({end_ - rest_.size(), length});
    rest_.remove_prefix(length);
    requireCells(static_cast<double>(places_.size()));
    entries_.emplace_back(atPlace(places_.back(), [&] { return numeral->value(); }));
    return true;
  }

  /// Reads entries up to `close`, a semicolon or, unless the row `wraps`, the end of the line.
  bool row(char close, bool wraps) {
    const std::size_t first = entries_.size();
    for (;;) {
      if (!entry()) return false;
      const bool endsLine = skipBlanks() && !wraps;
      if (endsLine || rest_.starts_with(close) || rest_.starts_with(';')) break;
      const Gap gap = !take(',')                               ? Gap::Space
                      : !rest_.empty() && isInNumber(rest_[0]) ? Gap::Comma
                                                               : Gap::CommaAndSpace;
      // Commas with and without a space may be decimal commas among separating ones.
      if (gap_.value_or(gap) != gap || (skipBlanks() && !wraps)) return false;
      gap_ = gap;
    }
    if (first == 0) columns_ = entries_.size();
    return entries_.size() - first == columns_;
  }

  bool flatRows() {
    while (row(']', false)) {
      if (take(';')) skipBlanks();
      if (take(']')) return true;
    }
    return false;
  }

  bool nestedRows(char open, char close) {
    std::optional<bool> usesCommas;
    for (std::size_t rows = 1; take(open); ++rows) {
      skipBlanks();
      if (!row(close, true) || !take(close)) return false;
      const std::size_t before = rest_.size();
      skipBlanks();
      if (take(close)) return rows > 1;
      const bool isComma = take(',');
      skipBlanks();
      if (rest_.size() == before || usesCommas.value_or(isComma) != isComma || (open == '{' && !isComma)) return false;
      usesCommas = isComma;
    }
    return false;
  }

  const Source& source_;
  /// The position of the list's end, if each byte of it is a character. That holds for all that is plain.
  std::size_t end_ = 0;
  std::string_view rest_;
  std::vector<Scalar> entries_;
  std::vector<Span> places_;
  std::size_t columns_ = 0;
  std::optional<Gap> gap_;
};

}  // namespace

std::optional<PlacedMatrix> readPlainList(const Source& source) {
  return source.dialect.decimalMark == ',' ? std::nullopt : PlainList(source).read();
}

}  // namespace quadrica
