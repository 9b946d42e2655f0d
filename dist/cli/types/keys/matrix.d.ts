/** The matrix leg of a job. */
export interface Leg {
    /** Equal for equal legs, and empty outside a matrix: `node=20,os=linux`. */
    text: string;
    /** By name, where the leg came as JSON. */
    values: ReadonlyMap<string, string>;
}
/** Outside a matrix, GitHub's `toJSON(matrix)` gives `null`, and Buildkite leaves `{{matrix}}` as it is. */
export declare function parseLeg(given: string): Leg;
