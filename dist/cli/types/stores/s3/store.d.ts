/** Load this with `import()`: the SDK is large. */
import type { Context } from '../../base/context.ts';
import { type Store, type StoreOptions } from '../store.ts';
import type { S3Location } from './url.ts';
export declare function openS3Store(location: S3Location, context: Context, options: StoreOptions): Promise<Store>;
