#include <cmath>

#include "calculators/kit/calculator.hpp"
#include "calculators/kit/drawing.hpp"
#include "calculators/kit/integer_inputs.hpp"
#include "calculators/kit/lattice_figures.hpp"
#include "calculators/kit/wording.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/smith.hpp"
#include "math/matrices/vectors.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostEntries = 100;
/// Of all entries together, each counted as long as the longest.
constexpr std::size_t kMostBits = 20'000;
constexpr std::size_t kMostRowsShown = 10;
constexpr double kLargestDrawn = 20;

void writeGcds(Answer& answer, const std::string& over, const std::vector<Scalar>& v,
               const std::vector<CompletionStage>& stages) {
  std::vector<Formula> lines = {math("g_1 = #", v[0])};
  const auto factor = [](const Scalar& n) { return asFactor(toFormula(n)); };
  for (std::size_t k = 1; k < v.size(); ++k) {
    lines.push_back(math("g_# = # = # · # + # · #", k + 1, stages[k].gcd, factor(stages[k].u),
                         factor(stages[k - 1].gcd), factor(stages[k].w), factor(v[k])));
  }
  answer.step("take-gcd-one", "Take the gcd, one entry at a time",
              prose("Euclid’s algorithm writes a gcd of the first $k$ entries as $g_k = u · g_{k − 1} + w · v_k$."),
              abridged(std::move(lines)));
  for (std::size_t k = 1; k < std::min(v.size(), kMostRowsShown) && answer.wantsSteps(); ++k) {
    if (v[k].isZero() || stages[k - 1].gcd.isZero()) continue;
    answer.opens("Euclid’s algorithm for entry " + std::to_string(k + 1), "gcd",
                 {{"a", typed(stages[k - 1].gcd)}, {"b", typed(v[k])}, {"over", over}});
  }
}

void writeRows(Answer& answer, const Matrix<Scalar>& t, const std::vector<CompletionStage>& stages) {
  for (std::size_t k = 1; k < std::min(t.rows(), kMostRowsShown); ++k) {
    const Scalar& before = stages[k - 1].gcd;
    std::vector<std::pair<std::size_t, std::size_t>> marks;
    for (std::size_t j = 0; j <= k; ++j) marks.emplace_back(k, j);
    const Formula block = markedMatrix(t.block(0, 0, k + 1, k + 1), marks);
    answer.step("build-row", prose("Build row #", k + 1),
                prose("#, and append $u = #$. This makes $g_#$ the determinant of the upper left block.",
                      before.isZero()
                          ? prose("The entries before $v_#$ are all 0, so take $−w = #$ times the first unit vector",
                                  k + 1, -stages[k].w)
                          : prose("Divide the entries before $v_#$ by $g_# = #$, multiply them by $−w = #$", k + 1, k,
                                  before, -stages[k].w),
                      stages[k].u, k + 1),
                {math("\\det # = #", block, stages[k].gcd)});
  }
  if (t.rows() > kMostRowsShown) answer.step("go-same-way", "Go on in the same way", "The further rows are not shown.");
}

void drawCell(Answer& answer, const Matrix<Scalar>& t, const Scalar& content) {
  if (t.rows() != 2 || content.isZero()) return;
  const Point v{t(0, 0).toDouble(), t(0, 1).toDouble()};
  const Point w{t(1, 0).toDouble(), t(1, 1).toDouble()};
  const Point sum{v.x + w.x, v.y + w.y};
  const double reach = std::max({std::abs(v.x), std::abs(v.y), std::abs(sum.x), std::abs(sum.y)}) + 1;
  if (reach > kLargestDrawn) return;
  Figure figure =
      latticeFigure(content == 1 ? "A cell of area 1" : "A vector that is not primitive",
                    content == 1 ? "The two rows span a parallelogram of area 1, with no lattice point but its corners."
                                 : "The vector passes through lattice points that are not among its whole multiples.",
                    reach);
  figure.dots.push_back({latticePoints({1, 0}, {0, 1}, 2 * reach), {.colour = Colour::Muted, .thin = true}});
  figure.view = boxAround({{}, v, w, sum});
  if (content == 1) {
    figure.paths.push_back({{{}, v, sum, w}, {.colour = Colour::Tertiary, .thin = true}, Path::Shape::Filled});
    figure.paths.push_back(arrowTo(w, {Colour::Secondary, "the second row"}));
  } else {
    const double parts = content.toDouble();
    Dots inner{.style = {Colour::Secondary, "lattice points on the way"}};
    for (int k = 1; k < content.integer(); ++k) inner.points.push_back({v.x * k / parts, v.y * k / parts});
    figure.dots.push_back(std::move(inner));
  }
  figure.paths.push_back(arrowTo(v, {Colour::Primary, "the vector v"}));
  answer.figure(std::move(figure));
}

