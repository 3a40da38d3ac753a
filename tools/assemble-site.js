// Puts the site together from index.html, web/ and the WebAssembly modules, once as separate files and once as one.
// The build runs it: node assemble-site.js ESBUILD ZOPFLI BUILD_FOLDER DIST_FOLDER IMGUI_FOLDER

const { execFileSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");
const { gunzipSync, gzipSync } = require("node:zlib");
const { licenceText } = require("./lib/licences.js");

const [esbuild, zopfli, build, dist, imgui] = process.argv.slice(2);
const root = path.join(__dirname, "..");

/**
 * @param {string} entry a file in web/
 * @param {Record<string, unknown>} constants what web/interface.d.ts declares as supplied by the build
 */
function bundle(entry, constants = {}) {
  const defined = Object.entries(constants).map(([name, value]) => `--define:${name}=${JSON.stringify(value)}`);
  const options = ["--bundle", "--minify", "--target=es2021", "--charset=utf8", "--log-level=warning", ...defined];
  return execFileSync(esbuild, [path.join(root, "web", entry), ...options], { encoding: "utf8" });
}

/**
 * @param {string} code
 * @param {string} attributes
 */
function inlineScript(code, attributes = "") {
  if (/<\/script|<!--/i.test(code)) throw new Error("a script holds text that would end its element");
  return `<script${attributes}>${code}</script>`;
}

/**
 * @param {string} html
 * @param {[string, string][]} replacements
 */
function replaceEach(html, replacements) {
  return replacements.reduce((text, [from, to]) => {
    if (!text.includes(from)) throw new Error(`index.html lacks ${from}`);
    return text.replace(from, () => to);
  }, html);
}

/**
 * Zopfli's gzip files are a twentieth smaller than zlib's, which serve where it is not installed.
 * @param {string} name a file in the build folder
 */
function gzipped(name) {
  if (!fs.existsSync(zopfli)) return gzipSync(fs.readFileSync(path.join(build, name)), { level: 9 });
  return execFileSync(zopfli, ["--i3", "-c", path.join(build, name)], { maxBuffer: Infinity });
}

/**
 * What the service worker may find: a host can have the browser unpack a gzipped file.
 * @param {string} name
 * @param {string | Buffer} content
 */
function hashesOf(name, content) {
  const forms = name.endsWith(".gz") ? [content, gunzipSync(content)] : [content];
  return forms.map((bytes) => createHash("sha256").update(bytes).digest("base64"));
}

const modules = {
  "quadrica-core.js": fs.readFileSync(path.join(build, "quadrica-core.js")),
  "core-first.wasm.gz": gzipped("core-first.wasm"),
  "quadrica-ui.wasm.gz": gzipped("quadrica-ui.wasm"),
};
const later = { "core-rest.wasm.gz": gzipped("core-rest.wasm"), "course.txt.gz": gzipped("course.txt") };
const script =
  fs.readFileSync(path.join(build, "quadrica-ui.js"), "utf8") +
  bundle("main.js", {
    WORKER_SOURCE: bundle("worker.js"),
    ASSET_BYTES: Object.values(modules).reduce((sum, bytes) => sum + bytes.length, 0),
  });
const style = bundle("page.css");
const icon = fs.readFileSync(path.join(root, "web", "icon.svg"));
const manifest = fs.readFileSync(path.join(root, "web", "manifest.webmanifest"));
const page = fs.readFileSync(path.join(root, "index.html"), "utf8");
const licences = licenceText(imgui);

const singleFile = replaceEach(page, [
  [page.match(/<script id="folder">.*?<\/script>\n/s)?.[0] ?? "the script for folders", ""],
  ['href="icon.svg"', `href="data:image/svg+xml;base64,${icon.toString("base64")}"`],
  ['<link rel="apple-touch-icon" href="touch-icon.png">\n', ""],
  ['<link rel="manifest" href="manifest.webmanifest">\n', ""],
  ['<link rel="license" href="licences.txt">', inlineScript(licences, ' type="text/plain" id="licences"')],
  ['<link rel="stylesheet" href="quadrica.css">', `<style>${style}</style>`],
  [
    '<script src="quadrica.js"></script>',
    Object.entries({ ...modules, ...later })
      .map(([name, bytes]) => inlineScript(bytes.toString("base64"), ` type="text/plain" id="${name}"`))
      .join("") + inlineScript(script),
  ],
]);

// All that must fit together lies in a folder named after its contents, so no cache can mix two builds.
const assets = { ...modules, ...later, "quadrica.js": script, "quadrica.css": style };
const hash = [...Object.values(assets), page, icon, manifest].reduce(
  (sum, part) => sum.update(part),
  createHash("sha256"),
);
const folder = `build-${hash.digest("hex").slice(0, 12)}`;
const cached = {
  ...Object.fromEntries(Object.entries(assets).map(([name, content]) => [`${folder}/${name}`, content])),
  "icon.svg": icon,
  "manifest.webmanifest": manifest,
};
const hashes = Object.fromEntries(Object.entries(cached).map(([name, content]) => [name, hashesOf(name, content)]));
const files = {
  "index.html": replaceEach(page, [
    ['href="quadrica.css"', `href="${folder}/quadrica.css"`],
    ['src="quadrica.js"', `src="${folder}/quadrica.js"`],
  ]),
  "service-worker.js": bundle("service-worker.js", { BUILD: folder, CACHED_FILES: hashes }),
  "licences.txt": licences,
  // iOS takes no SVG for its home screen. This is icon.svg after `rsvg-convert --width 180 --background-color '#2451b8'`.
  "touch-icon.png": fs.readFileSync(path.join(root, "web", "touch-icon.png")),
  "quadrica.html": singleFile,
  ...cached,
};

for (const name of fs.readdirSync(dist).filter((entry) => entry.startsWith("build-"))) {
  fs.rmSync(path.join(dist, name), { recursive: true });
}
fs.mkdirSync(path.join(dist, folder));
for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(dist, name), content);
