/** `strictwind/react` imports no table, so the Metro or Jest plugin tells it which one a `className` is read from. */

/** On a table's `tw`: the function that reads a `className`. */
export const CLASS_NAME: unique symbol = Symbol.for('strictwind.className');

type Reader = (className: string) => object;

let load: (() => { tw: object }) | undefined;
let reader: Reader | undefined;

export function setTable(loadTable: typeof load): void {
  load = loadTable;
}

/** Gives nothing without a plugin. */
export function readClassName(className: string): object | undefined {
  return (reader ??= (load?.().tw as { [CLASS_NAME]: Reader } | undefined)?.[CLASS_NAME])?.(
    className,
  );
}
