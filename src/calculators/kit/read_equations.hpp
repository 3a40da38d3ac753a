#pragma once

#include "notation/evaluation.hpp"
#include "notation/source.hpp"

/// Systems of linear equations as a student writes them. Every error marks its place in the text.
namespace quadrica {

/// Whether the text holds equations, and is no matrix with a name in front.
bool holdsEquations(const Source& source);

/// The equations, which are parted by commas, semicolons, line ends or "and". Braces or LaTeX's `cases` may enclose
/// them.
std::vector<Expression> readEquations(Source& source);

struct LinearEquations {
  /// (A | b), with a row for each equation and a column of A for each unknown.
  Matrix<Scalar> augmented;
  std::vector<std::string> unknowns;
};

/// The letters in natural order, but with a t or w last if it is typed after z. With `parameters`, letters before u
/// are left out where there are later ones, and so is a t that multiplies one.
std::vector<std::string> unknownsOf(const std::vector<Expression>& equations, bool parameters);

/// Reads equations as linear in the unknowns; other letters go into the entries. Throws a domain error at a term that
/// is not linear in the unknowns.
LinearEquations linearEquations(const std::vector<Expression>& equations, std::vector<std::string> unknowns);

struct RuledMatrix {
  PlacedMatrix matrix;
  /// The number of columns left of the rule, or 0 if there is none.
  std::size_t unknowns = 0;
};

/// As `readMatrix`, and finds the rule in a matrix such as [1 2 | 3; 4 5 | 6].
RuledMatrix readRuledMatrix(Source& source);

/// x1, x2, …: the names of unknowns that were not typed.
std::vector<std::string> numberedUnknowns(std::size_t count);

}  // namespace quadrica
