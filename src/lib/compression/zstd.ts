// The reference decoder as zstddec builds it. Its own wrapper fetches, and overlooks error codes.
import wasm from 'zstddec/stream?embedded';
import { type Decoder, damagedAt, STEP_SIZE, wasmBytes } from './decoder.ts';

interface Zstd extends WebAssembly.Exports {
  memory: WebAssembly.Memory;
  malloc: (size: number) => number;
  ZSTD_createDCtx: () => number;
  ZSTD_decompressStream: (context: number, output: number, input: number) => number;
}

/** By the codes in zstd_errors.h. */
const FAULTS: Record<number, string> = {
  10: 'has no valid header.',
  16: 'needs a window of over 128 MiB, which is the limit. Use “zstd -d --long=31”.',
  22: 'is damaged: its XXH64 checksum does not match the content.',
  32: 'needs the dictionary that it was made with.',
  64: 'needs more memory than the browser gives a tab.',
};

let compiled: Promise<WebAssembly.Module> | undefined;

/** Each decoder has its own instance, so its memory goes when it does. */
export async function zstdDecoder(): Promise<Decoder> {
  compiled ??= WebAssembly.compile(wasmBytes(wasm));
  const imports = { env: { emscripten_notify_memory_growth: (): void => {} } };
  const zstd = (await WebAssembly.instantiate(await compiled, imports)).exports as Zstd;
  const context = zstd.ZSTD_createDCtx();
  const [source, target, structs] = [zstd.malloc(STEP_SIZE), zstd.malloc(STEP_SIZE), zstd.malloc(24)];
  // ZSTD_inBuffer and ZSTD_outBuffer, each an address, a size and a position. Growth detaches a view.
  const buffers = (): Uint32Array => new Uint32Array(zstd.memory.buffer, structs, 6);
  let offset = 0;
  return {
    step(input) {
      new Uint8Array(zstd.memory.buffer).set(input, source);
      buffers().set([source, input.length, 0, target, STEP_SIZE, 0]);
      const status = zstd.ZSTD_decompressStream(context, structs + 12, structs);
      const [, , used = 0, , , made = 0] = buffers();
      const fault = status < 0 ? (FAULTS[-status] ?? damagedAt(offset + input.length)) : undefined;
      offset += used;
      return {
        used,
        output: new Uint8Array(zstd.memory.buffer, target, made).slice(),
        ended: status === 0,
        fault,
      };
    },
  };
}
