#include "calculators/binary/reduction_steps.hpp"

#include "report/text_writer.hpp"

namespace quadrica {
namespace {

/// Of forms longer than this only the last few moves are written out.
constexpr std::size_t kLongFormBits = 200;
constexpr std::size_t kMovesOfLongForms = 4;

Prose whyNotReduced(const BinaryForm& f, FormKind kind) {
  if (kind == FormKind::Indefinite) {
    return prose(f.b * abs(f.b) > f.discriminant() ? "$#$ is not reduced, since $b > \\sqrt Δ$."
                                                   : "$#$ is not reduced, since $b < \\abs{\\sqrt Δ − 2\\abs a}$.",
                 f);
  }
  const BinaryForm g = kind == FormKind::NegativeDefinite ? -f : f;
  const char* reason = g.a > g.c        ? "$#$ is not reduced, since $\\abs a > \\abs c$."
                       : abs(g.b) > g.a ? "$#$ is not reduced, since $\\abs b > \\abs a$."
                                        : "$#$ is not reduced: in this borderline case $b$ must have the sign of $a$.";
  return prose(reason, f);
}

/// The range into which the move brings the middle coefficient.
Formula targetRange(const BinaryForm& f, const Integer& root) {
  const Integer size = abs(f.c);
  if (size <= root) return math("# < b ≤ #", root - 2 * size, root);
  return math(root.isZero() && f.c.sign() < 0 ? "# ≤ b < #" : "# < b ≤ #", -size, size);
}

void writeMove(Answer& answer, const BinaryForm& f, const ReductionMove& move, FormKind kind, const Integer& root) {
  const BinaryForm swapped = f.swapped();
  if (move.shift.isZero()) {
    Prose text =
        whyNotReduced(f, kind) + prose(" After the swap $b$ is already in the range $#$.", targetRange(f, root));
    if (!isReduced(move.form))
      text += " The next swap undoes this one, so by hand you can leave out both and just shift.";
    answer.step("swap", "Swap", std::move(text), {math("# → \\mark#", f, move.form)});
    return;
  }
  answer.step(
      "swap-then-shift", prose("Swap, then shift by $n = #$", move.shift),
      whyNotReduced(f, kind) + prose(" After the swap, this $n$ brings $b$ into the range $#$.", targetRange(f, root)),
      {math("# → #", f, swapped),
       math("b = # + 2 · # · # = #", swapped.b, factorFormula(f.c), factorFormula(move.shift), move.form.b),
       math("# → \\mark#", swapped, move.form)});
}

/// It stands once in a report, however many forms are reduced.
void writeRule(Answer& answer, FormKind kind, const Integer& root) {
  Prose rule = reducedMeans(kind) +
               prose(
                   " Until that holds, swap $[a, b, c]$ to $[c, −b, a]$, and then shift: putting $x + ny$ for $x$ "
                   "adds $2an$ to $b$. Both keep the proper class.");
  if (kind == FormKind::Indefinite) {
    rule += prose(
        " The shift makes $b$ as large as it can be without passing $⌊\\sqrt Δ⌋ = #$, or $\\abs a$ if that is "
        "larger.",
        root);
  }
  const std::vector<Step>& earlier = answer.report().steps;
  const auto statesRule = [&](const Step& step) { return toText(step.text) == toText(rule); };
  if (std::none_of(earlier.begin(), earlier.end(), statesRule))
    answer.step("rule", "The rule", rule, {math("[a, b, c] → [a, b + 2an, an^2 + bn + c]")});
}

void writeMoves(Answer& answer, const BinaryForm& f, const FormReduction& reduction) {
  const FormKind kind = f.kind();
  const Integer root = kind == FormKind::Indefinite ? isqrt(f.discriminant()) : 0;
  writeRule(answer, kind, root);
  const std::vector<ReductionMove>& moves = reduction.moves;
  const bool isLong = reduction.form.bitLength() > kLongFormBits;
  const std::size_t first = isLong ? moves.size() - std::min(moves.size(), kMovesOfLongForms) : 0;
  const auto before = [&](std::size_t i) -> const BinaryForm& {
    return i == 0 ? reduction.beforeMoves : moves[i - 1].form;
  };
  if (const std::size_t skipped = reduction.moveCount - moves.size() + first; skipped > 0) {
    answer.step("apply-rule-times", prose("Apply the rule # times", skipped),
                "These moves are not written out. They lead to:", {toFormula(before(first))});
  }
  for (std::size_t i = first; i < moves.size(); ++i) writeMove(answer, before(i), moves[i], kind, root);
}

void writeWayThroughZero(Answer& answer, const BinaryForm& f, const FormReduction& reduction) {
  const Unimodular& toZero = reduction.toZero;
  const BinaryForm moved = f.transformed(toZero);
  answer.step(
      "make-zero-second", "Make a zero the second basis vector",
      reducedMeans(f.kind()) +
          prose(" Since $Δ$ is a square, the form vanishes at a primitive point, here $(#, #)$. Complete it to a "
                "basis of determinant 1; then $c = 0$.",
                toZero.s, toZero.u),
      {math("# · # = #", f, toZero, moved)});
  if (moved == reduction.form) return;
  const Integer shift = (reduction.form.a - moved.a) / moved.b;
  answer.step("reduce-modulo", prose("Reduce $a$ modulo #", moved.b),
              prose("Putting $y + kx$ for $y$ adds $kb$ to $a$ and changes nothing else. Take $k = #$.", shift),
              {math("# → \\mark#", moved, reduction.form)});
}

}  // namespace

Prose reducedMeans(FormKind kind) {
  switch (kind) {
    case FormKind::PositiveDefinite:
      return prose("A positive definite form is reduced when $−a < b ≤ a < c$ or $0 ≤ b ≤ a = c$.");
    case FormKind::NegativeDefinite:
      return prose("A negative definite form is reduced when its negative has $−a < b ≤ a < c$ or $0 ≤ b ≤ a = c$.");
    case FormKind::Indefinite:
      return prose("An indefinite form is reduced, after Gauss, when $\\abs{\\sqrt Δ − 2\\abs a} < b < \\sqrt Δ$.");
    case FormKind::Split: return prose("A form with $Δ = n^2$ is reduced when it is $[a, n, 0]$ with $0 ≤ a < n$.");
    case FormKind::Degenerate: break;
  }
  return prose("A form with $Δ = 0$ is reduced when it is $[a, 0, 0]$.");
}

void writeReduction(Answer& answer, const BinaryForm& f, const FormReduction& reduction) {
  if (!answer.wantsSteps()) return;
  const FormKind kind = f.kind();
  if (f == reduction.form) {
    answer.step("nothing-reduce", "Nothing to reduce",
                reducedMeans(kind) + prose(" $#$ meets this condition already.", f));
  } else if (kind == FormKind::Split || kind == FormKind::Degenerate) {
    writeWayThroughZero(answer, f, reduction);
  } else {
    writeMoves(answer, f, reduction);
  }
}

Formula cycleTable(const CyclePiece& cycle) {
  std::vector<Formula> cells{toFormula("form"), math("n")};
  for (std::size_t i = 0; i < cycle.forms.size(); ++i) {
    cells.push_back(toFormula(cycle.forms[i]));
    cells.push_back(toFormula(cycle.shifts[i]));
  }
  if (!cycle.closed) cells.insert(cells.end(), 2, math("⋮"));
  return Formula::table(2, std::move(cells), 1, true);
}

}  // namespace quadrica
