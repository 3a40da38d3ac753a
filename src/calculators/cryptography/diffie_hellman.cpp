#include <unistd.h>

#include "calculators/kit/binary_composition.hpp"
#include "calculators/kit/diagram.hpp"
#include "math/binary/discrete_log.hpp"
#include "math/binary/reduction.hpp"

namespace quadrica {
namespace {

constexpr int kLeastBits = 20;
constexpr int kMostBits = 2048;
constexpr int kSecretBits = 256;
constexpr std::size_t kLabelledBits = 10;

/// An integer of exactly so many bits from the system's random source.
Integer randomInteger(int bits) {
  Integer number = 1;
  for (int filled = 1; filled < bits; filled += 32) {
    std::uint32_t word = 0;
    if (getentropy(&word, sizeof word) != 0) {
      throw Error(ErrorKind::Limit, "This system has no random source. Type the form and both secrets yourself.");
    }
    number = (number << 32) + word;
  }
  return number >> (number.bitLength() - bits);
}

BinaryForm makeBase(const Inputs& inputs, Answer& answer) {
  const int bits = inputs.count("bits", kLeastBits, kMostBits);
  BinaryForm g;
  do {
    g = formOfPrimeDiscriminant(randomInteger(bits));
  } while (static_cast<int>(g.discriminant().bitLength()) != bits);
  answer.step(
      "make-parameters", "Make the parameters",
      prose("From a random start, find a probable prime $p ≡ 7 \\mod 8$ of # bits. Then $Δ = −p$ has an odd class "
            "number, and a form with $a = 2$.",
            bits),
      {math("g = [2, 1, (p + 1)/8]")});
  return g;
}

BinaryForm readBase(const Inputs& inputs, Answer& answer) {
  const BinaryForm g = readPrimitiveForm(inputs, answer, "g");
  if (g.discriminant().sign() >= 0) {
    answer.link("Raise this form to a power", "bqf-power", {{"f", typed(g)}, {"n", "2"}});
    inputs.refuse(
        "g",
        "The exchange needs a negative discriminant, where each class has just one reduced form to serve as the key.");
  }
  return reducedForm(g);
}

Integer readSecret(const Inputs& inputs, const char* name, const BinaryForm& g) {
  if (!inputs.has(name)) {
    return randomInteger(std::clamp(static_cast<int>(g.discriminant().bitLength()) / 2, 2, kSecretBits));
  }
  const Integer& secret = inputs.integer(name);
  if (secret.sign() < 0) inputs.refuse(name, "A secret is a natural number, so it must not be negative.");
  requireFeasiblePower(inputs, name, g, secret);
  return secret;
}

struct Exchange {
  BinaryForm g;
  Integer a;
  Integer b;
  BinaryForm publicA;
  BinaryForm publicB;
  BinaryForm shared;
};

void drawExchange(Answer& answer, const Exchange& exchange) {
  if (!answer.wantsSteps()) return;
  Figure figure =
      diagram("The exchange",
              "Alice and Bob each keep a secret and send a power of g. Both reach the same key. Eve, between "
              "them, sees only g and the two powers that were sent.",
              {{-3.1, -4.9}, {3.1, 0.5}});
  figure.equalScales = false;
  const bool isShort =
      std::max({exchange.g.bitLength(), exchange.a.bitLength(), exchange.b.bitLength()}) <= kLabelledBits;
  const auto label = [&](double x, double y, const char* symbol, const auto& value, Colour colour) {
    figure.labels.push_back({{x, y}, isShort ? math("# = #", math(symbol), value) : math(symbol), colour});
  };
  for (const int side : {-1, 1}) {
    const bool isAlice = side < 0;
    const Colour colour = isAlice ? Colour::Primary : Colour::Secondary;
    const double x = 2.0 * side;
    const double y = isAlice ? -1.3 : -2.1;
    figure.labels.push_back({{x, 0.15}, toFormula(isAlice ? "Alice" : "Bob"), colour});
    label(x, -0.35, isAlice ? "a" : "b", isAlice ? exchange.a : exchange.b, colour);
    figure.paths.push_back({{{x, -0.7}, {x, -2.7}}, {.colour = colour, .thin = true}});
    figure.paths.push_back({{{x, y}, {-x, y}}, {colour}, Path::Shape::Arrow});
    label(0, y + 0.28, isAlice ? "A" : "B", isAlice ? exchange.publicA : exchange.publicB, colour);
    label(0.92 * x, -3.05, isAlice ? "B^a" : "A^b", exchange.shared, Colour::Tertiary);
  }
  label(0, 0.15, "g", exchange.g, Colour::Ink);
  figure.paths.push_back({{{0, -2.1}, {0, -3.7}}, {.colour = Colour::Muted, .dashed = true}, Path::Shape::Arrow});
  figure.labels.push_back({{0, -4.0}, math("\\text{Eve sees }g, A, B")});
  figure.labels.push_back({{0, -4.5}, math("\\text{but neither }a\\text{ nor }b")});
  answer.figure(std::move(figure));
}

void writeEavesdropper(Answer& answer, const Exchange& exchange) {
  if (!answer.wantsSteps()) return;
  const Integer discriminant = exchange.g.discriminant();
  answer.section("Eve listens");
  if (!isClassroomPower(exchange.g, exchange.a)) {
    answer.step(
        "she-faces-discrete", "She faces a discrete logarithm",
        prose("Eve has $g$, $A$ and $B$. Composing $A$ and $B$ gives only $g^{a + b}$. To follow Alice she needs an "
              "exponent with $g^a = A$. Baby and giant steps find one in about $2^#$ compositions, and better "
              "methods are known.",
              std::min(exchange.a.bitLength(), discriminant.bitLength() / 2) / 2 + 1));
    return;
  }
  FormGroup group(discriminant);
  const Integer found = searchByBabyAndGiantSteps(group, exchange.g, exchange.publicA, exchange.a + 1).exponent.value();
  answer.step(
      "this-size-she", "At this size she breaks the key",
      prose("Eve has $g$, $A$ and $B$. She searches the powers of $g$ for $A$, and uses that exponent as Alice would."),
      {math("g^# = A", found), math("B^# = #", found, group.power(exchange.publicB, found))});
}

void show(const Inputs& inputs, Answer& answer, const Exchange& exchange) {
  answer.main("shared", "Shared key", math("g^{ab}"), exchange.shared);
  answer.result("public_a", "Alice sends", math("A = g^a"), exchange.publicA);
  answer.result("public_b", "Bob sends", math("B = g^b"), exchange.publicB);
  answer.result("secret_a", "Alice keeps", math("a"), exchange.a);
  answer.result("secret_b", "Bob keeps", math("b"), exchange.b);
  answer.result("base", "Everybody knows", math("g"), exchange.g);
  answer.result("discriminant", "Discriminant", math("Δ"), exchange.g.discriminant()).note =
      prose("It has # bits.", exchange.g.discriminant().bitLength());
  answer.warn(
      "For teaching only. Quadrica makes no claim that any size is secure: do not protect anything with these keys.");
  if (exchange.shared.a == 1)
    answer.warn("The key is the neutral class, which anybody would guess. Try other secrets.");
  if (!answer.wantsResults()) return;
  if (!inputs.has("g") || !inputs.has("a") || !inputs.has("b")) {
    answer.link("Keep these random numbers", "diffie-hellman",
                {{"g", typed(exchange.g)}, {"a", typed(exchange.a)}, {"b", typed(exchange.b)}});
  }
  answer.link("Attack the exchange as Eve", "discrete-log", {{"g", typed(exchange.g)}, {"f", typed(exchange.publicA)}});
  for (const std::string bits : {"64", "1024", "2048"}) {
    answer.link("New random parameters of " + bits + " bits", "diffie-hellman", {{"bits", bits}});
  }
}

void run(const Inputs& inputs, Answer& answer) {
  const BinaryForm g = inputs.has("g") ? readBase(inputs, answer) : makeBase(inputs, answer);
  Exchange exchange{g, readSecret(inputs, "a", g), readSecret(inputs, "b", g)};
  const auto raise = [&](const char* title, const char* symbol, const BinaryForm& base, const Integer& n) {
    return powerWithSteps(answer, prose(title), math(symbol), base, n);
  };
  answer.step("agree-class-public", "Agree on a class in public",
              prose("Everybody may know $g$ and its discriminant, Eve included."),
              {math("g = #", g), math("Δ = #", g.discriminant())});
  answer.section("Each sends a power");
  exchange.publicA = raise("Alice finds $A = g^a$", "g", g, exchange.a);
  exchange.publicB = raise("Bob finds $B = g^b$", "g", g, exchange.b);
  answer.section("Each raises what was received");
  exchange.shared = raise("Alice finds $B^a$", "B", exchange.publicB, exchange.a);
  const BinaryForm keyOfBob = raise("Bob finds $A^b$", "A", exchange.publicA, exchange.b);
  writeEavesdropper(answer, exchange);

  answer.check(prose("Alice’s $B^a$ and Bob’s $A^b$ are the same form."), exchange.shared == keyOfBob);
  checkReducedClass(answer, "The key", exchange.shared, g.discriminant());
  show(inputs, answer, exchange);
  drawExchange(answer, exchange);
}

InputSpec secretInput(std::string name, std::string label) {
  return {.name = std::move(name),
          .label = std::move(label),
          .kind = InputKind::Integer,
          .entries = Entries::Integers,
          .optional = true,
          .help = "If left empty, it is drawn from the system’s random source.",
          .randomBits = kSecretBits};
}

const Registration kDiffieHellman({
    .id = "diffie-hellman",
    .title = "Diffie–Hellman key exchange",
    .chapter = Chapter::Cryptography,
    .order = 10,
    .summary = "Shows two parties agreeing on a key in a class group while a third listens; for teaching only.",
    .keywords = {"Diffie-Hellman", "key agreement", "public key", "class group", "Alice", "Bob", "eavesdropper"},
    .phrases = {{"diffie hellman", "shared"}, {"key exchange", "shared"}},
    .inputs = {{.name = "g",
                .label = "Public form g",
                .kind = InputKind::BinaryForm,
                .entries = Entries::Integers,
                .optional = true,
                .help = "A primitive definite form. If left empty, one is made at random."},
               secretInput("a", "Alice’s secret a"),
               secretInput("b", "Bob’s secret b"),
               {.name = "bits",
                .label = "Bits of a new Δ",
                .kind = InputKind::Integer,
                .entries = Entries::Integers,
                .fallback = "256",
                .help = "From " + std::to_string(kLeastBits) + " to " + std::to_string(kMostBits) +
                        "; used only when g is empty."}},
    .values = {{"public_a", "The reduced form of g^a."},
               {"public_b", "The reduced form of g^b."},
               {"shared", "The reduced form of g^(ab)."},
               {"base", "The reduced form of g."},
               {"discriminant", "Its discriminant."},
               {"secret_a", "The secret a, as given or drawn."},
               {"secret_b", "The secret b, as given or drawn."}},
    .presets = {{"The exchange for Δ = −167", {{"g", "[2, 1, 21]"}, {"a", "4"}, {"b", "7"}}},
                {"64 bits, still breakable", {{"g", "[2, 1, 2^60 + 32]"}, {"a", "1234567891"}, {"b", "987654321"}}},
                {"1024 bits", {{"g", "[2, 1, 2^1020 + 198]"}, {"a", "3^161"}, {"b", "5^110"}}},
                {"2048 bits", {{"g", "[2, 1, 2^2044 + 240]"}, {"a", "3^80"}, {"b", "5^55"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
