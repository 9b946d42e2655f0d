/**
 * Tests a name against one segment of a pattern. Each run between two stars is taken at the first place where it fits,
 * which is always right: a single expression would go back over every choice, for years on `*a*a*a*a*a*a*a*b`.
 */
export declare function wildcardTest(segment: string): (name: string) => boolean;
