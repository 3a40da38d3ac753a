#include "calculators/kit/binary_composition.hpp"

#include "math/binary/composition.hpp"
#include "math/binary/equivalence.hpp"

namespace quadrica {
namespace {

/// A linear congruence with a modulus up to this is solved by trying.
constexpr int kLargestGuessedModulus = 5;
constexpr std::size_t kMostOpenedMoves = 8;
constexpr std::size_t kClassroomFormBits = 48;
constexpr std::size_t kClassroomExponentBits = 20;
/// A composition costs about (1000 + bits of Δ)², and a power needs one for each bit of the exponent.
constexpr double kMostPowerWork = 3e12;
/// Cycles of a shorter discriminant are walked within some milliseconds.
constexpr std::size_t kQuickCycleBits = 32;

bool hasQuickClassTest(const BinaryForm& f) {
  return f.discriminant().bitLength() <= kQuickCycleBits || f.kind() != FormKind::Indefinite;
}

void writeCoprimeValue(Answer& answer, const BinaryForm& f, const Composition& composition) {
  const auto& [x, z, y, w] = composition.change;
  const Integer& other = composition.second.a;
  const Prose rule =
      f(1, 1).isZero() && abs(other) == 1
          ? prose("Since $a′ = #$, any value of $f$ but 0 will do.", other)
          : prose(
                "Let $x$ be the greatest divisor of $a′ = #$ that is coprime with $c = #$, and $y$ the greatest that "
                "is coprime with $ax = #$. Each prime of $a′$ then divides just two terms of $ax^2 + bxy + cy^2$.",
                other, f.c, f.a * x);
  answer.step("coprime-value", prose("Find a value of $f$ that is coprime with $a′$"), rule,
              {math("x = #, \\quad y = #", x, y), math("f(#, #) = #", x, y, composition.coprime.a)});
  answer.step(
      "coprime-first", "Make that value the first coefficient",
      prose("The extended Euclidean algorithm gives $w = #$ and $z = #$ with $wx − yz = 1$. The matrix with the "
            "columns $(x, y)$ and $(z, w)$ keeps the proper class.",
            w, z),
      {math("# · # = #", f, composition.change, composition.coprime)});
  if (abs(x) > 1 && abs(y) > 1) answer.opens("Euclid’s algorithm", "gcd", {{"a", typed(x)}, {"b", typed(y)}});
}

void writeSharedMiddle(Answer& answer, const Composition& composition, const Integer& discriminant) {
  const BinaryForm& first = composition.coprime;
  const BinaryForm& second = composition.second;
  const Integer& middle = composition.composite.b;
  answer.step(
      "shared-middle", "Give both forms one middle coefficient",
      prose("A shift by $n$ adds $2an$ to $b$. That must be $b′$ modulo $2a′$, so solve $an ≡ (b′ − b)/2 \\mod{a′}$."),
      {math("# · n ≡ # \\mod#", first.a, (second.b - first.b) / 2, abs(second.a)), math("n = #", composition.shift),
       math("b + 2an = # + 2 · # · # = #", first.b, factorFormula(first.a), composition.shift, middle)});
  if (abs(second.a) > kLargestGuessedModulus)
    answer.opens("The inverse of a modulo a′", "gcd", {{"a", typed(first.a)}, {"b", typed(second.a)}});
  answer.step(
      "multiply-first-coefficients", "Multiply the first coefficients",
      prose("The forms are now $#$ and $#$. Their composite is $[aa′, b, c]$, where $c = (b^2 − Δ)/4aa′$ keeps the "
            "discriminant.",
            BinaryForm::completed(first.a, middle, discriminant),
            BinaryForm::completed(second.a, middle, discriminant)),
      {math("[# · #, #, #] = \\mark#", first.a, factorFormula(second.a), middle, composition.composite.c,
            composition.composite)});
}

std::string binaryDigits(const Integer& n) {
  std::string digits;
  for (std::size_t bit = n.bitLength(); bit-- > 0;) digits += n.bit(bit) ? '1' : '0';
  return digits;
}

Prose describeFastPower(const Integer& discriminant, const Integer& n) {
  const SignedWindows windows(n);
  const auto products =
      std::count_if(windows.digits.begin(), windows.digits.end(), [](int digit) { return digit != 0; });
  const Prose plan = prose(
      "The exponent has # bits. Inverses cost nothing, so it is written with signed digits, of which "
      "only # are not 0. That takes # squarings and, beside a small table of odd powers, # "
      "compositions. ",
      n.bitLength(), products, windows.digits.size() - 1, products - 1);
  return plan + describeFastComposition(discriminant);
}

}  // namespace

bool isClassroomForm(const BinaryForm& f) { return f.bitLength() <= kClassroomFormBits; }

bool isClassroomPower(const BinaryForm& f, const Integer& n) {
  return isClassroomForm(f) && n.bitLength() <= kClassroomExponentBits;
}

void requireFeasiblePower(const Inputs& inputs, std::string_view name, const BinaryForm& f, const Integer& n) {
  const double length = static_cast<double>(f.discriminant().bitLength()) + 1000;
  const double slowdown = f.discriminant().sign() > 0 ? 4 : 1;
  if (length * length * slowdown * static_cast<double>(n.bitLength()) <= kMostPowerWork) return;
  inputs.refuse(name, "This exponent is too long for a discriminant of this size.", ErrorKind::Limit);
}

BinaryForm composeWithSteps(Answer& answer, const BinaryForm& f, const BinaryForm& g) {
  const Composition composition = composeForms(f, g);
  if (!answer.wantsSteps()) return composition.composite;
  if (composition.second != g) {
    answer.step("avoid-first-coefficient", "Avoid a first coefficient 0",
                prose("Replace $g$ by a properly equivalent form."), {math("# → #", g, composition.second)});
  }
  writeCoprimeValue(answer, f, composition);
  writeSharedMiddle(answer, composition, f.discriminant());
  return composition.composite;
}

BinaryForm powerWithSteps(Answer& answer, Prose title, const Formula& base, const BinaryForm& f, const Integer& n) {
  if (n.isZero()) {
    BinaryForm neutral = powerPlainly(f, 0);
    answer.step("square-multiply", std::move(title),
                prose("In any group the power 0 is neutral. Here that is the class of $[1, b, c]$."),
                {math("#^0 = #", base, neutral)});
    return neutral;
  }
  if (!isClassroomPower(f, n)) {
    BinaryForm power = Composer(f.discriminant()).power(f, n);
    if (answer.wantsSteps())
      answer.step("square-multiply", std::move(title), describeFastPower(f.discriminant(), n), {toFormula(power)});
    return power;
  }
  const std::vector<PowerMove> moves = squareAndMultiply(f, n);
  if (!answer.wantsSteps()) return moves.back().form;
  const auto raised = [&](const Integer& exponent) { return exponent == 1 ? base : math("#^#", base, exponent); };
  std::vector<Formula> lines{math("# = #", base, f)};
  for (std::size_t i = 1; i < moves.size(); ++i) {
    const Formula before = raised(moves[i - 1].exponent);
    lines.push_back(
        math("# = # · # = #", raised(moves[i].exponent), before, moves[i].squares ? before : base, moves[i].form));
  }
  answer.step("square-multiply", std::move(title),
              n == 1 ? prose("The exponent is 1, so there is nothing to compose.")
                     : prose("In binary, # is $#$. For each digit after the first, square; where the digit is 1, also "
                             "compose with $#$. Each line is one composition, reduced at once.",
                             n, Formula::number(binaryDigits(n)), base),
              std::move(lines));
  for (std::size_t i = 1; i < std::min(moves.size(), kMostOpenedMoves + 1); ++i) {
    const BinaryForm& before = moves[i - 1].form;
    answer.opens("The composition for the exponent " + moves[i].exponent.toString(), "bqf-compose",
                 {{"f", typed(before)}, {"g", typed(moves[i].squares ? before : f)}});
  }
  return moves.back().form;
}

Prose describeFastComposition(const Integer& discriminant) {
  if (isSquare(discriminant)) {
    return prose("For a square discriminant $k^2$, composing forms $[a, k, 0]$ multiplies their $a$ modulo $k$.");
  }
  return prose(
      "At this size Shanks’s NUCOMP (for a square, NUDUPL) takes the place of the course’s algorithm. It reaches "
      "the same class, but does most of the reducing before it multiplies, so its numbers stay near "
      "$\\sqrt{\\abs Δ}$.");
}

void checkReducedClass(Answer& answer, const Prose& subject, const BinaryForm& result, const Integer& discriminant) {
  answer.check(subject + prose(" is reduced and primitive, and its $b^2 − 4ac$ is $Δ$."),
               result.discriminant() == discriminant && isReduced(result) && result.content() == 1);
}

void checkSameClass(Answer& answer, Prose claim, const BinaryForm& f, const BinaryForm& g) {
  if (f == g || hasQuickClassTest(f)) answer.check(std::move(claim), f == g || properEquivalence(f, g).holds());
}

Prose noteOnClass(const Answer& answer, const BinaryForm& reduced) {
  if (!answer.wantsResults()) return {};
  const BinaryForm neutral = BinaryForm::principal(reduced.discriminant());
  const bool isNeutral = reduced.a == 1 || (hasQuickClassTest(reduced) && properEquivalence(reduced, neutral).holds());
  Prose note = isNeutral ? Prose("This is the neutral class. ") : Prose();
  if (reduced.kind() == FormKind::Indefinite) note += "Any other reduced form of its cycle names the same class.";
  return note;
}

}  // namespace quadrica
