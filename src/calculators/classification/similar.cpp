#include "calculators/classification/integral_similarity.hpp"
#include "calculators/kit/field_steps.hpp"
#include "calculators/kit/wording.hpp"
#include "math/fields/frobenius.hpp"
#include "math/matrices/characteristic_polynomial.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/matrices/measures.hpp"

namespace quadrica::fields {
namespace {

/// Of n² times the length of the longest entry, which is about the length of the entries of T.
constexpr std::size_t kMostChainBits = 40'000;
constexpr std::size_t kMostRows = 60;
constexpr std::size_t kMostRowsWithRoots = 8;
constexpr std::size_t kMostShownBlocks = 8;

const Matrix<Scalar>& boundedMatrix(const Inputs& inputs, const char* name) {
  const Matrix<Scalar>& a = inputs.matrix(name);
  const bool modular = inputs.domain().isModular();
  requireAtMost(inputs, name, modular || isRational(a) ? kMostRows : kMostRowsWithRoots);
  if (modular) return a;
  const Matrix<Scalar> cleared = isRational(a) ? toScalars(overDenominator(toRationals(a)).numerators) : a;
  if (longestBits(cleared) * a.rows() * a.rows() > kMostChainBits) {
    inputs.refuse(name,
                  "In a matrix of this size, an entry may have at most " +
                      lengthInWords(kMostChainBits / a.entries().size()) + ", once denominators are cleared.",
                  ErrorKind::Limit);
  }
  return a;
}

Scalar inT(const Univariate& f) { return f(Scalar::letter("t")); }

Vector factorsOf(const FrobeniusForm& form) {
  const std::vector<Univariate> factors = form.invariantFactors();
  Vector written(factors.size());
  std::transform(factors.begin(), factors.end(), written.begin(), inT);
  return written;
}

void writeBlock(Answer& answer, const Formula& name, const Matrix<Scalar>& a, const FrobeniusForm& form,
                std::size_t k) {
  const CyclicBlock& block = form.blocks[k];
  const std::size_t length = block.chain.rows();
  const auto iterate = [&](std::size_t power) {
    return power == 0 ? math("v") : power == 1 ? math("#v", name) : math("#^# v", name, power);
  };
  std::vector<Formula> lines;
  if (isReadable(block.chain)) {
    std::vector<Formula> terms;
    for (std::size_t i = 0; i < length; ++i) {
      lines.push_back(math("# = #", iterate(i), block.chain.row(i)));
      terms.push_back(multipleOf(-block.polynomial.coefficient(i), iterate(i)));
    }
    lines.push_back(math("# = # = #", iterate(length), a * block.chain.row(length - 1), sumOf(terms)));
  }
  lines.push_back(math("f_# = #", k + 1, inT(block.polynomial)));
  answer.step(
      "cyclic-block", prose("Follow # under $#$", k == 0 ? "a vector" : "another vector", name),
      k == 0
          ? prose("Apply $#$ again and again until the result depends on the vectors before it. The relation "
                  "is a polynomial. $v$ is chosen to make the chain as long as possible, so this is the "
                  "minimal polynomial.",
                  name)
          : prose("The chains so far have a complement that $#$ maps into itself. Take a longest chain in it.", name),
      lines);
}

FrobeniusForm frobeniusWithSteps(Answer& answer, const char* letter, const Matrix<Scalar>& a) {
  const Formula name = Formula::letter(letter);
  FrobeniusForm form = frobeniusForm(a);
  answer.section(std::string("The canonical form of ") + letter);
  if (!answer.wantsSteps()) return form;
  for (std::size_t k = 0; k < std::min(form.blocks.size(), kMostShownBlocks); ++k) writeBlock(answer, name, a, form, k);
  answer.step("take-chains-as", "Take the chains as a basis",
              prose("With them in the columns of $S_#$, the matrix consists of the companion matrices of the "
                    "polynomials. These polynomials, the invariant factors, depend on no choice.",
                    name),
              lineIfReadable(math("S_#", name), form.basis) +
                  lineIfReadable(math("S_#^{−1} # S_#", name, name, name), form.normalForm));
  return form;
}

void reportSimilar(Answer& answer, const Domain& field, const Matrix<Scalar>& a, const Matrix<Scalar>& b,
                   const FrobeniusForm& first, const FrobeniusForm& second) {
  const Matrix<Scalar> product = solve(second.basis.transposed(), first.basis.transposed())->transposed();
  const Matrix<Scalar> t = primitiveMultiple(product);
  answer.step("go-canonical-form", "Go to the canonical form and back",
              prose("The invariant factors agree, so $S_A^{−1} A S_A = S_B^{−1} B S_B$. Hence $S_A S_B^{−1}$ serves as "
                    "$T$, and so does any multiple of it."),
              lineIfReadable(math("S_A S_B^{−1}"), product) +
                  (t == product ? std::vector<Formula>() : lineIfReadable(math("T"), t)));
  if (!second.basis.isDiagonal())
    openOnMatrix(answer, "The inverse of the second basis", "inverse", "A", second.basis, field);
  answer.main("T", "Change of basis", math("T"), t).note = prose("$T^{−1}AT = B$. It is one of many.");
  answer.result("canonical_form", "Common rational canonical form", {}, first.normalForm);
  answer.check(prose("Multiplied out, $AT = TB$."), a * t == t * b);
  answer.check(prose("$T$ is invertible."), rank(t) == t.rows());
}

Prose reportDifferent(Answer& answer, const Domain& field, const Matrix<Scalar>& a, const Matrix<Scalar>& b,
                      const FrobeniusForm& first, const FrobeniusForm& second) {
  const auto productOfFactors = [](const FrobeniusForm& form) {
    Univariate product = 1;
    for (const CyclicBlock& block : form.blocks) product *= block.polynomial;
    return product;
  };
  if (productOfFactors(first) != productOfFactors(second)) {
    answer.step("invariant-factors-differ", "The invariant factors differ",
                prose("Even their products differ. These are the characteristic polynomials $\\det(tE − A)$ and "
                      "$\\det(tE − B)$, which similar matrices share."),
                {toFormula(inT(productOfFactors(first))), toFormula(inT(productOfFactors(second)))});
    openOnMatrix(answer, "The characteristic polynomial of A", "charpoly", "A", a, field);
    openOnMatrix(answer, "The characteristic polynomial of B", "charpoly", "A", b, field);
    answer.check("Computed directly, the characteristic polynomials differ.",
                 characteristicPolynomial(a) != characteristicPolynomial(b));
    return "their characteristic polynomials differ";
  }
  const Univariate f = separatingPolynomial(first, second);
  const std::size_t ranks[] = {rank(evaluateAt(f, a)), rank(evaluateAt(f, b))};
  answer.step("invariant-factors-differ", "The invariant factors differ",
              prose("The characteristic polynomials agree, but that is not enough. $T^{−1}AT = B$ would give "
                    "$T^{−1}f(A)T = f(B)$ for every polynomial $f$, and so equal ranks."),
              {math("f = #", inT(f)), math("\\rank f(A) = # ≠ # = \\rank f(B)", ranks[0], ranks[1])});
  openOnMatrix(answer, "The rank of f(A)", "rank", "A", evaluateAt(f, a), field);
  openOnMatrix(answer, "The rank of f(B)", "rank", "A", evaluateAt(f, b), field);
  answer.check(prose("By elimination, $f(A)$ and $f(B)$ have different ranks."), ranks[0] != ranks[1]);
  return "they have one characteristic polynomial, but different invariant factors";
}

void showBinaryForms(const Inputs& inputs, Answer& answer, const Matrix<Scalar>& a, const Matrix<Scalar>& b) {
  if (inputs.domain().characteristic() == 2) return;
  const auto formOf = [](const Matrix<Scalar>& m) {
    const Scalar half = (m(0, 0) - m(1, 1)) / 2;
    return Matrix<Scalar>{{-m(1, 0), half}, {half, m(0, 1)}};
  };
  answer.result("form_A", "The binary form of A", math("P_A"), formOf(a));
  answer.result("form_B", "The binary form of B", math("P_B"), formOf(b)).note = prose(
      "2×2 matrices are similar exactly when their traces agree and these forms are geometrically equivalent, by "
      "the same $T$.");
  answer.step("same-question-binary", "The same question for binary forms",
              prose("Conjugating a matrix by $T$ takes its form $P$ to $T^t PT / \\det T$. The traces are $#$ and $#$, "
                    "and the forms have the determinants $#$ and $#$.",
                    trace(a), trace(b), determinant(formOf(a)), determinant(formOf(b))),
              {math("\\matrix{α & β \\\\ γ & δ} ↦ \\matrix{−γ & (α − δ)/2 \\\\ (α − δ)/2 & β}")});

  answer.link("Compare the binary forms", "geometric-equivalent",
              {{"q1", typed(formOf(a))}, {"q2", typed(formOf(b))}, {"over", inputs.text("over")}});
}

void run(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar>& a = boundedMatrix(inputs, "A");
  const Matrix<Scalar>& b = boundedMatrix(inputs, "B");
  if (a.rows() != b.rows()) {
    inputs.refuse("B", "A is " + shapeOf(a) + " and B is " + shapeOf(b) + ", but similar matrices have one size.");
  }
  if (inputs.domain().kind == Domain::Kind::Integers) return compareOverIntegers(inputs, answer);
  const FrobeniusForm first = frobeniusWithSteps(answer, "A", a);
  const FrobeniusForm second = frobeniusWithSteps(answer, "B", b);
  const bool similar = first.invariantFactors() == second.invariantFactors();
  answer.value("similar", similar);
  answer.section("Compare");
  if (similar) {
    const bool hasRoots = inputs.domain().kind == Domain::Kind::Rationals && !isRational(above(a, b));
    answer.headline(hasRoots ? prose("The matrices are similar over the field of their entries.")
                             : prose("The matrices are similar over $#$.", inputs.domain()));
    reportSimilar(answer, inputs.domain(), a, b, first, second);
  } else {
    answer.headline(
        prose("The matrices are not similar: #.", reportDifferent(answer, inputs.domain(), a, b, first, second)));
  }
  answer.result("factors_A", "Invariant factors of A", {}, factorsOf(first));
  answer.result("factors_B", "Invariant factors of B", {}, factorsOf(second));
  if (a.rows() == 2) showBinaryForms(inputs, answer, a, b);
}

const Registration kSimilar({
    .id = "similar",
    .title = "Similarity of matrices",
    .chapter = Chapter::Classification,
    .order = 30,
    .summary =
        "Finds a matrix T with T⁻¹AT = B over a field or, for 2×2 matrices, over ℤ, or the invariant that forbids it.",
    .keywords = {"conjugate", "rational canonical form", "Frobenius", "invariant factors", "minimal polynomial",
                 "companion"},
    .phrases = {{"similar", "similar"}, {"rational canonical form", "canonical_form"}},
    .inputs = {{.name = "A", .label = "Matrix A", .kind = InputKind::SquareMatrix, .entries = Entries::Numbers},
               {.name = "B", .label = "Matrix B", .kind = InputKind::SquareMatrix, .entries = Entries::Numbers},
               overInput({"Q", "R", "C", "F7", "Q7", "Z"})},
    .values = {{"similar", "Whether T⁻¹AT = B for an invertible T."},
               {"T", "Such a T."},
               {"canonical_form", "If they are similar: their rational canonical form, the largest block first."},
               {"factors_A", "The invariant factors of A other than 1, in t, each dividing the next."},
               {"factors_B", "Those of B."},
               {"form_A", "For 2×2 matrices outside characteristic 2: the matrix of the binary form of A."},
               {"form_B", "That of B."}},
    .presets = {{"One companion matrix", {{"A", "[2, -1; 1, -2]"}, {"B", "[3, -2; 3, -3]"}}},
                {"Similar to a diagonal matrix", {{"A", "[1, 0; 0, -1]"}, {"B", "[1, 2; 0, -1]"}}},
                {"One characteristic polynomial is not enough", {{"A", "[1, 0; 0, 1]"}, {"B", "[1, 1; 0, 1]"}}},
                {"Nor is one minimal polynomial",
                 {{"A", "[0, 1, 0, 0; 0, 0, 0, 0; 0, 0, 0, 1; 0, 0, 0, 0]"},
                  {"B", "[0, 1, 0, 0; 0, 0, 0, 0; 0, 0, 0, 0; 0, 0, 0, 0]"}}},
                {"Similar over ℚ, but not over ℤ", {{"A", "[0, -5; 1, 0]"}, {"B", "[1, -3; 2, -1]"}, {"over", "Z"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica::fields
