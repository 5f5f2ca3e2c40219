/** Made by the build, in `scripts/build/about.ts`. */
declare module 'virtual:build-info' {
  const info: import('./build-info.ts').BuildInfo;
  export default info;
}
