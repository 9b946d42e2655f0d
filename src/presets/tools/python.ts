import { pythonPaths } from '../installation.ts';
import { type CacheFolder, command, inUserCache, type PresetCache, type Requirement } from '../preset.ts';

const interpreter = {
  name: 'Python',
  queries: [command('python --version', /^Python (\S+)/), command('python3 --version', /^Python (\S+)/)],
};
const samePythons = (tool: string): Requirement => ({
  subject: `The path of a Python on PATH, or of the one that runs ${tool},`,
  facts: [pythonPaths(tool)],
});
const pythonPins = ['.python-version', '.tool-versions'];
const poetryHome: CacheFolder = {
  query: command('poetry --no-plugins config cache-dir'),
  variables: ['$POETRY_CACHE_DIR', 'linux:$XDG_CACHE_HOME/pypoetry'],
  default: inUserCache('pypoetry', 'pypoetry', 'pypoetry/Cache'),
};

export const python: Record<'pip' | 'uv' | 'poetry' | 'pipenv', PresetCache[]> = {
  pip: [
    {
      name: 'pip',
      kind: 'downloads',
      native: true,
      alsoHash: [...pythonPins, 'requirements/*.txt', 'constraints*.txt'],
      folders: [
        {
          query: command('pip cache dir'),
          variables: ['$PIP_CACHE_DIR', 'linux:$XDG_CACHE_HOME/pip'],
          default: inUserCache('pip', 'pip', 'pip/Cache'),
          include: ['http', 'http-v2', 'wheels'],
        },
      ],
    },
  ],
  uv: [
    {
      name: 'uv',
      kind: 'downloads',
      native: true,
      alsoHash: [...pythonPins, 'pyproject.toml', '*constraints*.txt', '*constraints*.in'],
      folders: [
        {
          query: command('uv cache dir'),
          variables: ['$UV_CACHE_DIR', 'linux,darwin:$XDG_CACHE_HOME/uv'],
          default: { linux: '~/.cache/uv', darwin: '~/.cache/uv', win32: '$LOCALAPPDATA/uv/cache' },
          exclude: ['.lock', '.tmp*', 'environments-v*', 'interpreter-v*'],
        },
      ],
    },
  ],
  poetry: [
    { name: 'poetry', kind: 'downloads', native: true, folders: [{ ...poetryHome, include: ['cache', 'artifacts'] }] },
    {
      name: 'poetry-env',
      kind: 'environment',
      embedsPath: true,
      interpreter,
      requires: [samePythons('poetry')],
      alsoHash: [...pythonPins, 'pyproject.toml'],
      folders: [
        { ...poetryHome, include: ['virtualenvs'] },
        { variables: ['$POETRY_VIRTUALENVS_PATH'], default: './.venv' },
        { default: './.venv' },
      ],
    },
  ],
  pipenv: [
    {
      name: 'pipenv',
      kind: 'downloads',
      native: true,
      folders: [
        {
          variables: ['$PIPENV_CACHE_DIR', 'linux:$XDG_CACHE_HOME/pipenv'],
          default: inUserCache('pipenv', 'pipenv', 'pipenv/pipenv/Cache'),
        },
      ],
    },
    {
      name: 'pipenv-env',
      kind: 'environment',
      embedsPath: true,
      interpreter,
      requires: [samePythons('pipenv')],
      alsoHash: pythonPins,
      folders: [
        {
          variables: ['$WORKON_HOME', 'linux,darwin:$XDG_DATA_HOME/virtualenvs'],
          default: {
            linux: '~/.local/share/virtualenvs',
            darwin: '~/.local/share/virtualenvs',
            win32: '~/.virtualenvs',
          },
        },
        { default: './.venv' },
      ],
    },
  ],
};
