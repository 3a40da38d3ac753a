/** Loads the core. On a page or in a worker, the script defines this function as `createQuadricaCore`. */
declare function createQuadricaCore(): Promise<createQuadricaCore.Core>;

declare namespace createQuadricaCore {
  interface Core {
    /** Every calculator, in the course's order. */
    calculators(): Calculator[];
    /** Bad input gives a `Failure`, never an exception. `steps: false` leaves out steps and figures. */
    run(id: string, inputs: Inputs, options?: { steps?: boolean }): Report | Failure;
    /** Every kind of exercise, in the course's order. `topic` is the id of the page that teaches it. */
    exercises(): { id: string; title: string; chapter: string; topic: string }[];
    /** The same id, seed and level (1 to 3) always give the same exercise. A seed counts as its text. */
    exercise(id: string, seed: number | string, level: number): Exercise | Failure;
    /** Accepts every right answer. A missing or unreadable one is not correct. */
    mark(id: string, seed: number | string, level: number, answers: Inputs): Marking;
    /** Every numbered item of the course, in the order of the topics. It runs all their calculations. */
    book(): BookItem[];
    /** Hears about long work at most ten times a second. `fraction` is negative if unknown; null stops it. */
    onProgress(listener: ((activity: string, fraction: number) => void) | null): void;
    /** @internal */
    memoryBytes(): number;
    /** @internal The catalogue in the page's private format. */
    packedCatalogue(): Uint8Array;
    /** @internal A report in the page's private format. */
    packedReport(id: string, inputs: Inputs): Uint8Array;
    /** @internal */
    packedStudyIndex(): Uint8Array;
    /** @internal */
    packedTopic(path: string, course: string): Uint8Array;
    /** @internal */
    packedExercises(list: string, chance: string): Uint8Array;
    /** @internal */
    packedBoard(game: string, seed: string, start: string, moves: string): Uint8Array;
    /** @internal */
    packedMarking(id: string, seed: number | string, level: number, answers: Inputs): Uint8Array;
  }

  /** The text of each input, by name. */
  type Inputs = Record<string, string>;

  interface Calculator {
    id: string;
    title: string;
    chapter: string;
    summary: string;
    keywords: string[];
    inputs: Input[];
    /** The meaning of each name in a report's `values`. */
    values: Record<string, string>;
    presets: { title: string; inputs: Inputs }[];
  }

  interface Input {
    name: string;
    label: string;
    kind: string;
    entries: "integers" | "rationals" | "reals" | "numbers" | "letters";
    optional: boolean;
    /** The text that stands in when the input is left out. */
    fallback: string;
    help: string;
    choices: string[];
  }

  /** Exact numbers are strings such as "-3/4"; counts and approximations are numbers; a matrix is its rows. */
  type Value = string | number | boolean | Value[];

  interface Report {
    ok: true;
    calculator: string;
    values: Record<string, Value>;
    headline: string;
    steps: Step[];
    checks: { claim: string; holds: boolean }[];
    figures: Figure[];
    warnings: string[];
    conventions: string[];
    links: { title: string; calculator: string; inputs: Inputs }[];
  }

  interface Step {
    /** Names the kind of step; it stays when the wording changes. */
    id: string;
    /** Calculations whose working belongs here. Pass one to `run` to open it. */
    details: { title: string; calculator: string; inputs: Inputs }[];
    /** Not empty where a new part of the working begins. */
    section: string;
    title: string;
    text: string;
    formulas: string[];
    /** The same formulas in LaTeX. */
    latex: string[];
  }

  /** A picture as data; the further fields are those of src/report/figure.hpp. */
  interface Figure {
    title: string;
    description: string;
    [field: string]: unknown;
  }

  interface Exercise {
    /** The question, then its data on further lines. */
    prompt: string;
    fields: Input[];
    /** What each field is worth. */
    marks: number[];
    /** From a nudge to nearly the answer. */
    hints: string[];
    /** A right answer for each field. */
    solution: Inputs;
    steps: Step[];
  }

  interface BookItem {
    kind: "Definition" | "Theorem" | "Proposition" | "Lemma" | "Corollary" | "Remark" | "Example";
    /** Such as "5.11", or "37" for an example. */
    number: string;
    name: string;
    /** The id of the topic in which it stands. */
    topic: string;
    text: string;
    /** The proof or the solution, or "". */
    proof: string;
    runs: { calculator: string; inputs: Inputs }[];
  }

  interface Marking {
    correct: boolean;
    /** The share of the marks that was earned, from 0 to 1. */
    score: number;
    feedback: string;
    /** How each readable answer was read. */
    readings: Record<string, string>;
  }

  interface Failure {
    ok: false;
    error: {
      kind: "notation" | "domain" | "limit" | "internal";
      /** The name of the input at fault, if one is. */
      input: string | null;
      message: string;
      /** The place in that input, in Unicode code points from 0. */
      position: number | null;
      length: number | null;
    };
  }
}

export = createQuadricaCore;
