#pragma once

#include <map>
#include <string>

#include "math/polynomials/polynomial.hpp"

/// cos t, sin t and roots such as √(a² + c²) are letters whose name is their text. The square of a sine or a root is a
/// polynomial in other letters. A `Scalar` holds neither such a square nor such a letter in its denominator, so equal
/// values look alike.
namespace quadrica {

inline bool isTied(const std::string& letter) { return letter.ends_with(')'); }
bool hasTiedLetters(const std::vector<Scalar>& scalars);

Scalar cosineOfLetter(const std::string& angle);
Scalar sineOfLetter(const std::string& angle);
/// Sums and products with it are always right. But that √(ab) is √a·√b, or √(a²) is ±a, is not recognised.
Scalar rootLetter(const Polynomial& radicand);
/// The same for a scalar with letters, with rational squares taken out of the root.
Scalar rootOfLetters(const Scalar& radicand);

/// The t of cos t and sin t; empty for any other letter.
std::string angleOf(const std::string& letter);
/// The plain letters that a tied one is made of.
std::vector<std::string> lettersInside(const std::string& letter);
/// Null unless the letter is a sine or a root.
const Polynomial* squareOf(const std::string& letter);

/// Brings a quotient into the form that a `Scalar` holds, but for common factors.
void untie(Polynomial& numerator, Polynomial& denominator);
Polynomial withoutTiedSquares(Polynomial a);
/// The numerator and the denominator, with sin² t for each factor 1 − cos² t.
std::pair<Polynomial, Polynomial> withSines(const Scalar& a);

/// Whether the letter stands for a number: π, or a root of one.
bool isConstantLetter(const std::string& letter);
/// The letters that are no constants.
std::vector<std::string> parametersOf(const std::vector<Scalar>& scalars);

/// The value of a in floating point, with these values for its letters. The coefficients must be real, and every plain
/// letter but π needs a value.
double approximately(const Scalar& a, const std::map<std::string, double>& values);
/// The sign of a real polynomial in constant letters. Throws a limit error if it is too near to 0 to tell.
int signOfConstant(const Polynomial& a);

}  // namespace quadrica
