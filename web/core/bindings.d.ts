/** What src/bindings exports through Embind. */
declare const Module: {
  catalogueJson(): string;
  catalogueBytes(): Uint8Array;
  reportJson(id: string, namesAndTexts: string[], steps: boolean): Uint8Array;
  reportBytes(id: string, namesAndTexts: string[]): Uint8Array;
  exercisesJson(): string;
  studyIndexBytes(): Uint8Array;
  topicBytes(id: string): Uint8Array;
  worksheetBytes(ids: string, seed: string, level: number): Uint8Array;
  boardBytes(game: string, seed: string, start: string, moves: string): Uint8Array;
  exerciseJson(id: string, seed: string, level: number): string;
  exerciseBytes(id: string, seed: string, level: number): Uint8Array;
  markingJson(id: string, seed: string, level: number, namesAndTexts: string[]): string;
  markingBytes(id: string, seed: string, level: number, namesAndTexts: string[]): Uint8Array;
  setProgressListener(listener: ((activity: string, fraction: number) => void) | null): void;
};
