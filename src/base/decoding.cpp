#include "base/decoding.hpp"

#include <utf8cpp/utf8.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/input_limits.hpp"
#include "base/text.hpp"

namespace quadrica {
namespace {

using namespace std::string_view_literals;

constexpr char32_t kReplacement = 0xFFFD;

void refuseOtherFormats(std::string_view bytes) {
  if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xD0\xCF\x11\xE0")) {
    throw Error(ErrorKind::Notation,
                "This is a workbook or an archive, not text. In your spreadsheet program choose File, Save As and the "
                "type CSV, and open that file; or copy the cells and paste them here.");
  }
  if (bytes.starts_with("\x1F\x8B")) throw Error(ErrorKind::Notation, "This file is compressed. Unpack it first.");
  if (bytes.starts_with("%PDF") || bytes.starts_with("{\\rtf")) {
    throw Error(ErrorKind::Notation, "This is a formatted document, not plain text. Copy the numbers and paste them.");
  }
}

std::string fromWindows1252(std::string_view bytes) {
  constexpr std::u16string_view kFrom128 = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  std::string text;
  for (const unsigned char byte : bytes) appendUtf8(text, byte >= 128 && byte < 160 ? kFrom128[byte - 128] : byte);
  return text;
}

/// UTF-16 or UTF-32, by the `width` of a unit in bytes.
std::string fromUnits(std::string_view bytes, std::size_t width, bool bigEndian) {
  const auto unit = [&](std::size_t at) {
    char32_t value = 0;
    for (std::size_t k = 0; k < width && at + width <= bytes.size(); ++k) {
      value = value << 8 | static_cast<unsigned char>(bytes[at + (bigEndian ? k : width - 1 - k)]);
    }
    return value;
  };
  if (bytes.size() % width != 0) throw Error(ErrorKind::Notation, "This file ends in the middle of a character.");
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += width) {
    char32_t character = unit(at);
    if (character >> 10 == 0x36 && unit(at + width) >> 10 == 0x37) {
      at += width;
      character = 0x10000 + ((character & 0x3FF) << 10) + (unit(at) & 0x3FF);
    }
    appendUtf8(text, character);
  }
  return text;
}

/// Without a byte-order mark, UTF-16 shows itself by the zero half of each digit and Latin letter.
bool hasZeroHalves(std::string_view bytes, std::size_t first) {
  const std::size_t end = std::min<std::size_t>(bytes.size(), 4096);
  std::size_t zeros = 0;
  for (std::size_t at = first; at < end; at += 2) zeros += bytes[at] == 0;
  return zeros > end / 4;
}

std::string converted(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return fromUnits(bytes, 4, false);
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return fromUnits(bytes, 4, true);
  if (bytes.starts_with("\xFE\xFF")) return fromUnits(bytes, 2, true);
  if (bytes.starts_with("\xFF\xFE") || hasZeroHalves(bytes, 1)) return fromUnits(bytes, 2, false);
  if (hasZeroHalves(bytes, 0)) return fromUnits(bytes, 2, true);
  if (isUtf8(bytes)) return std::string(bytes);
  return fromWindows1252(bytes.substr(bytes.starts_with("\uFEFF") ? 3 : 0));
}

}  // namespace

std::string decodeText(std::string_view bytes) {
  refuseOtherFormats(bytes);
  requireInputLength(bytes.size());
  std::string text = converted(bytes);
  if (text.starts_with("\uFEFF")) text.erase(0, 3);
  // DOS ends a file with this character.
  if (text.ends_with('\x1A')) text.pop_back();
  if (std::any_of(text.begin(), text.end(), [](unsigned char byte) { return byte < '\t'; })) {
    throw Error(ErrorKind::Notation, "This file does not hold text. Save the numbers as CSV or plain text.");
  }
  // Old Macs end their lines with a carriage return alone.
  if (text.find('\n') == std::string::npos) std::replace(text.begin(), text.end(), '\r', '\n');
  return text;
}

void requireInputLength(std::size_t bytes) {
  if (bytes <= limits::kInputBytes) return;
  throw Error(ErrorKind::Limit, "An input may be at most " + std::to_string(limits::kInputBytes >> 20) + " MB long.");
}

bool isUtf8(std::string_view bytes) {
  unsigned char allBits = 0;
  for (const char byte : bytes) allBits |= byte;
  return allBits < 0x80 || utf8::is_valid(bytes.begin(), bytes.end());
}

void appendUtf8(std::string& text, char32_t character) {
  const bool exists = character <= 0x10FFFF && character >> 11 != 0x1B;
  utf8::unchecked::append(exists ? character : kReplacement, std::back_inserter(text));
}

char32_t takeCharacter(std::string_view& text) {
  const std::string_view sequence = text.substr(0, sequenceLength(text[0]));
  const bool isWhole = static_cast<unsigned char>(text[0]) < 0x80 || isUtf8(sequence);
  text.remove_prefix(isWhole ? sequence.size() : 1);
  return isWhole ? utf8::unchecked::peek_next(sequence.begin()) : kReplacement;
}

}  // namespace quadrica
