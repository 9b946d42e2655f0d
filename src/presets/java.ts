/** Finds the folders of Maven and Gradle. Java takes its home from the system's list of users, and not from `HOME`. */
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Context } from '../base/context.ts';
import { realPathIfAny } from '../base/raw-names.ts';
import { isWithin } from '../paths/patterns.ts';
import { findProgram } from './installation.ts';
import type { Lookup } from './preset.ts';
import { textOf } from './text.ts';

type Properties = Map<string, string>;

const withoutComments = (text: string): string => text.replace(/^\s*#.*$/gm, '');

/** Maven's top folder is the nearest one that has `.mvn`, starting from the project. */
function mavenRoot({ project, context }: Lookup): string {
  const { workspace } = context.directories;
  for (let folder = project; isWithin(workspace, folder); folder = dirname(folder)) {
    if (existsSync(join(folder, '.mvn'))) return folder;
    if (folder === dirname(folder)) break;
  }
  return project;
}

const mavenConfig = (name: string, lookup: Lookup): string =>
  withoutComments(textOf(join(mavenRoot(lookup), '.mvn', name)));

/** The `-Dname=value` options in these texts. A later one replaces an earlier one. */
function propertiesIn(texts: (string | undefined)[]): Properties {
  const option = /(?<![\w-])(?:-D\s*|--define[\s=]+)([\w.]+)=(?:"([^"]*)"|'([^']*)'|([^\s"']+))/g;
  const properties: Properties = new Map();
  for (const [, name = '', doubleQuoted, singleQuoted, bare] of texts.join('\n').matchAll(option)) {
    properties.set(name, doubleQuoted ?? singleQuoted ?? bare ?? '');
  }
  return properties;
}

/** Java reads three variables by itself, two before the options that a tool's script passes and one after them. */
function javaProperties({ env }: Context, passed: (string | undefined)[]): Properties {
  return propertiesIn([env.JAVA_TOOL_OPTIONS, env.JDK_JAVA_OPTIONS, ...passed, env._JAVA_OPTIONS]);
}

/** What Java's `user.home` is when no option sets it. */
async function defaultJavaHome({ project, context, query }: Lookup): Promise<string> {
  const { home } = context.directories;
  if (context.os !== 'linux') return home;
  const homeOf = (user: string) =>
    query({ command: ['getent', 'passwd', user], pick: /^(?:[^:]*:){5}([^:]*):/ }, project);

  const listed = await homeOf(String(process.getuid?.()));
  if (listed) return (realPathIfAny(listed) ?? listed) === (realPathIfAny(home) ?? home) ? home : listed;
  // If root has no entry either, it is the question that failed.
  if (!(await homeOf('root'))) return home;
  // Before Java 19, a user who is not on the list gets a folder named "?" in the working directory.
  return join(project, '?');
}

/**
 * The folders that may be Java's home, the most likely first. `HOME` stays among them, because Java 19 and later fall
 * back on it, and because a job may pass it on a command line, which pitlane does not see.
 */
async function javaHomes(properties: Properties, lookup: Lookup): Promise<string[]> {
  const given = properties.get('user.home');
  if (given) return [resolve(lookup.project, expand(given, new Map(), lookup))];
  return [await defaultJavaHome(lookup), lookup.context.directories.home];
}

/** Fills in `${user.home}`, `${env.NAME}` and `$NAME`. What is unknown stays as it is. */
function expand(text: string, properties: Properties, lookup: Lookup): string {
  const { context } = lookup;
  const variables: Context['env'] = { ...context.env, HOME: context.directories.home };
  return text.replace(/\$\{([\w.]+)\}|\$(\w+)/g, (whole, braced: string | undefined, bare: string) => {
    const name = braced ?? bare;
    if (/^(maven\.multiModuleProjectDirectory|session\.rootDirectory)$/.test(name)) return mavenRoot(lookup);
    if (/^(session\.topDirectory|user\.dir)$/.test(name)) return lookup.project;
    return properties.get(name) ?? variables[name.replace(/^env\./, '')] ?? whole;
  });
}

function mavenJavaProperties(lookup: Lookup): Properties {
  const { env, directories } = lookup.context;
  const startFiles = env.MAVEN_SKIP_RC ? [] : ['/etc/mavenrc', join(directories.home, '.mavenrc')];
  const startScripts = startFiles.map(textOf).map(withoutComments);
  return javaProperties(lookup.context, [mavenConfig('jvm.config', lookup), env.MAVEN_OPTS, ...startScripts]);
}

/** The value of the last `-s FILE` or `--settings=FILE`, for the names `-s|--settings`. */
function optionIn(text: string, names: string): string | undefined {
  const found = [...text.matchAll(new RegExp(`(?:^|\\s)(?:${names})[\\s=]+["']?([^\\s"']+)`, 'g'))];
  return found.at(-1)?.[1];
}

function localRepositoryIn(settingsFile: string): string | undefined {
  const xml = textOf(settingsFile).replace(/<!--.*?-->/gs, '');
  return /<localRepository>([^<]*)</.exec(xml)?.[1]?.trim();
}

export async function mavenRepositories(lookup: Lookup): Promise<string[]> {
  const { project, context } = lookup;
  const ofJava = mavenJavaProperties(lookup);
  const homes = await javaHomes(ofJava, lookup);
  const [home = ''] = homes;
  const mavenArguments = `${mavenConfig('maven.config', lookup)}\n${context.env.MAVEN_ARGS ?? ''}`;
  const ofMaven = propertiesIn([mavenArguments]);
  const properties: Properties = new Map([...ofJava, ['user.home', home], ...ofMaven]);

  const mvn = findProgram('mvn', lookup);
  const installedSettings = mvn && join(realPathIfAny(mvn) ?? mvn, '../../conf/settings.xml');
  const settingsFiles = [
    optionIn(mavenArguments, '-s|--settings') ?? join(home, '.m2/settings.xml'),
    optionIn(mavenArguments, '-gs|--global-settings') ?? installedSettings,
  ];
  const fromSettings = settingsFiles.map(
    (file) => file && localRepositoryIn(resolve(project, expand(file, properties, lookup))),
  );

  const chosen = [properties.get('maven.repo.local'), ...fromSettings].find(Boolean);
  if (chosen) return [expand(chosen, properties, lookup)];
  // Maven sets its own `-Duser.home` after Java has started, so its version decides whether that moves the repository.
  const lateHomes = ofMaven.has('user.home') ? await javaHomes(ofMaven, lookup) : [];
  return [...homes, ...lateHomes].map((one) => join(one, '.m2/repository'));
}

/** Maven's wrapper is a shell script that goes by `HOME` in some projects, and a Java program in others. */
export async function mavenWrapperHomes(lookup: Lookup): Promise<string[]> {
  const { env, directories } = lookup.context;
  const given = env.MAVEN_USER_HOME?.trim();
  if (given) return [given];
  const homes = await javaHomes(mavenJavaProperties(lookup), lookup);
  return [...homes, directories.home].map((home) => join(home, '.m2'));
}

export async function gradleHomes(lookup: Lookup): Promise<string[]> {
  const { env } = lookup.context;
  const properties = javaProperties(lookup.context, [env.JAVA_OPTS, env.GRADLE_OPTS]);
  const given = properties.get('gradle.user.home') || env.GRADLE_USER_HOME?.trim();
  if (given) return [given];
  return (await javaHomes(properties, lookup)).map((home) => join(home, '.gradle'));
}
