declare module '*?embedded' {
  /** WebAssembly, a character for each byte. */
  const wasm: string;
  export default wasm;
}
