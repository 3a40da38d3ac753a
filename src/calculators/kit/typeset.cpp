#include "calculators/kit/typeset.hpp"

#include "calculators/kit/decimals.hpp"
#include "math/numbers/galois.hpp"
#include "math/polynomials/polynomial.hpp"
#include "math/polynomials/tied_letters.hpp"

namespace quadrica {
namespace {

using Kind = Formula::Kind;

constexpr int kDecimalDigits = 10;

bool isOperator(const Formula& formula, std::string_view symbol) {
  return formula.kind == Kind::Operator && formula.text == symbol;
}

bool startsWithMinus(const Formula& formula) {
  return formula.kind == Kind::Row && !formula.empty() && isOperator(formula.children[0], "−");
}

/// Whether a plus or a minus stands among the parts, from the index `first` on.
bool hasSign(const Formula& formula, std::size_t first) {
  if (formula.kind != Kind::Row) return false;
  for (std::size_t i = first; i < formula.children.size(); ++i) {
    const Formula& part = formula.children[i];
    if (isOperator(part, "+") || isOperator(part, "−") || isOperator(part, "±")) return true;
  }
  return false;
}

Formula negated(Formula formula) { return Formula::row({Formula::op("−"), std::move(formula)}); }
Formula bracketed(Formula formula) { return Formula::fence("(", std::move(formula), ")"); }

/// A lone minus sign moves in front of the fraction.
Formula signedFraction(Formula numerator, Formula denominator) {
  if (!startsWithMinus(numerator) || hasSign(numerator, 1)) {
    return Formula::fraction(std::move(numerator), std::move(denominator));
  }
  numerator.children.erase(numerator.children.begin());
  return negated(Formula::fraction(Formula::row(std::move(numerator.children)), std::move(denominator)));
}

Formula rootFormula(const Integer& radicand) {
  Formula root = abs(radicand) == 1 ? Formula() : Formula::root(toFormula(abs(radicand)));
  return radicand.sign() < 0 ? Formula::row({Formula::letter("i"), std::move(root)}) : root;
}

Formula surdFormula(const Surd& surd) {
  const Integer denominator = surd.denominator();
  std::vector<Formula> terms;
  for (const Surd::Term& term : surd.terms()) {
    terms.push_back(multipleOf(term.coefficient * denominator, rootFormula(term.radicand)));
  }
  return denominator == 1 ? sumOf(terms) : signedFraction(sumOf(terms), toFormula(denominator));
}

Formula monomialFormula(const Monomial& monomial) {
  std::vector<Formula> powers;
  for (const auto& [name, exponent] : monomial) {
    Formula& power = powers.emplace_back(letterFormula(name));
    Formula& base = angleOf(name).empty() ? power : power.children.front();
    if (exponent > 1) base = Formula::script(std::move(base), {}, toFormula(exponent));
  }
  return Formula::row(std::move(powers));
}

Formula separated(const std::vector<Formula>& parts, const Formula& separator) {
  std::vector<Formula> row;
  for (const Formula& part : parts) {
    if (!row.empty()) row.push_back(separator);
    row.push_back(part);
  }
  return Formula::row(std::move(row));
}

Formula realDecimal(const Surd& a) { return decimalNumeral(a, kDecimalDigits); }

}  // namespace

Formula toFormula(const Integer& a) { return numeral(a.toString()); }

Formula toFormula(const Rational& a) {
  return a.isInteger() ? toFormula(a.numerator())
                       : signedFraction(toFormula(a.numerator()), toFormula(a.denominator()));
}

Formula toFormula(const Scalar& a) {
  switch (a.kind()) {
    case Scalar::Kind::Rational: return toFormula(a.rational());
    case Scalar::Kind::Residue: return toFormula(a.residue().value());
    case Scalar::Kind::Surd: return surdFormula(a.surd());
    case Scalar::Kind::Galois: return toFormula(a.galois().polynomial());
    case Scalar::Kind::Letters: break;
  }
  const auto [numerator, denominator] = withSines(a);
  if (denominator == 1) return toFormula(numerator);
  // No fraction stands inside the fraction: b/(2a), and not (b/2)/a.
  Integer scale = 1;
  for (const Polynomial* part : {&numerator, &denominator}) {
    for (const auto& term : part->terms()) {
      if (term.second.isRational()) scale = lcm(scale, term.second.rational().denominator());
    }
  }
  return signedFraction(toFormula(numerator * Scalar(scale)), toFormula(denominator * Scalar(scale)));
}

Formula toFormula(const Polynomial& a) {
  std::vector<Formula> terms;
  for (const auto& [monomial, coefficient] : a.terms())
    terms.push_back(multipleOf(coefficient, monomialFormula(monomial)));
  return sumOf(terms);
}

Formula toFormula(const Approximate& a) { return numeral(toDecimal(Rational::fromDouble(a.value), a.digits)); }
Formula toFormula(double a) { return toFormula(Approximate{a}); }

Formula toFormula(const Domain& domain) {
  switch (domain.kind) {
    case Domain::Kind::Integers: return math("ℤ");
    case Domain::Kind::GaussianIntegers: return math("ℤ[i]");
    case Domain::Kind::Rationals: return math("ℚ");
    case Domain::Kind::Reals: return math("ℝ");
    case Domain::Kind::Complex: return math("ℂ");
    case Domain::Kind::PrimeField:
    case Domain::Kind::PrimePowerField: return math("𝔽_#", domain.size());
    case Domain::Kind::Polynomials: return math("#[#]", domain.coefficients(), letterFormula(domain.variable));
    case Domain::Kind::Residues: return math("ℤ/#", domain.modulus);
    case Domain::Kind::PAdic: break;
  }
  return math("ℚ_#", domain.modulus);
}

Formula letterFormula(const std::string& name) {
  if (const std::string angle = angleOf(name); !angle.empty())
    return Formula::row({Formula::function(name.substr(0, 3)), bracketed(letterFormula(angle))});
  if (const Polynomial* square = squareOf(name)) return Formula::root(toFormula(*square));
  const auto index = name.find_first_of("0123456789");
  if (index == std::string::npos) return Formula::letter(name);
  return Formula::script(Formula::letter(name.substr(0, index)), Formula::number(name.substr(index)), {});
}

Formula commaSeparated(const std::vector<Formula>& parts) { return separated(parts, Formula::op(",")); }
Formula spaced(const std::vector<Formula>& parts) { return separated(parts, math(",\\quad")); }

Formula matrixFormula(Matrix<Formula> shown, std::size_t rows, std::size_t columns) {
  if (shown.empty()) return math("[]");
  if (shown.columns() < columns) shown = beside(shown, Matrix<Formula>(shown.rows(), 1, Formula::op("⋯")));
  if (shown.rows() < rows) shown.appendRow(std::vector<Formula>(shown.columns(), Formula::op("⋮")));
  return Formula::matrix(shown.columns(), shown.entries());
}

Formula markedMatrix(const Matrix<Scalar>& a, const std::vector<std::pair<std::size_t, std::size_t>>& marks,
                     std::size_t divider) {
  std::vector<Formula> cells = formulasOf(a.entries());
  for (const auto& [i, j] : marks) {
    Formula& cell = cells[i * a.columns() + j];
    if (cell.kind != Kind::Marked) cell = Formula::marked(std::move(cell));
  }
  return Formula::matrix(a.columns(), std::move(cells), divider < a.columns() ? divider : 0);
}

Formula determinantBars(const Matrix<Scalar>& a) {
  return Formula::fence("|", Formula::table(a.columns(), formulasOf(a.entries())), "|");
}

Formula rowVectors(const Matrix<Scalar>& a) {
  std::vector<Formula> vectors;
  for (std::size_t i = 0; i < a.rows(); ++i) vectors.push_back(toFormula(a.row(i)));
  return commaSeparated(vectors);
}

std::string shapeOf(const Matrix<Scalar>& a) { return std::to_string(a.rows()) + "×" + std::to_string(a.columns()); }

Formula asFactor(Formula formula) { return hasSign(formula, 0) ? bracketed(std::move(formula)) : std::move(formula); }

Formula asBase(Formula formula) {
  const bool isIndexed = formula.kind == Kind::Script && formula.children[2].empty();
  const bool isSingle = formula.kind == Kind::Number || formula.kind == Kind::Letter || formula.kind == Kind::Fence;
  return isSingle || isIndexed ? std::move(formula) : bracketed(std::move(formula));
}

Formula sumOf(const std::vector<Formula>& terms) {
  std::vector<Formula> row;
  for (const Formula& term : terms) {
    if (term.empty()) continue;
    if (!row.empty() && !startsWithMinus(term)) row.push_back(Formula::op("+"));
    row.push_back(term);
  }
  return row.empty() ? Formula::number("0") : Formula::row(std::move(row));
}

Formula productOf(const std::vector<Scalar>& factors) {
  std::vector<Formula> parts = formulasOf(factors);
  for (Formula& part : parts) part = asFactor(std::move(part));
  return separated(parts, Formula::op("·"));
}

Formula multipleOf(const Scalar& coefficient, const Formula& what) {
  if (coefficient.isZero()) return {};
  if (what.empty()) return toFormula(coefficient);
  if (coefficient == 1) return what;
  if (coefficient.isRational() && coefficient == -1) return negated(asFactor(what));
  Formula factor = toFormula(coefficient);
  if (hasSign(factor, 1)) factor = bracketed(std::move(factor));
  const Formula multiplied = asFactor(what);
  const Kind first = multiplied.kind == Kind::Row ? multiplied.children[0].kind : multiplied.kind;
  const bool needsDot = first == Kind::Number || first == Kind::Fraction;
  return Formula::row({std::move(factor), needsDot ? Formula::op("·") : Formula(), multiplied});
}

Formula decimalOf(const Scalar& a) {
  if (a.isInteger() || a.isModular() || a.hasLetters()) return {};
  const Surd surd = a.surd();
  if (surd.isReal()) return realDecimal(surd);
  if (Scalar(surd.realPart()).isInteger() && Scalar(surd.imaginaryPart()).isInteger()) return {};
  return sumOf({surd.realPart().isZero() ? Formula() : realDecimal(surd.realPart()),
                math("#i", realDecimal(surd.imaginaryPart()))});
}

}  // namespace quadrica
