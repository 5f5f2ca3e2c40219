import type { JSX } from 'preact';

export default function NotFoundPage(): JSX.Element {
  return (
    <div class="hero">
      <h2>There is no page at this address</h2>
      <p class="dim">The link may be mistyped, or meant for another version.</p>
      <a href="./">See all tools</a>
    </div>
  );
}
