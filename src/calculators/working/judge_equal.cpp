#include "base/text.hpp"
#include "calculators/language/evaluator.hpp"
#include "calculators/working/row_wording.hpp"
#include "math/matrices/determinant.hpp"
#include "math/polynomials/polynomial.hpp"
#include "notation/evaluation.hpp"

namespace quadrica::working {
namespace {

using Kind = RowFinding::Kind;
constexpr auto kNowhere = std::string::npos;
constexpr std::size_t kLargestExpanded = 5;

/// A line of a chain. A number is a 1×1 matrix.
struct Link {
  Matrix<Scalar> value;
  /// If the line is a multiple of one determinant: its matrix and the factor.
  Matrix<Scalar> matrix;
  Scalar factor = 1;
  bool hasDecimals = false;
};

/// "q", "q(x, y)", "det A" or "|A|": what a chain starts with to say what it calculates.
bool isName(const std::string& line) {
  std::string_view name = line;
  if (name.starts_with("det")) name.remove_prefix(3);
  name.remove_prefix(std::min(name.find_first_not_of(" (|"), name.size()));
  if (name.empty() || name.find_first_of("[;+-*/^") != kNowhere) return false;
  const bool isFunction = name.size() > 1 && name[1] == '(' && name.ends_with(')');
  return isLatinLetter(name[0]) && (isFunction || name.find_first_not_of(" )|", 1) == kNowhere);
}

bool isPlain(const Expression& e) {
  const bool isOwn = e.kind == Expression::Kind::Matrix || (e.kind == Expression::Kind::Call && e.name != "sqrt");
  return !isOwn && std::all_of(e.operands.begin(), e.operands.end(), isPlain);
}

/// Whether the expression is the determinant of a typed matrix times plain factors, which then go into the link.
bool findDeterminant(const Expression& e, Link& link) {
  const std::vector<Expression>& parts = e.operands;
  switch (e.kind) {
    case Expression::Kind::Call:
      if (e.name != "det" || parts.size() != 1 || parts[0].kind != Expression::Kind::Matrix) return false;
      if (!std::all_of(parts[0].operands.begin(), parts[0].operands.end(), isPlain)) return false;
      link.matrix = evaluateMatrix(parts[0]).entries;
      return true;
    case Expression::Kind::Negation: link.factor = -link.factor; return findDeterminant(parts[0], link);
    case Expression::Kind::Quotient:
      if (!isPlain(parts[1])) return false;
      link.factor /= evaluate(parts[1]);
      return findDeterminant(parts[0], link);
    case Expression::Kind::Product:
      if (std::count_if(parts.begin(), parts.end(), std::not_fn(isPlain)) != 1) return false;
      for (const Expression& part : parts) {
        if (isPlain(part)) link.factor *= evaluate(part);
      }
      return findDeterminant(*std::find_if_not(parts.begin(), parts.end(), isPlain), link);
    default: return false;
  }
}

Prose differenceInWords(const Link& before, const Link& after) {
  const Matrix<Scalar>& a = before.value;
  const Matrix<Scalar>& b = after.value;
  if (a.rows() != b.rows() || a.columns() != b.columns())
    return prose("This is #, but the line before is #.", shapeOf(b), shapeOf(a));
  std::size_t k = 0;
  while (a.entries()[k] == b.entries()[k]) ++k;
  const Scalar& right = a.entries()[k];
  const Scalar& written = b.entries()[k];
  if (a.entries().size() > 1) {
    return prose("Entry (#, #) is $#$ here, but $#$ in the line before.", k / a.columns() + 1, k % a.columns() + 1,
                 written, right);
  }
  const Prose sign = written == -right ? " Only the sign is wrong." : "";
  if ((right.hasLetters() || written.hasLetters()) && right.isPolynomial() && written.isPolynomial() && sign.empty()) {
    const Polynomial difference = (written - right).numerator();
    const Monomial& monomial = difference.terms().begin()->first;
    const Prose place =
        monomial.empty() ? Prose("the constant") : prose("the coefficient before $#$", Polynomial(1, monomial));
    return prose("Multiplied out, # is $#$ here, but $#$ in the line before.", place,
                 written.numerator().coefficient(monomial), right.numerator().coefficient(monomial)) +
           (difference.terms().size() > 1 ? prose(" In all, this line is too large by $#$.", difference) : Prose());
  }
  if (after.hasDecimals && right.isReal() && written.isReal() && (100 * abs(written - right) - abs(right)).sign() < 0) {
    return prose("This is only a rounded value of $#$, so it needs ≈ and not =.", right);
  }
  return prose("This is $#$, but the line before is $#$.", written, right) + sign;
}

/// Adds the moves between two determinants to the judgement, or the slip in them.
void explainDeterminants(const Link& before, const Link& after, Judgement& judgement) {
  const bool isRight = judgement.verdict == Verdict::Right;
  if (after.matrix == before.matrix.transposed() && after.matrix != before.matrix && isRight) {
    judgement.note = "Transposing keeps the determinant.";
    return;
  }
  Prose slip;
  const RowExplanation byRows = explainRows(before.matrix, after.matrix);
  const RowExplanation byColumns = explainRows(before.matrix.transposed(), after.matrix.transposed());
  const bool rowsFirst = byRows.moveCount() <= byColumns.moveCount();
  for (const bool onRows : {rowsFirst, !rowsFirst}) {
    const Matrix<Scalar> a = onRows ? before.matrix : before.matrix.transposed();
    const Matrix<Scalar> b = onRows ? after.matrix : after.matrix.transposed();
    const RowWords words =
        onRows ? RowWords() : RowWords{"C", "column", [](std::size_t i) { return prose("in row #", i + 1); }};
    const RowExplanation& found = onRows ? byRows : byColumns;
    if (found.has(Kind::Unexplained)) continue;
    if (found.has(Kind::Slip)) {
      if (slip.empty()) slip = slipsInWords(found, a, b, words);
      continue;
    }
    const Scalar effect = determinant(matrixOfMoves(found, a.one()));
    if (effect.isZero() || isRight != (before.factor == after.factor * effect)) continue;
    judgement.note = movesInWords(found, words);
    judgement.arithmetic = arithmeticOf(found, a, b, words);
    judgement.isConfirmed &= determinant(b) == effect * determinant(a);
    if (isRight) return;
    const auto isScaled = [](const RowFinding& row) { return row.recipe.factor != 1; };
    judgement.note += effect == -1 && std::none_of(found.rows.begin(), found.rows.end(), isScaled)
                          ? " The swap changes the sign, so"
                      : effect == 1 ? Prose(" That keeps the determinant, so")
                                    : prose(" That multiplies the determinant by $#$, so", effect);
    judgement.note += prose(" the factor in front must be $#$, not $#$.", before.factor / effect, after.factor);
    if (!slip.empty()) judgement.note = slip;
    return;
  }
  if (!isRight && !slip.empty()) judgement.note = slip;
}

/// Letters get values at which no denominator is likely to vanish.
Matrix<Scalar> atSomePoint(const Matrix<Scalar>& a, const std::vector<std::string>& letters) {
  std::map<std::string, Scalar> values;
  for (const std::string& letter : letters) values[letter] = Rational(1009 + 10007 * values.size() * values.size(), 97);
  return a.map([&](const Scalar& entry) { return substitute(entry, values); });
}

class EqualityJudge : public Judge {
 public:
  using Judge::Judge;

