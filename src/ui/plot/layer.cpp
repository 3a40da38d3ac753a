#include "ui/plot/layer.hpp"

#include <utility>

namespace quadrica::plot {

std::shared_ptr<Device>& currentDevice() {
  static std::shared_ptr<Device> device;
  return device;
}

Layer::~Layer() {
  if (const auto device = owner_.lock()) device->deleteTexture(texture_);
}

void Layer::draw(ImDrawList& list, ImVec2 corner, Picture picture) {
  const std::shared_ptr<Device>& device = currentDevice();
  if (!device || picture.passes.empty()) return;
  if (owner_.lock() != device) {
    owner_ = device;
    texture_ = device->createTexture();
    picture_ = {};
  }
  if (picture != picture_) {
    picture_ = std::move(picture);
    device->render(picture_, texture_);
  }
  list.AddCallback(device->premultipliedBlending(), nullptr);
  list.AddImage(texture_, corner,
                {corner.x + picture_.width / picture_.density, corner.y + picture_.height / picture_.density});
  list.AddCallback(ImDrawCallback_ResetRenderState, nullptr);  // NOLINT(performance-no-int-to-ptr): ImGui's marker
}

}  // namespace quadrica::plot
