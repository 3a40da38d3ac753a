#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/error.hpp"
#include "math/analysis/interval.hpp"

namespace quadrica::analysis {

/// An elementary function of real variables, or an exact constant such as 2e + sin 1. Immutable and cheap to copy.
///
/// The operators simplify: they multiply out, collect like terms and join powers of one base. That may widen the
/// domain (x/x becomes 1), so questions about the domain go to the term as it was typed, built with `verbatim`.
class Term {
 public:
  enum class Kind {
    Number,
    Pi,
    E,
    Variable,
    Sum,
    Product,  ///< If simplified, a number stands first and no factor is a sum.
    Power,    ///< Base, exponent. Roots, quotients and exp are powers.
    Call,
  };

  /// A real number.
  Term(const Scalar& number);
  Term(int number = 0) : Term(Scalar(number)) {}
  static Term pi();
  static Term e();
  static Term variable(std::size_t index, const std::string& name);
  /// A node as it stands. `function` is for a Call, `place` for one that was typed.
  static Term verbatim(Kind kind, std::vector<Term> operands, Function function = {}, Span place = {});

  Kind kind() const { return node_->kind; }
  bool is(Kind wanted) const { return node_->kind == wanted; }
  const std::vector<Term>& operands() const { return node_->operands; }
  const Term& operator[](std::size_t i) const { return node_->operands[i]; }
  const Scalar& number() const { return node_->number; }
  std::size_t index() const { return node_->index; }
  Function function() const { return node_->function; }
  const Span& place() const { return node_->place; }
  /// Equal for terms of equal shape, and a measure of size. A variable's key is its name.
  const std::string& key() const { return node_->key; }

  bool isZero() const { return is(Kind::Number) && number().isZero(); }
  bool isInteger() const { return is(Kind::Number) && number().isInteger(); }
  bool isConstant() const { return node_->variables == 0; }
  bool dependsOn(std::size_t variable) const { return (node_->variables >> variable & 1U) != 0; }
  /// Bounds on the term's value. They have a meaning only if `isConstant`.
  const Interval& range() const { return node_->range; }

  Term operator-() const { return *this * -1; }
  friend Term operator+(const Term& a, const Term& b);
  friend Term operator-(const Term& a, const Term& b) { return a + -b; }
  friend Term operator*(const Term& a, const Term& b);
  friend Term operator/(const Term& a, const Term& b);
  friend bool operator==(const Term& a, const Term& b) { return a.key() == b.key(); }

 private:
  struct Node {
    Kind kind = Kind::Number;
    std::string key;
    Interval range;
    Scalar number;
    std::size_t index = 0;
    /// One bit for each variable that occurs.
    unsigned variables = 0;
    std::vector<Term> operands;
    Function function = {};
    Span place;
  };

  explicit Term(Node node) : node_(std::make_shared<const Node>(std::move(node))) {}

  std::shared_ptr<const Node> node_;
};

constexpr std::size_t kMostVariables = 8;
/// The most bytes in a term's key. Building a longer one throws a limit error.
constexpr std::size_t kLongestTerm = 60'000;

Term sumOfTerms(const std::vector<Term>& terms);
/// The summands of a simplified term in which a variable occurs.
Term withoutConstant(const Term& simplified);
/// A power of 0 with a negative exponent throws a domain error.
Term power(const Term& base, const Term& exponent);
/// Exact where the value is familiar: sin(π/3), ln e, arctan 1.
Term applied(Function function, const Term& argument);

/// The function, from Sign on, written with the earlier ones and left unsimplified. Nothing for those.
std::optional<Term> definitionOf(Function function, const Term& argument);
/// Whether the exponent is a fraction with an odd denominator above 1. Such a power takes negative bases too.
bool isOddRoot(const Term& exponent);

/// A sum, product, power or call of simplified operands.
Term simplifiedNode(Term::Kind kind, const std::vector<Term>& operands, Function function = {});

/// Simplifies, with `values` in place of the variables unless it is empty. Constant parts must be simplified already.
Term substituted(const Term& term, const std::vector<Term>& values = {});

/// A real number that is known within bounds, and perhaps exactly.
struct Quantity {
  Quantity() : Quantity(Term()) {}
  Quantity(const Term& constant) : exact(constant), range(constant.range()) {}
  Quantity(const Interval& bounds) : range(bounds) {}

  bool isNumber() const { return exact && exact->is(Term::Kind::Number); }

  std::optional<Term> exact;
  Interval range;
};

using Quantities = std::vector<Quantity>;

Quantities exactly(const std::vector<Scalar>& x);
Intervals rangesOf(const Quantities& x);
/// The exact terms of the quantities; nothing unless all have one.
std::optional<std::vector<Term>> exactTerms(const Quantities& x);

}  // namespace quadrica::analysis
