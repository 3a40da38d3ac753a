#include "notation/domain_name.hpp"

#include <cctype>

#include "base/error.hpp"
#include "base/text.hpp"
#include "math/integers/factorisation.hpp"
#include "math/numbers/galois.hpp"
#include "notation/characters.hpp"

namespace quadrica {
namespace {

using Kind = Domain::Kind;

constexpr std::size_t kMaxModulusDigits = 700;

/// In capitals, with plain letters and digits for double-struck and lowered ones, and without spaces, brackets and
/// underscores.
std::string simplified(std::string_view text) {
  constexpr std::pair<std::string_view, std::string_view> kPlain[] = {
      {"ℚ", "Q"}, {"ℤ", "Z"}, {"ℝ", "R"}, {"ℂ", "C"}, {"𝔽", "F"}, {"\\mathbb", ""}, {"₀", "0"}, {"₁", "1"},
      {"₂", "2"}, {"₃", "3"}, {"₄", "4"}, {"₅", "5"}, {"₆", "6"}, {"₇", "7"},       {"₈", "8"}, {"₉", "9"}};
  std::string name(text);
  for (const auto& [symbol, plain] : kPlain) name = join(split(name, symbol), plain);
  std::string result;
  for (const char c : name) {
    if (std::string_view(" \t\r\n_(){}[]").find(c) == std::string_view::npos) {
      result += static_cast<char>(std::toupper(static_cast<unsigned char>(c)));
    }
  }
  return result;
}

Domain finiteField(const Integer& size) {
  const IntegerFactorisation found = tryFactorInteger(size, FactoringEffort::Brief);
  if (!found.isComplete() || found.factors.size() > 1) {
    throw Error(ErrorKind::Domain, size.toString() + " is not a power of a prime, so no field has that many elements." +
                                       " The ring of residues is written Z/" + size.toString() + ".");
  }
  const PrimePower& power = found.factors[0];
  return {Kind::PrimePowerField, power.prime, galoisField(power.prime, power.exponent)};
}

/// The number is a run of digits, perhaps with an exponent.
Domain withModulus(const std::string& stem, const std::string& digits, const std::string& exponent) {
  const bool isShort = digits.size() <= kMaxModulusDigits && exponent.size() <= 3;
  const Integer modulus = isShort ? pow(Integer::parse(digits), Integer::parse(exponent)) : Integer();
  if (!isShort || modulus >= pow(Integer(10), kMaxModulusDigits)) {
    throw Error(ErrorKind::Limit, "A modulus may have at most " + std::to_string(kMaxModulusDigits) + " digits.");
  }
  if (isProbablePrime(modulus)) return {stem == "Q" ? Kind::PAdic : Kind::PrimeField, modulus};
  if (stem == "Q") {
    throw Error(ErrorKind::Domain, modulus.toString() + " is not a prime, and the p-adic numbers need one.");
  }
  if (modulus < 2) throw Error(ErrorKind::Domain, "The modulus must be at least 2.");
  return stem.ends_with('F') ? finiteField(modulus) : Domain{Kind::Residues, modulus};
}

/// Takes the digits off the front of the text.
std::string takeDigits(std::string& text) {
  std::string digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.erase(0, digits.size());
  return digits;
}

Domain ringOfNumbers(const std::string& name) {
  constexpr std::pair<std::string_view, Kind> kPlain[] = {{"Q", Kind::Rationals},
                                                          {"Z", Kind::Integers},
                                                          {"R", Kind::Reals},
                                                          {"C", Kind::Complex},
                                                          {"ZI", Kind::GaussianIntegers}};
  for (const auto& [plain, kind] : kPlain) {
    if (name == plain) return {kind};
  }
  const std::string stem = name.substr(0, name.find_first_of("0123456789"));
  std::string rest = name.substr(stem.size());
  const std::string digits = takeDigits(rest);
  // Z/2^3 is a ring of residues, but Z_2^3 a space of triples.
  const bool hasExponent = rest.starts_with('^') && stem != "Z" && stem != "Q";
  const std::string exponent = hasExponent ? takeDigits(rest.erase(0, 1)) : "1";
  const bool isKnown = stem == "Z/" || stem == "Z" || stem == "MOD" || stem == "F" || stem == "GF" || stem == "Q";
  if (isKnown && !digits.empty() && !exponent.empty() && (rest.empty() || (stem == "Z/" && rest == "Z"))) {
    return withModulus(stem, digits, exponent);
  }
  throw Error(ErrorKind::Notation, "This is not a ring that Quadrica knows. Write Q, Z, R, Z/12, F7, F9, Q7 or Q[x].");
}

/// The x of a text that ends in [x]; empty if there is none.
std::string adjoinedLetter(std::string_view text) {
  const std::size_t open = text.rfind('[');
  if (open == std::string_view::npos || !text.ends_with(']')) return {};
  const std::string_view inside = trim(text.substr(open + 1, text.size() - open - 2));
  const bool isGreek = inside.size() == 2 && (inside[0] == '\xCE' || inside[0] == '\xCF');
  const bool isLatin = inside.size() == 1 && isLatinLetter(inside[0]) && inside != "i" && inside != "I";
  return isGreek || isLatin ? std::string(inside) : std::string();
}

}  // namespace

Domain parseDomain(std::string_view text) {
  text = trim(text);
  std::string letter = adjoinedLetter(text);
  if (letter.empty()) return ringOfNumbers(simplified(text));
  const Domain field = ringOfNumbers(simplified(text.substr(0, text.rfind('['))));
  if (field.kind != Kind::Rationals && !field.isFiniteField()) {
    throw Error(ErrorKind::Domain, "Polynomial rings are offered over Q and finite fields, such as Q[x] or F3[x].");
  }
  if (field.isConstant(letter)) throw Error(ErrorKind::Domain, "The letter g generates this field. Choose another.");
  return {Kind::Polynomials, field.modulus, field.extension, std::move(letter)};
}

std::string domainName(const Domain& ring) {
  switch (ring.kind) {
    case Kind::Integers: return "Z";
    case Kind::GaussianIntegers: return "Z[i]";
    case Kind::Rationals: return "Q";
    case Kind::Reals: return "R";
    case Kind::Complex: return "C";
    case Kind::PrimeField:
    case Kind::PrimePowerField: return "F" + ring.size().toString();
    case Kind::Residues: return "Z/" + ring.size().toString();
    case Kind::PAdic: return "Q" + ring.modulus.toString();
    case Kind::Polynomials: break;
  }
  return domainName(ring.coefficients()) + "[" + ring.variable + "]";
}

bool mayMeanPAdicIntegers(std::string_view text) {
  const std::string name = simplified(text);
  return name.size() > 1 && name[0] == 'Z' && isDigit(name[1]) && parseDomain(text).coefficients().isFiniteField();
}

}  // namespace quadrica
