#include "math/numeric/general_spectrum.hpp"

#include "math/fields/frobenius.hpp"
#include "math/matrices/characteristic_polynomial.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/numeric/accuracy.hpp"
#include "math/numeric/eigenspaces.hpp"

namespace quadrica {
namespace {

/// With roots among the coefficients, only 0 and the diagonal entries are tried as roots.
std::vector<PolynomialFactor> factorsOf(const Univariate& f, const Matrix<Scalar>& a) {
  if (isRational(Matrix<Scalar>::fromRow(f.coefficients()))) return factoriseOverRationals(f);
  std::vector<Scalar> candidates = a.diagonal();
  candidates.emplace_back(0);
  std::vector<PolynomialFactor> factors;
  for (PolynomialFactor& rest : squarefreeFactors(f)) {
    for (const Scalar& candidate : candidates) {
      if (!rest.polynomial(candidate).isZero()) continue;
      factors.push_back({Univariate::fromHighestFirst({1, -candidate}), rest.multiplicity});
      rest.polynomial = rest.polynomial / factors.back().polynomial;
    }
    if (rest.polynomial.degree() > 0) factors.push_back(std::move(rest));
  }
  return factors;
}

std::optional<std::vector<Scalar>> exactRoots(const Univariate& f) {
  if (f.degree() == 1) return std::vector{-f.coefficient(0)};
  const Scalar half = -f.coefficient(1) / 2;
  const Scalar discriminant = half * half - f.coefficient(0);
  if (f.degree() > 2 || !discriminant.isReal()) return std::nullopt;
  const Estimate size = rootOf(abs(discriminant));
  if (!size.isExact()) return std::nullopt;
  const Scalar root = size.exact() * squareRoot(discriminant.sign());
  return std::vector{half - root, half + root};
}

/// From the longest down, a chain begins at each vector of ker Nᵏ that is independent of ker Nᵏ⁻¹ and of the longer
/// ones.
void findChains(const Matrix<Scalar>& a, const Scalar& value, GeneralEigenvalue& eigenvalue) {
  const Matrix<Scalar> shifted = a - Matrix<Scalar>::identity(a.rows(), value);
  std::vector<Matrix<Scalar>> kernels{Matrix<Scalar>(0, a.rows()), kernel(shifted)};
  for (Matrix<Scalar> power = shifted; kernels.back().rows() < eigenvalue.multiplicity;) {
    power = power * shifted;
    kernels.push_back(kernel(power));
    ensure(kernels.back().rows() > kernels[kernels.size() - 2].rows(), "the kernels grow up to the multiplicity");
  }
  for (std::size_t k = 1; k < kernels.size(); ++k) eigenvalue.nullities.push_back(kernels[k].rows());
  for (std::size_t i = 0; i < kernels[1].rows(); ++i) {
    ComplexVector& vector = eigenvalue.vectors.emplace_back();
    for (const Scalar& entry : withoutFractions(kernels[1].row(i))) vector.push_back(ComplexEstimate::of(entry));
  }
  for (std::size_t length = kernels.size() - 1; length > 0; --length) {
    Matrix<Scalar> known = kernels[length - 1];
    for (const Matrix<Scalar>& chain : eigenvalue.chains) known.appendRow(chain.row(length - 1));
    const Matrix<Scalar> all = above(known, kernels[length]);
    for (const std::size_t pivot : reducedEchelon(all.transposed(), all.rows()).pivots) {
      if (pivot < known.rows()) continue;
      Matrix<Scalar> chain = Matrix<Scalar>::fromRow(withoutFractions(all.row(pivot)));
      while (chain.rows() < length) chain = above(Matrix<Scalar>::fromRow(shifted * chain.row(0)), chain);
      eigenvalue.chains.push_back(std::move(chain));
    }
  }
}

/// A complex system is solved as a real one of twice the size, where each solution v comes with iv.
std::vector<ComplexVector> enclosedVectors(const Matrix<Scalar>& a, const ComplexEstimate& value,
                                           std::size_t dimension) {
  const std::size_t n = a.rows();
  const bool staysReal = value.isReal() && isReal(a);
  if (n > kLargestExactDecomposition || dimension == 0 || (!staysReal && dimension > 1)) return {};
  const std::size_t size = staysReal ? n : 2 * n;
  const auto shifted = Matrix<Ball>::generate(size, size, [&](std::size_t i, std::size_t j) {
    const ComplexEstimate entry = ComplexEstimate::of(a(i % n, j % n)) - (i % n == j % n ? value : ComplexEstimate());
    return (i / n == j / n ? entry.real : i < n ? -entry.imaginary : entry.imaginary).ball();
  });
  const std::optional<Matrix<Estimate>> basis = kernelOfDimension(shifted, staysReal ? dimension : 2);
  std::vector<ComplexVector> vectors;
  for (std::size_t i = 0; basis && i < dimension; ++i) {
    ComplexVector& vector = vectors.emplace_back(n);
    for (std::size_t j = 0; j < n; ++j) vector[j] = {(*basis)(i, j), staysReal ? Estimate() : (*basis)(i, n + j)};
    std::size_t last = n - 1;
    while (agree(vector[last], {})) --last;
    const ComplexEstimate scale = vector[last].inverse();
    for (ComplexEstimate& entry : vector) entry = entry * scale;
    vector[last] = {1};
  }
  return vectors;
}

}  // namespace

std::optional<GeneralSpectrum> generalSpectrum(const Matrix<Scalar>& a) {
  if (!suitsExactArithmetic(a, kLargestGeneralSpectrum) && (isReal(a) || a.rows() > kLargestExactDecomposition))
    return std::nullopt;
  GeneralSpectrum spectrum{Univariate::fromHighestFirst(characteristicPolynomial(a))};
  spectrum.factors = factorsOf(spectrum.polynomial, a);
  spectrum.isDiagonalisable = true;
  for (const auto& [polynomial, count] : spectrum.factors) {
    const auto multiplicity = static_cast<std::size_t>(count);
    if (const std::optional<std::vector<Scalar>> roots = exactRoots(polynomial)) {
      for (const Scalar& root : *roots) {
        GeneralEigenvalue& eigenvalue = spectrum.eigenvalues.emplace_back();
        eigenvalue = {ComplexEstimate::of(root), multiplicity};
        findChains(a, root, eigenvalue);
        spectrum.isDiagonalisable &= eigenvalue.vectors.size() == multiplicity;
      }
      continue;
    }
    // The kernel of f(A) is the sum of the eigenspaces of the roots of f. Conjugate roots have equal shares.
    const auto degree = static_cast<std::size_t>(polynomial.degree());
    const std::size_t nullity = multiplicity == 1 ? degree : a.rows() - rank(fields::evaluateAt(polynomial, a));
    const bool isFull = nullity == degree * multiplicity;
    spectrum.isDiagonalisable &= isFull;
    const std::optional<ComplexVector> roots = complexRoots(polynomial);
    if (!roots) return std::nullopt;
    for (const ComplexEstimate& root : *roots) {
      spectrum.eigenvalues.push_back(
          {root, multiplicity, enclosedVectors(a, root, isFull || isRational(a) ? nullity / degree : 0)});
    }
  }
  const auto isBefore = [](const GeneralEigenvalue& x, const GeneralEigenvalue& y) {
    const int sign = (x.value.real - y.value.real).sign();
    return (sign != 0 ? sign : (x.value.imaginary - y.value.imaginary).sign()) < 0;
  };
  std::vector<GeneralEigenvalue>& list = spectrum.eigenvalues;
  for (auto next = list.begin(); next != list.end(); ++next)
    std::iter_swap(next, std::min_element(next, list.end(), isBefore));
  return spectrum;
}

}  // namespace quadrica
