/** Load this with `import()`: the SDK is large. */
import { setMaxListeners } from 'node:events';
import type { $Command, S3ClientResolvedConfig, ServiceInputTypes, ServiceOutputTypes } from '@aws-sdk/client-s3';
import { S3Client } from '@aws-sdk/client-s3';
import { state as sdkNotices } from '@aws-sdk/core/client';
import { defaultProvider } from '@aws-sdk/credential-provider-node';
import type { Environment } from '../../base/context.ts';
import type { Call } from '../../network/call.ts';
import { Http } from '../../network/http.ts';
import { credentialsFailure, isClockSkew, isExpiredToken, regionNamedBy, requestFailure } from './failures.ts';
import { type S3Settings, settingsFor } from './settings.ts';
import { requestHandlerFor, type SendOptions } from './transport.ts';
import type { S3Location } from './url.ts';

/** The IAM action that a request needs. A denied request names it in its error. */
type Permission =
  `s3:${'GetObject' | 'PutObject' | 'DeleteObject' | 'ListBucket' | 'AbortMultipartUpload' | 'ListBucketMultipartUploads'}`;
type SdkWork<T> = (sdk: S3Client, options: SendOptions) => Promise<T>;

const silent = (): void => undefined;
/** Without a logger, or with its own quiet one, the SDK warns on the console. */
const logger = { debug: silent, info: silent, warn: silent, error: silent };

/**
 * Sends requests to one bucket. It tries each once and fails with a `ServiceError`. It sends a request again only if
 * the answer shows how to correct it: another region, expired credentials or a wrong clock.
 */
export class BucketClient {
  private readonly settings: S3Settings;
  private readonly http: Http;
  private region: string;
  private sdk: S3Client;

  private constructor(settings: S3Settings, env: Environment) {
    this.settings = settings;
    this.http = new Http(env);
    this.region = settings.region;
    this.sdk = this.connect();
  }

  /** Makes no request. */
  static async open(location: S3Location, env: Environment): Promise<BucketClient> {
    return new BucketClient(await settingsFor(location, env), env);
  }

  send<Input extends ServiceInputTypes, Output extends ServiceOutputTypes>(
    permission: Permission,
    call: Call,
    makeCommand: () => $Command<Input, Output, S3ClientResolvedConfig, ServiceInputTypes, ServiceOutputTypes>,
  ): Promise<Output> {
    return this.request(permission, call, (sdk, options) => sdk.send(makeCommand(), options));
  }

  /** For a request that needs more than one plain command. `work` has to pass `options` on to `sdk.send`. */
  async request<T>(permission: Permission, call: Call, work: SdkWork<T>): Promise<T> {
    // One try of a lookup makes many requests side by side.
    setMaxListeners(0, call.signal);
    const corrected = new Set<string>();
    for (;;) {
      const { sdk, region } = this;
      try {
        const answer = await work(sdk, { abortSignal: call.signal, call });
        call.onBytes?.(0);
        return answer;
      } catch (error) {
        call.signal.throwIfAborted();
        const fault = this.correct(error, sdk, region);
        if (!fault || corrected.has(fault)) throw requestFailure(error, permission);
        corrected.add(fault);
      }
    }
  }

  close(): void {
    this.http.close();
  }

  private correct(error: unknown, sdk: S3Client, region: string): 'region' | 'credentials' | 'clock' | undefined {
    const named = regionNamedBy(error);
    if (named && named !== region) {
      this.region = named;
      return 'region';
    }
    if (isExpiredToken(error) && !this.settings.keys) {
      // A new client asks the chain again, whatever expiry the last credentials claimed.
      if (this.sdk === sdk) this.sdk = this.connect();
      return 'credentials';
    }
    return isClockSkew(error) ? 'clock' : undefined;
  }

  private connect(): S3Client {
    const { endpoint, pathStyle, profile, files, keys } = this.settings;
    // On Node 20 the SDK would warn that its later releases need Node 22, which our users can do nothing about.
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
      requestHandler: { handle: requestHandlerFor(this.http) },
      logger,
      maxAttempts: 1,
      retryMode: 'standard',
      // `auto` would ask the instance's metadata service for its region, only to tune settings that are replaced here.
      defaultsMode: 'standard',
      expectContinueHeader: false,
      // By default an upload ends in a checksum trailer, which other servers refuse or store as content.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
    });
  }
}
