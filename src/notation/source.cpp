#include "notation/source.hpp"

#include <algorithm>

#include "base/decoding.hpp"
#include "base/text.hpp"
#include "notation/characters.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostDoubts = 8;
constexpr std::size_t kLongestLabel = 60;
constexpr std::size_t kLongestSetting = 40;

char separatorNamed(std::string_view name) {
  if (name == "tab" || name == "\\t") return '\t';
  if (name == "space") return ' ';
  if (name == "comma") return ',';
  if (name == "semicolon") return ';';
  return name.size() == 1 && std::string_view(",;\t |:").find(name[0]) != std::string_view::npos ? name[0] : '\0';
}

}  // namespace

Rewrite Rewrite::setting(std::string title, const std::string& line) { return {std::move(title), {}, line + "\n"}; }

std::string Rewrite::appliedTo(std::string_view text) const {
  std::string_view rest = text;
  const auto skip = [&](std::size_t characters) {
    for (; characters > 0 && !rest.empty(); --characters) takeCharacter(rest);
  };
  skip(place.position);
  const std::string before(text.substr(0, text.size() - rest.size()));
  skip(place.length);
  return before + replacement + std::string(rest);
}

std::string howToSet(const std::string& line) {
  return "add the line “" + line + "” (on the command line, the option --" + line + ")";
}

Source::Source(std::string_view typed) {
  requireInputLength(typed.size());
  text_ = typed;
  // A block of code in Markdown.
  if (body().starts_with("```") && body().find('\n') != std::string_view::npos) {
    blank(body().substr(0, body().find('\n')));
    if (body().ends_with("```")) blank(body().substr(body().size() - 3));
  }
  // Spreadsheets put "sep=" first. The command puts its options last, where they move no place.
  for (int setting = 0; setting < 8; ++setting) {
    const std::string_view rest = body();
    const std::string_view head = rest.substr(0, kLongestSetting);
    const std::string_view tail = rest.substr(rest.size() - head.size());
    const std::size_t firstEnd = head.find_first_of("\r\n");
    const std::size_t lastEnd = tail.find_last_of("\r\n");
    if (firstEnd != std::string_view::npos && takeSetting(head.substr(0, firstEnd))) continue;
    if (lastEnd == std::string_view::npos || !takeSetting(tail.substr(lastEnd + 1))) break;
  }
}

bool Source::takeSetting(std::string_view line) {
  std::string setting = lowerCase(line);
  std::erase(setting, '"');
  const std::size_t equals = setting.find('=');
  if (equals == std::string::npos) return false;
  const std::string name = setting.substr(0, equals);
  const std::string value = setting.substr(equals + 1);
  if (name == "sep" && separatorNamed(value) != 0) {
    dialect.separator = separatorNamed(value);
  } else if (name == "decimal" && (value == "." || value == "point" || value == "," || value == "comma")) {
    dialect.decimalMark = value == "." || value == "point" ? '.' : ',';
  } else if (name == "header" && (value == "yes" || value == "no")) {
    dialect.header = value == "yes";
  } else if (name == "labels" && (value == "yes" || value == "no")) {
    dialect.labels = value == "yes";
  } else if (name == "errors" && value == "skip") {
    dialect.skipsErrors = true;
  } else if (name == "sep" || name == "decimal" || name == "header" || name == "labels" || name == "errors") {
    throw Error(ErrorKind::Notation,
                "The settings are sep=comma, semicolon, tab or space; decimal=point or comma; header=yes or no; "
                "labels=yes or no; and "
                "errors=skip.",
                placeOf(line));
  } else {
    return false;
  }
  blank(line);
  return true;
}

std::string_view Source::body() const { return withoutBlanks(text_); }

Span Source::placeOf(std::string_view part) const {
  const auto start = static_cast<std::size_t>(part.data() - text_.data());
  if (start < knownBytes_) {
    knownCharacters_ -= countCodePoints(text().substr(start, knownBytes_ - start));
  } else {
    knownCharacters_ += countCodePoints(text().substr(knownBytes_, start - knownBytes_));
  }
  knownBytes_ = start;
  return {knownCharacters_, countCodePoints(part)};
}

std::string Source::lineOf(std::string_view part) const {
  std::size_t line = 1;
  for (const char* at = text_.data(); at != part.data(); ++at) line += *at == '\n' || (*at == '\r' && at[1] != '\n');
  return "line " + std::to_string(line);
}

void Source::blank(std::string_view part) {
  text_.replace(part.data() - text_.data(), part.size(), countCodePoints(part), ' ');
  knownBytes_ = knownCharacters_ = 0;
}

std::string_view Source::label() const {
  const std::string_view start = body().substr(0, kLongestLabel);
  const std::size_t equals = start.find('=');
  if (equals == std::string_view::npos || equals == 0 || isDigit(start[0])) return {};
  std::string_view name = start.substr(0, equals);
  for (const std::string_view opening : {"\\[", "\\begin{equation}", "\\begin{equation*}"}) {
    if (name.starts_with(opening)) name.remove_prefix(opening.size());
  }
  name.remove_prefix(std::min(name.find_first_not_of("$ \r\n"), name.size()));
  for (std::size_t i = 0; i < name.size(); ++i) {
    const bool isInverse = name[i] == '-' && i > 0 && (name[i - 1] == '^' || name[i - 1] == '{');
    const bool partsArguments = name[i] == ',' && name.find('(') < i;
    if (!isInverse && !partsArguments && std::string_view("[,;&+-*/\t\r\n").find(name[i]) != std::string_view::npos)
      return {};
  }
  return {name.data(), name.size() + 1};
}

void Source::note(std::string message, std::vector<Rewrite> choices) {
  const auto isSame = [&](const Doubt& doubt) { return doubt.message == message; };
  if (doubts.size() == kMostDoubts || std::any_of(doubts.begin(), doubts.end(), isSame)) return;
  doubts.push_back({std::move(message), std::move(choices)});
}

}  // namespace quadrica
