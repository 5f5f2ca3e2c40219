export interface BuildInfo {
  version: string;
  /** The start of the source archive's SHA-256. */
  sourceId: string;
  sourceArchive: string;
  libraries: { name: string; licence: string }[];
}
