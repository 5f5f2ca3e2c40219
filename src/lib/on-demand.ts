import { Problem } from './problem.ts';

/** Awaits an `import()`, and gives its failure in words that a user can act on. */
export async function onDemand<Module>(loading: Promise<Module>): Promise<Module> {
  try {
    return await loading;
  } catch {
    throw new Problem('A part of the tool could not be loaded. Check the connection, then reload the page.');
  }
}
