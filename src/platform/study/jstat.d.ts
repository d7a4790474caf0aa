declare module 'jstat' {
  const jStat: {
    mean(values: readonly number[]): number;
    /** With `isSample`, it divides by one less than the count. */
    stdev(values: readonly number[], isSample: boolean): number;
    studentt: { inv(probability: number, degrees: number): number };
  };
  export default jStat;
}
