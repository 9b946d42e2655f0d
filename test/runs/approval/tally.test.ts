import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readComment } from '../../../src/runs/approval/github/read-comment.ts';
import { tally } from '../../../src/runs/approval/tally.ts';
import { seeded } from '../../support/seed.ts';

const gate = { required: 2, authors: ['Author'], selfApproval: false, opened: 100, expires: 100, superseded: false };
const vote = (person: string, decision = 'approve', more = {}) => ({
  person,
  name: person,
  decision,
  comment: '',
  at: 150,
  permitted: true,
  ...more,
});

test.for<[string, object[], string, object?, number?]>([
  ['two people', [vote('a'), vote('b')], 'approved'],
  ['one person twice, in two spellings', [vote('a'), vote('A')], 'pending'],
  ['a rejection after enough approvals', [vote('a'), vote('b'), vote('c', 'reject')], 'rejected'],
  ['a rejection taken back', [vote('a', 'reject'), vote('a'), vote('b'), vote('c')], 'rejected'],
  ['an approval taken back', [vote('a'), vote('a', 'reject'), vote('b')], 'approved'],
  ["an outsider's rejection", [vote('x', 'reject', { permitted: false }), vote('a'), vote('b')], 'approved'],
  ['the author', [vote('author'), vote('a')], 'pending'],
  ['the author, where that is allowed', [vote('author'), vote('a')], 'approved', { selfApproval: true }],
  ['a vote that came too late', [vote('a'), vote('b', 'approve', { at: 201 })], 'expired', {}, 201],
  ['votes in time that are counted late', [vote('a'), vote('b')], 'approved', {}, 999],
  [
    'enough approvals for a run that a newer one has replaced',
    [vote('a'), vote('b')],
    'superseded',
    { superseded: true },
  ],
])('%s', ([, votes, status, changes, now = 160]) => {
  expect(tally({ ...gate, ...changes }, votes, now).status).toBe(status);
});

test('no order of votes opens a gate that should stay shut', () => {
  const seldom = fc.constantFrom(false, false, false, false, true);
  const anyVote = fc.record({
    person: fc.constantFrom('a', 'A', 'b', 'c', 'd', 'author', 'AUTHOR', ''),
    name: fc.constant(''),
    decision: fc.constantFrom('approve', 'approve', 'approve', 'approve', 'reject'),
    at: fc.constantFrom(99, 100, 150, 150, 150, 200, 201, Number.NaN),
    permitted: seldom.map((value) => !value),
    bot: seldom,
    edited: seldom,
  });
  const shuffled = fc
    .array(anyVote, { maxLength: 12, size: 'max' })
    .chain((votes) => fc.shuffledSubarray(votes, { minLength: votes.length }));
  const settings = fc.record({
    required: fc.integer({ min: 1, max: 3 }),
    selfApproval: fc.boolean(),
    superseded: seldom,
  });
  let opened = 0;
  const property = fc.property(shuffled, settings, (votes, changes) => {
    if (tally({ ...gate, ...changes }, votes, 300).status !== 'approved') return;
    opened++;
    const valid = votes.filter(
      ({ person, permitted, bot, edited, at }) => person && permitted && !bot && !edited && at >= 100 && at <= 200,
    );
    const people = (decision: string) =>
      new Set(
        valid
          .filter((one) => one.decision === decision)
          .map(({ person }) => person.toLowerCase())
          .filter((person) => changes.selfApproval || person !== 'author'),
      );
    expect(changes.superseded).toBe(false);
    expect(people('approve').size).toBeGreaterThanOrEqual(changes.required);
    // Whoever rejected had approved before, which stands.
    for (const person of people('reject'))
      expect(valid.find((one) => one.person.toLowerCase() === person).decision).toBe('approve');
  });
  fc.assert(property, seeded(3000));
  expect(opened).toBeGreaterThan(100);
});

test.for([
  ['Approve', 'approve', ''],
  ['/approve', 'approve', ''],
  ['approved.', 'approve', ''],
  ['  APPROVED!\r\n', 'approve', ''],
  ['**Approve**', 'approve', ''],
  ['/approve\r\n\r\nChecked on staging. Who tells support?', 'approve', 'Checked on staging. Who tells support?'],
  ['> Reply with approve or reject\n\nreject, the migration is missing', 'reject', 'the migration is missing'],
  ['Denied', 'reject', ''],
  ['reject until the fix is in', 'reject', 'until the fix is in'],
])('the comment %j is a vote', ([body, decision, comment]) => {
  expect(readComment(body)).toEqual({ decision, comment });
});

test.for([
  'I do not approve',
  'not approved',
  '> approve',
  '> They wrote:\napprove',
  '`approve`',
  '```\napprove\n```',
  '    approve',
  '"approve"',
  '~~approve~~',
  '<!-- approve -->',
  'Approve?',
  '/approve cancel',
  'Approve: only if QA signs off',
  'Approve this and we take prod down',
  'approved. Looks good',
  'Approve...',
  'Approved by whom',
  'Approve only if the tests pass',
  'Approved, but wait for QA',
  'approvers: please look',
  'approve/reject is confusing',
  'approve.yml is broken',
  'Waiting for QA.\napprove',
  '',
])('the comment %j is no vote', (body) => {
  expect(readComment(body)).toBeUndefined();
});
