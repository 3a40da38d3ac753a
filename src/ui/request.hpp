#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "report/catalogue.hpp"

namespace quadrica::ui {

/// What came of a request: the bytes that the core's function returned, or a sentence on why there are none.
struct Reply {
  std::string bytes;
  std::string failure;
};

/// One call at a time to a function of the core, which runs in the worker. Any function of web/core/api.js that returns
/// bytes or a string can be called. Requests wait their turn; destroying one cancels it.
class Request {
 public:
  Request() = default;
  Request(const Request&) = delete;
  Request& operator=(const Request&) = delete;
  ~Request() { cancel(); }

  /// Cancels the call before. `arguments` is a JSON array. `done` is called between frames, and a frame follows.
  void start(std::string_view method, std::string_view arguments, std::function<void(Reply)> done);
  void cancel();

  bool running() const { return id_ != 0; }
  /// The last that was heard of its progress; the fraction is negative if unknown.
  const std::string& activity() const { return activity_; }
  double fraction() const { return fraction_; }

  /// For the back end. Both ignore a request that was cancelled.
  static void finish(int id, Reply reply);
  static void advance(int id, std::string activity, double fraction);

 private:
  int id_ = 0;
  std::function<void(Reply)> done_;
  std::string activity_;
  double fraction_ = -1;
};

/// The inputs as a JSON object.
std::string jsonObject(const InputTexts& inputs);
/// The arguments of the core's `packedReport`.
std::string reportArguments(const std::string& calculator, const InputTexts& inputs);

}  // namespace quadrica::ui
