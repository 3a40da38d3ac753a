#include "math/cases/cases.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "math/cases/region.hpp"
#include "math/polynomials/polynomial_gcd.hpp"
#include "math/polynomials/tied_letters.hpp"

namespace quadrica::parametric {
namespace {

constexpr std::size_t kMostBranches = 150;

/// Thrown where a branch turns out to be empty.
struct EmptyBranch {};

/// Takes the first answer to an open question, and leaves the branches with the other answers for later.
class Branch final : public Place {
 public:
  Branch(Regions& regions, Conjunction path, std::vector<Conjunction>& pending)
      : regions_(regions), pending_(pending), path_(std::move(path)) {
    findEquations();
  }

  int sign(const Scalar& a) override {
    const int below = signOf(a.denominator(), true);
    if (below == 0) throw EmptyBranch();
    return below * signOf(a.numerator(), true);
  }
  bool vanishes(const Scalar& a) override { return signOf(a.numerator(), false) == 0; }
  Scalar simplified(const Scalar& a) override {
    if (equations_.empty() || !a.hasLetters()) return a;
    Polynomial denominator = remainderBy(a.denominator(), equations_);
    if (denominator.isZero()) throw EmptyBranch();
    return Scalar::quotient(remainderBy(a.numerator(), equations_), std::move(denominator));
  }
  bool isOnLine() const override { return false; }

  const Conjunction& path() const { return path_; }

 private:
  void findEquations() {
    auto equations = regions_.equationsOf(path_);
    if (!equations) throw EmptyBranch();
    equations_ = std::move(*equations);
  }

  /// Unless `exactly`, any result but 0 only says that it is not 0.
  int signOf(const Polynomial& f, bool exactly) {
    if (f.degree() < 1) return f.leadingCoefficient().sign();
    const FactoredPolynomial& factors = regions_.factored(remainderBy(f, equations_));
    int product = factors.unit.sign();
    for (const auto& [factor, exponent] : factors.powers) {
      const bool needsSign = exactly && exponent % 2 == 1;
      const Signs signs = settle(factor, needsSign);
      if (signs == kAtZero) return 0;
      if (needsSign && signs == kBelowZero) product = -product;
    }
    return product;
  }

  Signs settle(const Polynomial& factor, bool needsSign) {
    auto known = std::find_if(path_.begin(), path_.end(), [&](const Comparison& c) { return c.f == factor; });
    if (known != path_.end() && (known->signs != kNotZero || !needsSign)) return known->signs;
    if (known == path_.end()) known = path_.insert(known, {factor, kAnySign});
    const Signs before = known->signs;
    Signs chosen = 0;
    for (const Signs signs :
         needsSign ? std::vector{kAboveZero, kBelowZero, kAtZero} : std::vector{kNotZero, kAtZero}) {
      known->signs = signs;
      if (!(signs & before) || !regions_.equationsOf(path_)) continue;
      if (chosen == 0) {
        chosen = signs;
      } else {
        pending_.push_back(path_);
      }
    }
    if (chosen == 0) throw EmptyBranch();
    known->signs = chosen;
    if (chosen == kAtZero) findEquations();
    return chosen;
  }

