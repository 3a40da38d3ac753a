#include "calculators/kit/determinant_check.hpp"

#include "calculators/kit/row_steps.hpp"
#include "math/matrices/characteristic_polynomial.hpp"
#include "math/matrices/determinant.hpp"
#include "math/modular/spot_checks.hpp"
#include "math/numbers/primes.hpp"
#include "math/polynomials/polynomial.hpp"
#include "math/polynomials/tied_letters.hpp"

namespace quadrica {
namespace {

void checkModuloPrime(Answer& answer, const Matrix<Scalar>& a, const Scalar& claimed, const Formula& subject) {
  const SpotCheck spot = spotCheck(a);
  answer.check(prose("Elimination modulo the prime $#$ leads to the same residue of $#$.", spot.prime, subject),
               Scalar(Residue(spot.determinant, spot.prime)) == claimed);
}

void checkOverIntegers(Answer& answer, const Matrix<Scalar>& a, const Scalar& claimed, const Formula& subject) {
  const Integer modulus = modulusOf(a);
  const Matrix<Integer> whole = toIntegers(modulo(a, modulus));
  const Integer det = determinant(whole);
  const SpotCheck spot = spotCheck(toScalars(whole));
  answer.check(prose("$#$ is the residue of the determinant over $ℤ$, which elimination modulo the prime $#$ confirms.",
                     subject, spot.prime),
               Scalar(det).modulo(modulus) == claimed && mod(det, spot.prime) == spot.determinant);
}

void checkAtPoint(Answer& answer, const Matrix<Scalar>& a, const Scalar& claimed, const Formula& subject) {
  std::map<std::string, Scalar> point;
  std::vector<Formula> written;
  Integer value = 1;
  for (const std::string& letter : lettersOf(a.entries())) {
    value = nextPrime(value);
    point[letter] = value;
    written.push_back(math("# = #", letterFormula(letter), value));
  }
  const Scalar expected = determinant(a.map([&](const Scalar& entry) { return substitute(entry, point); }));
  answer.check(prose("With $#$ put into the matrix first, $#$ has the same value, $#$.", commaSeparated(written),
                     subject, expected),
               substitute(claimed, point) == expected);
}

}  // namespace

void checkDeterminant(Answer& answer, const Matrix<Scalar>& a, const Scalar& claimed, const Formula& subject) {
  if (isRational(a)) return checkModuloPrime(answer, a, claimed, subject);
  const auto isPolynomial = [](const Scalar& entry) { return entry.isPolynomial(); };
  if (hasLetters(a) && !hasTiedLetters(a.entries()) &&
      std::all_of(a.entries().begin(), a.entries().end(), isPolynomial)) {
    return checkAtPoint(answer, a, claimed, subject);
  }
  if (!isClassroomSize(a) && !hasLetters(a)) {
    if (a.one().isResidue()) return checkOverIntegers(answer, a, claimed, subject);
    return answer.check(prose("Bareiss’s fraction-free elimination gives the same $#$.", subject),
                        determinantByBareiss(a) == claimed);
  }
  answer.check(prose("Berkowitz’s division-free method gives the same $#$.", subject),
               characteristicByBerkowitz(-a.transposed()).back() == claimed);
}

}  // namespace quadrica
