#include "calculators/kit/calculator.hpp"
#include "calculators/kit/integer_inputs.hpp"
#include "calculators/kit/wording.hpp"
#include "math/integers/euclid.hpp"
#include "math/integers/modular.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLongestExponentBits = 8192;
constexpr std::size_t kLongestTracedExponent = 24;
constexpr std::size_t kLongestTracedModulus = 64;
constexpr int kLargestDrawn = 4000;

/// Modulo n, with a table of the squarings at classroom size.
Integer powerWithSteps(Answer& answer, const char* title, const Integer& base, const Integer& exponent,
                       const Integer& n) {
  const Prose method = prose(
      "Go through the binary digits of the exponent from the left. Square for each digit, and "
      "multiply by the base too if it is 1, always modulo $n$.");
  if (exponent.bitLength() > kLongestTracedExponent || n.bitLength() > kLongestTracedModulus) {
    answer.step("square-multiply", title, method + prose(" The exponent has # binary digits.", exponent.bitLength()));
    return powMod(base, exponent, n);
  }
  Integer power = 1;
  std::vector<std::vector<Formula>> rows;
  for (std::size_t bit = exponent.bitLength(); bit-- > 0;) {
    const Formula work = exponent.bit(bit) ? math("#^2 · #", power, base) : math("#^2", power);
    power = power * power * (exponent.bit(bit) ? base : 1) % n;
    rows.push_back(
        {toFormula(exponent.bit(bit) ? 1 : 0), math("#^#", base, exponent >> bit), math("# ≡ #", work, power)});
  }
  answer.step("square-multiply", title, method,
              {abridgedTable({toFormula("digit"), toFormula("power"), toFormula("value")}, rows),
               math("#^# ≡ \\mark# \\mod#", base, exponent, power, n)});
  return power;
}

void writeInverse(Answer& answer, const Integer& e, const Integer& lambda, const Integer& d) {
  std::vector<Formula> lines;
  if (lambda.bitLength() <= kLongestTracedModulus) {
    std::vector<EuclidRow<Integer>> rows;
    euclid(lambda, e % lambda, &rows);
    for (std::size_t k = 2; k + 1 < rows.size(); ++k) {
      lines.push_back(math("# − # · # = # ≡ #", rows[k - 2].remainder, rows[k].quotient, rows[k - 1].remainder,
                           rows[k].remainder, multipleOf(rows[k].v, math("e"))));
    }
  }
  lines.push_back(math("d ≡ e^{−1} ≡ \\mark# \\mod#", d, lambda));
  answer.step(
      "find-secret-exponent", prose("Find the secret exponent $d$"),
      prose("It must satisfy $ed ≡ 1 \\mod λ$. Run Euclid’s algorithm on $λ$ and $e$, and write each remainder as a "
            "multiple of $e$ modulo $λ$, until the remainder is 1."),
      abridged(std::move(lines)));
}

void drawPermutation(Answer& answer, const Integer& e, const Integer& n, const Integer& message,
                     const Integer& cipher) {
  if (!answer.wantsSteps() || n > kLargestDrawn) return;
  Figure figure{.title = "Every message and its ciphertext",
                .description =
                    "Encryption permutes the residues modulo n: each row and each column holds one dot. Neighbouring "
                    "messages get unrelated ciphertexts."};
  figure.xAxis = {.label = math("m"), .integral = true};
  figure.yAxis = {.label = math("c"), .integral = true};
  Dots all{.style = {.colour = Colour::Muted, .thin = true}};
  for (int m = 0; m < n; ++m) all.points.push_back({static_cast<double>(m), powMod(m, e, n).toDouble()});
  figure.dots = {std::move(all), {{{message.toDouble(), cipher.toDouble()}}, {Colour::Secondary, "this message"}}};
  answer.figure(std::move(figure));
}

void requireInvertible(const Inputs& inputs, Answer& answer, const Integer& e, const Integer& lambda) {
  if (e < 1) inputs.refuse("e", "The exponent must be positive.");
  const Integer common = gcd(e, lambda);
  if (common == 1) return;
  Integer fitting = 3;
  while (gcd(fitting, lambda) != 1) fitting += 2;
  answer.link(
      "Take e = " + fitting.toString(), "rsa",
      {{"p", inputs.text("p")}, {"q", inputs.text("q")}, {"e", typed(fitting)}, {"message", inputs.text("message")}});
  inputs.refuse("e", "e shares the factor " + common.toString() +
                         " with lcm(p − 1, q − 1), so different messages would get the same ciphertext. Try e = " +
                         fitting.toString() + ".");
}

