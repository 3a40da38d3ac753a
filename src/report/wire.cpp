#include "report/wire.hpp"

#include "report/archive.hpp"

namespace quadrica {

std::string encode(const Report& report) { return pack(report); }
std::string encode(const std::vector<CalculatorInfo>& catalogue) { return pack(catalogue); }

Report decodeReport(std::string_view bytes) { return unpack<Report>(bytes); }
std::vector<CalculatorInfo> decodeCatalogue(std::string_view bytes) {
  return unpack<std::vector<CalculatorInfo>>(bytes);
}

}  // namespace quadrica
