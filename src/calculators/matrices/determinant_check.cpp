#include "calculators/matrices/determinant_check.hpp"

#include "calculators/kit/row_steps.hpp"
#include "math/matrices/characteristic_polynomial.hpp"
#include "math/matrices/determinant.hpp"
#include "math/modular/spot_checks.hpp"
#include "math/numbers/primes.hpp"
#include "math/polynomials/polynomial.hpp"

namespace quadrica {
namespace {

void checkModuloPrime(Answer& answer, const Matrix<Scalar>& a, const Scalar& claimed, const Formula& subject) {
  const SpotCheck spot = spotCheck(a);
  answer.check(prose("Elimination modulo the prime $#$ leads to the same residue of $#$.", spot.prime, subject),
               Scalar(Residue(spot.determinant, spot.prime)) == claimed);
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
  if (hasLetters(a) && std::all_of(a.entries().begin(), a.entries().end(), isPolynomial)) {
    return checkAtPoint(answer, a, claimed, subject);
  }
  if (!isClassroomSize(a) && !hasLetters(a)) {
    const Integer modulus = modulusOf(a);
    // Other integers stand for the same residues here, so the determinant over ℤ is another one.
    const Matrix<Scalar> other = modulus.isZero() ? a : -toScalars(toIntegers(modulo(-a, modulus)));
    return answer.check(prose("The transposed matrix gives the same $#$.", subject),
                        determinant(other.transposed()) == claimed);
  }
  answer.check(prose("Berkowitz’s division-free method gives the same $#$.", subject),
               characteristicByBerkowitz(-a.transposed()).back() == claimed);
}

}  // namespace quadrica
