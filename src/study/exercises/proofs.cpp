// Putting the steps of a proof in order, and finding the false one.

#include <span>

#include "study/exercises/kinds.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kSteps = 5;

/// Each step leans on the one before, so there is only one order. Some have a faulty version, with what is wrong in it.
struct ProofStep {
  const char* text;
  const char* faulty = nullptr;
  const char* fault = nullptr;
};

struct Proof {
  const char* claim;
  const char* idea;
  ProofStep steps[kSteps];
};

constexpr Proof kFormProofs[] = {
    {"If $P$ is positive definite and $T$ is real and invertible, then $T^tPT$ is positive definite.",
     "A value of the new form is a value of the old one.",
     {{"Take any real column $x ≠ 0$, and put $y = Tx$."},
      {"This $y$ is not 0, as $T$ is invertible.", "This $y$ is not 0, as $T$ is not the zero matrix.",
       "A matrix other than 0 can have a kernel."},
      {"So $y^tPy > 0$, as $P$ is positive definite.", "So $y^tPy > 0$, as all entries of $P$ are positive.",
       "The entries need not be positive, and positive entries would not be enough."},
      {"Putting $Tx$ for $y$ in this inequality gives $x^t(T^tPT)x > 0$.",
       "Putting $Tx$ for $y$ in this inequality gives $x^t(TPT^t)x > 0$.",
       "$(Tx)^t = x^tT^t$, so the transpose stands on the left."},
      {"As $x$ was any column but 0, the claim follows."}}},
    {"The matrix $P$ of a positive definite real form $q$ has a positive determinant.",
     "Pass to a diagonal form, and back.",
     {{"Choose any real invertible $T$ for which $D = T^tPT$ is diagonal."},
      {"Each diagonal entry of $D$ is the value of $q$ at a column of $T$, and so positive.",
       "Each diagonal entry of $D$ is an eigenvalue of $P$, and so positive.",
       "Congruence does not keep eigenvalues: take $T = 2E$ and $P = E$."},
      {"Multiplying these entries gives $\\det D > 0$.", "Adding these entries gives $\\det D$, so $\\det D > 0$.",
       "The sum of the diagonal is the trace, not the determinant."},
      {"By the product rule, this positive number equals $(\\det T)^2 \\det P$.",
       "By the product rule, this positive number equals $\\det T · \\det P$.",
       "$T^t$ brings a second factor $\\det T$."},
      {"Dividing by the factor that comes from $T$, which is positive, leaves $\\det P > 0$."}}},
    {"Vectors $v_1, …, v_n$ that are orthogonal to each other and have $q(v_i) ≠ 0$ are linearly independent.",
     "The polar form with one of the vectors picks out its coefficient.",
     {{"Suppose that $c_1v_1 + … + c_nv_n = 0$ for some numbers $c_i$."},
      {"Take the polar form of both sides of this equation with one $v_k$."},
      {"By orthogonality, all that is left is $c_k q(v_k) = 0$.",
       "By orthogonality, all that is left is $c_k + q(v_k) = 0$.", "The polar form is linear, so $c_k$ is a factor."},
      {"As $q(v_k) ≠ 0$ is assumed, this gives $c_k = 0$.",
       "As a form vanishes only at the zero vector, this gives $c_k = 0$.",
       "A form can have isotropic vectors. That is why $q(v_k) ≠ 0$ is assumed."},
      {"That holds for every $k$, so the vectors are independent.",
       "One coefficient that is 0 is enough, so the vectors are independent.",
       "Independence needs all coefficients to be 0."}}},
    {"Over a field in which $2 ≠ 0$, a symmetric bilinear form $φ ≠ 0$ has a vector with $φ(v, v) ≠ 0$.",
     "The values of the quadratic form determine the bilinear one.",
     {{"Suppose instead that $φ(v, v) = 0$ for all $v$.",
       "The opposite would be that $φ(v, v) = 0$ for some $v$. Suppose that.",
       "The opposite is that $φ(v, v) = 0$ for all $v$."},
      {"Take any $u$ and $w$, and apply this to $u$, to $w$ and to $u + w$."},
      {"Expanding the last of these three, and using the other two, gives $2φ(u, w) = 0$."},
      {"As $2 ≠ 0$, it follows that $φ(u, w) = 0$.",
       "As 2 can be cancelled in every field, it follows that $φ(u, w) = 0$.",
       "In $𝔽_2$, $2 = 0$ cannot be cancelled."},
      {"So $φ = 0$, against the assumption."}}},
    {"If a form $q$ on $ℝ^n$ is positive definite on a subspace $U$ and negative semidefinite on a subspace $W$, then "
     "$\\dim U + \\dim W "
     "≤ n$.",
     "The two subspaces meet only in 0.",
     {{"Take any $v$ that lies in both $U$ and $W$."},
      {"As it lies in $W$, it has $q(v) ≤ 0$.", "As it lies in $W$, it has $q(v) < 0$.",
       "A semidefinite form takes the value 0, at least at 0."},
      {"In $U$, only the zero vector has such a value, so $v = 0$.",
       "In $ℝ^n$, only the zero vector has such a value, so $v = 0$.",
       "$q$ is known to be positive definite only on $U$."},
      {"Hence $U + W$ has the dimension $\\dim U + \\dim W$.", "Hence $U + W$ has the dimension $\\dim U · \\dim W$.",
       "In a direct sum, dimensions add."},
      {"This dimension is at most $n$, as that space lies in $ℝ^n$."}}}};

