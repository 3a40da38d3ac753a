#include "math/matrices/fourier.hpp"

#include "calculators/kit/calculator.hpp"
#include "calculators/matrices/rounded_fourier.hpp"
#include "math/numbers/primes.hpp"
#include "math/polynomials/univariate.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLongestPlainTransform = 512;
constexpr std::size_t kLongestFastTransform = 16'384;
constexpr std::size_t kLongestWrittenTransform = 16;
constexpr std::size_t kEntriesCheckedByHorner = 16;

std::string adviceOnRoots(const Domain& over, std::size_t n) {
  if (over.isModular()) {
    return "In a field of q elements there is one exactly if " + std::to_string(n) + " divides q − 1.";
  }
  Integer p = n + 1;
  while (!isProbablePrime(p)) p += n;
  return "Complex ones can be written with square roots of rationals only for lengths that divide 24; with numbers "
         "only and ω left empty, other lengths are rounded over ℂ. Over F" +
         p.toString() + " there is one of order " + std::to_string(n) + ".";
}

Scalar chooseRoot(const Inputs& inputs, std::size_t n) {
  const Domain& over = inputs.domain();
  const auto root = over.isModular() ? rootOfUnityIn(n, over) : complexRootOfUnity(n);
  if (!root) {
    inputs.refuse("x",
                  "No exact root of unity of order " + std::to_string(n) + " is at hand. " + adviceOnRoots(over, n));
  }
  return inputs.blaming("over", [&] { return over.element(*root); });
}

Scalar readRoot(const Inputs& inputs, std::size_t n) {
  if (!inputs.has("omega")) return chooseRoot(inputs, n);
  const Scalar& omega = inputs.number("omega");
  const std::string wanted =
      "ω must be a primitive root of unity of order " + std::to_string(n) + ", the length of x, but ";
  const std::string advice = " Leave ω empty to have one chosen.";
  if (!omega.isModular() && (24 % n != 0 || omega * omega.conjugate() != 1)) {
    inputs.refuse("omega", wanted + (24 % n != 0 ? "it is not. " + adviceOnRoots(inputs.domain(), n)
                                                 : "its absolute value is not 1." + advice));
  }
  const std::vector<Scalar> powers = firstPowers(omega, n + 1);
  const auto order = static_cast<std::size_t>(std::find(powers.begin() + 1, powers.end(), powers[0]) - powers.begin());
  if (order < n) inputs.refuse("omega", wanted + "already ω^" + std::to_string(order) + " = 1." + advice);
  if (order > n)
    inputs.refuse("omega", wanted + "ω^" + std::to_string(n) + " = " + powers[n].toString() + "." + advice);
  return omega;
}

void writeStages(Answer& answer, const std::vector<Scalar>& x, const Scalar& omega) {
  std::vector<Matrix<Scalar>> stages;
  fourierByHalving(x, omega, &stages);
  answer.section("The fast transform");
  answer.step("halve-problem", "Halve the problem",
              prose("Let $e$ and $o$ be the transforms, with $ω^2$, of the entries in even and in odd places. Since "
                    "$ω^{n/2} = −1$, one product gives two entries. Halve again and again, down to single entries, "
                    "which are their own transforms."),
              {math("y_k = e_k + ω^k o_k"), math("y_{k + n/2} = e_k − ω^k o_k")});
  for (const Matrix<Scalar>& stage : stages) {
    std::vector<Formula> lines;
    for (std::size_t r = 0; r < stage.rows(); ++r) {
      std::vector<Formula> places;
      for (std::size_t j = r; j < x.size(); j += stage.rows()) places.push_back(math("x_#", j));
      lines.push_back(math("# ↦ #", stage.rows() > 1 ? toFormula(places) : math("x"), stage.row(r)));
    }
    answer.step("join-length", prose("Join into length #", stage.columns()),
                prose("At this length the root is $ω^# = #$.", stage.rows(), pow(omega, stage.rows())),
                std::move(lines));
  }
}

void writeWorking(Answer& answer, const std::vector<Scalar>& x, const Scalar& omega, const std::vector<Scalar>& y) {
  const std::size_t n = x.size();
  if (n > kLongestWrittenTransform) {
    answer.step("transform", "Transform",
                halvesToOne(n)
                    ? prose("The length # is a power of two, so the fast transform runs: it joins the transforms "
                            "of the entries in even and in odd places, again and again.",
                            n)
                    : prose("The length # is no power of two, so each entry is summed as it is defined.", n),
                {math("y_k = ∑_{j = 0}^# ω^{jk} x_j", n - 1)});
    return;
  }
  const std::vector<Scalar> powers = firstPowers(omega, n);
  answer.step(
      "list-powers", prose("List the powers of $ω$"),
      prose("They are all different and $ω^# = 1$, so $ω$ is a primitive root of unity, and exponents count modulo #.",
            n, n),
      {math("(ω^0, …, ω^#) = #", n - 1, powers)});
  answer.step(
      "multiply", prose("Multiply by $V(ω)$"),
      prose("Its entry in row $k$ and column $j$ is $ω^{jk}$, counting from 0. So $y_k$ is the value at $ω^k$ "
            "of the polynomial with the coefficients $x$."),
      {math("## = #", vandermondeMatrix(powers), Matrix<Scalar>::fromColumn(x), Matrix<Scalar>::fromColumn(y))});
  if (halvesToOne(n) && n > 2) writeStages(answer, x, omega);
  answer.section("The inverse");
  answer.step("undo-transform", "Undo the transform",
              prose("The powers of a root of unity other than 1 add up to 0, so $V(ω)V(ω^{−1}) = nE$. The inverse is "
                    "thus a transform of the same kind."),
              {math("ω^{−1} = #", omega.inverse()), math("x = \\frac{1}{#} V(ω^{−1}) y", n)});
}

