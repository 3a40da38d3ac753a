#pragma once

#include <string>
#include <vector>

#include "notation/source.hpp"

/// The other reading of a text, as an edit of it. `Source::note` takes these.
namespace quadrica {

/// From the start of the first place to the end of the last.
Span spanning(const Span& first, const Span& last);
/// Whether nothing stands between the two places.
bool touch(const Span& left, const Span& right);

/// The characters of the text at this place.
std::string textAt(std::string_view text, const Span& place);

/// Puts round brackets around the place.
Rewrite bracketing(std::string title, const Source& source, const Span& place);
/// All the edits as one. They must be in the order of the text, and must not overlap.
Rewrite combined(std::string title, std::string_view text, const std::vector<Rewrite>& edits);

}  // namespace quadrica
