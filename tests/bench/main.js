// Runs the chosen rows on fresh random input and prints tables in Markdown. Fails if answers differ or a row misses
// the ratio or time that it must reach or the bound on memory.

const { execFileSync } = require("node:child_process");
const { parseArgs } = require("node:util");
const responses = require("./responses.js");
const rows = require("./rows.js");

const USAGE = `usage: tools/bench [--no-build] [--targets] [--rounds N] [WORDS ...]
  WORDS      only rows whose job, size and peer hold all these words, such as "det 100 gp"; each argument adds rows,
             and "response" those that have a time to meet
  --targets  only the rows with a ratio or a time to reach
  --rounds   inputs for each row; the default is 5, and fewer for slow rows`;
const MOST_MEGABYTES = 256;
const TOLERANCE = 1e-9;

const run = (command, args, input) => execFileSync(command, args, { input, encoding: "utf8", maxBuffer: 1 << 28 });
const mean = (numbers) => numbers.reduce((sum, number) => sum + number) / numbers.length;
const rounded = (number) => String(Number(number.toPrecision(number < 1 ? 2 : 3)));

function inNode(index, side, warmUp, samples) {
  return JSON.parse(
    run(process.execPath, [require.resolve("./side.js")], JSON.stringify({ index, side, warmUp, samples })),
  );
}

/** Only the call is timed, on one thread: not reading the input, nor printing the answer. */
function inGp(row, samples) {
  const script = samples.map((sample) => {
    const [setUp, call, answer] = row.gp(sample);
    return `${setUp};k=0;t=getabstime();until(getabstime()-t>=50,r=${call};k++);print([getabstime()-t,k]);print(${answer})\n`;
  });
  const lines = run("gp", ["-q", "-f", "-s", "1G", "-D", "nbthreads=1"], script.join("")).trim().split("\n");
  const lists = lines.map((line) => line.slice(1, -1).split(", "));
  return {
    times: samples.map((_, k) => lists[2 * k][0] / lists[2 * k][1]),
    answers: samples.map((_, k) => lists[2 * k + 1]),
  };
}

function agree(ours, theirs) {
  if (ours.length !== theirs.length) return false;
  if (typeof ours[0] === "string") return ours.every((text, k) => text === theirs[k]);
  const scale = Math.max(...theirs.map(Math.abs));
  return ours.every((number, k) => Math.abs(number - theirs[k]) <= TOLERANCE * scale);
}

function verdictOf(row, ratio, ours, peer) {
  if (!ours.answers.every((answer, k) => agree(answer, peer.answers[k]))) return "FAILS: answers differ";
  if (!row.must) return "";
  if (ours.megabytes > MOST_MEGABYTES) return "FAILS: memory";
  if (ratio > row.must) return `FAILS: over ${rounded(row.must)}`;
  return ratio <= row.aim ? `aim (${rounded(row.aim)})` : `bound (${rounded(row.must)}), not aim (${rounded(row.aim)})`;
}

function measure(row, rounds) {
  const index = rows.indexOf(row);
  const [warmUp, ...samples] = Array.from({ length: rounds + 1 }, row.draw);
  const ours = inNode(index, "ours", warmUp, samples);
  const peer = row.module ? inNode(index, "peer", warmUp, samples) : inGp(row, samples);
  const ratio = mean(ours.times) / mean(peer.times);
  const figures = [mean(ours.times), mean(peer.times), ratio, ours.first, ours.megabytes].map(rounded);
  return [`\`${row.job}\` ${row.size}`, row.peer, ...figures, verdictOf(row, ratio, ours, peer)];
}

const print = (cells) => console.log(`| ${cells.join(" | ")} |`);

/** Prints a table, if it has rows, and returns whether all of them pass. The last cell holds the verdict. */
function printTable(headings, alignments, chosen, cellsOf) {
  if (chosen.length > 0) [headings, alignments].forEach(print);
  const passes = chosen.map((row) => {
    const cells = cellsOf(row);
    print(cells);
    return !cells.at(-1).startsWith("FAILS");
  });
  console.log();
  return passes.every(Boolean);
}

function measureResponses(core, row) {
  const timings = responses.timeResponses(core, row);
  const late = timings.filter(({ ms }) => ms > row.mostMs);
  for (const { id, inputs, ms } of late) console.error(`${rounded(ms)} ms: ${id} ${JSON.stringify(inputs)}`);
  const [median, slowest] = [timings[timings.length >> 1], timings[0]];
  const verdict = `${late.length > 0 ? "FAILS: over " : ""}${row.mostMs}`;
  return [row.job, timings.length, rounded(median.ms), `${rounded(slowest.ms)} (\`${slowest.id}\`)`, verdict];
}

async function main() {
  const options = { targets: { type: "boolean" }, rounds: { type: "string" }, help: { type: "boolean" } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const isNamed = (name) =>
    positionals.length === 0 || positionals.some((words) => words.split(" ").every((word) => name.includes(word)));
  const besidePeers = rows.filter(
    (row) => (row.must || !values.targets) && isNamed(`${row.job} ${row.size} ${row.peer}`),
  );
  const againstClock = responses.rows.filter((row) => isNamed(`response ${row.job}`));
  if (values.help || besidePeers.length + againstClock.length === 0 || !/^[1-9]\d*$/.test(values.rounds ?? "1")) {
    console.log(USAGE);
    return values.help ? 0 : 2;
  }
  const keepsUp = printTable(
    ["Job", "Peer", "Ours, ms", "Peer, ms", "Ratio", "First call, ms", "Peak, MB", "Within"],
    ["---", "---", "--:", "--:", "--:", "--:", "--:", "---"],
    besidePeers,
    (row) => measure(row, Number(values.rounds ?? row.rounds ?? 5)),
  );
  const core = await require("../../dist/quadrica-core.js")();
  const isPrompt = printTable(
    ["Job", "Calculations", "Median, ms", "Slowest, ms", "Bound, ms"],
    ["---", "--:", "--:", "--:", "--:"],
    againstClock,
    (row) => measureResponses(core, row),
  );
  return keepsUp && isPrompt ? 0 : 1;
}

main().then((status) => (process.exitCode = status));
