// The page in Firefox and in WebKit, the engine of every browser on an iPhone: load, type, see the answer and its
// figure, and reload without the network.

const assert = require("node:assert/strict");
const { after, before, test } = require("node:test");
const { setTimeout: pause } = require("node:timers/promises");
const { serve } = require("../../tools/serve.js");
const { startFirefox, startScreen, startWebKit } = require("./engines.js");

const FIELD = "#pane-page textarea";
const FIGURE = '#pane-page [role="img"]';

let screen;
before(async () => (screen = await startScreen()));
after(() => screen.close());

/** The announced answer, once the page has come to rest with one. */
const restingAnswer = () =>
  document.documentElement.dataset.state === "idle" && document.getElementById("answer").textContent;
const isKeptOffline = async () => Boolean(navigator.serviceWorker.controller && (await caches.match("index.html")));

for (const [name, start] of Object.entries({ Firefox: startFirefox, WebKit: startWebKit })) {
  test(`${name} answers what is typed, draws its figure, and reloads offline`, { timeout: 300_000 }, async (t) => {
    const server = await serve();
    t.after(() => server.close());
    const browser = await start(screen.env);
    t.after(() => browser.close());
    const until = async (code, pattern) => {
      while (!pattern.test(await browser.evaluate(code))) await pause(50, undefined, { signal: t.signal });
    };

    await browser.open(`${server.address}#/quadric?equation=${encodeURIComponent("x^2 + 4y^2 = 4")}`);
    await until(restingAnswer, /ellipse/i);
    assert.equal(await browser.evaluate(() => document.documentElement.dataset.view), "standard");
    const ellipse = await browser.picture(FIGURE);

    await browser.evaluate(() => {
      const field = document.querySelector("#pane-page textarea");
      field.focus();
      field.setSelectionRange(field.value.length, field.value.length);
    });
    await browser.type(FIELD, " + 5y^2");
    await until(restingAnswer, /hyperbola/i);
    assert.notEqual(await browser.picture(FIGURE), ellipse);

    await until(isKeptOffline, /true/);
    await until(() => location.hash, /5y/);
    server.close();
    await browser.reload();
    await until(restingAnswer, /hyperbola/i);
  });
}
