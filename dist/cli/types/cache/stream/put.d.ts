import { type Chunks } from '../../archive/format/stream.ts';
import type { PutReport } from '../../report/stream.ts';
import { type StreamTask } from './stream.ts';
export declare function putStream(task: StreamTask, source: Chunks): Promise<PutReport>;
