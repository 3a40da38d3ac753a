#pragma once

#include <GLES3/gl3.h>

#include <functional>
#include <map>
#include <string>

#include "ui/plot/layer.hpp"

namespace quadrica::plot {

/// One of the shaders, compiled and linked. It lasts as long as the context.
class Program {
 public:
  /// A shader that does not compile is reported on the console, and draws nothing.
  explicit Program(Shader shader);

  /// Makes this the current program; false if it failed to compile.
  bool use() const;
  /// Sets a uniform of the current program, in the type that the shader declares for it.
  void set(const Uniform& uniform) const;

 private:
  struct Slot {
    GLint location;
    GLenum type;
  };

  void findUniforms();

  GLuint program_ = 0;
  std::map<std::string, Slot, std::less<>> slots_;
};

}  // namespace quadrica::plot
