export const presetNames = [
  'npm',
  'yarn',
  'pnpm',
  'bun',
  'pip',
  'uv',
  'poetry',
  'pipenv',
  'bundler',
  'composer',
  'go',
  'cargo',
  'maven',
  'gradle',
  'nuget',
  'ccache',
  'sccache',
  'julia',
  'opam',
  'mix',
  'swiftpm',
  'cocoapods',
  'cmake',
  'next',
  'turbo',
  'nx',
  'playwright',
  'buildx',
] as const;

export type PresetName = (typeof presetNames)[number];

const ecosystems: [words: string[], presets: PresetName[]][] = [
  [
    ['node', 'nodejs', 'javascript', 'js', 'typescript', 'ts', 'nodemodules'],
    ['npm', 'pnpm', 'yarn'],
  ],
  [
    ['python', 'py', 'pypi', 'venv'],
    ['pip', 'uv', 'poetry', 'pipenv'],
  ],
  [['rust', 'rustlang', 'crates'], ['cargo']],
  [
    ['java', 'jvm', 'jdk', 'kotlin'],
    ['maven', 'gradle'],
  ],
  [['mvn'], ['maven']],
  [['android'], ['gradle']],
  [['ruby', 'rails', 'gem', 'gems', 'rubygems'], ['bundler']],
  [['golang', 'gomod'], ['go']],
  [['dotnet', 'net', 'csharp', 'c#', 'fsharp', 'f#'], ['nuget']],
  [['php', 'laravel', 'symfony'], ['composer']],
  [
    ['c', 'c++', 'cpp', 'gcc', 'clang'],
    ['ccache', 'sccache', 'cmake'],
  ],
  [['ocaml', 'dune'], ['opam']],
  [['elixir', 'hex', 'phoenix'], ['mix']],
  [
    ['swift', 'ios', 'xcode'],
    ['swiftpm', 'cocoapods'],
  ],
  [['spm'], ['swiftpm']],
  [['docker', 'buildkit'], ['buildx']],
];

/** A preset is named after a tool, but people often try the name of a language. This tells what they may have meant. */
export function presetsByEcosystem(written: string): readonly PresetName[] | undefined {
  // So `Node.js`, `.NET` and `python3` are found too.
  const word = written.toLowerCase().replace(/[-_.\d]/g, '');
  return ecosystems.find(([words]) => words.includes(word))?.[1];
}
