#include "math/binary/equivalence.hpp"

namespace quadrica {
namespace {

using Verdict = ProperEquivalence::Verdict;

/// Below this the cycles are short, and they make the more instructive obstruction.
constexpr int kLeastDiscriminantForGenera = 100'000;

bool findOtherGenus(ProperEquivalence& result) {
  const BinaryForm f = result.first.form.primitivePart();
  const BinaryForm g = result.second.form.primitivePart();
  if (f.discriminant() < kLeastDiscriminantForGenera) return false;
  for (const GenusCharacter& character : smallGenusCharacters(f.discriminant())) {
    result.character = character;
    if (character(f) != character(g)) return true;
  }
  return false;
}

/// Walks from both forms at once, so that the shorter way round is found.
Verdict compareCycles(ProperEquivalence& result) {
  const BinaryForm starts[] = {result.first.form.primitivePart(), result.second.form.primitivePart()};
  if (starts[0] == starts[1]) return Verdict::Equivalent;
  if (findOtherGenus(result)) return Verdict::OtherGenus;
  CycleWalk walks[] = {CycleWalk(starts[0]), CycleWalk(starts[1])};
  while (!walks[0].isExhausted()) {
    for (const int i : {0, 1}) {
      walks[i].advance();
      result.steps = walks[i].steps();
      result.fromSecond = i == 1;
      if (walks[i].form() == starts[1 - i]) return Verdict::Equivalent;
      if (walks[i].form() == starts[i]) return Verdict::OtherCycle;
    }
  }
  return Verdict::Undecided;
}

std::optional<Unimodular> changeBetweenReduced(const ProperEquivalence& result) {
  if (result.steps == 0) return Unimodular{};
  const BinaryForm& start = (result.fromSecond ? result.second : result.first).form;
  const std::optional<Unimodular> change = changeAlongCycle(start.primitivePart(), result.steps);
  return change && result.fromSecond ? change->inverse() : change;
}

ProperAutomorphs automorphsFromUnit(const BinaryForm& f, int order, const OrderElement& unit) {
  const auto& [t, u] = unit;
  return {order, {(t - f.b * u) / 2, -f.c * u, f.a * u, (t + f.b * u) / 2}, unit};
}

}  // namespace

ProperEquivalence properEquivalence(const BinaryForm& f, const BinaryForm& g) {
  if (f.discriminant() != g.discriminant()) return {Verdict::OtherDiscriminant};
  if (f.content() != g.content()) return {Verdict::OtherContent};
  ProperEquivalence result{.first = reduceForm(f), .second = reduceForm(g)};
  if (f.kind() == FormKind::Indefinite) {
    result.verdict = compareCycles(result);
  } else {
    result.verdict = result.first.form == result.second.form ? Verdict::Equivalent : Verdict::OtherReducedForm;
  }
  if (!result.holds()) return result;
  if (const std::optional<Unimodular> between = changeBetweenReduced(result)) {
    result.change = result.first.change * *between * result.second.change.inverse();
  }
  return result;
}

std::optional<ProperAutomorphs> properAutomorphs(const BinaryForm& f) {
  const BinaryForm primitive = f.primitivePart();
  const Integer discriminant = primitive.discriminant();
  if (discriminant == -3) return automorphsFromUnit(primitive, 6, {1, 1});
  if (discriminant == -4) return automorphsFromUnit(primitive, 4, {0, 1});
  if (discriminant.isZero()) return automorphsFromUnit(primitive, 0, {2, 1});
  if (primitive.kind() != FormKind::Indefinite) return automorphsFromUnit(primitive, 2, {-2, 0});
  const std::optional<FundamentalUnit> unit = fundamentalUnit(discriminant);
  if (!unit) return std::nullopt;
  return automorphsFromUnit(primitive, 0, unit->ofNormOne(discriminant));
}

}  // namespace quadrica
