// Times a first visit to dist/: in Chromium on a slow link and processor, and in WebKit with typing straight after the
// start page appears. Run it on a quiet machine: node tests/bench/first_visit.js

const { launch } = require("../../tools/lib/browser.js");
const { serve } = require("../../tools/serve.js");
const { startScreen, startWebKit } = require("../browser/engines.js");

const SLOW_LINK = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 94_000 };
const PLACES = ["det?A=[1,2;3,4]", "class-group?discriminant=-47"];
const TYPED = [
  "[1,2;3,4]",
  "[2,1,0;1,2,1;0,1,2]",
  "x^2+4y^2=4",
  "x^2+y^2-z^2=1",
  "x^2+4xy+y^2",
  "x+y=3, x-y=1",
  "eigenvalues of [2,1;1,2]",
  "360",
  "extrema x^3-3x+y^2",
];

async function slowVisit(address) {
  const browser = await launch();
  const page = await browser.newPage();
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", SLOW_LINK);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await page.goto(address, { waitUntil: "commit" });
  const moment = await page.waitForFunction(() => document.getElementById("answer")?.textContent && performance.now());
  return moment.jsonValue().finally(() => browser.close());
}

/** Runs in the page. Returns the time from the edit to the end of the first frame that has its answer. */
async function typeAtOnce(text) {
  const until = async (find) => {
    while (!find()) await new Promise((resolve) => setTimeout(resolve, 4));
    return find();
  };
  const box = await until(() => document.querySelector("#pane-page textarea"));
  const start = performance.now();
  box.focus();
  box.value = text;
  box.dispatchEvent(new InputEvent("input", { bubbles: true }));
  await until(() => document.getElementById("answer").textContent);
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return performance.now() - start;
}

async function main() {
  const server = await serve();
  const print = (job, ms) => console.log(`${(ms / 1000).toFixed(2).padStart(6)} s  ${job}`);
  for (const place of PLACES) print(`Chromium, slowed: ${place}`, await slowVisit(`${server.address}#/${place}`));
  const screen = await startScreen();
  for (const text of TYPED) {
    const browser = await startWebKit(screen.env);
    await browser.open(server.address);
    print(`WebKit: ${text}`, await browser.evaluate(typeAtOnce, text));
    await browser.close();
  }
  screen.close();
  server.close();
}

main();
