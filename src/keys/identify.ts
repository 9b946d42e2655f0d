/**
 * Works out a cache's `Identity`: its key, fallbacks, aliases and paths. From input to stored name, a key goes through:
 * 1. options/parse-caches.ts, which reads `key` as text. Without one, presets/key.ts or default-key.ts supplies it.
 * 2. template.ts, which parses the text (syntax.ts) and evaluates each `{{ … }}` in it (expressions.ts).
 * 3. family.ts, which decides which other keys are versions of the same cache.
 * 4. stores/naming/names.ts, which escapes the key, and joins it with the family into the entry's name.
 */
import type { Context } from '../base/context.ts';
import { ConfigurationError } from '../base/errors.ts';
import type { CacheSettings } from '../options/tables/cache-settings.ts';
import { canonicalPatterns, parsePatterns } from '../paths/patterns.ts';
import { defaultKey, formerDefaultKey } from './default-key.ts';
import { type Expression, workflowIdOf } from './expressions.ts';
import { familyOf, familyOfAlias } from './family.ts';
import type { Identity } from './identity.ts';
import { compileTemplate, Expander, type Expansion, type Template, templateInputs } from './template.ts';
import { checkWarmable } from './warming.ts';

export { expandTemplate } from './template.ts';

function placeholderFor(piece: string | Expression): string {
  if (typeof piece === 'string') return piece;
  return piece.isVariable ? `$${piece.args[0]}` : `{${piece.word}}`;
}

/** An unnamed cache is named after its first path, in a form that no spelling, order or variable's value changes. */
function nameFromPaths(paths: readonly Template[], context: Context): string {
  const lines = paths.map(({ pieces }) => pieces.map(placeholderFor).join(''));
  const first = canonicalPatterns(parsePatterns(lines, context.directories)).find((line) => !line.startsWith('!'));
  if (first) return first.replace(/^\.\//, '');
  throw new ConfigurationError('"path" has only comments and exclusions. Name the files or directories to cache.');
}

function warningsAbout(option: string, { gaps, warnings }: Expansion): string[] {
  return [...warnings, ...gaps.map((gap) => `Part of "${option}" is empty, because ${gap}.`)];
}

/** Refuses a path with an empty part, because `{{ env "TOOL_HOME" }}/` must never turn into `/`. */
async function expandPath(template: Template, expander: Expander): Promise<Expansion> {
  const path = await expander.expand(template);
  if (path.gaps[0]) template.refuse(`has an empty part, because ${path.gaps[0]}. Set it, or write the path out.`);
  if (typeof template.pieces[0] !== 'string' && path.parts[0]?.value === '') {
    template.refuse(`starts with an empty part: this run has no ${path.parts[0].expression}. Write the path out.`);
  }
  return path;
}

/** Expands a cache's templates. Call it once, at restore: the build may rewrite the files behind a checksum. */
export async function identify(settings: CacheSettings, context: Context, signal?: AbortSignal): Promise<Identity> {
  const pathTemplates = settings.path
    .filter((line) => !line.startsWith('#'))
    .map((line) => compileTemplate(line, 'path'));
  const fallbackTemplates = settings.restoreKeys.map((line) => compileTemplate(line, 'restore-keys'));
  const fromPaths = nameFromPaths(pathTemplates, context);
  const name = settings.name ?? fromPaths;
  const inputs = templateInputs(context, { id: name, matrix: settings.matrix, signal });
  const keyTemplate = settings.key === undefined ? defaultKey(settings, inputs) : compileTemplate(settings.key, 'key');
  if (settings.warm) checkWarmable(settings, keyTemplate, pathTemplates, context);
  const expander = new Expander(inputs);

  const key = await expander.expand(keyTemplate);
  if (key.text.trim() === '') {
    const because = key.gaps[0] ? `, because ${key.gaps[0]}` : '';
    keyTemplate.refuse(`gives an empty key${because}. Add some fixed text to it.`);
  }
  const warnings = warningsAbout('key', key);

  const restoreKeys = new Set<string>();
  for (const template of fallbackTemplates) {
    const fallback = await expander.expand(template);
    warnings.push(...warningsAbout('restore-keys', fallback));
    // An empty prefix would match every entry.
    if (fallback.text !== '') restoreKeys.add(fallback.text);
  }

  // As in the default key, `name` takes the place of the job, so that a warming job and its readers share a family.
  const job = settings.name === undefined ? [workflowIdOf(context), context.job] : [settings.name];
  const family = familyOf(keyTemplate, key, [...restoreKeys], [...job, inputs.leg.text]);
  const aliases: Identity['aliases'] = [];
  const usedKeys = new Set(['', key.text.toLowerCase()]);
  for (const line of settings.aliases) {
    const alias = await expander.expand(compileTemplate(line, 'aliases'));
    warnings.push(...warningsAbout('aliases', alias));
    if (!usedKeys.has(alias.text.toLowerCase())) aliases.push({ key: alias.text, ...familyOfAlias(alias, family) });
    usedKeys.add(alias.text.toLowerCase());
  }
  const formerTemplate = settings.key === undefined ? formerDefaultKey(settings, inputs) : undefined;

  const paths: Expansion[] = [];
  for (const template of pathTemplates) paths.push(await expandPath(template, expander));

  return {
    name,
    key: key.text,
    restoreKeys: [...restoreKeys],
    paths: paths.map(({ text }) => text),
    shownPaths: paths.map(({ shownText }) => shownText),
    pathVariables: [...new Set(paths.flatMap(({ spans }) => spans.flatMap(({ variable }) => variable ?? [])))],
    keyParts: key.parts,
    keySpans: key.spans,
    ...(formerTemplate && { formerKey: (await expander.expand(formerTemplate)).text }),
    aliases,
    ...(context.folder && { folder: context.folder }),
    ...family,
    warnings: [...new Set([...warnings, ...paths.flatMap((path) => path.warnings)])],
  };
}
