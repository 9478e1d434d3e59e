import { createContext, use, type ReactNode } from 'react';

type Direction = 'ltr' | 'rtl';

const Scope = createContext<Direction>('ltr');

export function Provider({ dir, children }: { dir: Direction; children?: ReactNode }): ReactNode {
  return <Scope value={dir}>{children}</Scope>;
}

export function useDirection(own?: string): Direction {
  const inherited = use(Scope);
  return (own as Direction | undefined) ?? inherited;
}