  Judgement judge(const std::string& line) override {
    if (!last_ && !std::exchange(hasBegun_, true) && isName(line)) return {.reading = Formula::words(line)};
    Formula reading;
    Link after = read(line, reading);
    Judgement judgement = last_ ? compare(*last_, after) : Judgement();
    judgement.reading = std::move(reading);
    if (!after.matrix.empty() && after.matrix.rows() <= kLargestExpanded) {
      judgement.isConfirmed &= after.factor * determinantByLaplace(after.matrix) == after.value(0, 0);
    }
    isNumber_ =
        !hasLetters(after.value) && after.value.entries().size() == 1 && typed(after.value(0, 0)).size() >= line.size();
    last_ = std::move(after);
    return judgement;
  }

  Outlook outlook() const override {
    Outlook outlook{.isFinished = isNumber_};
    if (!last_ || last_->matrix.empty()) return outlook;
    std::vector<RowMove<Scalar>> moves;
    const Echelon<Scalar> triangular = triangulate(last_->matrix, &moves);
    outlook.isConfirmed = last_->factor * determinantOf(triangular) == last_->value(0, 0);
    if (moves.empty()) {
      outlook.hint = "The matrix is triangular, so multiply its diagonal.";
    } else {
      const bool swaps = moves[0].kind == RowMove<Scalar>::Kind::Swap;
      outlook.hint = hintOf(moves[0], {}) + (swaps ? " That changes the sign." : " That keeps the determinant.");
    }
    return outlook;
  }

  Prose check() const override {
    return "Lines that were accepted also agree with numbers put in for their letters, and small determinants with "
           "their expansions.";
  }

 private:
  /// Sets the reading.
  Link read(const std::string& line, Formula& reading) {
    const Names names;
    Report unused;
    Answer answer(unused, Detail::Values);
    Setting setting(names, answer, field_);
    Evaluator evaluator(setting, line);
    const Operand value = evaluator.value();
    if (value.kind == Operand::Kind::Other || value.isRounded()) {
      throw Error(ErrorKind::Domain, "It has no exact value as a number, a formula or a matrix.");
    }
    Link link{.value = value.entries, .hasDecimals = line.find('.') != kNowhere};
    if (findDeterminant(evaluator.expression(), link)) {
      requireHandSize(link.matrix);
      link.matrix = link.matrix.map([&](const Scalar& entry) { return field_.element(entry); });
      link.factor = field_.element(link.factor);
    } else {
      link.matrix = {};
    }
    reading = toFormula(evaluator.expression());
    doubts.insert(doubts.end(), setting.doubts.begin(), setting.doubts.end());
    return link;
  }

  static Judgement compare(const Link& before, const Link& after) {
    const bool isRight = before.value == after.value;
    Judgement judgement{.verdict = isRight ? Verdict::Right : Verdict::Wrong};
    if (!isRight) {
      judgement.note = differenceInWords(before, after);
    } else if (hasLetters(after.value) && modulusOf(after.value).isZero()) {
      const std::vector<std::string> letters = lettersOf(after.value.entries());
      judgement.isConfirmed = atSomePoint(before.value, letters) == atSomePoint(after.value, letters);
    }
    if (!before.matrix.empty() && before.matrix.rows() == after.matrix.rows())
      explainDeterminants(before, after, judgement);
    const Formula value = after.value.entries().size() == 1 ? toFormula(after.value(0, 0)) : toFormula(after.value);
    if (judgement.note.empty()) judgement.note = prose("Both lines come to $#$.", value);
    return judgement;
  }

  std::optional<Link> last_;
  bool hasBegun_ = false;
  /// The last line is a number with nothing left to work out.
  bool isNumber_ = false;
};

}  // namespace

std::unique_ptr<Judge> judgeOfEqualities(const Domain& field) { return std::make_unique<EqualityJudge>(field); }

}  // namespace quadrica::working
