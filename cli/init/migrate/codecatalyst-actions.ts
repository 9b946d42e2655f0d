/** How the actions of a CodeCatalyst workflow stand to one another. */
import type { Place, YamlFile } from '../document.ts';
import { leave, listOf, mappingOf, type Options } from './use.ts';

export interface Action {
  /** As a job's id. */
  id: string;
  name: string;
  /** The action group that it is in. */
  group: string | undefined;
  place: Place;
  definition: Options;
  needs: Action[];
}

export const isGate = ({ definition }: Action): boolean => /^aws\/approval@/.test(String(definition.Identifier));

function actionAt(file: YamlFile, name: string, group?: string): Action {
  const place = group ? ['Actions', group, 'Actions', name] : ['Actions', name];
  const id = (group ? `${group}-${name}` : name).replace(/[^\w-]/g, '_').replace(/^(?=[\d-])/, '_');
  return { id, name, group, place, definition: mappingOf(file.get(place)), needs: [] };
}

export function actionsOf(file: YamlFile): Action[] {
  const actions = Object.entries(mappingOf(file.get(['Actions']))).flatMap(([name, written]) => {
    const inner = mappingOf(written).Actions;
    return inner ? Object.keys(mappingOf(inner)).map((one) => actionAt(file, one, name)) : actionAt(file, name);
  });
  if (actions.length === 0) leave('It has no "Actions".');

  const called = (wanted: unknown, within: string | undefined): Action[] => {
    const siblings = actions.filter(({ group, name }) => group === within && name === wanted);
    const others = actions.filter(({ group, name }) => wanted === (group ?? name) || wanted === `${group}@${name}`);
    const found = siblings.length > 0 ? siblings : others;
    return found.length > 0 ? found : leave(`"DependsOn" names ${wanted}, which is not one of its actions.`);
  };
  for (const action of actions) {
    const { definition, group, place } = action;
    const ofGroup = group ? listOf(file.get(['Actions', group, 'DependsOn'])) : [];
    const artifacts = listOf(file.get([...place, 'Inputs', 'Artifacts']));
    // An action also waits for those whose artifacts it takes, which may be all that puts it behind a gate.
    const makers = actions.filter((other) =>
      listOf(file.get([...other.place, 'Outputs', 'Artifacts'])).some((one) => artifacts.includes(mappingOf(one).Name)),
    );
    action.needs = [
      ...new Set([
        ...ofGroup.flatMap((wanted) => called(wanted, undefined)),
        ...listOf(definition.DependsOn).flatMap((wanted) => called(wanted, group)),
        ...makers,
      ]),
    ];
  }
  return actions;
}
