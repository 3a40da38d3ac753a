// True or false, with a counterexample that is put to the test.

#include <span>

#include "math/forms/diagonalisation.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "notation/readers.hpp"
#include "study/exercises/kinds.hpp"

namespace quadrica {
namespace {

using Test = bool (*)(const Scalars& a);
using M = const Scalars&;

constexpr std::size_t kLargestCounterexample = 4;

/// A statement on a real square matrix A. A false one has two counterexamples, and tests for its two halves.
struct Claim {
  const char* text;
  /// The proof, or the idea of a counterexample.
  const char* reason;
  const char* example = nullptr;
  const char* another = nullptr;
  Test assumes = nullptr;
  Test concludes = nullptr;
};

Scalars unit(M a) { return Scalars::identity(a.rows()); }
bool always(M /*a*/) { return true; }
bool isSingular(M a) { return determinant(a).isZero(); }
bool isOrthogonal(M a) { return a.transposed() * a == unit(a); }
bool isPositiveDefinite(M a) { return signature(a).positive == a.rows(); }
bool isIndefinite(M a) { return signature(a).positive > 0 && signature(a).negative > 0; }
bool isIntegral(M a) { return isRational(a) && overDenominator(toRationals(a)).denominator == 1; }
bool signsReach(const Vector& x, int least) {
  return std::all_of(x.begin(), x.end(), [&](const Scalar& entry) { return entry.sign() >= least; });
}

constexpr Claim kMatrixClaims[] = {
    {"If $A^2 = 0$, then $A = 0$.", "A matrix can send one unit vector to another, and that one to 0.", "[0,1;0,0]",
     "[1,-1;1,-1]", [](M a) { return (a * a).isZero(); }, [](M a) { return a.isZero(); }},
    {"If $A^2 = E$, then $A = E$ or $A = −E$.", "Every reflection undoes itself.", "[0,1;1,0]", "[1,0;0,-1]",
     [](M a) { return a * a == unit(a); }, [](M a) { return a == unit(a) || a == -unit(a); }},
    {"If $A^2 = A$, then $A = 0$ or $A = E$.", "Every projection equals its square.", "[1,0;0,0]", "[1,1;0,0]",
     [](M a) { return a * a == a; }, [](M a) { return a == unit(a) || a.isZero(); }},
    {"If $A$ is invertible, then $AA^t = A^tA$.", "Rows and columns need not have the same lengths.", "[1,2;0,1]",
     "[1,2;3,4]", [](M a) { return !isSingular(a); }, [](M a) { return a * a.transposed() == a.transposed() * a; }},
    {"If $A$ has integer entries and $\\det A ≠ 0$, then $A^{−1}$ has integer entries.",
     "The inverse has the determinant $1/\\det A$, which need not be an integer.", "[2,0;0,1]", "[1,2;3,4]",
     [](M a) { return isIntegral(a) && !isSingular(a); }, [](M a) { return isIntegral(inverse(a).value()); }},
    {"$A^2$ has the same rank as $A$.", "The image of $A$ can meet its kernel.", "[0,1;0,0]", "[1,-1;1,-1]", always,
     [](M a) { return rank(a * a) == rank(a); }},
    {"If $A^2 = 0$, then $E − A$ is invertible.", "$(E − A)(E + A) = E − A^2 = E$."},
    {"$A^tA$ has the same rank as $A$.", "From $A^tAx = 0$ follows $\\norm{Ax}^2 = 0$, so both have the same kernel."},
    {"If $A^2 = A$ and $\\det A ≠ 0$, then $A = E$.", "Multiply the equation by $A^{−1}$."},
    {"If $A^t = −A$ and $A$ is 3×3, then $\\det A = 0$.", "$\\det A = \\det A^t = (−1)^3\\det A$."},
    {"If $A$ has integer entries and $\\det A = −1$, then $A^{−1}$ has integer entries.",
     "The inverse is minus the adjugate."},
    {"$AA^t$ and $A^tA$ have the same trace.", "Both traces are the sum of the squares of all entries."}};

constexpr Claim kFormClaims[] = {
    {"If the diagonal of $A$ is positive, then $A$ is positive definite.",
     "Large entries off the diagonal can outweigh it.", "[1,2;2,1]", "[1,1;1,1]",
     [](M a) { return signsReach(a.diagonal(), 1); }, isPositiveDefinite},
    {"If $\\det A > 0$, then $A$ is positive definite.", "Two negative eigenvalues have a positive product.",
     "[-1,0;0,-1]", "[-2,1;1,-2]", [](M a) { return determinant(a).sign() > 0; }, isPositiveDefinite},
    {"If no leading principal minor is negative, then $A$ is positive semidefinite.",
     "A first row of zeros makes all these minors 0.", "[0,0;0,-1]", "[0,0;0,-2]",
     [](M a) { return signsReach(leadingMinors(a), 0); }, [](M a) { return signature(a).negative == 0; }},
    {"If $A$ is positive definite, then none of its entries is negative.",
     "Negating one variable changes the signs of its mixed terms.", "[2,-1;-1,2]", "[1,-1;-1,3]", isPositiveDefinite,
     [](M a) { return signsReach(a.entries(), 0); }},
    {"If $x^tAx = 0$ for some real $x ≠ 0$, then $\\det A = 0$.",
     "An indefinite form passes through 0 between its signs.", "[1,0;0,-1]", "[0,1;1,0]",
     [](M a) { return isSingular(a) || isIndefinite(a); }, isSingular},
    {"If $\\det A < 0$, then $A$ is indefinite.", "All eigenvalues can be negative, if their number is odd.",
     "[-1,0,0;0,-1,0;0,0,-1]", "[-2,0,0;0,-1,0;0,0,-1]", [](M a) { return determinant(a).sign() < 0; }, isIndefinite},
    {"If $A$ is positive definite, then its diagonal is positive.",
     "The diagonal holds the values at the unit vectors."},
    {"If $A$ is positive definite, then so is $A^{−1}$.",
     "$A^{−1} = T^tAT$ for $T = A^{−1}$, so the two are congruent."},
    {"$A^2$ is positive semidefinite.", "$x^tA^2x = \\norm{Ax}^2$ is not negative."},
    {"If $A$ is 2×2 and $\\det A < 0$, then $A$ is indefinite.", "The two eigenvalues have a negative product."},
    {"If $A ≠ 0$ and $\\tr A = 0$, then $A$ is indefinite.",
     "The eigenvalues are real, add up to 0, and are not all 0."},
    {"If $A^2 = 0$, then $A = 0$.", "The diagonal of $A^2 = AA^t$ holds the squared lengths of the rows."}};

constexpr Claim kOrthogonalClaims[] = {
    {"If $\\det A = 1$, then $A$ is orthogonal.", "A shear keeps areas, but not lengths.", "[1,1;0,1]", "[2,1;1,1]",
     [](M a) { return determinant(a) == 1; }, isOrthogonal},
    {"If $A$ is orthogonal, then $\\det A = 1$.", "A reflection reverses the orientation.", "[1,0;0,-1]", "[0,1;1,0]",
     isOrthogonal, [](M a) { return determinant(a) == 1; }},
    {"If the columns of $A$ are orthogonal to each other, then so are its rows.",
     "The columns may have different lengths.", "[1,2;1,-2]", "[1,3;1,-3]",
     [](M a) { return (a.transposed() * a).isDiagonal(); }, [](M a) { return (a * a.transposed()).isDiagonal(); }},
    {"If $A$ is orthogonal, then $1$ or $−1$ is an eigenvalue.", "A turn of the plane need not keep any line.",
     "[0,-1;1,0]", "[0,1;-1,0]", isOrthogonal, [](M a) { return isSingular(a * a - unit(a)); }},
    {"If $A$ is orthogonal and $\\det A = −1$, then $A^2 = E$.",
     "In space, a reflection can be followed by a turn of its mirror.", "[0,-1,0;1,0,0;0,0,-1]",
     "[0,1,0;-1,0,0;0,0,-1]", [](M a) { return isOrthogonal(a) && determinant(a) == -1; },
     [](M a) { return a * a == unit(a); }},
    {"If $A$ is orthogonal and symmetric, then it is diagonal.", "A mirror need not lie along the axes.", "[0,1;1,0]",
     "[3/5,4/5;4/5,-3/5]", [](M a) { return isOrthogonal(a) && a.isSymmetric(); }, [](M a) { return a.isDiagonal(); }},
    {"If $A$ is orthogonal, then so is $A^t$.", "$A^tA = E$ makes $A^t$ the inverse of $A$, so $AA^t = E$ too."},
    {"If $A$ is orthogonal and symmetric, then $A^2 = E$.", "$A^2 = A^tA = E$."},
    {"If $A$ is orthogonal and $\\det A = −1$, then $−1$ is an eigenvalue.",
     "$A^t(A + E) = (A + E)^t$, so $−\\det(A + E) = \\det(A + E)$."},
    {"If $A$ is orthogonal and 3×3 with $\\det A = 1$, then it fixes a vector other than 0.",
     "$A^t(A − E) = −(A − E)^t$, so $\\det(A − E) = −\\det(A − E)$."},
    {"If $A$ is orthogonal, then no entry exceeds 1.", "The squares in each column add up to 1."},
    {"If $A$ is orthogonal and upper triangular, then it is diagonal.",
     "Its inverse is upper triangular too, and equals $A^t$."}};

Scalars matrixIn(const char* text) {
  Source source(text);
  return readMatrix(source).entries;
}

void askClaims(Dice& dice, Draft& draft, std::span<const Claim> pool, bool isSymmetric) {
  constexpr const char* kNames[] = {"first", "second", "third", "fourth"};
  constexpr const char* kLabels[] = {"Statement 1", "Statement 2", "Statement 3", "Statement 4"};
  std::vector<const Claim*> chosen;
  const Claim* refuted = nullptr;
  while (!refuted) {
    chosen.clear();
    for (const std::size_t index : dice.shuffled(pool.size())) {
      if (static_cast<int>(chosen.size()) > dice.level()) break;
      chosen.push_back(&pool[index]);
      if (!refuted && pool[index].example) refuted = &pool[index];
    }
  }
  draft.ask(
      prose("Which of these statements hold for every real # matrix $A$, of any size? At least one does not. Give a "
            "counterexample "
            "to the first that fails.",
            isSymmetric ? "symmetric" : "square"));
  for (std::size_t k = 0; k < chosen.size(); ++k) {
    const Claim& claim = *chosen[k];
    draft.state(prose(claim.text));
    draft.expectChoice(kNames[k], kLabels[k], {"true", "false"}, claim.example ? "false" : "true", prose(claim.reason));
    draft.step("judge-claim", prose("Statement #", k + 1),
               prose(claim.example ? "False. " : "True. ") + prose(claim.reason),
               claim.example ? std::vector{math("A = #", matrixIn(claim.example))} : std::vector<Formula>());
  }
  draft
      .judge(answerField("A", "A counterexample", InputKind::Matrix), matrixIn(refuted->example),
             matrixIn(refuted->another),
             [=](const Inputs& answers) -> Prose {
               const Scalars& a = answers.matrix("A");
               static_assert(kLargestCounterexample == 4, "The message spells the number out.");
               if (a.rows() > kLargestCounterexample) answers.refuse("A", "Four rows are enough.", ErrorKind::Limit);
               if (!a.isSquare()) return "The matrix must be square.";
               if (isSymmetric && !a.isSymmetric()) return "The matrix must be symmetric.";
               if (!refuted->assumes(a))
                 return "Your matrix does not meet the assumption of the first false statement.";
               return refuted->concludes(a) ? "For your matrix, the conclusion of the first false statement holds."
                                            : "";
             })
      .worth(3);
  draft.hints(
      {prose("Try small matrices with the entries $0$, $±1$ and $±2$. If none refutes a statement, look for a proof."),
       prose("For the first false one: ") + prose(refuted->reason)});
}

}  // namespace

std::vector<ExerciseKind> claimExercises() {
  return {{"claims-matrices", "True or false: matrices", Chapter::Matrices, "matrix-algebra",
           [](Dice& dice, Draft& draft) { askClaims(dice, draft, kMatrixClaims, false); }},
          {"claims-forms", "True or false: definite forms", Chapter::Forms, "definiteness",
           [](Dice& dice, Draft& draft) { askClaims(dice, draft, kFormClaims, true); }},
          {"claims-orthogonal", "True or false: orthogonal matrices", Chapter::OrthogonalGroup, "orthogonal-group",
           [](Dice& dice, Draft& draft) { askClaims(dice, draft, kOrthogonalClaims, false); }}};
}

}  // namespace quadrica
