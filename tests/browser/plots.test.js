// Figures: what the shaders put on the screen, and what pointer, fingers and keys do to it.

const assert = require("node:assert/strict");
const { PHONE, visit } = require("./support.js");

/** Tall enough to show a figure without scrolling. */
const TALL = { viewport: { width: 1000, height: 1300 } };
const CIRCLE = { points: "[5, 0; 0, 5; -3, -4]" };

const figure = (user) => user.page.getByLabel(/^Figure:/).first();
const handle = (user, index) => user.page.getByLabel(/^Point /).nth(index);
const inputs = (user) => new URLSearchParams(user.page.url().split("?")[1]);
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** A PNG file with a letter for each pixel: B and O for strong blue and orange, b and o for tints, a dot for grey. */
function hues(user, png) {
  return user.page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data, width, height } = context.getImageData(0, 0, image.width, image.height);
    let letters = "";
    for (let i = 0; i < data.length; i += 4) {
      const blueness = data[i + 2] - data[i];
      letters += blueness > 87 ? "B" : blueness > 10 ? "b" : blueness < -106 ? "O" : blueness < -10 ? "o" : ".";
    }
    return { letters, width, height };
  }, png);
}

/** The figure's hues, to be read at points of the window. */
async function look(user) {
  const corner = await figure(user).boundingBox();
  const { letters, width } = await hues(user, await user.picture(figure(user)));
  return {
    letters,
    at: ({ x, y }) => letters[Math.floor(y - corner.y) * width + Math.floor(x - corner.x)],
    count: (letter) => letters.split(letter).length - 1,
  };
}

/** Whether the strong blue of a curve passes within two pixels. */
function curveNear(picture, { x, y }) {
  const steps = [-1.5, 0, 1.5];
  return steps.some((dx) => steps.some((dy) => picture.at({ x: x + dx, y: y + dy }) === "B"));
}

/** Maps coordinates to the window, from two handles that are known to lie at `first` and `second`. */
async function gauge(user, first, second) {
  const [a, b] = [await middleOf(handle(user, 0)), await middleOf(handle(user, 1))];
  const scale = distance(a, b) / Math.hypot(first[0] - second[0], first[1] - second[1]);
  return (x, y) => ({ x: a.x + scale * (x - first[0]), y: a.y - scale * (y - first[1]) });
}

async function drag(user, from, to) {
  await user.page.mouse.move(from.x, from.y);
  await user.page.mouse.down();
  await user.page.mouse.move(to.x, to.y, { steps: 3 });
  await user.settle();
  await user.page.mouse.up();
  await user.settle();
}

async function press(user, locator, ...keys) {
  for (const key of keys) await locator.press(key);
  await user.settle();
}

visit("a conic is drawn where it lies, and keeps its width at a zoom of a million", TALL, async (user) => {
  await user.open("quadric-through", CIRCLE);
  const at = await gauge(user, [5, 0], [0, 5]);
  const whole = await look(user);
  for (const angle of [0.5, 1, 2, 2.7, 3.6, 5.2, 5.8]) {
    const onRay = (radius) => curveNear(whole, at(radius * Math.cos(angle), radius * Math.sin(angle)));
    assert.deepEqual([4.7, 5, 5.3].map(onRay), [false, true, false], `at the angle ${angle}`);
  }

  // The third point goes to the middle. Each notch magnifies by e^0.25.
  await drag(user, at(0, 0), at(3, 4));
  for (let round = 0; round < 7; ++round) {
    const { x, y } = await middleOf(handle(user, -1));
    await figure(user).evaluate(
      (element, turn) => {
        for (let notch = 0; notch < 8; ++notch) element.dispatchEvent(new WheelEvent("wheel", turn));
      },
      { clientX: x, clientY: y, deltaY: -100, ctrlKey: true, bubbles: true, cancelable: true },
    );
    await user.settle();
  }
  const close = await look(user);
  const { x, y } = await middleOf(handle(user, -1));
  let thickness = 0;
  for (let step = 40; step < 140; ++step) {
    const tangent = { x: x + step, y: y + 0.75 * step };
    assert.ok(curveNear(close, tangent), `${step} pixels along the tangent`);
    for (let dy = -20; dy <= 20; ++dy) thickness += close.at({ ...tangent, y: tangent.y + dy }) === "B" ? 0.8 / 100 : 0;
  }
  assert.ok(Math.abs(thickness - 2.2) < 0.4, `the stroke is ${thickness} pixels wide`);
});

