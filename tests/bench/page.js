// Times the built page in Chromium: from a keystroke to the drawn answer, and the frames of a scroll.
// usage: node tests/bench/page.js

const { DESKTOP, launch, settled } = require("../../tools/lib/browser.js");
const { serve } = require("../../tools/serve.js");

const ROUNDS = 41;
const HUNDRED_LINES = Array.from({ length: 25 }, (_, k) => [
  `A${k} = [2, 1; 1, ${k}]`,
  `det(A${k})`,
  `inv(A${k})`,
  `eigenvalues(A${k})`,
]).flat();
const BIDIAGONAL = Array.from({ length: 100 }, (_, i) =>
  Array.from({ length: 100 }, (_, j) => (j === i) - (j === i + 1)),
);

/** The main input of each ends in a digit, and perhaps a bracket. */
const TYPING = [
  ["The start box, a 3×3 matrix", "", { text: "[2, 1, 0; 1, 3, 1; 0, 1, 4]" }],
  ["`det`, 3×3", "det", { A: "[2, 1, 0; 1, 3, 1; 0, 1, 4]" }],
  ["`quadric`, a conic", "quadric", { equation: "5x^2+4xy+2y^2-6x=6" }],
  ["The first of a notebook's 100 lines", "notebook", { lines: HUNDRED_LINES.join("\n") }],
];

const median = (times) => times.sort((a, b) => a - b)[times.length >> 1].toFixed(1);

/** Makes each frame that is painted note when it began and ended. */
function watchFrames() {
  const request = requestAnimationFrame;
  window.painted = [];
  let paints = 0;
  const { clear } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.clear = function (mask) {
    paints += 1;
    clear.call(this, mask);
  };
  window.requestAnimationFrame = (callback) =>
    request((time) => {
      const [before, start, answer] = [paints, performance.now(), document.getElementById("answer").textContent];
      callback(time);
      if (paints > before) window.painted.push({ start, end: performance.now(), answer });
    });
  addEventListener(
    "keydown",
    () => {
      window.painted = [];
      window.pressed = { at: performance.now(), answer: document.getElementById("answer").textContent };
    },
    true,
  );
}

async function timeTyping(page) {
  const field = page.getByRole("main").getByRole("textbox").first();
  const times = [];
  for (let round = 0; round < ROUNDS; ++round) {
    await field.evaluate((area) => {
      const digit = area.value.search(/\d\]?$/);
      area.focus();
      area.setSelectionRange(digit, digit + 1);
    });
    await settled(page);
    await page.keyboard.press(String(7 + (round % 3)));
    await settled(page);
    times.push(
      await page.evaluate(
        () => window.painted.find(({ answer }) => answer !== window.pressed.answer).end - window.pressed.at,
      ),
    );
  }
  return median(times);
}

async function timeScrolling(page) {
  await page.evaluate(async () => {
    window.painted = [];
    for (let frame = 0; frame < 60; ++frame) {
      scrollBy(0, 30);
      await new Promise(requestAnimationFrame);
    }
  });
  return median(await page.evaluate(() => window.painted.map(({ start, end }) => end - start)));
}

async function main() {
  const [browser, server] = await Promise.all([launch(), serve()]);
  const page = await browser.newPage({ ...DESKTOP, serviceWorkers: "block" });
  page.setDefaultTimeout(120_000);
  await page.addInitScript(watchFrames);
  const open = async (id, inputs) => {
    await page.goto(
      `${server.address}#/${id}?${Object.entries(inputs)
        .map(([name, text]) => `${name}=${encodeURIComponent(text)}`)
        .join("&")}`,
    );
    await settled(page);
  };
  console.log("| Job | Median, ms |\n| --- | --: |");
  for (const [name, id, inputs] of TYPING) {
    await open(id, inputs);
    console.log(`| ${name}: keystroke to drawn answer | ${await timeTyping(page)} |`);
  }
  console.log(`| That notebook: one frame of scrolling | ${await timeScrolling(page)} |`);
  await open("inverse", { A: BIDIAGONAL.join(";") });
  await page.getByRole("button", { name: "Show in full" }).nth(1).click();
  await settled(page);
  console.log(`| A 100×100 result in full: one frame of scrolling | ${await timeScrolling(page)} |`);
  server.close();
  await browser.close();
}

main();
