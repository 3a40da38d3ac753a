#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace quadrica::ui {

/// What the interface asks of the browser; web/host.js does it. Tests put a host of their own in its place.
class Host {
 public:
  virtual ~Host() = default;

  /// Seconds since some fixed moment.
  virtual double now() = 0;
  /// Asks for a frame later.
  virtual void wakeAfter(double seconds) = 0;
  /// Brings the font texture up to date, for what is rendered outside the frame.
  virtual void uploadGlyphs() = 0;

  /// Has the worker call the core's function `method` with a JSON array of arguments. See ui/request.hpp.
  virtual void startRequest(int id, std::string_view method, std::string_view arguments) = 0;
  virtual void cancelRequest(int id) = 0;

  /// Changes the address bar without opening the address.
  virtual void setAddress(std::string_view address) = 0;
  /// Opens an address of the page, as a click on a link would.
  virtual void navigate(std::string_view address) = 0;
  /// The full address of a place in the page, to be given to others.
  virtual std::string fullAddress(std::string_view address) = 0;
  virtual void setTitle(std::string_view title) = 0;

  /// The parts of the DOM that hold HTML written by the interface.
  enum class Slot {
    Answer,         ///< The live region that screen readers speak.
    ReadingNav,     ///< The reading view's list of chapters.
    ReadingInputs,  ///< Its heading and form.
    ReadingReport,  ///< Its report, which is also what is printed.
  };
  virtual void setHtml(Slot slot, std::string_view html) = 0;
  virtual void showReadingView(bool shown) = 0;
  virtual void print() = 0;
  /// Shows a few words for a moment, and has them spoken.
  virtual void notify(std::string_view words) = 0;

  /// Puts the text on the clipboard and says that `what` was copied.
  virtual void copy(std::string_view text, std::string_view what) = 0;
  virtual void saveFile(std::string_view name, std::string_view mediaType, std::string_view bytes) = 0;

  /// Text that outlasts the visit. `load` gives "" if there is none; `store` says whether it could be kept.
  virtual std::string load(std::string_view key) = 0;
  virtual bool store(std::string_view key, std::string_view text) = 0;

  virtual std::vector<std::string> storedKeys(std::string_view prefix) = 0;
  /// Milliseconds since 1970.
  virtual std::int64_t date() = 0;
  /// In decimal, with exactly this many bits, from the system's random source.
  virtual std::string randomInteger(int bits) = 0;
};

Host& host();
void setHost(Host* host);

}  // namespace quadrica::ui
