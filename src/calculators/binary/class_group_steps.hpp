#pragma once

#include "calculators/kit/binary_forms.hpp"
#include "math/binary/class_group.hpp"

namespace quadrica {

/// Up to this size the reduced forms are found by trying every a and b, and up to the second they are shown by a.
constexpr int kLargestListedDiscriminant = 1'000'000;
constexpr int kLargestClassroomDiscriminant = 2000;

/// "ℤ/2 × ℤ/6", or "{1}".
Formula structureFormula(const std::vector<CyclicFactor>& factors);

/// The classes that the listed reduced forms fall into: themselves below zero, their cycles above. Sorted.
std::vector<BinaryForm> classesByListing(Answer& answer, FormGroup& proper);

/// How the group was built up from prime forms, and its structure.
void writeGeneration(Answer& answer, const Integer& discriminant, const ClassGroup& group,
                     const ClassNumberEstimate& estimate);

/// From h to h⁺, the genus numbers and the number of classical classes.
void writeCounts(Answer& answer, const Integer& discriminant, const ClassGroup& group);

/// Gauss's formula for the genus numbers, as a step and a check.
void confirmGenera(Answer& answer, const Integer& discriminant, const ClassGroup& group,
                   const std::vector<PrimePower>& factors);

/// Dirichlet's formula as a step and a check, or why it does not apply. For a small negative discriminant.
void confirmByDirichlet(Answer& answer, int discriminant, bool isFundamental, const Integer& classNumber);

}  // namespace quadrica