visit("a degenerate conic is drawn as its lines", TALL, async (user) => {
  await user.open("quadric-through", { points: "[1, 0; 0, 1; 2, -1]" });
  const at = await gauge(user, [1, 0], [0, 1]);
  const picture = await look(user);
  for (const x of [-0.6, 0.3, 0.6]) {
    assert.deepEqual(
      [-1, 0, 1].map((sum) => curveNear(picture, at(x, sum - x))),
      [true, false, true],
    );
  }
});

visit("the plane is tinted by the sign of a form, on the screen and in a saved picture", TALL, async (user) => {
  await user.open("signature", { q: "xy" });
  const { x, y } = await middleOf(figure(user));
  const picture = await look(user);
  const quadrants = [
    [1, -1],
    [-1, -1],
    [-1, 1],
    [1, 1],
  ];
  assert.equal(quadrants.map(([dx, dy]) => picture.at({ x: x + 203 * dx, y: y + 141 * dy })).join(""), "bobo");

  const file = await user.download("Save as PNG");
  assert.equal(file.name, "the-sign-of-q.png");
  const { letters, width, height } = await hues(user, file.bytes.toString("base64"));
  assert.equal(width, 2 * (await figure(user).boundingBox()).width);
  const saved = ([dx, dy]) => letters[(Math.round(height / 2) + 282 * dy) * width + width / 2 + 406 * dx];
  assert.equal(quadrants.map(saved).join(""), "bobo");
  assert.ok(letters.includes("B") && letters.includes("O"));
});

visit("dragging a handle rewrites the input while the figure holds still, and typing refits it", async (user) => {
  await user.open("quadric-through", CIRCLE);
  await figure(user).evaluate((element) => element.scrollIntoView({ block: "center" }));
  await user.settle();
  const at = await gauge(user, [5, 0], [0, 5]);
  // The first stop lies on a line with the first point, which is an error that the drag must survive.
  for (const [from, to] of [
    [
      [-3, -4],
      [-2, 0],
    ],
    [
      [-2, 0],
      [-1, -1],
    ],
  ]) {
    await drag(user, at(...from), at(...to));
    assert.ok(distance(await middleOf(handle(user, 0)), at(5, 0)) < 1.5);
    assert.ok(distance(await middleOf(handle(user, 2)), at(...to)) < 3);
    const warned = (await look(user)).count("o") > 10_000;
    assert.equal(warned, to[1] === 0);
  }
  assert.equal(await user.field().inputValue(), "[5, 0; 0, 5; -1, -1]");
  assert.match(await user.answer(), /ellipse|hyperbola/i);

  await press(user, handle(user, 2), "ArrowRight", "ArrowRight", "ArrowUp");
  assert.match(inputs(user).get("points"), /^\[5, 0; 0, 5; -0\.\d, -0\.\d\]$/);

  await user.fill("[500, 0; 0, 500; -300, -400]");
  assert.equal(await user.page.getByLabel(/^Point /).count(), 3);
});

visit("a click adds a point, and a slider sets its input", TALL, async (user) => {
  await user.open("region-area", { points: "[4, 0; 0, 4; -4, 0; -3, -3]", centre: "(0, 0)" });
  const { x, y } = (await gauge(user, [4, 0], [0, 4]))(2, -3);
  await user.page.mouse.click(x, y);
  await user.settle();
  assert.match(inputs(user).get("points"), /-3, -3; (2|1\.95|2\.05), -(3|2\.95|3\.05)\]$/);

  await user.open("conic-group", { discriminant: "-1", P: "(6/5, 8/5)", Q: "(10/13, 24/13)", slope: "1/2" });
  const before = await look(user);
  await press(user, user.page.getByRole("slider"), "ArrowRight", "ArrowRight");
  assert.equal(inputs(user).get("slope"), "0.6");
  assert.ok((await look(user)).letters !== before.letters);
});

