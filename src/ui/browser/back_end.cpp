// The interface's two ways to the browser: the Host, which web/host.js implements, and the functions that the scripts
// in web/ call, which web/interface.d.ts declares. They share one file because Embind is slow to compile.

#include <GLES3/gl3.h>
#include <emscripten/bind.h>
#include <emscripten/html5_webgl.h>
#include <imgui_impl_opengl3.h>

#include <cfloat>
#include <optional>

#include "base/decoding.hpp"
#include "base/text.hpp"
#include "report/archive.hpp"
#include "report/wire.hpp"
#include "ui/controls.hpp"
#include "ui/host.hpp"
#include "ui/plot/figure_view.hpp"
#include "ui/request.hpp"
#include "ui/shell/app.hpp"
#include "ui/text/fonts.hpp"
#include "ui/theme.hpp"

namespace quadrica::ui {
namespace {

using emscripten::val;

/// A view of the module's memory, valid until that grows.
val bytesOf(std::string_view bytes) {
  return val(emscripten::typed_memory_view(bytes.size(), reinterpret_cast<const unsigned char*>(bytes.data())));
}

/// Unlike Embind's own conversion, the browser's is quick on megabytes and safe on malformed UTF-8.
val toScript(std::string_view text) {
  static const val kDecoder = val::global("TextDecoder").new_();
  return kDecoder.call<val>("decode", bytesOf(text));
}

class BrowserHost : public Host {
 public:
  explicit BrowserHost(val script) : script_(std::move(script)) {}

  double now() override { return script_.call<double>("now"); }
  void wakeAfter(double seconds) override { call("wakeAfter", seconds); }
  void uploadGlyphs() override {
    const TextureRows rows = takeChangedRows();
    if (rows.last == 0) return;
    const ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    glBindTexture(GL_TEXTURE_2D, static_cast<GLuint>(reinterpret_cast<std::uintptr_t>(atlas.TexID)));
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, rows.first, atlas.TexWidth, rows.last - rows.first, GL_RGBA, GL_UNSIGNED_BYTE,
                    atlas.TexPixelsRGBA32 + rows.first * atlas.TexWidth);
  }
  void startRequest(int id, std::string_view method, std::string_view arguments) override {
    call("startRequest", id, toScript(method), toScript(arguments));
  }
  void cancelRequest(int id) override { call("cancelRequest", id); }
  void setAddress(std::string_view address) override { call("setAddress", toScript(address)); }
  void navigate(std::string_view address) override { call("navigate", toScript(address)); }
  std::string fullAddress(std::string_view address) override { return ask("fullAddress", toScript(address)); }
  void setTitle(std::string_view title) override { call("setTitle", toScript(title)); }
  void setHtml(Slot slot, std::string_view html) override { call("setHtml", static_cast<int>(slot), toScript(html)); }
  void showReadingView(bool shown) override { call("showReadingView", shown); }
  void print() override { call("print"); }
  void notify(std::string_view words) override { call("notify", toScript(words)); }
  void copy(std::string_view text, std::string_view what) override { call("copy", toScript(text), toScript(what)); }
  void saveFile(std::string_view name, std::string_view mediaType, std::string_view bytes) override {
    call("saveFile", toScript(name), toScript(mediaType), bytesOf(bytes));
  }
  std::string load(std::string_view key) override { return ask("load", toScript(key)); }
  bool store(std::string_view key, std::string_view text) override {
    return script_.call<bool>("store", toScript(key), toScript(text));
  }
  std::vector<std::string> storedKeys(std::string_view prefix) override {
    return split(ask("storedKeys", toScript(prefix)), "\n");
  }
  std::int64_t date() override { return static_cast<std::int64_t>(script_.call<double>("date")); }
  std::string randomInteger(int bits) override { return ask("randomInteger", val(bits)); }

  GlyphPicture drawCharacter(char32_t character, float pixels) const {
    const val picture = script_.call<val>("drawCharacter", static_cast<unsigned>(character), pixels);
    return {picture["left"].as<int>(),   picture["top"].as<int>(),       picture["width"].as<int>(),
            picture["height"].as<int>(), picture["advance"].as<float>(), picture["coverage"].as<std::string>()};
  }

 private:
  template <class... Arguments>
  void call(const char* name, Arguments... arguments) {
    script_.call<void>(name, arguments...);
  }
  std::string ask(const char* name, const val& argument) { return script_.call<std::string>(name, argument); }

