#include <cmath>

#include "calculators/algebra/lattice_figures.hpp"
#include "calculators/algebra/wording.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/drawing.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/smith.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostEntries = 100;
/// Of all entries together, each counted as long as the longest.
constexpr std::size_t kMostBits = 20'000;
constexpr std::size_t kMostRowsShown = 10;
constexpr double kLargestDrawn = 20;

void writeGcds(Answer& answer, const std::vector<Integer>& v, const std::vector<CompletionStage>& stages) {
  std::vector<Formula> lines = {math("g_1 = #", v[0])};
  const auto factor = [](const Integer& n) { return asFactor(toFormula(n)); };
  for (std::size_t k = 1; k < v.size(); ++k) {
    lines.push_back(math("g_# = # = # · # + # · #", k + 1, stages[k].gcd, factor(stages[k].u),
                         factor(stages[k - 1].gcd), factor(stages[k].w), factor(v[k])));
  }
  answer.step("Take the gcd, one entry at a time",
              prose("Euclid’s algorithm writes a gcd of the first $k$ entries as $g_k = u · g_{k − 1} + w · v_k$."),
              abridged(std::move(lines)));
}

void writeRows(Answer& answer, const Matrix<Integer>& t, const std::vector<CompletionStage>& stages) {
  for (std::size_t k = 1; k < std::min(t.rows(), kMostRowsShown); ++k) {
    const Integer& before = stages[k - 1].gcd;
    std::vector<std::pair<std::size_t, std::size_t>> marks;
    for (std::size_t j = 0; j <= k; ++j) marks.emplace_back(k, j);
    const Formula block = markedMatrix(toScalars(t.block(0, 0, k + 1, k + 1)), marks);
    answer.step(prose("Build row #", k + 1),
                prose("#, and append $u = #$. This makes $g_#$ the determinant of the upper left block.",
                      before.isZero()
                          ? prose("The entries before $v_#$ are all 0, so take $−w = #$ times the first unit vector",
                                  k + 1, -stages[k].w)
                          : prose("Divide the entries before $v_#$ by $g_# = #$, multiply them by $−w = #$", k + 1, k,
                                  before, -stages[k].w),
                      stages[k].u, k + 1),
                {math("\\det # = #", block, stages[k].gcd)});
  }
  if (t.rows() > kMostRowsShown) answer.step("Go on in the same way", "The further rows are not shown.");
}

void drawCell(Answer& answer, const Matrix<Integer>& t, const Integer& content) {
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
    for (int k = 1; k < content; ++k) inner.points.push_back({v.x * k / parts, v.y * k / parts});
    figure.dots.push_back(std::move(inner));
  }
  figure.paths.push_back(arrowTo(v, {Colour::Primary, "the vector v"}));
  answer.figure(std::move(figure));
}

void answerImprimitive(Answer& answer, const std::vector<Integer>& v, const Integer& content) {
  answer.headline(content.isZero()
                      ? prose("The zero vector is not primitive: it lies in no basis.")
                      : prose("$v$ is not primitive: $#$ divides all its entries, so it lies in no basis of $ℤ^#$.",
                              content, v.size()));
  answer.step(
      "No completion exists",
      prose("Expand an integer matrix with the first row $v$ along that row. Its determinant is a multiple of $#$, "
            "so it is not $±1$.",
            content));
  answer.check(prose("Every entry is a multiple of $#$.", content),
               std::all_of(v.begin(), v.end(), [&](const Integer& entry) { return divides(content, entry); }));
  if (content.isZero()) return;
  answer.link("Complete v/" + content.toString() + " instead", "complete-basis",
              {{"v", typed(primitiveMultiple(toScalars(v)))}});
}

void run(const Inputs& inputs, Answer& answer) {
  const std::vector<Integer> v = inputs.integerVector("v");
  if (v.size() > kMostEntries) inputs.refuse("v", "The vector may have at most 100 entries.", ErrorKind::Limit);
  for (const Integer& entry : v) {
    if (entry.bitLength() * v.size() > kMostBits) {
      inputs.refuse("v", "The entries are too long for a vector of this length.", ErrorKind::Limit);
    }
  }
  std::vector<CompletionStage> stages;
  const Matrix<Integer> t = completeToBasis(v, &stages);
  const Integer content = abs(stages.back().gcd);
  writeGcds(answer, v, stages);
  drawCell(answer, t, content);
  answer.value("primitive", content == 1);
  answer.result("gcd", "The gcd of the entries", {}, content);
  if (content != 1) return answerImprimitive(answer, v, content);

  if (answer.wantsSteps()) writeRows(answer, t, stages);
  answer.headline(prose("$v$ is primitive. The rows of $T$ are a basis of $ℤ^#$ that begins with it.", v.size()));
  answer.main("T", "Completed basis", math("T"), t);
  answer.check(prose("The first row of $T$ is $v$, and elimination gives $\\det T = ±1$."),
               t.row(0) == v && abs(determinant(t)) == 1);
}

const Registration kCompleteBasis({
    .id = "complete-basis",
    .title = "Complete a vector to a basis of ℤⁿ",
    .chapter = Chapter::Matrices,
    .order = 220,
    .summary = "Decides whether an integer vector is primitive, and if so completes it to a matrix of determinant ±1.",
    .keywords = {"primitive vector", "unimodular", "lattice", "Bézout", "basis extension"},
    .inputs = {{.name = "v", .label = "Integer vector v", .kind = InputKind::Vector, .entries = Entries::Integers}},
    .values = {{"primitive", "Whether the entries have the gcd 1."},
               {"gcd", "The gcd of the entries."},
               {"T", "An integer matrix with the first row v and determinant ±1."}},
    .presets = {{"No two entries are coprime", {{"v", "(6, 10, 15)"}}},
                {"In the plane", {{"v", "(5, 3)"}}},
                {"Not primitive", {{"v", "(2, 0)"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
