import { expect, test } from 'vitest';
import { subcommands } from '../../cli/program.ts';
import { findSlip } from '../../cli/slips/find.ts';

const slipIn = (line: string) => findSlip(line.split(' '), subcommands);

test.for([
  ['run --path x npm ci', 'Put "--" before the command:\npitlane run [options] -- npm …'],
  ['run --path x npm ci --silent', 'Put "--" before the command'],
  ['run --path x ls -h', 'Put "--" before the command'],
  ['run --path a README.md npm ci', 'Put "--" before the command. Put a glob in quotes'],
  ['turn --group g ./deploy.sh', 'pitlane turn [options] -- ./deploy.sh'],
  ['run vendor -- make', 'Use --path:\npitlane run --path vendor -- …'],
  ['turn staging -- make', 'Use --group'],
  ['save node_modules', 'Use --path:\npitlane save --path node_modules'],
  ['restore npm', 'Use --preset:\npitlane restore --preset npm'],
  ['run --path a b -- make', 'Put a glob in quotes, or the shell expands it. Repeat --path for each value'],
  ['restore --restore-keys a b', 'Unexpected argument "b". Repeat --restore-keys for each value'],
  ['save --key npm-{{ os }}', 'Put the template in quotes'],
  ['restore --lookup-only true', '--lookup-only takes no value.'],
  ['save --path', 'The option --path needs a value:\n--path <pattern>'],
  ['save --path a -- make', 'use "pitlane run"'],
  ['save help', 'pitlane save --help'],
  ['put key dump.sql', 'pitlane put KEY < dump.sql'],
  ['list a b', '"pitlane list" takes one prefix.'],
  ['keygen a', '"pitlane keygen" takes only options.'],
  ['restore --restore-key a', 'Did you mean --restore-keys?'],
  ['save --dir a', 'Did you mean --path?'],
  ['save --exclude a', "--path '!pattern'"],
  ['run --no-save -- make', 'Use: --save false'],
  ['save --skip-on-hit', 'It goes with "pitlane run".'],
  ['save --zebra', 'Unknown option --zebra. "pitlane save --help" lists the options.'],
  ['save -p a', 'Did you mean --preset or --path?'],
  ['save -path a', 'Did you mean --path?'],
  ['cache', 'Did you mean "pitlane run", "pitlane restore" or "pitlane save"?'],
  ['cache save', 'Did you mean "pitlane save"?'],
  ['ls', 'Did you mean "pitlane list"?'],
  ['help sav', 'Did you mean "pitlane save"?'],
  ['npm ci', 'put it after "pitlane run --"'],
  ['--path a save', 'Put the command before its options:\npitlane save'],
  ['--path a -- make', 'Name a command first'],
  ['-v', 'Did you mean --version?'],
])('pitlane %s gets its remedy', ([line, remedy]) => {
  expect(slipIn(line)).toContain(remedy);
});

test.for(['list --tokn=ghp_dummy', 'list -tghp_dummy', '--tokn=ghp_dummy', 'list --json=ghp_dummy'])(
  'pitlane %s does not repeat the value',
  (line) => {
    expect(slipIn(line)).not.toContain('ghp_dummy');
  },
);

test.for([
  'help',
  'help save',
  'save --path a -h',
  'run --path=a --key -x -- make --path a b',
  'hash a b c',
  'delete -- -odd-key',
  'get -1',
])('pitlane %s is no slip', (line) => {
  expect(slipIn(line)).toBeUndefined();
});
