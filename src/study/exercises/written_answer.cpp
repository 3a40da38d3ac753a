#include "study/exercises/written_answer.hpp"

#include <cmath>

#include "calculators/kit/answer.hpp"
#include "calculators/kit/read_input.hpp"
#include "notation/characters.hpp"
#include "notation/parser.hpp"
#include "study/faults.hpp"
#include "study/plain_text.hpp"

namespace quadrica {
namespace {

using Texts = std::vector<std::string>;
using Words = std::initializer_list<std::string_view>;

/// Longer text is no handwritten answer, and goes to the reader as it is.
constexpr std::size_t kLongestRewritten = 1000;
constexpr std::size_t kMostListed = 64;
constexpr std::size_t npos = std::string::npos;

std::string bare(std::string_view text) { return std::string(withoutBlanks(text)); }

/// Takes the first of the words that the text begins with from its front.
bool takeFront(std::string& text, Words words) {
  for (const std::string_view word : words) {
    if (!lowerCase(text).starts_with(word)) continue;
    text = bare(text.substr(word.size()));
    return true;
  }
  return false;
}

void dropBack(std::string& text, Words words) {
  for (const std::string_view word : words) {
    if (text.ends_with(word)) text = bare(text.substr(0, text.size() - word.size()));
  }
}

/// The text cut at those of the separators that stand outside brackets.
Texts cutAt(std::string_view text, std::string_view separators) {
  Texts pieces(1);
  int depth = 0;
  for (const char c : text) {
    depth += (c == '(' || c == '[' || c == '{') - (c == ')' || c == ']' || c == '}');
    if (depth == 0 && separators.find(c) != npos) {
      pieces.emplace_back();
    } else {
      pieces.back() += c;
    }
  }
  for (std::string& piece : pieces) piece = bare(piece);
  return pieces;
}

/// Without one pair of brackets around it all.
std::string unwrapped(const std::string& text) {
  if (text.size() < 2 || std::string_view("([{").find(text[0]) == npos) return text;
  return text.find_first_of(")]}") != npos && cutAt(text.substr(0, text.size() - 1), ")]}").size() == 1 &&
                 std::string_view(")]}").find(text.back()) != npos
             ? bare(text.substr(1, text.size() - 2))
             : text;
}

/// "x", "x1", "X_1", "x₁" and "λ2" in one spelling; empty for anything else.
std::string unknownNamed(std::string_view word) {
  std::string name = withPlainIndices(lowerCase(word));
  if (name.empty()) return name;
  const std::size_t stem = isLatinLetter(name[0]) ? 1 : name[0] == '\xCE' || name[0] == '\xCF' ? 2 : 0;
  return stem > 0 && name.find_first_not_of("0123456789", stem) == npos ? name : "";
}

using Assignments = std::vector<std::pair<std::string, std::string>>;

/// Of "x = 6/2 = 3, y = z = 1" and of "(y, x) = (3, 1)".
Assignments assignmentsIn(const Texts& sides) {
  Assignments found;
  const Texts tuple = cutAt(unwrapped(sides.front()), ",;|");
  const Texts values = cutAt(unwrapped(sides.back()), ",;|");
  if (tuple.size() > 1 && tuple.size() == values.size()) {
    for (std::size_t k = 0; k < tuple.size(); ++k) found.emplace_back(unknownNamed(tuple[k]), values[k]);
    return found;
  }
  std::size_t settled = 0;
  for (std::size_t k = 0; k < sides.size(); ++k) {
    const std::size_t gap = sides[k].find_last_of(",; \n");
    const bool isLast = k + 1 == sides.size();
    const std::string next = isLast ? "" : unknownNamed(sides[k].substr(gap + 1));
    std::string value = bare(next.empty() ? sides[k] : sides[k].substr(0, gap + 1));
    dropBack(value, {",", ";"});
    if (isLast || (!next.empty() && !value.empty())) {
      for (; settled < found.size(); ++settled) found[settled].second = value;
    }
    if (!next.empty()) found.emplace_back(next, "");
  }
  return found;
}

/// Neighbours such as x, y, z or d1, d2 go in their natural order; other names stay as they were written.
void putInOrder(Assignments& assignments) {
  Assignments sorted = assignments;
  const bool hasZ = std::any_of(sorted.begin(), sorted.end(), [](const auto& entry) { return entry.first == "z"; });
  for (auto& entry : sorted) {
    if (hasZ && entry.first == "w") entry.first = "{";
  }
  std::sort(sorted.begin(), sorted.end());
  for (std::size_t k = 1; k < sorted.size(); ++k) {
    std::string expected = sorted[k - 1].first;
    if (expected.empty()) return;
    // In x0, y0 it is the letter that counts up.
    ++(expected.back() == sorted[k].first.back() ? expected.front() : expected.back());
    if (sorted[k].first != expected) return;
  }
  assignments = std::move(sorted);
}

/// Of "det B = 6, tr B = -5": the values in the order of the label "(tr B, det B)". Names that differ only in a digit
/// or a sign are sorted, and others stay as written. Empty unless every piece has a name.
Texts valuesOfLongNames(const std::string& text, const std::string& label) {
  const Texts wanted = cutAt(unwrapped(lowerCase(label)), ",");
  Assignments named;
  for (const std::string& piece : cutAt(text, ",;\n")) {
    const Texts sides = cutAt(piece, "=");
    if (sides.size() < 2 || sides[0].empty()) return {};
    named.emplace_back(withPlainIndices(lowerCase(sides[0])), sides.back());
  }
  const auto stemOf = [](std::string name) {
    std::erase_if(name, [](char c) { return !isLatinLetter(c); });
    return name;
  };
  const std::string stem = stemOf(named[0].first);
  if (std::all_of(named.begin(), named.end(), [&](const auto& entry) { return stemOf(entry.first) == stem; }))
    std::sort(named.begin(), named.end());
  Texts values;
  for (const std::string& name : wanted) {
    for (const auto& entry : named) {
      if (entry.first.starts_with(name.substr(0, 2))) values.push_back(entry.second);
    }
  }
  if (values.size() == named.size()) return values;
  values.clear();
  for (const auto& entry : named) values.push_back(entry.second);
  return values;
}

/// "x = 1, y = 2; x = 3, y = 4" as "(1, 2), (3, 4)". Any other text stays.
std::string asPoints(const std::string& text) {
  Assignments point;
  Texts points;
  const auto close = [&] {
    putInOrder(point);
    Texts values;
    for (const auto& entry : std::exchange(point, {})) values.push_back(entry.second);
    points.push_back("(" + join(values, ", ") + ")");
  };
  for (const std::string& piece : cutAt(text, ",;\n")) {
    const Texts sides = cutAt(piece, "=");
    const std::string name = unknownNamed(sides[0]);
    if (sides.size() != 2 || name.size() != 1 || sides[1].find(',') != npos) return text;
    if (!point.empty() &&
        std::any_of(point.begin(), point.end(), [&](const auto& entry) { return entry.first == name; }))
      close();
    point.emplace_back(name, sides[1]);
  }
  close();
  return join(points, ", ");
}

/// Without a remark on a free factor at the end, as in "t(1, 2), t ≠ 0".
std::string withoutCondition(const std::string& text) {
  const std::size_t comma = text.rfind(',');
  for (const std::string_view sign : {"∈", "≠", "!=", " in "}) {
    const std::size_t at = text.rfind(sign);
    if (comma != npos && at != npos && at > comma &&
        !unknownNamed(bare(text.substr(comma + 1, at - comma - 1))).empty())
      return text.substr(0, comma);
  }
  return text;
}

std::optional<Matrix<Scalar>> entriesOf(const std::string& text, InputKind kind, Entries entries = Entries::Reals) {
  const InputSpec spec{.kind = kind, .entries = entries};
  std::optional<Matrix<Scalar>> read;
  if (!text.empty()) faultOf([&] { read = readInput(spec, text, {}).matrix.entries; });
  return read;
}

/// The side that holds the answer: the last, unless it only rounds the one before, or makes a polynomial an equation.
std::string answerAmong(const Texts& sides, const InputSpec& field) {
  const std::string& last = sides.back();
  if (sides.size() == 1) return last;
  const std::string& before = sides[sides.size() - 2];
  if (field.entries == Entries::Letters) return last == "0" ? before : last;
  const int places = decimalPlaces(last, field.kind == InputKind::Number);
  if (places == 0) return last;
  const std::optional<Matrix<Scalar>> rounded = entriesOf(last, field.kind);
  const std::optional<Matrix<Scalar>> exact = entriesOf(before, field.kind);
  if (!rounded || !exact || rounded->entries().size() != exact->entries().size()) return last;
  for (std::size_t k = 0; k < exact->entries().size(); ++k) {
    if (std::abs((exact->entries()[k] - rounded->entries()[k]).toDouble()) >= std::pow(10.0, -places)) return last;
  }
  return leftToDo(before) == LeftToDo::Nothing ? before : last;
}

/// Without the name before a point or a direction: "M(2|-2)", "t·(1, 2)", "span{(1, 2)}", "diag(1, 2)".
std::string withoutName(std::string text) {
  if (takeFront(text, {"span", "diag"})) {
    const std::string inner = unwrapped(text);
    return inner.starts_with('(') || inner.starts_with('[') ? inner : text;
  }
  const std::size_t bracket = text.find_first_of("([");
  std::string name = bare(text.substr(0, bracket));
  dropBack(name, {"*", "·"});
  return bracket != npos && !unknownNamed(name).empty() ? text.substr(bracket) : text;
}

/// "t = ±2, t = 3" and "{(1, 0), ±(1, 2)}" as a vector or as the rows of a matrix.
std::string listWritten(const std::string& text, InputKind kind) {
  Texts items = cutAt(text.starts_with('{') ? unwrapped(text) : text, ",;\n");
  std::erase(items, "");
  if (kind == InputKind::Matrix && text.find_first_of("([") == npos) return text;
  for (std::size_t k = 0; k < items.size() && items.size() < kMostListed; ++k) {
    items[k] = withoutName(cutAt(items[k], "=").back());
    for (std::size_t at = 0; (at = items[k].find("±")) != npos;) {
      std::string other = items[k];
      items[k].replace(at, std::string_view("±").size(), at == 0 ? "" : "+");
      items.push_back(other.replace(at, std::string_view("±").size(), "-"));
    }
  }
  if (items.size() == 1) return items[0];
  Matrix<Scalar> rows;
  for (const std::string& item : items) {
    if (leftToDo(item) == LeftToDo::TheTask) return item;
    const std::optional<Matrix<Scalar>> row = entriesOf(item, InputKind::Vector);
    if (!row || (!rows.empty() && row->columns() != rows.columns())) return text;
    rows.appendRow(row->entries());
  }
  // Numbers keep their spelling, which tells whether they were rounded.
  return rows.columns() == 1 ? "[" + join(items, ", ") + "]" : rows.empty() ? text : typed(rows);
}

std::string choiceWritten(const InputSpec& field, const std::string& text) {
  std::string choice = replaced(lowerCase(cutAt(text, "=").back()), {"semi-", "semi "}, "semi");
  takeFront(choice, {"a ", "an ", "the "});
  takeFront(choice, {"local ", "global ", "pair of ", "two ", "step ", "line "});
  const auto isOffered = [&](std::string_view word) {
    return std::find(field.choices.begin(), field.choices.end(), word) != field.choices.end();
  };
  if (!isOffered(choice)) dropBack(choice, {" point", " set"});
  constexpr std::string_view kSynonyms[][2] = {
      {"yes", "true"}, {"no", "false"}, {"min", "minimum"}, {"max", "maximum"}};
  for (const auto& pair : kSynonyms) {
    if (choice == pair[0] || choice == pair[1]) return std::string(pair[isOffered(pair[0]) ? 0 : 1]);
  }
  return replaced(choice, {"-definite"}, " definite");
}

/// Takes "(mod 7)" from the end, or reads "3 + 7k".
void takeModulus(WrittenAnswer& answer) {
  std::string& text = answer.text;
  if (const std::size_t at = lowerCase(text).rfind("mod"); at != npos) {
    answer.modulus = replaced(lowerCase(text.substr(at)), {"modulo", "mod", "{", "}", ")"}, "");
    text = bare(text.substr(0, at));
    dropBack(text, {"\\p", "\\", "(", ","});
    return;
  }
  if (const std::size_t at = text.rfind(" ("); at != npos && at > 0 && isDigit(text[at - 1]) && text.ends_with(')')) {
    answer = {text.substr(0, at), text.substr(at + 1)};
    return;
  }
  const std::optional<Matrix<Scalar>> read =
      entriesOf(replaced(cutAt(cutAt(text, ",").front(), "=").back(), {"ℤ"}, "k"), InputKind::Number, Entries::Letters);
  if (!read || !(*read)(0, 0).isPolynomial()) return;
  const Polynomial linear = (*read)(0, 0).numerator();
  if (linear.degree() != 1 || linear.letters().size() != 1) return;
  answer = {linear.coefficient({}).toString(), linear.leadingCoefficient().toString()};
}

bool isPlainNumber(const Expression& e) {
  using Kind = Expression::Kind;
  if (e.kind == Kind::Number) return true;
  const bool isArithmetic = e.kind == Kind::Negation || e.kind == Kind::Quotient || e.kind == Kind::Power ||
                            e.kind == Kind::Product || e.kind == Kind::Sum;
  return isArithmetic && std::all_of(e.operands.begin(), e.operands.end(), isPlainNumber);
}

bool holdsMatrix(const Expression& e) {
  return (e.kind == Expression::Kind::Matrix && e.operands.size() > 1) ||
         std::any_of(e.operands.begin(), e.operands.end(), holdsMatrix);
}

LeftToDo leftIn(const Expression& e) {
  using Kind = Expression::Kind;
  const auto count = [&](bool (*test)(const Expression&)) {
    return std::count_if(e.operands.begin(), e.operands.end(), test);
  };
  if ((e.kind == Kind::Call && !isOneOf(e.name, {"sqrt", "diag", "eye"})) ||
      ((e.kind == Kind::Product || e.kind == Kind::Quotient) && count(holdsMatrix) > 1) ||
      (e.kind == Kind::Power && holdsMatrix(e.operands[0]) && e.operands[1].kind != Kind::Letter)) {
    return LeftToDo::TheTask;
  }
  const bool isOpen = (e.kind == Kind::Sum || e.kind == Kind::Product) && count(isPlainNumber) > 1;
  LeftToDo left = isOpen ? LeftToDo::Arithmetic : LeftToDo::Nothing;
  for (const Expression& operand : e.operands) left = std::max(left, leftIn(operand));
  return left;
}

}  // namespace

WrittenAnswer valueWritten(const Part& part, std::string_view typedText) {
  const InputSpec& field = part.field;
  WrittenAnswer answer{bare(typedText)};
  std::string& text = answer.text;
  if (text.empty() || text.size() > kLongestRewritten) return answer;
  dropBack(text, {".", "!"});
  takeFront(text, {"e.g.", "for example", "should be"});
  if (part.spelling) text = part.spelling(text);
  if (!part.isList) text = withoutCondition(text);
  if (field.kind == InputKind::BinaryForm) text = replaced(text, {"~", "->", "→"}, "=");
  text = replaced(text, {"≡", "≈", ":=", "==", "\\equiv", "\\approx", " is ", " are ", ": ", "∈"}, "=");
  if (field.kind == InputKind::Choice) return {choiceWritten(field, text)};
  if (std::string words = cutAt(lowerCase(text), "=").back();
      isOneOf(words, {"no", "{}", "∅", "dne", "nowhere"}) || words.ends_with("not exist") ||
      takeFront(words, {kNone, "no ", "not ", "does not", "doesn", "impossible", "empty"})) {
    return {kNone};
  }
  text =
      replaced(replaced(text, {" and ", " or ", " AND ", "∧"}, ", "), {"+/-", "+-", "\\pm"}, part.isList ? "±" : "+-");
  if (part.isList) {
    if (field.kind == InputKind::Matrix) text = asPoints(text);
    const Texts sides = cutAt(text, "=");
    text = listWritten(sides.size() == 2 && sides[1].starts_with('{') ? sides[1] : text, field.kind);
    return answer;
  }
  if (!part.modulus.isZero()) takeModulus(answer);
  // The rows of a matrix may be listed as vectors, each with a name or a factor.
  if (const Texts rows = cutAt(text, ",;\n"); field.kind == InputKind::Matrix && rows.size() > 1 &&
                                              std::all_of(rows.begin(), rows.end(), [](const std::string& row) {
                                                return row.ends_with(')') && row.find(',') != npos;
                                              })) {
    if (std::string listed = listWritten(text, field.kind); listed != text && text.find('.') == npos)
      return {std::move(listed)};
  }

  const bool hasEntries = field.kind == InputKind::Vector || field.kind == InputKind::BinaryForm;
  const Texts sides = cutAt(hasEntries && text.find('=') != npos ? unwrapped(text) : text, "=");
  if (Assignments named = hasEntries && sides.size() > 1 ? assignmentsIn(sides) : Assignments(); named.size() > 1) {
    putInOrder(named);
    Texts values;
    for (const auto& entry : named) values.push_back(entry.second);
    const auto isSingle = [](const std::string& value) { return cutAt(unwrapped(value), ",;|").size() == 1; };
    if (std::all_of(values.begin(), values.end(), isSingle)) return {"[" + join(values, ", ") + "]"};
  }
  if (const Texts values = hasEntries ? valuesOfLongNames(text, field.label) : Texts(); values.size() > 1)
    return {"[" + join(values, ", ") + "]"};
  // Several named values where one is asked for are left for the reader to refuse.
  if (!hasEntries && sides.size() > 2 && cutAt(sides[1], ";").size() + cutAt(sides[1], ",").size() > 2) return answer;
  text = answerAmong(sides, field);
  if (field.kind == InputKind::Vector) text = withoutName(text);
  // "rank 2" repeats a word of the label.
  if (const std::size_t gap = text.find(' '); gap != npos && gap > 2 && isLatinLetter(text[0]) &&
                                              lowerCase(field.label).find(lowerCase(text.substr(0, gap))) != npos) {
    text.erase(0, gap + 1);
  }
  // A phone begins with a capital.
  if (field.entries == Entries::Letters || (text.size() > 1 && isLatinLetter(text[0]) && isLatinLetter(text[1])))
    text = lowerCase(text);
  return answer;
}

LeftToDo leftToDo(const std::string& value) {
  LeftToDo left = LeftToDo::Nothing;
  faultOf([&] {
    Source source(value);
    left = leftIn(Parser(source).listOrStatement());
  });
  return left;
}

int decimalPlaces(std::string_view text, bool commaIsMark) {
  std::size_t fewest = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] != '.' && !(commaIsMark && text[at] == ',')) continue;
    const std::size_t digits = std::min(text.find_first_not_of("0123456789", at + 1), text.size()) - at - 1;
    if (digits > 0 && (fewest == 0 || digits < fewest)) fewest = digits;
  }
  return static_cast<int>(fewest);
}

}  // namespace quadrica
