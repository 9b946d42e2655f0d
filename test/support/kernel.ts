import fs from 'node:fs';
import { join } from 'node:path';
import { MiB, noise } from '../faults/scene.ts';
import { scratch, writeTree } from './trees.ts';

export const hasKernel = process.platform === 'linux' && ['x64', 'arm64'].includes(process.arch);

/** A workspace whose folder `out` takes every branch of the kernel: several segments, holes, links and odd names. */
export function variedTree(): string {
  const many = Array.from({ length: 2100 }, (_, at) => [`out/many/${at}`, `file ${at}\n`.repeat(at % 70)]);
  const workspace = writeTree(scratch(), {
    ...Object.fromEntries(many),
    'out/empty/': '',
    'out/text': 'line\n'.repeat(400_000),
    'out/sparse': Buffer.concat([noise('head', MiB + 5), Buffer.alloc(8 * MiB), noise('tail', 77)]),
    [`out/${'long'.repeat(40)}/${'name'.repeat(40)}`]: 'long',
    'out/é and\nmore': 'odd',
  });
  const at = (name: string) => join(workspace, 'out', name);
  fs.writeFileSync(Buffer.concat([Buffer.from(at('bytes')), Buffer.of(0xff, 0xfe)]), 'not UTF-8');
  fs.symlinkSync('far/'.repeat(40), at('link'));
  fs.linkSync(at('many/1'), at('second-name'));
  fs.chmodSync(at('many/2'), 0o777);
  fs.chmodSync(at('many/3'), 0o400);
  fs.utimesSync(at('many/4'), 0, '-86400');
  return workspace;
}
