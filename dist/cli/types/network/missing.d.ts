/** For `catch`: what is not there becomes `undefined`. */
export declare function unlessMissing(error: unknown): undefined;
