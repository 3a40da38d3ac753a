#include "calculators/kit/field_steps.hpp"

#include "base/text.hpp"
#include "calculators/kit/form_input.hpp"
#include "math/integers/modular.hpp"
#include "math/matrices/measures.hpp"
#include "notation/domain_name.hpp"

namespace quadrica::fields {
namespace {

/// Beyond so many variables, the bound on the entries falls with the square of their number.
constexpr std::size_t kCheapVariables = 6;
constexpr std::size_t kMostVariablesWithRoots = 8;
constexpr std::size_t kReadableSize = 8;
constexpr std::size_t kReadableBits = 80;
constexpr std::size_t kShownRootBits = 14;

}  // namespace

InputSpec namedFormInput(std::string name, std::string label, Entries entries) {
  InputSpec spec = formInput();
  spec.entries = entries;
  spec.name = std::move(name);
  spec.label = std::move(label);
  return spec;
}

InputSpec fieldInput() {
  InputSpec spec = overInput({"Q", "R", "C", "F7", "Q7"});
  spec.help = "The field: Q, R, C, a finite field such as F7 or F9, or Q7 for the 7-adic numbers.";
  return spec;
}

void requireAtMost(const Inputs& inputs, std::string_view name, std::size_t most) {
  const Matrix<Scalar>& a = inputs.matrix(name);
  if (std::max(a.rows(), a.columns()) <= most) return;
  inputs.refuse(name, "This calculator works in up to " + std::to_string(most) + " dimensions.", ErrorKind::Limit);
}

void requireRationalOverQ(const Inputs& inputs, Answer& answer, const std::vector<std::string>& names) {
  InputTexts texts;
  std::string irrational;
  bool real = true;
  for (const std::string& name : names) {
    if (!inputs.has(name) || inputs.domain().kind != Domain::Kind::Rationals) continue;
    texts.emplace_back(name, inputs.text(name));
    real &= isReal(inputs.matrix(name));
    if (irrational.empty() && !isRational(inputs.matrix(name))) irrational = name;
  }
  if (irrational.empty()) return;
  texts.emplace_back("over", real ? "R" : "C");
  answer.link(real ? "Answer over ℝ" : "Answer over ℂ", answer.report().calculator, std::move(texts));
  inputs.refuse(irrational, std::string("This is not rational, but the field is ℚ. Choose ") + (real ? "R." : "C."));
}

QuadraticForm boundedForm(const Inputs& inputs, std::string_view name) {
  const bool hasRoots = !inputs.domain().isModular() && !isRational(inputs.matrix(name));
  requireAtMost(inputs, name, hasRoots ? kMostVariablesWithRoots : kMostVariables);
  QuadraticForm form = inputs.form(name);
  const Matrix<Scalar>& p = form.matrix;
  const std::size_t bits = longestBits(isRational(p) ? toScalars(overDenominator(toRationals(p)).numerators) : p);
  const std::size_t most = kMostFormBits * kCheapVariables / (p.rows() * std::max(p.rows(), kCheapVariables));
  if (bits > most) {
    inputs.refuse(name,
                  "In " + counted(p.rows(), "variable") + " the coefficients may have about " +
                      std::to_string(most * 3 / 10) + " digits, once denominators are cleared.",
                  ErrorKind::Limit);
  }
  return form;
}

QuadraticForm inVariables(const Inputs& inputs, Answer& answer, std::string_view name,
                          const std::vector<std::string>& variables) {
  QuadraticForm form = inputs.form(name);
  // A lone 0 is read as a 1×1 matrix, but is the zero polynomial too.
  const bool isPolynomial = inputs.isTypedAsPolynomial(name) || inputs.text(name) == "0";
  const auto isListed = [&](const std::string& variable) {
    return std::find(variables.begin(), variables.end(), variable) != variables.end();
  };
  if (!isPolynomial || form.variables.size() >= variables.size() ||
      !std::all_of(form.variables.begin(), form.variables.end(), isListed)) {
    return form;
  }
  answer.warn(prose("# is read as a form in #.", std::string(name), listInWords(variables)));
  return {form.matrix.one() * matrixOfForm(toPolynomial(form), variables), variables};
}

bool isReadable(const Matrix<Scalar>& a) {
  return std::max(a.rows(), a.columns()) <= kReadableSize && longestBits(a) <= kReadableBits;
}

std::vector<Formula> lineIfReadable(const Formula& name, const Matrix<Scalar>& a) {
  if (a.empty() || !isReadable(a)) return {};
  return {math("# = #", name, a)};
}

std::vector<Formula> rowLines(const char* letter, const Matrix<Scalar>& rows) {
  if (!isReadable(rows)) return {};
  std::vector<Formula> lines;
  lines.reserve(rows.rows());
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    lines.push_back(math("#_# = #", Formula::letter(letter), i + 1, rows.row(i)));
  }
  return lines;
}

