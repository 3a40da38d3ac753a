#include "calculators/matrices/determinant_check.hpp"

#include "math/matrices/characteristic_polynomial.hpp"
#include "math/matrices/determinant.hpp"
#include "math/numbers/primes.hpp"
#include "math/polynomials/polynomial.hpp"

namespace quadrica {
namespace {

constexpr int kFirstCheckPrime = 1'000'003;

void checkModuloPrime(Answer& answer, const Matrix<Scalar>& a, const Scalar& claimed, const Formula& subject) {
  const Integer denominator = overDenominator(toRationals(a)).denominator;
  Integer prime = kFirstCheckPrime;
  while (divides(prime, denominator)) prime = nextPrime(prime);
  const Scalar residue = determinantOf(triangulate(modulo(a, prime)));
  answer.check(prose("Elimination modulo the prime $#$ gives the same residue, $#$, for $#$.", prime, residue, subject),
               residue == claimed);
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
  answer.check(prose("Berkowitz's division-free method gives the same $#$.", subject),
               characteristicByBerkowitz(-a.transposed()).back() == claimed);
}

}  // namespace quadrica
