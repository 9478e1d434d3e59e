/** Which class removes which, for a pair from every two utility families, against tailwind-merge and Tailwind's order. */
import { twMerge } from 'tailwind-merge';
import { expect, test } from 'vitest';
import { getDescriber } from '../../codegen/describe/describe.js';
import { groupClasses } from '../../codegen/describe/groups.js';
import { loadTheme } from '../../codegen/theme/load.js';

/** `hairline` is ours, and tailwind-merge would take it for a colour. */
const isTailwinds = (name) => !name.endsWith('hairline');

test('an earlier class stays wherever tailwind-merge keeps it and Tailwind lets it win', async () => {
  const { system } = await loadTheme(undefined, '.');
  const describer = getDescriber(system);
  // The first and the last class of each family that set the same properties.
  const families = new Map();
  for (const description of system
    .listClasses()
    .filter(isTailwinds)
    .flatMap((name) => describer.describe(name) ?? [])) {
    const properties = description.rules.flatMap(({ selector, declarations }) =>
      declarations.map(({ property }) => selector + property),
    );
    const family = `${description.name.replace(/^-/, '').split('-')[0]} ${properties}`;
    families.set(family, [families.get(family)?.[0] ?? description, description]);
  }
  const classes = [...new Set([...families.values()].flat())];
  const { groups, covers } = groupClasses(classes, describer);
  const ranks = new Map(
    system.sort(classes.map(({ name }) => name)).map((name, rank) => [name, rank]),
  );

  const removed = classes.flatMap((later, index) =>
    classes
      .filter(
        (_earlier, other) =>
          groups[other] === groups[index] || covers[groups[index]]?.includes(groups[other]),
      )
      .filter((earlier) => ranks.get(earlier.name) > ranks.get(later.name))
      .map((earlier) => `${earlier.name} ${later.name}`),
  );
  expect(removed.length).toBeGreaterThan(families.size);
  expect(removed.filter((pair) => twMerge(pair) === pair)).toEqual([]);
});
