import type { HTMLAttributes, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { whileBusy } from '../jobs/busy.ts';
import { type Content, hold, simplify } from '../lib/content.ts';
import { ICONS, Icon } from './icon.tsx';

/** What a field holds for a file. With `asFile` off, plain small text becomes editable. */
export function openFile(file: File, asFile = false): Promise<Content> {
  const { name } = file;
  return whileBusy(
    hold(file, { name, legacy: !asFile }).then(
      (held) => (asFile ? held : simplify(held)),
      // The tool meets the same fault when it reads the file, and reports it.
      (): Content => ({ blob: file, name, preview: '', whole: false, encoding: 'binary' }),
    ),
  );
}

interface FileButtonProps {
  name: string;
  onFiles: (files: File[]) => void;
  multiple?: boolean;
}

export function FileButton({ name, onFiles, multiple }: FileButtonProps): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const take = (): void => {
    if (!picker.current?.files?.length) return;
    onFiles([...picker.current.files]);
    picker.current.value = '';
  };
  // Also on mount, for a file that was chosen before hydration.
  useLayoutEffect(take);
  return (
    <span class="icon-button file-button">
      <Icon path={ICONS.open} />
      <input
        ref={picker}
        type="file"
        aria-label={`${name} file`}
        title="Open a file"
        multiple={multiple}
        onChange={take}
      />
    </span>
  );
}

type DropProps = Pick<HTMLAttributes<HTMLDivElement>, 'onDragOver' | 'onDragLeave' | 'onDrop'> & {
  'data-dropping'?: '';
};

export const carriesFiles = (event: DragEvent): boolean =>
  event.dataTransfer?.types.includes('Files') ?? false;

export function useDrop(onDrop?: (transfer: DataTransfer) => void): DropProps {
  const [dropping, setDropping] = useState(false);
  if (!onDrop) return {};
  return {
    'data-dropping': dropping ? '' : undefined,
    onDragOver(event) {
      if (!carriesFiles(event)) return;
      event.preventDefault();
      setDropping(true);
    },
    onDragLeave: () => setDropping(false),
    onDrop(event) {
      setDropping(false);
      if (!event.dataTransfer || !carriesFiles(event)) return;
      event.preventDefault();
      onDrop(event.dataTransfer);
    },
  };
}
