import type { VALUE_TYPES } from '../../src/shared/runtime-value.js';
import { HOLE } from '../sources/syntax.js';
import type { Describer, Description } from './describe.js';
import type { Rule } from './rules.js';
import namedColors from 'color-name';

/** A value of each type that occurs in no theme, to see where Tailwind puts it. */
const SAMPLES: Record<keyof typeof VALUE_TYPES | 'any', string> = {
  any: 'sample8675309',
  percentage: '8675.309%',
  number: '8675309',
  length: '8675.309px',
  image: 'url(sample8675309)',
  color: '#867530',
};

/** Words from which Tailwind infers a type. The runtime sees them all as `any`. */
const KEYWORDS =
  'thin medium thick xx-small x-small small large x-large xx-large xxx-large smaller larger center top right bottom left cover contain auto currentcolor transparent'.split(
    ' ',
  );

/**
 * Describes a class with a run-time value, given as `text-[<any>]`: once for any value, and once
 * more for each type or word that Tailwind treats otherwise. `HOLE` marks the value.
 */
export function describeTemplate(template: string, { describe }: Describer): Description[] {
  function describeWith(value: string, name: string): Description | undefined {
    const sample = describe(template.replace('<any>', value));
    const open = (rules: readonly Rule[]): Rule[] =>
      rules.map((rule) => ({
        ...rule,
        declarations: rule.declarations.map((one) => ({
          ...one,
          value: one.value.replaceAll(value, HOLE),
        })),
      }));
    return sample && { ...sample, name, rules: open(sample.rules), utility: open(sample.utility) };
  }

  const typed = Object.entries(SAMPLES).flatMap(
    ([type, value]) => describeWith(value, template.replace('<any>', `<${type}>`)) ?? [],
  );
  const general = typed.find(({ name }) => name === template);
  const differs = (description: Description): boolean =>
    JSON.stringify(description.rules) !== JSON.stringify(general?.rules);

  const listProperties = (description?: Description): string | undefined =>
    description?.rules
      .flatMap(({ declarations }) => declarations.map(({ property }) => property))
      .join();
  const describeWord = (word: string): Description[] => {
    const description = describe(template.replace('<any>', word));
    return description && listProperties(description) !== listProperties(general)
      ? [description]
      : [];
  };
  const colors = describeWord('red').length > 0 ? Object.keys(namedColors) : [];

  return [
    ...typed.filter((description) => description === general || differs(description)),
    ...[...KEYWORDS, ...colors].flatMap(describeWord),
  ];
}
