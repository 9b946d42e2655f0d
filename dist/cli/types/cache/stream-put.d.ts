import { type Chunks } from '../archive/stream.ts';
import type { PutReport } from '../report/stream.ts';
import { type StreamTask } from './stream.ts';
export declare function putStream(task: Omit<StreamTask, 'phase'>, source: Chunks): Promise<PutReport>;
