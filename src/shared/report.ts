const MAX_REMEMBERED = 5_000;
const shown = new Set<string>();
let held: Parameters<typeof report>[] | undefined;

/**
 * Shows a development message once for each `subject`. Callers test `NODE_ENV` themselves, so that
 * a minifier drops the text along with the call.
 */
export function report(subject: string, explain?: () => string | undefined): void {
  if (process.env.NODE_ENV !== 'production') {
    if (held) return void held.push([subject, explain]);
    const key = subject.length > 400 ? `${subject.slice(0, 200)}…${subject.slice(-200)}` : subject;
    if (shown.has(key)) return;
    if (shown.size >= MAX_REMEMBERED) shown.clear();
    shown.add(key);
    const message = explain ? explain() : key;
    if (message) console.warn(`strictwind: ${message}`);
  }
}

/** Runs `work`, and gives its messages instead of showing them. */
export function holdReports<Result>(work: () => Result): [Result, Parameters<typeof report>[]] {
  const messages = (held = []);
  try {
    return [work(), messages];
  } finally {
    held = undefined;
  }
}

/** Quotes user input for a message, cut short if it is long. */
export function quote(text: string): string {
  return `"${text.length > 200 ? `${text.slice(0, 200)}…` : text}"`;
}