void run(const Inputs& inputs, Answer& answer) {
  answer.warn(
      "This is RSA as in a textbook, for teaching only. Without padding and large random primes it is not safe.");
  const Integer& p = primeInput(inputs, answer, "p");
  const Integer& q = primeInput(inputs, answer, "q");
  if (p == q) inputs.refuse("q", "The two primes must be different.");
  const Integer n = p * q;
  const Integer lambda = lcm(p - 1, q - 1);
  const Integer& e = boundedInteger(inputs, "e", kLongestExponentBits);
  requireInvertible(inputs, answer, e, lambda);
  const Integer& message = inputs.integer("message");
  if (message < 0 || message >= n) {
    inputs.refuse("message", "The message must lie between 0 and n − 1 = " + (n - 1).toString() + ".");
  }

  const Integer d = *inverseMod(e, lambda);
  answer.section("The keys");
  answer.step(
      "multiply-primes", "Multiply the primes",
      prose("$n$ is public. The units modulo $n$ form the group $C_{p − 1} × C_{q − 1}$, so each has an order that "
            "divides $λ$. Finding $λ$ takes the secret primes."),
      {math("n = # · # = #", p, q, n), math("λ = \\op{lcm}(#, #) = #", p - 1, q - 1, lambda)});
  writeInverse(answer, e, lambda, d);
  answer.section("The message");
  const Integer cipher = powerWithSteps(answer, "Encrypt with the public key", message, e, n);
  const Integer decrypted = powerWithSteps(answer, "Decrypt with the secret key", cipher, d, n);
  answer.step(
      "why-message-comes", "Why the message comes back",
      prose("$ed − 1$ is a multiple of $p − 1$, so Fermat’s little theorem gives $m^{ed} ≡ m \\mod p$, also if $p$ "
            "divides $m$. The same holds for $q$, and so for $n$."));
  drawPermutation(answer, e, n, message, cipher);

  answer.main("cipher", "Ciphertext", math("c"), cipher).note = prose("$c ≡ m^e \\mod n$, and $m ≡ c^d \\mod n$.");
  answer.result("n", "Public modulus", math("n"), n).note = prose("The public key is $(e, n)$.");
  answer.result("d", "Secret exponent", math("d"), d).note = prose("The secret key is $(d, n)$.");
  answer.result("lambda", "Greatest order of a unit", math("λ"), lambda);
  const Integer totient = (p - 1) * (q - 1);
  if (const Integer other = *inverseMod(e, totient); other != d) {
    answer.convention(
        prose("$d$ is taken modulo $\\op{lcm}(p − 1, q − 1)$. Books that use $(p − 1)(q − 1)$ get $d = #$, "
              "which decrypts just as well.",
              other));
  }
  answer.link("Break the key by factoring n", "factor", {{"n", typed(n)}});
  answer.check(prose("$ed ≡ 1$ modulo $p − 1$ and modulo $q − 1$."),
               divides(p - 1, e * d - 1) && divides(q - 1, e * d - 1));
  answer.check("Decrypting the ciphertext gives the message.", decrypted == message);
  answer.check(prose("Encrypting modulo $p$ and $q$ separately gives the same ciphertext."),
               chineseRemainder({powMod(message, e, p), p}, {powMod(message, e, q), q})->residue == cipher);
}

const Registration kRsa({
    .id = "rsa",
    .title = "RSA",
    .chapter = Chapter::Cryptography,
    .order = 100,
    .summary = "Makes an RSA key from two primes, then encrypts and decrypts a number; for teaching only.",
    .keywords = {"public key", "encryption", "square and multiply", "modular power", "Fermat"},
    .phrases = {{"rsa", "cipher"}},
    .inputs =
        {{.name = "p", .label = "Prime p", .kind = InputKind::Integer},
         {.name = "q", .label = "Prime q", .kind = InputKind::Integer},
         {.name = "e", .label = "Public exponent e", .kind = InputKind::Integer, .help = "Prime to p − 1 and q − 1."},
         {.name = "message", .label = "Message m", .kind = InputKind::Integer, .help = "A number from 0 to pq − 1."}},
    .values = {{"n", "The modulus pq."},
               {"lambda", "lcm(p − 1, q − 1)."},
               {"d", "The inverse of e modulo lambda."},
               {"cipher", "The message to the power e, modulo n."}},
    .presets = {{"Small enough for paper", {{"p", "11"}, {"q", "17"}, {"e", "7"}, {"message", "88"}}},
                {"Primes 61 and 53", {{"p", "61"}, {"q", "53"}, {"e", "17"}, {"message", "65"}}},
                {"A message that shares a factor with n", {{"p", "5"}, {"q", "11"}, {"e", "3"}, {"message", "15"}}},
                {"Two Mersenne primes",
                 {{"p", "2^61 - 1"}, {"q", "2^31 - 1"}, {"e", "65537"}, {"message", "123456789"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
