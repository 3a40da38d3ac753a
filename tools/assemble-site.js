// Puts the site together from index.html, web/ and the two WebAssembly modules, once as separate files and once as one.
// The build runs it: node assemble-site.js ESBUILD BUILD_FOLDER DIST_FOLDER

const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const [esbuild, build, dist] = process.argv.slice(2);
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

const core = fs.readFileSync(path.join(dist, "quadrica-core.js"));
const interfaceModule = fs.readFileSync(path.join(build, "quadrica-ui.wasm"));
const script =
  fs.readFileSync(path.join(build, "quadrica-ui.js"), "utf8") +
  bundle("main.js", { WORKER_SOURCE: bundle("worker.js"), ASSET_BYTES: core.length + interfaceModule.length });
const style = bundle("page.css");
const icon = fs.readFileSync(path.join(root, "web", "icon.svg"));
const page = fs.readFileSync(path.join(root, "index.html"), "utf8");

const singleFile = replaceEach(page, [
  ['href="icon.svg"', `href="data:image/svg+xml;base64,${icon.toString("base64")}"`],
  ['<link rel="stylesheet" href="quadrica.css">', `<style>${style}</style>`],
  [
    '<script src="quadrica.js"></script>',
    inlineScript(core.toString(), ' type="text/plain" id="quadrica-core.js"') +
      inlineScript(interfaceModule.toString("base64"), ' type="text/plain" id="quadrica-ui.wasm" data-base64') +
      inlineScript(script),
  ],
]);

const files = {
  "quadrica-ui.wasm": interfaceModule,
  "quadrica.js": script,
  "quadrica.css": style,
  "icon.svg": icon,
  "quadrica.html": singleFile,
  "index.html": page,
};
for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(dist, name), content);
