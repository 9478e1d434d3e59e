/** CSS Backgrounds 3: React Native has gradients but no pictures as a background, so these are views behind a box's content. */
import { useState, type ReactNode } from 'react';
import { Image, PixelRatio, Platform, View, type LayoutChangeEvent } from 'react-native';
import { report } from '../../shared/report.js';
import { describeBox, type Box } from '../boxes/box.js';
import type { Size } from '../document/node.js';
import { isReplaced } from '../document/tags.js';
import { UNREAD } from '../layout/inline/row.js';
import { FILL, toBoxStyle } from '../style/host-style.js';
import { resolvePercent, resolvePosition } from '../style/lengths.js';
import { CORNERS, points, type Values } from '../style/values.js';

const LAYER = /url\((?:"[^"]*"|'[^']*'|[^)]*)\)|[\w-]+\((?:[^()]|\([^()]*\))*\)/g;

const readAddress = (layer: string): string | undefined =>
  /^url\((["']?)(.*)\1\)$/.exec(layer)?.[2];

/** Section 2.9: the size of one tile. */
function sizeTile(size: string, natural: Size, area: Size): Size {
  const scales = [area.width / natural.width, area.height / natural.height];
  const [x, y] = [natural.width, natural.height].map((own, axis) => {
    const length = size.split(' ')[axis] ?? 'auto';
    if (/cover|contain/.test(size)) return (size === 'cover' ? Math.max : Math.min)(...scales);
    return length === 'auto'
      ? undefined
      : resolvePercent(length, axis ? area.height : area.width) / own;
  });
  return { width: natural.width * (x ?? y ?? 1), height: natural.height * (y ?? x ?? 1) };
}

/** Section 2.4: where the first tile along one axis starts, and how many there are. */
function repeatTile(
  start: number,
  tile: number,
  area: number,
  repeats: boolean,
): [first: number, count: number] {
  const first = repeats ? start - Math.ceil(start / tile - 1e-6) * tile : start;
  return [first, repeats ? Math.ceil((area - first) / tile - 1e-6) : 1];
}

/** More tiles are one image that repeats. That takes as much memory as the picture would at its own size, so many times. */
const MOST_TILES = 16;

/** The props of each image. */
function listTiles(values: Values, natural: Size, area: Size): object[] {
  const {
    backgroundSize = 'auto',
    backgroundPosition = '0 0',
    backgroundRepeat = 'repeat',
  } = values;
  const tile = sizeTile(`${backgroundSize}`, natural, area);
  if (!(tile.width > 0 && tile.height > 0)) return [];
  const free = { width: area.width - tile.width, height: area.height - tile.height };
  const [x, y] = resolvePosition(`${backgroundPosition}`, free);
  const [across, down = across] = `${backgroundRepeat}`.split(' ');
  const [left, columns] = repeatTile(x, tile.width, area.width, !/no-repeat|-y/.test(across!));
  const [top, rows] = repeatTile(y, tile.height, area.height, !/no-repeat|-x/.test(down!));
  if (columns * rows <= MOST_TILES)
    return Array.from({ length: columns * rows }, (_, at) => {
      const place = {
        start: left + (at % columns) * tile.width,
        top: top + Math.floor(at / columns) * tile.height,
      };
      return { resizeMode: 'stretch', style: { position: 'absolute', ...place, ...tile } };
    });
  // iOS repeats a picture by points, and Android by pixels.
  const ratio = Platform.OS === 'android' ? PixelRatio.get() : 1;
  const [width, height] = [natural.width / ratio, natural.height / ratio];
  const transform = [{ scaleX: tile.width / width }, { scaleY: tile.height / height }];
  const frame = { start: left, top, width: columns * width, height: rows * height };
  return [
    {
      resizeMode: 'repeat',
      style: { position: 'absolute', ...frame, transform, transformOrigin: 'top left' },
    },
  ];
}

/** A picture has to load before it can be placed, unless it covers its box from the middle, as most do. */
function Picture({ src, values }: { src: string; values: Values }): ReactNode {
  const [natural, setNatural] = useState<Size>();
  const [area, setArea] = useState<Size>();
  const isCentred = /^(center|50%)( center| 50%)?$/.test(`${values.backgroundPosition}`);
  if (values.backgroundSize === 'cover' && isCentred)
    return <Image src={src} resizeMode="cover" style={FILL} />;
  const onLayout = ({ nativeEvent }: LayoutChangeEvent): void => setArea(nativeEvent.layout);
  // Android would give the size of a picture that it has scaled down.
  const loader = {
    resizeMethod: 'scale',
    style: { ...FILL, opacity: 0 },
    onLoad: ({ nativeEvent }: { nativeEvent: { source: Size } }) => setNatural(nativeEvent.source),
  };
  const tiles = natural && area ? listTiles(values, natural, area) : [loader];
  return (
    <View style={{ ...FILL, direction: 'ltr' }} onLayout={onLayout}>
      {tiles.map((props, index) => (
        <Image key={index} src={src} {...props} />
      ))}
    </View>
  );
}

/** Below any child, also one with a negative `z-index`. */
const BEHIND = -(2 ** 30);

const holdsViews = ({ tag, element, node }: Box): boolean =>
  !isReplaced(tag) && tag !== 'svg' && !element.isCallers && !node.isText;

function reportUndrawn(box: Box, addresses: readonly string[]): void {
  const { scrollX, scrollY } = box.sheet.may;
  const reason = !holdsViews(box)
    ? 'it holds no views. Put the picture on an html.div around it'
    : scrollX || scrollY
      ? 'the picture scrolls with the content. Put it on an html.div around this element'
      : addresses.some(
            (address) => !/^\w+:/.test(address) || /^data:image\/svg|\.svg$/.test(address),
          )
        ? "React Native's Image takes a full address, and no SVG"
        : undefined;
  if (reason)
    report(`${describeBox(box)} does not have a browser's background on native: ${reason}.`);
}

/** For a box with a picture. This draws its gradients too, since they may lie on top. */
export function drawBackground(box: Box, values: Values): ReactNode[] {
  const layers = `${values.backgroundImage}`.match(LAYER)!.reverse();
  if (process.env.NODE_ENV !== 'production')
    reportUndrawn(
      box,
      layers.flatMap((layer) => readAddress(layer) ?? []),
    );
  if (!holdsViews(box)) return [];
  const frame: Values = { overflowX: 'hidden', zIndex: BEHIND };
  // It stands inside the border.
  for (const key of CORNERS)
    frame[key] =
      typeof values[key] === 'number'
        ? Math.max(0, values[key] - points(values.borderTopWidth))
        : values[key];
  const isRtl = box.style.inherited.text.direction === 'rtl';
  const { backgroundPosition, backgroundRepeat, backgroundSize } = values;
  return [
    <View
      key="background"
      style={{ ...FILL, ...toBoxStyle(frame, isRtl) }}
      pointerEvents="none"
      {...UNREAD}
    >
      {layers.map((backgroundImage) => {
        const src = readAddress(backgroundImage);
        if (src !== undefined) return <Picture key={src} src={src} values={values} />;
        const gradient = toBoxStyle(
          { backgroundImage, backgroundPosition, backgroundRepeat, backgroundSize },
          isRtl,
        );
        return <View key={backgroundImage} style={{ ...FILL, ...gradient }} />;
      })}
    </View>,
  ];
}
