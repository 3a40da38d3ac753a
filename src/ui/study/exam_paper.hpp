#pragma once

#include <optional>

#include "study/exercise.hpp"
#include "ui/route.hpp"

/// A mock exam is an address. It names the questions in `paper` and the time allowed in `minutes`; a sitting adds when
/// it was `started`, the answers, and when it was `finished`.
namespace quadrica::ui {

constexpr const char* kExamPath = "practise/exam";
constexpr int kMostQuestions = 20;

/// Kinds from the chapters, or from all if none is given. The chapters take turns, and no kind comes twice while
/// another is left.
std::vector<std::string> chooseQuestions(const std::vector<ExerciseInfo>& kinds,
                                         const std::vector<std::string>& chapters, std::size_t count,
                                         std::uint64_t seed);

/// The sitting that was last worked on is also kept in the browser's storage, so that it outlasts its tab.
void keepSitting(const Route& sitting);
Route keptSitting();
/// The kept sitting, unless there is none or it has been handed in.
std::optional<Route> unfinishedSitting();

}  // namespace quadrica::ui
