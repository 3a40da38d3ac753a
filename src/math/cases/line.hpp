#pragma once

#include <optional>

#include "math/cases/comparison.hpp"
#include "math/polynomials/real_roots.hpp"

/// The real line of one letter, cut at the roots of some polynomials.
namespace quadrica::parametric {

/// A root, or the open interval between two neighbouring ones.
class Cell final : public Place {
 public:
  int sign(const Scalar& a) override;
  bool vanishes(const Scalar& a) override { return isRoot() ? sign(a) == 0 : a.isZero(); }
  Scalar simplified(const Scalar& a) override;
  bool isOnLine() const override { return true; }

  bool isRoot() const { return root.has_value(); }
  /// The root, or the sample inside the interval, with a relative error below 2⁻⁶⁴.
  Rational position();
  /// For a root: that the letter minus the root has one of these signs.
  Condition compared(Signs signs) const;

  std::string letter;
  /// A root of degree 1 or 2, or a simple rational inside the interval.
  std::optional<Scalar> exact;
  std::optional<RealRoot> root;
  /// A root's monic minimal polynomial over ℚ, and simple numbers that part it from that polynomial's next real roots,
  /// where there are any.
  Univariate minimal;
  std::optional<Rational> above;
  std::optional<Rational> below;

 private:
  int signOf(const Polynomial& f);
};

/// Ascending: an interval, then a root and an interval in turn. The polynomials hold no other letter, and their
/// coefficients are real; those that are constant are passed over.
std::vector<Cell> cellsOf(const std::string& letter, const std::vector<Polynomial>& polynomials);

/// The condition that both hold.
Condition bothOf(const Condition& first, const Condition& second);

}  // namespace quadrica::parametric
