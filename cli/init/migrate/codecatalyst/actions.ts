/** Reads the actions of a CodeCatalyst workflow, and which of them depend on which. */
import type { YamlFile, YamlPlace } from '../../document.ts';
import { listOf, type Mapping, mappingOf } from '../../values.ts';
import { giveUp } from '../use.ts';

export interface CatalystAction {
  /** The id of the GitHub job that it becomes. */
  id: string;
  name: string;
  /** The action group that it is in. */
  group: string | undefined;
  place: YamlPlace;
  definition: Mapping;
  needs: CatalystAction[];
}

export const isGate = ({ definition }: CatalystAction): boolean =>
  /^aws\/approval@/.test(String(definition.Identifier));

function readAction(file: YamlFile, name: string, group?: string): CatalystAction {
  const place = group ? ['Actions', group, 'Actions', name] : ['Actions', name];
  const id = (group ? `${group}-${name}` : name).replace(/[^\w-]/g, '_').replace(/^(?=[\d-])/, '_');
  return { id, name, group, place, definition: mappingOf(file.get(place)), needs: [] };
}

export function actionsOf(file: YamlFile): CatalystAction[] {
  const actions = Object.entries(mappingOf(file.get(['Actions']))).flatMap(([name, written]) => {
    const inner = mappingOf(written).Actions;
    return inner ? Object.keys(mappingOf(inner)).map((one) => readAction(file, one, name)) : readAction(file, name);
  });
  if (actions.length === 0) giveUp('It has no "Actions".');

  const actionsNamed = (wanted: unknown, within: string | undefined): CatalystAction[] => {
    const siblings = actions.filter(({ group, name }) => group === within && name === wanted);
    const others = actions.filter(({ group, name }) => wanted === (group ?? name) || wanted === `${group}@${name}`);
    const found = siblings.length > 0 ? siblings : others;
    return found.length > 0 ? found : giveUp(`"DependsOn" names ${wanted}, which is not one of its actions.`);
  };
  for (const action of actions) {
    const { definition, group, place } = action;
    const ofGroup = group ? listOf(file.get(['Actions', group, 'DependsOn'])) : [];
    const artifacts = listOf(file.get([...place, 'Inputs', 'Artifacts']));
    // An action also waits for those whose artifacts it takes, which may be all that puts it behind a gate.
    const producers = actions.filter((other) =>
      listOf(file.get([...other.place, 'Outputs', 'Artifacts'])).some((one) => artifacts.includes(mappingOf(one).Name)),
    );
    action.needs = [
      ...new Set([
        ...ofGroup.flatMap((wanted) => actionsNamed(wanted, undefined)),
        ...listOf(definition.DependsOn).flatMap((wanted) => actionsNamed(wanted, group)),
        ...producers,
      ]),
    ];
  }
  return actions;
}
