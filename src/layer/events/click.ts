type Modifier = 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey';

interface Press {
  nativeEvent: Partial<Record<Modifier | 'button' | 'pageX' | 'pageY', unknown>>;
}

const MODIFIERS = new Map<string, Modifier>([
  ['Alt', 'altKey'],
  ['Control', 'ctrlKey'],
  ['Meta', 'metaKey'],
  ['Shift', 'shiftKey'],
]);

/** A press has no default action, and does not bubble. */
function ignore(): void {}

/** Calls `onClick` with the part of a DOM click that React Strict DOM's types promise. */
export function toPressHandler(onClick: (event: object) => void): (press: Press) => void {
  return ({ nativeEvent }) => {
    const { button, pageX, pageY } = nativeEvent;
    const isHeld = (key: Modifier | undefined): boolean =>
      key !== undefined && nativeEvent[key] === true;
    onClick({
      type: 'click',
      button: typeof button === 'number' ? button : 0,
      pageX,
      pageY,
      ...Object.fromEntries([...MODIFIERS.values()].map((key) => [key, isHeld(key)])),
      getModifierState: (name: string) => isHeld(MODIFIERS.get(name)),
      defaultPrevented: false,
      preventDefault: ignore,
      stopPropagation: ignore,
    });
  };
}