constexpr Proof kEigenProofs[] = {
    {"Eigenvectors of a real symmetric matrix $A$ for different eigenvalues are orthogonal.",
     "Work out $y^tAx$ in two ways.",
     {{"Let $Ax = λx$ and $Ay = μy$, with $λ ≠ μ$."},
      {"Multiply the first equation by $y^t$, to get $y^tAx = λy^tx$."},
      {"As $A$ is symmetric, the left side of this is $(Ay)^tx = μy^tx$.",
       "As for every square matrix, the left side of this is $(Ay)^tx = μy^tx$.",
       "$(Ay)^t = y^tA^t$, so symmetry is needed."},
      {"Subtracting the two values gives $(λ − μ)y^tx = 0$.", "Subtracting the two values gives $(λ + μ)y^tx = 0$.",
       "The difference has the factor $λ − μ$."},
      {"The first factor is not 0, so $y^tx = 0$.", "No eigenvalue is ever 0, so $y^tx = 0$.",
       "An eigenvalue may be 0. What counts is $λ ≠ μ$."}}},
    {"For a real matrix $A$, no eigenvalue of $A^tA$ is negative.",
     "Turn $x^tA^tAx$ into a squared length.",
     {{"Let $A^tAx = λx$ for a real $x ≠ 0$."},
      {"Multiply by $x^t$, to get $x^tA^tAx = λ\\norm x^2$.", "Multiply by $x^t$, to get $x^tA^tAx = λ^2\\norm x^2$.",
       "There is only one factor $λ$."},
      {"The left side of this is $\\norm{Ax}^2$, which is not negative.",
       "The left side of this is $\\norm{Ax}^2$, which is positive as $x ≠ 0$.", "$Ax$ may be 0."},
      {"So neither is the right side negative: $λ\\norm x^2 ≥ 0$."},
      {"Dividing by $\\norm x^2 > 0$ leaves $λ ≥ 0$.", "Every eigenvector has the length 1, which leaves $λ ≥ 0$.",
       "An eigenvector may have any length but 0."}}},
    {"A real eigenvalue of a real orthogonal matrix $Q$ is $1$ or $−1$.",
     "An orthogonal matrix keeps lengths.",
     {{"Let $Qx = λx$ for a real $x ≠ 0$."},
      {"Take the squared length of both sides: $x^tQ^tQx = λ^2x^tx$.",
       "Take the squared length of both sides: $x^tQ^tQx = λx^tx$.", "The factor $λ$ is squared too."},
      {"As $Q^tQ = E$, this says that $x^tx = λ^2x^tx$.", "As $Q^t = Q$, this says that $x^tx = λ^2x^tx$.",
       "An orthogonal matrix need not be symmetric."},
      {"Cancel $x^tx > 0$, which leaves $λ^2 = 1$.", "Cancel $x^tx > 0$, which leaves $λ = 1$.",
       "It leaves $λ^2 = 1$, which $−1$ satisfies too."},
      {"So $λ$ is $1$ or $−1$."}}},
    {"A solution $x$ of $A^tAx = A^tb$ makes the Euclidean length of $b − Ax$ as small as possible.",
     "The residual is orthogonal to the columns of $A$.",
     {{"Call the residual $r = b − Ax$, so that $A^tr = 0$.", "Call the residual $r = b − Ax$, so that $r = 0$.",
       "Only $A^tr$ is 0, and $A^t$ cannot be cancelled."},
      {"Any other vector $x + h$ has the residual $r − Ah$.", "Any other vector $x + h$ has the residual $r − h$.",
       "$h$ is multiplied by $A$ too."},
      {"Its squared length is $\\norm r^2 − 2h^tA^tr + \\norm{Ah}^2$."},
      {"The middle term vanishes, which leaves $\\norm r^2 + \\norm{Ah}^2$.",
       "The last two terms cancel, which leaves $\\norm r^2$.", "The middle term is 0, but the last need not be."},
      {"What is left is at least $\\norm r^2$, as claimed."}}},
    {"Every real eigenvalue of a real matrix $A$ has $\\abs λ ≤ \\norm A$, for each induced norm.",
     "Measure both sides of the eigenvalue equation.",
     {{"Let $Ax = λx$ for a real $x ≠ 0$."},
      {"Take the norm of both sides: $\\norm{Ax} = \\abs λ \\norm x$.",
       "Take the norm of both sides: $\\norm{Ax} = λ \\norm x$.", "For a negative $λ$ its size is needed."},
      {"As the norm is induced, the left side of this is at most $\\norm A \\norm x$.",
       "As the norm is induced, the left side of this equals $\\norm A \\norm x$.",
       "$\\norm A \\norm x$ is only an upper bound for $\\norm{Ax}$."},
      {"Together, $\\abs λ \\norm x ≤ \\norm A \\norm x$.", "Together, $\\abs λ \\norm x < \\norm A \\norm x$.",
       "For $A = E$ both sides are equal."},
      {"Dividing by $\\norm x > 0$ gives the claim."}}}};

