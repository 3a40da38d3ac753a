/** What src/bindings exports through Embind. */
declare const Module: {
  catalogueJson(): string;
  catalogueBytes(): Uint8Array;
  reportJson(id: string, namesAndTexts: string[], steps: boolean): Uint8Array;
  reportBytes(id: string, namesAndTexts: string[]): Uint8Array;
  setProgressListener(listener: ((activity: string, fraction: number) => void) | null): void;
};
