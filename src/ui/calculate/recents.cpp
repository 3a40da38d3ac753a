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
  const std::string stored = host().load(kKey);
  std::vector<std::string> addresses;
  for (std::size_t start = 0; start < stored.size() && addresses.size() < kMaxCount;) {
    const std::size_t end = std::min(stored.find('\n', start), stored.size());
    if (stored.compare(start, 2, "#/") == 0) addresses.push_back(stored.substr(start, end - start));
    start = end + 1;
  }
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
