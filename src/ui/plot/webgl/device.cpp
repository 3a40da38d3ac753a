#include <GLES3/gl3.h>
#include <imgui_impl_opengl3.h>

#include <cstdint>
#include <map>

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STBI_WRITE_NO_STDIO
#include <stb/stb_image_write.h>

#include "ui/plot/figure_view.hpp"
#include "ui/plot/layer.hpp"
#include "ui/plot/webgl/program.hpp"

namespace quadrica::plot {
namespace {

GLuint nameOf(ImTextureID texture) { return static_cast<GLuint>(reinterpret_cast<std::uintptr_t>(texture)); }

void blendPremultiplied() { glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA); }

/// The pixels are RGBA, bottom row first, as GL reads them.
std::string encodePng(const std::vector<std::uint8_t>& pixels, int width, int height) {
  std::string file;
  const auto append = [](void* text, void* bytes, int count) {
    static_cast<std::string*>(text)->append(static_cast<const char*>(bytes), count);
  };
  stbi_flip_vertically_on_write(1);
  stbi_write_png_to_func(append, &file, width, height, 4, pixels.data(), 4 * width);
  return file;
}

/// While it lives, drawing goes into a texture, which starts transparent.
class Target {
 public:
  Target(ImTextureID texture, int width, int height) {
    glBindTexture(GL_TEXTURE_2D, nameOf(texture));
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
    glBindTexture(GL_TEXTURE_2D, 0);
    glGenFramebuffers(1, &framebuffer_);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, nameOf(texture), 0);
    glViewport(0, 0, width, height);
    glDisable(GL_SCISSOR_TEST);
  }
  Target(const Target&) = delete;
  Target& operator=(const Target&) = delete;
  ~Target() {
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glDeleteFramebuffers(1, &framebuffer_);
  }

 private:
  GLuint framebuffer_ = 0;
};

class WebGlDevice final : public Device {
 public:
  ImTextureID createTexture() override {
    GLuint name = 0;
    glGenTextures(1, &name);
    glBindTexture(GL_TEXTURE_2D, name);
    for (const GLenum filter : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER})
      glTexParameteri(GL_TEXTURE_2D, filter, GL_LINEAR);
    for (const GLenum wrap : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T})
      glTexParameteri(GL_TEXTURE_2D, wrap, GL_CLAMP_TO_EDGE);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): ImGui's convention
    return reinterpret_cast<ImTextureID>(std::uintptr_t{name});
  }

  void deleteTexture(ImTextureID texture) override {
    const GLuint name = nameOf(texture);
    glDeleteTextures(1, &name);
  }

  void render(const Picture& picture, ImTextureID texture) override {
    const Target target(texture, picture.width, picture.height);
    glEnable(GL_BLEND);
    blendPremultiplied();
    for (const Pass& pass : picture.passes) {
      const Program& program = programs_.try_emplace(pass.shader, pass.shader).first->second;
      if (!program.use()) continue;
      program.set({"area", {picture.width / picture.density, picture.height / picture.density}});
      program.set({"density", {picture.density}});
      for (const Uniform& uniform : pass.uniforms) program.set(uniform);
      glDrawArrays(GL_TRIANGLES, 0, 3);
    }
    glUseProgram(0);
  }

  ImDrawCallback premultipliedBlending() const override {
    return [](const ImDrawList*, const ImDrawCmd*) { blendPremultiplied(); };
  }

  std::string capture(ImDrawList& list, ImVec2 size, float density) override {
    const int width = static_cast<int>(size.x * density);
    const int height = static_cast<int>(size.y * density);
    ImDrawData data;
    data.Valid = true;
    data.DisplaySize = size;
    data.FramebufferScale = {density, density};
    data.AddDrawList(&list);

    std::vector<std::uint8_t> pixels(std::size_t{4} * width * height);
    ImTextureID texture = createTexture();
    {
      const Target target(texture, width, height);
      ImGui_ImplOpenGL3_RenderDrawData(&data);
      glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels.data());
    }
    deleteTexture(texture);
    return encodePng(pixels, width, height);
  }

 private:
  std::map<Shader, Program> programs_;
};

}  // namespace
}  // namespace quadrica::plot

namespace quadrica {

void startFigureGraphics() { plot::currentDevice() = std::make_shared<plot::WebGlDevice>(); }

void stopFigureGraphics() { plot::currentDevice().reset(); }

}  // namespace quadrica
