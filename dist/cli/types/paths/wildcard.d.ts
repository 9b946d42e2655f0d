/**
 * Tests a name against one segment of a pattern. Each run between two stars is matched at the first place where it
 * fits, which is always right. A single regular expression would backtrack for years on `*a*a*a*a*a*a*a*b`.
 */
export declare function wildcardTest(segment: string): (name: string) => boolean;
