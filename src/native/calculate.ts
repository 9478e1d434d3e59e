type Quantity = [amount: number, unit: string];

/** Units that become another when they meet one. */
const CONVERSIONS: Record<string, Quantity> = { rem: [16, 'px'], s: [1000, 'ms'] };

/** Twelve digits hide binary noise, and React Strict DOM reads no exponent. */
export function formatNumber(amount: number): string {
  return `${+amount.toFixed(Math.abs(amount) < 1e-6 ? 0 : 12)}`;
}

function parseQuantity(text: string): Quantity {
  const match = /^([-+]?[\d.]+(?:e[-+]?\d+)?)([a-z%]*)$/.exec(text.trim());
  return match ? [+match[1]!, match[2]!] : [NaN, ''];
}

/** Brings quantities to one unit, or gives NaN. */
function unify(quantities: Quantity[], combine: (...amounts: number[]) => number): Quantity {
  const isUniform = (list: Quantity[]): boolean => list.every(([, unit]) => unit === list[0]![1]);
  const list = isUniform(quantities)
    ? quantities
    : quantities.map(([amount, unit]): Quantity => {
        const [factor, target] = CONVERSIONS[unit] ?? [1, unit];
        return [amount * factor, target];
      });
  return [isUniform(list) ? combine(...list.map(([amount]) => amount)) : NaN, list[0]![1]];
}

function multiply(term: string): Quantity {
  return term.split(/(?=[*/])/).reduce<Quantity>(
    ([amount, unit], factor) => {
      const [other, otherUnit] = parseQuantity(factor.replace(/^[*/]/, ''));
      if (factor[0] === '/') {
        if (!otherUnit) return [amount / other, unit];
        // A length by a length is a number.
        const [ratio] = unify(
          [
            [amount, unit],
            [other, otherUnit],
          ],
          (a, b) => a! / b!,
        );
        return [ratio, ''];
      }
      return [unit && otherUnit ? NaN : amount * other, unit || otherUnit];
    },
    [1, ''],
  );
}

function add(sum: string): Quantity {
  const terms = sum.replace(/ - /g, ' + -1 * ').split(' + ').map(multiply);
  return unify(terms, (...amounts) => amounts.reduce((total, amount) => total + amount));
}

/** Evaluates `calc`, `min`, `max` or `clamp` over arguments without brackets, if it is constant. */
export function calculate(name: string, args: string): string | undefined {
  const [amount, unit] = unify(args.split(',').map(add), (...amounts) =>
    name === 'clamp'
      ? Math.max(amounts[0]!, Math.min(amounts[1]!, amounts[2]!))
      : Math[name === 'min' ? 'min' : 'max'](...amounts),
  );
  return Number.isFinite(amount) ? formatNumber(amount) + unit : undefined;
}
