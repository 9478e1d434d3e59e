/** The host tree that React Native would get, as it travels into the page. */

export type HostStyle = Readonly<Record<string, unknown>>;

export interface Host {
  id: number;
  type: string;
  style: HostStyle;
  props: {
    src?: string;
    resizeMode?: string;
    numberOfLines?: number;
    ellipsizeMode?: string;
    multiline?: boolean;
    /** Of `LayoutConformance`. */
    mode?: string;
    testID?: string;
    nativeID?: string;
    value?: string;
    placeholder?: string;
    placeholderTextColor?: string;
    /** Of a `ScrollView`. */
    horizontal?: boolean;
    scrollEnabled?: boolean;
    contentOffset?: { x?: number; y?: number };
  };
  children: HostChild[];
  /** Its children are mounted beside it, and are painted among its siblings. */
  isFlattened?: boolean;
  /** It is laid out from right to left. */
  isRtl?: boolean;
}

export type HostChild = Host | string;

export interface HostEvent {
  id: number;
  name: 'onLayout' | 'onLoad';
  nativeEvent: object;
}
