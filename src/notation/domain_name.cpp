#include "notation/domain_name.hpp"

#include <cctype>

#include "base/error.hpp"
#include "base/text.hpp"
#include "math/numbers/primes.hpp"

namespace quadrica {
namespace {

using Kind = Domain::Kind;

constexpr std::size_t kMaxModulusDigits = 700;

/// In capitals, with plain letters for double-struck ones and without spaces, brackets and underscores.
std::string simplified(std::string_view text) {
  constexpr std::pair<std::string_view, char> kDoubleStruck[] = {
      {"ℚ", 'Q'}, {"ℤ", 'Z'}, {"ℝ", 'R'}, {"ℂ", 'C'}, {"𝔽", 'F'}};
  std::string name(text);
  for (const auto& [symbol, letter] : kDoubleStruck) {
    for (auto at = name.find(symbol); at != std::string::npos; at = name.find(symbol)) {
      name.replace(at, symbol.size(), 1, letter);
    }
  }
  std::string result;
  for (const char c : name) {
    if (std::string_view(" \t\r\n_(){}[]").find(c) == std::string_view::npos) {
      result += static_cast<char>(std::toupper(static_cast<unsigned char>(c)));
    }
  }
  return result;
}

Domain withModulus(const std::string& stem, const std::string& digits) {
  if (digits.size() > kMaxModulusDigits) {
    throw Error(ErrorKind::Limit, "A modulus may have at most " + std::to_string(kMaxModulusDigits) + " digits.");
  }
  const Integer modulus = Integer::parse(digits);
  if (isProbablePrime(modulus)) return {stem == "Q" ? Kind::PAdic : Kind::PrimeField, modulus};
  if (stem == "Q") throw Error(ErrorKind::Domain, digits + " is not a prime, and the p-adic numbers need one.");
  if (modulus < 2) throw Error(ErrorKind::Domain, "The modulus must be at least 2.");
  if (stem.ends_with('F')) {
    throw Error(ErrorKind::Domain, digits + " is not a prime, and only prime fields are offered. The ring of residues" +
                                       " is written Z/" + digits + ".");
  }
  return {Kind::Residues, modulus};
}

}  // namespace

Domain parseDomain(std::string_view text) {
  const std::string name = simplified(text);
  constexpr std::pair<std::string_view, Kind> kPlain[] = {{"Q", Kind::Rationals},
                                                          {"Z", Kind::Integers},
                                                          {"R", Kind::Reals},
                                                          {"C", Kind::Complex},
                                                          {"ZI", Kind::GaussianIntegers}};
  for (const auto& [plain, kind] : kPlain) {
    if (name == plain) return {kind};
  }
  const std::size_t first = std::min(name.find_first_of("0123456789"), name.size());
  const std::size_t end = std::min(name.find_first_not_of("0123456789", first), name.size());
  const std::string stem = name.substr(0, first);
  const bool isKnown = stem == "Z/" || stem == "Z" || stem == "MOD" || stem == "F" || stem == "GF" || stem == "Q";
  if (isKnown && first < end && (end == name.size() || (stem == "Z/" && name.substr(end) == "Z"))) {
    return withModulus(stem, name.substr(first, end - first));
  }
  throw Error(ErrorKind::Notation, "This is not a ring that Quadrica knows. Write Q, Z, R, Z/12, F7 or Q7.");
}

}  // namespace quadrica
