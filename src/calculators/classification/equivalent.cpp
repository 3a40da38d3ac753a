#include "calculators/classification/comparison_steps.hpp"
#include "calculators/classification/lattice_steps.hpp"
#include "calculators/kit/referral.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/numbers/size.hpp"
#include "notation/domain_name.hpp"

namespace quadrica::fields {
namespace {

/// Over ℝ each of the n² entries of T is a sum of n roots. This bounds n³ times the length of a radicand.
constexpr std::size_t kMostRootBits = 5'000'000;
/// Up to this many variables, and bits of all diagonal entries, the values are matched one by one as on paper.
constexpr std::size_t kMatchedVariables = 4;
constexpr std::size_t kMatchedBits = 40;
constexpr std::size_t kLongestShownMatching = 8;

/// Bases of the two regular parts, in rows, in which the forms have one matrix once row i of the first is multiplied
/// by scales[i].
struct CommonBases {
  Matrix<Scalar> first;
  Matrix<Scalar> second;
  Vector scales;
};

bool fitsOnPaper(const ComparedForm& first, const ComparedForm& second) {
  std::size_t bits = 0;
  for (const ComparedForm* form : {&first, &second}) {
    for (const Scalar& value : form->basis.values) bits += longestBits(value);
  }
  return first.basis.values.size() <= kMatchedVariables && bits <= kMatchedBits;
}

/// Pairs the orthogonal bases' vectors whose values differ by a square; nothing if some vector finds no partner.
std::optional<CommonBases> pairedBases(const ComparedForm& first, const ComparedForm& second, const Domain& field) {
  const Vector& values = first.basis.values;
  CommonBases bases{Matrix<Scalar>(0, values.size()), second.basis.rows};
  std::vector<bool> taken(values.size());
  for (const Scalar& wanted : second.basis.values) {
    std::size_t i = 0;
    while (i < values.size() && (taken[i] || !field.isSquare(wanted / values[i]))) ++i;
    if (i == values.size()) return std::nullopt;
    taken[i] = true;
    bases.first.appendRow(first.basis.rows.row(i));
    bases.scales.push_back(rootIn(wanted / values[i], field));
  }
  return bases;
}

CommonBases matchWithSteps(Answer& answer, const ComparedForm& first, const ComparedForm& second, const Domain& field,
                           PrimeBook& book) {
  const Vector& wanted = second.basis.values;
  const Matching matching = matchValues(first.part.gram, wanted, field, book);
  ensure(matching.vectors.rows() == wanted.size(), "equivalent forms take the same values");
  CommonBases bases{matching.vectors, second.basis.rows};
  const char* upToSquares = field.kind == Domain::Kind::PAdic ? " up to a square" : "";
  for (std::size_t k = 0; k < wanted.size(); ++k) {
    const Scalar value = valueAt(first.part.gram, matching.vectors.row(k));
    bases.scales.push_back(value == wanted[k] ? Scalar(1) : rootIn(wanted[k] / value, field));
    if (k >= kLongestShownMatching || !answer.wantsSteps()) continue;
    const Vector u = matching.vectors.row(k) * first.part.basis;
    answer.step("find-vector", prose("Find a vector with $q_1 = #$#", wanted[k], upToSquares),
                k == 0 ? prose("Build an orthogonal basis $u_i$ for $q_1$ with the same values as the basis $v_i$ for "
                               "$q_2$. As the invariants agree, $q_1$ takes the first value.")
                       : prose("Look among the combinations of the $w_i$, which are orthogonal to the vectors so far. "
                               "By Witt’s cancellation theorem, what is left of the two forms is still equivalent."),
                (k == 0 ? std::vector<Formula>() : rowLines("w", matching.complements[k] * first.part.basis)) +
                    std::vector{math("u_# = #", k + 1, u), math("q_1(u_#) = #", k + 1, value)});
    const Matrix<Scalar> rest = gramOf(first.part.gram, matching.complements[k]);
    if (rest.rows() == 1 || !isReadable(rest)) continue;
    answer.opens("How such a vector is found", "represent",
                 {{"q", typed(rest)}, {"value", typed(wanted[k])}, {"over", domainName(field)}});
  }
  return bases;
}

CommonBases latticeWithSteps(Answer& answer, const ComparedForm& first, const ComparedForm& second, PrimeBook& book) {
  const std::size_t size = first.part.gram.rows();
  const Difference difference = differenceOf(first.part.gram, second.part.gram, book, Effort::Full);
  const LatticeIsometry isometry = isometryByLattice(difference);
  answer.step("subtract-forms", "Subtract the forms",
              prose("Equivalence makes $q_1(x) − q_2(y)$, in # variables, a sum of hyperbolic planes. A subspace of "
                    "dimension # on which it vanishes pairs each $y$ with an $x$ of the same value. Let $G$ be its "
                    "matrix, scaled to coprime integers.",
                    2 * size, size),
              lineIfReadable(math("G"), toScalars(difference.gram)));
  writeHyperbolicLattice(answer, isometry.lattice);
  CommonBases bases{isometry.graph.block(0, 0, size, size), isometry.graph.block(0, size, size, size), Vector(size, 1)};
  answer.step("cut-zeros-half", "Cut the zeros in half",
              prose("Write each zero as $(u_i, v_i)$; if the halves are dependent, first turn the subspace by "
                    "symmetries. Then $q_1$ has the same matrix in the basis $u_i$ as $q_2$ has in the basis $v_i$."));
  return bases;
}

/// Nothing over ℚp beyond classroom size.
std::optional<CommonBases> commonBases(Answer& answer, const ComparedForm& first, const ComparedForm& second,
                                       const Domain& field, PrimeBook& book) {
  if (auto bases = pairedBases(first, second, field)) {
    answer.step("pair-diagonal-entries", "Pair the diagonal entries",
                prose("Each entry of $q_2$ is an entry of $q_1$ times a square of $#$. So reorder the "
                      "orthogonal basis of $q_1$ and stretch its vectors by the roots, to get a basis $u_i$.",
                      field),
                rowLines("u", Matrix<Scalar>::diagonalOf(bases->scales) * bases->first * first.part.basis));
    return bases;
  }
  if (field.isModular() || fitsOnPaper(first, second)) return matchWithSteps(answer, first, second, field, book);
  if (field.kind == Domain::Kind::PAdic) return std::nullopt;
  return latticeWithSteps(answer, first, second, book);
}

void reportTransform(Answer& answer, const Matrix<Scalar>& p1, const Matrix<Scalar>& p2, const CommonBases& whole,
                     const Domain& field) {
  const Matrix<Scalar> u = (Matrix<Scalar>::diagonalOf(whole.scales) * whole.first).transposed();
  const Matrix<Scalar> v = whole.second.transposed();
  answer.check(prose("Multiplied out, $U^t P_1 U = V^t P_2 V$ for the two bases, and neither is singular."),
               congruent(p1, u) == congruent(p2, v) && !determinant(whole.first).isZero() && !determinant(v).isZero());
  const auto isTooLong = [&](const Scalar& root) {
    return longestBits(root) * v.entries().size() * v.rows() > kMostRootBits;
  };
  const bool padic = field.kind == Domain::Kind::PAdic;
  const bool hasRoots = field.kind == Domain::Kind::Reals || field.kind == Domain::Kind::Complex;
  if (padic || (hasRoots && std::any_of(whole.scales.begin(), whole.scales.end(), isTooLong))) {
    answer.result("", "A basis for q₁, in columns", math("U"), u).note =
        padic ? prose("Each root stands for a square root in $#$.", field)
              : prose("$T = UV^{−1}$ is too long to be written out.");
    answer.result("", "A basis for q₂, in columns", math("V"), v).note = prose("$U^t P_1 U = V^t P_2 V$.");
    return;
  }
  const Matrix<Scalar> t = u * *inverse(v);
  answer.step("map-one-basis", "Map one basis to the other",
              prose("Put the vectors $u_i$ and $v_i$, and bases of the radicals if there are any, into the columns of "
                    "$U$ and $V$. From $U^t P_1 U = V^t P_2 V$ follows $T = UV^{−1}$."),
              lineIfReadable(math("U"), u) + lineIfReadable(math("V"), v) + lineIfReadable(math("T"), t));
  if (!v.isDiagonal()) openOnMatrix(answer, "The inverse of V", "inverse", "A", v, field);
  answer.main("T", "Change of basis", math("T"), t).note = prose("$T^t P_1 T = P_2$. It is one of many.");
  // With many different roots in T, the direct product has too many terms.
  if (hasRoots && t.rows() > kMatchedVariables) {
    answer.check(prose("Multiplied out, $TV = U$, and so $T^t P_1 T = P_2$."), t * v == u);
  } else {
    answer.check(prose("Multiplied out, $T^t P_1 T = P_2$."), congruent(p1, t) == p2);
  }
}

CommonBases withRadicals(CommonBases bases, const RegularPart& first, const RegularPart& second) {
  bases.first = above(bases.first * first.basis, first.radical);
  bases.second = above(bases.second * second.basis, second.radical);
  bases.scales.resize(bases.first.rows(), 1);
  return bases;
}

Comparison compareSizes(Answer& answer, const RegularPart& first, const RegularPart& second) {
  const std::size_t sizes[] = {first.basis.columns(), second.basis.columns()};
  const std::size_t ranks[] = {first.gram.rows(), second.gram.rows()};
  if (sizes[0] != sizes[1]) {
    answer.step("count-variables", "Count the variables",
                prose("An invertible $T$ is square, but there are # and #.", sizes[0], sizes[1]));
    return {prose("they have # and # variables", sizes[0], sizes[1])};
  }
  answer.step("compare-ranks", "Compare the ranks", prose("An invertible $T$ keeps the rank."),
              {math(ranks[0] == ranks[1] ? "\\rank P_1 = # = # = \\rank P_2" : "\\rank P_1 = # ≠ # = \\rank P_2",
                    ranks[0], ranks[1])});
  return {ranks[0] == ranks[1] ? Prose() : prose("their ranks are # and #", ranks[0], ranks[1])};
}

ComparedForm preparedWithSteps(Answer& answer, int index, const Matrix<Scalar>& p, const Domain& field) {
  const Formula name = math("q_#", index);
  RegularPart part = regularPartWithSteps(answer, name, p, field);
  OrthogonalBasis basis = orthogonalBasisWithSteps(answer, name, part, field, index == 1 ? "e" : "v", index == 1);
  const Matrix<Scalar> rows = above(basis.rows * part.basis, part.radical);
  Vector values = basis.values;
  values.resize(p.rows(), zeroLike(p.one()));
  answer.check(prose("In its orthogonal basis, multiplied out, $#$ is diagonal, of rank #.", name, basis.values.size()),
               p.one() * gramOf(p, rows) == Matrix<Scalar>::diagonalOf(values) && rank(rows) == p.rows());
  return {std::move(part), std::move(basis)};
}

void run(const Inputs& inputs, Answer& answer) {
  const Domain& field = inputs.domain();
  requireRationalOverQ(inputs, answer, {"q1", "q2"});
  const Matrix<Scalar> p1 = inVariables(inputs, answer, "q1", boundedForm(inputs, "q2").variables).matrix;
  const Matrix<Scalar> p2 = inVariables(inputs, answer, "q2", boundedForm(inputs, "q1").variables).matrix;
  const ComparedForm first = preparedWithSteps(answer, 1, p1, field);
  const ComparedForm second = preparedWithSteps(answer, 2, p2, field);

  PrimeBook book;
  answer.section("Compare the invariants");
  Comparison comparison = compareSizes(answer, first.part, second.part);
  // Forms whose diagonals pair off need no factoring, however long their entries are.
  const auto isPlain = [&] { return field.kind == Domain::Kind::Rationals && pairedBases(first, second, field); };
  if (comparison.difference.empty() && !first.part.gram.empty() && !isPlain()) {
    comparison = inputs.blaming("q1", [&] { return compareWithSteps(answer, first, second, field, book); });
  }
  const bool equivalent = comparison.difference.empty();
  answer.value("equivalent", equivalent);
  answer.value("obstruction", placesValue(comparison.failing));
  answer.headline(equivalent ? prose("The forms are equivalent over $#$.", field)
                             : prose("The forms are not equivalent over $#$: #.", field, comparison.difference));
  answer.convention(
      prose("Equivalent, or congruent, means $T^t P_1 T = P_2$ for an invertible $T$. The new basis "
            "stands in the columns of $T$."));
  if (equivalent) {
    answer.section("Find the change of basis");
    if (const auto bases = commonBases(answer, first, second, field, book)) {
      reportTransform(answer, p1, p2, withRadicals(*bases, first.part, second.part), field);
    }
  }
  if (p1.rows() == 2 && p2.rows() == 2 && field.kind != Domain::Kind::PAdic) {
    answer.link("Test for geometric equivalence", "geometric-equivalent",
                {{"q1", typed(p1)}, {"q2", typed(p2)}, {"over", inputs.text("over")}});
  }
}

const Referral kToIntegers("equivalent", "Compare the binary forms over ℤ", "bqf-equivalent",
                           [](const Referral::Refusal& given) -> InputTexts {
                             if (given.modulus() != "0") return {};
                             return {{"f", given.text("q1")}, {"g", given.text("q2")}};
                           });

const Registration kEquivalent({
    .id = "equivalent",
    .title = "Equivalence of forms",
    .chapter = Chapter::Classification,
    .order = 10,
    .summary = "Finds a change of basis between two quadratic forms over a field, or the invariant that forbids it.",
    .keywords = {"congruent", "isometric", "Hasse", "Minkowski", "Sylvester", "rational equivalence", "p-adic"},
    .phrases = {{"equivalent", "equivalent"}, {"congruent", "equivalent"}},
    .inputs = {namedFormInput("q1", "First form q₁", Entries::Numbers),
               namedFormInput("q2", "Second form q₂", Entries::Numbers), fieldInput()},
    .values = {{"equivalent", "Whether TᵗP₁T = P₂ for an invertible T."},
               {"T", "Such a T. It is left out over ℚp, and over ℝ or ℂ if it would fill megabytes."},
               {"obstruction", "Places at which forms of equal rank were found to differ: primes, then inf."}},
    .presets = {{"Same determinant, not equivalent over ℚ", {{"q1", "[1, 2; 2, 1]"}, {"q2", "[2, 3; 3, 3]"}}},
                {"The same two over ℝ", {{"q1", "[1, 2; 2, 1]"}, {"q2", "[2, 3; 3, 3]"}, {"over", "R"}}},
                {"One form in two bases", {{"q1", "x^2 + 2xy - 2y^2"}, {"q2", "x^2 + 4xy + y^2"}}},
                {"The gcd of the entries is no invariant", {{"q1", "[8, 0; 0, 1]"}, {"q2", "[2, 0; 0, 4]"}}},
                {"Adding a square does not help",
                 {{"q1", "2x^2 + 6xy + 3y^2 + z^2"}, {"q2", "x^2 + 4xy + y^2 + 4z^2"}}},
                {"Four squares, times 7", {{"q1", "w^2 + x^2 + y^2 + z^2"}, {"q2", "7w^2 + 7x^2 + 7y^2 + 7z^2"}}},
                {"Modulo 7", {{"q1", "x^2 + y^2"}, {"q2", "3x^2 + 5y^2"}, {"over", "F7"}}},
                {"Over ℂ only the rank counts", {{"q1", "x^2 + y^2"}, {"q2", "x^2 - y^2"}, {"over", "C"}}},
                {"The field of 9 elements", {{"q1", "x^2 + y^2"}, {"q2", "x^2 + 2y^2"}, {"over", "F9"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica::fields
