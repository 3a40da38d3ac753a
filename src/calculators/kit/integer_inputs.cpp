#include "calculators/kit/integer_inputs.hpp"

#include "base/text.hpp"
#include "calculators/kit/wording.hpp"
#include "math/matrices/measures.hpp"
#include "notation/domain_name.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLongestPrimeBits = 4096;

Domain inferredRing(const Inputs& inputs, const std::vector<Scalar>& entries) {
  const Domain& over = inputs.domain();
  const std::vector<std::string> letters = lettersOf(entries);
  if (inputs.has("over") ? over.isField() : !letters.empty()) {
    return {Domain::Kind::Polynomials, over.modulus, over.extension, letters.empty() ? "x" : letters[0]};
  }
  if (over.kind == Domain::Kind::Polynomials) return over;
  if (!letters.empty()) {
    inputs.refuse("over",
                  "Polynomials can be divided with remainder only over a field. Choose Q[x], or F3[x] and the like.");
  }
  const bool isGaussian = over.kind == Domain::Kind::GaussianIntegers || !isReal(Matrix<Scalar>::fromRow(entries));
  return {isGaussian ? Domain::Kind::GaussianIntegers : Domain::Kind::Integers};
}

/// Why the entry is not in the ring; empty if it is. Over a field, the coefficients may hold square roots.
std::string objectionTo(const Scalar& entry, const Domain& ring) {
  if (!entry.isPolynomial()) return "This divides by a letter, so it is not a polynomial.";
  for (const std::string& letter : lettersOf({entry})) {
    if (letter == ring.variable) continue;
    return "Division with remainder needs polynomials in one letter, but here are " +
           listInWords({ring.variable, letter}) + ".";
  }
  try {
    if (ring.kind != Domain::Kind::Polynomials) ring.element(entry);
  } catch (const Error& error) {
    return error.what();
  }
  return {};
}

}  // namespace

void requireBits(const Inputs& inputs, std::string_view name, std::size_t mostBits) {
  if (longestBits(inputs.matrix(name)) <= mostBits) return;
  inputs.refuse(name, "A number here may have at most " + lengthInWords(mostBits) + ".", ErrorKind::Limit);
}

const Integer& boundedInteger(const Inputs& inputs, std::string_view name, std::size_t mostBits) {
  requireBits(inputs, name, mostBits);
  return inputs.integer(name);
}

const Integer& primeInput(const Inputs& inputs, Answer& answer, std::string_view name) {
  const Integer& p = boundedInteger(inputs, name, kLongestPrimeBits);
  const Primality certainty = primality(p);
  if (certainty == Primality::NotPrime) {
    const bool isShort = p.bitLength() <= 256;
    if (p > 1 && isShort) answer.link("Factor this number", "factor", {{"n", typed(p)}});
    inputs.refuse(name, isShort ? p.toString() + " is not a prime. The next prime is " + nextPrime(p).toString() + "."
                                : "This number is not a prime.");
  }
  if (certainty == Primality::Probable) {
    answer.warn(probablePrimeWarning(prose("$#$", letterFormula(std::string(name)))));
  }
  return p;
}

InputSpec euclideanRingInput() {
  InputSpec spec = overInput({"Z", "Z[i]", "Q[x]", "F3[x]", "Q", "F7"});
  spec.fallback.clear();
  spec.optional = true;
  spec.help = "Z, Z[i], or polynomials over a field, such as Q[x] or F3[x]. Left empty, it follows the entries.";
  return spec;
}

EuclideanRing euclideanRingOf(const Inputs& inputs, const std::vector<std::string>& names) {
  std::vector<Scalar> entries;
  for (const std::string& name : names) {
    const std::vector<Scalar>& own = inputs.matrix(name).entries();
    entries.insert(entries.end(), own.begin(), own.end());
  }
  Domain ring = inferredRing(inputs, entries);
  for (const std::string& name : names) {
    const Matrix<Scalar>& a = inputs.matrix(name);
    for (std::size_t k = 0; k < a.entries().size(); ++k) {
      std::string objection = objectionTo(a.entries()[k], ring);
      if (!objection.empty()) inputs.refuseEntry(name, k / a.columns(), k % a.columns(), std::move(objection));
    }
  }
  return EuclideanRing(std::move(ring));
}

std::string ringText(const EuclideanRing& ring) { return domainName(ring.domain().coefficients()); }

void stateNormalisation(Answer& answer, const EuclideanRing& ring, const char* subject) {
  if (ring.isIntegers()) return;
  answer.convention(
      ring.isPolynomials()
          ? prose("In $#$ # is fixed only up to a constant factor. It is shown monic.", ring.domain(), subject)
          : prose(
                "In $ℤ[i]$ # is fixed only up to the units $±1$ and $±i$. It is shown with a positive real part and an "
                "imaginary part that is not negative.",
                subject));
}

}  // namespace quadrica
