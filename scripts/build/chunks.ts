import type { Rolldown } from 'vite';

const modules = (folder: string, names: string): RegExp =>
  new RegExp(`/src/${folder}/(${names.replaceAll(' ', '|')})\\.tsx?$`);

/**
 * Left alone, the bundler makes a chunk for each set of importers: twenty requests for one page, each
 * compressed apart. What nearly every tool needs goes into three chunks instead.
 */
export const CHUNK_GROUPS: Rolldown.CodeSplittingGroup[] = [
  {
    name: 'common',
    priority: 13,
    // Every page needs Vite's helper for import(), so no later group may claim it. A worker that
    // starts others needs `connection` without the widgets.
    test: (id) =>
      id.includes('vite/preload-helper') ||
      modules('(lib|jobs)', 'content format marks problem secret-encodings connection').test(id),
  },
  { name: 'logic', priority: 12, test: modules('(lib|jobs)', 'serve read secret bytes/pasted') },
  {
    name: 'widgets',
    priority: 11,
    test: modules(
      '(ui|jobs)',
      'use-job use-now input navigate secret-encoding field output rows verdict messages options layout',
    ),
  },
  // What a few tools always load together. A group takes in the imports that no higher one has claimed.
  { name: 'json', priority: 4, test: modules('lib/json', 'parse value tokens indent marks') },
  {
    name: 'keys',
    priority: 3,
    test: modules('lib', 'keys/field signatures/algorithms signatures/unloaded'),
  },
  { name: 'jwt-times', priority: 2, test: modules('tools/jwt', 'lifetime') },
  { name: 'jwt-logic', priority: 1, test: modules('tools/jwt', 'inspect') },
];
