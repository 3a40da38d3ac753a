#include "ui/plot/webgl/program.hpp"

#include <array>
#include <cstdio>

#include "shader_sources.hpp"

namespace quadrica::plot {
namespace {

/// The files that make up a fragment shader, in order.
std::vector<const char*> sourcesOf(Shader shader) {
  switch (shader) {
    case Shader::SignField: return {shaders::common_glsl, shaders::polynomial_glsl, shaders::sign_field_frag};
    case Shader::Contours: return {shaders::common_glsl, shaders::contours_frag};
    case Shader::Conic: return {shaders::common_glsl, shaders::polynomial_glsl, shaders::conic_frag};
    case Shader::Surface: return {shaders::common_glsl, shaders::surface_frag};
  }
  return {};
}

/// Compiles a stage into the program; returns the compiler's remarks.
std::string attach(GLuint program, GLenum stage, const std::vector<const char*>& sources) {
  const GLuint shader = glCreateShader(stage);
  glShaderSource(shader, static_cast<GLsizei>(sources.size()), sources.data(), nullptr);
  glCompileShader(shader);
  glAttachShader(program, shader);
  std::array<char, 1024> log{};
  glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
  glDeleteShader(shader);
  return log.data();
}

}  // namespace

Program::Program(Shader shader) : program_(glCreateProgram()) {
  std::string remarks = attach(program_, GL_VERTEX_SHADER, {shaders::cover_vert});
  remarks += attach(program_, GL_FRAGMENT_SHADER, sourcesOf(shader));
  glLinkProgram(program_);
  GLint linked = GL_FALSE;
  glGetProgramiv(program_, GL_LINK_STATUS, &linked);
  if (linked == GL_TRUE) {
    findUniforms();
    return;
  }
  std::array<char, 1024> log{};
  glGetProgramInfoLog(program_, log.size(), nullptr, log.data());
  std::fprintf(stderr, "A figure’s shader did not compile: %s %s\n", remarks.c_str(), log.data());
  glDeleteProgram(program_);
  program_ = 0;
}

void Program::findUniforms() {
  GLint count = 0;
  glGetProgramiv(program_, GL_ACTIVE_UNIFORMS, &count);
  for (GLint i = 0; i < count; ++i) {
    std::array<char, 64> buffer{};
    GLint size = 0;
    GLenum type = 0;
    glGetActiveUniform(program_, i, buffer.size(), nullptr, &size, &type, buffer.data());
    const std::string name = buffer.data();
    slots_[name.substr(0, name.find('['))] = {glGetUniformLocation(program_, name.c_str()), type};
  }
}

bool Program::use() const {
  glUseProgram(program_);
  return program_ != 0;
}

void Program::set(const Uniform& uniform) const {
  const auto found = slots_.find(uniform.name);
  if (found == slots_.end() || uniform.values.empty()) return;
  const auto [location, type] = found->second;
  const float* values = uniform.values.data();
  const auto count = static_cast<GLsizei>(uniform.values.size());
  switch (type) {
    case GL_FLOAT: return glUniform1fv(location, count, values);
    case GL_FLOAT_VEC2: return glUniform2fv(location, count / 2, values);
    case GL_FLOAT_VEC3: return glUniform3fv(location, count / 3, values);
    case GL_FLOAT_VEC4: return glUniform4fv(location, count / 4, values);
    case GL_FLOAT_MAT3: return glUniformMatrix3fv(location, count / 9, GL_FALSE, values);
    default: return glUniform1i(location, static_cast<GLint>(values[0]));
  }
}

}  // namespace quadrica::plot
