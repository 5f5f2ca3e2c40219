import type { PluginOption } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

const SHORTCUTS = { jwt: 'Decode a JWT', base64: 'Base64 and hex', hash: 'Hash text or a file' };

const icon = (name: string, size: number, purpose = 'any') =>
  ({ src: `./${name}.png`, sizes: `${size}x${size}`, type: 'image/png', purpose }) as const;

/** The manifest and the service worker. Every address is relative, so both follow any prefix. */
export function pwa(): PluginOption {
  return VitePWA({
    strategies: 'injectManifest',
    srcDir: 'src/app/offline',
    filename: 'sw.ts',
    injectRegister: false,
    useCredentials: true,
    includeManifestIcons: false,
    integration: {
      configureCustomSWViteBuild(config) {
        config.logLevel = 'warn';
      },
    },
    injectManifest: {
      rollupFormat: 'iife',
      globPatterns: ['**/*.{html,js,css,svg,png,txt}'],
      // A host answers the 404 page with its status, so the service worker makes its own.
      globIgnores: ['404.html'],
      maximumFileSizeToCacheInBytes: Number.MAX_SAFE_INTEGER,
    },
    manifest: {
      name: 'Byteshed',
      short_name: 'Byteshed',
      description: 'The private developer toolbox: JWT, base64, hashes and more.',
      start_url: './',
      scope: './',
      display: 'standalone',
      theme_color: '#fafafb',
      background_color: '#fafafb',
      categories: ['developer tools', 'utilities'],
      icons: [icon('icon-192', 192), icon('icon-512', 512), icon('icon-maskable', 512, 'maskable')],
      shortcuts: Object.entries(SHORTCUTS).map(([id, name]) => ({
        name,
        url: `./${id}`,
        icons: [icon('icon-192', 192)],
      })),
    },
  });
}
