#include "calculators/classification/lattice_steps.hpp"

#include "base/text.hpp"
#include "calculators/classification/place_steps.hpp"

namespace quadrica::fields {
namespace {

constexpr std::size_t kMostShownMoves = 6;
constexpr std::size_t kLargestShownMove = 6;

void writeMinimisations(Answer& answer, const std::vector<Minimisation>& moves) {
  if (moves.empty())
    return answer.step("nothing-minimise", "Nothing to minimise", prose("The determinant is $±1$ already."));
  const Prose rule = prose(
      "If $Gv ≡ 0 \\mod{p}$ and $q(v) ≡ 0 \\mod{p^2}$, then $v/p$ can replace a basis vector and the matrix $G$ stays "
      "integral. That divides the determinant by $p^2$. Such a $v$ exists because the form is hyperbolic over $ℚ_p$. ");
  if (moves.size() > kMostShownMoves || moves[0].vector.size() > kLargestShownMove ||
      !isReadable(toScalars(moves[0].gramAfter))) {
    std::vector<Place> primes;
    for (const Minimisation& move : moves) {
      if (primes.empty() || primes.back() != move.prime) primes.push_back(move.prime);
    }
    return answer.step("minimise-determinant", "Minimise the determinant",
                       rule + prose("It takes #, at #, to bring the determinant to $±1$.",
                                    counted(moves.size(), "such move"), placesInWords(primes)));
  }
  for (const Minimisation& move : moves) {
    answer.step("minimise", prose("Minimise at #", move.prime),
                (&move == moves.data() ? rule : Prose()) +
                    prose("Here $v/#$ replaces basis vector #.", move.prime, move.index + 1),
                std::vector{math("v = #", move.vector)} + lineIfReadable(math("G"), toScalars(move.gramAfter)));
  }
}

void writeSublattice(Answer& answer, const Matrix<Integer>& gram, const RationalZero& zero) {
  const std::vector<Formula> matrices =
      lineIfReadable(math("B"), toScalars(zero.sublattice)) + lineIfReadable(math("G"), toScalars(zero.gram));
  if (zero.sublattice.rows() < gram.rows()) {
    answer.step("pass-subspace-dimension", prose("Pass to a subspace of dimension #", zero.sublattice.rows()),
                prose("A zero in a subspace will do. The rows of $B$ span one on which the form is indefinite# Its "
                      "integral matrix $G$ has been made small by lattice reduction (LLL).",
                      zero.sublattice.rows() == 5
                          ? ", so it has a zero there too."
                          : ", has a determinant that is easy to factor, and passes the test at every place."),
                matrices);
  } else if (zero.gram == gram) {
    answer.step("take-integral-matrix", "Take the integral matrix",
                "No small vector is a zero, so one is constructed. Scaling the form keeps its zeros.",
                lineIfReadable(math("G"), toScalars(gram)));
  } else {
    answer.step("reduce-matrix", "Reduce the matrix",
                prose("No small vector is a zero, so one is constructed. Scale the form to coprime integers. Lattice "
                      "reduction (LLL) then subtracts basis vectors from each other until the leading minors are "
                      "small. In the basis of the rows of $B$ the matrix is $G$."),
                matrices);
  }
}

}  // namespace

void writeHyperbolicLattice(Answer& answer, const HyperbolicLattice& lattice) {
  if (!answer.wantsSteps()) return;
  writeMinimisations(answer, lattice.moves);
  answer.step("reduce-split-off", "Reduce, and split off hyperbolic planes",
              prose("With determinant $±1$, lattice reduction (LLL) makes the entries so small that a zero shows. "
                    "Split off its plane and repeat. That gives # orthogonal zeros $z_i$, and the form vanishes on "
                    "all their combinations. They are written in the coordinates from before the minimisation.",
                    lattice.isotropic.rows()),
              lineIfReadable(math("G"), toScalars(lattice.gram)) +
                  rowLines("z", primitiveRows(toScalars(toRationals(lattice.isotropic) * lattice.basis))));
}

void writeRationalZero(Answer& answer, const Matrix<Integer>& gram, const RationalZero& zero) {
  if (!answer.wantsSteps()) return;
  if (zero.method == RationalZero::Method::Trial) {
    return answer.step("try-small-vectors", "Try small vectors",
                       "A zero exists, and one turns up among the smallest integer vectors.", {toFormula(zero.vector)});
  }
  writeSublattice(answer, gram, zero);
  const std::vector<Formula> result = zero.gram == gram
                                          ? std::vector{math("y = #", zero.vector)}
                                          : std::vector{math("y = #", zero.coordinates), math("±yB = #", zero.vector)};
  if (zero.method == RationalZero::Method::Reduction) {
    return answer.step("read-off-zero", "Read off a zero",
                       prose("In $G$ a leading minor is 0, or two completed squares cancel. That shows a zero $y$."),
                       result);
  }
  if (!zero.completion.empty()) {
    answer.step("add", prose("Add #", counted(zero.completion.size(), "variable")),
                prose("The new diagonal entries are chosen by their Hilbert symbols, so that the larger form is a sum "
                      "of hyperbolic planes at every place."),
                {math("G ← G ⊥ #", diagonalFormula(toScalars(zero.completion)))});
  }
  writeHyperbolicLattice(answer, zero.lattice);
  answer.step("return-form", "Return to the form",
              zero.completion.empty()
                  ? prose("Take the smallest of these zeros.")
                  : prose("There are more zeros $z_i$ than added variables, so a combination $y$ of them is 0 in "
                          "every added variable. It is a zero of the form itself."),
              zero.sublattice.isSquare() ? result : std::vector{result[0], math("#", zero.vector)});
}

std::vector<Formula> pairLines(const HyperbolicPair& pair, const Matrix<Scalar>& basis) {
  const Matrix<Scalar> rows = Matrix<Scalar>{pair.a, pair.b, pair.c} * basis;
  if (!isReadable(rows)) return {};
  return {math("a = #", rows.row(0)), math("b = #", rows.row(1)), math("c = b − \\frac{q(b)}{2} a = #", rows.row(2))};
}

}  // namespace quadrica::fields
