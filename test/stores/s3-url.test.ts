import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeLocation } from '../../src/stores/location.ts';
import { settingsFor } from '../../src/stores/s3/settings.ts';
import { parseS3Url } from '../../src/stores/s3/url.ts';
import { scratch, writeTree } from '../support/trees.ts';

test('every option is read, and none is in the label', () => {
  const location = parseS3Url(
    's3://ci-cache//a%20b/c/?region=auto&endpoint=http://127.0.0.1:9000/&use_path_style=false&concurrency=3&part_size_mb=16&profile=a+b&storage_class=standard_ia',
  );
  expect(location).toEqual({
    kind: 's3',
    bucket: 'ci-cache',
    prefix: 'a b/c/',
    region: 'auto',
    endpoint: 'http://127.0.0.1:9000',
    pathStyle: false,
    concurrency: 3,
    partBytes: 16 * 2 ** 20,
    profile: 'a+b',
    storageClass: 'STANDARD_IA',
  });
  expect(describeLocation(location)).toBe('s3://ci-cache/a b/c');
});

test('an empty option is one that is not given', () => {
  expect(parseS3Url('s3://ci-cache?region=&endpoint=&concurrency=')).toEqual(parseS3Url('s3://ci-cache/'));
});

test.for<[string, RegExp]>([
  ['s3://', /no usable bucket/],
  ['s3:/bucket', /no usable bucket/],
  ['s3://127.0.0.1:9000/bucket', /\?endpoint=/],
  ['s3://bucket/a/../b', /"\.\."/],
  ['s3://bucket/100%', /%25/],
  [`s3://bucket/${'x'.repeat(256)}`, /more than 256 bytes/],
  ['s3://bucket?regoin=x', /Did you mean "region"/],
  ['s3://bucket?usePathStyle=true', /Did you mean "use_path_style"/],
  ['s3://bucket?zzz=1', /Use region, endpoint/],
  ['s3://bucket?use_path_style', /without a value/],
  ['s3://bucket?use_path_style=yes', /true or false/],
  ['s3://bucket?region=a&region=b', /twice/],
  ['s3://bucket?region=a/b', /such as eu-west-1/],
  ['s3://bucket?part_size_mb=4', /from 5 to 512/],
  ['s3://bucket?concurrency=0', /from 1 to 64/],
  ['s3://bucket?storage_class=glacier', /read at once/],
  ['s3://bucket?endpoint=localhost:9000', /https:\/\/host/],
])('%s is refused', ([url, message]) => {
  expect(() => parseS3Url(url)).toThrow(
    expect.objectContaining({ name: 'ConfigurationError', message: expect.stringMatching(message) }),
  );
});

test.for([
  's3://id:hunter2@bucket',
  's3://id:hunter2/more@bucket',
  's3://bucket?endpoint=http://id:hunter2@127.0.0.1',
  's3://bucket?secret_access_key=hunter2',
])('the credentials in %s are refused and not repeated', (url) => {
  expect(() => parseS3Url(url)).toThrow(/^(?!.*hunter2).*holds credentials/);
});

test('region and endpoint come from the URL, then the variables, then the profile', async () => {
  const config = [
    '[profile ci]\nregion = file-1\nendpoint_url = http://127.0.0.1:1',
    '[profile split]\nservices = own\n[services own]\ns3 =\n  endpoint_url = http://127.0.0.1:5',
  ].join('\n');
  const AWS_CONFIG_FILE = join(writeTree(scratch(), { config }), 'config');
  const settled = async (query: string, env = {}) => {
    const settings = await settingsFor(parseS3Url(`s3://bucket?${query}`), { AWS_CONFIG_FILE, ...env });
    return [settings.region, settings.endpoint, settings.pathStyle];
  };
  const env = { AWS_PROFILE: 'ci', AWS_DEFAULT_REGION: 'env-1', AWS_ENDPOINT_URL: 'http://127.0.0.1:2' };
  expect(await settled('')).toEqual(['us-east-1', undefined, false]);
  expect(await settled('profile=ci')).toEqual(['file-1', 'http://127.0.0.1:1', true]);
  expect(await settled('profile=split')).toEqual(['us-east-1', 'http://127.0.0.1:5', true]);
  expect(await settled('', env)).toEqual(['env-1', 'http://127.0.0.1:2', true]);
  const own = { ...env, AWS_REGION: 'env-2', AWS_ENDPOINT_URL_S3: 'http://127.0.0.1:3' };
  expect(await settled('', own)).toEqual(['env-2', 'http://127.0.0.1:3', true]);
  const query = 'region=url-1&endpoint=http://127.0.0.1:4&use_path_style=false';
  expect(await settled(query, own)).toEqual(['url-1', 'http://127.0.0.1:4', false]);
  await expect(settled('', { AWS_ENDPOINT_URL: 'minio' })).rejects.toThrow(/^AWS_ENDPOINT_URL is not/);
});
