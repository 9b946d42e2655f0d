import type { Selection } from '../paths/selection.ts';
import { type RecordedSource, type SourceRecord } from './record.ts';
import type { Source } from './source.ts';
/**
 * Sets what each source wants. Where the records of two caches disagree, the later time wins, and new is latest.
 * `wasUsed` says that an earlier job or step has worked in this folder.
 */
export declare function applyRecord(sources: readonly Source[], record: SourceRecord | undefined, selection: Selection, wasUsed: boolean): void;
export declare function isSelected(selection: Selection, { name, kind }: RecordedSource): boolean;
