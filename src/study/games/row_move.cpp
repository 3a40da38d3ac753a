#include "study/games/row_move.hpp"

#include <algorithm>

#include "calculators/kit/read_input.hpp"
#include "notation/characters.hpp"
#include "study/plain_text.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLongestMove = 200;
constexpr std::size_t npos = std::string::npos;

[[noreturn]] void refuseText(const std::string& cause) {
  throw Error(ErrorKind::Notation, cause + " Write a move like R2 - 2R1, R1 <-> R3 or R2/5.");
}

/// In small letters and plain digits, with "§" for the sign of a swap and "=" for an arrow.
std::string plainly(std::string_view move) {
  std::string text = lowerCase(move);
  const std::vector<std::string> parts = split(text, ":");
  if (parts.size() == 4 && parts[0] == "add")
    text = "r" + parts[1] + "=r" + parts[1] + "+(" + parts[2] + ")r" + parts[3];
  if (parts.size() == 3 && parts[0] == "scale") text = "(" + parts[2] + ")r" + parts[1];
  if (parts.size() == 3 && parts[0] == "swap") text = "swap " + parts[1] + " " + parts[2];
  text = replaced(text, {"<->", "<=>", "<>", "↔", "⟷", "⇔", "swap", "exchange"}, "§");
  text = replaced(text, {"->", "<-", "=>", ":=", "→", "←", "↦"}, "=");
  return replaced(replaced(withPlainIndices(text), {"rows ", "row ", "row"}, "r"), {":"}, "/");
}

/// Puts x1, x2, … for the names of rows, and lists the rows in the order in which they are named.
std::string withUnknowns(const std::string& text, std::size_t rows, bool takesColumns,
                         std::vector<std::size_t>& named) {
  constexpr std::string_view kRoman[] = {"i", "ii", "iii", "iv", "v", "vi"};
  const bool isSwap = text.find("§") != npos;
  std::string result;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t end = std::min(text.find_first_not_of("abcdefghijklmnopqrstuvwxyz", at), text.size());
    const std::string word = text.substr(at, end - at);
    if (word == "sqrt" || (isSwap && isOneOf(word, {"and", "with"})) ||
        (word.empty() && !(isSwap && isDigit(text[at])))) {
      result += word.empty() ? text.substr(at, 1) : word;
      at = std::max(end, at + 1);
      continue;
    }
    const auto* roman = std::find(std::begin(kRoman), std::end(kRoman), word);
    at = roman != std::end(kRoman) ? end : std::min(text.find_first_not_of("0123456789", end), text.size());
    const std::string number =
        roman != std::end(kRoman) ? std::to_string(roman - std::begin(kRoman) + 1) : text.substr(end, at - end);
    const bool isColumn = isOneOf(word, {"c", "s"});
    if (number.empty() || (roman == std::end(kRoman) && !isColumn && !isOneOf(word, {"", "r", "z", "l"})))
      refuseText(quoted(word) + " names no row.");
    if (isColumn && !takesColumns) refuseText("Only rows are changed in this game.");
    if (number.size() > 1 || number == "0" || std::stoul(number) > rows)
      throw Error(ErrorKind::Domain, "There is no row " + number + ": the matrix has " + counted(rows, "row") + ".");
    named.push_back(std::stoul(number) - 1);
    const std::string_view before = trim(result);
    result += (!before.empty() && (isDigit(before.back()) || before.back() == ')') ? "*x" : "x") + number;
  }
  return result;
}

std::vector<Scalar> factorsIn(const std::string& sum, std::size_t rows) {
  if (trim(sum).empty()) refuseText("One side of the move is empty.");
  Scalar value;
  try {
    value = readInput({.kind = InputKind::Number, .entries = Entries::Letters}, sum, {}).matrix.entries(0, 0);
  } catch (const Error& error) {
    if (error.kind != ErrorKind::Notation) throw;
    refuseText("This cannot be read.");
  }
  const Polynomial linear = value.numerator();
  if (!value.isPolynomial() && value.hasLetters()) refuseText("One cannot divide by a row.");
  if (linear.degree() > 1 || !linear.coefficient({}).isZero()) refuseText("This is no sum of multiples of rows.");
  std::vector<Scalar> factors;
  for (std::size_t i = 1; i <= rows; ++i) {
    factors.push_back(linear.coefficient({{"x" + std::to_string(i), 1}}));
    if (!factors.back().isReal()) throw Error(ErrorKind::Domain, "The factors must be real.");
  }
  return factors;
}

}  // namespace

TypedRowMove readRowMove(std::string_view text, std::size_t rows, bool takesColumns) {
  if (text.size() > kLongestMove) throw Error(ErrorKind::Limit, "This is too long for one move.");
  std::vector<std::size_t> named;
  const std::string line = withUnknowns(plainly(text), rows, takesColumns, named);
  if (named.empty()) refuseText("No row is named.");
  if (line.find("§") != npos) {
    if (named.size() != 2 || named[0] == named[1] || line.find_first_of("+-/=") != npos)
      refuseText("A swap takes two different rows, and nothing else.");
    return {named[0], named[1]};
  }
  const std::vector<std::string> sides = split(line, "=");
  if (sides.size() > 2) refuseText("Make one move at a time.");
  const auto isLone = [](const std::string& side) { return trim(side).size() == 2 && trim(side)[0] == 'x'; };
  TypedRowMove move{.row = named[0]};
  const std::string left(trim(sides[0]));
  if (sides.size() == 1) {
    move.factors = factorsIn(line, rows);
    // "-2R1 + R2" changes row 2.
    const bool lastFits = named.back() != named[0] && move.factors[named.back()] == 1;
    if (lastFits && move.factors[named[0]] != 1) move.row = named.back();
    move.isAmbiguous = lastFits || (named.size() > 1 && move.factors[named[0]] != 1);
  } else if (isLone(left)) {
    move.factors = factorsIn(sides[1], rows);
  } else if (isLone(sides[1])) {
    move = {.row = named.back(), .factors = factorsIn(left, rows)};
  } else if (!left.empty() && isLone(left.substr(0, left.size() - 1))) {
    move.factors = factorsIn(left + "(" + sides[1] + ")", rows);
  } else {
    refuseText("One side must be the row that changes.");
  }
  if (std::count(named.begin(), named.end(), move.row) > std::ssize(sides))
    throw Error(ErrorKind::Domain, "This adds a row to itself. Choose two different rows.");
  if (move.factors[move.row].isZero())
    throw Error(ErrorKind::Domain, "This loses row " + std::to_string(move.row + 1) + ", and cannot be undone.");
  return move;
}

}  // namespace quadrica
