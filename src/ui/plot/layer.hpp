#pragma once

#include <imgui.h>

#include <memory>
#include <string>
#include <string_view>
#include <vector>

/// Pictures made by the shaders in shaders/. This file describes them as data; ui/plot/webgl runs them.
namespace quadrica::plot {

enum class Shader { SignField, Contours, Conic, Surface };

/// The numbers for a uniform of any type, or for the start of an array.
struct Uniform {
  std::string_view name;
  std::vector<float> values;
  bool operator==(const Uniform&) const = default;
};

/// One run of a shader over a whole layer.
struct Pass {
  Shader shader;
  std::vector<Uniform> uniforms;
  bool operator==(const Pass&) const = default;
};

/// A transparent picture of `width` by `height` texels, `density` of them to a pixel, with the passes laid over it.
struct Picture {
  int width = 0;
  int height = 0;
  float density = 1;
  std::vector<Pass> passes;
  bool operator==(const Picture&) const = default;
};

/// A graphics context. Its textures end with it.
class Device {
 public:
  virtual ~Device() = default;
  virtual ImTextureID createTexture() = 0;
  virtual void deleteTexture(ImTextureID texture) = 0;
  /// Fills the texture, top row first and with premultiplied alpha.
  virtual void render(const Picture& picture, ImTextureID texture) = 0;
  /// A command for a draw list, after which images are taken to have premultiplied alpha.
  virtual ImDrawCallback premultipliedBlending() const = 0;
  /// A PNG file of what the list draws between (0, 0) and `size`.
  virtual std::string capture(ImDrawList& list, ImVec2 size, float density) = 0;
};

/// The device in use; empty outside a browser and while the context is lost.
std::shared_ptr<Device>& currentDevice();

/// Keeps a picture as a texture, so that shaders run only when it changes and never for mere scrolling.
class Layer {
 public:
  Layer() = default;
  Layer(const Layer&) = delete;
  Layer& operator=(const Layer&) = delete;
  ~Layer();

  void draw(ImDrawList& list, ImVec2 corner, Picture picture);

 private:
  std::weak_ptr<Device> owner_;
  ImTextureID texture_ = nullptr;
  Picture picture_;
};

}  // namespace quadrica::plot
