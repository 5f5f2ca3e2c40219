import { utf8 } from './bytes/bytes.ts';
import { Problem } from './problem.ts';
import { MiB } from './read.ts';

/** Small writes are gathered up to this size, because each Blob costs a message to the browser. */
const PART_SIZE = MiB;

/** Collects output in Blobs, which the browser keeps outside the heap and can move to disk. */
export class BlobWriter {
  size = 0;
  private readonly parts: Blob[] = [];
  private buffer = new Uint8Array(0);
  private filled = 0;

  /** The chunk is copied, so its buffer can be reused. Text is written as UTF-8. */
  write(chunk: Uint8Array | string): void {
    if (chunk.length >= PART_SIZE / 2) {
      this.flush();
      const part = new Blob([chunk as BlobPart]);
      this.parts.push(part);
      this.size += part.size;
      return;
    }
    const bytes = typeof chunk === 'string' ? utf8(chunk) : chunk;
    const filled = this.filled + bytes.length;
    if (filled > this.buffer.length) {
      const grown = new Uint8Array(filled * 2);
      grown.set(this.buffer.subarray(0, this.filled));
      this.buffer = grown;
    }
    this.buffer.set(bytes, this.filled);
    this.filled = filled;
    this.size += bytes.length;
    if (filled >= PART_SIZE) this.flush();
  }

  /** Pass the result through `stored` before showing it. */
  finish(type?: string): Blob {
    this.flush();
    return new Blob(this.parts, { type });
  }

  private flush(): void {
    if (this.filled) this.parts.push(new Blob([this.buffer.subarray(0, this.filled)]));
    this.filled = 0;
  }
}

/** A Blob that the browser had no room for has its full size all the same. Only reading it tells. */
export async function stored(blob: Blob): Promise<Blob> {
  try {
    await blob.slice(-1).arrayBuffer();
    return blob;
  } catch {
    throw new Problem(
      'The browser has no room for a result this large. Close other tabs, free some disk space, or leave private browsing, which allows less.',
    );
  }
}
