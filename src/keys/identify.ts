import { createHash } from 'node:crypto';
import type { Context } from '../context/context.ts';
import { ConfigurationError } from '../errors.ts';
import type { CacheSettings } from '../options/cache-settings.ts';
import { quoted } from '../options/nearest.ts';
import { canonicalPatterns, parsePatterns } from '../paths/patterns.ts';
import type { Facts } from './expressions.ts';
import type { Identity } from './identity.ts';
import { compileTemplate, Expander, type Expansion, factsOf, type Template } from './template.ts';
import { refuseJobName } from './warming.ts';

export { expandTemplate } from './template.ts';

/** The first path, in a form that is the same for every spelling and order, and that holds no variable's value. */
function nameFromPaths(paths: readonly Template[], context: Context): string {
  const sketches = paths.map(({ pieces }) =>
    pieces
      .map((piece) => (typeof piece === 'string' ? piece : piece.hidden ? `$${piece.args[0]}` : `{${piece.word}}`))
      .join(''),
  );
  const first = canonicalPatterns(parsePatterns(sketches, context.directories)).find((line) => !line.startsWith('!'));
  if (first) return first.replace(/^\.\//, '');
  throw new ConfigurationError('"path" has only comments and exclusions. Name the files or directories to cache.');
}

function defaultKey(settings: CacheSettings, { context, leg }: Facts): Template {
  const words = [
    settings.name === undefined && context.job ? 'job' : 'id',
    'os',
    'arch',
    ...(leg.text ? ['matrix'] : []),
  ];
  return compileTemplate(words.flatMap((word) => ['-', { word, args: [] }]).slice(1), 'key');
}

/** Keys match ignoring case, so families do too. */
function digestOf(traits: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(traits).toLowerCase()).digest('hex').slice(0, 16);
}

/** `owner` tells apart the caches whose literal keys share a restore key. */
function familyOf(template: Template, key: Expansion, restoreKeys: readonly string[], owner: string[]): string {
  const [prefix] = restoreKeys
    .filter((restoreKey) => key.text.toLowerCase().startsWith(restoreKey.toLowerCase()))
    .sort((a, b) => b.length - a.length);
  // A literal key arrives expanded: only a restore key can tell where its steady part ends.
  const isLiteral = template.pieces.every((piece) => typeof piece === 'string');
  const traits = isLiteral && prefix ? [...owner, prefix] : [key.steadyText];
  return digestOf(traits);
}

function warningsAbout(option: string, { gaps, warnings }: Expansion): string[] {
  return [...warnings, ...gaps.map((gap) => `Part of "${option}" is empty, because ${gap}.`)];
}

/** Expands a cache's templates. Call it once, at restore: the build may rewrite the files behind a checksum. */
export async function identify(settings: CacheSettings, context: Context, signal?: AbortSignal): Promise<Identity> {
  const pathTemplates = settings.path
    .filter((line) => !line.startsWith('#'))
    .map((line) => compileTemplate(line, 'path'));
  const fallbackTemplates = settings.restoreKeys.map((line) => compileTemplate(line, 'restore-keys'));
  const fromPaths = nameFromPaths(pathTemplates, context);
  const name = settings.name ?? fromPaths;
  const facts = factsOf(context, { id: name, matrix: settings.matrix, signal });
  const keyTemplate = settings.key === undefined ? defaultKey(settings, facts) : compileTemplate(settings.key, 'key');
  if (settings.warm) refuseJobName(settings, keyTemplate, pathTemplates, context);
  const expander = new Expander(facts);

  const key = await expander.expand(keyTemplate);
  if (key.text.trim() === '') {
    keyTemplate.refuse(
      `gives an empty key${key.gaps[0] ? `, because ${key.gaps[0]}` : ''}. Add some fixed text to it.`,
    );
  }
  const warnings = warningsAbout('key', key);
  if (settings.key?.endsWith('-')) {
    warnings.push(
      `The key ${quoted(settings.key)} ends in "-", so a hash in it may be empty. ` +
        'Check that its hashFiles() matches a file, or use {{ checksum "…" }}, which fails when nothing does.',
    );
  }

  const restoreKeys = new Set<string>();
  for (const template of fallbackTemplates) {
    const fallback = await expander.expand(template);
    warnings.push(...warningsAbout('restore-keys', fallback));
    // An empty prefix would match every entry.
    if (fallback.text !== '') restoreKeys.add(fallback.text);
  }

  // As in the default key, a name stands in for the job, and so lets a warming job and its consumers agree.
  const family = familyOf(keyTemplate, key, [...restoreKeys], [settings.name ?? context.job, facts.leg.text]);
  const aliases: Identity['aliases'] = [];
  for (const [at, line] of settings.aliases.entries()) {
    const alias = await expander.expand(compileTemplate(line, 'aliases'));
    warnings.push(...warningsAbout('aliases', alias));
    const taken = ['', key.text, ...aliases.map((other) => other.key)].map((text) => text.toLowerCase());
    if (!taken.includes(alias.text.toLowerCase())) aliases.push({ key: alias.text, family: digestOf([family, at]) });
  }

  const paths: Expansion[] = [];
  for (const template of pathTemplates) {
    const path = await expander.expand(template);
    // `{{ env "TOOL_HOME" }}/` must never turn into `/`.
    if (path.gaps[0]) template.refuse(`has an empty part, because ${path.gaps[0]}. Set it, or write the path out.`);
    if (typeof template.pieces[0] !== 'string' && path.parts[0]?.value === '') {
      template.refuse(`starts with an empty part: this run has no ${path.parts[0].expression}. Write the path out.`);
    }
    warnings.push(...path.warnings);
    paths.push(path);
  }

  return {
    name,
    key: key.text,
    restoreKeys: [...restoreKeys],
    paths: paths.map(({ text }) => text),
    shownPaths: paths.map(({ shownText }) => shownText),
    pathVariables: [...new Set(paths.flatMap(({ spans }) => spans.flatMap(({ variable }) => variable ?? [])))],
    keyParts: key.parts,
    keySpans: key.spans,
    aliases,
    family,
    warnings: [...new Set(warnings)],
  };
}
