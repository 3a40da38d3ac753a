#include "report/decimal_writer.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <nlohmann/detail/conversions/to_chars.hpp>

#include "base/error.hpp"

namespace quadrica {
namespace {

/// With room for a comma.
constexpr std::size_t kLongestDecimal = 32;
constexpr int kPlaces = 15;
constexpr double kScale = 1e15;
/// Smaller numbers are written with an exponent.
constexpr double kLeastWithoutExponent = 1e-4;

/// Writes a number below 1 that has at most 15 places, as the entries of large orthogonal matrices do, several times
/// faster than the general method. Returns the end of the text, or null for other numbers.
char* writeShortFraction(char* text, double number) {
  const double size = std::abs(number);
  const double scaled = std::rint(size * kScale);
  if (size < kLeastWithoutExponent || !(size < 1) || scaled / kScale != size) return nullptr;
  if (number < 0) *text++ = '-';
  // Sixteen digits in two words; the first is the 0 before the point.
  const double upper = std::floor(scaled / 1e8);
  auto high = static_cast<std::uint32_t>(upper);
  auto low = static_cast<std::uint32_t>(scaled - upper * 1e8);
  for (int place = 8; place > 0; --place, high /= 10, low /= 10) {
    text[place] = static_cast<char>('0' + high % 10);
    text[place + 8] = static_cast<char>('0' + low % 10);
  }
  text[0] = '0';
  text[1] = '.';
  char* end = text + 2 + kPlaces;
  while (end[-1] == '0') --end;
  return end;
}

/// Returns the end of the text.
char* writeDecimal(char* text, double number) {
  if (char* end = writeShortFraction(text, number)) return end;
  ensure(std::isfinite(number), "a reported number is finite");
  // libc++ 13 has no std::to_chars for doubles.
  char* end = nlohmann::detail::to_chars(text, text + kLongestDecimal, number == 0 ? 0.0 : number);
  return end[-2] == '.' && end[-1] == '0' ? end - 2 : end;
}

bool needsEscapes(const std::string& text) {
  unsigned char found = 0;
  for (const unsigned char c : text) found |= (c < ' ') | (c > '~') | (c == '"') | (c == '\\');
  return found != 0;
}

}  // namespace

Value::List listOfDoubles(const std::vector<double>& numbers) { return {numbers.begin(), numbers.end()}; }

void appendDecimal(std::string& text, double number) {
  char buffer[kLongestDecimal];
  text.append(buffer, writeDecimal(buffer, number) - buffer);
}

bool appendNumbers(std::string& text, const Value::List& items) {
  std::size_t room = 0;
  for (const Value& item : items) {
    const auto* exact = std::get_if<std::string>(&item.data);
    if (exact ? needsEscapes(*exact) : !std::holds_alternative<double>(item.data)) return false;
    room += exact ? exact->size() + 3 : kLongestDecimal;
  }
  const std::size_t start = text.size();
  text.resize(start + room);
  char* end = text.data() + start;
  for (const Value& item : items) {
    if (&item != &items.front()) *end++ = ',';
    if (const auto* exact = std::get_if<std::string>(&item.data)) {
      *end++ = '"';
      end = std::copy(exact->begin(), exact->end(), end);
      *end++ = '"';
    } else {
      end = writeDecimal(end, std::get<double>(item.data));
    }
  }
  text.resize(end - text.data());
  return true;
}

}  // namespace quadrica
