#include "calculators/binary/ideal_steps.hpp"

#include "calculators/binary/form_figures.hpp"
#include "calculators/kit/binary_equivalence.hpp"
#include "math/binary/ideal.hpp"
#include "math/polynomials/polynomial.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostShownElements = 8;
constexpr std::size_t kLongestReducedBits = 16;

/// The number, with ω put in for its letter; nothing if there is another letter.
std::optional<Scalar> numberOf(const Scalar& entry, const Scalar& omega) {
  if (!entry.hasLetters()) return entry;
  if (!entry.isPolynomial()) return std::nullopt;
  Scalar sum;
  const Polynomial polynomial = entry.numerator();
  for (const auto& [monomial, coefficient] : polynomial.terms()) {
    const auto isOmega = [](const auto& power) { return power.first == "w" || power.first == "ω"; };
    if (!std::all_of(monomial.begin(), monomial.end(), isOmega)) return std::nullopt;
    sum += coefficient * pow(omega, degree(monomial));
  }
  return sum;
}

Formula listOf(const std::vector<OrderElement>& elements, const Integer& discriminant) {
  std::vector<Formula> shown;
  for (std::size_t i = 0; i < std::min(elements.size(), kMostShownElements); ++i) {
    shown.push_back(elementFormula(elements[i], discriminant));
  }
  if (shown.size() < elements.size()) shown.push_back(math("…"));
  return commaSeparated(shown);
}

std::vector<Integer> pairOf(const OrderElement& element) { return {element.t, element.u}; }

/// A few short elements, and Euclid's algorithm on their coefficients of the root as it is done on paper. It leaves
/// one element with a root and whole numbers, whose gcd is taken.
std::vector<Formula> spanLines(std::vector<OrderElement> elements, const Integer& discriminant) {
  std::vector<Formula> lines{listOf(elements, discriminant)};
  const auto isLong = [](const OrderElement& x) {
    return std::max(x.t.bitLength(), x.u.bitLength()) > kLongestReducedBits;
  };
  if (elements.size() > kMostShownElements || std::any_of(elements.begin(), elements.end(), isLong)) return lines;
  const auto shown = [&](const OrderElement& x) { return elementFormula(x, discriminant); };
  const auto isLess = [](const OrderElement& x, const OrderElement& y) {
    return !x.u.isZero() && (y.u.isZero() || abs(x.u) < abs(y.u));
  };
  for (bool changed = true; std::exchange(changed, false);) {
    const OrderElement& pivot = *std::min_element(elements.begin(), elements.end(), isLess);
    for (OrderElement& x : elements) {
      if (&x == &pivot || x.u.isZero()) continue;
      const Integer quotient = x.u / pivot.u;
      const OrderElement rest{x.t - quotient * pivot.t, x.u - quotient * pivot.u};
      lines.push_back(math("# = #", sumOf({shown(x), multipleOf(-quotient, math("(#)", shown(pivot)))}), shown(rest)));
      x = rest;
      changed = true;
    }
  }
  std::vector<Formula> whole;
  Integer divisor;
  for (const OrderElement& x : elements) {
    if (!x.u.isZero()) continue;
    whole.push_back(shown(x));
    divisor = gcd(divisor, x.t / 2);
  }
  if (whole.size() > 1) lines.push_back(math("\\gcd(#) = #", commaSeparated(whole), divisor));
  return abridged(std::move(lines));
}

/// A step that finds the basis of the ideal which these elements span over ℤ.
void writeSpan(Answer& answer, const char* id, Prose title, Prose text, const std::vector<OrderElement>& elements,
               const Integer& discriminant, Formula result) {
  if (!answer.wantsSteps()) return;
  std::vector<Formula> lines = spanLines(elements, discriminant);
  lines.push_back(std::move(result));
  answer.step(id, std::move(title), std::move(text), std::move(lines));
}

Formula latticeFormula(const QuadraticIdeal& ideal) {
  const Integer discriminant = ideal.form.discriminant();
  const std::vector<OrderElement> basis = ideal.basis();
  return math("#ℤ + #ℤ", basis[0].t == 2 ? Formula() : elementFormula(basis[0], discriminant),
              asBase(elementFormula(basis[1], discriminant)));
}

