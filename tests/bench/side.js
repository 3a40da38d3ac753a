// Times one side of one row in a process of its own, so that the peak memory is that side's.
// Reads {index, side, warmUp, samples} from standard input and writes {first, times, answers, megabytes}.

const fs = require("node:fs");
const rows = require("./rows.js");

/** The engine optimises on other threads, whose time counts too. For the core it needs about a second. */
const WARM_UP_MS = 2000;
/** A quick job is repeated for so long, since the clock is coarse. */
const LEAST_MS = 50;

function processorMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The last result of the work, and the processor time of one run. */
function timed(work, leastMs) {
  const start = processorMs();
  for (let runs = 1; ; ++runs) {
    const result = work();
    const spent = processorMs() - start;
    if (spent >= leastMs) return { result, ms: spent / runs };
  }
}

async function ourStages(row) {
  const core = await require("../../dist/quadrica-core.js")();
  const answer = (report) => {
    if (!report.ok) throw new Error(`${row.job}: ${report.error.message}`);
    return row.answer(report.values);
  };
  return [row.inputs, (inputs) => core.run(row.job, inputs, { steps: false }), answer];
}

async function main() {
  const { index, side, warmUp, samples } = JSON.parse(fs.readFileSync(0, "utf8"));
  const [prepare, work, answer] = side === "ours" ? await ourStages(rows[index]) : rows[index].module();
  const measure = (sample, leastMs) => {
    const input = prepare(sample);
    const { result, ms } = timed(() => work(input), leastMs);
    return { ms, answer: answer(result) };
  };
  const first = measure(warmUp, 0).ms;
  // Later the garbage of the repeated runs would count, which Node keeps for as long as it likes.
  const megabytes = process.resourceUsage().maxRSS / 1024;
  if (first < WARM_UP_MS) measure(warmUp, WARM_UP_MS);
  const runs = samples.map((sample) => measure(sample, LEAST_MS));
  console.log(
    JSON.stringify({ first, times: runs.map((run) => run.ms), answers: runs.map((run) => run.answer), megabytes }),
  );
}

main();
