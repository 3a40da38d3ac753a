// showElement: irreducible and prime elements of a quadratic order.

#include "calculators/binary/ideal_steps.hpp"
#include "math/binary/ideal.hpp"
#include "math/binary/representation.hpp"
#include "math/integers/modular.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLongestNormBits = 40;
constexpr std::size_t kMostOpenedNorms = 4;
constexpr int kCheckedRows = 50;
constexpr std::size_t kMostCheckedNorms = 24;

class Element {
 public:
  Element(Answer& answer, Integer discriminant, OrderElement alpha)
      : answer_(answer),
        discriminant_(std::move(discriminant)),
        normForm_(BinaryForm::principal(discriminant_)),
        alpha_(std::move(alpha)),
        norm_(abs(alpha_.norm(discriminant_))) {}

  /// For an element that is no unit. The factors are irreducible.
  std::vector<OrderElement> factorise() {
    std::vector<OrderElement> factors;
    OrderElement rest = alpha_;
    while (const std::optional<OrderElement> divisor = leastDivisor(rest, factors.empty())) {
      factors.push_back(*divisor);
      rest = quotientInOrder(rest, *divisor, discriminant_).value();
    }
    factors.push_back(rest);
    factors.size() == 1 ? checkIrreducible() : showFactors(factors);
    return factors;
  }

  /// For an irreducible element.
  bool decidePrime() {
    const QuadraticIdeal ideal = idealGeneratedBy({alpha_}, discriminant_);
    const Integer least = ideal.scale * ideal.form.a;
    const Integer p = primeDivisors(least)[0];
    if (p != least) return refutePrime({2 * p, 0}, {2 * least / p, 0});
    if (norm_ == p) {
      answer_.step(
          "prime-element", "It is prime",
          prose(
              "The order has $\\abs{N(α)} = #$ residues modulo $α$. A ring with a prime number of elements is a field, "
              "so a product is 0 there only if a factor is.",
              p));
      return true;
    }
    if (kronecker(discriminant_, p) >= 0) {
      const Integer b = sqrtMod(discriminant_, factorInteger(4 * p)).value();
      return refutePrime({b, 1}, {b, -1});
    }
    answer_.step(
        "prime-element", "It is prime",
        prose("$α$ is # times a unit. As $(Δ/#) = −1$, the minimal polynomial of $ω$ has no root modulo #. So the "
              "residues modulo $α$ form a field of $#^2$ elements.",
              p, p, p, p));
    answer_.opens("The Kronecker symbol", "kronecker", {{"a", typed(discriminant_)}, {"n", typed(p)}});
    answer_.check(
        p == 2 ? prose("$Δ ≡ 5 \\mod 8$.") : prose("Euler’s criterion confirms that $Δ$ is no square modulo #.", p),
        p == 2 ? mod(discriminant_, 8) == 5 : powMod(discriminant_, p / 2, p) == p - 1);
    return true;
  }

 private:
  Formula shown(const OrderElement& element) const { return elementFormula(element, discriminant_); }
  OrderElement elementAt(const LatticePoint& point) const { return {2 * point.x + normForm_.b * point.y, point.y}; }

  /// The norms that the smaller factor of a proper product with this norm could have, by rising size.
  std::vector<Integer> normsBelow(const Integer& norm) const {
    std::vector<Integer> norms;
    for (const Integer& d : divisorsOf(factorInteger(norm))) {
      if (d == 1 || d * d > abs(norm)) continue;
      norms.push_back(d);
      if (discriminant_.sign() > 0) norms.push_back(-d);
    }
    return norms;
  }

  /// A proper divisor of least norm, which makes it irreducible.
  std::optional<OrderElement> leastDivisor(const OrderElement& number, bool writes) {
    const std::vector<Integer> norms = normsBelow(number.norm(discriminant_));
    std::optional<OrderElement> divisor;
    std::vector<Formula> lines;
    for (std::size_t k = 0; k < norms.size() && !divisor; ++k) {
      const Representations found = representationsOf(normForm_, norms[k]);
      if (!found.complete)
        throw Error(ErrorKind::Limit, "Too many elements have a norm that divides that of this one.");
      for (const LatticePoint& point : found.solutions) {
        if (quotientInOrder(number, elementAt(point), discriminant_)) divisor = elementAt(point);
      }
      lines.push_back(
          math("N(β) = #: \\quad #", norms[k],
               divisor ? math("β = \\mark#", shown(*divisor))
                       : toFormula(found.solutions.empty() ? "no such element" : "no such element divides it")));
    }
    if (!writes) return divisor;
    answer_.step(
        "look-for-divisor", "Look for a proper divisor",
        prose(
            "If $α = βγ$ with no unit among the factors, the smaller of $\\abs{N(β)}$ and $\\abs{N(γ)}$ divides # and "
            "lies between 2 and its root. ",
            norm_) +
            (norms.empty() ? Prose("There is no such number, so the element is irreducible.")
                           : prose("The norms are the values of $#$.#", polynomialFormula(normForm_),
                                   divisor ? "" : " No divisor turns up, so the element is irreducible.")),
        abridged(lines));
    for (std::size_t k = 0; k < std::min(lines.size(), kMostOpenedNorms); ++k) {
      answer_.opens("The elements of norm " + norms[k].toString(), "bqf-represent",
                    {{"f", typed(normForm_)}, {"n", typed(norms[k])}});
    }
    return divisor;
  }

