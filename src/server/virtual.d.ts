/** Made by the build, in `scripts/build/embed.ts`. */
declare module 'virtual:site' {
  export const files: import('./site.ts').PackedFile[];
  export const version: string;
}
