#include "notation/table.hpp"

#include "notation/readers.hpp"

namespace quadrica {

Table readTable(std::string_view text) {
  Source source(text);
  Table table = readTable(source);
  for (Doubt& doubt : source.doubts) table.warnings.push_back(std::move(doubt.message));
  return table;
}

}  // namespace quadrica
