import { factLines, type Section, section } from './section.ts';

/** The outputs of the `plan` action, by their names. */
interface PlanOutputs {
  group: string;
  'cancel-in-progress': boolean;
  queue: string;
  stale: boolean;
  skip: boolean;
}

function consequenceOf(outputs: PlanOutputs): string {
  if (outputs.skip) return 'this run is stale, and is to be skipped';
  return outputs['cancel-in-progress'] ? 'this run cancels one in progress' : 'this run cancels none in progress';
}

export function planSection(outputs: PlanOutputs): Section {
  const values = Object.entries(outputs).map(([name, value]) => `${name}: ${value}`);
  const title = `Planned the group ${outputs.group}: ${consequenceOf(outputs)}`;
  return section(title, factLines([{ label: 'outputs', values }]));
}
