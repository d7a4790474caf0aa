// The build makes these modules. See scripts/bundled-content.ts.

declare module 'virtual:bundled-paths' {
  const paths: string[];
  export default paths;
}

declare module 'virtual:bundled-drawings' {
  const drawings: import('../content/drawings/drawings.ts').Drawings[];
  export default drawings;
}

declare module 'virtual:bundled-*' {
  const textByPath: Record<string, string>;
  export default textByPath;
}
