/**
 * make and Ninja write the same objects, and each keeps its own notes of the flags behind them. Once a job has used the
 * other generator, those notes would pass its objects off as their own. Without them, everything is compiled again.
 */
export declare function otherGeneratorsNotes(buildFolder: string): string[];
/** A restore deletes nothing, so the notes that a machine has kept would stay beside the other generator's objects. */
export declare function hasOtherGenerator(buildFolder: string, isInEntry: (path: string) => boolean): boolean;
