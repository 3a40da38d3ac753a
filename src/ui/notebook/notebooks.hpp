#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "report/report.hpp"

/// The student's notebooks, in the browser's storage. docs/notebook.md describes their format.
namespace quadrica::ui {

/// The calculator that runs a notebook, its input, and the further input by which any calculator learns its names.
constexpr const char* kNotebook = "notebook";
constexpr const char* kNotebookLines = "lines";

struct Notebook {
  /// Empty while it is not stored.
  std::string id;
  /// When it was last changed, in milliseconds since 1970.
  std::int64_t time = 0;
  std::string text;

  /// Its first line, without the sign of a comment.
  std::string title() const;
};

std::string writeNotebook(const Notebook& notebook);
/// Throws a notation error if the text is damaged, or a newer version wrote it.
Notebook readNotebook(std::string_view stored);

/// Whether the text may use a name that the notebook defines.
bool holdsNameFrom(std::string_view notebook, std::string text);

/// The lines that give a result a name which the notebook does not use yet, below a comment on what it is.
std::string linesFor(const Result& result, const std::string& ring, std::string_view notebook);

/// Each notebook has a key of its own. One that another tab has changed meanwhile, or that is damaged or newer, is
/// never overwritten: the change goes to a new key instead.
class Notebooks {
 public:
  /// Reads the storage anew. The current notebook follows what another tab has done to it.
  void load();
  /// The newest first.
  const std::vector<Notebook>& all() const { return all_; }
  /// Sentences on what could not be read or kept.
  std::vector<std::string> problems() const;

  /// The one last opened, or else the newest. Its names hold in every calculator.
  const Notebook& current() const { return current_; }
  /// Returns false if there is none with this id.
  bool open(std::string_view id);
  /// Turns to the notebook with this text, or to a new one.
  void begin(std::string text);
  /// Changes and stores the current notebook. An empty one is removed.
  void write(std::string text);
  void append(const Result& result, const std::string& ring);

 private:
  std::vector<Notebook> all_;
  Notebook current_;
  /// What this tab last saw under the current notebook's key.
  std::string seen_;
  std::vector<std::string> unreadable_;
  bool chosen_ = false;
  bool isKept_ = true;
};

}  // namespace quadrica::ui
