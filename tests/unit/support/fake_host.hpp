#pragma once

#include <map>
#include <string>
#include <vector>

#include "ui/host.hpp"

namespace quadrica::test {

/// The interface's host while it lives. It records what it is asked, and its clock stands still.
class FakeHost : public ui::Host {
 public:
  FakeHost() { ui::setHost(this); }
  FakeHost(const FakeHost&) = delete;
  FakeHost& operator=(const FakeHost&) = delete;
  ~FakeHost() override { ui::setHost(nullptr); }

  double now() override { return time; }
  void wakeAfter(double) override {}
  void uploadGlyphs() override {}
  void startRequest(int id, std::string_view, std::string_view arguments) override {
    lastRequest = id;
    requests[id] = arguments;
  }
  void cancelRequest(int id) override {
    cancelled.push_back(id);
    requests.erase(id);
  }
  void setAddress(std::string_view text) override { address = text; }
  void navigate(std::string_view text) override { address = text; }
  std::string fullAddress(std::string_view text) override { return std::string(text); }
  void setTitle(std::string_view) override {}
  void setHtml(Slot slot, std::string_view text) override { html[slot] = text; }
  void showReadingView(bool) override {}
  void print() override {}
  void notify(std::string_view) override {}
  void copy(std::string_view, std::string_view) override {}
  void saveFile(std::string_view, std::string_view, std::string_view bytes) override { saved = bytes; }
  std::string load(std::string_view key) override { return stored[std::string(key)]; }
  bool store(std::string_view key, std::string_view text) override {
    if (!full) stored[std::string(key)] = text;
    return !full;
  }
  std::vector<std::string> storedKeys(std::string_view prefix) override {
    std::vector<std::string> keys;
    for (const auto& [key, text] : stored) {
      if (key.starts_with(prefix)) keys.push_back(key);
    }
    return keys;
  }
  std::int64_t date() override { return 0; }
  std::string randomInteger(int) override { return std::to_string(++randoms); }

  double time = 0;
  int lastRequest = 0;
  std::vector<int> cancelled;
  /// The arguments of each request that was not cancelled.
  std::map<int, std::string> requests;
  int randoms = 0;
  bool full = false;
  std::string saved;
  std::string address;
  std::map<Slot, std::string> html;
  std::map<std::string, std::string> stored;
};

}  // namespace quadrica::test
