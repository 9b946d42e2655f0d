import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import type { Context } from '../src/base/context.ts';
import type { Controls } from '../src/base/controls.ts';
import { codeOf, messageOf } from '../src/base/errors.ts';
import { cachesOfStep, type StepCaches } from '../src/cache/config-file/step-caches.ts';
import type { Option, OptionTable } from '../src/options/option.ts';
import { defaultsOf, parseOptions, refuserFor } from '../src/options/parse-options.ts';
import { cacheOptions } from '../src/options/tables/cache-options.ts';
import { cachesFileOptions, contextOptions } from '../src/options/tables/command-options.ts';
import type { Cancellation } from './cancellation.ts';
import type { Output } from './output.ts';

const source = { front: 'command' } as const;

async function readCachesFile(file: string, raw: Record<string, unknown>): Promise<Buffer> {
  const refuse = refuserFor(cachesFileOptions.cachesFile.name, source);
  if (raw.caches !== undefined) refuse('cannot be combined with --caches. Give one of them.');
  try {
    // The file may be a device that never ends. Twice the size limit is enough for the parser to refuse it.
    return await buffer(createReadStream(file, { end: 2_000_000 }));
  } catch (error) {
    const problem = codeOf(error) === 'ENOENT' ? 'does not exist' : `cannot be read (${messageOf(error)})`;
    return refuse(`names ${file}, which ${problem}.`);
  }
}

/** One use of a subcommand: what it was given, and what it works with. */
export class Invocation {
  /** The flags' values by option name, unchecked. */
  readonly given: Readonly<Record<string, unknown>>;
  /** What followed `--`. */
  readonly command: readonly string[];
  readonly output: Output;
  readonly cancellation: Cancellation;
  readonly controls: Controls;

  constructor(given: Record<string, unknown>, command: string[], output: Output, cancellation: Cancellation) {
    this.given = given;
    this.command = command;
    this.output = output;
    this.cancellation = cancellation;
    this.controls = {
      signal: cancellation.signal,
      onProgress: output.onProgress,
      onSecret: (secret) => output.hide(secret),
      onNotice: (notice) => output.note(notice),
    };
  }

  /** The settings that the flags give for one table of options. */
  settings<Settings>(table: OptionTable<Settings>): Partial<Settings> {
    return { ...defaultsOf(table, 'command'), ...parseOptions(table, this.givenFor(table), source) };
  }

  /** The caches to work on, and the context to do it in. `defaults` are by option name, and count where no flag is given. */
  async caches(defaults: Record<string, unknown> = {}): Promise<StepCaches> {
    const raw = { ...defaults, ...this.givenFor(cacheOptions) };
    const { cachesFile } = this.settings(cachesFileOptions);
    if (cachesFile !== undefined) raw.caches = await readCachesFile(cachesFile, raw);
    return cachesOfStep(raw, source, await this.context());
  }

  async context(): Promise<Context> {
    const overrides = this.settings(contextOptions);
    const { readContext } = await import('../src/platforms/read-context.ts');
    return readContext({ env: process.env, cwd: process.cwd(), overrides });
  }

  /** For a subcommand that looks through a store: its settings, with the template of `key` expanded. */
  async query<Query extends { key: string }>(
    table: OptionTable<Query>,
  ): Promise<{ query: Partial<Query>; context: Context }> {
    const query = this.settings(table);
    const context = await this.context();
    const { expandTemplate } = await import('../src/keys/template.ts');
    return { query: { ...query, key: query.key && (await expandTemplate(query.key, context)).text }, context };
  }

  private givenFor(table: object): Record<string, unknown> {
    const names = Object.values(table).map((option: Option) => option.name);
    return Object.fromEntries(Object.entries(this.given).filter(([name]) => names.includes(name)));
  }
}
