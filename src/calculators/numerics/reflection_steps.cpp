#include "calculators/numerics/reflection_steps.hpp"

#include "calculators/kit/estimates.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLargestWrittenSymmetry = 4;

}  // namespace

void writeReflections(Answer& answer, const Formula& name, const std::vector<Reflection>& reflections) {
  if (!answer.wantsSteps()) return;
  Formula product = name;
  bool isFirst = true;
  for (const Reflection& reflection : reflections) {
    const std::size_t k = reflection.column + 1;
    if (reflection.isSkipped()) {
      answer.step("skip-column", prose("Skip column #", k), "From the diagonal down it is 0 already.");
      continue;
    }
    Prose text = k == 1 ? prose("Let $x$ be the first column.")
                        : prose("Let $x$ be the column from row # down; $H_#$ leaves the rows above alone.", k, k);
    if (std::exchange(isFirst, false)) {
      text += prose(
          " The reflection $S_y = E − 2yy^t/\\norm{y}^2$ along $y = x ± \\norm{x}e_1$ maps $x$ to "
          "$∓\\norm{x}e_1$. Take the sign of $x_1$, so that no digits cancel in $y_1$.");
    }
    std::vector<Formula> lines{
        stated(math("x"), reflection.x), stated(math("\\norm{x}"), reflection.length),
        stated(math(reflection.x[0].sign() < 0 ? "y = x − \\norm{x}e_1" : "y = x + \\norm{x}e_1"), reflection.y),
        stated(math("\\norm{y}^2"), reflection.square)};
    if (reflection.y.size() <= kLargestWrittenSymmetry) {
      lines.push_back(stated(k == 1 ? math("H_1 = S_y") : math("S_y"), reflection.symmetry()));
    }
    product = k <= 3 ? math("H_# #", k, product) : math("H_# ⋯ #", k, name);
    lines.push_back(stated(product, reflection.after));
    answer.step("reflect-column", prose("Reflect column #", k), std::move(text), std::move(lines));
  }
}

}  // namespace quadrica
