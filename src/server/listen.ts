import { once } from 'node:events';
import { get } from 'node:http';
import { type AddressInfo, isIPv6, type Server } from 'node:net';

const NO_IPV6 = ['EAFNOSUPPORT', 'EPROTONOSUPPORT', 'EADDRNOTAVAIL'];
const HEALTH_TIMEOUT_MS = 3000;

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? 'unknown error';

/** Listens on `host`. `::` takes IPv4 too, and falls back to IPv4 alone on a system without IPv6. */
export async function listen(server: Server, host: string, port: number): Promise<AddressInfo> {
  try {
    await once(server.listen(port, host), 'listening');
    return server.address() as AddressInfo;
  } catch (error) {
    if (host === '::' && NO_IPV6.includes(codeOf(error))) return listen(server, '0.0.0.0', port);
    throw error;
  }
}

export function explainListenError(error: unknown, host: string, port: number): string {
  switch (codeOf(error)) {
    case 'EADDRINUSE':
      return `port ${port} is already in use on ${host}. Choose another with --port.`;
    case 'EACCES':
      return `this user may not listen on port ${port}. Choose one above 1023 with --port.`;
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `${host} is not an address of this machine. Choose another with --host.`;
    default:
      return `cannot listen on ${host}, port ${port} (${codeOf(error)}).`;
  }
}

/** Where this machine reaches a server that listens on `host`. */
const reachable = (host: string): string => (host === '::' || host === '0.0.0.0' ? '127.0.0.1' : host);

export function localUrl(host: string, port: number, base: string): string {
  const name = reachable(host);
  return `http://${isIPv6(name) ? `[${name}]` : name}:${port}${encodeURI(base)}`;
}

export function isHealthy(host: string, port: number, base: string): Promise<boolean> {
  const signal = AbortSignal.timeout(HEALTH_TIMEOUT_MS);
  return new Promise((resolve) => {
    get(
      { host: reachable(host), port, path: `${encodeURI(base)}healthz`, agent: false, signal },
      (response) => resolve(response.resume().statusCode === 200),
    ).on('error', () => resolve(false));
  });
}
