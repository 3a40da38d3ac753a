#include "report/formula.hpp"

#include <string_view>
#include <utility>

#include "base/text.hpp"

namespace quadrica {
namespace {

Formula leaf(Formula::Kind kind, std::string text) { return {.kind = kind, .text = std::move(text)}; }

template <class... Parts>
Formula node(Formula::Kind kind, Parts... parts) {
  Formula result{.kind = kind};
  result.children.reserve(sizeof...(parts));
  (result.children.push_back(std::move(parts)), ...);
  return result;
}

bool isAmong(std::string_view symbols, const std::string& symbol) {
  return !symbol.empty() && symbols.find(symbol) != std::string_view::npos;
}

}  // namespace

Formula Formula::row(std::vector<Formula> parts) {
  Formula result;
  result.children.reserve(parts.size());
  for (Formula& part : parts) {
    if (part.kind != Kind::Row) {
      result.children.push_back(std::move(part));
      continue;
    }
    for (Formula& child : part.children) result.children.push_back(std::move(child));
  }
  if (result.children.size() == 1) return std::move(result.children.front());
  return result;
}

Formula Formula::number(std::string digits) { return leaf(Kind::Number, std::move(digits)); }
Formula Formula::letter(std::string symbol) { return leaf(Kind::Letter, std::move(symbol)); }
Formula Formula::op(std::string symbol) { return leaf(Kind::Operator, std::move(symbol)); }
Formula Formula::function(std::string name) { return leaf(Kind::Function, std::move(name)); }
Formula Formula::words(std::string text) { return leaf(Kind::Text, std::move(text)); }
Formula Formula::root(Formula radicand) { return node(Kind::Root, std::move(radicand)); }
Formula Formula::marked(Formula body) { return node(Kind::Marked, std::move(body)); }

Formula Formula::fraction(Formula numerator, Formula denominator) {
  return node(Kind::Fraction, std::move(numerator), std::move(denominator));
}

Formula Formula::script(Formula base, Formula subscript, Formula superscript) {
  if (base.kind == Kind::Script && base.children[2].empty() && subscript.empty()) {
    base.children[2] = std::move(superscript);
    return base;
  }
  return node(Kind::Script, std::move(base), std::move(subscript), std::move(superscript));
}

Formula Formula::fence(std::string open, Formula body, std::string close) {
  return node(Kind::Fence, op(std::move(open)), std::move(body), op(std::move(close)));
}

Formula Formula::table(std::size_t columns, std::vector<Formula> cells, std::size_t divider, bool headed) {
  return {.kind = Kind::Table, .children = std::move(cells), .columns = columns, .divider = divider, .headed = headed};
}

Formula Formula::matrix(std::size_t columns, std::vector<Formula> cells, std::size_t divider) {
  return fence("[", table(columns, std::move(cells), divider), "]");
}

Prose::Prose(std::string words) {
  if (!words.empty()) parts.push_back(Formula::words(std::move(words)));
}

Prose& Prose::operator+=(const Prose& more) {
  const auto isPlain = [](const Formula& part) { return part.kind == Formula::Kind::Text && part.children.empty(); };
  for (const Formula& part : more.parts) {
    if (isPlain(part) && !parts.empty() && isPlain(parts.back())) {
      parts.back().text += part.text;
    } else {
      parts.push_back(part);
    }
  }
  return *this;
}

OperatorRole operatorRole(const std::vector<Formula>& row, std::size_t index) {
  const std::string& symbol = row[index].text;
  if (isAmong("= < > ≤ ≥ ≠ ≈ ≡ ≢ ≅ ∼ → ← ↔ ↦ ⇒ ⇔ ∈ ∉ ⊂ ⊆ ∣ ∤ :", symbol)) return OperatorRole::Relation;
  if (isAmong(", ;", symbol)) return OperatorRole::Punctuation;
  if (!isAmong("+ − ± ∓ · × ∘ ⊥ ⊕ ∪ ∩", symbol) || index == 0) return OperatorRole::Tight;
  const Formula& before = row[index - 1];
  const bool followsOperand = before.kind == Formula::Kind::Operator ? isAmong(") ] } ⌋ ⌉ ⟩ ′ ! | … ⋯ °", before.text)
                                                                     : before.kind != Formula::Kind::Space;
  return followsOperand ? OperatorRole::Binary : OperatorRole::Tight;
}

bool isItalic(const std::string& symbol) {
  return symbol.size() == 1 ? isLatinLetter(symbol[0]) : symbol >= "α" && symbol <= "ω";
}

}  // namespace quadrica
