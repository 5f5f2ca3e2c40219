import { build } from 'vite';
import { embed } from './build/embed.ts';

await build({ logLevel: 'warn' });
await embed('dist/site', 'dist');
console.log('Built dist/site and dist/byteshed.mjs');
