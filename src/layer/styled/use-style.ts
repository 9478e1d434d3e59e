import type { HostStyle } from '../draw/host-style.js';
import { listLeaves } from '../style/leaves.js';
import { toPlainStyle } from './plain-style.js';
import { useResolver } from './resolver.js';

const NOTHING: HostStyle = {};

export function useStyle(style: unknown): HostStyle {
  const resolved = useResolver(NOTHING, false).resolve(listLeaves(style));
  return resolved ? toPlainStyle(resolved.style) : NOTHING;
}
