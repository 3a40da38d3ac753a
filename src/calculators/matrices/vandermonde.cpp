#include "base/text.hpp"
#include "calculators/kit/calculator.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/fourier.hpp"
#include "math/numbers/size.hpp"
#include "math/polynomials/polynomial.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostNodes = 40;
/// For nodes with letters or square roots.
constexpr std::size_t kMostSymbolicNodes = 10;
constexpr std::size_t kLongestVandermondeBits = 50'000;
constexpr std::size_t kMostWrittenNodes = 6;
constexpr std::size_t kMostExpandedNodes = 4;

/// xⱼ − xᵢ for i < j, ordered by i.
std::vector<Scalar> differences(const std::vector<Scalar>& nodes) {
  std::vector<Scalar> factors;
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    for (std::size_t j = i + 1; j < nodes.size(); ++j) factors.push_back(nodes[j] - nodes[i]);
  }
  return factors;
}

Scalar multiplied(const std::vector<Scalar>& factors, Scalar product) {
  for (const Scalar& factor : factors) product *= factor;
  return product;
}

/// The differences between the nodes after `first` and that node, as they stand, side by side.
Formula writtenDifferences(const std::vector<Scalar>& nodes, std::size_t first) {
  std::vector<Formula> factors;
  for (std::size_t j = first + 1; j < nodes.size(); ++j) {
    factors.push_back(math("(# − #)", nodes[j], asFactor(toFormula(nodes[first]))));
  }
  return Formula::row(std::move(factors));
}

void requireRoom(const Inputs& inputs, const std::vector<Scalar>& nodes) {
  const bool plain =
      std::all_of(nodes.begin(), nodes.end(), [](const Scalar& x) { return x.isRational() || x.isModular(); });
  const std::size_t most = plain ? kMostNodes : kMostSymbolicNodes;
  if (nodes.size() > most) {
    inputs.refuse("nodes", "There may be at most " + counted(most, "node") + (plain ? "." : " with letters or roots."),
                  ErrorKind::Limit);
  }
  std::size_t bits = 0;
  for (const Scalar& node : nodes) bits += longestBits(node);
  if (bits * nodes.size() > kLongestVandermondeBits) {
    inputs.refuse("nodes", "The powers of these nodes would be too long.", ErrorKind::Limit);
  }
}

void writeReduction(Answer& answer, const std::vector<Scalar>& nodes, const Matrix<Scalar>& v) {
  if (!answer.wantsSteps()) return;
  answer.step("write-down-powers", "Write down the powers", prose("Row $i$ is $1, x_i, x_i^2, …$ for the node $x_i$."),
              {math("V = #", v)});
  if (nodes.size() > kMostWrittenNodes) {
    answer.step("use-product-formula", "Use the product formula",
                prose("Subtracting $x_1$ times each column from the next splits off the factors $x_j − x_1$ and leaves "
                      "the Vandermonde matrix of the other nodes. By induction:"),
                {math("\\det V = ∏_{i < j} (x_j − x_i)")});
    return;
  }
  for (std::size_t k = 0; k + 1 < nodes.size(); ++k) {
    const std::vector<Scalar> rest(nodes.begin() + static_cast<std::ptrdiff_t>(k), nodes.end());
    const Matrix<Scalar> current = vandermondeMatrix(rest);
    Matrix<Scalar> cleared = current;
    for (std::size_t j = rest.size() - 1; j > 0; --j) cleared.addColumn(j, -rest[0], j - 1);
    const Formula smaller =
        rest.size() > 2 ? determinantBars(vandermondeMatrix({rest.begin() + 1, rest.end()})) : Formula();
    answer.step("split-off-node", prose("Split off the node $#$", rest[0]),
                prose("From right to left, subtract $#$ times each column from the next. Expand along the first row, "
                      "and take the common factor out of each other row.",
                      rest[0]),
                {math("# = #", determinantBars(current), determinantBars(cleared)),
                 math("= ##", writtenDifferences(nodes, k), smaller)});
  }
}

/// Numbers in place of the letters, such that no denominator vanishes.
std::vector<Scalar> atSomeNumbers(const std::vector<Scalar>& nodes) {
  for (int attempt = 0; attempt < 20; ++attempt) {
    std::map<std::string, Scalar> values;
    for (const std::string& letter : lettersOf(nodes))
      values.emplace(letter, Scalar(values.size() * (values.size() + 2) + 2 + attempt));
    std::vector<Scalar> numbers;
    for (const Scalar& node : nodes) {
      if (!node.denominator().substitute(values).isZero()) numbers.push_back(substitute(node, values));
    }
    if (numbers.size() == nodes.size()) return numbers;
  }
  return {};
}

