import { loadSharedConfigFiles } from '@smithy/core/config';
import type { Environment } from '../../base/context.ts';
import { ConfigurationError } from '../../base/errors.ts';
import { quoted } from '../../options/nearest.ts';
import { checkEndpoint, isRegion, type S3Location } from './url.ts';

export interface S3Settings {
  region: string;
  endpoint: string | undefined;
  pathStyle: boolean;
  profile: string | undefined;
  files: { filepath: string | undefined; configFilepath: string | undefined };
  /** The keys from the environment, unless a profile is named. The SDK prefers a profile too. */
  keys: { accessKeyId: string; secretAccessKey: string; sessionToken: string | undefined } | undefined;
}

/** AWS redirects from this region to the bucket's own, and most other servers accept it whatever theirs is called. */
const defaultRegion = 'us-east-1';

/** The URL wins over the variables, and those over the profile. The SDK would read `process.env`, not `context.env`. */
export async function settingsFor(location: S3Location, env: Environment): Promise<S3Settings> {
  const profile = location.profile ?? (env.AWS_PROFILE || undefined);
  const files = {
    filepath: env.AWS_SHARED_CREDENTIALS_FILE || undefined,
    configFilepath: env.AWS_CONFIG_FILE || undefined,
  };
  const { configFile, credentialsFile } = await loadSharedConfigFiles({ ...files, ignoreCache: true });
  const section = { ...configFile[profile ?? 'default'], ...credentialsFile[profile ?? 'default'] };

  const region = location.region || env.AWS_REGION || env.AWS_DEFAULT_REGION || section.region || defaultRegion;
  if (!isRegion(region)) {
    throw new ConfigurationError(`The AWS region is ${quoted(region)}. Add one such as ?region=eu-west-1 to "store".`);
  }

  const ignored = (env.AWS_IGNORE_CONFIGURED_ENDPOINT_URLS || section.ignore_configured_endpoint_urls) === 'true';
  const configured = Object.entries({
    AWS_ENDPOINT_URL_S3: env.AWS_ENDPOINT_URL_S3,
    AWS_ENDPOINT_URL: env.AWS_ENDPOINT_URL,
    "The AWS profile's endpoint_url":
      configFile[`services.${section.services}`]?.['s3.endpoint_url'] ?? section.endpoint_url,
  });
  const [source = '', written] = configured.find(([, url]) => url && !ignored) ?? [];
  const endpoint = location.endpoint ?? (written && checkEndpoint(written, source));
  // Few self-hosted servers have a DNS name for each bucket, so they get path-style URLs by default.
  const isSelfHosted = endpoint !== undefined && !/\.amazonaws\.com(\.cn)?$/.test(new URL(endpoint).hostname);

  const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey, AWS_SESSION_TOKEN } = env;
  const sessionToken = AWS_SESSION_TOKEN || undefined;
  const keys = accessKeyId && secretAccessKey && !profile ? { accessKeyId, secretAccessKey, sessionToken } : undefined;
  return { region, endpoint, pathStyle: location.pathStyle ?? isSelfHosted, profile, files, keys };
}