void answerImprimitive(Answer& answer, const EuclideanRing& ring, const std::string& over, const std::vector<Scalar>& v,
                       const Scalar& content) {
  answer.headline(content.isZero()
                      ? prose("The zero vector is not primitive: it lies in no basis.")
                      : prose("$v$ is not primitive: $#$ divides all its entries, so it lies in no basis of $#^#$.",
                              content, ring.domain(), v.size()));
  answer.step(
      "no-completion-exists", "No completion exists",
      prose("Expand a matrix over $#$ with the first row $v$ along that row. Its determinant is a multiple of $#$, "
            "so it is no unit.",
            ring.domain(), content));
  answer.check(prose("Every entry is a multiple of $#$.", content),
               std::all_of(v.begin(), v.end(), [&](const Scalar& entry) { return ring.divides(content, entry); }));
  if (content.isZero()) return;
  answer.link("Divide by the gcd, and complete that vector", "complete-basis",
              {{"v", typed(scaled(content.inverse(), v))}, {"over", over}});
}

void run(const Inputs& inputs, Answer& answer) {
  const EuclideanRing ring = euclideanRingOf(inputs, {"v"});
  const std::vector<Scalar> v = inputs.vector("v");
  if (v.size() > kMostEntries) {
    inputs.refuse("v", "The vector may have at most " + std::to_string(kMostEntries) + " entries.", ErrorKind::Limit);
  }
  requireBits(inputs, "v", kMostBits / v.size());
  std::vector<CompletionStage> stages;
  const Matrix<Scalar> t = completeToBasis(v, ring, &stages);
  const Scalar content = ring.normalised(stages.back().gcd);
  writeGcds(answer, ringText(ring), v, stages);
  stateNormalisation(answer, ring, "a gcd");
  if (ring.isIntegers()) drawCell(answer, t, content);
  answer.value("primitive", content == 1);
  answer.result("gcd", "The gcd of the entries", {}, content);
  if (content != 1) return answerImprimitive(answer, ring, ringText(ring), v, content);

  if (answer.wantsSteps()) writeRows(answer, t, stages);
  answer.headline(
      prose("$v$ is primitive. The rows of $T$ are a basis of $#^#$ that begins with it.", ring.domain(), v.size()));
  answer.main("T", "Completed basis", math("T"), t);
  answer.check(prose("The first row of $T$ is $v$, and $\\det T$, computed afresh, is a unit."),
               t.row(0) == v && ring.size(determinant(t)) == 1);
}

const Registration kCompleteBasis({
    .id = "complete-basis",
    .title = "Complete a vector to a basis of ℤⁿ",
    .chapter = Chapter::Matrices,
    .order = 220,
    .summary = "Decides whether a vector over ℤ, ℤ[i] or a polynomial ring is primitive, and completes it to a basis.",
    .keywords = {"primitive vector", "unimodular", "lattice", "Bézout", "basis extension"},
    .phrases = {{"complete to a basis", "T"}, {"extend to a basis", "T"}},
    .inputs = {{.name = "v", .label = "Vector v", .kind = InputKind::Vector, .entries = Entries::Letters},
               euclideanRingInput()},
    .values = {{"primitive", "Whether the entries have the gcd 1."},
               {"gcd", "The gcd of the entries."},
               {"T", "A matrix over the ring with the first row v whose determinant is a unit."}},
    .presets = {{"No two entries are coprime", {{"v", "(6, 10, 15)"}}},
                {"In the plane", {{"v", "(5, 3)"}}},
                {"Not primitive", {{"v", "(2, 0)"}}},
                {"Polynomials", {{"v", "(x^2, x + 1)"}, {"over", "Q[x]"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
