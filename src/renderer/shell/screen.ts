import { type Component, defineAsyncComponent } from 'vue';
import { remembered } from '@domain/basics/collections';
import { type Screen, SCREENS } from './screens';

const loaders = import.meta.glob<Component>('../screens/*/*Screen.vue', { import: 'default' });
const components = new Map<string, Component>();

export const SIDEBAR_SCREENS = SCREENS.filter((screen) => 'icon' in screen).sort(
  (a, b) => a.order - b.order,
);

export function screenNamed(name: string): Screen {
  const screen = SCREENS.find((candidate) => candidate.name === name);
  if (!screen) throw new Error(`There is no screen "${name}".`);
  return screen;
}

export function componentOf({ name }: Screen): Component {
  const pascalName = name.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
  const load = loaders[`../screens/${name}/${pascalName}Screen.vue`];
  return remembered(components, name, () => defineAsyncComponent(load));
}
