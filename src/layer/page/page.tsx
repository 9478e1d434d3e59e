/** A browser's viewport: it scrolls, paints the canvas, and draws what is fixed or in the top layer. */
import {
  use,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import { Platform, View } from 'react-native';
import type { PageProps as GivenProps } from '../../react/page-types.js';
import type { Box } from '../boxes/box.js';
import { flattenChildren, getTag } from '../document/children.js';
import { NODE, type Exposed } from '../document/exposed.js';
import { domTags, readLeaves } from '../document/class-name.js';
import { findOrigin } from '../document/leaves.js';
import { ParentContext } from '../document/parent.js';
import { ViewportContext, type Insets } from '../platform/environment.js';
import type { Props } from '../platform/rsd.js';
import { provideInsets, readInsets } from '../platform/safe-area.js';
import { useInheritance } from '../render/inheritance.js';
import { OutermostElement } from '../render/outermost.js';
import { getCanvasColor, isUnstyled, NO_TABLE } from '../style/root.js';
import { subtract, useFrame, type Frame } from './frame.js';
import { isFilledByList } from './list.js';

/** Those of its element. */
export interface PageProps extends GivenProps {
  /** From the edges of its own view to its viewport, and from those of a `Modal`. */
  insets: Insets;
  modalInsets: Insets;
  /** A list scrolls in its place. */
  isFilled: boolean;
  scrollProps: object | undefined;
}

type PageRef = RefObject<Exposed | null>;

/** Reads something off the page's box, after each update. */
function useFromBox<Value>(page: PageRef, read: (box: Box) => Value, initial: Value): Value {
  const [value, setValue] = useState(initial);
  useLayoutEffect(() => {
    const node = page.current![NODE];
    let last = value;
    const update = (): void => void (last === (last = read(node.element.box!)) || setValue(last));
    update();
    node.document.observers.add(update);
    return () => void node.document.observers.delete(update);
  }, []);
  return value;
}

const WHITE = '#ffffff';
let lastColor = WHITE;

function readColor({ below, outer }: Box): string {
  const known = [outer, ...below.map((box) => box.outer)].find((one) => !isUnstyled(one));
  return (lastColor = (known && getCanvasColor(known)) ?? WHITE);
}

function Canvas({
  page,
  frame,
  children,
}: {
  page: PageRef;
  frame: Frame;
  children: ReactNode;
}): ReactNode {
  const backgroundColor = useFromBox(page, readColor, lastColor);
  return (
    <View
      collapsable={false}
      style={{ flex: 1, backgroundColor }}
      {...frame.props}
      children={children}
    />
  );
}

const NO_INSETS: Insets = { top: 0, right: 0, bottom: 0, left: 0 };

const getLeaves = (insets: Insets): object[] => [
  {
    marginTop: insets.top,
    marginRight: insets.right,
    marginBottom: insets.bottom,
    marginLeft: insets.left,
  },
];

function Viewport({ page, ...props }: Omit<PageProps, 'isFilled'> & { page: PageRef }): ReactNode {
  const parent = use(ParentContext);
  const origins = flattenChildren(props.children, '', []).map(({ child }) =>
    getTag(child)
      ? findOrigin(
          readLeaves(
            (child as ReactElement<Props>).props,
            domTags.has((child as ReactElement).type as object),
          ),
        )
      : undefined,
  );
  const inherited = useInheritance(parent)(origins.find(Boolean) ?? NO_TABLE);
  const isFilled = useFromBox(page, isFilledByList, false);
  const leaves = useMemo(() => getLeaves(props.insets), [JSON.stringify(props.insets)]);
  return (
    <OutermostElement
      tag="page"
      props={{ ...props, isFilled, ref: page }}
      leaves={leaves}
      parent={parent}
      inherited={inherited}
    />
  );
}

/** Without react-native-safe-area-context, iOS can still keep the content clear. */
const BY_SYSTEM = { contentInsetAdjustmentBehavior: 'automatic' };

export function usePage(props: GivenProps): ReactNode {
  const page = useRef<Exposed>(null);
  const frame = useFrame();
  const safe = readInsets();
  const covered = subtract(safe ?? NO_INSETS, frame.gaps);
  const covers = props.viewportFit === 'cover';
  const [insets, left] = covers ? [NO_INSETS, covered] : [covered, NO_INSETS];
  const [width, height] = [
    frame.width - insets.left - insets.right,
    frame.height - insets.top - insets.bottom,
  ];
  const size = useMemo(() => ({ width, height }), [width, height]);
  const told = useMemo(() => left, [JSON.stringify(left)]);
  const scrollProps = !safe && !covers && Platform.OS === 'ios' ? BY_SYSTEM : undefined;
  return (
    <Canvas page={page} frame={frame}>
      <ViewportContext value={size}>
        {provideInsets(
          told,
          <Viewport
            {...props}
            page={page}
            insets={insets}
            modalInsets={subtract(safe ?? NO_INSETS, left)}
            scrollProps={scrollProps}
          />,
        )}
      </ViewportContext>
    </Canvas>
  );
}
