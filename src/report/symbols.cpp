#include "report/symbols.hpp"

namespace quadrica {
namespace {

constexpr auto kLetter = Formula::Kind::Letter;
constexpr auto kOperator = Formula::Kind::Operator;

constexpr Symbol kSymbols[] = {{"α", "\\alpha", kLetter},
                               {"β", "\\beta", kLetter},
                               {"γ", "\\gamma", kLetter},
                               {"δ", "\\delta", kLetter},
                               {"ε", "\\varepsilon", kLetter},
                               {"ζ", "\\zeta", kLetter},
                               {"η", "\\eta", kLetter},
                               {"θ", "\\theta", kLetter},
                               {"ι", "\\iota", kLetter},
                               {"κ", "\\kappa", kLetter},
                               {"λ", "\\lambda", kLetter},
                               {"μ", "\\mu", kLetter},
                               {"ν", "\\nu", kLetter},
                               {"ξ", "\\xi", kLetter},
                               {"π", "\\pi", kLetter},
                               {"ρ", "\\rho", kLetter},
                               {"σ", "\\sigma", kLetter},
                               {"τ", "\\tau", kLetter},
                               {"υ", "\\upsilon", kLetter},
                               {"φ", "\\varphi", kLetter},
                               {"χ", "\\chi", kLetter},
                               {"ψ", "\\psi", kLetter},
                               {"ω", "\\omega", kLetter},
                               {"Γ", "\\Gamma", kLetter},
                               {"Δ", "\\Delta", kLetter},
                               {"Θ", "\\Theta", kLetter},
                               {"Λ", "\\Lambda", kLetter},
                               {"Π", "\\Pi", kLetter},
                               {"Σ", "\\Sigma", kLetter},
                               {"Φ", "\\Phi", kLetter},
                               {"Ψ", "\\Psi", kLetter},
                               {"Ω", "\\Omega", kLetter},
                               {"∞", "\\infty", kLetter},
                               {"∂", "\\partial", kLetter},
                               {"∇", "\\nabla", kLetter},
                               {"∠", "\\angle", kLetter},
                               {"∅", "\\emptyset", kLetter},
                               {"ℓ", "\\ell", kLetter},
                               {"ℕ", "\\mathbb{N}", kLetter},
                               {"ℤ", "\\mathbb{Z}", kLetter},
                               {"ℚ", "\\mathbb{Q}", kLetter},
                               {"ℝ", "\\mathbb{R}", kLetter},
                               {"ℂ", "\\mathbb{C}", kLetter},
                               {"𝔽", "\\mathbb{F}", kLetter},
                               {"𝕂", "\\mathbb{K}", kLetter},
                               {"·", "\\cdot", kOperator},
                               {"×", "\\times", kOperator},
                               {"±", "\\pm", kOperator},
                               {"∓", "\\mp", kOperator},
                               {"∘", "\\circ", kOperator},
                               {"⊥", "\\perp", kOperator},
                               {"⊕", "\\oplus", kOperator},
                               {"∪", "\\cup", kOperator},
                               {"∩", "\\cap", kOperator},
                               {"≤", "\\le", kOperator},
                               {"≥", "\\ge", kOperator},
                               {"≠", "\\ne", kOperator},
                               {"≈", "\\approx", kOperator},
                               {"≡", "\\equiv", kOperator},
                               {"≢", "\\not\\equiv", kOperator},
                               {"≅", "\\cong", kOperator},
                               {"∼", "\\sim", kOperator},
                               {"→", "\\to", kOperator},
                               {"←", "\\gets", kOperator},
                               {"↔", "\\leftrightarrow", kOperator},
                               {"↦", "\\mapsto", kOperator},
                               {"⇒", "\\Rightarrow", kOperator},
                               {"⇔", "\\Leftrightarrow", kOperator},
                               {"∈", "\\in", kOperator},
                               {"∉", "\\notin", kOperator},
                               {"⊂", "\\subset", kOperator},
                               {"⊆", "\\subseteq", kOperator},
                               {"∣", "\\mid", kOperator},
                               {"∤", "\\nmid", kOperator},
                               {"…", "\\ldots", kOperator},
                               {"⋯", "\\cdots", kOperator},
                               {"⋮", "\\vdots", kOperator},
                               {"⋱", "\\ddots", kOperator},
                               {"∑", "\\sum", kOperator},
                               {"∏", "\\prod", kOperator},
                               {"‖", "\\|", kOperator},
                               {"⟨", "\\langle", kOperator},
                               {"⟩", "\\rangle", kOperator},
                               {"⌊", "\\lfloor", kOperator},
                               {"⌋", "\\rfloor", kOperator},
                               {"⌈", "\\lceil", kOperator},
                               {"⌉", "\\rceil", kOperator},
                               {"−", "-", kOperator},
                               {"′", "'", kOperator},
                               {"°", "^{\\circ}", kOperator}};

const Symbol* find(std::string_view Symbol::*field, std::string_view wanted) {
  for (const Symbol& symbol : kSymbols) {
    if (symbol.*field == wanted) return &symbol;
  }
  return nullptr;
}

}  // namespace

const Symbol* symbolForText(std::string_view text) { return find(&Symbol::text, text); }
const Symbol* symbolForLatex(std::string_view command) { return find(&Symbol::latex, command); }

}  // namespace quadrica
