/** React Strict DOM's native build, typed as the layer uses it. */
import type { ComponentType, Context, ReactElement, ReactNode } from 'react';
import * as rsd from 'react-strict-dom';
import type { NativeCss } from '../../native/table.js';

export type Props = Readonly<Record<string, unknown>>;
export type Variables = Readonly<Record<string, unknown>>;

interface NativeBuild {
  html: Record<string, ComponentType<Props>>;
  compat: { native: ComponentType<Props> };
  css: NativeCss & { props: (this: object, style: object) => { style: Record<string, unknown> } };
  contexts: {
    ThemeProvider: (props: { customProperties: Variables; children?: ReactNode }) => ReactElement;
  };
  useViewportScale_DO_NOT_USE: () => { scale: number };
}

export const { html, compat, css, contexts, useViewportScale_DO_NOT_USE } =
  rsd as unknown as NativeBuild;

/** Where themes and `vars()` travel. It is not exported, but it is what `ThemeProvider` renders. */
export const VariablesContext = contexts?.ThemeProvider?.({ customProperties: {} })
  ?.type as unknown as Context<Variables>;

const ELEMENTS = new Set<unknown>(Object.values(html));

/** Whether a child is one of React Strict DOM's own, which the layer's `html` does not stand for. */
export const isRsdElement = (child: ReactNode): boolean =>
  ELEMENTS.has((child as ReactElement).type);
