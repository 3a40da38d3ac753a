#include "calculators/kit/referral.hpp"

#include "calculators/kit/inputs.hpp"
#include "notation/characters.hpp"
#include "notation/domain_name.hpp"

namespace quadrica {
namespace {

std::vector<const Referral*>& declared() {
  static std::vector<const Referral*> all;
  return all;
}

bool canBeRead(const Link& link) {
  const std::vector<CalculatorInfo> all = catalogue();
  const auto target =
      std::find_if(all.begin(), all.end(), [&](const auto& info) { return info.id == link.calculator; });
  Report scratch{.calculator = link.calculator};
  try {
    const Inputs read(target->inputs, link.inputs, scratch, Detail::Values);
    return true;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace

std::string Referral::Refusal::text(std::string_view name, const char* fallback) const {
  for (const auto& [input, typed] : texts) {
    if (input == name && !withoutBlanks(typed).empty()) return std::string(withoutBlanks(typed));
  }
  return fallback;
}

std::string Referral::Refusal::modulus() const {
  try {
    const Domain ring = parseDomain(text("over"));
    const bool isQuotient = ring.kind == Domain::Kind::Integers || (ring.isModular() && !ring.extension);
    return isQuotient ? ring.modulus.toString() : "";
  } catch (const Error&) {
    return "";
  }
}

Referral::Referral(const char* fromId, const char* linkTitle, const char* toId, Translation translation)
    : from(fromId), title(linkTitle), to(toId), translate(translation) {
  declared().push_back(this);
}

void addReferrals(Report& report, const InputTexts& texts, const Error& error) {
  if (error.kind != ErrorKind::Domain && error.kind != ErrorKind::Notation) return;
  for (const Referral* referral : declared()) {
    if (report.calculator != referral->from) continue;
    Link link{referral->title, referral->to, referral->translate({texts, error.input})};
    const bool isLinked = std::any_of(report.links.begin(), report.links.end(),
                                      [&](const Link& other) { return other.calculator == link.calculator; });
    if (!isLinked && !link.inputs.empty() && canBeRead(link)) report.links.push_back(std::move(link));
  }
}

}  // namespace quadrica
