import { posix } from 'node:path';

const MAY_IMPORT: Record<string, string[]> = {
  app: ['app', 'tools', 'ui', 'jobs', 'lib'],
  tools: ['tools', 'ui', 'jobs', 'lib'],
  ui: ['ui', 'jobs', 'lib'],
  jobs: ['jobs', 'lib'],
  lib: ['lib'],
  server: ['server'],
};

const IMPORT = /(?:\bfrom\s+|^import\s+|\bimport\(\s*)'([^'\n]+)'/gm;

function fault(file: string, specifier: string): string | undefined {
  const [, layer = '', tool] = file.split('/');
  const isLogic = layer === 'lib' || (layer === 'tools' && file.endsWith('.ts'));
  if (!/^[./]/.test(specifier)) {
    if (layer === 'server')
      return /^(node|virtual):/.test(specifier) ? undefined : 'the server uses no packages';
    return isLogic && /^@?preact/.test(specifier) ? 'logic uses no Preact' : undefined;
  }
  const target = specifier.startsWith('/') ? specifier.slice(1) : posix.join(posix.dirname(file), specifier);
  const [top, targetLayer = '', targetTool] = target.split('/');
  if (top !== 'src' || !MAY_IMPORT[layer]?.includes(targetLayer))
    return `${layer} may not import ${targetLayer}`;
  if (layer === 'tools' && targetLayer === 'tools' && tool !== targetTool) return 'no tool imports another';
  return isLogic && (targetLayer === 'ui' || target.endsWith('.tsx')) ? 'logic uses no views' : undefined;
}

/** The imports of a source file that run against `app → tools → ui, jobs → lib`. */
export function importFaults(file: string, source: string): string[] {
  return [...source.matchAll(IMPORT)].flatMap(([, specifier = '']) => {
    const reason = fault(file, specifier);
    return reason ? [`${file} imports ${specifier}: ${reason}`] : [];
  });
}
