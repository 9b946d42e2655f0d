/** A leg is one combination of a matrix's values, and so one of its jobs. */
export interface MatrixLeg {
    /** Equal for equal legs, and empty outside a matrix: `node=20,os=linux`. */
    text: string;
    /** The values by name. Empty unless the leg was given as JSON. */
    values: ReadonlyMap<string, string>;
}
/** Outside a matrix, GitHub's `toJSON(matrix)` gives `null`, and Buildkite leaves `{{matrix}}` as it is. */
export declare function parseMatrixLeg(given: string): MatrixLeg;