Result& showLattice(Answer& answer, const std::string& name, std::string label, Formula symbol,
                    const QuadraticIdeal& ideal) {
  answer.value(name, std::vector{pairOf(ideal.element(1, 0)), pairOf(ideal.element(0, 1))});
  return answer.show(std::move(label), std::move(symbol), latticeFormula(ideal));
}

bool containsAll(const QuadraticIdeal& ideal, const std::vector<OrderElement>& elements) {
  return std::all_of(elements.begin(), elements.end(),
                     [&](const OrderElement& element) { return ideal.contains(element); });
}

void showBasis(Answer& answer, const Integer& discriminant, const std::vector<OrderElement>& generators,
               const QuadraticIdeal& ideal) {
  const std::vector<OrderElement> basis = ideal.basis();
  const std::vector<OrderElement> spanning = withMultiplesOfOmega(generators, discriminant);
  const Formula first = elementFormula(basis[0], discriminant);
  const Formula second = elementFormula(basis[1], discriminant);
  writeSpan(answer, "find-basis-ideal", "Find a basis of the ideal",
            prose("Over $ℤ$ it is spanned by the generators and their products with $ω$. Subtract multiples, as in "
                  "Euclid’s algorithm, until only one holds the root. "
                  "The gcd of the others is $α$. That one, up to its sign and multiples of $α$, is $β$."),
            spanning, discriminant, math("α = #, \\quad β = #", first, second));
  answer.step("find-norm-form", "Find its norm and its form",
              prose("The norm $N(I)$ is the index of the ideal in the order, and it divides the norm of each element."),
              {math("N(I) = #", ideal.norm()), math("\\frac{N(xα + yβ)}{N(I)} = #", polynomialFormula(ideal.form))});
  Result& shown = showLattice(answer, "ideal_basis", "Ideal", math("I"), ideal);
  if (generators.size() > 1 && indexOfSpan(generators) != ideal.norm()) {
    shown.note = prose("The whole multiples of the generators alone span less: a module that is no ideal.");
  }
  answer.result("ideal_norm", "Norm of the ideal", math("N(I)"), ideal.norm());
  answer.result("ideal_form", "Form of the ideal", {}, ideal.form);

  answer.check(prose("The basis spans the generators and their products with $ω$, and both have the index $N(I)$."),
               containsAll(ideal, spanning) && indexOfSpan(spanning) == ideal.norm());
}

void showGenerator(Answer& answer, const QuadraticIdeal& ideal, const Unimodular& change) {
  const Integer discriminant = ideal.form.discriminant();
  const OrderElement found = ideal.element(change.r, change.t);
  const bool flips = found.t.isZero() ? found.u.sign() < 0 : found.t.sign() < 0;
  const OrderElement generator = flips ? OrderElement{-found.t, -found.u} : found;
  const Formula formula = elementFormula(generator, discriminant);
  answer.step(
      "read-off-generator", "Read off a generator",
      prose("The form takes the value $#$ at $(#, #)$, so $γ = ±(xα + yβ)$ has the norm of the ideal, up to sign.",
            ideal.form(change.r, change.t), change.r, change.t),
      {math("γ = #", formula)});
  answer.value("ideal_generator", pairOf(generator));
  answer.show("Generator of the ideal", math("γ"), formula);
  answer.headline(generator.u.bitLength() < 64 ? prose("The ideal is principal: it is generated by $#$.", formula)
                                               : prose("The ideal is principal."));
  answer.check(prose("$γ$ lies in the ideal, and $\\abs{N(γ)} = N(I)$."),
               ideal.contains(generator) && abs(generator.norm(discriminant)) == ideal.norm());
}

