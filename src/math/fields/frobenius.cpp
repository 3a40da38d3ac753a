#include "math/fields/frobenius.hpp"

#include "base/progress.hpp"
#include "math/fields/diagonal_form.hpp"
#include "math/matrices/characteristic_polynomial.hpp"
#include "math/matrices/linear_systems.hpp"

namespace quadrica::fields {
namespace {

constexpr std::size_t kMostAttempts = 10'000;

/// The first `count` of v, Av, A²v, …, in rows.
Matrix<Scalar> iterates(const Matrix<Scalar>& a, Vector v, std::size_t count) {
  Matrix<Scalar> rows(0, v.size());
  for (; rows.rows() < count; v = a * v) rows.appendRow(v);
  return rows;
}

/// The chain of v ≠ 0 up to its first linear dependence, which comes after at most `longest` vectors.
CyclicBlock blockOf(const Matrix<Scalar>& a, const Vector& v, std::size_t longest) {
  const Matrix<Scalar> rows = iterates(a, v, longest + 1);
  const Echelon<Scalar> reduced = reducedEchelon(rows.transposed(), longest + 1);
  const std::size_t degree = reduced.pivots.size();
  Vector coefficients(degree + 1, a.one());
  for (std::size_t i = 0; i < degree; ++i) coefficients[i] = -reduced.matrix(i, degree);
  return {Univariate(coefficients), rows.block(0, 0, degree, v.size())};
}

/// f(A)X.
Matrix<Scalar> applied(const Univariate& f, const Matrix<Scalar>& a, const Matrix<Scalar>& x) {
  Matrix<Scalar> sum = f.leading() * x;
  for (int power = f.degree() - 1; power >= 0; --power) sum = a * sum + f.coefficient(power) * x;
  return sum;
}

/// A block in the invariant subspace whose polynomial kills the whole subspace. Most vectors give one; the first
/// vectors of the basis and their sum are tried before random ones.
CyclicBlock longestBlock(const Matrix<Scalar>& a, const Matrix<Scalar>& subspace, std::size_t longest) {
  const std::size_t size = subspace.rows();
  const std::size_t plain = std::min<std::size_t>(size, 3);
  Random random(4);
  int beaten = 0;
  for (std::size_t attempt = 0;; ++attempt) {
    ensure(attempt < kMostAttempts, "some vector has the minimal polynomial");
    const Vector weights =
        attempt <= plain ? Vector(size, 1) : toScalars(randomVector(random, size, 1 + static_cast<int>(attempt / 8)));
    const Vector v = attempt < plain ? subspace.row(attempt) : weights * subspace;
    if (isZero(v)) continue;
    CyclicBlock block = blockOf(a, v, std::min(longest, size));
    if (block.polynomial.degree() <= beaten) continue;
    if (block.chain.rows() == size || applied(block.polynomial, a, subspace.transposed()).isZero()) return block;
    beaten = block.polynomial.degree();
  }
}

/// Linear forms g, gA, gA², … whose common kernel is an invariant complement of the block: g is 1 on the chain's last
/// vector and 0 on the others.
Matrix<Scalar> separatingForms(const Matrix<Scalar>& a, const CyclicBlock& block) {
  const std::size_t length = block.chain.rows();
  const Matrix<Scalar> last = Matrix<Scalar>::identity(length, a.one()).block(0, length - 1, length, 1);
  return iterates(a.transposed(), solve(block.chain, last)->entries(), length);
}

}  // namespace

std::vector<Univariate> FrobeniusForm::invariantFactors() const {
  std::vector<Univariate> factors;
  factors.reserve(blocks.size());
  for (auto block = blocks.rbegin(); block != blocks.rend(); ++block) factors.push_back(block->polynomial);
  return factors;
}

FrobeniusForm frobeniusForm(const Matrix<Scalar>& a) {
  const std::size_t size = a.rows();
  FrobeniusForm form;
  Matrix<Scalar> subspace = Matrix<Scalar>::identity(size, a.one());
  Matrix<Scalar> equations(0, size);
  Matrix<Scalar> chains(0, size);
  for (std::size_t longest = size;;) {
    reportProgress("Finding the canonical form", static_cast<double>(chains.rows()) / static_cast<double>(size));
    const CyclicBlock& block = form.blocks.emplace_back(longestBlock(a, subspace, longest));
    const Vector& coefficients = block.polynomial.coefficients();
    form.normalForm =
        orthogonalSum(form.normalForm, a.one() * companionMatrix({coefficients.rbegin(), coefficients.rend()}));
    chains = above(chains, block.chain);
    if (chains.rows() == size) break;
    longest = block.chain.rows();
    equations = above(equations, separatingForms(a, block));
    subspace = primitiveRows(kernel(equations));
  }
  form.basis = chains.transposed();
  return form;
}

Matrix<Scalar> evaluateAt(const Univariate& f, const Matrix<Scalar>& a) {
  return applied(f, a, Matrix<Scalar>::identity(a.rows(), a.one()));
}

Univariate separatingPolynomial(const FrobeniusForm& first, const FrobeniusForm& second) {
  std::size_t k = 0;
  while (first.blocks.at(k).polynomial == second.blocks.at(k).polynomial) ++k;
  const Univariate& f = first.blocks[k].polynomial;
  const Univariate& g = second.blocks[k].polynomial;
  return f.degree() <= g.degree() ? f : g;
}

}  // namespace quadrica::fields
