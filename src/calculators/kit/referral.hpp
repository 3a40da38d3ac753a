#pragma once

#include <string>

#include "report/catalogue.hpp"
#include "report/report.hpp"

namespace quadrica {

/// One of these at namespace scope makes a refusal link to a calculator that would take the input. The link is made
/// only if that calculator can read it.
struct Referral {
  /// What the refused calculation was given, and the input that its error blames.
  struct Refusal {
    const InputTexts& texts;
    const std::string& culprit;

    /// The text of an input, or `fallback` if it was left empty.
    std::string text(std::string_view name, const char* fallback = "") const;
    /// The m of a ring ℤ/m in the input `over`, "0" for ℤ, and empty for any other ring or none.
    std::string modulus() const;
  };
  /// Gives the other calculator's inputs, or none if the refusal has another cause.
  using Translation = InputTexts (*)(const Refusal& refusal);

  Referral(const char* fromId, const char* linkTitle, const char* toId, Translation translation);

  const char* from;
  const char* title;
  const char* to;
  Translation translate;
};

/// Adds the links for a calculation on these texts that ends in this error.
void addReferrals(Report& report, const InputTexts& texts, const Error& error);

}  // namespace quadrica
