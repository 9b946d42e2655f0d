export declare const presetNames: readonly ['npm', 'yarn', 'pnpm', 'bun', 'pip', 'uv', 'poetry', 'pipenv', 'bundler', 'composer', 'go', 'cargo', 'maven', 'gradle', 'nuget', 'ccache', 'sccache', 'julia', 'opam', 'mix', 'swiftpm', 'cocoapods', 'cmake', 'next', 'turbo', 'nx', 'playwright', 'buildx'];
export type PresetName = (typeof presetNames)[number];
/** A preset is named after a tool, but people often try the name of a language. This tells what they may have meant. */
export declare function presetsByEcosystem(written: string): readonly PresetName[] | undefined;
