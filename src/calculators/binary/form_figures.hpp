#pragma once

#include "calculators/kit/answer.hpp"
#include "math/binary/cycle.hpp"
#include "math/binary/ideal.hpp"
#include "math/binary/reduction.hpp"
#include "math/binary/representation.hpp"

/// Each adds its figure to the answer, unless the numbers are too large for a picture.
namespace quadrica {

/// The way of a definite form's root into the fundamental domain.
void drawReductionPath(Answer& answer, const FormReduction& reduction);

/// Reduced positive definite forms as points of the fundamental domain. The legend names each set.
struct NamedForms {
  std::string legend;
  std::vector<BinaryForm> forms;
  /// One for each form; if empty, the forms label themselves where there is room.
  std::vector<Formula> labels;
};
void drawReducedForms(Answer& answer, const std::string& title, const std::vector<NamedForms>& sets);

/// A short cycle as a loop of forms, a longer one as a path through the points (a, b).
void drawCycle(Answer& answer, const std::string& title, const BinaryForm& reduced);

/// Conway's topograph: along the river of an indefinite form, otherwise around the well or a lake.
void drawTopograph(Answer& answer, const BinaryForm& reduced);

/// The name of a class in a small group: E for the neutral class 0, then A, B, C, D, F and so on.
/// A single letter fits a cell of the group table on a phone, where two digits do not.
Formula classLetter(std::size_t index);

/// products(i, j) is the number of the product of two classes, counted from 0; class 0 is neutral.
void drawGroupTable(Answer& answer, const Matrix<std::size_t>& products);

/// The curve f(x, y) = n in the lattice. The view holds the listed solutions; the others may lie beyond it.
struct NamedPoints {
  std::string legend;
  std::vector<LatticePoint> points;
};
void drawLatticeCurve(Answer& answer, const BinaryForm& f, const Integer& n, const NamedPoints& listed,
                      const NamedPoints& others);

/// The ideal as a sublattice of the order, with its basis.
void drawIdeal(Answer& answer, const Integer& discriminant, const QuadraticIdeal& ideal);

}  // namespace quadrica
