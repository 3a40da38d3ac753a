#include "ui/request.hpp"

#include <unordered_map>
#include <utility>

#include "ui/host.hpp"
#include "ui/json_text.hpp"

namespace quadrica::ui {
namespace {

std::unordered_map<int, Request*> awaited;
int lastId = 0;

}  // namespace

void Request::start(std::string_view method, std::string_view arguments, std::function<void(Reply)> done) {
  cancel();
  id_ = ++lastId;
  done_ = std::move(done);
  activity_.clear();
  fraction_ = -1;
  awaited[id_] = this;
  host().startRequest(id_, method, arguments);
}

void Request::cancel() {
  if (!running()) return;
  awaited.erase(id_);
  host().cancelRequest(std::exchange(id_, 0));
}

void Request::finish(int id, Reply reply) {
  const auto entry = awaited.extract(id);
  if (!entry) return;
  entry.mapped()->id_ = 0;
  std::exchange(entry.mapped()->done_, {})(std::move(reply));
}

void Request::advance(int id, std::string activity, double fraction) {
  const auto found = awaited.find(id);
  if (found == awaited.end()) return;
  found->second->activity_ = std::move(activity);
  found->second->fraction_ = fraction;
}

std::string jsonObject(const InputTexts& inputs) {
  std::string json = "{";
  for (const auto& [name, text] : inputs) {
    if (json.size() > 1) json += ',';
    json.append(jsonString(name)).append(":").append(jsonString(text));
  }
  return json + "}";
}

std::string reportArguments(const std::string& calculator, const InputTexts& inputs) {
  return "[" + jsonString(calculator) + "," + jsonObject(inputs) + "]";
}

}  // namespace quadrica::ui
