#pragma once

#include <cstdint>

/// A meter of the work that exact arithmetic does, for jobs whose cost no size foretells. It counts steps of about a
/// nanosecond each, from the sizes of the operands and not from a clock, so an input is treated alike on every machine.
namespace quadrica {

/// While one of these lives, work past `steps` throws a limit error with the message. What is spent under it also
/// counts toward the allowance around it.
class WorkAllowance {
 public:
  WorkAllowance(std::int64_t steps, const char* message);
  WorkAllowance(const WorkAllowance&) = delete;
  WorkAllowance& operator=(const WorkAllowance&) = delete;
  ~WorkAllowance();

  std::int64_t spent() const { return granted_ - left; }

  /// The steps that remain of the innermost allowance. Without one, work is free.
  static inline std::int64_t left = INT64_MAX;
  [[noreturn]] static void refuse();

 private:
  static inline const char* refusal = "";

  std::int64_t outerLeft_;
  const char* outerRefusal_;
  std::int64_t granted_;
};

/// Charges the steps to the innermost allowance, and throws its limit error if they exceed it. Call it before the work.
inline void spend(std::uint64_t steps) {
  WorkAllowance::left -= static_cast<std::int64_t>(steps);
  if (WorkAllowance::left < 0) WorkAllowance::refuse();
}

}  // namespace quadrica
