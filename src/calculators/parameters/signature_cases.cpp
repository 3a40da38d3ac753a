// Signature, definiteness and Cholesky's factor of symmetric matrices with letters.

#include "calculators/parameters/signature_cases.hpp"

#include "base/text.hpp"
#include "calculators/kit/congruence_steps.hpp"
#include "calculators/kit/determinant_check.hpp"
#include "calculators/kit/drawing.hpp"
#include "calculators/kit/sign_figure.hpp"
#include "calculators/kit/signature_steps.hpp"
#include "calculators/parameters/parameter_figures.hpp"
#include "calculators/parameters/with_letters.hpp"
#include "math/forms/definiteness.hpp"
#include "math/matrices/characteristic_polynomial.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/triangular.hpp"
#include "math/polynomials/tied_letters.hpp"

namespace quadrica::parametric {
namespace {

constexpr std::size_t kLargestWithLetters = 8;
constexpr int kHighestDegree = 40;
/// Up to this size the sign chart has a column for each leading minor.
constexpr std::size_t kLargestCharted = 4;

void requireWorkable(const Inputs& inputs, const char* input, const Matrix<Scalar>& p) {
  requireRealLetters(inputs, input, p.entries());
  int degrees = 0;
  for (std::size_t i = 0; i < p.rows(); ++i) {
    int highest = 0;
    for (const Scalar& entry : p.row(i)) highest = std::max(highest, entry.numerator().degree());
    degrees += highest;
  }
  if (p.rows() <= kLargestWithLetters && degrees <= kHighestDegree) return;
  inputs.refuse(input,
                "With letters, the matrix may have " + counted(kLargestWithLetters, "row") +
                    " and a determinant of degree " + std::to_string(kHighestDegree) + " at most.",
                ErrorKind::Limit);
}

/// A question that the signature answers, with its working by leading minors.
class SignatureQuestion {
 public:
  using Verdict = Outcome (*)(const Signature&);

  /// Which values are put in and diagonalised, because the signs of the minors do not tell.
  enum class Open { Never, AtZeroDeterminant, AtAnyZeroMinor };

  SignatureQuestion(const Matrix<Scalar>& p, const char* name, Question question, Verdict verdict)
      : p_(p),
        family_(p),
        minors_(leadingMinors(p)),
        deciding_(decidingQuantity(family_, p, name)),
        table_(tableIfWorkable(completed(std::move(question), verdict))) {}

  /// Null if the cases are too many.
  CaseTable* table() { return table_ ? &*table_ : nullptr; }
  const Outcome* general() const { return table_ ? table_->general() : nullptr; }
  const std::vector<Scalar>& minors() const { return minors_; }

  /// `rule` says what the signs of the leading minors tell.
  void show(Answer& answer, const Prose& rule, Open open) {
    const Prose meaning = prose("$Δ_j$ is the determinant of the upper left $j×j$ block. ");
    if (!table_) {
      showConditions(answer, meaning + rule, namedMinors());
      openMinors(answer);
      return checkDeterminant(answer, p_, minors_.back(), namedMinors().back().first);
    }
    table_->show(answer);
    if (!answer.wantsSteps()) return;
    std::vector<Named> quantities = isCharted() || !table_->isOnLine() ? namedMinors() : std::vector<Named>();
    Prose reason = quantities.empty() ? Prose() : meaning;
    if (minors_.back().isZero() || quantities.empty()) quantities.push_back(deciding_);
    reason += prose(
        "The eigenvalues move continuously and change sign only by passing through 0. So the signature "
        "changes only where $#$ is 0#.",
        quantities.back().first,
        minors_.back().isZero() ? "; this is the product of the eigenvalues that are not always 0" : "");
    table_->writeRoots(answer, std::move(reason), quantities);
    openMinors(answer);
    const Prose otherwise = open == Open::Never ? Prose()
                                                : prose(" Where # is 0, put the values in and diagonalise.",
                                                        open == Open::AtAnyZeroMinor ? "a minor" : "that");
    if (table_->isOnLine()) {
      table_->writeSignChart(answer, isCharted() ? rule + otherwise : Prose("Put each value in and diagonalise."),
                             quantities);
    } else {
      answer.step("compare-signs", "Go through their signs",
                  rule + otherwise + " Joining the branches with the same answer gives the table.");
    }
    if (open == Open::Never) return;
    table_->writeSpecialCases(answer, [&](const CaseTable::Simplifier& simplified) -> std::vector<Formula> {
      if (open == Open::AtZeroDeterminant && !simplified(minors_.back()).isZero()) return {};
      const Matrix<Scalar> special = p_.map(simplified);
      if (hasLetters(special) || special.isDiagonal()) return {toFormula(special)};
      return {math("# ∼ \\diag#", special, diagonalise(special).diagonal)};
    });
  }