bool decidePrincipal(Answer& answer, const QuadraticIdeal& ideal) {
  const BinaryForm& form = ideal.form;
  const BinaryForm neutral = BinaryForm::principal(form.discriminant());
  const Prose rule = prose(
      "The ideal is principal exactly when an element has the norm $±N(I)$, that is, when the form "
      "takes the value $±1$. ");
  if (form.content() != 1) {
    answer.step("principal", "Is it principal?",
                rule + prose("But all its values are multiples of #. Such an ideal is not even "
                             "invertible.",
                             form.content()));
    const QuadraticIdeal conjugate{ideal.scale, form.opposite()};
    answer.check(
        prose("The ideal times its conjugate does not have the norm $N(I)^2$, as it would for a principal one."),
        indexOfSpan(productsOfBases(ideal, conjugate)) != ideal.norm() * ideal.norm());
    return false;
  }
  for (const BinaryForm& target : {neutral, neutral.twisted()}) {
    if (target.a.sign() < 0 && form.discriminant().sign() < 0) break;
    const ProperEquivalence result = decideEquivalence(form, target, "the ideal is principal");
    answer.step("does-form-take", prose("Does the form take the value $#$?", target.a),
                (target == neutral ? rule : Prose()) + prose("Compare it with $#$. ", target) +
                    reasonFor(result, form, target));
    openEquivalence(answer, form, target);
    if (result.change) showGenerator(answer, ideal, *result.change);
    if (result.holds() && !result.change) {
      checkWithoutMatrix(answer, "The generator of the ideal", result, form, target);
    }
    if (result.holds()) return true;
    checkInequivalence(answer, prose("The form does not take the value $#$", target.a), result, form, target);
  }
  return false;
}

/// (I ∩ J)(I + J) lies in IJ. Outside a maximal order it can be smaller.
void compareProducts(Answer& answer, const QuadraticIdeal& common, const QuadraticIdeal& sum,
                     const QuadraticIdeal& product) {
  const Integer discriminant = product.form.discriminant();
  const std::vector<OrderElement> spanning = productsOfBases(common, sum);
  const QuadraticIdeal lower = idealGeneratedBy(spanning, discriminant);
  answer.check(prose("$(I ∩ J)(I + J) ⊆ IJ$."), containsAll(product, spanning));
  if (sum.norm() == 1) return;
  writeSpan(answer, "compare-products", prose("Compare $(I ∩ J)(I + J)$ with $IJ$"),
            prose("The first always lies in the second. Here #.",
                  lower.norm() == product.norm()
                      ? Prose("they are equal")
                      : prose("it is smaller: their norms are # and #", lower.norm(), product.norm())),
            spanning, discriminant, math("(I ∩ J)(I + J) = #", latticeFormula(lower)));
}

}  // namespace

std::vector<OrderElement> readGenerators(const Inputs& inputs, std::string_view name, const Integer& discriminant) {
  const Scalar root = squareRoot(discriminant);
  std::vector<OrderElement> generators;
  for (const Scalar& entry : inputs.vector(name)) {
    const auto refuse = [&](const char* message) { inputs.refuseEntry(name, 0, generators.size(), message); };
    const std::optional<Scalar> number = numberOf(entry, (discriminant + root) / 2);
    if (!number) refuse("The only letter that may stand here is w, for ω.");
    const Scalar t = 2 * number->surd().rationalPart();
    const Scalar u = (2 * *number - t) / root;
    if (!t.isInteger() || !u.isInteger() || (t.integer() + u.integer() * discriminant).isOdd()) {
      refuse("This number is not in the order: it is not x + yω with whole x and y, where ω = (Δ + √Δ)/2.");
    }
    if (std::max(t.integer().bitLength(), u.integer().bitLength()) > kMostCoefficientBits) {
      inputs.refuse(name, "A coordinate may have at most " + lengthInWords(kMostCoefficientBits) + ".",
                    ErrorKind::Limit);
    }
    generators.push_back({t.integer(), u.integer()});
  }
  const auto isZero = [](const OrderElement& element) { return element.t.isZero() && element.u.isZero(); };
  if (std::all_of(generators.begin(), generators.end(), isZero)) {
    inputs.refuse(name,
                  name == "element"
                      ? "Give an element other than 0, which by definition is neither irreducible nor prime."
                      : "Give a generator other than 0: the zero ideal has no basis of two elements and no form.");
  }
  return generators;
}

