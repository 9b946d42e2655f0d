import { expect, test } from 'vitest';
import { Secrets, secretsIn } from '../../src/report/secrets.ts';

function knowing(...known) {
  const secrets = new Secrets();
  for (const secret of known) secrets.add(secret);
  return secrets;
}

test('secrets that start alike, overlap or are cut short are hidden to their end', () => {
  const start = 'eyJ0eXAiOiJKV1QiLCJhbGciOiJ';
  const secrets = knowing(`${start}.first`, `${start}.second`, 'abcdef', 'defghi');
  expect(secrets.hide(`${start}.second, ${start}.fi… abcdefghi abcdef abcde`)).toBe('***, ***… *** *** abcde');
});

test('a dummy secret garbles nothing, and no secret changes a status', () => {
  const report = { caches: [{ status: 'skipped', reason: 'x was skipped', files: 1 }] };
  expect(knowing('x', '', 'skipped').hideIn(report)).toEqual({
    caches: [{ status: 'skipped', reason: 'x was ***', files: 1 }],
  });
});

test("a proxy's password is known as written, as meant and as sent", () => {
  expect(secretsIn({ HTTPS_PROXY: 'ci:p%40ssword@proxy.invalid:3128', http_proxy: 'http://[' })).toEqual([
    'p@ssword',
    'p%40ssword',
    btoa('ci:p@ssword'),
  ]);
});
