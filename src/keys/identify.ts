import type { Context } from '../base/context.ts';
import { ConfigurationError } from '../base/errors.ts';
import type { CacheSettings } from '../options/tables/cache-settings.ts';
import { canonicalPatterns, parsePatterns } from '../paths/patterns.ts';
import { defaultKey, formerDefaultKey } from './default-key.ts';
import { workflowIdOf } from './expressions.ts';
import { familyOf, familyOfAlias } from './family.ts';
import type { Identity } from './identity.ts';
import { compileTemplate, Expander, type Expansion, type Template, templateInputs } from './template.ts';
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
  const facts = templateInputs(context, { id: name, matrix: settings.matrix, signal });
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

  const restoreKeys = new Set<string>();
  for (const template of fallbackTemplates) {
    const fallback = await expander.expand(template);
    warnings.push(...warningsAbout('restore-keys', fallback));
    // An empty prefix would match every entry.
    if (fallback.text !== '') restoreKeys.add(fallback.text);
  }

  // As in the default key, a name stands in for the job, and so lets a warming job and its consumers agree.
  const job = settings.name === undefined ? [workflowIdOf(context), context.job] : [settings.name];
  const family = familyOf(keyTemplate, key, [...restoreKeys], [...job, facts.leg.text]);
  const aliases: Identity['aliases'] = [];
  const taken = new Set(['', key.text.toLowerCase()]);
  for (const line of settings.aliases) {
    const alias = await expander.expand(compileTemplate(line, 'aliases'));
    warnings.push(...warningsAbout('aliases', alias));
    if (!taken.has(alias.text.toLowerCase())) aliases.push({ key: alias.text, ...familyOfAlias(alias, family) });
    taken.add(alias.text.toLowerCase());
  }
  const former = settings.key === undefined ? formerDefaultKey(settings, facts) : undefined;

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
    ...(former && { formerKey: (await expander.expand(former)).text }),
    aliases,
    ...(context.folder && { folder: context.folder }),
    ...family,
    warnings: [...new Set(warnings)],
  };
}
