/** Load this with `import()`: the SDK is large. */
import type { Context } from '../../context/context.ts';
import { type Store } from '../store.ts';
import type { S3Location } from './url.ts';
export interface S3StoreOptions {
    namespace: string;
    onWarning?: ((warning: string) => void) | undefined;
}
export declare function openS3Store(location: S3Location, context: Context, options: S3StoreOptions): Promise<Store>;
