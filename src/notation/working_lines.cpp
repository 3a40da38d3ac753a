#include "notation/working_lines.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "notation/characters.hpp"
#include "notation/source.hpp"

namespace quadrica {
namespace {

constexpr auto kNowhere = std::string_view::npos;

/// Longer ones stand before those that they begin with.
constexpr std::string_view kArrows[] = {"<==>",
                                        "<=>",
                                        "<->",
                                        "==>",
                                        "=>",
                                        "-->",
                                        "->",
                                        "~>",
                                        "~",
                                        "∼",
                                        "→",
                                        "⟶",
                                        "⇝",
                                        "↦",
                                        "⇒",
                                        "⟹",
                                        "⇔",
                                        "⟺",
                                        "\\sim",
                                        "\\to",
                                        "\\rightarrow",
                                        "\\Rightarrow",
                                        "\\Leftrightarrow",
                                        "\\iff"};

/// "R2 - 2R1", "(Z1 <-> Z2)" or "II - 2I".
bool notesMove(std::string_view line) {
  line = withoutBlanks(line);
  line.remove_prefix(std::min(line.find_first_not_of("(-+/* 0123456789"), line.size()));
  const bool namesRow =
      line.size() > 1 && std::string_view("RZLCS").find(line[0]) != kNowhere && (isDigit(line[1]) || line[1] == '_');
  return (namesRow || line.starts_with("II")) && line.find_first_of("[;xyz") == kNowhere;
}

/// Overwrites what is no part of the working.
void blankNotes(Source& source) {
  for (std::size_t start = 0; start < source.text().size();) {
    const std::size_t end = std::min(source.text().find('\n', start), source.text().size());
    const std::string_view line = source.text().substr(start, end - start);
    const std::size_t note = notesMove(line) ? 0 : line.find('#');
    const std::size_t rest = source.text().size() - end;
    if (note != kNowhere) source.blank(line.substr(note));
    start = source.text().size() - rest + 1;
  }
}

std::size_t separatorLength(std::string_view text, std::size_t at, bool atEquals) {
  const std::string_view rest = text.substr(at);
  if (rest[0] == '\n') {
    const std::size_t next = rest.find_first_not_of(" \t\r", 1);
    return next != kNowhere && rest[next] == '\n' ? next : 0;
  }
  for (const std::string_view arrow : kArrows) {
    const bool goesOn = arrow[0] == '\\' && rest.size() > arrow.size() && isLatinLetter(rest[arrow.size()]);
    if (rest.starts_with(arrow) && !goesOn) return arrow.size();
  }
  return atEquals && rest[0] == '=' ? 1 : 0;
}

void addLine(const Source& source, std::string_view part, std::size_t offset, std::vector<WorkingLine>& lines) {
  part = withoutBlanks(part);
  if (part.empty()) return;
  Span place = source.placeOf(part);
  place.position += offset;
  lines.push_back({std::string(part), place});
}

bool isWholeMatrix(const WorkingLine& line) {
  const std::string& text = line.text;
  return text.starts_with('[') && text.ends_with(']') && text.find_first_of(";[", 1) != kNowhere;
}

}  // namespace

std::vector<WorkingLine> splitWorking(std::string_view typed, bool atEquals) {
  Source source(typed);
  blankNotes(source);
  const std::string_view text = source.text();
  std::vector<WorkingLine> lines;
  std::size_t start = 0;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t length = separatorLength(text, at, atEquals);
    if (length > 0) addLine(source, text.substr(start, at - start), 0, lines);
    at += std::max<std::size_t>(length, 1);
    if (length > 0) start = at;
  }
  addLine(source, text.substr(start), 0, lines);
  std::vector<WorkingLine> parted;
  for (const WorkingLine& line : lines) {
    std::vector<WorkingLine> parts = splitAtLineEnds(line);
    if (!std::all_of(parts.begin(), parts.end(), isWholeMatrix)) parts = {line};
    parted.insert(parted.end(), parts.begin(), parts.end());
  }
  return parted;
}

std::vector<WorkingLine> splitAtLineEnds(const WorkingLine& line) {
  const Source source(line.text);
  std::vector<WorkingLine> lines;
  for (std::string_view rest = source.text(); !rest.empty();) {
    const std::size_t end = std::min(rest.find('\n'), rest.size());
    addLine(source, rest.substr(0, end), line.place.position, lines);
    rest.remove_prefix(std::min(end + 1, rest.size()));
  }
  return lines;
}

}  // namespace quadrica
