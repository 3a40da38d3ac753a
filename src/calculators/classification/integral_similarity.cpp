#include "calculators/classification/integral_similarity.hpp"

#include "calculators/kit/binary_equivalence.hpp"
#include "math/matrices/characteristic_polynomial.hpp"

namespace quadrica {
namespace {

BinaryForm formOf(const Matrix<Integer>& m) { return {-m(1, 0), m(0, 0) - m(1, 1), m(0, 1)}; }

void reportTransform(Answer& answer, const Matrix<Integer>& a, const Matrix<Integer>& b, const Unimodular& t) {
  answer.step(
      "same-matrix", "The same matrix conjugates",
      prose(
          "The matrix that takes $f_A$ to $f_B$ takes $A$ to the matrix with that form and that trace, which is $B$."),
      {math("T = #", t), math("AT = # = TB", a * t.matrix())});
  answer.main("T", "Change of basis", math("T"), t).note =
      prose("$T^{−1}AT = B$, with $\\det T = #$. It is one of many.", t.determinant());
  answer.check(prose("Multiplied out, $AT = TB$, and $\\det T = ±1$."),
               a * t.matrix() == t.matrix() * b && abs(t.determinant()) == 1);
}

/// Whether the forms, of one discriminant and one content, are geometrically equivalent.
bool compareForms(Answer& answer, const Matrix<Integer>& a, const Matrix<Integer>& b) {
  const BinaryForm f = formOf(a);
  const BinaryForm g = formOf(b);
  for (const int sign : {1, -1}) {
    const BinaryForm partner = sign > 0 ? g : g.twisted();
    const ProperEquivalence result = decideEquivalence(f, partner, "the matrices are similar");
    answer.step(
        "try-determinant", prose("Try $\\det T = #$", sign),
        (sign > 0 ? prose("Then the forms are properly equivalent. ")
                  : prose("The matrix $\\diag(1, −1)$ turns $f_B$ into $#$, so compare $f_A$ with that. ", partner)) +
            reasonFor(result, f, partner));
    openEquivalence(answer, f, partner);
    if (result.change) {
      reportTransform(answer, a, b, sign > 0 ? *result.change : *result.change * Unimodular::mirror());
    } else if (result.holds()) {
      checkWithoutMatrix(answer, "The matrix", result, f, partner);
    }
    if (result.holds()) return true;
    checkInequivalence(answer, prose("Not with $\\det T = #$", sign), result, f, partner);
  }
  return false;
}

/// The invariant that differs, as the end of a sentence; empty if the matrices are similar.
Prose differenceOf(Answer& answer, const Matrix<Integer>& a, const Matrix<Integer>& b) {
  const BinaryForm f = formOf(a);
  const BinaryForm g = formOf(b);
  answer.step(
      "compare-invariants", "Compare traces, discriminants and contents",
      prose("Similar matrices share all three. The discriminant of the form is that of the characteristic polynomial."),
      {math("\\tr A = #, \\quad \\tr B = #", trace(a), trace(b)),
       math("Δ_A = #, \\quad Δ_B = #", f.discriminant(), g.discriminant()),
       toFormula(prose("contents # and #", f.content(), g.content()))});
  if (trace(a) != trace(b) || f.discriminant() != g.discriminant()) {
    answer.check("Computed directly, the characteristic polynomials differ.",
                 characteristicPolynomial(toScalars(a)) != characteristicPolynomial(toScalars(b)));
    return "their characteristic polynomials differ";
  }
  if (f.content() != g.content()) {
    const Integer m = divides(f.content(), g.content()) ? g.content() : f.content();
    const auto isScalar = [&](const Matrix<Integer>& x) {
      const std::vector<Integer> rest = (x - Matrix<Integer>::identity(2, x(0, 0))).entries();
      return std::all_of(rest.begin(), rest.end(), [&](const Integer& entry) { return divides(m, entry); });
    };
    Prose claim = m.isZero() ? prose("just one of them is a multiple of $E$")
                             : prose("modulo #, just one of them is a multiple of $E$", m);
    answer.check(prose("Entry by entry: #.", claim), isScalar(a) != isScalar(b));
    return claim;
  }
  return compareForms(answer, a, b) ? Prose() : Prose("their binary forms lie in different classes");
}

}  // namespace

void compareOverIntegers(const Inputs& inputs, Answer& answer) {
  const Matrix<Integer> a = inputs.integerMatrix("A");
  const Matrix<Integer> b = inputs.integerMatrix("B");
  answer.link("Compare them over ℚ", "similar", {{"A", typed(a)}, {"B", typed(b)}});
  if (a.rows() != 2) inputs.refuse("A", "Over ℤ, similarity is decided for 2×2 matrices, through their binary forms.");
  answer.step(
      "binary-forms", "Turn the matrices into binary forms",
      prose("A 2×2 matrix is fixed by its trace and this form. Conjugating it by $T$ takes the form’s matrix $P$ to "
            "$T^t PT / \\det T$. So the matrices are similar exactly when their traces agree and the forms are "
            "geometrically equivalent."),
      {math("\\matrix{α & β \\\\ γ & δ} ↦ [−γ, α − δ, β]"), math("f_A = #, \\quad f_B = #", formOf(a), formOf(b))});
  const Prose difference = differenceOf(answer, a, b);
  answer.value("similar", difference.empty());
  answer.headline(difference.empty() ? prose("The matrices are similar over $ℤ$.")
                                     : prose("The matrices are not similar over $ℤ$: #.", difference));
  stateFormConvention(answer);
}

}  // namespace quadrica
