/** What one scenes file gives. */
export interface Drawings {
  /** With none, these are the kit's own people. */
  path?: string;
  cast: string[];
  /** By letter, the faces in the full picture. */
  scenes: Record<string, string[]>;
}