 private:
  bool isCharted() const { return p_.rows() <= kLargestCharted; }

  std::vector<Named> namedMinors() const {
    std::vector<Named> named;
    named.reserve(minors_.size());
    for (const Scalar& minor : minors_) named.emplace_back(math("Δ_#", named.size() + 1), minor);
    return named;
  }

  void openMinors(Answer& answer) const {
    for (std::size_t size = 2; size <= p_.rows(); ++size) {
      const Matrix<Scalar> block = p_.block(0, 0, size, size);
      answer.opens("The " + shapeOf(block) + " minor", "det", {{"A", typed(block)}});
    }
  }

  Question completed(Question question, Verdict verdict) {
    question.entries = p_.entries();
    question.names = namedMinors();
    if (isCharted()) question.critical = minors_;
    question.critical.push_back(deciding_.second);
    if (!question.decide) question.decide = [this, verdict](Place& place) { return verdict(family_.at(place)); };
    question.onNumbers = [this, verdict](const Substitution& values) {
      return verdict(signatureOfNumbers(substitute(p_, values))).value;
    };
    return question;
  }

  const Matrix<Scalar>& p_;
  SignatureFamily family_;
  std::vector<Scalar> minors_;
  Named deciding_;
  std::optional<CaseTable> table_;
};

void drawForm(const Inputs& inputs, Answer& answer, CaseTable& table, const QuadraticForm& form) {
  drawWithSlider(inputs, answer, table, form.matrix,
                 [&](const Substitution& values, const Prose&) -> std::optional<Figure> {
                   if (form.matrix.rows() != 2) return std::nullopt;
                   const bool isDefined = !commonDenominator(form.matrix.entries()).substitute(values).isZero();
                   if (!isDefined) return figureIn(form.variables, "The sign of q", "q is not defined at this value.");
                   return signFigure({substitute(form.matrix, values), form.variables}, {});
                 });
}

Value rangesOf(CaseTable& table) {
  std::vector<Cell>& cells = table.cases().cells;
  const auto bound = [&](std::size_t k) {
    return cells[k].exact ? toValue(*cells[k].exact) : Value(cells[k].position().toDouble());
  };
  Value::List ranges;
  for (const Part& part : table.cases().parts) {
    ranges.emplace_back(Value::List{
        table.outcome(part.answer).value, part.first > 0 ? bound((part.first - 1) | 1) : "-inf",
        part.last + 1 < cells.size() ? bound(part.last | 1) : "inf", part.first % 2 == 1, part.last % 2 == 1});
  }
  return ranges;
}

Prose whereDefinite(CaseTable& table) {
  Prose sentence;
  std::string last;
  for (const Part& part : table.cases().parts) {
    const std::string name = toInputText(table.outcome(part.answer).value);
    if (!name.ends_with(" definite")) continue;
    sentence +=
        std::exchange(last, name) == name
            ? prose(", and for $#$", table.conditionOf(part))
            : prose(sentence.empty() ? "The form is # for $#$" : ", and # for $#$", name, table.conditionOf(part));
  }
  return sentence.empty() ? prose("No value of $#$ makes the form definite.", letterList(table.letters()))
                          : sentence + ".";
}

}  // namespace

Signature signatureOfNumbers(const Matrix<Scalar>& p) {
  if (!hasLetters(p)) return signature(p);
  std::vector<Scalar> signs = characteristicPolynomial(p);
  for (Scalar& a : signs) a = signOfConstant(a.numerator()) * signOfConstant(a.denominator());
  return signatureByDescartes(signs);
}

Named decidingQuantity(const SignatureFamily& family, const Matrix<Scalar>& p, const char* name) {
  return {family.generalRank() == p.rows() ? math("\\det #", Formula::letter(name))
                                           : math("e_#(#)", family.generalRank(), Formula::letter(name)),
          family.critical()};
}

void signatureWithLetters(const Inputs& inputs, Answer& answer, const QuadraticForm& form) {
  requireWorkable(inputs, "q", form.matrix);
  writeMatrixOfForm(answer, form);
  SignatureQuestion question(form.matrix, "P",
                             {"signature", matrixAt("q", form.matrix), "The signature is", "signature (r, s)"},
                             [](const Signature& counts) {
                               return Outcome{Value::List{counts.positive, counts.negative, counts.zero},
                                              prose("$(#, #)$", counts.positive, counts.negative)};
                             });
  question.show(answer,
                prose("Where no $Δ_j$ is 0, the form is congruent to $\\diag(Δ_1, Δ_2/Δ_1, …)$. So $s$ is the "
                      "number of changes of sign in $1, Δ_1, Δ_2, …, Δ_n$."),
                SignatureQuestion::Open::AtAnyZeroMinor);
  if (const Outcome* general = question.general()) {
    const auto& counts = std::get<Value::List>(general->value.data);
    answer.value("positive", counts[0]);
    answer.value("negative", counts[1]);
    answer.value("zero", counts[2]);
  }
  if (question.table()) drawForm(inputs, answer, *question.table(), form);
}

void definitenessWithLetters(const Inputs& inputs, Answer& answer, const QuadraticForm& form) {
  requireWorkable(inputs, "q", form.matrix);
  writeMatrixOfForm(answer, form);
  SignatureQuestion question(form.matrix, "P",
                             {"definiteness", matrixAt("q", form.matrix), "The form is", "the form is"},
                             [](const Signature& counts) {
                               return Outcome{classNameOf(counts), classNameOf(counts)};
                             });
  question.show(
      answer,
      prose("The form is positive definite where all $Δ_j$ are positive, and negative definite where "
            "their signs alternate, starting with minus. Elsewhere it is indefinite unless its determinant is 0."),
      SignatureQuestion::Open::AtZeroDeterminant);
  if (!question.table()) return answer.value("minors", question.minors());
  CaseTable& table = *question.table();
  if (table.cases().parts.size() > 1) answer.headline(whereDefinite(table));
  if (table.general()) answer.value("class", table.general()->value);
  if (table.isOnLine()) answer.value("ranges", rangesOf(table));
  answer.result("minors", "Leading principal minors", {}, question.minors());
  drawForm(inputs, answer, table, form);
}

void choleskyWithLetters(const Inputs& inputs, Answer& answer, const Matrix<Scalar>& a) {
  requireWorkable(inputs, "A", a);
  const std::size_t n = a.rows();
  const std::vector<Scalar> minors = leadingMinors(a);
  static constexpr auto kOutcome = [](bool exists) { return Outcome{exists, exists ? "exists" : "does not exist"}; };
  Question asked{"cholesky", matrixAt("A", a), "The factor L", "the factor L"};
  asked.decide = [&](Place& place) {
    return kOutcome(std::all_of(minors.begin(), minors.end(), [&](const Scalar& m) { return place.sign(m) > 0; }));
  };
  SignatureQuestion question(a, "A", std::move(asked), [](const Signature& counts) {
    return kOutcome(definitenessOf(counts) == Definiteness::PositiveDefinite);
  });
  question.show(answer,
                prose("The factor exists where $A$ is positive definite, that is, where all $Δ_j$ are positive."),
                SignatureQuestion::Open::Never);
  if (const Outcome* general = question.general()) answer.value("exists", general->value);
  if (question.table() && !question.table()->gives(true)) return;

  const LdlFactors factors = ldlFactors(a);
  const Matrix<Scalar>& unit = factors.l;
  const std::vector<Scalar>& pivots = factors.pivots;
  if (!factors.isComplete) return;
  std::vector<Formula> lines;
  for (std::size_t j = 0; j < n; ++j) {
    lines.push_back(math("d_# = #", j + 1, pivots[j]));
    for (std::size_t i = j + 1; i < n; ++i) lines.push_back(math("m_{##} = #", i + 1, j + 1, unit(i, j)));
  }
  const auto l = Matrix<WithRoot>::generate(n, n, [&](std::size_t i, std::size_t j) {
    return i == j ? WithRoot{1, pivots[j]} : WithRoot{unit(i, j) * pivots[j], pivots[j], true};
  });
  answer.step(
      "factor-in-general", prose("Where it exists, factor $A = MDM^t$"),
      prose("Column by column, $d_j = a_{jj} − ∑_l m_{jl}^2 d_l$ and $m_{ij} = (a_{ij} − ∑_l m_{il} m_{jl} d_l)/d_j$, "
            "over $l < j$. Each $d_j$ is positive there. Then $L$ is $M$ with column $j$ multiplied by $\\sqrt{d_j}$."),
      std::move(lines));
  Result& shown = answer.main("L", "Cholesky’s factor", math("L"), l);
  answer.value("unit_L", unit);
  answer.value("D", Matrix<Scalar>::diagonalOf(pivots));
  shown.note = "For those values where it exists.";
  answer.check(prose("$MDM^t = A$, for all values."),
               unit * Matrix<Scalar>::diagonalOf(pivots) * unit.transposed() == a);
}

}  // namespace quadrica::parametric
