import { once } from 'node:events';
import { createServer } from 'node:net';
import { test } from 'vitest';
import { writeTree } from '../../support/trees.ts';
import { prove, succeeds } from './proof.ts';

const zip = (archive, files) =>
  `python3 -c "import sys, zipfile; z = zipfile.ZipFile(sys.argv[1], 'w'); [z.write(f) for f in sys.argv[2:]]; z.close()" ${archive} ${files}`;
const source = { 'a.c': 'int a(void) { return 1; }\n' };

test('ccache compiles from the restored cache', () =>
  prove('ccache', () => ({
    files: source,
    install: 'ccache gcc -c a.c',
    offline: `ccache -z; ccache gcc -c a.c; ccache --print-stats | grep -P '^(direct|preprocessed)_cache_hit\\t1'`,
  })));

test('sccache compiles from the restored cache', () =>
  prove('sccache', async () => {
    const server = createServer();
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const env = { SCCACHE_SERVER_PORT: String(server.address().port), SCCACHE_IDLE_TIMEOUT: '30' };
    await once(server.close(), 'close');
    const install = 'sccache --start-server; sccache gcc -c a.c -o a.o; sccache --stop-server > stats';
    return { files: source, env, install, offline: `${install}; grep -E '^Cache hits +1' stats` };
  }));

test('go builds offline after a restore, and compiles nothing', () =>
  prove('auto', async ({ root, url }) => {
    const mod = 'module example.com/left\n';
    writeTree(root, {
      'example.com/left@v1.0.0/go.mod': mod,
      'example.com/left@v1.0.0/left.go': 'package left\nconst One = 1\n',
      'example.com/left/@v/v1.0.0.mod': mod,
      'example.com/left/@v/v1.0.0.info': '{"Version":"v1.0.0"}',
    });
    await succeeds(zip('example.com/left/@v/v1.0.0.zip', 'example.com/left@v1.0.0/*'), root);
    return {
      files: {
        'go.mod': 'module app\n\ngo 1.19\n\nrequire example.com/left v1.0.0\n',
        'app.go': 'package app\nimport "example.com/left"\nvar One = left.One\n',
      },
      env: { GOPROXY: url, GOSUMDB: 'off', GOTOOLCHAIN: 'local' },
      lock: 'go mod tidy',
      keep: ['go.sum'],
      install: 'go build',
      offline: 'GOPROXY=off go build -v 2> compiled; test ! -s compiled',
    };
  }));

test('cargo builds offline after a restore, and does not compile the dependency', () =>
  prove('auto', async ({ root, url }) => {
    writeTree(root, {
      'config.json': JSON.stringify({ dl: `${url}/{crate}.crate` }),
      'left-1.0.0/Cargo.toml': '[package]\nname = "left"\nversion = "1.0.0"\n',
      'left-1.0.0/src/lib.rs': '',
      'le/ft/': '',
    });
    const line = '{"name":"left","vers":"1.0.0","deps":[],"cksum":"%s","features":{},"yanked":false}\\n';
    await succeeds(
      `tar czf left.crate left-1.0.0; printf '${line}' $(sha256sum left.crate | cut -c-64) > le/ft/left`,
      root,
    );
    return {
      files: {
        'Cargo.toml': '[package]\nname = "app"\nversion = "1.0.0"\n[dependencies]\nleft = "1"\n',
        'src/lib.rs': 'extern crate left;\n',
        '.cargo/config.toml': `[source.crates-io]\nreplace-with = "local"\n[source.local]\nregistry = "sparse+${url}/"\n`,
      },
      lock: 'cargo generate-lockfile',
      keep: ['Cargo.lock'],
      install: 'cargo build --locked',
      offline: "cargo build --frozen -v 2> log; grep 'Fresh left' log",
    };
  }));

test('maven resolves a parent offline after a restore', () =>
  prove('auto', ({ root, url }) => {
    const parent = '<groupId>example</groupId><artifactId>left</artifactId><version>1</version>';
    const pom = (body) => `<project><modelVersion>4.0.0</modelVersion>${body}<packaging>pom</packaging></project>`;
    writeTree(root, { 'example/left/1/left-1.pom': pom(parent) });
    const mvn = 'MAVEN_OPTS=-Duser.home=$HOME mvn -B -s settings.xml -gs settings.xml validate';
    return {
      files: {
        'pom.xml': pom(`<parent>${parent}<relativePath/></parent><artifactId>app</artifactId>`),
        'settings.xml': `<settings><mirrors><mirror><id>local</id><mirrorOf>*</mirrorOf><url>${url}</url></mirror></mirrors></settings>`,
      },
      install: mvn,
      offline: `${mvn} --offline`,
    };
  }));

