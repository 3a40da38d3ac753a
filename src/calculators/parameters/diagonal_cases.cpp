// Diagonalising a form with letters.

#include "calculators/kit/square_steps.hpp"
#include "calculators/parameters/signature_cases.hpp"
#include "calculators/parameters/with_letters.hpp"
#include "math/polynomials/tied_letters.hpp"

namespace quadrica::parametric {

void diagonaliseWithLetters(const Inputs& inputs, Answer& answer, const QuadraticForm& form) {
  const Matrix<Scalar>& p = form.matrix;
  requireRealLetters(inputs, "q", p.entries());
  std::vector<CongruenceMove> moves;
  const Diagonalisation general = diagonaliseAt(nullptr, p, &moves);
  // A pivot that divides its whole row does no harm, so only the denominators of T set cases apart.
  const Scalar denominator(commonDenominator(general.transform.entries()));
  const SignatureFamily family(p);
  const auto valueOf = [](const Signature& counts) {
    return Value::List{counts.positive, counts.negative, counts.zero};
  };
  std::optional<CaseTable> table = tableIfWorkable(
      {.calculator = "diagonalize",
       .inputsAt = matrixAt("q", p),
       .lead = "A diagonal form is",
       .heading = "diagonal form",
       .entries = p.entries(),
       .critical = {denominator, family.critical()},
       .decide =
           [&](Place& place) {
             const bool isSpecial = place.vanishes(denominator);
             const Signature counts = family.at(place);
             const Formula diagonal = isSpecial ? math("\\diag#", diagonaliseAt(&place, p).diagonal) : math("D");
             return Outcome{valueOf(counts),
                            prose("$#$, of signature $(#, #)$", diagonal, counts.positive, counts.negative)};
           },
       .onNumbers = [&](const Substitution& values) { return valueOf(signatureOfNumbers(substitute(p, values))); },
       .names = {decidingQuantity(family, p, "P")}});
  if (table) {
    table->show(answer);
  } else {
    answer.warn("The cases are too many to list, so this is the general one. Give some letters values to get all.");
  }
  const bool isEverywhere = parametersOf({denominator}).empty();
  const Formula condition = notZeroFormula(denominator);
  answer.headline(isEverywhere
                      ? prose("One change of basis $T$ gives the diagonal form $D$ for all values.")
                      : prose("$T$ gives the diagonal form $D$ where $#$. The other values need another.", condition));

  answer.section("By row and column operations");
  writeMatrixOfForm(answer, form);
  if (!isEverywhere) {
    answer.step("assume-pivots", prose("Assume first that $#$", condition),
                "Numbers are taken as pivots as long as there are any. After that we must divide by letters.");
  }
  writeDiagonalisation(answer, p, general, moves);
  answer.main("D", "Diagonal form", math("D = T^tPT"), Matrix<Scalar>::diagonalOf(general.diagonal));
  answer.main("T", "Change of basis", math("T"), general.transform).note =
      isEverywhere ? prose("Its columns are an orthogonal basis for $q$.") : prose("For $#$.", condition);
  answer.section("By completing squares");
  writeCompletedSquares(answer, form, moves);
  showSumOfSquares(answer, form, general);
  if (!table || isEverywhere) return;
  answer.section("The special values");
  table->writeSpecialCases(answer, [&](const CaseTable::Simplifier& simplified) -> std::vector<Formula> {
    if (!simplified(denominator).isZero()) return {};
    const Matrix<Scalar> special = p.map(simplified);
    // At a root without a formula the letter stays, and a pivot in it may be 0 unseen.
    if (table->isOnLine() && hasLetters(special)) return {math("P = #", special)};
    const Diagonalisation own = diagonaliseAt(nullptr, special);
    return {spaced({math("P = #", special), math("T = #", own.transform)}), math("T^tPT = \\diag#", own.diagonal)};
  });
}

}  // namespace quadrica::parametric
