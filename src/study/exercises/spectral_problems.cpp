// Whole problems on the eigenvalues of symmetric matrices.

#include "math/matrices/determinant.hpp"
#include "study/exercises/kinds.hpp"

namespace quadrica {
namespace {

/// A = Q·diag(values)·Qᵗ, where A is integral and Q a rotation.
struct Spectral {
  Scalars a;
  Scalars q;
  Vector values;
};

Scalar lengthOf(const Vector& x) { return squareRoot(dot(x, x).rational()); }

/// With `isRepeated`, in space, two eigenvalues are equal.
Spectral drawSpectral(Dice& dice, std::size_t n, bool isRepeated) {
  const Scalars rows = dice.orthogonalRows(n);
  const int base = dice.between(-3, 4);
  Spectral drawn{Scalars::identity(n, base), rows.transposed(), Vector(n, base)};
  for (std::size_t i = 0; i < n; ++i) {
    const Vector v = rows.row(i);
    drawn.q.scaleColumn(i, lengthOf(v).inverse());
    if (i + 1 == n || (isRepeated && i > 0)) continue;
    const Scalar weight = dice.nonzero(n == 2 ? 2 : 1);
    drawn.a = drawn.a + weight * (Scalars::fromColumn(v) * Scalars::fromRow(v));
    drawn.values[i] += weight * dot(v, v);
  }
  drawn.q.scaleColumn(0, determinant(drawn.q));
  return drawn;
}

Part& expectEigenvalues(Draft& draft, const Spectral& drawn) {
  Scalars distinct;
  for (const Scalar& value : drawn.values) {
    if (!hasRow(distinct, {value})) distinct.appendRow({value});
  }
  return draft
      .expectAll("eigenvalues", "The eigenvalues", distinct,
                 [a = drawn.a](const Vector& value) {
                   return prose("$#$ is no eigenvalue: there the characteristic polynomial is $#$.", value[0],
                                determinant(Scalars::identity(a.rows(), value[0]) - a));
                 })
      .worth(2);
}

void expectAxes(Draft& draft, const Spectral& drawn, bool isRotation) {
  Scalars another = drawn.q;
  another.swapColumns(0, 1);
  another.scaleColumn(0, -1);
  draft
      .expectAny("Q", "Q", drawn.q, another,
                 [a = drawn.a, isRotation](const Scalars& q) {
                   const Scalars gram = q.transposed() * q;
                   if (!gram.isDiagonal())
                     return prose("The columns of your $Q$ are not orthogonal: $Q^tQ = #$.", gram);
                   if (gram != Scalars::identity(q.rows())) return prose("The columns of $Q$ must have the length 1.");
                   if (!congruent(a, q).isDiagonal()) {
                     return congruent(a, q.transposed()).isDiagonal()
                                ? Prose("The eigenvectors belong in the columns, not the rows.")
                                : Prose("Not all of your columns are eigenvectors.");
                   }
                   return isRotation && determinant(q) != 1
                              ? prose("Your $Q$ has the determinant $−1$. Negate one column.")
                              : Prose();
                 })
      .worth(4);
}

void orthogonalDiagonalisation(Dice& dice, Draft& draft) {
  const Spectral drawn = drawSpectral(dice, dice.byLevel(2, 3, 3), dice.level() == 3);
  draft.ask(
      prose(
          "Find the characteristic polynomial $\\det(tE − A)$, the eigenvalues, and an orthogonal matrix $Q$ for which "
          "$Q^tAQ$ is diagonal."),
      {math("A = #", drawn.a)});
  expectCharacteristic(draft, drawn.a).worth(2);
  expectEigenvalues(draft, drawn).carried([](const Inputs& own) {
    const Scalar& f = own.number("polynomial");
    const std::string letter = lettersOf({f}).at(0);
    Scalar product = 1;
    for (const Scalar& value : own.vector("eigenvalues")) {
      if (!substitute(f, {{letter, value}}).isZero()) return false;
      product *= Scalar::letter(letter) - value;
    }
    return (pow(product, 3) / f).isPolynomial();
  });
  expectAxes(draft, drawn, false);
  draft.hints({prose("One eigenvalue is $#$. For each, solve $(A − λE)x = 0$.", drawn.values[0]),
               dice.level() == 3
                   ? "One eigenvalue is double: make its two eigenvectors orthogonal. Then divide each by its length."
                   : "Divide each eigenvector by its length, and put them into the columns."});
  draft.beginWorking("equal", "det(" + typed(Scalars::identity(drawn.a.rows(), Scalar::letter("t")) - drawn.a) + ")");
  draft.solveWith("eigen", {{"A", typed(drawn.a)}});
}

/// Of the quadric Σ λᵢuᵢ² = k, where all of these numbers differ from 0.
std::string centralType(const Vector& values, const Scalar& k) {
  const auto agreeing =
      std::count_if(values.begin(), values.end(), [&](const Scalar& x) { return (x * k).sign() > 0; });
  constexpr const char* kConics[] = {"empty", "hyperbola", "ellipse"};
  constexpr const char* kSurfaces[] = {"empty", "hyperboloid of two sheets", "hyperboloid of one sheet", "ellipsoid"};
  return values.size() == 2 ? kConics[agreeing] : kSurfaces[agreeing];
}

void principalAxes(Dice& dice, Draft& draft) {
  const std::size_t n = dice.byLevel(2, 2, 3);
  const Scalar k = dice.between(1, 6) * dice.level();
  Spectral drawn;
  do {
    drawn = drawSpectral(dice, n, false);
  } while (determinant(drawn.a).isZero() || centralType(drawn.values, k) == "empty");
  const Vector c = dice.nonzeroEntries(n, dice.byLevel(1, 3, 1));
  const Vector b = scaled(-2, drawn.a * c);
  const Scalar constant = valueAt(drawn.a, c) - k;
  const Polynomial f = polynomialOf(drawn.a) + linearForm(b, defaultVariables(n)) + constant;
  draft.ask(prose("Bring this quadric to its principal axes. Find its centre $c$, the eigenvalues of its matrix, and a "
                  "rotation $Q$ "
                  "such that the point $c + Qu$ lies on it when $#$. Find $k$ and the type.",
                  math(n == 2 ? "λ_1u_1^2 + λ_2u_2^2 = k" : "λ_1u_1^2 + λ_2u_2^2 + λ_3u_3^2 = k")),
            {math("# = 0", f)});
  draft.expectVector("centre", "Centre c", c, {}, "At the centre, all partial derivatives of the left side vanish.")
      .worth(2);
  expectEigenvalues(draft, drawn);
  expectAxes(draft, drawn, true);
  draft.expectNumber("k", "k", k, {}, "It is minus the value of the left side at the centre.")
      .carried([=](const Inputs& own) {
        const Vector centre = own.vector("centre");
        return own.number("k") == -(valueAt(drawn.a, centre) + dot(b, centre) + constant);
      });
  draft
      .expectChoice("type", "Type",
                    n == 2 ? std::vector<std::string>{"ellipse", "hyperbola", "empty"}
                           : std::vector<std::string>{"ellipsoid", "hyperboloid of one sheet",
                                                      "hyperboloid of two sheets", "empty"},
                    centralType(drawn.values, k), prose("Compare the signs of the eigenvalues with that of $k$."))
      .carried([=](const Inputs& own) {
        const Vector values = own.vector("eigenvalues");
        const auto isNought = [&](const Scalar& x) { return (x * own.number("k")).isZero(); };
        return values.size() == n && std::none_of(values.begin(), values.end(), isNought) &&
               own.text("type") == centralType(values, own.number("k"));
      });
  draft.hints({prose("The matrix is $P = #$, and the centre solves $Pc = #$.", drawn.a, drawn.a * c),
               prose("The columns of $Q$ are eigenvectors of length 1. If $\\det Q = −1$, negate one of them.")});
  draft.solveWith("quadric", {{"equation", typed(f) + " = 0"}});
  draft.stopAfter("read-off-type");
}

void singularValues(Dice& dice, Draft& draft) {
  const Scalars left = dice.orthogonalRows(dice.byLevel(2, 3, 3));
  const Scalars right = dice.orthogonalRows(2);
  const int first = dice.between(2, dice.byLevel(4, 4, 5));
  const Scalars a =
      left.block(0, 0, 2, left.columns()).transposed() * Scalars::diagonalOf({first, dice.sign()}) * right;
  const Scalar large = lengthOf(left.row(0)) * lengthOf(right.row(0)) * first;
  const Scalar small = lengthOf(left.row(1)) * lengthOf(right.row(1));
  const Scalars gram = a.transposed() * a;
  const auto isRoot = [](const Scalars& m, const Scalar& x) {
    return x.sign() > 0 && determinant(Scalars::identity(2, x * x) - m).isZero();
  };
  draft.ask(
      prose("Find $A^tA$, the singular values of $A$, and its condition number: the largest of them over the least."),
      {math("A = #", a)});
  draft.expectMatrix("gram", "The product", gram, {{a * a.transposed(), prose("This is $AA^t$.")}},
                     "Its entries are the scalar products of the columns.");
  draft
      .expectAll("values", "The singular values", {{large}, {small}},
                 [](const Vector& value) {
                   return prose("$#$ is not the positive root of an eigenvalue of $A^tA$.", value[0]);
                 })
      .worth(3)
      .carried([=](const Inputs& own) {
        const Vector values = own.vector("values");
        return values.size() == 2 && values[0] != values[1] && isRoot(own.matrix("gram"), values[0]) &&
               isRoot(own.matrix("gram"), values[1]);
      });
  draft
      .expectNumber("condition", "The condition number", large / small,
                    {{pow(large / small, 2), "This is the quotient of the eigenvalues, not of their roots."}},
                    "Divide the larger singular value by the smaller.")
      .carried([](const Inputs& own) {
        const Vector values = own.vector("values");
        const Scalar& ratio = own.number("condition");
        return values.size() == 2 && (ratio - 1).sign() > 0 &&
               (ratio * values[0] == values[1] || ratio * values[1] == values[0]);
      });
  draft.hints({prose("The singular values are the roots of the eigenvalues of $A^tA$."),
               prose("One of those eigenvalues is $#$.", small * small)});
  draft.solveWith("svd", {{"A", typed(a)}});
  draft.stopAfter("take-square-roots");
  draft.step("divide", "Divide the largest by the least", {}, {math("\\frac## = #", large, small, large / small)});
}

void residualBound(Dice& dice, Draft& draft) {
  const std::size_t n = dice.byLevel(2, 3, 3);
  const Scalars a = dice.symmetric(n, dice.byLevel(4, 3, 5));
  const auto squaredBound = [a](const Vector& x, const Scalar& mu) {
    const Vector residual = plus(a * x, -mu, x);
    return dot(residual, residual) / dot(x, x);
  };
  Vector x;
  Scalar mu;
  do {
    x = dice.nonzeroEntries(n, dice.level() == 2 ? 1 : 2);
    mu = valueAt(a, x) / dot(x, x);
  } while (squaredBound(x, mu).isZero());
  const Prose rule = prose("Some eigenvalue lies within $\\norm{Ax − μx}/\\norm x$ of $μ$.");
  draft.ask(prose("Take $x = #$ as a guess at an eigenvector of $A$. Find its Rayleigh quotient $μ$, and the bound $ε$ "
                  "that the "
                  "residual $Ax − μx$ gives for the distance from $μ$ to the nearest eigenvalue.",
                  x),
            {math("A = #", a)});
  draft
      .expectNumber("mu", "μ", mu, {{valueAt(a, x), prose("This is $x^tAx$. It must be divided by $x^tx$.")}},
                    prose("It is $x^tAx/x^tx$."))
      .worth(2);
  draft
      .expectNumber("bound", "ε", squareRoot(squaredBound(x, mu).rational()),
                    {{squaredBound(x, mu), "This is the square of the bound."}}, rule)
      .alsoWritten(asUpperBound)
      .worth(2)
      .carried([=](const Inputs& own) {
        return own.number("bound").sign() > 0 && pow(own.number("bound"), 2) == squaredBound(x, own.number("mu"));
      });
  draft.hints({prose("$μ = x^tAx/x^tx$, and $Ax = #$.", a * x), rule});
  draft.solveWith("perturbation", {{"A", typed(a)}, {"x", typed(x)}});
  draft.stopAfter("divide-lengths");
}

void shiftBound(Dice& dice, Draft& draft) {
  const std::size_t n = dice.byLevel(2, 3, 3);
  const Spectral drawn = drawSpectral(dice, n, dice.level() == 3);
  const Scalars a = dice.level() == 2 ? Scalars::diagonalOf(drawn.values) : drawn.a;
  const Scalars change = Scalar(Rational(1, 10)) * dice.symmetric(n, 2);
  const Scalar size = lengthOf(change.entries());
  const Scalar top = *std::max_element(drawn.values.begin(), drawn.values.end(),
                                       [](const Scalar& x, const Scalar& y) { return (x - y).sign() < 0; });
  const Prose rule =
      prose("Taken in order, the eigenvalues of symmetric matrices $A$ and $A + F$ differ by at most $\\norm F_F$.");
  draft.ask(prose("Find the largest eigenvalue of $A$, and the Frobenius norm of the error $F$. What upper bound do "
                  "they give for "
                  "the largest eigenvalue of $A + F$?"),
            {spaced({math("A = #", a), math("F = \\frac1{10} #", Scalar(10) * change)})});
  draft.expectNumber("top", "The largest eigenvalue of A", top, {}, prose("Find all roots of $\\det(tE − A)$."))
      .worth(2);
  draft.expectNumber("norm", "The Frobenius norm of F", size, {{size * size, "The square root is missing."}},
                     "Take the root of the sum of all squares.");
  draft.expectNumber("bound", "The upper bound", top + size, {}, rule)
      .alsoWritten(asUpperBound)
      .carried([](const Inputs& own) { return own.number("bound") == own.number("top") + own.number("norm"); });
  draft.hints({prose("The squares of the entries of $F$ add up to $#$.", size * size), rule});
  draft.linkTo("perturbation", {{"A", typed(a)}, {"B", typed(a + change)}});
  draft.solveWith("charpoly", {{"A", typed(a)}});
  draft.step("measure-error", "Measure the error", {}, {math("\\norm F_F = \\sqrt# = #", size * size, size)});
  draft.step("add-bound", "Add it to the largest eigenvalue", rule, {math("λ ≤ #", top + size)});
}

}  // namespace

std::vector<ExerciseKind> spectralProblems() {
  constexpr Chapter kChapter = Chapter::Numerics;
  return {{"orthogonal-diagonalisation", "Problem: diagonalise orthogonally", kChapter, "eigenvalues",
           orthogonalDiagonalisation},
          {"principal-axes", "Problem: a principal-axis transformation", Chapter::Quadrics, "principal-axes",
           principalAxes},
          {"singular-values", "Problem: singular values and condition", Chapter::Analysis, "norms", singularValues},
          {"residual-bound", "Bound an eigenvalue by a residual", kChapter, "perturbation", residualBound},
          {"shift-bound", "Bound a perturbed eigenvalue", kChapter, "perturbation", shiftBound}};
}

}  // namespace quadrica
