const ROW_BYTES = 16;

const hex = (value: number, width: number): string => value.toString(16).padStart(width, '0');
const printable = (byte: number): string => (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : '.');

/** Offset, bytes and ASCII, sixteen bytes to a row. */
export function hexDump(bytes: Uint8Array): string {
  const rows: string[] = [];
  for (let at = 0; at < bytes.length; at += ROW_BYTES) {
    const row = [...bytes.subarray(at, at + ROW_BYTES)];
    const digits = row.map((byte) => hex(byte, 2)).join(' ');
    rows.push(`${hex(at, 4)}  ${digits.padEnd(ROW_BYTES * 3)} ${row.map(printable).join('')}`);
  }
  return rows.join('\n');
}
