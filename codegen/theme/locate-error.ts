import { getMessage, StrictwindError } from '../error.js';

/** Tailwind's errors name no place, but quote what is wrong. This finds the quotation. */
export function locateError(error: unknown, files: ReadonlyMap<string, string>): StrictwindError {
  if (error instanceof StrictwindError) return error;
  const message = getMessage(error);
  const quotations = [
    ...[...message.matchAll(/^> +(.+?)[;{ ]*$/gm)].map((match) => match[1]!),
    ...[...message.matchAll(/`([^`\n]+)`|"([^"\n]+)"|'([^'\n]+)'/g)]
      .map((match) => match[1] ?? match[2] ?? match[3]!)
      .sort((a, b) => Number(/^@\S+$/.test(a)) - Number(/^@\S+$/.test(b))),
  ];
  const cause = message.split('\n')[0];
  for (const quotation of quotations) {
    for (const [file, text] of files) {
      const index = text.indexOf(quotation);
      if (index >= 0)
        return new StrictwindError(`${file}:${text.slice(0, index).split('\n').length}: ${cause}`);
    }
  }
  return new StrictwindError(`${[...files.keys()][0]}: ${cause}`);
}
