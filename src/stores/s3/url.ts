import { ConfigurationError } from '../../base/errors.ts';
import { alternatives, nearest, quoted } from '../../options/nearest.ts';

/** A parsed `s3://bucket/prefix?option=value`. What it leaves out comes from the AWS variables and files. */
export interface S3Location {
  kind: 's3';
  bucket: string;
  /** Empty, or it ends in a slash. */
  prefix: string;
  region: string | undefined;
  endpoint: string | undefined;
  pathStyle: boolean | undefined;
  concurrency: number | undefined;
  partBytes: number | undefined;
  profile: string | undefined;
  storageClass: string | undefined;
}

const optionNames = [
  'region',
  'endpoint',
  'use_path_style',
  'concurrency',
  'part_size_mb',
  'profile',
  'storage_class',
] as const;
type OptionName = (typeof optionNames)[number];

/** What is left of a key's 1,024 bytes beside the longest namespace, scope and name. */
const prefixLimit = 256;
const whereCredentialsGo = 'Give credentials as AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, a profile or a role.';

export const isRegion = (text: string): boolean => /^[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?$/i.test(text);

function refuse(fault: string): never {
  throw new ConfigurationError(`"store" ${fault}`);
}

/** URLSearchParams is not used, because it reads a `+` in a profile's name as a space. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return refuse('has a % that starts no escape. Write it as %25.');
  }
}

/** `source` says where it was written. The message leaves the value out, as it may hold a password. */
export function checkEndpoint(written: string, source: string): string {
  const url = /^https?:\/\//i.test(written) && URL.canParse(written) ? new URL(written) : undefined;
  if (!url || url.search || url.hash) {
    throw new ConfigurationError(`${source} is not a server's URL. Write it as https://host or http://host:port.`);
  }
  if (url.username || url.password) throw new ConfigurationError(`${source} holds credentials. ${whereCredentialsGo}`);
  return url.href.replace(/\/$/, '');
}

function readQuery(query: string): Map<OptionName, string> {
  const options = new Map<OptionName, string>();
  for (const pair of query.split('&').filter(Boolean)) {
    const [written = '', ...value] = pair.split('=');
    const name = optionNames.find((known) => known === written);
    if (!name) {
      if (/secret|token|password|access.?key/i.test(written)) refuse(`holds credentials. ${whereCredentialsGo}`);
      const meant = nearest(written, optionNames);
      const advice = meant ? `Did you mean "${meant}"?` : `Use ${alternatives(optionNames)}.`;
      refuse(`has the unknown option ${quoted(written)}. ${advice}`);
    }
    if (options.has(name)) refuse(`has the option "${name}" twice. Keep one.`);
    if (value.length === 0) refuse(`has the option "${name}" without a value. Write ${name}=VALUE.`);
    options.set(name, decode(value.join('=')));
  }
  return options;
}

function readPrefix(path: string): string {
  const folders = decode(path).split('/').filter(Boolean);
  if (folders.some((folder) => /^\.\.?$|\p{Cc}/u.test(folder))) {
    refuse('has ".", ".." or a control character in its prefix. Name the folders plainly.');
  }
  const prefix = folders.map((folder) => `${folder}/`).join('');
  if (Buffer.byteLength(prefix) > prefixLimit) refuse(`has a prefix of more than ${prefixLimit} bytes. Shorten it.`);
  return prefix;
}

export function parseS3Url(written: string): S3Location {
  const [, bucket = '', path = '', query = ''] = /^s3:\/\/([^/?]*)([^?]*)(?:\?(.*))?$/is.exec(written) ?? [];
  // A secret key may hold a slash, so its @ can lie in what looks like the path.
  if (/[:@]/.test(bucket) && `${bucket}${path}`.includes('@')) refuse(`holds credentials. ${whereCredentialsGo}`);
  if (!/^[a-z0-9][\w.-]{1,253}[a-z0-9]$/i.test(bucket)) {
    refuse('names no usable bucket. Write s3://bucket/prefix, and add ?endpoint=URL for a server of your own.');
  }
  const options = readQuery(query);
  // An empty value is what an unset variable leaves in a pipeline's URL.
  const read = (name: OptionName, expected = '', isValid = (_: string) => true): string | undefined => {
    const value = options.get(name) || undefined;
    if (value !== undefined && !isValid(value)) refuse(`has ${name}=${quoted(value)}. Give ${expected}.`);
    return value;
  };
  const count = (name: OptionName, least: number, most: number): number | undefined => {
    const within = (text: string): boolean => /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most;
    const value = read(name, `a whole number from ${least} to ${most}`, within);
    return value === undefined ? undefined : Number(value);
  };
  const endpoint = read('endpoint');
  const pathStyle = read('use_path_style', 'true or false', (text) => /^(true|false)$/i.test(text));
  const partSize = count('part_size_mb', 5, 512);
  const readable = (text: string): boolean => /^(?!(GLACIER|DEEP_ARCHIVE)$)[\w-]+$/i.test(text);
  return {
    kind: 's3',
    bucket,
    prefix: readPrefix(path),
    region: read('region', 'a name such as eu-west-1', isRegion),
    endpoint: endpoint && checkEndpoint(endpoint, 'The endpoint in "store"'),
    pathStyle: pathStyle === undefined ? undefined : pathStyle.toLowerCase() === 'true',
    concurrency: count('concurrency', 1, 64),
    partBytes: partSize && partSize * 1024 * 1024,
    profile: read('profile'),
    storageClass: read('storage_class', 'a class that can be read at once, such as STANDARD', readable)?.toUpperCase(),
  };
}
