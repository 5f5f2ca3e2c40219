/** One check against a public test file. It fails by throwing. */
export interface Case {
  name: string;
  run: () => void | Promise<void>;
}

/** The default export of each `<name>.suite.ts`. `vectors` is the folder that was given to the runner. */
export type Suite = (vectors: string) => Iterable<Case> | AsyncIterable<Case>;
