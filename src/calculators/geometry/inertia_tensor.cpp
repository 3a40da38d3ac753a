#include <cmath>

#include "base/text.hpp"
#include "calculators/kit/estimates.hpp"
#include "calculators/kit/points.hpp"
#include "math/forms/quadratic_form.hpp"
#include "math/matrices/determinant.hpp"
#include "math/numeric/eigenspaces.hpp"
#include "math/numeric/symmetric_eigen.hpp"

namespace quadrica::geometry {
namespace {

constexpr std::size_t kWrittenParticles = 6;
constexpr std::size_t kDrawnParticles = 200;

struct Body {
  Matrix<Scalar> points;
  std::vector<Scalar> masses;
};

Body readBody(const Inputs& inputs) {
  Body body{inputs.matrix("points"), inputs.vector("masses")};
  if (body.points.columns() == 2) body.points = beside(body.points, Matrix<Scalar>(body.points.rows(), 1));
  if (body.points.columns() != 3) inputs.refuse("points", "Each row must be a point in space, with 3 coordinates.");
  if (body.masses.size() != body.points.rows()) {
    inputs.refuse("masses", "Give one mass for each point: here are " + counted(body.masses.size(), "mass", "masses") +
                                " for " + counted(body.points.rows(), "point") + ".");
  }
  for (std::size_t k = 0; k < body.masses.size(); ++k) {
    if (body.masses[k].sign() <= 0) inputs.refuseEntry("masses", 0, k, "A mass must be positive.");
  }
  return body;
}

Matrix<Scalar> tensorWithSteps(Answer& answer, const Body& body) {
  Matrix<Scalar> tensor(3, 3);
  for (std::size_t k = 0; k < body.masses.size(); ++k) {
    const std::vector<Scalar> a = body.points.row(k);
    const Matrix<Scalar> outer = Matrix<Scalar>::fromColumn(a) * Matrix<Scalar>::fromRow(a);
    const Matrix<Scalar> own = body.masses[k] * (Matrix<Scalar>::identity(3, dot(a, a)) - outer);
    tensor = tensor + own;
    if (k >= kWrittenParticles) continue;
    answer.step("mass", prose("The mass $#$ at $#$", body.masses[k], a),
                k > 0
                    ? Prose()
                    : prose("A mass $m$ at the point $a$, a row, has the tensor $m(aa^tE − a^ta)$. Its diagonal holds "
                            "$m$ times the squared distances from the three axes."),
                {math("aa^t = #, \\quad a^ta = #", dot(a, a), outer), math("I_# = #", k + 1, own)});
  }
  if (body.masses.size() > 1) {
    answer.step("add-tensors-masses", prose("Add the tensors of all # masses", body.masses.size()), {},
                {math("I = #", tensor)});
  }
  return tensor;
}

/// The sum of m·a × (ω × a).
std::vector<Scalar> momentumByCrossProducts(const Body& body, const std::vector<Scalar>& omega) {
  Matrix<Scalar> each;
  for (std::size_t k = 0; k < body.masses.size(); ++k)
    each.appendRow(cross(body.points.row(k), cross(omega, body.points.row(k))));
  return body.masses * each;
}

std::vector<Scalar> showMomentum(const Inputs& inputs, Answer& answer, const Body& body, const Matrix<Scalar>& tensor) {
  const std::vector<Scalar> omega = inputs.vector("omega");
  if (omega.size() != 3) inputs.refuse("omega", "An angular velocity has 3 coordinates.");
  std::vector<Scalar> momentum = omega * tensor;
  const bool parallel = cross(omega, momentum) == std::vector<Scalar>(3);
  answer.step("multiply-angular-velocity", "Multiply by the angular velocity",
              prose(parallel ? "Here $L$ is a multiple of $ω$: the body turns without wobbling."
                             : "Here $L$ is no multiple of $ω$, so $ω$ is not along a principal axis."),
              {math("L = ωI = ## = #", omega, tensor, momentum)});
  answer.main("momentum", "Angular momentum", math("L = ωI"), momentum);
  answer.result("energy", "Energy of the rotation", math("ωIω^t/2"), valueAt(tensor, omega) / 2);
  answer.check(prose("$L$ is the sum of $m a × (ω × a)$ over the masses."),
               momentumByCrossProducts(body, omega) == momentum);
  return momentum;
}

/// Exact or with proved digits where the characteristic polynomial is rational, else from floating-point numbers.
std::pair<std::vector<Estimate>, Matrix<Estimate>> principalAxesOf(const Matrix<Scalar>& tensor) {
  const std::optional<ExactSpectrum> spectrum = exactSpectrum(tensor, kFullPrecisionBits);
  if (const auto spaces = spectrum ? eigenspacesOf(tensor, *spectrum) : std::nullopt)
    return {spectrum->repeated(), eigenvectorColumns(*spaces)};
  SymmetricEigen principal = symmetricEigen(toDoubles(tensor));
  // No moment is above the sum of the other two, so only the least can be small enough to drown in rounding.
  const Scalar total = trace(tensor);
  const double sum = total.toDouble();
  const double scaled = determinant(total.inverse() * tensor).toDouble();
  principal.values[0] =
      std::min(principal.values[1], scaled * sum * (sum / principal.values[1]) * (sum / principal.values[2]));
  std::vector<Estimate> moments;
  moments.reserve(3);
  for (const double moment : principal.values) moments.push_back(Estimate::around(moment, 1e-13 * moment));
  return {moments, principal.vectors.map([](double entry) { return Estimate::around(entry, 1e-10); })};
}

SymmetricEigen showPrincipalAxes(Answer& answer, const Matrix<Scalar>& tensor) {
  requireModerate(trace(tensor));
  const auto [moments, axes] = principalAxesOf(tensor);
  SymmetricEigen principal;
  principal.vectors = axes.map([](const Estimate& entry) { return entry.toDouble(); });
  std::vector<Formula> lines;
  for (std::size_t k = 0; k < 3; ++k) {
    principal.values.push_back(moments[k].toDouble());
    lines.push_back(spaced({stated(math("λ_#", k + 1), moments[k]), stated(math("v_#", k + 1), axes.column(k))}));
  }
  answer.step("find-principal-axes", "Find the principal axes",
              prose("$I$ is symmetric, so it has three orthogonal eigenvectors. Its eigenvalues are the moments of "
                    "inertia about these axes."),
              std::move(lines));
  answer.opens("The eigenvalues and eigenvectors of I", "eigen", {{"A", typed(tensor)}});
  answer.value("moments", principal.values);
  answer.value("axes", principal.vectors);
  showEstimate(answer, "", "Principal moments", math("λ"), moments);
  showEstimate(answer, "", "Principal axes", math("Q"), axes).note =
      "Unit columns, in the order of the moments. Between equal moments any orthogonal axes will do.";
  const Matrix<double> residual =
      toDoubles(tensor) * principal.vectors - principal.vectors * Matrix<double>::diagonalOf(principal.values);
  answer.check(prose("$Iv = λv$ for each axis, to 8 digits."),
               maximumNorm(residual.entries()) <= 1e-8 * principal.values[2]);
  return principal;
}

Figure figureOf(const Body& body, const Matrix<Scalar>& tensor, const SymmetricEigen& principal) {
  Figure figure{.title = "The ellipsoid of inertia",
                .description =
                    "The masses and the surface on which xIxᵗ is constant, scaled to lie among them, with the "
                    "principal axes. It is longest where the moment is least.",
                .spatial = true,
                .dots = {{.style = {.colour = Colour::Ink, .legend = "masses"}}}};
  double reach = 0;
  for (std::size_t k = 0; k < std::min(body.masses.size(), kDrawnParticles); ++k) {
    figure.dots[0].points.push_back(pointOf(body.points.row(k)));
    reach = std::max(reach, lengthOf(figure.dots[0].points.back()));
  }
  const bool flat = principal.values[0] == 0;
  addLevelSet(figure, tensor, principal.values[1] * reach * reach / 6,
              {.legend = flat ? "cylinder of inertia" : "ellipsoid of inertia"});
  for (std::size_t k = 0; k < 3; ++k) {
    const std::vector<double> axis = principal.vectors.column(k);
    figure.lines.push_back({{},
                            {axis[0], axis[1], axis[2]},
                            {.colour = Colour::Muted, .legend = "principal axes", .dashed = true, .thin = true}});
  }
  return figure;
}

/// An arrow in this direction, as long as the body is large.
void addDirection(Figure& figure, const Point& direction, Style style) {
  if (lengthOf(direction) == 0) return;
  const double reach = boxAround(figure.dots[0].points, 1.2).high.x;
  figure.paths.push_back(
      {{{}, blend(reach / lengthOf(direction), direction, 0, {})}, std::move(style), Path::Shape::Arrow});
}

void run(const Inputs& inputs, Answer& answer) {
  const Body body = readBody(inputs);
  const Matrix<Scalar> tensor = tensorWithSteps(answer, body);
  answer.main("tensor", "Inertia tensor", math("I"), tensor);
  Matrix<Scalar> byColumns;
  for (std::size_t i = 0; i < 3; ++i)
    byColumns.appendRow(momentumByCrossProducts(body, Matrix<Scalar>::identity(3).row(i)));
  answer.check(prose("Row $i$ of $I$ is the sum of $m a × (e_i × a)$ over the masses."), byColumns == tensor);
  const std::vector<Scalar> momentum =
      inputs.has("omega") ? showMomentum(inputs, answer, body, tensor) : std::vector<Scalar>();

  const Scalar mass = dot(body.masses, std::vector<Scalar>(body.masses.size(), 1));
  const Matrix<Scalar> centre = mass.inverse() * Matrix<Scalar>::fromRow(body.masses * body.points);
  answer.step("find-centre-of-mass", "Find the centre of mass",
              "It is the mean of the points, weighted by their masses.",
              {math("\\frac{∑ ma}{∑ m} = \\frac{1}{#} # = #", mass, body.masses * body.points, centre.entries())});
  answer.result("centre", "Centre of mass", {}, centre.entries());
  answer.convention("The tensor is taken about the origin, not about the centre of mass. Vectors are rows.");
  if (tensor.isZero()) return answer.headline("All the mass lies at the origin, so the tensor is 0.");

  const SymmetricEigen principal = showPrincipalAxes(answer, tensor);

  Figure figure = figureOf(body, tensor, principal);
  if (inputs.has("omega")) {
    addDirection(figure, pointOf(inputs.vector("omega")), {.colour = Colour::Secondary, .legend = "direction of ω"});
    addDirection(figure, pointOf(momentum), {.colour = Colour::Tertiary, .legend = "direction of L"});
  }
  addIfDrawable(answer, std::move(figure));
}

const Registration kInertiaTensor({
    .id = "inertia-tensor",
    .title = "Inertia tensor",
    .chapter = Chapter::Geometry,
    .order = 40,
    .summary = "Finds the inertia tensor of point masses, its principal axes and the angular momentum.",
    .keywords = {"moment of inertia", "angular momentum", "principal axes", "rigid body", "physics", "cross product"},
    .phrases = {{"inertia tensor", "tensor"}},
    .inputs =
        {{.name = "points", .label = "Points", .entries = Entries::Reals, .help = "One point in space in each row."},
         {.name = "masses", .label = "Masses", .kind = InputKind::Vector, .entries = Entries::Reals},
         {.name = "omega",
          .label = "Angular velocity ω",
          .kind = InputKind::Vector,
          .entries = Entries::Reals,
          .optional = true}},
    .values = {{"tensor", "The inertia tensor I about the origin."},
               {"momentum", "The angular momentum ωI."},
               {"energy", "The energy of the rotation."},
               {"centre", "The centre of mass."},
               {"moments", "The principal moments, ascending, unless I is 0."},
               {"axes", "The principal axes as unit columns, unless I is 0."}},
    .presets = {{"Three masses",
                 {{"points", "[2, 0, 1; -1, 1, 0; 0, -1, -1]"}, {"masses", "[1, 2, 2]"}, {"omega", "(0, 0, 1)"}}},
                {"A single particle", {{"points", "[1, 2, 3]"}, {"masses", "[2]"}, {"omega", "(0, 0, 1)"}}},
                {"A regular tetrahedron",
                 {{"points", "[1, 1, 1; 1, -1, -1; -1, 1, -1; -1, -1, 1]"},
                  {"masses", "[1, 1, 1, 1]"},
                  {"omega", "(1, 2, 2)"}}}},
    .growth = Growth::OwnLimits,
    .run = run,
});

}  // namespace
}  // namespace quadrica::geometry
