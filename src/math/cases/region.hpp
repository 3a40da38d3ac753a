#pragma once

#include <optional>

#include "math/cases/comparison.hpp"
#include "math/polynomials/factors.hpp"

namespace quadrica::parametric {

/// Studies the sets of real points that comparisons in several letters describe. It remembers what it has factored.
class Regions {
 public:
  /// Sines and roots among the letters bring their relations.
  explicit Regions(const std::vector<std::string>& letters);

  /// Simple equations that hold on the set, as a Gröbner basis; nothing if the set is proved empty. It may be empty
  /// without a proof.
  std::optional<std::vector<Polynomial>> equationsOf(const Conjunction& comparisons);

  /// A simple point of the set, if one is found. Constant letters get no value.
  std::optional<Substitution> pointOf(const Conjunction& comparisons);
  /// The equations solved for some letters in terms of the others, if that can be done on the whole set.
  std::optional<Substitution> solved(const Conjunction& comparisons);

  const FactoredPolynomial& factored(const Polynomial& f);

 private:
  /// Replaces equations by stronger ones that follow from them, and says whether there were any.
  bool strengthen(std::vector<Polynomial>& equations, const Conjunction& known);
  std::optional<Conjunction> signsOfFactors(const Conjunction& reduced);

  std::vector<std::string> parameters_;
  Conjunction relations_;
  std::map<std::string, FactoredPolynomial> factored_;
};

}  // namespace quadrica::parametric