visit("the wheel scrolls the page until the figure is clicked; keys and buttons move the view", async (user) => {
  await user.open("quadric-through", CIRCLE);
  await figure(user).evaluate((element) => element.scrollIntoView({ block: "center" }));
  await user.settle();
  const span = async () => distance(await middleOf(handle(user, 0)), await middleOf(handle(user, 1)));
  const scrolled = () => user.page.evaluate(() => scrollY);
  const [home, top] = [await span(), await scrolled()];
  const { x, y } = await middleOf(figure(user));
  await user.page.mouse.move(x, y);
  await user.page.mouse.wheel(0, 50);
  await user.page.waitForFunction((least) => scrollY >= least, top + 49);
  await user.settle();
  assert.ok(Math.abs((await span()) - home) < 2);

  await user.page.mouse.click(x, y);
  await user.settle();
  const resting = await scrolled();
  await user.page.mouse.wheel(0, 100);
  await user.settle();
  assert.ok((await span()) < 0.85 * home);
  assert.equal(await scrolled(), resting);

  await user.click("Reset the view");
  await press(user, figure(user), "-");
  assert.ok(Math.abs((await span()) - home / 1.4) < 2);
  await user.click("Zoom in");
  assert.ok(Math.abs((await span()) - (home * 1.6) / 1.4) < 2);
});

visit("fingers drag a handle, pinch, and still scroll the page", PHONE, async (user) => {
  await user.open("quadric-through", CIRCLE);
  await figure(user).evaluate((element) => element.scrollIntoView({ block: "center" }));
  await user.settle();
  const at = await gauge(user, [5, 0], [0, 5]);
  const swipe = (...fingers) => user.swipe(...fingers.map(([from, to]) => [from.x, from.y, to.x, to.y]));
  const span = async () => distance(await middleOf(handle(user, 0)), await middleOf(handle(user, 1)));
  const home = await span();
  // A finger lands beside the point.
  await swipe([at(-4, -4), at(-4, 2)]);
  assert.equal(await user.field().inputValue(), "[5, 0; 0, 5; -3, 2]");

  await swipe([at(-6, -2), at(-3, -2)], [at(6, -2), at(3, -2)]);
  assert.ok(Math.abs((await span()) / home - 0.5) < 0.1);

  const top = await user.page.evaluate(() => scrollY);
  await swipe([at(4, -6), at(4, 2)]);
  assert.ok((await user.page.evaluate(() => scrollY)) > top + 40);
});

const SURFACES = [
  "x^2 + 2y^2 + 3z^2 = 4",
  "x^2 + 2y^2 - z^2 = 1",
  "x^2 + 2y^2 - z^2 = -1",
  "x^2 + 2y^2 = z^2",
  "x^2 + 2y^2 = z",
  "x^2 - y^2 = z",
  "x^2 + 2z^2 = 1",
  "x^2 - 2z^2 = 1",
  "x^2 = z",
  "x^2 = 2z^2",
  "z^2 = 1",
  "(x + y + z)^2 = 0",
];

visit("every type of surface has a picture of its own", TALL, async (user) => {
  const pictures = new Set();
  for (const equation of SURFACES) {
    await user.open("quadric", { equation, variables: "x, y, z" });
    const picture = await look(user);
    const covered = picture.count("b") + picture.count("B");
    assert.ok(covered > 12_000 && covered < 120_000, `${equation} covers ${covered} pixels`);
    pictures.add(picture.letters);
  }
  assert.equal(pictures.size, SURFACES.length);
});

visit("a cylinder can be turned until one looks through it, and survives a lost context", TALL, async (user) => {
  await user.open("quadric", { equation: "x^2 + y^2 = 1", variables: "x, y, z" });
  const middle = await middleOf(figure(user));
  const covered = async () => {
    const picture = await look(user);
    return picture.count("b") + picture.count("B");
  };
  const upright = await covered();
  await drag(user, middle, { ...middle, y: middle.y + 220 });
  assert.ok((await covered()) < upright / 20);
  await press(user, figure(user), "0");
  const before = await look(user);
  assert.ok(Math.abs((await covered()) / upright - 1) < 0.05);

  await user.loseAndRestoreContext();
  assert.ok((await look(user)).letters === before.letters);
});

visit("contours shade low and high, and leave out where the function is undefined", TALL, async (user) => {
  await user.open("extrema", { f: "x + sqrt(1 - x^2 - y^2)/100", box: "[-1, 1; -1, 1]" });
  await figure(user).evaluate((element) => element.scrollIntoView({ block: "center" }));
  await user.settle();
  const { x, y } = await middleOf(figure(user));
  const picture = await look(user);
  assert.deepEqual(
    [-110, 130, -270, 290].map((dx) => picture.at({ x: x + dx, y: y + 23 })),
    ["b", "o", ".", "."],
  );
});
