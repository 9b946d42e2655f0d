/** Tells where an option belongs when it exists, but a configuration file may not set it. */
import type { OptionSource } from '../option.ts';
/** The message never holds the value, which may be a secret. */
export declare function refuseIfForStep(written: string, source: OptionSource): void;
