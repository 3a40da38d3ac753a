#include "calculators/kit/binary_equivalence.hpp"

namespace quadrica {
namespace {

using Verdict = ProperEquivalence::Verdict;

/// Such forms have cycles that can be walked at once.
constexpr std::size_t kLongestOpenedBits = 16;

/// Walks the cycle backward, through other divisions than the first walk.
bool isOffCycle(const BinaryForm& start, const BinaryForm& other, std::size_t length) {
  const BinaryForm first = start.reversed();
  const BinaryForm avoided = other.reversed();
  CycleWalk walk(first);
  while (walk.steps() < length && walk.form() != avoided) walk.advance();
  return isReduced(start) && isReduced(other) && walk.form() == first && first != avoided;
}

}  // namespace

bool reducesRightly(const BinaryForm& f, const FormReduction& reduction) {
  return reduction.change.determinant() == 1 && isCongruentBy(f, reduction.change, reduction.form) &&
         isReduced(reduction.form);
}

ProperEquivalence decideEquivalence(const BinaryForm& f, const BinaryForm& g, const std::string& question) {
  ProperEquivalence result = properEquivalence(f, g);
  if (result.verdict == Verdict::Undecided) {
    throw Error(ErrorKind::Limit, "The cycle of reduced forms is too long to walk: it goes on beyond " +
                                      std::to_string(result.steps) + " forms. It stays open whether " + question + ".");
  }
  return result;
}

Prose reasonFor(const ProperEquivalence& result, const BinaryForm& f, const BinaryForm& g) {
  const BinaryForm& first = result.first.form;
  const BinaryForm& second = result.second.form;
  const BinaryForm& start = result.fromSecond ? second : first;
  const BinaryForm& other = result.fromSecond ? first : second;
  switch (result.verdict) {
    case Verdict::OtherDiscriminant:
      return prose("The discriminants # and # differ.", f.discriminant(), g.discriminant());
    case Verdict::OtherContent: return prose("The contents # and # differ.", f.content(), g.content());
    case Verdict::OtherReducedForm:
      return prose("The reduced forms $#$ and $#$ differ, and a proper class holds only one.", first, second);
    case Verdict::OtherCycle:
      return prose("The cycle of $#$ closes after # forms without meeting $#$.", start, result.steps, other);
    case Verdict::OtherGenus: {
      const GenusCharacter& character = result.character;
      const auto line = [&](const BinaryForm& form) {
        return math("# = #", characterFormula(character, toFormula(character.witness(form))), character(form));
      };
      return prose(
          "The forms lie in different genera. A primitive form gives the symbol $#$ one sign on all its values "
          "$m$ where it is not 0, and here $#$ but $#$.",
          characterFormula(character, math("m")), line(first.primitivePart()), line(second.primitivePart()));
    }
    default: break;
  }
  if (result.steps == 0) return prose("Both forms reduce to $#$.", first);
  return prose("The cycle of $#$ reaches $#$ at step #.", start, other, result.steps);
}

void checkWithoutMatrix(Answer& answer, const Prose& subject, const ProperEquivalence& result, const BinaryForm& f,
                        const BinaryForm& g) {
  answer.warn(subject + prose(" is left out: it has over # digits.", kLeastOmittedDigits));
  const BinaryForm start = (result.fromSecond ? result.second : result.first).form.primitivePart();
  CycleWalk walk((result.fromSecond ? result.first : result.second).form.primitivePart().reversed());
  while (walk.steps() < result.steps) walk.advance();
  answer.check(prose("Matrix products confirm the reductions of $#$ and $#$, and the cycle, walked backward from the "
                     "end, leads to the start in # steps.",
                     f, g, result.steps),
               reducesRightly(f, result.first) && reducesRightly(g, result.second) && walk.form() == start.reversed());
}

void openEquivalence(Answer& answer, const BinaryForm& f, const BinaryForm& g) {
  if (!answer.wantsSteps() || std::max(f.bitLength(), g.bitLength()) > kLongestOpenedBits) return;
  answer.opens("The comparison of " + f.toString() + " and " + g.toString(), "bqf-equivalent",
               {{"f", typed(f)}, {"g", typed(g)}});
}

void checkInequivalence(Answer& answer, const Prose& subject, const ProperEquivalence& result, const BinaryForm& f,
                        const BinaryForm& g) {
  const BinaryForm first = result.first.form.primitivePart();
  const BinaryForm second = result.second.form.primitivePart();
  const bool areReduced = reducesRightly(f, result.first) && reducesRightly(g, result.second);
  if (result.verdict == Verdict::OtherGenus) {
    answer.check(subject + ": the symbol differs on the given forms too.",
                 result.character(f.primitivePart()) != result.character(g.primitivePart()));
  } else if (result.verdict == Verdict::OtherCycle) {
    answer.check(subject + ": walked backward, the cycle closes without the other reduced form too.",
                 areReduced && (result.fromSecond ? isOffCycle(second, first, result.steps)
                                                  : isOffCycle(first, second, result.steps)));
  } else {
    answer.check(subject + ": matrix products confirm both reductions, and the two reduced forms differ.",
                 areReduced && first != second);
  }
}

}  // namespace quadrica
