# Precompiled headers halve the time of a typical file, most of which goes into the standard library.

set(standard_headers <algorithm> <array> <cmath> <functional> <map> <memory> <optional> <string> <variant> <vector>)
set(calculator_headers ${standard_headers} [["calculators/kit/calculator.hpp"]])

target_precompile_headers(quadrica_math PRIVATE ${standard_headers} [["math/matrices/conversions.hpp"]])
if(TARGET quadrica_math_fast)
  target_precompile_headers(quadrica_math_fast PRIVATE ${standard_headers} [["math/matrices/conversions.hpp"]])
endif()
target_precompile_headers(quadrica_notation PRIVATE ${standard_headers} [["math/matrices/conversions.hpp"]])
target_precompile_headers(quadrica_report PRIVATE ${standard_headers})
target_precompile_headers(quadrica_calculators PRIVATE ${calculator_headers})
target_precompile_headers(quadrica_study PRIVATE ${calculator_headers})