void run(const Inputs& inputs, Answer& answer) {
  const std::vector<Scalar> x = inputs.vector("x");
  const std::size_t n = x.size();
  const bool numbers = !hasLetters(inputs.matrix("x"));
  answer.convention(
      prose("$V(ω)$ has the entries $ω^{jk}$, with no factor in front. Signal processing takes $ω = e^{−2πi/n}$."));
  const Domain& over = inputs.domain();
  if (n > 2 && over.kind == Domain::Kind::Reals) {
    answer.link("Transform over ℂ", "fourier", {{"x", inputs.text("x")}, {"over", "C"}});
  } else if (numbers && !over.isModular() && !inputs.has("omega") && 24 % n != 0) {
    return transformRounded(inputs, answer);
  }
  if (n > (!numbers ? kLongestWrittenTransform * 2 : halvesToOne(n) ? kLongestFastTransform : kLongestPlainTransform)) {
    inputs.refuse("x",
                  "The length may be at most " + std::to_string(kLongestPlainTransform) + ", or " +
                      std::to_string(kLongestFastTransform) + " for a power of two, or " +
                      std::to_string(kLongestWrittenTransform * 2) + " with letters.",
                  ErrorKind::Limit);
  }
  const Scalar omega = readRoot(inputs, n);
  const std::vector<Scalar> y = fourierTransform(x, omega);

  if (answer.wantsSteps()) writeWorking(answer, x, omega, y);
  answer.main("transform", "Transform", math("y = V(ω)x"), y);
  answer.result("inverse", "Inverse transform", math("V(ω)^{−1}x"), inverseFourierTransform(x, omega));
  answer.result("omega", "Root of unity", math("ω"), omega);

  const Univariate polynomial(x);
  const std::size_t checked = std::min(n, kEntriesCheckedByHorner);
  const std::vector<Scalar> powers = firstPowers(omega, checked);
  bool agrees = true;
  for (std::size_t k = 0; k < checked; ++k) agrees &= (polynomial(powers[k]) - y[k]).isZero();
  answer.check(prose("Horner’s scheme gives $y_k$ as the polynomial’s value at $ω^k$ for all $k < #$.", checked),
               agrees);
  answer.check(prose("The inverse transform of $y$ is $x$."), inverseFourierTransform(y, omega) == x);
}

const Registration kFourier({
    .id = "fourier",
    .title = "Discrete Fourier transform",
    .chapter = Chapter::Matrices,
    .order = 120,
    .summary = "Multiplies a vector by the Vandermonde matrix of a root of unity, and undoes it.",
    .keywords = {"DFT", "FFT", "fast Fourier transform", "number theoretic transform", "root of unity", "butterfly"},
    .phrases = {{"fourier transform", "transform"},
                {"dft", "transform"},
                {"fft", "transform"},
                {"inverse fourier transform", "inverse"},
                {"inverse dft", "inverse"}},
    .inputs = {{.name = "x", .label = "Vector x", .kind = InputKind::Vector, .entries = Entries::Letters},
               {.name = "omega",
                .label = "Root of unity ω",
                .kind = InputKind::Number,
                .entries = Entries::Numbers,
                .optional = true,
                .help = "Its order must be the length of x. If empty, one is chosen."},
               overInput({"Q", "R", "C", "F17"})},
    .values = {{"transform", "V(ω)x. Over ℂ it is rounded unless the length divides 24."},
               {"inverse", "V(ω)⁻¹x."},
               {"omega", "The root of unity that was used."}},
    .presets = {{"Four entries modulo 5", {{"x", "[1, 2, 3, 4]"}, {"omega", "2"}, {"over", "F5"}}},
                {"Complex, with ω = i", {{"x", "[1, 2, 0, -1]"}, {"omega", "i"}, {"over", "C"}}},
                {"The fast transform of length 8",
                 {{"x", "[3, 1, 4, 1, 5, 9, 2, 6]"}, {"omega", "2"}, {"over", "F17"}}},
                {"Cube roots of unity", {{"x", "[1, 2, 3]"}, {"omega", "(-1 + sqrt(-3))/2"}, {"over", "C"}}},
                {"Length 5, rounded", {{"x", "[1, 2, 3, 4, 5]"}, {"over", "C"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
