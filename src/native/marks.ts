/**
 * Libraries copy styles, and a copy has to lead back to the classes that went into it. So each result has two keys that
 * spell them out: a symbol, which spreading copies, and an inherited one, which `StyleSheet.flatten` does. React Strict
 * DOM passes over both.
 */
const PREFIX = 'strictwind';

type Resolve = (classes: string) => object;

/** Each table's `tw`. It is shared, for a library that brings its own copy of the runtime. */
function listTables(): Resolve[] {
  return ((globalThis as unknown as Record<symbol, Resolve[]>)[Symbol.for('strictwind.tables')] ??=
    []);
}

/** Gives the number by which marks name the table. */
export const addTable = (resolve: Resolve): number => listTables().push(resolve) - 1;

/** So that a test finds two results of the same classes equal. `Symbol.for()` would keep every run-time value for good. */
const symbols = new Map<string, symbol>();
const MAX_SYMBOLS = 1000;

function getSymbol(name: string): symbol {
  if (symbols.size >= MAX_SYMBOLS) symbols.clear();
  if (!symbols.has(name)) symbols.set(name, Symbol(name));
  return symbols.get(name)!;
}

export function addMarks(style: object, table: number, classes: string): void {
  const name = `${PREFIX} ${table} ${classes}`;
  (style as Record<symbol, undefined>)[getSymbol(name)] = undefined;
  Object.setPrototypeOf(style, { [name]: undefined });
}

const getName = (key: string | symbol): string =>
  typeof key === 'string' ? key : `${key.description}`;

export const isMark = (key: string | symbol): boolean => getName(key).startsWith(`${PREFIX} `);

/** The results that have been copied into an object, in order. */
export function listMarked(copy: object): object[] {
  return [...new Set(Reflect.ownKeys(copy).filter(isMark).map(getName))].map((name) => {
    const [, table, ...classes] = name.split(' ');
    return listTables()[Number(table)]!(classes.join(' '));
  });
}
