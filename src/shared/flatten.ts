import { MAX_DEPTH, MAX_INPUTS, MAX_LENGTH } from './limits.js';
import { report } from './report.js';

/** The strings and styles among the arguments of a call, in order. */
export function flatten(
  args: ArrayLike<unknown>,
  isResult: (input: object) => boolean,
  isStyle: (input: object) => boolean,
): (string | object)[] {
  const leaves: (string | object)[] = [];
  const path: unknown[] = [];
  let count = 0;

  function visit(inputs: ArrayLike<unknown>): void {
    for (let index = 0; index < inputs.length && count++ < MAX_INPUTS; index++) {
      const input = inputs[index] as string | object;
      try {
        if (input) add(input);
      } catch (error) {
        // A getter, or a revoked proxy.
        if (process.env.NODE_ENV !== 'production') report(`tw() could not read an input: ${error}`);
      }
    }
  }

  function add(input: string | object): void {
    if (typeof input === 'string' ? input.length <= MAX_LENGTH : isResult(input)) {
      leaves.push(input);
    } else if (Array.isArray(input) && path.length < MAX_DEPTH && !path.includes(input)) {
      path.push(input);
      visit(input);
      path.pop();
    } else if (isPlainObject(input)) {
      // An object of classes is never a leaf: the cache knows leaves by identity, and it may change.
      if (isStyle(input)) leaves.push(input);
      else visit(Object.keys(input).filter((name) => input[name]));
    } else if (process.env.NODE_ENV !== 'production') {
      report(explainRefusal(input));
    }
  }

  visit(
    (args[0] as TemplateStringsArray | undefined)?.raw && Array.isArray(args[0])
      ? readTemplate(args)
      : args,
  );
  if (process.env.NODE_ENV !== 'production' && count > MAX_INPUTS) {
    report(`tw() takes at most ${MAX_INPUTS} inputs in one call. The rest is skipped.`);
  }
  return leaves;
}

function isPlainObject(input: unknown): input is Record<string, unknown> {
  return Object.prototype.toString.call(input) === '[object Object]';
}

function readTemplate(args: ArrayLike<unknown>): unknown[] {
  const template = args[0] as TemplateStringsArray;
  const inputs: unknown[] = [];
  let text = '';
  template.raw.forEach((raw, index) => {
    text += template[index] ?? raw;
    const value = args[index + 1];
    if (typeof value === 'string' || typeof value === 'number') {
      // Inside brackets it is a value, and its spaces must not start another class.
      const isValue =
        text.lastIndexOf('[') > Math.max(text.lastIndexOf(']'), text.lastIndexOf(' '));
      text += isValue ? `${value}`.replace(/\s/g, '_') : value;
    } else if (value) {
      inputs.push(text, value);
      text = '';
    }
  });
  return [...inputs, text];
}

function explainRefusal(input: unknown): string {
  if (typeof input === 'string') {
    return `a class string of ${input.length} characters is skipped: the limit is ${MAX_LENGTH}.`;
  }
  if (Array.isArray(input)) {
    return `an array that contains itself, or is nested more than ${MAX_DEPTH} deep, is skipped.`;
  }
  const kind =
    typeof input === 'object'
      ? 'an object that is neither a style nor a plain object of classes'
      : `a ${typeof input}`;
  return `tw() got ${kind}, and skips it. It takes class strings, arrays, styles and objects such as { 'p-4': isOn }.`;
}
