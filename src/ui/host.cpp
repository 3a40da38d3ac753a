#include "ui/host.hpp"

#include "base/error.hpp"

namespace quadrica::ui {
namespace {

Host* current = nullptr;

}  // namespace

Host& host() {
  ensure(current != nullptr, "the interface has a host");
  return *current;
}

void setHost(Host* host) { current = host; }

}  // namespace quadrica::ui
