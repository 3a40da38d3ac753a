#include "calculators/algebra/integer_inputs.hpp"

#include "calculators/algebra/wording.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLongestPrimeBits = 4096;

}  // namespace

const Integer& boundedInteger(const Inputs& inputs, std::string_view name, std::size_t mostBits) {
  const Integer& n = inputs.integer(name);
  if (n.bitLength() > mostBits) {
    inputs.refuse(name,
                  "This may have at most " + std::to_string(mostBits) + " bits, about " +
                      std::to_string(mostBits * 301 / 1000) + " digits.",
                  ErrorKind::Limit);
  }
  return n;
}

const Integer& primeInput(const Inputs& inputs, Answer& answer, std::string_view name) {
  const Integer& p = boundedInteger(inputs, name, kLongestPrimeBits);
  const Primality certainty = primality(p);
  if (certainty == Primality::NotPrime) {
    const bool isShort = p.bitLength() <= 256;
    inputs.refuse(name, isShort ? p.toString() + " is not a prime. The next prime is " + nextPrime(p).toString() + "."
                                : "This number is not a prime.");
  }
  if (certainty == Primality::Probable) {
    answer.warn(probablePrimeWarning(prose("$#$", letterFormula(std::string(name)))));
  }
  return p;
}

InputSpec inferredRingInput(const std::vector<std::string>& examples, std::string help) {
  InputSpec spec = overInput(examples);
  spec.fallback.clear();
  spec.optional = true;
  spec.help = std::move(help);
  return spec;
}

}  // namespace quadrica
