#pragma once

#include "study/course.hpp"

/// The numbered items of the course as plain text, for programs.
namespace quadrica {

struct BookEntry {
  ItemInfo item;
  std::string topic;
  std::string text;
  /// The proof or the solution, or "".
  std::string proof;
  std::vector<Link> runs;
};

std::vector<BookEntry> bookEntries(const Course& course);

}  // namespace quadrica