test('composer installs offline after a restore', () =>
  prove('auto', async ({ root, url }) => {
    await succeeds('tar cf left.tar left', writeTree(root, { 'left/left.php': '<?php' }));
    const left = { name: 'example/left', version: '1.0.0', dist: { type: 'tar', url: `${url}/left.tar` } };
    const manifest = {
      require: { 'example/left': '1.0.0' },
      repositories: [{ type: 'package', package: left }, { 'packagist.org': false }],
      config: { 'secure-http': false },
    };
    return {
      files: { 'composer.json': JSON.stringify(manifest) },
      env: { COMPOSER_ALLOW_SUPERUSER: '1', COMPOSER_NO_INTERACTION: '1' },
      lock: 'composer update --no-install --no-audit',
      keep: ['composer.lock'],
      install: 'composer install; test -f vendor/example/left/left.php',
    };
  }));

test('bundler installs offline after a restore', () =>
  prove('auto', async ({ root, url }) => {
    const spec =
      "Gem::Specification.new('left', '1.0.0') { |s| s.summary = 'left'; s.authors = ['test']; s.files = ['lib/left.rb'] }";
    writeTree(root, { 'left.gemspec': spec, 'lib/left.rb': '', 'gems/': '' });
    await succeeds('gem build left.gemspec -o gems/left-1.0.0.gem; gem generate_index', root);
    return {
      files: { Gemfile: `source '${url}'\ngem 'left'\n` },
      env: { BUNDLE_PATH: 'vendor/bundle' },
      lock: 'bundle lock',
      keep: ['Gemfile.lock'],
      install: 'bundle install',
      offline: 'bundle install --local; bundle exec ruby -e "require \'left\'"',
      restoresBare: false,
    };
  }));

const wheel = 'left-1.0.0-py3-none-any.whl';

async function publishWheel(root) {
  writeTree(root, {
    'left.py': '',
    'left-1.0.0.dist-info/METADATA': 'Metadata-Version: 2.1\nName: left\nVersion: 1.0.0\n',
    'left-1.0.0.dist-info/WHEEL': 'Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n',
    'left-1.0.0.dist-info/RECORD': '',
    'simple/left/': '',
  });
  const link = `<!DOCTYPE html><a href="/${wheel}#sha256=%s">${wheel}</a>`;
  await succeeds(
    `${zip(wheel, 'left.py left-1.0.0.dist-info/*')}; printf '${link}' $(sha256sum ${wheel} | cut -c-64) > simple/left/index.html`,
    root,
  );
}

/** The system's Python, since a version manager's shims need the real home. */
const python = {
  PATH: '/usr/bin:/bin',
  PIP_DISABLE_PIP_VERSION_CHECK: '1',
  PIP_TRUSTED_HOST: '127.0.0.1',
  VIRTUALENV_NO_PERIODIC_UPDATE: '1',
  PYTHON_KEYRING_BACKEND: 'keyring.backends.null.Keyring',
};

test('pip installs offline after a restore', () =>
  prove('auto', async ({ root, url }) => {
    await publishWheel(root);
    return {
      files: { 'requirements.txt': `left @ ${url}/${wheel}\n` },
      env: python,
      install: 'pip install --no-index --target site -r requirements.txt; test -f site/left.py',
    };
  }));

test('poetry runs in the restored environment', () =>
  prove('auto', async ({ root, url }) => {
    await publishWheel(root);
    const manifest = `[tool.poetry]\nname = "app"\nversion = "1"\ndescription = ""\nauthors = []
[tool.poetry.dependencies]\npython = "^3.8"\nleft = "1.0.0"
[[tool.poetry.source]]\nname = "local"\nurl = "${url}/simple/"\ndefault = true\n`;
    return {
      files: { 'pyproject.toml': manifest },
      env: { ...python, PIP_INDEX_URL: `${url}/simple/` },
      lock: 'poetry lock',
      keep: ['poetry.lock'],
      install: 'poetry install --no-root; poetry run python -c "import left"',
      restoresBare: false,
    };
  }));

test('pipenv runs in the restored environment', () =>
  prove('auto', async ({ root, url }) => {
    await publishWheel(root);
    return {
      files: {
        Pipfile: `[[source]]\nname = "local"\nurl = "${url}/simple"\nverify_ssl = false\n[packages]\nleft = "==1.0.0"\n`,
      },
      env: { ...python, PIP_INDEX_URL: `${url}/simple/`, PIPENV_PYPI_MIRROR: `${url}/simple/` },
      lock: 'pipenv lock',
      keep: ['Pipfile.lock'],
      install: 'pipenv sync',
      offline: 'pipenv run python -c "import left"',
      restoresBare: false,
    };
  }));