  val script_;
};

std::optional<BrowserHost> browser;
std::optional<App> app;

// Graphics

void startGraphics() {
  ImGui_ImplOpenGL3_Init("#version 300 es");
  ImGui_ImplOpenGL3_CreateDeviceObjects();
  startFigureGraphics();
}

void stopGraphics() {
  stopFigureGraphics();
  ImGui_ImplOpenGL3_Shutdown();
}

bool createCanvasContext() {
  EmscriptenWebGLContextAttributes attributes;
  emscripten_webgl_init_context_attributes(&attributes);
  attributes.majorVersion = 2;
  attributes.alpha = attributes.depth = attributes.antialias = false;
  attributes.powerPreference = EM_WEBGL_POWER_PREFERENCE_LOW_POWER;
  const EMSCRIPTEN_WEBGL_CONTEXT_HANDLE context = emscripten_webgl_create_context("#canvas", &attributes);
  if (context <= 0) return false;
  emscripten_webgl_make_context_current(context);
  createContext();
  startGraphics();
  return true;
}

void paint() {
  browser->uploadGlyphs();
  const ImVec4 paper = ImGui::ColorConvertU32ToFloat4(theme().paper);
  glClearColor(paper.x, paper.y, paper.z, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

val layOut(const val& view) {
  ImGuiIO& io = ImGui::GetIO();
  const auto ratio = view["ratio"].as<float>();
  // ImGui's renderer rounds the product down.
  io.DisplaySize = ImVec2{view["width"].as<float>() + 0.01F, view["height"].as<float>() + 0.01F} / ratio;
  io.DisplayFramebufferScale = {ratio, ratio};
  io.DeltaTime = view["seconds"].as<float>();
  beginFrame(view["pageScroll"].as<float>(), view["chaptersScroll"].as<float>());
  app->draw();
  return toScript(endFrame());
}

// Events

bool start(const val& script) {
  setHost(&browser.emplace(script));
  setSpareFont([](char32_t character, float pixels) { return browser->drawCharacter(character, pixels); });
  return createCanvasContext();
}

val decodeFile(const std::string& bytes) {
  val result = val::object();
  try {
    result.set("text", toScript(decodeText(bytes)));
  } catch (const Error& error) {
    result.set("failure", toScript(error.message));
  }
  return result;
}

void setLook(bool dark, bool touch) {
  setDarkTheme(dark);
  setTouchScreen(touch);
}

void movePointer(float x, float y, bool touch) {
  ImGui::GetIO().AddMouseSourceEvent(touch ? ImGuiMouseSource_TouchScreen : ImGuiMouseSource_Mouse);
  ImGui::GetIO().AddMousePosEvent(x, y);
}

void setModifiers(bool shift, bool control) {
  ImGui::GetIO().AddKeyEvent(ImGuiMod_Shift, shift);
  ImGui::GetIO().AddKeyEvent(ImGuiMod_Ctrl, control);
}

val pictures(bool forPrint) {
  // ImGui's draw lists need what a frame sets up, and the reading view may have been shown from the start.
  if (ImGui::GetFrameCount() == 0) {
    ImGui::GetIO().DisplaySize = {1024, 1024};
    beginFrame();
    endFrame();
  }
  val files = val::array();
  for (const std::string& picture : forPrint ? app->preparePrint() : app->pictures()) {
    files.call<void>("push", bytesOf(picture).call<val>("slice"));
  }
  return files;
}

using Text = const std::string&;

val fontBytes(int face) { return bytesOf(fontFile(static_cast<Face>(face))); }
void load(Text catalogue, Text study, bool hasCanvas) {
  app.emplace(decodeCatalogue(catalogue), unpack<StudyIndex>(study), hasCanvas);
}
void open(Text address) { app->open(address); }
void update() { app->update(); }
void act(Text name, Text text) { app->act(name, text); }
void controlEvent(unsigned id, Text event, Text text) { receiveControlEvent(id, event, text); }
void removePointer() { ImGui::GetIO().AddMousePosEvent(-FLT_MAX, -FLT_MAX); }
void pressButton(bool down) { ImGui::GetIO().AddMouseButtonEvent(ImGuiMouseButton_Left, down); }
bool offerDrag(float x, float y, float dx, float dy) { return figureTakesDrag({x, y}, {dx, dy}); }
bool offerPinch(float x, float y, float dx, float dy, float by) { return figureTakesPinch({x, y}, {dx, dy}, by); }
bool offerWheel(float x, float y, float pixels, bool control) { return figureTakesWheel({x, y}, pixels, control); }
void finishRequest(int id, Text bytes, Text failure) { Request::finish(id, {bytes, failure}); }

EMSCRIPTEN_BINDINGS(interface) {
  using emscripten::function;
  function("start", &start);
  function("fontFile", &fontBytes);
  function("setLook", &setLook);
  function("load", &load);
  function("open", &open);
  function("update", &update);
  function("act", &act);
  function("pictures", &pictures);
  function("decodeFile", &decodeFile);
  function("layOut", &layOut);
  function("paint", &paint);
  function("startGraphics", &startGraphics);
  function("stopGraphics", &stopGraphics);
  function("cursor", &ImGui::GetMouseCursor);
  function("controlEvent", &controlEvent);
  function("movePointer", &movePointer);
  function("removePointer", &removePointer);
  function("pressButton", &pressButton);
  function("setModifiers", &setModifiers);
  function("offerDrag", &offerDrag);
  function("offerPinch", &offerPinch);
  function("offerWheel", &offerWheel);
  function("finishRequest", &finishRequest);
  function("advanceRequest", &Request::advance);
}

}  // namespace
}  // namespace quadrica::ui
