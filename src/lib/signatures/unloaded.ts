import { Problem } from '../problem.ts';

/** For the `catch` of an `import()`. */
export function unloaded(): never {
  throw new Problem('The code for this algorithm could not be loaded. Check the connection and reload.');
}
