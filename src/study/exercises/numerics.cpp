// The chapters Numerical linear algebra and Analysis.

#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/numeric/matrix_norms.hpp"
#include "study/exercises/kinds.hpp"

namespace quadrica {
namespace {

void leastSquares(Dice& dice, Draft& draft) {
  const std::size_t rows = dice.byLevel(3, 3, 4);
  const std::size_t columns = dice.byLevel(1, 2, 2);
  const Scalars a = dice.unimodular(rows).block(0, 0, rows, columns);
  const std::vector<Scalar> x = dice.nonzeroEntries(columns, 3);
  const std::vector<Scalar> residual = primitiveMultiple(kernel(a.transposed()).row(0));
  const std::vector<Scalar> b = plus(a * x, dice.sign(), residual);
  const Scalars normal = a.transposed() * a;
  draft.ask(prose("Find the $x$ that makes $\\norm{Ax − b}$ as small as possible."),
            {spaced({math("A = #", a), math("b = #", Scalars::fromColumn(b))})});
  draft.judge(answerField("x", "x", InputKind::Vector), x, [=](const Inputs& answers) {
    const std::vector<Scalar> answer = answers.vector("x");
    if (Prose fault = faultOfVector(answer, columns, true); !fault.empty() || answer == x) return fault;
    return prose(
        "At the minimum, $b − Ax$ is orthogonal to the columns of $A$. With your $x$, its products with them are $#$.",
        plus(b, -1, a * answer) * a);
  });
  draft.hints({prose("Solve the normal equations $A^tAx = A^tb$."),
               prose("They read $#x = #$.", normal, Scalars::fromColumn(b * a))});
  draft.step("set-up-normal", "Set up the normal equations",
             prose("The shortest residual is orthogonal to the columns of $A$, so $A^tAx = A^tb$."),
             {math("#x = #", normal, Scalars::fromColumn(b * a))});
  draft.step("solve", "Solve them", {},
             {math("x = # # = #", inverse(normal).value(), Scalars::fromColumn(b * a), Scalars::fromColumn(x))});
  draft.linkTo("least-squares", {{"A", typed(a)}, {"b", typed(b)}});
}

void householder(Dice& dice, Draft& draft) {
  const std::size_t n = dice.byLevel(2, 3, 3);
  const int scale = dice.level() == 3 ? 1 : dice.between(1, 3);
  std::vector<Scalar> x = scaled(scale, dice.orthogonalFrame(n).row(0));
  if (dice.level() == 3) {
    const int sign = dice.sign();
    x = plus(scaled(2, x), sign, dice.orthogonalFrame(n).row(1));
  }
  const Scalar length = squareRoot(dot(x, x).rational());
  const Scalar shift = x[0].sign() < 0 ? -length : length;
  const std::vector<Scalar> unit = Scalars::identity(n).row(0);
  const std::vector<Scalar> y = plus(x, shift, unit);
  draft.ask(prose(
      "Find a vector $y$ whose Householder reflection $E − 2yy^t/(y^ty)$ sends $x = #$ to a multiple of $e_1$.", x));
  draft.judge(answerField("y", "y", InputKind::Vector), y, plus(x, -shift, unit), [=](const Inputs& answers) {
    const std::vector<Scalar> normal = answers.vector("y");
    if (Prose fault = faultOfVector(normal, n); !fault.empty()) return fault;
    const std::vector<Scalar> image = plus(x, dot(x, normal) * -2 / dot(normal, normal), normal);
    return image == scaled(image[0], unit)
               ? Prose()
               : prose("Your reflection sends $x$ to $#$, which is no multiple of $e_1$.", image);
  });
  draft.hints(
      {prose("A reflection keeps lengths, so the image is $±\\norm x e_1$, and $y$ points from the image to $x$."),
       prose("Here $\\norm x = #$.", length)});
  draft.step("find-length", prose("Find the length of $x$"), {},
             {math("\\norm x^2 = #", dot(x, x)), math("\\norm x = #", length)});
  draft.step("add-first-entry", "Add it to the first entry",
             prose("Either sign works. The sign of $x_1$ avoids cancellation, and the image is then $#$.",
                   scaled(-shift, unit)),
             {math("y = x + \\sign(x_1) \\norm x e_1 = #", y)});
  draft.linkTo("qr", {{"A", typed(Scalars::fromColumn(x))}});
}

void gaussSeidel(Dice& dice, Draft& draft) {
  const std::size_t n = dice.byLevel(2, 3, 3);
  Scalars a = dice.symmetric(n, 1);
  for (std::size_t i = 0; i < n; ++i) a(i, i) = dice.oneOf({4, 5});
  const std::vector<Scalar> start = dice.vector(n, 2);
  const std::vector<Scalar> next = plus(start, 1, dice.nonzeroEntries(n, 2));
  const Scalar omega = dice.level() == 3 ? Rational(dice.oneOf({1, 3}), 2) : Rational(1);
  // The right side is chosen so that each equation, solved with the newest values, gives a whole number.
  std::vector<Scalar> b(n);
  std::vector<Scalar> x = start;
  for (std::size_t i = 0; i < n; ++i) {
    x[i] = next[i];
    b[i] = dot(a.row(i), x);
    x[i] = start[i] + omega * (next[i] - start[i]);
  }
  std::vector<Scalar> jacobi = start;
  for (std::size_t i = 0; i < n; ++i) jacobi[i] += omega * (b[i] - dot(a.row(i), start)) / a(i, i);
  draft.ask(prose("Do one Gauss–Seidel step for $Ax = b$ from $x_0 = #$#.", start,
                  omega == 1 ? Prose() : prose(", with relaxation $ω = #$", omega)),
            {spaced({math("A = #", a), math("b = #", Scalars::fromColumn(b))})});
  draft.expectVector(
      "x", "The next iterate", x,
      {{jacobi, "That is Jacobi’s step. Gauss–Seidel uses each new entry at once in the following equations."},
       {solve(a, Scalars::fromColumn(b)).value().entries(), "That is the exact solution, but one step is asked for."}},
      prose("Solve equation $i$ for unknown $i$, with the newest values of the others."));
  draft.hints({prose("Solve the first equation for the first unknown, with the other entries taken from $x_0$.#",
                     omega == 1 ? Prose() : prose(" Then move only $ω$ times that far from the old value.")),
               prose("The new first entry is $#$. Use it in the second equation.", x[0])});
  draft.solveWith(
      "gauss-seidel",
      {{"A", typed(a)}, {"b", typed(b)}, {"x0", typed(start)}, {"omega", typed(omega)}, {"iterations", "1"}});
  draft.stopAfter("sweep");
}

void eigenpair(Dice& dice, Draft& draft) {
  const std::size_t n = dice.byLevel(2, 3, 3);
  // E times a number, plus multiples of the projections onto orthogonal vectors.
  const int base = dice.between(-3, 3);
  std::vector<Scalar> top = dice.nonzeroEntries(n, dice.byLevel(2, 1, 2));
  if (dice.level() == 2) top[dice.between(0, 2)] = 0;
  const auto projection = [](const std::vector<Scalar>& v) { return Scalars::fromColumn(v) * Scalars::fromRow(v); };
  Scalars a = Scalars::identity(n, base) + projection(top);
  if (n == 3) a = a - projection(primitiveMultiple(kernel(Scalars::fromRow(top)).row(0)));
  const Scalar largest = dot(top, top) + base;
  draft.ask(prose("Find the largest eigenvalue of $A$, and an eigenvector for it."), {math("A = #", a)});
  draft.judge(answerField("value", "The largest eigenvalue", InputKind::Number), largest,
              [=](const Inputs& answers) -> Prose {
                const Scalar& value = answers.number("value");
                const Scalar det = determinant(Scalars::identity(n, value) - a);
                if (!det.isZero()) return prose("It is no eigenvalue: for $λ = #$, $\\det(λE − A) = #$.", value, det);
                return value == largest ? "" : "That is an eigenvalue, but not the largest.";
              });
  draft.judge(answerField("vector", "An eigenvector", InputKind::Vector), top,
              scaled(squareRoot(dot(top, top).rational().inverse()), top), [=](const Inputs& answers) -> Prose {
                const std::vector<Scalar> x = answers.vector("vector");
                if (Prose fault = faultOfVector(x, n); !fault.empty() || a * x == scaled(largest, x)) return fault;
                if (rank(Scalars{x, a * x}) == 1) return "That is an eigenvector, but for a smaller eigenvalue.";
                return prose("$A$ sends your vector to $#$, which is no multiple of it.", a * x);
              });
  draft.hints({prose("Find the roots of $\\det(λE − A)$. One of them is $#$.", base),
               prose("Solve $(A − λE)x = 0$ for $λ = #$.", largest)});
  draft.beginWorking("equal", "det(" + typed(Scalars::identity(a.rows(), Scalar::letter("t")) - a) + ")");
  draft.solveWith("eigen", {{"A", typed(a)}});
  draft.omit({"normalise", "put-vectors-columns"});
}

void norms(Dice& dice, Draft& draft) {
  const Scalars a = dice.matrix(dice.byLevel(2, 3, 3), dice.byLevel(2, 3, 4), dice.byLevel(5, 6, 9));
  const Scalar byRows = rowSumNorm(toRationals(a));
  const Scalar byColumns = rowSumNorm(toRationals(a.transposed()));
  const Scalar squares = dot(a.entries(), a.entries());
  draft.ask(prose("Find the norms $\\norm A_1$, $\\norm A_∞$ and $\\norm A_F$."), {math("A = #", a)});
  draft.expectNumber("one", "1-norm", byColumns,
                     {{byRows, "That is the largest row sum. The 1-norm sums down the columns."}},
                     "Take the largest column sum of absolute values.");
  draft.expectNumber("infinity", "∞-norm", byRows,
                     {{byColumns, "That is the largest column sum. The ∞-norm sums along the rows."}},
                     "Take the largest row sum of absolute values.");
  draft.expectNumber("frobenius", "Frobenius norm", squareRoot(squares.rational()),
                     {{squares, "The square root is missing."}}, "Take the root of the sum of all squares.");
  draft.hints({"Drop the signs. The 1-norm is the largest column sum, and the ∞-norm the largest row sum.",
               prose("The squares of all entries add up to $#$.", squares)});
  draft.solveWith("norms", {{"A", typed(a)}});
  draft.omit({"find-largest-stretch", "divide-least-stretch"});
}

void fixedPoint(Dice& dice, Draft& draft) {
  const std::size_t n = dice.byLevel(2, 2, 3);
  const int denominator = dice.byLevel(3, 5, 4);
  const Scalars a =
      Scalar(Rational(1, denominator)) * Scalars::fromEntries(n, n, dice.nonzeroEntries(n * n, dice.byLevel(1, 2, 1)));
  const std::vector<Scalar> x = scaled(dice.level() == 1 ? denominator : 1, dice.nonzeroEntries(n, 3));
  const std::vector<Scalar> b = plus(x, -1, a * x);
  draft.ask(prose("The map $x ↦ Ax + b$ is a contraction. Find the point that its iteration converges to."),
            {spaced({math("A = #", a), math("b = #", Scalars::fromColumn(b))})});
  draft.judge(answerField("x", "The fixed point", InputKind::Vector), x, [=](const Inputs& answers) {
    const std::vector<Scalar> answer = answers.vector("x");
    if (Prose fault = faultOfVector(answer, n, true); !fault.empty() || answer == x) return fault;
    return prose("The map moves your point to $#$, so it is not fixed.", plus(b, 1, a * answer));
  });
  draft.hints({prose("The limit is the fixed point: $x = Ax + b$."),
               prose("Solve $(E − A)x = b$, where $E − A = #$.", Scalars::identity(n) - a)});
  draft.step("turn-linear-system", "Turn it into a linear system",
             prose("The limit has $x = Ax + b$, that is, $(E − A)x = b$. Solve this system."),
             {math("E − A = #", Scalars::identity(n) - a)});
  draft.beginWorking("rows", typed(beside(Scalars::identity(n) - a, Scalars::fromColumn(b))));
  draft.solveWith("solve", {{"A", typed(Scalars::identity(n) - a)}, {"b", typed(b)}});
  draft.omit({"compare"});
}

Scalars hessianAt(const Polynomial& f, const std::vector<std::string>& variables, const std::vector<Scalar>& point) {
  std::map<std::string, Scalar> values;
  for (std::size_t i = 0; i < point.size(); ++i) values[variables[i]] = point[i];
  return Scalars::generate(point.size(), point.size(), [&](std::size_t i, std::size_t j) {
    return f.derivative(variables[i]).derivative(variables[j]).substitute(values);
  });
}

void hessian(Dice& dice, Draft& draft) {
  const std::size_t n = dice.byLevel(2, 2, 3);
  const std::vector<std::string> variables = defaultVariables(n);
  Polynomial f = polynomialOf(dice.symmetric(n, 2));
  for (int term = 0; term < dice.level(); ++term) {
    const int first = dice.between(1, 2);
    const int second = dice.between(3 - first, dice.byLevel(3, 4, 4) - first);
    f += Polynomial(dice.nonzero(3), {{variables[term / 2], first}, {variables[term / 2 + 1], second}});
  }
  const std::vector<Scalar> point = dice.nonzeroEntries(n, 2);
  const Scalars right = hessianAt(f, variables, point);
  draft.ask(prose("Find the Hessian matrix of $f$ at $#$.", point), {math("f = #", f)});
  draft.expectMatrix(
      "H", "The Hessian", right,
      {{Scalar(Rational(1, 2)) * right, "This is half of it: the Hessian holds the second derivatives themselves."}},
      prose("Entry $(i, j)$ is the derivative by variable $i$, then by variable $j$, at the point."));
  draft.hints({"Differentiate twice, and put in the point only then.",
               prose("The derivative by $x$ is $#$.", f.derivative("x"))});
  draft.solveWith("derivatives", {{"f", typed(f)}, {"at", typed(point)}});
  draft.omit({"build-taylor-polynomial"});
}

void criticalPoint(Dice& dice, Draft& draft) {
  const std::vector<std::string> variables = defaultVariables(2);
  const Scalars diagonal = Scalars::diagonalOf(dice.nonzeroEntries(2, 2));
  const Scalars p = dice.level() == 1 ? diagonal : congruent(diagonal, dice.unitUpper(2, dice.level() - 1));
  const std::vector<Scalar> point = dice.nonzeroEntries(2, 3);
  const Polynomial f = polynomialOf(p) + linearForm(scaled(-2, p * point), variables);
  const Scalars h = Scalar(2) * p;
  const Scalar det = determinant(h);
  draft.ask(prose("Find the critical point of $f$, and its kind."), {math("f = #", f)});
  draft.judge(answerField("point", "The critical point", InputKind::Vector), point, [=](const Inputs& answers) {
    const std::vector<Scalar> x = answers.vector("point");
    if (Prose fault = faultOfVector(x, 2, true); !fault.empty() || x == point) return fault;
    return prose("The gradient there is $#$, not 0.", h * plus(x, -1, point));
  });
  draft.expectChoice("kind", "It is a", {"minimum", "maximum", "saddle"},
                     det.sign() < 0       ? "saddle"
                     : h(0, 0).sign() > 0 ? "minimum"
                                          : "maximum",
                     prose("The Hessian $#$ has the determinant $#$.", h, det));
  draft.hints(
      {prose("Solve $# = 0$ and $# = 0$.", f.derivative("x"), f.derivative("y")),
       "A positive definite Hessian means a minimum, a negative definite one a maximum, an indefinite one a saddle."});
  draft.solveWith("extrema", {{"f", typed(f)}});
}

}  // namespace

std::vector<ExerciseKind> numericExercises() {
  return {{"least-squares", "Solve a least-squares problem", Chapter::Numerics, "least-squares", leastSquares, 2},
          {"householder", "Find a Householder reflection", Chapter::Numerics, "least-squares", householder},
          {"gauss-seidel", "Do a Gauss–Seidel step", Chapter::Numerics, "gauss-seidel", gaussSeidel},
          {"eigenpair", "Find an eigenvalue and its vector", Chapter::Numerics, "eigenvalues", eigenpair},
          {"hessian", "Find a Hessian matrix", Chapter::Analysis, "extrema", hessian},
          {"critical-point", "Classify a critical point", Chapter::Analysis, "extrema", criticalPoint},
          {"matrix-norms", "Find the norms of a matrix", Chapter::Analysis, "norms", norms},
          {"fixed-point", "Find a fixed point", Chapter::Analysis, "fixed-points", fixedPoint}};
}

}  // namespace quadrica
