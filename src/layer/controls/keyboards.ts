/** The keyboard that a browser gives each kind of field, as a `TextInput`'s props. */
import type { Props } from '../platform/rsd.js';
import type { HostProps } from '../style/host-style.js';

const MODES: Readonly<Record<string, string>> = {
  email: 'email',
  search: 'search',
  tel: 'tel',
  url: 'url',
};

/** A capital or a correction would spoil these. */
const VERBATIM = /^(email|password|url)$/;

const CAPITALS: Readonly<Record<string, string>> = { off: 'none', on: 'sentences' };

export function addKeyboard(props: Props, host: HostProps): void {
  const { type, step, autoCapitalize, autoCorrect } = props;
  const isWhole = step == null || Number.isInteger(Number(step));
  const mode =
    props.inputMode ?? (type === 'number' ? (isWhole ? 'numeric' : 'decimal') : MODES[`${type}`]);
  if (mode != null) host.inputMode = mode;
  if (type === 'password') host.secureTextEntry = true;
  if (type === 'search') host.enterKeyHint ??= 'search';
  if (VERBATIM.test(`${type}`)) Object.assign(host, { autoCapitalize: 'none', autoCorrect: false });
  else if (autoCapitalize != null)
    host.autoCapitalize = CAPITALS[`${autoCapitalize}`] ?? autoCapitalize;
  if (autoCorrect != null) host.autoCorrect = autoCorrect !== 'off' && autoCorrect !== false;
}