  void checkIrreducible() {
    const std::vector<Integer> norms = normsBelow(norm_);
    if (norms.empty()) return;
    bool isDivided = false;
    for (std::size_t k = 0; k < std::min(norms.size(), kMostCheckedNorms); ++k) {
      for (const LatticePoint& point : searchRows(normForm_, norms[k], kCheckedRows)) {
        isDivided |= idealGeneratedBy({elementAt(point)}, discriminant_).contains(alpha_);
      }
    }
    answer_.check("A direct search among the small elements finds no proper divisor either.", !isDivided);
  }

  void showFactors(const std::vector<OrderElement>& factors) {
    OrderElement product{2, 0};
    std::vector<Formula> parts;
    bool hasUnit = false;
    for (const OrderElement& factor : factors) {
      product = product.times(factor, discriminant_);
      hasUnit |= abs(factor.norm(discriminant_)) == 1;
      parts.push_back(asFactor(shown(factor)));
    }
    answer_.step("divide-element", "Divide, and go on with the quotient",
                 prose("A divisor of least norm is irreducible. $α$ divides the product but none of its factors, so it "
                       "is not prime either."),
                 {math("α = #", joinedBy("·", parts))});
    answer_.show("Irreducible factors", math("α"), joinedBy("·", parts)).note =
        "In an order there may be other such products.";
    answer_.check(prose("The factors multiply to $α$, and none is a unit."),
                  !hasUnit && product.t == alpha_.t && product.u == alpha_.u);
  }

  bool refutePrime(const OrderElement& first, const OrderElement& second) {
    const OrderElement product = first.times(second, discriminant_);
    const std::optional<OrderElement> quotient = quotientInOrder(product, alpha_, discriminant_);
    answer_.check(
        prose("$α$ divides the product of $#$ and $#$, and neither of them.", shown(first), shown(second)),
        quotient && !quotientInOrder(first, alpha_, discriminant_) && !quotientInOrder(second, alpha_, discriminant_));
    answer_.step(
        "prime-element", "It is not prime",
        prose("$α$ divides this product, but neither factor on the left: those quotients are not in the order. Being "
              "irreducible, $α$ is no product of primes either, so factorisation is not unique here."),
        {math("# · # = # = α · #", asFactor(shown(first)), asFactor(shown(second)), shown(product),
              asFactor(shown(quotient.value())))});
    return false;
  }

  Answer& answer_;
  Integer discriminant_;
  BinaryForm normForm_;
  OrderElement alpha_;
  Integer norm_;
};

}  // namespace

void showElement(const Inputs& inputs, Answer& answer, const Integer& discriminant) {
  const OrderElement alpha = readGenerators(inputs, "element", discriminant)[0];
  const Integer norm = alpha.norm(discriminant);
  if (norm.bitLength() > kLongestNormBits) {
    inputs.refuse("element", "Its norm may have at most " + lengthInWords(kLongestNormBits) + ".", ErrorKind::Limit);
  }
  const Formula shown = elementFormula(alpha, discriminant);
  const bool isUnit = abs(norm) == 1;
  answer.section("The element");
  answer.step(
      "norm-of-element", "Take the norm",
      prose("The norm is multiplicative, and the units are the elements of norm $±1$.#", isUnit ? " This is one." : ""),
      {math("N(α) = # · # = #", asFactor(shown), asFactor(elementFormula({alpha.t, -alpha.u}, discriminant)), norm)});
  answer.result("element_norm", "Norm of the element", math("N(α)"), norm);
  answer.check(prose("The multiples of $α$ have the index $\\abs{N(α)}$ in the order."),
               indexOfSpan(withMultiplesOfOmega({alpha}, discriminant)) == abs(norm));
  Element element(answer, discriminant, alpha);
  const bool irreducible = !isUnit && inputs.blaming("element", [&] { return element.factorise().size() == 1; });
  const bool prime = irreducible && element.decidePrime();
  showVerdict(answer, "irreducible", "Irreducible", irreducible).main = true;
  showVerdict(answer, "prime", "Prime", prime).main = true;
  answer.headline(prose("$#$ is #.", shown,
                        isUnit        ? "a unit, so neither irreducible nor prime"
                        : prime       ? "prime, and so irreducible"
                        : irreducible ? "irreducible, but not prime"
                                      : "reducible, and so not prime"));
}

}  // namespace quadrica
