// checkIfUnchecked: the checks of a value that no operation on matrices and no calculator has checked.

#include "calculators/language/evaluator.hpp"
#include "math/polynomials/polynomial.hpp"
#include "notation/evaluation.hpp"

namespace quadrica {
namespace {

using Kind = Expression::Kind;

constexpr std::int64_t kPrime = 1'000'000'007;

/// The number that is put in for a letter.
Scalar sampleFor(const std::string& letter) {
  std::int64_t sample = 1;
  for (const char c : letter) sample = (sample * 257 + static_cast<unsigned char>(c)) % 100'003;
  return sample * sample % 9973 + 2;
}

/// Nothing unless the expression is made of numbers, these letters, the four operations and whole powers.
std::optional<Scalar> residueOf(const Expression& e, const std::map<std::string, Scalar>& samples) {
  if (e.kind == Kind::Number) return Scalar(e.number).modulo(kPrime);
  if (e.kind == Kind::Letter && samples.contains(e.name)) return samples.at(e.name).modulo(kPrime);
  if (e.kind == Kind::Call && e.name == "expand") return residueOf(e.operands[0], samples);
  const bool isArithmetic = e.kind == Kind::Sum || e.kind == Kind::Product || e.kind == Kind::Quotient ||
                            e.kind == Kind::Negation || e.kind == Kind::Power;
  std::optional<Scalar> value = isArithmetic ? residueOf(e.operands[0], samples) : std::nullopt;
  if (value && e.kind == Kind::Negation) return -*value;
  for (std::size_t k = 1; value && k < e.operands.size(); ++k) {
    const std::optional<Scalar> next = residueOf(e.operands[k], samples);
    if (!next) return {};
    if (e.kind == Kind::Power) {
      const Scalar exponent = evaluate(e.operands[1]);
      return exponent.isInteger() ? std::optional(pow(*value, exponent.integer())) : std::nullopt;
    }
    value = e.kind == Kind::Sum ? *value + *next : e.kind == Kind::Product ? *value * *next : *value / *next;
  }
  return value;
}

}  // namespace

void checkIfUnchecked(Answer& answer, const Expression& expression, const Operand& value, const Names& names) {
  if (!answer.report().checks.empty() || value.kind == Operand::Kind::Other) return;
  std::optional<bool> agrees;
  try {
    std::map<std::string, Scalar> samples;
    for (const std::string& letter : lettersOf(expression)) {
      if (!names.find(letter) && (letter[0] < 'A' || letter[0] > 'Z')) samples[letter] = sampleFor(letter);
    }
    const bool isExactNumber = value.kind == Operand::Kind::Number && !value.isRounded();
    if (const auto residue = isExactNumber ? residueOf(expression, samples) : std::nullopt) {
      const Scalar sampled = value.number().hasLetters() ? substitute(value.number(), samples) : value.number();
      if (sampled.isRational()) agrees = *residue == sampled.modulo(kPrime);
    }
  } catch (const Error& error) {
    // A divisor may be a multiple of the prime.
    if (error.kind != ErrorKind::Domain) throw;
  }
  if (agrees) {
    return answer.check(
        prose(lettersOf(expression).empty() ? "Worked out modulo the prime #, it gives the same residue."
                                            : "With numbers for the letters, both agree modulo the prime #.",
              kPrime),
        *agrees);
  }
  const Operand back = Operand::of(toValue(value));
  bool isSame = back.entries.entries().size() == value.entries.entries().size();
  const double tolerance = value.isRounded() ? 100 * value.error + 1e-9 * magnitudeOf(value) : 0;
  for (std::size_t k = 0; isSame && k < back.entries.entries().size(); ++k) {
    const Scalar& entry = value.entries.entries()[k];
    const Scalar& read = back.entries.entries()[k];
    isSame = entry.toString() == read.toString() ||
             (value.isRounded() && magnitudeOf(Operand::number(entry - read)) <= tolerance);
  }
  answer.check("Written out and read again, the result is the same.", isSame);
}

}  // namespace quadrica
