// What a sheet does not say about itself: whether it is one, its separator and its decimal mark.

#include <algorithm>

#include "base/text.hpp"
#include "notation/characters.hpp"
#include "notation/matrix_market.hpp"
#include "notation/numerals.hpp"
#include "notation/sheet.hpp"

namespace quadrica {
namespace {

constexpr auto kNowhere = std::string_view::npos;
constexpr std::size_t kSampleBytes = 32'768;
/// Each may occur inside the cells of those before it.
constexpr std::string_view kSeparators = "\t;|, ";

/// R prints this above a matrix.
constexpr std::string_view kHeadOfR = "[,1]";

/// The first lines, whole ones if there are several.
std::string_view sampleOf(std::string_view text) {
  if (text.size() <= kSampleBytes) return text;
  const std::size_t end = text.substr(0, kSampleBytes).find_last_of("\r\n");
  return text.substr(0, end == kNowhere || end < kSampleBytes / 2 ? kSampleBytes : end);
}

struct Fit {
  /// Each row of several cells adds the share of them that are numbers.
  double score = 0;
  bool splits = false;
  bool hasText = false;
  /// Some number has spaces in it, or begins with zeros as a group of thousands does.
  bool isStrained = false;
  bool hasLeadingZeros = false;
};

Fit fitOf(std::string_view sample, char separator) {
  const std::string_view stronger = kSeparators.substr(0, kSeparators.find(separator));
  const Sheet sheet(sample, separator);
  Fit fit;
  for (std::size_t i = 0; i < sheet.rows(); ++i) {
    double filled = 0;
    double numbers = 0;
    bool isTorn = false;
    for (const Cell& cell : sheet.row(i)) {
      filled += !cell.isEmpty();
      fit.hasText |= cell.isText();
      numbers += cell.isNumber() || cell.kind == Cell::Kind::Missing || cell.kind == Cell::Kind::Failed;
      const bool isQuoted = cell.text.data() != sample.data() && !cell.isEmpty() && cell.text.data()[-1] == '"';
      isTorn |= cell.isText() && !isQuoted && cell.text.find_first_of(stronger) != kNowhere;
      fit.isStrained |= cell.isNumber() && cell.text.find(' ') != kNowhere;
      fit.hasLeadingZeros |= cell.isNumber() && cell.text.size() > 2 && cell.text[0] == '0' && isDigit(cell.text[1]);
    }
    fit.splits |= filled > 1;
    if (filled > 1 && !isTorn) fit.score += numbers / filled;
  }
  return fit;
}

std::string nameOfMark(char mark) { return mark == '.' ? "point" : "comma"; }

}  // namespace

bool looksLikeSheet(const Source& source) {
  if (isMatrixMarket(source)) return false;
  const std::string_view body = source.body();
  if (source.dialect.separator != 0 || body.starts_with(kHeadOfR)) return true;
  if (body.find('\n') == kNowhere && body.find('\r') == kNowhere && body.find('\t') == kNowhere) return false;
  if (body.starts_with('(') && Cell(body.substr(0, body.find_first_of(",;\t"))).isNegated) return true;
  const std::size_t name = body.find_first_not_of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.");
  const bool opens = name != kNowhere && std::string_view("([{\\").find(body[name]) != kNowhere;
  if ((opens && (name == 0 || std::string_view(")]};'").find(body.back()) != kNowhere)) || body.starts_with("⎡"))
    return false;
  const std::string_view sample = sampleOf(body);
  if (sample.find("\\begin") != kNowhere || sample.find("\\\\") != kNowhere) return false;
  // A semicolon ends a row if nothing follows it in the line.
  for (std::size_t at = sample.find(';'); at != kNowhere; at = sample.find(';', at + 1)) {
    const std::size_t next = sample.find_first_not_of(" \t", at + 1);
    if (next != kNowhere && sample[next] != '\r' && sample[next] != '\n') return true;
  }
  return sample.find(';') == kNowhere;
}

char detectSeparator(Source& source) {
  if (source.dialect.separator != 0) return source.dialect.separator;
  const std::string_view sample = sampleOf(source.body());
  if (sample.starts_with(kHeadOfR)) return ' ';
  char best = ' ';
  Fit bestFit;
  for (const char separator : kSeparators) {
    if (separator == source.dialect.decimalMark && separator == ',' && sample.find('"') == kNowhere) continue;
    if (separator != ' ' && sample.find(separator) == kNowhere) continue;
    const Fit fit = fitOf(sample, separator);
    // "1,5 200,5" is 1.5 and 200.5, or 1, 5200 and 5.
    if (separator == ' ' && best == ',' && fit.score > 0 && fit.score == bestFit.score && bestFit.isStrained) {
      if (fit.hasLeadingZeros) break;
      source.note("The spaces were read as separating the cells. If the commas do, " + howToSet("sep=comma") + ".",
                  {Rewrite::setting("Separate the cells at the commas", "sep=comma")});
      return ' ';
    }
    if (separator == ' ' && best == '\t' && bestFit.score > 0 && fit.hasText) break;
    if (fit.score <= bestFit.score && (bestFit.splits || !fit.splits)) continue;
    best = separator;
    bestFit = fit;
  }
  if (best == ' ' && bestFit.hasLeadingZeros) {
    source.note(
        "The spaces were read as separating the cells, although a number begins with 0. If they group thousands, " +
            howToSet("sep=tab") + ".",
        {Rewrite::setting("Let the spaces group thousands", "sep=tab")});
  }
  return best;
}

CellValues::CellValues(Source& source, Row cells, char separator) : source_(source) {
  if (source.dialect.decimalMark != 0) {
    decimalMark_ = source.dialect.decimalMark;
    return;
  }
  bool needsPoint = false;
  bool needsComma = false;
  const Cell* doubtful = nullptr;
  for (const Cell& cell : cells) {
    needsPoint |= cell.fitsPoint && !cell.fitsComma;
    needsComma |= cell.fitsComma && !cell.fitsPoint;
    if (cell.isAmbiguous() && (!doubtful || cell.text.find(',') != kNowhere)) doubtful = &cell;
  }
  if (needsComma && !needsPoint) decimalMark_ = ',';
  if (doubtful && needsPoint == needsComma) guess(*doubtful, separator, needsPoint);
}

void CellValues::guess(const Cell& doubtful, char separator, bool isMixed) {
  const bool hasComma = doubtful.text.find(',') != kNowhere;
  // Typed numbers and CSV files have decimal points. Cells from a spreadsheet may group thousands with them.
  if (!hasComma && !isMixed && separator != ';' && separator != '\t') return;
  const auto value = [&](char mark) { return toDecimal(scanNumeral(doubtful.text, mark)->value(), 20); };
  const auto choice = [&](char mark) {
    return Rewrite::setting("Read " + quoted(doubtful.text) + " as " + value(mark), "decimal=" + nameOfMark(mark));
  };
  const bool hasLines = source_.body().find_first_of("\r\n") != kNowhere;
  const std::string where = quoted(doubtful.text) + (hasLines ? " in " + source_.lineOf(doubtful.text) : "");
  if (isMixed || (hasComma && separator != ';' && separator != ',')) {
    throw ChoiceError({ErrorKind::Notation,
                       where + " can mean " + value('.') + " or " + value(',') + ". For the first, " +
                           howToSet("decimal=point") + "; for the second, “decimal=comma”.",
                       source_.placeOf(doubtful.text)},
                      {choice('.'), choice(',')});
  }
  decimalMark_ = hasComma && separator == ';' ? ',' : '.';
  const char other = decimalMark_ == '.' ? ',' : '.';
  source_.note(where + " was read as " + value(decimalMark_) + ", and others like it alike. If it means " +
                   value(other) + ", " + howToSet("decimal=" + nameOfMark(other)) + ".",
               {choice(other)});
}

Rational CellValues::operator()(const Cell& cell) const {
  const char mark = cell.fitsPoint && cell.fitsComma ? decimalMark_ : cell.fitsPoint ? '.' : ',';
  try {
    if (!cell.isNegated) return scanNumeral(cell.text, mark)->value();
    source_.note("Numbers in round brackets or before a minus sign were read as negative, as accountants write them.");
    return -scanNumeral(cell.text, mark)->value();
  } catch (Error& error) {
    error.span = source_.placeOf(cell.text);
    throw;
  }
}

}  // namespace quadrica