/// With letters the determinant stays a product, since multiplying out gives n! terms.
void showFactored(Answer& answer, const std::vector<Scalar>& nodes, const Matrix<Scalar>& v) {
  const std::vector<Scalar> factors = differences(nodes);
  std::vector<std::string> texts;
  std::vector<Formula> written;
  texts.reserve(factors.size());
  written.reserve(nodes.size());
  for (const Scalar& factor : factors) texts.push_back("(" + factor.toString() + ")");
  for (std::size_t k = 0; k < nodes.size(); ++k) written.push_back(writtenDifferences(nodes, k));
  Result& shown = answer.show("Determinant", math("\\det V"), Formula::row(std::move(written)));
  shown.main = true;
  shown.text = join(texts, "*");
  answer.value("det", Value(join(texts, "*")));
  const auto isPolynomial = [](const Scalar& node) { return node.isPolynomial(); };
  if (nodes.size() <= kMostExpandedNodes && std::all_of(nodes.begin(), nodes.end(), isPolynomial)) {
    const Scalar expanded = multiplied(factors, v.one());
    answer.result("", "Multiplied out", math("\\det V"), expanded);
    answer.check(prose("Laplace expansion of $V$ gives the same polynomial."), determinantByLaplace(v) == expanded);
  } else if (const std::vector<Scalar> numbers = atSomeNumbers(nodes); !numbers.empty()) {
    answer.check("With numbers in place of the letters, elimination gives the value of this product.",
                 determinant(vandermondeMatrix(numbers)) == multiplied(differences(numbers), oneLike(numbers[0])));
  }
}

void run(const Inputs& inputs, Answer& answer) {
  const std::vector<Scalar> nodes = inputs.vector("nodes");
  requireRoom(inputs, nodes);
  const Matrix<Scalar> v = vandermondeMatrix(nodes);
  const std::vector<Scalar> factors = differences(nodes);
  const bool repeats =
      std::any_of(factors.begin(), factors.end(), [](const Scalar& factor) { return factor.isZero(); });

  writeReduction(answer, nodes, v);
  if (repeats) answer.headline(prose("Two nodes are equal, so $V$ has two equal rows and is singular."));
  if (hasLetters(v) && !repeats) {
    showFactored(answer, nodes, v);
  } else {
    const Scalar det = repeats ? zeroLike(v.one()) : multiplied(factors, v.one());
    if (!factors.empty() && nodes.size() <= kMostWrittenNodes) {
      answer.step("multiply-differences", "Multiply the differences", {},
                  {math("\\det V = # = #", productOf(factors), det)});
    }
    answer.main("det", "Determinant", math("\\det V"), det);
    answer.check(prose("Computing the determinant from the entries of $V$ gives the same."),
                 determinant(hasLetters(v) ? vandermondeMatrix(atSomeNumbers(nodes)) : v) == det);
  }
  answer.result("matrix", "Vandermonde matrix", math("V"), v);
  answer.convention("Each node has a row. Some books use the transpose, which has the same determinant.");
}

const Registration kVandermonde({
    .id = "vandermonde",
    .title = "Vandermonde matrix",
    .chapter = Chapter::Matrices,
    .order = 110,
    .summary = "Builds the matrix of the powers of some nodes and finds its determinant as a product of differences.",
    .keywords = {"interpolation", "powers", "determinant", "nodes"},
    .phrases = {{"vandermonde matrix", "matrix"}},
    .inputs = {{.name = "nodes",
                .label = "Nodes",
                .kind = InputKind::Vector,
                .entries = Entries::Letters,
                .help = "Numbers or letters."},
               overInput({"Q", "R", "C", "Z", "F7", "Z/12"})},
    .values = {{"matrix", "The matrix with the rows 1, xᵢ, xᵢ², …."},
               {"det", "Its determinant; with letters, as a product."}},
    .presets = {{"Three letters", {{"nodes", "[a, b, c]"}}},
                {"Four numbers", {{"nodes", "[1, 2, 3, 5]"}}},
                {"Fourth roots of unity modulo 5", {{"nodes", "[1, 2, 4, 3]"}, {"over", "F5"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
