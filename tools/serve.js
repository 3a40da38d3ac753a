#!/usr/bin/env node
// Serves dist/ on 127.0.0.1, on the port in PORT or else on 8080 or any free one, and prints the address.

const fs = require("node:fs/promises");
const http = require("node:http");
const path = require("node:path");

const DIST = path.join(__dirname, "..", "dist");
const DEFAULT_PORT = 8080;

/** @type {Record<string, string>} */
const MEDIA_TYPES = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
};

/**
 * @param {string} folder
 * @param {http.IncomingMessage} request
 * @param {http.ServerResponse} response
 */
async function answer(folder, request, response) {
  try {
    const wanted = decodeURIComponent((request.url ?? "/").split("?")[0]);
    // Normalising from the root leaves no ".." that could lead out of the folder.
    const file = path.join(folder, path.normalize(`/${wanted}`), wanted.endsWith("/") ? "index.html" : "");
    const content = await fs.readFile(file);
    const type = MEDIA_TYPES[path.extname(file)] ?? "application/octet-stream";
    response.writeHead(200, { "Content-Type": type, "Content-Length": content.length, "Cache-Control": "no-cache" });
    response.end(content);
  } catch {
    response.writeHead(404, { "Content-Type": MEDIA_TYPES[".txt"] }).end("Not found\n");
  }
}

/**
 * @param {number} port 0 for any free one
 * @param {string} folder
 * @returns {Promise<{address: string, close(): void}>}
 */
function serve(port = 0, folder = DIST) {
  const server = http.createServer((request, response) => answer(folder, request, response));
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, "127.0.0.1", () => {
      const bound = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ address: `http://127.0.0.1:${bound.port}/`, close: () => server.close().closeAllConnections() });
    });
  });
}

async function main() {
  const { PORT } = process.env;
  const { address } = await (PORT ? serve(Number(PORT)) : serve(DEFAULT_PORT).catch(() => serve()));
  console.log(`Quadrica is at ${address} (Ctrl+C stops it)`);
}

if (require.main === module) {
  main().catch((error) => {
    console.error(`error: cannot serve on port ${process.env.PORT}: ${error.message}`);
    process.exitCode = 1;
  });
}

module.exports = { answer, serve };
