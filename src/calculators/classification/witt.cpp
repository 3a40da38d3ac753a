#include "base/text.hpp"
#include "calculators/classification/lattice_steps.hpp"
#include "calculators/classification/place_steps.hpp"
#include "calculators/kit/drawing.hpp"
#include "math/fields/witt_decomposition.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "notation/domain_name.hpp"

namespace quadrica::fields {
namespace {

const char* originOf(const SplitPlane& plane, const Domain& field) {
  if (field.kind != Domain::Kind::Rationals) return "Solving the diagonal form for one coordinate";
  switch (plane.method) {
    case RationalZero::Method::Trial: return "Trying small vectors";
    case RationalZero::Method::Reduction: return "Lattice reduction (LLL)";
    case RationalZero::Method::Minimisation: break;
  }
  return "Minimising the determinant and reducing the lattice (LLL)";
}

void writePlanes(Answer& answer, const RegularPart& part, const WittDecomposition& witt, const Domain& field) {
  if (!answer.wantsSteps()) return;
  Matrix<Scalar> equations(0, part.gram.rows());
  for (std::size_t k = 0; k < witt.planes.size(); ++k) {
    const SplitPlane& plane = witt.planes[k];
    answer.step("split-off-hyperbolic", prose("Split off hyperbolic plane #", k + 1),
                prose("# gives a zero $a$#. Scale a vector $b$ to $φ(a, b) = 1$. Then $c$ is a zero too, and in the "
                      "basis $a, c$ the plane has the matrix $H$.",
                      originOf(plane, field), k == 0 ? "" : " in the complement"),
                pairLines(plane.pair, part.basis) +
                    (k == 0 ? std::vector{math("H = \\matrix{0 & 1 \\\\ 1 & 0}")} : std::vector<Formula>()));
    const Matrix<Scalar> searched = k == 0 ? part.gram : gramOf(part.gram, witt.planes[k - 1].complement);
    if (isReadable(searched) &&
        (field.kind != Domain::Kind::Rationals || plane.method != RationalZero::Method::Trial)) {
      answer.opens("How such a zero is found", "represent", {{"q", typed(searched)}, {"over", domainName(field)}});
    }
    if (plane.complement.rows() == 0) break;
    answer.step("pass-orthogonal-complement", "Pass to the orthogonal complement",
                prose("The plane is regular, so it splits off. Solve $φ(a, w) = φ(c, w) = 0$ in what is left; the "
                      "solutions have dimension #.",
                      plane.complement.rows()),
                rowLines("w", plane.complement * part.basis) +
                    lineIfReadable(math("(φ(w_i, w_j))"), gramOf(part.gram, plane.complement)));
    equations = above(equations, {plane.pair.a * part.gram, plane.pair.c * part.gram});
    if (field.kind != Domain::Kind::PAdic || isRational(equations)) {
      openOnMatrix(answer, "The solutions, as a kernel", "rank", "A", equations, field);
    }
  }
}

/// Writes and checks why a form has no zero. `values` are its entries in an orthogonal basis.
void proveNoZero(Answer& answer, const Matrix<Scalar>& p, const Vector& values, const Domain& field, PrimeBook& book) {
  if (field.kind != Domain::Kind::Rationals) {
    ensure(!isIsotropicIn(values, field), "a form in which no zero was found has none");
    return writeVerdict(answer, values, field);
  }
  Obstruction obstruction = obstructionOf(integralMultiple(p), book, Effort::Brief);
  ensure(!obstruction.failing.empty(), "an anisotropic form fails at some place");
  obstruction.failing = {obstruction.failing.back()};
  writeLocalTests(answer, values, obstruction);
}

void proveAnisotropic(Answer& answer, const RegularPart& part, const WittDecomposition& witt, const Domain& field,
                      PrimeBook& book) {
  const Vector& values = witt.anisotropic.values;
  if (values.empty()) return;
  answer.section(witt.planes.empty() ? "The form has no zero" : "What is left has no zero");
  answer.step("diagonalise-form", witt.planes.empty() ? "Diagonalise the form" : "Diagonalise what is left",
              prose("In an orthogonal basis it is the diagonal form below, where $⟨a, b, …⟩$ stands for "
                    "$ax^2 + by^2 + ⋯$."),
              rowLines("v", witt.anisotropic.rows * part.basis) + std::vector{diagonalFormula(values)});
  const Matrix<Scalar> rest = witt.planes.empty() ? part.gram : gramOf(part.gram, witt.planes.back().complement);
  if (!rest.isDiagonal()) openOnMatrix(answer, "Completing the squares", "diagonalize", "q", rest, field);
  proveNoZero(answer, rest, values, field, book);
}

/// The new basis in rows.
Matrix<Scalar> basisOf(const RegularPart& part, const WittDecomposition& witt) {
  Matrix<Scalar> rows(0, part.gram.rows());
  for (const SplitPlane& plane : witt.planes) rows = above(rows, {plane.pair.a, plane.pair.c});
  return above(part.radical, above(rows, witt.anisotropic.rows) * part.basis);
}

Matrix<Scalar> normalFormOf(const RegularPart& part, const WittDecomposition& witt) {
  Matrix<Scalar> blocks(part.radical.rows(), part.radical.rows());
  for (std::size_t k = 0; k < witt.planes.size(); ++k) blocks = orthogonalSum(blocks, {{0, 1}, {1, 0}});
  return orthogonalSum(blocks, Matrix<Scalar>::diagonalOf(witt.anisotropic.values));
}

Formula sumFormula(const RegularPart& part, const WittDecomposition& witt) {
  std::vector<Formula> summands;
  if (part.radical.rows() > 0) summands.push_back(diagonalFormula(Vector(part.radical.rows(), 0)));
  summands.insert(summands.end(), witt.planes.size(), math("H"));
  if (!witt.anisotropic.values.empty()) summands.push_back(diagonalFormula(witt.anisotropic.values));
  Formula sum = summands[0];
  for (std::size_t k = 1; k < summands.size(); ++k) sum = math("# ⊥ #", sum, summands[k]);
  return sum;
}

void drawZeros(Answer& answer, const QuadraticForm& form, const Matrix<Scalar>& basis) {
  if (!answer.wantsSteps() || basis.rows() > 3 || !isDrawable(basis) || !isDrawable(form.matrix)) return;
  Figure figure = figureIn(form.variables, "The zeros of q",
                           "The vectors a and c lie on the set q = 0 and span the hyperbolic plane.");
  addLevelSet(figure, form.matrix, 0, {Colour::Primary, "q = 0"});
  const std::size_t first = basis.rows() - rank(form.matrix);
  addArrow(figure, pointOf(basis.row(first)), math("a"), {Colour::Secondary});
  addArrow(figure, pointOf(basis.row(first + 1)), math("c"), {Colour::Secondary});
  centreView(figure, 0);
  answer.figure(std::move(figure));
}

/// Finds p with q ≅ r ⊥ p, which Witt's theorem makes unique.
void cancel(const Inputs& inputs, Answer& answer, const RegularPart& part, PrimeBook& book) {
  const Domain& field = inputs.domain();
  const Matrix<Scalar> r = boundedForm(inputs, "cancel").matrix;
  if (determinant(r).isZero()) {
    answer.link("Split off the radical of r", "witt", {{"q", inputs.text("cancel")}, {"over", inputs.text("over")}});
    inputs.refuse("cancel", "Only a regular form can be cancelled; this one is singular.");
  }
  answer.section("Cancel r");
  const Vector wanted = orthogonalBasisWithSteps(answer, math("r"), regularPart(r), field, "t", false).values;
  const Matching matching = inputs.blaming("cancel", [&] { return matchValues(part.gram, wanted, field, book); });
  const std::size_t found = matching.vectors.rows();
  const OrthogonalBasis rest = orthogonalBasis(gramOf(part.gram, matching.complements.back()));
  const Matrix<Scalar> rows = above(matching.vectors, rest.rows * matching.complements.back());
  const Matrix<Scalar> gram = gramOf(part.gram, rows);
  bool fits = gram.isDiagonal() && rank(gram) == part.gram.rows();
  for (std::size_t k = 0; k < found; ++k) {
    fits &=
        gram(k, k) == wanted[k] || (field.kind != Domain::Kind::Rationals && field.isSquare(gram(k, k) / wanted[k]));
  }
  answer.check(prose("The vectors found for $r$ have its values up to squares, and are orthogonal to all the rest."),
               fits);
  answer.step("look-values", prose("Look for the values of $r$ in $q$"),
              prose("Find orthogonal vectors $u_i$ on which $q$ takes these values up to squares of $#$. By Witt’s "
                    "theorem their complement is the same up to equivalence, whichever vectors are chosen. It is the "
                    "form below, together with the radical.",
                    field),
              rowLines("u", matching.vectors * part.basis) + std::vector{diagonalFormula(rest.values)});
  answer.value("contains", found == wanted.size());
  if (found < wanted.size()) {
    answer.show("Cancellation", {}, toFormula("impossible")).note =
        prose("$r$ is no orthogonal summand of $q$: $#$ does not take the value $#$.", diagonalFormula(rest.values),
              wanted[found]);
    if (rest.values.empty()) return;
    Vector extended = rest.values;
    extended.push_back(-wanted[found]);
    answer.step("missing-value", prose("The value $#$ is not found", wanted[found]),
                "If what is left took it, this form would have a zero.", {diagonalFormula(extended)});
    const Matrix<Scalar> left = gramOf(part.gram, matching.complements.back());
    return proveNoZero(answer, orthogonalSum(left, {{extended.back()}}), extended, field, book);
  }
  Vector values = rest.values;
  values.resize(values.size() + part.radical.rows(), zeroLike(part.gram.one()));
  answer.result("cancelled", "After cancelling r", math("p"), Matrix<Scalar>::diagonalOf(values)).note =
      prose("$q ≅ r ⊥ p$, and this fixes $p$ up to equivalence.");
}

void run(const Inputs& inputs, Answer& answer) {
  requireRationalOverQ(inputs, answer, {"q", "cancel"});
  const QuadraticForm form = boundedForm(inputs, "q");
  const Domain& field = inputs.domain();
  const RegularPart part = regularPartWithSteps(answer, math("q"), form.matrix, field);
  PrimeBook book;
  const WittDecomposition witt = inputs.blaming("q", [&] { return decompose(part.gram, field, book); });
  if (field.kind != Domain::Kind::Rationals && !witt.planes.empty())
    orthogonalBasisWithSteps(answer, math("q"), part, field, "e");
  writePlanes(answer, part, witt, field);
  proveAnisotropic(answer, part, witt, field, book);

  const Scalar one = form.matrix.one();
  const Matrix<Scalar> basis = one * basisOf(part, witt);
  const Matrix<Scalar> normalForm = one * normalFormOf(part, witt);
  const std::size_t anisotropic = witt.anisotropic.values.size();
  answer.headline(
      prose("Over $#$ the form has # and ##.", field,
            witt.planes.empty() ? "no hyperbolic plane" : counted(witt.planes.size(), "hyperbolic plane"),
            anisotropic == 0 ? Prose("no anisotropic part") : prose("an anisotropic part of dimension #", anisotropic),
            part.radical.rows() == 0 ? Prose() : prose(", beside a radical of dimension #", part.radical.rows())));
  answer.show("Witt decomposition", {}, math("q ≅ #", sumFormula(part, witt))).main = true;
  answer.main("index", "Witt index", {}, witt.planes.size());
  answer.result("anisotropic_dimension", "Dimension of the anisotropic part", {}, anisotropic);
  answer.value("radical_dimension", part.radical.rows());
  answer.result("T", "Basis, in columns", math("T"), basis.transposed()).note =
      prose("First the radical, then $a$ and $c$ of each plane, then the anisotropic part.") +
      (field.kind == Domain::Kind::PAdic && !isRational(basis)
           ? prose(" Each root stands for a square root in $#$, and $i\\sqrt{d}$ for one of $−d$.", field)
           : Prose());
  answer.result("normal_form", "The form in this basis", math("T^t PT"), normalForm);
  answer.convention(
      prose("The Witt index counts the hyperbolic planes $H$, with the form $2xy$. The radical is not "
            "counted."));
  answer.check(prose("Multiplied out, $T^t PT$ is the block matrix."), gramOf(form.matrix, basis) == normalForm);
  answer.check("The radical’s vectors are independent, and the other blocks are regular with the rank of the form.",
               rank(part.radical) == part.radical.rows() && rank(normalForm) + part.radical.rows() == basis.rows());
  if (inputs.has("cancel")) cancel(inputs, answer, part, book);
  if (!witt.planes.empty() && field.kind != Domain::Kind::PAdic && field.kind != Domain::Kind::Complex)
    drawZeros(answer, form, basis);
}

InputSpec cancelInput() {
  InputSpec spec = namedFormInput("cancel", "Form r to cancel", Entries::Numbers);
  spec.optional = true;
  spec.help = "A regular form. If q is r ⊥ p, then p is found.";
  return spec;
}

const Registration kWitt({
    .id = "witt",
    .title = "Witt decomposition",
    .chapter = Chapter::Classification,
    .order = 70,
    .summary = "Splits a form into its radical, hyperbolic planes and an anisotropic part, and cancels summands.",
    .keywords = {"Witt index", "hyperbolic plane", "anisotropic", "isotropic subspace", "cancellation"},
    .phrases = {{"witt decomposition", "normal_form"}, {"witt index", "index"}},
    .inputs = {namedFormInput("q", "Quadratic form q", Entries::Numbers), cancelInput(), fieldInput()},
    .values = {{"index", "The number of hyperbolic planes."},
               {"anisotropic_dimension", "The dimension of the anisotropic part."},
               {"radical_dimension", "The dimension of the radical."},
               {"T", "A basis in columns: the radical, two zeros for each plane, the anisotropic part."},
               {"normal_form", "TᵗPT: zeros, blocks [0, 1; 1, 0], and a diagonal."},
               {"contains", "With cancel: whether that form r is an orthogonal summand of q."},
               {"cancelled", "If it is: a diagonal matrix p with q ≅ r ⊥ p."}},
    .presets = {{"One plane, and a line left over", {{"q", "x^2 + y^2 - 2z^2"}}},
                {"A hyperbolic plane", {{"q", "x^2 + xy - 2y^2"}}},
                {"Indefinite, yet anisotropic", {{"q", "x^2 + y^2 - 3z^2"}}},
                {"Cancel z² from the first of two forms", {{"q", "2x^2 + 6xy + 3y^2 + z^2"}, {"cancel", "z^2"}}},
                {"Cancel z² from the second", {{"q", "x^2 + 4xy + y^2 + 4z^2"}, {"cancel", "z^2"}}},
                {"Radical, plane and anisotropic part", {{"q", "(x1 + x2)^2 - x3^2 + 2x4^2 + 5x5^2"}}},
                {"Four squares modulo 7", {{"q", "w^2 + x^2 + y^2 + z^2"}, {"over", "F7"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica::fields