void showIdealArithmetic(Answer& answer, const Integer& discriminant, const std::vector<OrderElement>& first,
                         const std::vector<OrderElement>& second) {
  const QuadraticIdeal i = idealGeneratedBy(first, discriminant);
  const QuadraticIdeal j = idealGeneratedBy(second, discriminant);
  const std::vector<OrderElement> both{i.element(1, 0), i.element(0, 1), j.element(1, 0), j.element(0, 1)};
  const std::vector<OrderElement> products = productsOfBases(i, j);
  const QuadraticIdeal sum = idealGeneratedBy(both, discriminant);
  const QuadraticIdeal product = idealGeneratedBy(products, discriminant);
  const QuadraticIdeal common = intersectionOf(i, j);
  answer.section("Sum, product and intersection");
  writeSpan(answer, "basis-of-other", prose("Find a basis of $J$"),
            prose("As for $I$, from the generators and their products with $ω$."),
            withMultiplesOfOmega(second, discriminant), discriminant, math("J = #", latticeFormula(j)));
  writeSpan(answer, "add-ideals", "Add the ideals", "The two bases together span the sum.", both, discriminant,
            math("I + J = #", latticeFormula(sum)));
  writeSpan(answer, "multiply-ideals", "Multiply the ideals",
            "The four products of their basis elements span the product.", products, discriminant,
            math("IJ = #", latticeFormula(product)));
  answer.step("intersect-ideals", "Intersect the ideals",
              sum.norm() == 1
                  ? prose("$I + J$ is the whole order. For such coprime ideals the intersection is the product.")
                  : prose("A common element is a whole combination of each basis, so it is a relation between the four "
                          "elements. Write them as rows $(t, u)$: the Smith form gives all relations as the last two "
                          "rows of $U$."),
              {math("I ∩ J = #", latticeFormula(common))});
  if (sum.norm() != 1 && common.norm().bitLength() <= 64) {
    answer.opens("The relations", "smith",
                 {{"A", typed(std::vector{pairOf(both[0]), pairOf(both[1]), pairOf(both[2]), pairOf(both[3])})}});
  }
  compareProducts(answer, common, sum, product);
  const auto show = [&](const char* name, const char* label, const char* symbol, const QuadraticIdeal& ideal) {
    Result& shown = showLattice(answer, name, label, math(symbol), ideal);
    shown.main = true;
    shown.note = ideal.norm() == 1 ? Prose("The whole order.") : prose("Its norm is #.", ideal.norm());
  };
  show("sum", "Sum of the ideals", "I + J", sum);
  show("product", "Product of the ideals", "IJ", product);
  show("intersection", "Intersection of the ideals", "I ∩ J", common);
  answer.check(prose("$IJ ⊆ I ∩ J ⊆ I, J ⊆ I + J$, and $N(I + J) N(I ∩ J) = N(I) N(J)$."),
               containsAll(common, product.basis()) && containsAll(i, common.basis()) &&
                   containsAll(j, common.basis()) && containsAll(sum, both) &&
                   sum.norm() * common.norm() == i.norm() * j.norm());
  if (i.form.content() != 1 && j.form.content() != 1) return;
  answer.check(prose("One of the ideals is invertible, and $N(IJ) = N(I) N(J)$."),
               product.norm() == i.norm() * j.norm());
}

void showIdeal(Answer& answer, const Integer& discriminant, const std::vector<OrderElement>& generators) {
  const QuadraticIdeal ideal = idealGeneratedBy(generators, discriminant);
  answer.section("The ideal");
  showBasis(answer, discriminant, generators, ideal);
  const bool principal = decidePrincipal(answer, ideal);
  showVerdict(answer, "principal", "Principal ideal", principal);
  if (!principal)
    answer.headline(prose(discriminant.sign() < 0
                              ? "The ideal is not principal: none of its elements has the norm $#$."
                              : "The ideal is not principal: none of its elements has the norm $±#$.",
                          ideal.norm()));
  drawIdeal(answer, discriminant, ideal);
}

}  // namespace quadrica
