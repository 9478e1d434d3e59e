import postcss, { type AtRule, type Rule as PostcssRule } from 'postcss';
import { TRANSITIONED } from '../../../src/layer/style/motion.js';
import { printNode } from '../../describe/rules.js';
import { memoizeFor } from '../../memoize.js';
import type { Theme } from '../../theme/load.js';
import { fromKey } from '../../web/stylex.js';
import { Unsupported } from '../unsupported.js';
import { toNativeUtility, type NativeUtility } from '../utility.js';

type Keyframes = NonNullable<NativeUtility['keyframes']>;

const OFFSETS: Record<string, number> = { from: 0, to: 1 };

/** Beside what is animated: the easing of the next stretch, and the parts of a transform. */
const ALSO_TAKEN = /^(animationTimingFunction|translate|rotate|scale|--tw-.*)$/;

function indexByName(css: string, rules = new Map<string, AtRule>()): Map<string, AtRule> {
  postcss.parse(css).walkAtRules('keyframes', (rule) => void rules.set(rule.params, rule));
  return rules;
}

const getThemes = memoizeFor((theme: Theme) =>
  indexByName(theme.system.keyframes.map(printNode).join('\n') + theme.rules.toString()),
);

/** A filter that is 0 unless another class sets it, as animation plugins write one into every frame. */
const isIdleFilter = (property: string, value: string): boolean =>
  property === 'filter' && /^blur\(var\(--tw-[\w-]+(, ?0)?\)\)$/.test(value);

function translate(
  name: string,
  rule: AtRule,
  utility: NativeUtility,
  theme: Theme,
): Keyframes[string] {
  const frames = (rule.nodes ?? []).filter((node): node is PostcssRule => node.type === 'rule');
  return frames.flatMap(({ selectors, nodes }) => {
    const declarations = nodes.flatMap((node) =>
      node.type === 'decl' && !isIdleFilter(node.prop, node.value)
        ? { property: node.prop, value: node.value, important: false }
        : [],
    );
    const frame = toNativeUtility(
      [{ atRules: [], selector: '&', declarations }],
      [],
      theme,
      utility.dialect,
    );
    const keys = frame.rules.flatMap((one) => Object.keys(one.declarations));
    const stray = keys.find((key) => !TRANSITIONED.test(key) && !ALSO_TAKEN.test(key));
    if (stray)
      throw new Unsupported(
        `its keyframes "${name}" change ${fromKey(stray)}, which Animated cannot`,
      );
    return selectors.map((offset): Keyframes[string][number] => [
      OFFSETS[offset] ?? parseFloat(offset) / 100,
      frame,
    ]);
  });
}

/** The keyframes that a utility names. A plugin's come along with its class. */
export function findKeyframes(
  utility: NativeUtility,
  globals: readonly string[],
  theme: Theme,
): Keyframes | undefined {
  const values = utility.rules.flatMap(({ declarations }) => [
    declarations.animation ?? [],
    declarations.animationName ?? [],
  ]);
  const words = JSON.stringify(values).match(/[\w-]+/g);
  if (!words) return undefined;
  const known = indexByName(globals.join('\n'), new Map(getThemes(theme)));
  const names = [...new Set(words)].filter((word) => known.has(word));
  return Object.fromEntries(
    names.map((name) => [name, translate(name, known.get(name)!, utility, theme)]),
  );
}