const Proof& drawProof(Dice& dice, std::span<const Proof> pool) {
  return pool[dice.between(0, static_cast<int>(pool.size()) - 1)];
}

std::size_t drawFaulty(Dice& dice, const Proof& proof) {
  for (;;) {
    const std::size_t k = dice.between(0, kSteps - 1);
    if (proof.steps[k].faulty) return k;
  }
}

/// At the hardest level, a faulty step lies among the others.
void askOrder(Dice& dice, Draft& draft, const Proof& proof) {
  const ProofStep& spoilt = proof.steps[drawFaulty(dice, proof)];
  const std::vector<std::size_t> shown = dice.shuffled(dice.level() == 3 ? kSteps + 1 : kSteps);
  Vector right(kSteps);
  for (std::size_t k = 0; k < shown.size(); ++k) {
    draft.state(prose(shown[k] < kSteps ? proof.steps[shown[k]].text : spoilt.faulty));
    if (shown[k] < kSteps) right[shown[k]] = k + 1;
  }
  draft.ask(prose("**Claim.** ") + prose(proof.claim) + " Put the steps of its proof in order" +
            dice.byLevel(prose(", beginning with step #.", right[0]), Prose("."),
                         Prose(", and leave out the one that is faulty.")));
  draft.askForOrder();
  InputSpec field = answerField("order", "The numbers of the steps", InputKind::Vector, Entries::Integers);
  field.help = "In the order of the proof, with commas between them.";
  draft
      .judge(std::move(field), right,
             [=](const Inputs& answers) {
               const Vector order = answers.vector("order");
               if (order.size() != kSteps) return prose("The proof has # steps.", kSteps);
               const std::size_t k = std::mismatch(order.begin(), order.end(), right.begin()).first - order.begin();
               if (k == kSteps) return Prose();
               return k == 0
                          ? prose("The proof does not begin with step #.", order[0])
                          : prose("It is right up to step #, but step # does not come next.", order[k - 1], order[k]);
             })
      .alsoWritten(asOrder)
      .worth(3);
  draft.hints({prose(proof.idea), prose("It begins with the steps # and #.", right[0], right[1])});
  for (std::size_t k = 0; k < kSteps; ++k)
    draft.step("proof-step",
               k == 0           ? "Begin"
               : k + 1 < kSteps ? "Go on"
                                : "Conclude",
               prose("Step #: ", right[k]) + prose(proof.steps[k].text), {});
  if (dice.level() < 3) return;
  const std::size_t leftOut = std::find(shown.begin(), shown.end(), kSteps) - shown.begin() + 1;
  draft.step("left-out", "The step that is left out",
             prose("Step #: “", leftOut) + prose(spoilt.faulty) + "” " + prose(spoilt.fault), {});
}

