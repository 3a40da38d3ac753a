#include "ui/calculate/recents.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "ui/host.hpp"

namespace quadrica::ui {
namespace {

constexpr std::string_view kKey = "recent";
constexpr std::size_t kMaxCount = 12;
/// Browsers give a site about five megabytes.
constexpr std::size_t kMaxLength = 20000;

}  // namespace

std::vector<std::string> recentAddresses() {
  std::vector<std::string> addresses = split(host().load(kKey), "\n");
  std::erase_if(addresses, [](const std::string& line) { return !line.starts_with("#/"); });
  addresses.resize(std::min(addresses.size(), kMaxCount));
  return addresses;
}

void rememberAddress(const std::string& address, const std::string& replaced) {
  if (address.size() > kMaxLength) return;
  std::vector<std::string> addresses = recentAddresses();
  std::erase_if(addresses, [&](const std::string& old) { return old == address || old == replaced; });
  addresses.insert(addresses.begin(), address);
  addresses.resize(std::min(addresses.size(), kMaxCount));
  host().store(kKey, join(addresses, "\n"));
}

void forgetAddresses() { host().store(kKey, ""); }

}  // namespace quadrica::ui
