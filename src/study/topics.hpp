#pragma once

#include <string_view>

#include "study/topic.hpp"

/// The pages in src/study/topics, whose format docs/studying.md describes.
namespace quadrica {

std::vector<TopicInfo> topicList();

/// Runs the page's calculations and puts their values into its text. Never throws.
TopicPage topicPage(std::string_view id);

}  // namespace quadrica