/// Above the first level, the proof may be sound.
void askFaulty(Dice& dice, Draft& draft, const Proof& proof) {
  const bool isSound = dice.level() > 1 && dice.between(0, 7 - dice.level()) == 0;
  const std::size_t faulty = isSound ? kSteps : drawFaulty(dice, proof);
  draft.ask(prose("**Claim.** ") + prose(proof.claim) +
            " Which is the first step of this proof that is false, or does not follow for the reason given" +
            (dice.level() > 1 ? ", if any?" : "?"));
  for (std::size_t k = 0; k < kSteps; ++k)
    draft.state(prose(k == faulty ? proof.steps[k].faulty : proof.steps[k].text));
  std::vector<std::string> choices{"1", "2", "3", "4", "5"};
  if (dice.level() > 1) choices.emplace_back(kNone);
  draft.expectChoice("step", "The faulty step", choices, choices[faulty],
                     "Redo each step yourself, and check its reason as well as its result.");
  draft.hints({prose("The idea of the proof is this. ") + prose(proof.idea),
               "A true statement with a false reason is faulty too. Ask which assumption each step uses."});
  draft.step("idea", "See what the proof is after", prose(proof.idea), {});
  draft.step("test-steps", "Test the steps one by one",
             isSound ? Prose("Each follows from those before it, so the proof is sound.")
                     : prose("The fault lies in step #. ", faulty + 1) + prose(proof.steps[faulty].fault) +
                           " The step should read: " + prose(proof.steps[faulty].text),
             {});
}

}  // namespace

std::vector<ExerciseKind> proofExercises() {
  return {{"proof-order-forms", "Order a proof: forms", Chapter::Forms, "signature",
           [](Dice& dice, Draft& draft) { askOrder(dice, draft, drawProof(dice, kFormProofs)); }},
          {"false-step-forms", "Find the false step: forms", Chapter::Forms, "signature",
           [](Dice& dice, Draft& draft) { askFaulty(dice, draft, drawProof(dice, kFormProofs)); }, 3},
          {"proof-order-eigenvalues", "Order a proof: eigenvalues and lengths", Chapter::Numerics, "eigenvalues",
           [](Dice& dice, Draft& draft) { askOrder(dice, draft, drawProof(dice, kEigenProofs)); }},
          {"false-step-eigenvalues", "Find the false step: eigenvalues and lengths", Chapter::Numerics, "eigenvalues",
           [](Dice& dice, Draft& draft) { askFaulty(dice, draft, drawProof(dice, kEigenProofs)); }, 3}};
}

}  // namespace quadrica
