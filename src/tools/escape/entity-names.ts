// A file of its own, so that the table of names loads only when it is asked for.
export { encodeNonAsciiHTML } from 'entities';
