import { ask, type CacheFolder, inUserCache, type PresetCache } from './preset.ts';

const interpreter = [ask('python --version', /^Python (\S+)/), ask('python3 --version', /^Python (\S+)/)];
const pythonPins = ['.python-version', '.tool-versions'];
const poetryHome: CacheFolder = {
  ask: ask('poetry --no-plugins config cache-dir'),
  variables: ['$POETRY_CACHE_DIR', 'linux:$XDG_CACHE_HOME/pypoetry'],
  usual: inUserCache('pypoetry', 'pypoetry', 'pypoetry/Cache'),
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
          ask: ask('pip cache dir'),
          variables: ['$PIP_CACHE_DIR', 'linux:$XDG_CACHE_HOME/pip'],
          usual: inUserCache('pip', 'pip', 'pip/Cache'),
          take: ['http', 'http-v2', 'wheels'],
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
          ask: ask('uv cache dir'),
          variables: ['$UV_CACHE_DIR', 'linux,darwin:$XDG_CACHE_HOME/uv'],
          usual: { linux: '~/.cache/uv', darwin: '~/.cache/uv', win32: '$LOCALAPPDATA/uv/cache' },
          leave: ['.lock', '.tmp*', 'environments-v*', 'interpreter-v*'],
        },
      ],
    },
  ],
  poetry: [
    { name: 'poetry', kind: 'downloads', native: true, folders: [{ ...poetryHome, take: ['cache', 'artifacts'] }] },
    {
      name: 'poetry-env',
      kind: 'environment',
      embedsPath: true,
      interpreter,
      alsoHash: [...pythonPins, 'pyproject.toml'],
      folders: [
        { ...poetryHome, take: ['virtualenvs'] },
        { variables: ['$POETRY_VIRTUALENVS_PATH'], usual: './.venv' },
        { usual: './.venv' },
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
          usual: inUserCache('pipenv', 'pipenv', 'pipenv/pipenv/Cache'),
        },
      ],
    },
    {
      name: 'pipenv-env',
      kind: 'environment',
      embedsPath: true,
      interpreter,
      alsoHash: pythonPins,
      folders: [
        {
          variables: ['$WORKON_HOME', 'linux,darwin:$XDG_DATA_HOME/virtualenvs'],
          usual: { linux: '~/.local/share/virtualenvs', darwin: '~/.local/share/virtualenvs', win32: '~/.virtualenvs' },
        },
        { usual: './.venv' },
      ],
    },
  ],
};
