#include "calculators/binary/form_figures.hpp"
#include "calculators/kit/binary_composition.hpp"
#include "math/binary/composition.hpp"

namespace quadrica {
namespace {

constexpr int kMostDrawnPowers = 30;
/// The check by the course's algorithm runs up to this product of the lengths of Δ and n.
constexpr std::size_t kMostRecheckedBits = 20'000;

/// A genus character is a homomorphism to ±1.
void checkCharacters(Answer& answer, const BinaryForm& f, const Integer& n, const BinaryForm& power) {
  if (f.discriminant().isZero()) return;
  const std::vector<GenusCharacter> characters = smallGenusCharacters(f.discriminant());
  if (characters.size() < 2) return;
  const auto agrees = [&](const GenusCharacter& character) {
    return character(power) == (n.isOdd() ? character(f) : 1);
  };
  answer.check(prose("The genus characters of the result are the $n$-th powers of those of $f$."),
               std::all_of(characters.begin(), characters.end(), agrees));
}

void checkPower(Answer& answer, const BinaryForm& f, const Integer& n, const BinaryForm& power) {
  const Integer discriminant = f.discriminant();
  checkReducedClass(answer, "The result", power, discriminant);
  if (isClassroomPower(f, n)) {
    checkSameClass(answer, "NUCOMP with signed windows, a different algorithm, reaches the same class.", power,
                   Composer(discriminant).power(f, n));
  } else if ((discriminant.bitLength() + 32) * n.bitLength() <= kMostRecheckedBits) {
    checkSameClass(answer, "Square and multiply with the course’s algorithm reaches the same class.", power,
                   powerPlainly(f, n));
  } else {
    checkCharacters(answer, f, n, power);
  }
}

void drawPowers(Answer& answer, const BinaryForm& f, const BinaryForm& power) {
  if (!answer.wantsSteps() || !isClassroomForm(f)) return;
  if (f.kind() == FormKind::Indefinite) return drawCycle(answer, "The cycle of the power", power);
  if (f.kind() != FormKind::PositiveDefinite) return;
  Composer composer(f.discriminant());
  std::vector<BinaryForm> others;
  BinaryForm next = composer.compose(f, f);
  for (int k = 2; k < kMostDrawnPowers && next != f; ++k, next = composer.compose(next, f)) {
    if (next != power) others.push_back(next);
  }
  std::vector<NamedForms> sets{{"f", {f}}, {"the result", {power}}};
  if (!others.empty()) sets.push_back({next == f ? "the other powers of f" : "the next powers of f", others});
  drawReducedForms(answer, "The powers of the class", sets);
}

void run(const Inputs& inputs, Answer& answer) {
  const BinaryForm given = readPrimitiveForm(inputs, answer, "f");
  const Integer& n = inputs.integer("n");
  const BinaryForm f = reducedForm(given);
  requireFeasiblePower(inputs, "n", f, n);
  if (f != given) {
    answer.step("reduce-form", "Reduce the form", "Its powers depend only on its proper class.",
                {math("# → #", given, f)});
    openReduction(answer, given);
  }

  BinaryForm power;
  if (n.sign() >= 0) {
    power = powerWithSteps(answer, "Square and multiply", math("f"), f, n);
  } else {
    const BinaryForm inverse = reducedInverse(f);
    answer.step("invert", "Invert",
                prose("The inverse of the class of $[a, b, c]$ is that of $[a, −b, c]$, and of $[c, b, a]$."),
                {math("g = f^{−1} = #", inverse)});
    power = powerWithSteps(answer, "Square and multiply", math("g"), inverse, -n);
  }
  checkPower(answer, f, n, power);

  const Formula symbol = n.bitLength() <= 40 ? math("f^#", n) : math("f^n");
  answer.main("form", "Power, reduced", symbol, power).note = noteOnClass(answer, power);
  answer.result("discriminant", "Discriminant", math("Δ"), f.discriminant());
  drawPowers(answer, f, power);
  if (!answer.wantsResults() || !isClassroomForm(f)) return;
  answer.link("One composition in full: f · f", "bqf-compose", {{"f", typed(f)}, {"g", typed(f)}});
  answer.link("Find the exponent again", "discrete-log", {{"g", typed(f)}, {"f", typed(power)}});
}

const Registration kPower({
    .id = "bqf-power",
    .title = "Power of a form",
    .chapter = Chapter::BinaryForms,
    .order = 40,
    .summary = "Raises the proper class of a primitive form to any integer power.",
    .keywords = {"square and multiply", "exponentiation", "composition", "NUCOMP", "NUDUPL", "inverse", "order"},
    .phrases = {{"power of the form", "form"}},
    .inputs = {binaryFormInput("f", "Form f"),
               {.name = "n", .label = "Exponent n", .kind = InputKind::Integer, .entries = Entries::Integers}},
    .values = {{"form", "A reduced form in the n-th power of the proper class of f."},
               {"discriminant", "The discriminant of f."}},
    .presets = {{"The seventh power, Δ = −167", {{"f", "[2, 1, 21]"}, {"n", "7"}}},
                {"Back to the neutral class", {{"f", "[2, 1, 21]"}, {"n", "11"}}},
                {"A negative exponent", {{"f", "[2, 1, 21]"}, {"n", "-3"}}},
                {"Indefinite, Δ = 229", {{"f", "[3, 13, -5]"}, {"n", "3"}}},
                {"A discriminant of 1024 bits", {{"f", "[2, 1, 2^1020 + 1]"}, {"n", "3^161"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
