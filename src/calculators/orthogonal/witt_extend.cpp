#include "base/text.hpp"
#include "calculators/orthogonal/automorph_input.hpp"
#include "calculators/orthogonal/motion_figure.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/orthogonal/symmetries.hpp"
#include "math/orthogonal/witt_extension.hpp"

namespace quadrica::fields {
namespace {

constexpr std::size_t kMostShownMoves = 8;

/// A single column counts as one vector.
Matrix<Scalar> vectorsOf(const Inputs& inputs, const char* name, std::size_t size) {
  requireWorkableMatrix(inputs, name);
  const Matrix<Scalar>& rows = inputs.matrix(name);
  if (rows.columns() == size) return rows;
  if (rows.columns() == 1 && rows.rows() == size) return rows.transposed();
  inputs.refuse(name, "The form has " + counted(size, "variable") + ", but these rows have " +
                          counted(rows.columns(), "entry", "entries") + ". Put one vector in each row.");
}

void requireSameProducts(const Inputs& inputs, const Matrix<Scalar>& before, const Matrix<Scalar>& after) {
  const auto place = firstDifference(before, after);
  if (!place) return;
  const auto [i, j] = *place;
  const std::string what = i == j ? "q at vector " + std::to_string(i + 1)
                                  : "φ at vectors " + std::to_string(i + 1) + " and " + std::to_string(j + 1);
  inputs.refuse(
      "to", std::string(trim("The map is no isometry: " + what + " is " + before(i, j).toString() + " before it and " +
                             after(i, j).toString() + " after it. " + roundingAdvice(before, after))));
}

/// The rows that span, as a matrix that selects them. The images must obey the same linear relations.
Matrix<Scalar> independentRows(const Inputs& inputs, const Matrix<Scalar>& from, const Matrix<Scalar>& to) {
  const Echelon<Scalar> reduced = reducedEchelon(from.transposed(), from.rows());
  const std::size_t together = rank(beside(from, to));
  if (together != reduced.pivots.size()) {
    inputs.refuse("to",
                  "No linear map does this: the given vectors are dependent, but their images do not obey the "
                  "same relation.");
  }
  if (together != rank(to)) {
    inputs.refuse("to",
                  "No invertible map does this: the images obey a linear relation that the given vectors do not.");
  }
  Matrix<Scalar> selection(together, from.rows());
  for (std::size_t k = 0; k < together; ++k) selection(k, reduced.pivots[k]) = 1;
  return selection;
}

void writeMove(Answer& answer, const Matrix<Scalar>& p, const ExtensionMove& move, std::size_t k) {
  std::vector<Formula> lines;
  if (isReadable({move.source, move.current, move.target})) {
    lines = {math("u = #", move.source)};
    if (move.current != move.source) lines.push_back(math("u′ = #", move.current));
    lines.push_back(math("v = #", move.target));
    for (const Vector& y : move.symmetries) {
      lines = lines + std::vector{math("y = #", y)} +
              lineIfReadable(math("S_y = E − \\frac{2}{q(y)} yy^t P"), symmetryMatrix(p, y));
    }
  }
  const Formula u = math(move.current == move.source ? "u" : "u′");
  Prose text = move.current == move.source ? Prose() : prose("The symmetries so far have moved $u$ to $u′$. ");
  if (move.symmetries.empty()) {
    text += prose("$#$ equals its target $v$ already.", u);
  } else if (move.symmetries.size() == 1) {
    text += prose(
        "$#$ and its target $v$ have the same value, so the symmetry along a multiple $y$ of $# − v$ "
        "exchanges them.",
        u, u);
  } else {
    text += prose(
        "$q(# − v) = 0$, so there is no symmetry along the difference. The one along $# + v$ takes $#$ to "
        "$−v$, and the one along $v$ takes that to $v$.",
        u, u, u);
  }
  if (k > 0 && !move.symmetries.empty()) text += prose(" The earlier targets are orthogonal to $y$ and stay.");
  answer.step("bring-basis-vector", prose("Bring basis vector # to its target", k + 1), text, lines);
}

void writeExtension(const Inputs& inputs, Answer& answer, const Matrix<Scalar>& p, const WittExtension& extension) {
  if (!answer.wantsSteps()) return;
  if (extension.addedSources.rows() > 0) {
    answer.step("make-subspace-regular", "Make the subspace regular",
                prose("Some vectors of the span are orthogonal to all of it. Give each a partner $w$ with which it "
                      "spans a hyperbolic plane, and its image a partner $z$. The map extends by $w ↦ z$."),
                rowLines("w", extension.addedSources) + rowLines("z", extension.addedTargets));
  }
  if (!extension.moves.empty()) {
    answer.step("plan-symmetries", "Use one symmetry after another",
                prose("#Each vector $u$ of an orthogonal basis of the span is moved to its target $v$ by symmetries "
                      "of the whole space.",
                      extension.moves.size() > 1 ? "Orthogonalise the vectors, and combine their images alike. " : ""),
                {symmetryRule()});
    if (const Matrix<Scalar>& from = inputs.matrix("from"); extension.moves.size() > 1 && from.columns() == p.rows()) {
      answer.opens("An orthogonal basis, from the products of the given vectors", "diagonalize",
                   {{"q", typed(gramOf(p, from))}, {"over", inputs.text("over")}});
    }
  }
  for (std::size_t k = 0; k < std::min(extension.moves.size(), kMostShownMoves); ++k) {
    writeMove(answer, p, extension.moves[k], k);
  }
  if (extension.inRadical > 0) {
    answer.step("move-radical", "Move the radical",
                prose("The span meets the radical of $q$ in dimension #. Symmetries fix the radical, but any change of "
                      "its basis is an automorph; choose one that takes these vectors to their images.",
                      extension.inRadical));
  }
  answer.step("multiply", "Multiply",
              "The maps act in the order in which they were found, so the first stands on the right.",
              lineIfReadable(math("T"), extension.automorph));
}

void run(const Inputs& inputs, Answer& answer) {
  requireWorkableMatrix(inputs, "q");
  const QuadraticForm form = inVariables(inputs, answer, "q", defaultVariables(inputs.matrix("from").columns()));
  const Matrix<Scalar>& p = form.matrix;
  const Matrix<Scalar> from = vectorsOf(inputs, "from", p.rows());
  const Matrix<Scalar> to = vectorsOf(inputs, "to", p.rows());
  if (from.rows() != to.rows()) {
    inputs.refuse("to", "Each vector needs one image, but there are " + counted(from.rows(), "vector") + " and " +
                            counted(to.rows(), "image") + ".");
  }
  const Matrix<Scalar> gram = gramOf(p, from);
  requireSameProducts(inputs, gram, gramOf(p, to));
  const Matrix<Scalar> selection = independentRows(inputs, from, to);
  const std::optional<WittExtension> extension = extendIsometry(p, selection * from, selection * to);
  if (!extension) {
    inputs.refuse("to",
                  "No automorph does this. Automorphs keep the radical of q, but this map pairs a vector of the "
                  "radical with one outside it.");
  }
  answer.step("confirm-isometry", "See that the map is an isometry",
              prose("The given vectors $u_i$ and their images $v_i$ have the same products under the polar form $φ$, "
                    "so the map keeps $q$ on their span."),
              lineIfReadable(math("(φ(u_i, u_j)) = (φ(v_i, v_j))"), gram));
  writeExtension(inputs, answer, p, *extension);

  const Matrix<Scalar>& t = extension->automorph;
  const Scalar det = determinant(t);
  answer.headline("The isometry extends to an automorph of the whole form.");
  answer.main("T", "Automorph", math("T"), t).note =
      prose("It also takes the orthogonal complement of the vectors to that of their images.");
  answer.result("det", "Determinant", math("\\det T"), det);
  answer.convention(prose("Vectors are typed in rows, and $T$ acts on them as columns: $Tu_i = v_i$."));
  answer.check(prose("Multiplied out, $T^t PT = P$, and $\\det T ≠ 0$."), congruent(p, t) == p && !det.isZero());
  answer.check(prose("$T$ takes each given vector to its image."), from * t.transposed() == to);
  drawExtension(answer, form, from, to);
  if (determinant(p).isZero()) return;
  answer.link("Write T as a shortest product of symmetries", "reflections",
              {{"A", typed(t)}, {"q", typed(p)}, {"over", inputs.text("over")}});
}

const Registration kWittExtend({
    .id = "witt-extend",
    .title = "Extending an isometry",
    .chapter = Chapter::OrthogonalGroup,
    .order = 30,
    .summary = "Finds an automorph of a form that takes given vectors to given images, as Witt’s theorem promises.",
    .keywords = {"Witt", "extension", "automorph", "isometry", "symmetry", "subspace"},
    .phrases = {{"extend isometry", "T"}},
    .inputs = {namedFormInput("q", "Quadratic form q", Entries::Reals),
               {.name = "from", .label = "Vectors", .entries = Entries::Reals, .help = "One vector in each row."},
               {.name = "to", .label = "Their images", .entries = Entries::Reals, .help = "In the same order."},
               overInput({"Q", "R", "F7"})},
    .values = {{"T", "An invertible matrix with TᵗPT = P that takes each row of from, as a column, to that of to."},
               {"det", "Its determinant."}},
    .presets = {{"Two points of a hyperbola", {{"q", "x^2 + 4xy + y^2"}, {"from", "[2, 0]"}, {"to", "[-8, 2]"}}},
                {"Two vectors in space",
                 {{"q", "x^2 + y^2 + z^2"}, {"from", "[3, 0, 0; 0, 3, 0]"}, {"to", "[1, 2, 2; 2, 1, -2]"}}},
                {"The difference is isotropic", {{"q", "x^2 + y^2 - z^2"}, {"from", "[1, 0, 0]"}, {"to", "[1, 1, 1]"}}},
                {"Along the cone", {{"q", "x^2 + y^2 - z^2"}, {"from", "[1, 0, 1]"}, {"to", "[3, 4, 5]"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica::fields
