#pragma once

#include "study/topic.hpp"
#include "ui/study/question.hpp"

namespace quadrica::ui {

/// "14 of 20 marks (70 %)". Here and below, every question must have its verdict.
std::string totalInWords(const std::vector<Question>& questions);

/// Each question with its marks and its solution, and then what to revise.
Elements examResults(const StudyIndex& index, const std::vector<Question>& questions);

}  // namespace quadrica::ui
