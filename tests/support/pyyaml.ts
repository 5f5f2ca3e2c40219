import { execFileSync } from 'node:child_process';

/** The first of these that has PyYAML. Debian's package installs it for the system's Python only. */
export function findPyYaml(): string | undefined {
  return ['/usr/bin/python3', 'python3'].find((python) => {
    try {
      return execFileSync(python, ['-c', 'import yaml'], { stdio: 'pipe' });
    } catch {
      return false;
    }
  });
}

const COMPARE = `
import json, sys, yaml
def read(text):
    try: return repr(yaml.safe_load(text))
    except Exception as error: return str(error)
print(json.dumps([[y, read(y), j] for y, j in json.loads(sys.stdin.buffer.read()) if read(y) != repr(json.loads(j))]))
`;

/** The pairs whose YAML, read by PyYAML (YAML 1.1), differs in value or type from the JSON beside it. */
export function pyYamlMismatches(pairs: [yaml: string, json: string][]): string[][] {
  const input = JSON.stringify(pairs);
  return JSON.parse(execFileSync(findPyYaml() ?? 'python3', ['-c', COMPARE], { input, encoding: 'utf8' }));
}
