import { type ParsedYaml } from '../parse-yaml.ts';
/** The keys and indexes that lead to a part, such as `['caches', 0, 'path']`. */
export type Route = readonly (string | number)[];
export declare function lineOf(route: Route, yaml: ParsedYaml): number;
/** Whether YAML has joined several lines into one value, as it does with a list that lacks its dashes. */
export declare function isFolded(route: Route, yaml: ParsedYaml): boolean;
