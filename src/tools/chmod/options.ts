export const CLASSES = [
  { name: 'Owner', letter: 'u', shift: 6, special: 0o4000, specialName: 'Setuid', mark: 's' },
  { name: 'Group', letter: 'g', shift: 3, special: 0o2000, specialName: 'Setgid', mark: 's' },
  { name: 'Others', letter: 'o', shift: 0, special: 0o1000, specialName: 'Sticky', mark: 't' },
] as const;

export const RIGHTS = [
  { name: 'Read', letter: 'r', bit: 4 },
  { name: 'Write', letter: 'w', bit: 2 },
  { name: 'Execute', letter: 'x', bit: 1 },
] as const;

export const toOctal = (mode: number): string => mode.toString(8).padStart(3, '0');
