#include "base/text.hpp"
#include "calculators/kit/binary_forms.hpp"
#include "math/binary/class_group.hpp"
#include "math/binary/representation.hpp"
#include "math/integers/modular.hpp"

namespace quadrica {
namespace {

constexpr int kLargestDiscriminant = 100'000;
constexpr std::size_t kMostShown = 48;
constexpr std::size_t kExamples = 8;
constexpr std::uint32_t kCheckedPrimesBound = 400;

template <class T>
Formula firstFew(const std::vector<T>& items) {
  std::vector<Formula> shown;
  for (std::size_t k = 0; k < std::min(items.size(), kMostShown); ++k) shown.push_back(toFormula(items[k]));
  if (shown.size() < items.size()) shown.push_back(math("…"));
  return commaSeparated(shown);
}

BinaryForm readForm(const Inputs& inputs, Answer& answer) {
  BinaryForm f = readBinaryForm(inputs, "f");
  const auto refuse = [&](const Integer& n, const std::string& message, ErrorKind kind = ErrorKind::Domain) {
    answer.link("Solve f(x, y) = n for one number", "bqf-represent", {{"f", typed(f)}, {"n", typed(n)}});
    inputs.refuse("f", message, kind);
  };
  if (f.isZero()) inputs.refuse("f", "The zero form represents no prime.");
  if (f.content() != 1) {
    refuse(f.content(),
           "The coefficients have a common divisor, which divides every value. So the form represents at most one "
           "prime: that divisor.");
  }
  if (isSquare(f.discriminant())) {
    refuse(
        2,
        "The discriminant is a square, so the form is a product of linear forms. Genera decide only where it is none.");
  }
  if (abs(f.discriminant()) > kLargestDiscriminant) {
    refuse(2,
           "The residues are listed for discriminants of up to " + std::to_string(kLargestDiscriminant) + " in size.",
           ErrorKind::Limit);
  }
  if (f.kind() == FormKind::NegativeDefinite) {
    answer.link("The primes of −f", "bqf-primes", {{"f", typed(-f)}});
    inputs.refuse("f", "The form is negative definite, so it represents no prime. Change its sign.");
  }
  return f;
}

std::vector<Integer> residuesWithSteps(Answer& answer, const BinaryForm& f, const std::vector<PrimePower>& factors) {
  const Integer discriminant = f.discriminant();
  const std::vector<GenusCharacter> characters = genusCharacters(discriminant, factors);
  std::vector<Integer> split;
  std::vector<Integer> residues;
  for (Integer r = 1; r < abs(discriminant); r += 1) {
    if (kronecker(discriminant, r) != 1) continue;
    split.push_back(r);
    const auto agrees = [&](const GenusCharacter& character) { return character({r}) == character(f); };
    if (std::all_of(characters.begin(), characters.end(), agrees)) residues.push_back(r);
  }
  answer.step(
      "split-primes", "Which primes does any form of this discriminant take?",
      prose("If $f(x, y) = p$, then $f$ is properly equivalent to some $[p, b, c]$, and $b^2 ≡ Δ \\mod{4p}$. For "
            "$p ∤ Δ$ there is such a $b$ exactly when $(Δ/p) = 1$. By quadratic reciprocity that depends only on "
            "$p$ modulo $\\abs Δ$."),
      {discriminantFormula(f), math("p ≡ # \\mod#", firstFew(split), abs(discriminant))});
  std::vector<Formula> lines{math("\\abs Δ = #", toFormula(factors))};
  for (const GenusCharacter& character : characters) {
    lines.push_back(math("# = # = #", characterFormula(character, math("p")),
                         characterFormula(character, toFormula(character.witness(f))), character(f)));
  }
  lines.push_back(math("p ≡ \\mark# \\mod#", firstFew(residues), abs(discriminant)));
  answer.step("genus-characters", prose("Keep the residues of the genus of $f$"),
              prose("Each of these symbols has one sign on all values of $f$ at which it is not 0. Read it off at "
                    "$f(1, 0)$ or $f(0, 1)$, and keep the residues with the same signs."),
              std::move(lines));
  return residues;
}

/// The proper classes in the genus of a class: its products with all squares (Gauss).
std::vector<BinaryForm> genusOf(FormGroup& group, const BinaryForm& own) {
  std::vector<BinaryForm> genus = classGroupByClosure(group).classes;
  for (BinaryForm& form : genus) form = group.multiply(own, group.multiply(form, form));
  std::sort(genus.begin(), genus.end());
  genus.erase(std::unique(genus.begin(), genus.end()), genus.end());
  return genus;
}

/// The line p = f(x, y), or nothing if the form does not take the value. A point that is found is tried.
std::optional<Formula> representation(const BinaryForm& f, const Integer& p, bool& allHold) {
  const std::vector<LatticePoint> points = representationsOf(f, p).solutions;
  if (points.empty()) return std::nullopt;
  const auto& [x, y] = points.back();
  allHold &= f(x, y) == p;
  return math("# = f(#, #)", p, x, y);
}

void openRepresentation(Answer& answer, const BinaryForm& f, const Integer& p) {
  answer.opens("The equation f(x, y) = " + p.toString(), "bqf-represent", {{"f", typed(f)}, {"n", typed(p)}});
}

void showPrimes(Answer& answer, const BinaryForm& f, const std::vector<PrimePower>& factors,
                const std::vector<Integer>& residues, bool decides) {
  const Integer modulus = abs(f.discriminant());
  bool allHold = true;
  std::vector<Formula> lines;
  std::vector<Integer> first;
  Integer missed;
  for (Integer p = 2; first.size() < kExamples || (!decides && missed.isZero()); p = nextPrime(p)) {
    if (!std::binary_search(residues.begin(), residues.end(), p % modulus)) continue;
    std::optional<Formula> line = representation(f, p, allHold);
    allHold &= line || !decides;
    if (!line && missed.isZero()) missed = p;
    if (!line || first.size() == kExamples) continue;
    first.push_back(p);
    lines.push_back(std::move(*line));
  }
  answer.step("first-primes", "Try the first primes with these residues",
              missed.isZero()
                  ? Prose("Each of them is a value.")
                  : prose("These are values. But # is not, although its residue fits: it is taken by the class of $#$.",
                          missed, primeForm(f.discriminant(), missed).value()),
              std::exchange(lines, {}));
  openRepresentation(answer, f, missed.isZero() ? first[0] : missed);
  answer.result("primes", "The first primes that f represents, apart from those of Δ", {}, first).value =
      commaSeparated(formulasOf(first));
  if (!missed.isZero()) answer.result("missed", "The first prime with such a residue that f misses", {}, missed);

  std::vector<Integer> dividing;
  for (const PrimePower& factor : factors) {
    const std::optional<Formula> line = representation(f, factor.prime, allHold);
    if (line) dividing.push_back(factor.prime);
    lines.push_back(line.value_or(toFormula(prose("# is no value", factor.prime))));
  }
  answer.step("dividing-primes", prose("Treat the primes of $Δ$ one by one"), "The residues say nothing about them.",
              std::move(lines));
  for (const PrimePower& factor : factors) openRepresentation(answer, f, factor.prime);
  answer.result("dividing", "The primes of Δ that f represents", {}, dividing).value =
      dividing.empty() ? toFormula("none") : commaSeparated(formulasOf(dividing));
  answer.check(prose("Each point that is shown gives its prime when put into $f$."), allHold);
}

void run(const Inputs& inputs, Answer& answer) {
  const BinaryForm f = readForm(inputs, answer);
  const Integer discriminant = f.discriminant();
  const Integer modulus = abs(discriminant);
  const std::vector<PrimePower> factors = factorInteger(discriminant);
  const std::vector<Integer> residues = residuesWithSteps(answer, f, factors);

  FormGroup group(discriminant);
  const BinaryForm own = group.classOf(reducedForm(f));
  const std::vector<BinaryForm> genus = genusOf(group, own);
  const bool decides = genus.size() == (group.inverse(own) == own ? 1 : 2);
  answer.step(
      "classes-of-genus", "List the classes of the genus",
      prose("Each such prime is taken by just one class and its inverse, and every class takes some. The genus of "
            "$f$ holds #, so #.",
            counted(genus.size(), "proper class", "proper classes"),
            !decides            ? prose("other forms than $f$ take some of the primes")
            : genus.size() == 1 ? prose("$f$ takes all the primes")
                                : prose("$f$ takes all the primes: the other class is that of $f(x, −y)$")),
      {math("f ∼ #", own), firstFew(genus)});
  answer.opens("The classes of this discriminant", "class-group", {{"discriminant", typed(discriminant)}});

  const Formula condition = math("p ≡ # \\mod#", firstFew(residues), modulus);
  answer.headline(
      prose(decides ? "A prime $p$ that does not divide # is a value of $f$ exactly when $#$."
                    : "A prime $p$ that does not divide # is a value of $f$ only if $#$. Not every such prime is one: "
                      "other forms of the genus take the rest.",
            modulus, condition));
  answer.value("modulus", modulus);
  answer.result("residues", "Residues modulo " + modulus.toString(), {}, residues).value = firstFew(residues);
  showVerdict(answer, "decides", "The residue decides", decides);
  showPrimes(answer, f, factors, residues, decides);

  bool agree = true;
  for (const std::uint32_t p : primesUpTo(kCheckedPrimesBound)) {
    if (divides(p, discriminant)) continue;
    const std::optional<BinaryForm> form = primeForm(discriminant, p);
    agree &= std::binary_search(residues.begin(), residues.end(), p % modulus) ==
             (form && std::binary_search(genus.begin(), genus.end(), group.classOf(*form)));
  }
  answer.check(
      prose("For each prime $p ∤ Δ$ below #, the residue is listed exactly when a form $[p, b, c]$ is $f$ composed "
            "with a square.",
            kCheckedPrimesBound),
      agree);
  stateFormConvention(answer);
}

const Registration kPrimes({
    .id = "bqf-primes",
    .title = "Primes represented by a form",
    .chapter = Chapter::BinaryForms,
    .order = 65,
    .summary = "Finds the residues of the primes that a binary form represents, and whether they decide.",
    .keywords = {"genus", "characters", "sum of two squares", "Fermat", "reciprocity", "x^2 + ny^2"},
    .phrases = {{"primes represented", "residues"}, {"which primes", "residues"}, {"primes of the form", "residues"}},
    .inputs = {binaryFormInput("f", "Form f")},
    .values = {{"modulus", "|Δ|."},
               {"residues", "The residues of the primes prime to it that the genus of f represents."},
               {"decides", "Whether f itself represents all those primes."},
               {"primes", "The first primes prime to Δ that f represents."},
               {"missed",
                "If the residues do not decide: the least prime with such a residue that f does not represent."},
               {"dividing", "The primes of Δ that f represents."}},
    .presets = {{"x² + 5y²", {{"f", "x^2 + 5y^2"}}},
                {"Sums of two squares", {{"f", "x^2 + y^2"}}},
                {"Residues do not decide", {{"f", "x^2 + 14y^2"}}},
                {"An indefinite form", {{"f", "x^2 - 3y^2"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
