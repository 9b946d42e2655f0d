/** GitHub's documented rules for `concurrency:`. A test says when a job ends. */
import { type Contexts, interpolate } from './expressions.ts';

export interface Member {
  name: string;
  group: string;
  state: 'pending' | 'running' | 'done' | 'cancelled';
}

/** The groups of one repository. */
export class Groups {
  /** In order of arrival. */
  readonly members: Member[] = [];

  /** `concurrency` is as the workflow has it, expressions included. */
  enter(name: string, concurrency: Record<string, unknown>, contexts: Record<string, unknown> = {}): Member {
    const all: Contexts = { job: { status: 'success' }, ...contexts };
    const read = (key: string, fallback: string) => interpolate(String(concurrency[key] ?? fallback), all);
    const [group, cancels, queue] = [read('group', ''), read('cancel-in-progress', 'false'), read('queue', 'single')];
    if (group.length < 1 || group.length > 400) throw new Error('A group has 1 to 400 characters.');
    if (!['single', 'max'].includes(queue)) throw new Error(`Unexpected value '${queue}'.`);
    if (queue === 'max' && cancels === 'true') throw new Error('queue: max cannot cancel in progress.');

    const member: Member = { name, group: group.toLowerCase(), state: 'pending' };
    const pending = this.#of(member.group, 'pending');
    if (queue === 'max' && pending.length >= 100) member.state = 'cancelled';
    const replaced = [
      ...(queue === 'max' ? [] : pending),
      ...(cancels === 'true' ? this.#of(member.group, 'running') : []),
    ];
    for (const other of replaced) other.state = 'cancelled';
    this.members.push(member);
    this.#advance(member.group);
    return member;
  }

  finish(member: Member): void {
    if (member.state !== 'running') throw new Error(`${member.name} is ${member.state}.`);
    member.state = 'done';
    this.#advance(member.group);
  }

  named(state: Member['state']): string[] {
    return this.members.filter((one) => one.state === state).map(({ name }) => name);
  }

  #of(group: string, state: Member['state']): Member[] {
    return this.members.filter((one) => one.group === group && one.state === state);
  }

  #advance(group: string): void {
    const [next] = this.#of(group, 'pending');
    if (next && this.#of(group, 'running').length === 0) next.state = 'running';
  }
}
