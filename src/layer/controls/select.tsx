/** A `select`: its chosen option, and a sheet with all of them while it is open. */
import type { ReactNode } from 'react';
import * as ReactNative from 'react-native';
import type { Box } from '../boxes/box.js';
import type { Element } from '../document/node.js';
import { getAncestor } from '../document/traversal.js';
import { setState } from '../events/states.js';
import { SELECT_INSETS } from '../layout/fields.js';
import { getTextStyle, type HostProps } from '../style/host-style.js';
import { announceChange } from './change.js';
import { getAccent } from './palette.js';
import { listOptions, readChosen, type Option } from './values.js';

const { Pressable, ScrollView, Text, View } = ReactNative;

const BACKDROP = {
  flexGrow: 1,
  justifyContent: 'center',
  padding: 24,
  backgroundColor: '#00000066',
} as const;
const SHEET = { flexGrow: 0, maxHeight: '80%', borderRadius: 12 } as const;
/** As high as a finger needs. */
const ROW = { minHeight: 44, paddingHorizontal: 16, justifyContent: 'center' } as const;
const ARROW = {
  width: 7,
  height: 7,
  marginTop: -4,
  marginHorizontal: 5,
  borderRightWidth: 2,
  borderBottomWidth: 2,
  transform: [{ rotate: '45deg' }],
};

const close = ({ node }: Element): void => setState(node, { open: false });

function choose(select: Element, option: Option): void {
  const { props, node } = select;
  const others = listOptions(select).filter(
    ({ selected, value }) => selected && value !== option.value,
  );
  const selected = [
    ...(props.multiple ? others : []),
    ...(props.multiple && option.selected ? [] : [option]),
  ].map(({ value }) => value);
  if (props.multiple || !option.selected) {
    if (props.value == null) setState(node, { selected });
    announceChange(node, { selected })();
  }
  if (!props.multiple) close(select);
}

function drawSheet(box: Box, options: readonly Option[]): ReactNode {
  const { node, style } = box;
  const { isDark } = style.inherited.environment;
  const font = {
    fontFamily: getTextStyle(style.inherited).fontFamily as string,
    fontSize: 17,
    color: isDark ? '#ffffff' : '#000000',
  };
  const shown = options.filter(({ element }) => !element.props.hidden);
  const rows = shown.flatMap((option, index) => {
    const { element, label, selected, disabled } = option;
    const group = getAncestor(element)!;
    const startsGroup =
      group.tag === 'optgroup' &&
      group !== (shown[index - 1] && getAncestor(shown[index - 1]!.element));
    return [
      startsGroup && (
        <View key={`group ${index}`} style={ROW}>
          <Text
            role="heading"
            style={{ ...font, fontSize: 13, opacity: 0.6 }}
            children={`${group.props.label ?? ''}`}
          />
        </View>
      ),
      <Pressable
        key={index}
        role="option"
        testID={element.props['data-testid'] as string | undefined}
        accessibilityState={{ selected, disabled }}
        style={{ ...ROW, opacity: disabled ? 0.4 : 1 }}
        // A disabled one would leave the touch to the backdrop, which closes the list.
        onPress={() => disabled || choose(node.element, option)}
      >
        <Text
          style={selected ? { ...font, color: getAccent(box), fontWeight: '600' } : font}
          children={label}
        />
      </Pressable>,
    ];
  });
  const dismiss = (): void => close(node.element);
  return (
    <ReactNative.Modal
      key={`${box.key} sheet`}
      transparent
      visible
      animationType="fade"
      supportedOrientations={['portrait', 'landscape']}
      onRequestClose={dismiss}
    >
      <Pressable
        style={BACKDROP}
        accessible={false}
        onPress={dismiss}
        onAccessibilityEscape={dismiss}
      >
        <ScrollView
          style={{ ...SHEET, backgroundColor: isDark ? '#2c2c2e' : '#ffffff' }}
          children={<Pressable accessible={false} children={rows} />}
        />
      </Pressable>
    </ReactNative.Modal>
  );
}

/** Gives the sheet, which stands beside the host. */
export function drawSelect(box: Box, host: HostProps): ReactNode {
  const { values, inherited } = box.style;
  const options = listOptions(box.element, readChosen(box.element));
  const text = options.flatMap(({ selected, label }) => (selected ? label : [])).join(', ');
  const expanded = box.state.open === true;
  const hasArrow = values.appearance !== 'none';
  Object.assign(host, {
    accessibilityState: { ...(host.accessibilityState as object), expanded },
    accessibilityValue: { text },
    style: { ...(host.style as object), flexDirection: 'row', alignItems: 'center' },
    children: (
      <>
        <Text
          numberOfLines={1}
          ellipsizeMode="clip"
          style={{
            ...getTextStyle(inherited),
            flexGrow: 1,
            flexShrink: 1,
            marginStart: hasArrow ? SELECT_INSETS.start : 0,
          }}
          children={text}
        />
        {hasArrow && <View style={{ ...ARROW, borderColor: inherited.text.color }} />}
        {host.children as ReactNode}
      </>
    ),
  });
  return expanded && drawSheet(box, options);
}
