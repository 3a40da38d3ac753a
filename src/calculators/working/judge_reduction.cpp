#include "calculators/kit/binary_forms.hpp"
#include "calculators/kit/read_input.hpp"
#include "calculators/working/judge.hpp"
#include "math/binary/equivalence.hpp"
#include "math/working/form_moves.hpp"

namespace quadrica::working {
namespace {

/// Past this, deciding equivalence may take long.
constexpr std::size_t kMostBits = 40;

Prose movesInWords(const FormMoves& moves) {
  Prose words = moves.swapsFirst ? "Swapping" : "";
  if (!moves.shift.isZero()) words += prose(words.empty() ? "Shifting by $#$" : ", then shifting by $#$", moves.shift);
  if (moves.swapsLast) words += words.empty() ? "Swapping" : ", then swapping";
  return words;
}

Formula arithmeticOf(const BinaryForm& f, const FormMoves& moves) {
  Formula chain = toFormula(f);
  if (moves.swapsFirst) chain = math("# → #", chain, f.swapped());
  if (!moves.shift.isZero())
    chain = math("# → #", chain, f.transformed(FormMoves{moves.swapsFirst, moves.shift}.change()));
  return moves.swapsLast ? math("# → #", chain, f.transformed(moves.change())) : chain;
}

class ReductionJudge : public Judge {
 public:
  ReductionJudge() : Judge({}) {}

  Judgement judge(const std::string& line) override {
    const InputSpec spec{.name = "working", .kind = InputKind::BinaryForm};
    const Matrix<Integer> read = toIntegers(readInput(spec, line, {}).matrix.entries);
    const BinaryForm after{read(0, 0), read(0, 1), read(0, 2)};
    if (after.bitLength() > kMostCoefficientBits) throw Error(ErrorKind::Limit, "These coefficients are too long.");
    Judgement judgement = last_ ? compare(*last_, after) : Judgement();
    judgement.reading = toFormula(after);
    last_ = after;
    return judgement;
  }

  Outlook outlook() const override {
    const BinaryForm& f = *last_;
    Outlook outlook{.isFinished = isReduced(f), .goal = "reduced"};
    const BinaryForm reduced = reducedForm(f);
    outlook.isConfirmed = reduced.discriminant() == f.discriminant();
    if (outlook.isFinished) return outlook;
    if (f.kind() == FormKind::Indefinite) {
      outlook.hint = prose("Swap, then shift by $#$.", nextMove(f, isqrt(f.discriminant())).shift);
    } else if (f.discriminant().sign() >= 0) {
      outlook.hint = prose("The discriminant is a square, so aim for $#$: make the last coefficient 0.", reduced);
    } else if (const BinaryForm g = f.a.sign() < 0 ? -f : f; g.b > g.a || g.b <= -g.a) {
      const Integer shift = (g.a - g.b - mod(g.a - g.b, 2 * g.a)) / (2 * g.a);
      outlook.hint = prose("$b$ is too large in size, so shift by $n = #$, which adds $2an$ to it.", shift);
    } else {
      outlook.hint = prose("Swap: $[a, b, c]$ becomes $[c, −b, a]$.");
    }
    return outlook;
  }

  Prose check() const override {
    return prose("Where moves $T$ are named, $T^t P T$ is the matrix of the form that they are said to give.");
  }

 private:
  static Judgement compare(const BinaryForm& before, const BinaryForm& after) {
    if (after == before) return {.verdict = Verdict::Right, .note = "Nothing has changed."};
    const FormExplanation found = explainFormMoves(before, after);
    const Prose moves = movesInWords(found.moves);
    Judgement judgement{.verdict = found.mismatches == 0 ? Verdict::Right : Verdict::Wrong,
                        .note = moves + ".",
                        .arithmetic = {arithmeticOf(before, found.moves)},
                        .isConfirmed = isCongruentBy(before, found.moves.change(), found.result)};
    if (found.mismatches == 0) return judgement;
    const bool keepsDiscriminant = before.discriminant() == after.discriminant();
    const Prose discriminants = keepsDiscriminant ? Prose()
                                                  : prose("The discriminant has changed from $#$ to $#$.",
                                                          before.discriminant(), after.discriminant());
    if (found.mismatches == 1 && (!keepsDiscriminant || found.moves.shift.isZero() || !isEquivalent(before, after))) {
      judgement.note = moves.empty() ? prose("The line before is $#$, and no move changes it so. ", before)
                                     : prose("# gives $#$. ", moves, found.result);
      const bool lacksSign = after == found.result.opposite() && (found.moves.swapsFirst || found.moves.swapsLast);
      judgement.note += lacksSign ? prose("The swap changes the sign of $b$.") : discriminants;
      return judgement;
    }
    if (!keepsDiscriminant) return {.verdict = Verdict::Wrong, .note = discriminants};
    const std::optional<bool> isSameClass = sameClass(before, after);
    if (isSameClass == false) {
      return {.verdict = Verdict::Wrong,
              .note = "The discriminant is the same, but this form lies in another proper class."};
    }
    return {.verdict = Verdict::Undecided,
            .note = Prose(isSameClass ? "This form is properly equivalent to the one before"
                                      : "The discriminant is the same") +
                    ", but no few moves explain it. Write the lines between them to have them checked."};
  }

  /// Nothing if that would take too long.
  static std::optional<bool> sameClass(const BinaryForm& f, const BinaryForm& g) {
    if (f.kind() == FormKind::Indefinite && f.discriminant().bitLength() > kMostBits) return {};
    const ProperEquivalence found = properEquivalence(f, g);
    return found.verdict == ProperEquivalence::Verdict::Undecided ? std::nullopt : std::optional(found.holds());
  }

  static bool isEquivalent(const BinaryForm& f, const BinaryForm& g) { return sameClass(f, g) != false; }

  std::optional<BinaryForm> last_;
};

}  // namespace

std::unique_ptr<Judge> judgeOfReduction() { return std::make_unique<ReductionJudge>(); }

}  // namespace quadrica::working
