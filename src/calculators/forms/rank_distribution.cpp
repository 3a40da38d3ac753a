#include "math/forms/rank_distribution.hpp"

#include "calculators/kit/calculator.hpp"
#include "math/integers/factorisation.hpp"

namespace quadrica {
namespace {

constexpr int kLargestRandomMatrix = 100;
constexpr int kLargestFieldSize = 2'000'000'000;
/// Of the number of all matrices.
constexpr std::size_t kLongestCountBits = 30'000;
constexpr std::size_t kLargestWrittenSize = 6;

std::vector<Rational> sharesOf(const std::vector<Integer>& counts, const Integer& q) {
  const Integer all = pow(q, counts.size() * (counts.size() - 1) / 2);
  std::vector<Rational> shares;
  shares.reserve(counts.size());
  for (const Integer& count : counts) shares.emplace_back(count, all);
  return shares;
}

void writeChain(Answer& answer, const std::vector<std::vector<Integer>>& counts, const Integer& q) {
  const std::size_t n = counts.size() - 1;
  answer.step(
      "grow-matrix-row", "Grow the matrix by a row and a column",
      prose("Let $k$ be the corank, that is, size minus rank. In a suitable basis the new column has $k$ entries "
            "along the radical. If one of them is not 0, the rank grows by 2. Otherwise it stays for one of the "
            "$q$ values of the new diagonal entry, and grows by 1 for the others."),
      {math("P(k → k − 1) = 1 − q^{−k}"), math("P(k → k) = q^{−k} − q^{−k − 1}"), math("P(k → k + 1) = q^{−k − 1}")});
  for (std::size_t size = 1; size <= std::min(n, kLargestWrittenSize); ++size) {
    const std::vector<Rational> before = sharesOf(counts[size - 1], q);
    const std::vector<Rational> after = sharesOf(counts[size], q);
    std::vector<Formula> lines;
    for (std::size_t to = 0; to <= size; ++to) {
      std::vector<Formula> terms;
      for (std::size_t from = 0; from < size; ++from) {
        const Rational move = corankTransition(q, from, to);
        if (!move.isZero()) terms.push_back(math("# · #", before[size - 1 - from], move));
      }
      lines.push_back(math("p_# = # = #", to, sumOf(terms), after[size - to]));
    }
    answer.step("size", prose("Size #", size),
                size == 1 ? prose("The empty matrix has corank 0. Let $p_k$ be the probability of corank $k$.")
                          : prose("Multiply the row of probabilities by the transition matrix $Q$."),
                std::move(lines));
  }
  answer.step("coranks-to-ranks",
              n > kLargestWrittenSize ? prose("Go on to size #, and turn coranks into ranks", n)
                                      : Prose("Turn coranks into ranks"),
              prose("The probabilities of the coranks are the first row of $Q^#$. Rank $r$ is corank $# − r$, so read "
                    "that row backwards.",
                    n, n));
}

Formula distributionTable(const std::vector<Rational>& shares) {
  const bool exact = shares[0].denominator().bitLength() <= 64;
  std::vector<Formula> cells{toFormula("rank"), toFormula("probability")};
  if (exact) cells.push_back(toFormula("rounded"));
  for (std::size_t rank = 0; rank < shares.size(); ++rank) {
    cells.push_back(toFormula(rank));
    if (exact) cells.push_back(toFormula(shares[rank]));
    cells.push_back(math(exact ? "#" : "≈ #", numeral(toDecimal(shares[rank], 6))));
  }
  return Formula::table(exact ? 3 : 2, std::move(cells), 1, true);
}

Figure barChart(const std::vector<Rational>& shares) {
  Figure figure{.title = "The probability of each rank",
                .description = "A bar for each rank. Nearly all the weight lies on the highest few ranks.",
                .equalScales = false,
                .xAxis = {.label = toFormula("rank"), .integral = true},
                .yAxis = {toFormula("probability")}};
  for (std::size_t rank = 0; rank < shares.size(); ++rank) {
    const auto x = static_cast<double>(rank);
    const double height = shares[rank].toDouble();
    figure.paths.push_back(
        {{{x - 0.4, 0}, {x + 0.4, 0}, {x + 0.4, height}, {x - 0.4, height}}, {}, Path::Shape::Filled});
    if (shares.size() <= 8 && height >= 0.0005)
      figure.labels.push_back({{x, height + 0.04}, toFormula(Approximate{height, 3})});
  }
  return figure;
}

void run(const Inputs& inputs, Answer& answer) {
  const auto n = static_cast<std::size_t>(inputs.count("n", 1, kLargestRandomMatrix));
  const Integer q = inputs.count("q", 2, kLargestFieldSize);
  if (primeDivisors(q).size() != 1) {
    inputs.refuse("q", "No field has " + q.toString() + " elements: the size of a finite field is a power of a prime.");
  }
  const std::size_t entries = n * (n + 1) / 2;
  if (entries * q.bitLength() > kLongestCountBits) {
    inputs.refuse("n", "The exact probabilities would be too long. Choose a smaller size or a smaller field.",
                  ErrorKind::Limit);
  }
  const auto counts = countRanksByBordering(n, q);
  const std::vector<Rational> shares = sharesOf(counts[n], q);

  if (answer.wantsSteps()) writeChain(answer, counts, q);
  answer.headline(prose("A random symmetric #×# matrix over $𝔽_#$ is regular with a probability of about $#$.", n, n, q,
                        numeral(toDecimal(shares[n], q < 10'000 ? 6 : 12))));
  answer.value("probabilities", shares);
  Result& table = answer.show("Distribution of the rank", {}, distributionTable(shares));
  table.main = true;
  table.text = typed(shares);
  answer.result("counts", "Number of matrices of each rank", {}, counts[n]).note =
      prose("Rank 0 comes first. There are $#^#$ in all.", q, entries);
  const std::size_t shown = std::min(n, kLargestWrittenSize) + 1;
  const auto transition =
      Matrix<Rational>::generate(shown, shown, [&](std::size_t i, std::size_t j) { return corankTransition(q, i, j); });
  answer.result("transition", "Transition matrix", math("Q"), transition).note = prose(
      "The corner of the infinite matrix for the coranks 0 to #. Row $k$ holds the probabilities of the next corank.",
      shown - 1);

  Integer total;
  bool agrees = true;
  for (std::size_t rank = 0; rank <= n; ++rank) {
    total += counts[n][rank];
    agrees &= counts[n][rank] == countRankByProduct(n, rank, q);
  }
  answer.check("The probabilities add up to 1.", total == pow(q, entries));
  answer.check("The product formula of Carlitz and MacWilliams gives the same number of matrices for every rank.",
               agrees);
  answer.figure(barChart(shares));
}

const Registration kRankDistribution({
    .id = "rank-distribution",
    .title = "Rank of a random symmetric matrix",
    .chapter = Chapter::Forms,
    .order = 110,
    .summary = "Gives the exact probability of each rank for a random symmetric matrix over a finite field.",
    .keywords = {"probability", "corank", "Markov chain", "transition matrix", "finite field", "counting"},
    .phrases = {{"rank distribution", "probabilities"}},
    .inputs = {{.name = "n", .label = "Size n", .kind = InputKind::Integer},
               {.name = "q", .label = "Field size q", .kind = InputKind::Integer, .help = "A power of a prime."}},
    .values = {{"probabilities", "The probability of each rank, rank 0 first."},
               {"counts", "The number of matrices of each rank."},
               {"transition", "The upper left corner of the transition matrix between coranks."}},
    .presets = {{"3×3 over three elements", {{"n", "3"}, {"q", "3"}}},
                {"5×5 over two elements", {{"n", "5"}, {"q", "2"}}},
                {"Large matrices are often singular", {{"n", "20"}, {"q", "2"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
