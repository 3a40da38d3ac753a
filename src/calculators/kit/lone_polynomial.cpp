#include "calculators/kit/lone_polynomial.hpp"

#include "math/polynomials/polynomial.hpp"

namespace quadrica {

void warnOfLonePolynomial(const Inputs& inputs, Answer& answer) {
  const std::vector<Scalar>& entries = inputs.matrix("A").entries();
  if (entries.size() != 1 || !entries[0].isPolynomial() || inputs.text("A").find('[') != std::string::npos) return;
  const Polynomial f = entries[0].numerator();
  if (f.degree() != 2 || f.letters().size() < 2) return;
  answer.warn("This polynomial was read as a matrix with one entry, not as a quadratic form.");
  const bool isForm = degree(f.terms().rbegin()->first) == 2;
  answer.link(isForm ? "Take it as a quadratic form" : "Take it as a conic or quadric", isForm ? "form" : "quadric",
              {{isForm ? "q" : "equation", inputs.text("A")}});
}

}  // namespace quadrica
