/** Load this with `import()`: the SDK is large. */
import { setMaxListeners } from 'node:events';
import { S3Client } from '@aws-sdk/client-s3';
import { state as sdkNotices } from '@aws-sdk/core/client';
import { defaultProvider } from '@aws-sdk/credential-provider-node';
import type { Environment } from '../../base/context.ts';
import type { Call } from '../../network/call.ts';
import { credentialsFailure, regionNamedBy, requestFailure, saysExpired, saysSkewed } from './failures.ts';
import { type S3Settings, settingsFor } from './settings.ts';
import { type Sending, Transport } from './transport.ts';
import type { S3Location } from './url.ts';

export type Right =
  `s3:${'GetObject' | 'PutObject' | 'DeleteObject' | 'ListBucket' | 'AbortMultipartUpload' | 'ListBucketMultipartUploads'}`;

const silent = (): void => undefined;
/** With none, or its own quiet one, the SDK warns on the console. */
const logger = { debug: silent, info: silent, warn: silent, error: silent };

/**
 * The way to one bucket. It makes one try of each request, and fails in the terms of `retrying`. Only an answer that
 * shows how to put the request right has it sent again at once: another region, expired credentials, a wrong clock.
 */
export class BucketClient {
  private readonly settings: S3Settings;
  private readonly transport: Transport;
  private region: string;
  private sdk: S3Client;

  private constructor(settings: S3Settings, env: Environment) {
    this.settings = settings;
    this.transport = new Transport(env);
    this.region = settings.region;
    this.sdk = this.connect();
  }

  /** Makes no request. */
  static async open(location: S3Location, env: Environment): Promise<BucketClient> {
    return new BucketClient(await settingsFor(location, env), env);
  }

  /** `send` has to pass `sending` on: `(sdk, sending) => sdk.send(command, sending)`. */
  async request<T>(right: Right, call: Call, send: (sdk: S3Client, sending: Sending) => Promise<T>): Promise<T> {
    // One try of a lookup makes many requests side by side.
    setMaxListeners(0, call.signal);
    const mended = new Set<string>();
    for (;;) {
      const { sdk, region } = this;
      try {
        const answer = await send(sdk, { abortSignal: call.signal, call });
        call.onBytes?.(0);
        return answer;
      } catch (error) {
        call.signal.throwIfAborted();
        const fault = this.mend(error, sdk, region);
        if (!fault || mended.has(fault)) throw requestFailure(error, right);
        mended.add(fault);
      }
    }
  }

  close(): void {
    this.transport.close();
  }

  private mend(error: unknown, sdk: S3Client, region: string): 'region' | 'credentials' | 'clock' | undefined {
    const named = regionNamedBy(error);
    if (named && named !== region) {
      this.region = named;
      return 'region';
    }
    if (saysExpired(error) && !this.settings.keys) {
      // A new client asks the chain again, whatever expiry the last credentials claimed.
      if (this.sdk === sdk) this.sdk = this.connect();
      return 'credentials';
    }
    return saysSkewed(error) ? 'clock' : undefined;
  }

  private connect(): S3Client {
    const { endpoint, pathStyle, profile, files, keys } = this.settings;
    // On Node 20 it would print that its later releases need Node 22, which a user of a bundle can do nothing about.
    sdkNotices.warningEmitted = true;
    const chain = defaultProvider({ ...files, profile, ignoreCache: true, logger });
    const fromChain: typeof chain = (properties) =>
      chain(properties).catch((error: unknown) => Promise.reject(credentialsFailure(error, profile)));
    return new S3Client({
      region: async () => this.region,
      endpoint,
      forcePathStyle: pathStyle,
      profile,
      credentials: keys ? { ...keys } : Object.assign(fromChain, { memoized: true }),
      requestHandler: { handle: this.transport.handle.bind(this.transport) },
      logger,
      maxAttempts: 1,
      retryMode: 'standard',
      // `auto` would ask the instance's metadata where it is, only to tune what is replaced here.
      defaultsMode: 'standard',
      expectContinueHeader: false,
      // By default an upload ends in a checksum trailer, which other servers refuse or store as content.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
    });
  }
}
