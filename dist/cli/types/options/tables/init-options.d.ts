import type { OptionTable } from '../option.ts';
export type InitFeature = 'cache' | 'warm' | 'prune' | 'plan';
export interface InitSettings {
    yes: boolean;
    dryRun: boolean;
    migrate: boolean;
    source: string;
    pin: string;
    platform: 'github' | 'buildkite';
    file: string;
    add: InitFeature[];
    job: string[];
    install: string;
    planJob: string;
}
/** What the documentation writes where the repository's name goes. */
export declare const unnamedSource = "OWNER/pitlane";
export declare const initOptions: OptionTable<InitSettings>;
