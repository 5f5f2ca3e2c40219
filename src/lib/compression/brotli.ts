import { BrotliStreamResultCode, DecompressStream, initSync } from 'brotli-dec-wasm/web';
import wasm from 'brotli-dec-wasm/web/bg.wasm?embedded';
import type { Bytes } from '../bytes/bytes.ts';
import { type Decoder, damagedAt, STEP_SIZE, wasmBytes } from './decoder.ts';

initSync({ module: wasmBytes(wasm) });

export function brotliDecoder(): Decoder {
  const stream = new DecompressStream();
  let offset = 0;
  return {
    step(input) {
      try {
        const result = stream.decompress(input, STEP_SIZE);
        const { input_offset: used, buf, code } = result;
        result.free();
        offset += used;
        return { used, output: buf as Bytes, ended: code === BrotliStreamResultCode.ResultSuccess };
      } catch {
        return { used: 0, output: new Uint8Array(), fault: damagedAt(offset + input.length) };
      }
    },
    close: () => stream.free(),
  };
}
