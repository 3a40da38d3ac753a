#include "math/integers/padic.hpp"

#include "base/progress.hpp"
#include "math/integers/modular.hpp"
#include "math/numbers/residue.hpp"

namespace quadrica {

PAdicDigits expandPAdic(const Rational& unit, const Integer& p, std::size_t count) {
  PAdicDigits expansion{{}, {unit}};
  while (expansion.digits.size() < count) {
    const Rational rest = expansion.rests.back();
    expansion.rests.push_back((rest - expansion.digits.emplace_back(Residue(rest, p).value())) / p);
  }
  return expansion;
}

Integer sumOfDigits(const std::vector<Integer>& digits, const Integer& p) {
  Integer sum;
  for (std::size_t k = digits.size(); k-- > 0;) sum = sum * p + digits[k];
  return sum;
}

std::optional<std::vector<HenselStage>> liftSquareRoot(const Rational& unit, const Integer& p, std::size_t count) {
  const Integer square = Residue(unit, pow(p, count + 2)).value();
  const std::optional<Integer> first = sqrtModPrime(square, p);
  if (!first || (p == 2 && square % 8 != 1)) return std::nullopt;
  // (r + d·pᵏ)² ≡ r² + 2rd·pᵏ, so the digit is the error divided by 2r. For p = 2 the 2 goes into the power.
  const Integer slope = p == 2 ? Integer(1) : *inverseMod(*first * 2, p);
  std::vector<HenselStage> stages = {{0, *first, *first}};
  for (Integer power = p; stages.size() < count; power *= p) {
    reportProgress("Lifting the root", static_cast<double>(stages.size()) / static_cast<double>(count));
    const Integer root = stages.back().root;
    const Integer error = mod((square - root * root) / (p == 2 ? power * 2 : power), p);
    const Integer digit = error * slope % p;
    stages.push_back({error, digit, root + digit * power});
  }
  return stages;
}

}  // namespace quadrica
