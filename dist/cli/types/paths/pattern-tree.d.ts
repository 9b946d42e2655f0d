import { type Anchors, type Pattern } from './patterns.ts';
/** A pattern is identified by its position in the list. This value means no pattern. */
export declare const noPattern = -1;
export declare class PatternNode {
    /** The name, the wildcard or the `**` that leads here. */
    readonly segment: string;
    readonly isGlobstar: boolean;
    /** Tests a name against the segment, if that is a wildcard. */
    test: ((name: string) => boolean) | undefined;
    literals: Map<string, PatternNode> | undefined;
    wildcards: Map<string, PatternNode> | undefined;
    globstar: PatternNode | undefined;
    /** The last pattern that ends here and matches a file, and the last that matches a folder. */
    lastForFile: number;
    lastForFolder: number;
    /** The last pattern that can match something below here, and the last such pattern that includes. */
    lastBelow: number;
    lastInclusionBelow: number;
    /** The last including pattern that ends here or passes through. */
    lastInclusion: number;
    /** An including pattern gets here without a wildcard. */
    named: boolean;
    /** An including pattern without any wildcard ends here. */
    namedInFull: boolean;
    /** This is an anchor, or a folder above one. */
    anchorOrAbove: boolean;
    /** The real path, where the user named a link in full and it stands for what it leads to. */
    linkTarget: string | undefined;
    constructor(segment: string, isGlobstar?: boolean);
    /** Adds the nodes that a child of this name leads to. */
    step(name: string, into: Set<PatternNode>): void;
    literalChild(name: string): PatternNode;
    wildcardChild(segment: string): PatternNode;
}
/** What a pattern spells out before its first wildcard. */
export interface NamedPart {
    /** The anchor, and then each path below it. The last is where a search for the pattern starts. */
    paths: string[];
    /** The pattern's last node, if it has no wildcard and is more than its anchor. */
    fullyNamedNode: PatternNode | undefined;
}
export declare function addPattern(root: PatternNode, pattern: Pattern, position: number, anchors: Anchors): NamedPart;
