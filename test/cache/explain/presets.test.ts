import { describe, expect, test } from 'vitest';
import { project, toolsOf } from '../../presets/project.ts';
import { startGitHub } from '../../stand-ins/github/index.ts';
import { directorySite, gitHubSite, library } from '../../support/machine.ts';
import { scratch } from '../../support/trees.ts';

/** Saves `files` in one job. The function that it gives explains the preset's last cache in a job that differs. */
async function savedBy(preset: string, files, env, site = directorySite()) {
  const usual = { workspace: scratch(), home: scratch() };
  const options = { ...site.options, preset };
  await library.save(options, project(files, {}, { ...usual, env }, site).context);
  return async (run, newFiles = {}): Promise<string[]> => {
    const machine = project({ ...files, ...newFiles }, {}, { ...usual, ...run, env: { ...env, ...run.env } }, site);
    const { caches } = await library.restore(options, machine.context);
    return caches.at(-1).explanation.causes.map(({ text }) => text);
  };
}

describe('a virtual environment', () => {
  const files = { 'Pipfile.lock': '1', '.venv/bin/python': '' };
  const python = () => ({
    PATH: toolsOf({ python3: '[ $1 = --version ] && echo Python $VERSION || echo $LOCATION' }),
    VERSION: '3.12.1',
    LOCATION: '/usr/bin/python3',
  });
  const version = 'Python\'s version was "3.12.1", and is now "3.13.0".';
  const path = 'The path of a Python on PATH, or of the one that runs pipenv, differs.';
  const upgraded = { env: { VERSION: '3.13.0', LOCATION: '/opt/bin/python3' } };

  test('names what changed, and advises no fallback', async () => {
    const why = await savedBy('pipenv', files, python());
    expect(await why({ env: { VERSION: '3.13.0' } })).toEqual([version]);
    expect(await why({ env: { LOCATION: '/opt/bin/python3' } })).toEqual([path]);
    expect(await why({ home: scratch() })).toEqual(["The absolute path of the cache's folder differs."]);
    expect(await why({ ...upgraded, workspace: scratch() }, { 'Pipfile.lock': '2' })).toEqual([
      version,
      path,
      expect.stringContaining('a checkout at another path'),
      'Pipfile.lock changed.',
    ]);
  });

  test('is explained on GitHub, where no label is read', async () => {
    await using github = await startGitHub();
    const why = await savedBy('pipenv', files, python(), gitHubSite(github));
    expect(await why(upgraded)).toEqual([version, path]);
  });
});

test('gems name a Ruby that is not set up yet, and the variables that count', async () => {
  const PATH = toolsOf({ ruby: '[ $1 = --version ] && echo ruby 3.3.0 || echo /usr/bin/ruby' });
  const why = await savedBy('bundler', { 'Gemfile.lock': '', 'vendor/bundle/gem': '' }, { PATH });
  expect(await why({ env: { PATH: toolsOf() } })).toEqual([
    'Ruby\'s version was "ruby3.3.0", and is now "unknown".',
    "Ruby's path differs.",
  ]);
  expect(await why({ env: { BUNDLE_WITHOUT: 'test' } })).toEqual([
    'The variable BUNDLE_GEMFILE, BUNDLE_WITH, BUNDLE_WITHOUT or BUNDLE_ONLY differs.',
  ]);
  expect(await why({}, { 'Gemfile.lock': '2' })).toEqual(['Gemfile.lock changed.']);
});

test('a CMake build tells a compiler from CMake, and a job from a variable', async () => {
  const env = { PATH: toolsOf({ cmake: 'echo $CMAKE', cc: 'echo $GCC' }), CMAKE: '3', GCC: '12', CFLAGS: '-O2' };
  const why = await savedBy('cmake', { 'CMakeLists.txt': '', 'build/main.o': '' }, env);
  expect(await why({ env: { GCC: '13' } })).toEqual(['The path or version of a compiler differs.']);
  expect(await why({ env: { CMAKE: '4' } })).toEqual(['The path or version of CMake differs.']);
  expect(await why({ job: 'build-all' })).toEqual(['{{ job }} was "build", and is now "build-all".']);
  expect(await why({ env: { CFLAGS: '' } })).toEqual([
    expect.stringMatching(/^The variable .*CFLAGS.*LDFLAGS differs/),
  ]);
});
