#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace quadrica {

/// How a piece of mathematics looks, not what it means. Symbols are Unicode: the minus sign is "−", never "-".
struct Formula {
  enum class Kind {
    Row,       ///< The children side by side. An empty row stands for nothing.
    Number,    ///< `text`: digits, perhaps with a decimal point; no sign.
    Letter,    ///< `text`: one symbol. Latin and small Greek letters are italic, others (ℤ, Δ, ∞) upright.
    Operator,  ///< `text`: a sign, relation or punctuation mark, spaced by its `operatorRole`.
    Function,  ///< `text`: an upright name such as det, with a thin space before its argument.
    Text,      ///< `text`: ordinary words, with the spaces that they carry.
    Strong,    ///< `text`: ordinary words in bold.
    Space,     ///< A gap of one em.
    Fraction,  ///< Children: numerator, denominator.
    Script,    ///< Children: base, subscript, superscript; either script may be empty.
    Root,      ///< Child: the radicand of a square root.
    Fence,     ///< Children: opening Operator, body, closing Operator. The delimiters grow with the body.
    Table,     ///< Children: the cells row by row, `columns` in each. A matrix is a Table in a Fence.
    Marked,    ///< Child: drawn in the accent colour, such as a pivot or a changed row.
  };

  Kind kind = Kind::Row;
  std::string text;
  std::vector<Formula> children;
  std::size_t columns = 0;
  /// In a Table: a vertical rule stands after this many columns, or nowhere if 0.
  std::size_t divider = 0;
  /// In a Table: the first row is a heading, with a rule below it.
  bool headed = false;
  /// In a Number that is the decimal of an exact value: no digit was rounded off.
  bool unrounded = false;

  bool empty() const { return kind == Kind::Row && children.empty(); }

  static Formula row(std::vector<Formula> parts);  ///< Rows among the parts are spliced in; one part stands alone.
  static Formula number(std::string digits);
  static Formula letter(std::string symbol);
  static Formula op(std::string symbol);
  static Formula function(std::string name);
  static Formula words(std::string text);
  static Formula fraction(Formula numerator, Formula denominator);
  static Formula script(Formula base, Formula subscript, Formula superscript);
  static Formula root(Formula radicand);
  static Formula fence(std::string open, Formula body, std::string close);
  static Formula table(std::size_t columns, std::vector<Formula> cells, std::size_t divider = 0, bool headed = false);
  static Formula matrix(std::size_t columns, std::vector<Formula> cells, std::size_t divider = 0);
  static Formula marked(Formula body);
};

/// Running text. Parts of kind Text and Strong are its words; every other part is mathematics set in the line.
struct Prose {
  Prose() = default;
  /// Takes the words as they are; no markup is read in them.
  Prose(std::string words);
  Prose(const char* words) : Prose(std::string(words)) {}

  bool empty() const { return parts.empty(); }
  Prose& operator+=(const Prose& more);
  friend Prose operator+(Prose left, const Prose& right) { return left += right; }

  std::vector<Formula> parts;
};

enum class OperatorRole {
  Relation,     ///< = < ≈ → and the like: wide spaces, and the best place to break a line.
  Binary,       ///< + − · between two operands: medium spaces.
  Punctuation,  ///< , ; with a space after.
  Tight,        ///< A leading sign, a prime, a slash, a lone bracket: no space.
};

/// The role of the Operator at `index` among a row's children.
OperatorRole operatorRole(const std::vector<Formula>& row, std::size_t index);

/// Whether a Letter with this symbol is set in italics.
bool isItalic(const std::string& symbol);

}  // namespace quadrica