  Regions& regions_;
  std::vector<Conjunction>& pending_;
  Conjunction path_;
  std::vector<Polynomial> equations_;
};

struct Leaf {
  std::size_t answer;
  Conjunction path;
};

Signs signsIn(const Conjunction& comparisons, const Polynomial& f) {
  for (const Comparison& comparison : comparisons) {
    if (comparison.f.terms() == f.terms()) return comparison.signs;
  }
  return kAnySign;
}

bool implies(const Conjunction& narrow, const Conjunction& wide) {
  return std::all_of(wide.begin(), wide.end(), [&](const Comparison& c) { return !(signsIn(narrow, c.f) & ~c.signs); });
}

/// False only if they are proved to have no point in common.
bool mayMeet(Regions& regions, Conjunction a, const Conjunction& b) {
  for (const Comparison& comparison : b) {
    if (!(signsIn(a, comparison.f) & comparison.signs)) return false;
  }
  a.insert(a.end(), b.begin(), b.end());
  return regions.equationsOf(a).has_value();
}

/// Allows more signs in each comparison, last first, as long as no leaf with another answer is met.
Conjunction widened(Regions& regions, const Leaf& leaf, const std::vector<Leaf>& leaves) {
  Conjunction wide = leaf.path;
  const auto isSafe = [&] {
    Conjunction stated = wide;
    std::erase_if(stated, [](const Comparison& comparison) { return comparison.signs == kAnySign; });
    return std::none_of(leaves.begin(), leaves.end(), [&](const Leaf& other) {
      return other.answer != leaf.answer && mayMeet(regions, stated, other.path);
    });
  };
  for (auto comparison = wide.rbegin(); comparison != wide.rend(); ++comparison) {
    const Signs own = comparison->signs;
    Signs gained = 0;
    for (const Signs more : {kBelowZero, kAtZero, kAboveZero}) {
      comparison->signs = more;
      if (!(own & more) && isSafe()) gained |= more;
    }
    comparison->signs = own | gained;
  }
  std::erase_if(wide, [](const Comparison& comparison) { return comparison.signs == kAnySign; });
  return wide;
}

/// An inequality is strict if it cannot be met with equality. Linear equations replace the others where they say the
/// same, as a = 0 and c = 0 do for a² + c² = 0.
Conjunction plainest(Regions& regions, Conjunction comparisons) {
  for (Comparison& comparison : comparisons) {
    const Signs own = std::exchange(comparison.signs, kAtZero);
    comparison.signs = own == kAtZero || !(own & kAtZero) || regions.equationsOf(comparisons) ? own : own & kNotZero;
  }
  const auto equations = regions.equationsOf(comparisons);
  if (!equations || equations->empty()) return comparisons;
  Conjunction plain;
  for (const Polynomial& equation : *equations) {
    if (equation.degree() > 1) return comparisons;
    plain.push_back({equation, kAtZero});
  }
  std::sort(plain.begin(), plain.end(), [](const Comparison& a, const Comparison& b) {
    return Polynomial::LeadsBefore()(a.f.terms().begin()->first, b.f.terms().begin()->first);
  });
  for (const Comparison& comparison : comparisons) {
    const Polynomial rest = remainderBy(comparison.f, *equations);
    if (rest.degree() < 1) continue;
    const bool flips = rest.leadingCoefficient().sign() < 0;
    plain.push_back({normalised(rest), flips ? negatedSigns(comparison.signs) : comparison.signs});
  }
  return plain;
}

}  // namespace

Condition Cases::conditionFor(std::size_t answer) const {
  Condition condition;
  bool isGeneral = !cells.empty();
  for (std::size_t k = 0; k < cells.size(); k += 2) isGeneral &= answers[k] == answer && (k == 0 || cells[k - 1].exact);
  if (isGeneral) {
    condition = {{}};
    for (std::size_t k = 1; k < cells.size(); k += 2) {
      if (answers[k] != answer) condition = bothOf(condition, cells[k].compared(kNotZero));
    }
    return condition;
  }
  for (const Part& part : parts) {
    if (part.answer == answer) condition.insert(condition.end(), part.condition.begin(), part.condition.end());
  }
  return condition;
}

Cases casesOnLine(const std::string& letter, const std::vector<Polynomial>& critical, const Decision& decide) {
  Cases cases{.cells = cellsOf(letter, critical)};
  for (std::size_t k = 0; k < cases.cells.size(); ++k) {
    const std::size_t answer = cases.answers.emplace_back(decide(cases.cells[k]));
    if (k == 0 || cases.parts.back().answer != answer) cases.parts.push_back({.answer = answer, .first = k});
    cases.parts.back().last = k;
    cases.parts.back().isGeneral |= k % 2 == 0;
  }
  for (Part& part : cases.parts) {
    if (!part.isGeneral) {
      part.condition = cases.cells[part.first].compared(kAtZero);
      continue;
    }
    const auto bound = [&](std::size_t end, std::size_t next, Signs side) {
      return end % 2 == 1 ? cases.cells[end].compared(side | kAtZero) : cases.cells[next].compared(side);
    };
    part.condition = part.first == 0 ? Condition{{}} : bound(part.first, part.first - 1, kAboveZero);
    if (part.last + 1 < cases.cells.size())
      part.condition = bothOf(part.condition, bound(part.last, part.last + 1, kBelowZero));
  }
  return cases;
}

Cases casesByBranching(const std::vector<std::string>& letters, const Decision& decide) {
  Regions regions(letters);
  std::vector<Leaf> leaves;
  for (std::vector<Conjunction> pending{{}}; !pending.empty();) {
    if (leaves.size() + pending.size() > kMostBranches) {
      throw Error(ErrorKind::Limit, "These letters split the answer into more than " + std::to_string(kMostBranches) +
                                        " branches. Give some of them values.");
    }
    Conjunction path = std::move(pending.back());
    pending.pop_back();
    try {
      Branch branch(regions, std::move(path), pending);
      const std::size_t answer = decide(branch);
      leaves.push_back({answer, branch.path()});
    } catch (const EmptyBranch&) {
      continue;
    }
  }
  const auto equationCount = [](const Conjunction& path) {
    return std::count_if(path.begin(), path.end(), [](const Comparison& c) { return c.signs == kAtZero; });
  };
  std::vector<Leaf> merged;
  for (std::ptrdiff_t equations = 0, seen = 0; seen < std::ssize(leaves); ++equations) {
    for (const Leaf& leaf : leaves) {
      if (equationCount(leaf.path) != equations) continue;
      ++seen;
      if (std::any_of(merged.begin(), merged.end(), [&](const Leaf& known) {
            return known.answer == leaf.answer && implies(leaf.path, known.path);
          })) {
        continue;
      }
      Leaf wide{leaf.answer, widened(regions, leaf, leaves)};
      std::erase_if(merged,
                    [&](const Leaf& known) { return known.answer == wide.answer && implies(known.path, wide.path); });
      merged.push_back(std::move(wide));
    }
  }
  Cases cases;
  for (const Leaf& leaf : merged) {
    Part part{leaf.answer, {plainest(regions, leaf.path)}};
    const Conjunction& stated = part.condition[0];
    const bool isCovered = std::any_of(cases.parts.begin(), cases.parts.end(), [&](const Part& known) {
      return known.answer == part.answer && implies(stated, known.condition[0]);
    });
    if (isCovered) continue;
    part.isGeneral = equationCount(stated) == 0;
    part.example = regions.pointOf(stated);
    if (!part.isGeneral) part.solved = regions.solved(stated);
    cases.parts.push_back(std::move(part));
  }
  return cases;
}

}  // namespace quadrica::parametric