std::vector<Formula> operator+(std::vector<Formula> lines, const std::vector<Formula>& more) {
  lines.insert(lines.end(), more.begin(), more.end());
  return lines;
}

void openOnMatrix(Answer& answer, std::string title, const char* calculator, const char* input, const Matrix<Scalar>& a,
                  const Domain& field) {
  if (!answer.wantsSteps() || a.empty() || !isReadable(a) || hasLetters(a)) return;
  // The arithmetic of rational entries is the same in ℚ and ℚp.
  answer.opens(std::move(title), calculator,
               {{input, typed(a)}, {"over", field.kind == Domain::Kind::PAdic ? "Q" : domainName(field)}});
}

Formula diagonalFormula(const Vector& values) { return Formula::fence("⟨", commaSeparated(formulasOf(values)), "⟩"); }

RegularPart regularPartWithSteps(Answer& answer, const Formula& name, const Matrix<Scalar>& p, const Domain& field) {
  RegularPart part = regularPart(p);
  if (part.radical.rows() == 0) return part;
  answer.step("split-off-radical", prose("Split off the radical of $#$", name),
              prose("The matrix has rank #. Its kernel, of dimension #, is the radical: these vectors are orthogonal "
                    "to everything and change no value. #",
                    part.gram.rows(), part.radical.rows(),
                    part.gram.empty() ? Prose("The form is 0.")
                                      : prose("The rows and columns of the pivots make a regular form $#′$.", name)),
              rowLines("r", part.radical) + lineIfReadable(math("P′"), part.gram));
  openOnMatrix(answer, "The rank and the kernel", "rank", "A", p, field);
  return part;
}

OrthogonalBasis orthogonalBasisWithSteps(Answer& answer, const Formula& name, const RegularPart& part,
                                         const Domain& field, const char* letter, bool firstTime) {
  OrthogonalBasis basis = orthogonalBasis(part.gram);
  if (!answer.wantsSteps() || part.gram.empty()) return basis;
  const Formula form = math(part.radical.rows() > 0 ? "#′ ≅ #" : "# ≅ #", name, diagonalFormula(basis.values));
  const Prose notation = firstTime ? prose(" $⟨a, b, …⟩$ stands for $ax^2 + by^2 + ⋯$.") : Prose();
  if (basis.values == part.gram.diagonal() && part.gram.isDiagonal()) {
    answer.step("read-off-diagonal", prose("Read off the diagonal of $#$", name),
                prose("The form is diagonal already.") + notation, {form});
    return basis;
  }
  answer.step(
      "diagonalise", prose("Diagonalise $#$", name),
      !firstTime
          ? Prose("Complete squares in the same way.")
          : prose("Completing squares gives an orthogonal basis. #The form’s values on the basis are its diagonal "
                  "entries.",
                  isRational(Matrix<Scalar>::fromRow(basis.values))
                      ? "Scaling a vector changes its value by a square, which clears fractions "
                        "and square factors. "
                      : "") +
                notation,
      rowLines(letter, basis.rows * part.basis) + std::vector{form});
  openOnMatrix(answer, "Completing the squares", "diagonalize", "q", part.gram, field);
  return basis;
}

Result& withoutRealDecimals(Result& shown, const Domain& field) {
  if (field.kind == Domain::Kind::PAdic) shown.decimal = {};
  return shown;
}

Prose rootNote(const Scalar& square, const Domain& field) {
  if (field.kind != Domain::Kind::PAdic || isSquare(square.rational())) return {};
  const Integer& p = field.modulus;
  const Integer radicand = Surd::sqrt(square.rational()).terms().front().radicand;
  const int digits = static_cast<int>(std::max<std::size_t>(kShownRootBits / p.bitLength(), 2));
  return prose("Here $#$ stands for a square root of $#$ in $#$. One of the two is $≡ # \\mod{#^#}$.",
               squareRoot(radicand), radicand, field, approximateRoot(radicand, p, digits), p,
               digits + valuation(radicand, p) / 2);
}

}  // namespace quadrica::fields
