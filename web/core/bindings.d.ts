/** The memory of the module, in Emscripten's loader. */
declare const HEAPU8: Uint8Array;

/** What src/bindings exports through Embind. */
declare const Module: {
  catalogueJson(): string;
  catalogueBytes(): Uint8Array;
  reportJson(id: string, namesAndTexts: string[], steps: boolean): string;
  reportBytes(id: string, namesAndTexts: string[]): Uint8Array;
  exercisesJson(): string;
  studyIndexBytes(): Uint8Array;
  /** The text of all topics, which tools/embed-core.js passes to the loader. */
  course: string;
  topicBytes(course: string, path: string): Uint8Array;
  bookJson(course: string): string;
  exercisesBytes(list: string, chance: string): Uint8Array;
  boardBytes(game: string, seed: string, start: string, moves: string): Uint8Array;
  exerciseJson(id: string, seed: string, level: number): string;
  markingJson(id: string, seed: string, level: number, namesAndTexts: string[]): string;
  markingBytes(id: string, seed: string, level: number, namesAndTexts: string[]): Uint8Array;
  setProgressListener(listener: ((activity: string, fraction: number) => void) | null): void;
};
