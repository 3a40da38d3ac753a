#pragma once

#include "math/analysis/term.hpp"
#include "math/polynomials/polynomial.hpp"

/// Polynomial equations solved as on paper: by factoring, cases and substitution.
namespace quadrica::analysis {

struct Deduction {
  enum class Kind {
    Equations,      ///< `polynomials` are what is left to solve.
    Solve,          ///< `equation` gives `unknown` = `value`.
    Roots,          ///< `equation` holds `unknown` alone, and has the real roots `numbers`.
    Factors,        ///< `equation` is the product of `polynomials`.
    Ratios,         ///< `equation` is homogeneous in two unknowns; `polynomials` are its real linear factors.
    Combine,        ///< A multiple of one of `polynomials` less a multiple of the other is `equation`.
    Collect,        ///< `equation` is linear in `unknown`, with a coefficient that may be 0.
    Case,           ///< The case `label` begins, in which `equation` is 0.
    OtherCase,      ///< The case `label` begins, in which `equation` is not 0.
    Contradiction,  ///< The case has no solution: `equation` is a number other than 0, or 0 where it must not be.
    Solution,       ///< `numbers` are the unknowns.
    Family,         ///< The last of the `families` so far solves the case.
  };

  Kind kind;
  Polynomial equation;
  std::vector<Polynomial> polynomials;
  std::string unknown;
  Scalar value;
  Quantities numbers;
  /// "2.1" for the first case within the second.
  std::string label;
};

/// The unknowns as quotients of polynomials in those that stay free. Almost all values of these give a solution.
struct Family {
  std::vector<Scalar> coordinates;
  /// Those at which one of these is 0 may not.
  std::vector<Polynomial> nonzero;

  /// The solution at these values of the free unknowns; nothing if a denominator or one of `nonzero` vanishes there.
  std::optional<std::vector<Scalar>> at(const std::map<std::string, Scalar>& values) const;
};

struct Substitution {
  std::vector<Deduction> deductions;
  /// The single solutions, without repetition. Together with the families, and their limits, they are all real
  /// solutions.
  std::vector<Quantities> points;
  std::vector<Family> families;
};

/// The real solutions at which none of `nonzero` is 0. Nothing if no simple move is left, or the working grows long.
std::optional<Substitution> solveBySubstitution(const std::vector<Polynomial>& equations,
                                                const std::vector<std::string>& unknowns,
                                                const std::vector<Polynomial>& nonzero);

/// Whether the two can be the same point.
bool coincide(const Quantities& a, const Quantities& b);

}  // namespace quadrica::analysis
