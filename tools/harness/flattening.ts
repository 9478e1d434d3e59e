/** Which views React Native's mounting layer keeps, as `ViewShadowNode.cpp` decides it. */

/** With the styles among them. */
type Props = Readonly<Record<string, unknown>>;

/** The handlers that the native side is told of. It hears of no `onLayout`, `onFocus` or `onTouchStartCapture` as an event. */
const EVENTS =
  /^on(Touch(Start|Move|End|Cancel)|(Pointer(Enter|Leave|Move|Over|Out|Down|Up)|Click)(Capture)?|(Got|Lost)PointerCapture|(Start|Move)ShouldSetResponder(Capture)?|Responder\w+|ShouldBlockNativeResponder)$/;

const isSet = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : !!value);

/** Its children stay inside it. Those of any other view are painted among its siblings, by their own `zIndex`. */
export function formsStackingContext(props: Props): boolean {
  return (
    props.collapsable === false ||
    props.pointerEvents === 'none' ||
    props.pointerEvents === 'box-only' ||
    (props.opacity ?? 1) !== 1 ||
    (props.zIndex != null && props.position !== 'static') ||
    props.display === 'none' ||
    (props.overflow ?? 'visible') !== 'visible' ||
    (props.importantForAccessibility ?? 'auto') !== 'auto' ||
    (props.cursor ?? 'auto') !== 'auto' ||
    (props.mixBlendMode ?? 'normal') !== 'normal' ||
    props.isolation === 'isolate' ||
    'nativeID accessible transform filter accessibilityElementsHidden accessibilityViewIsModal'
      .split(' ')
      .some((name) => isSet(props[name])) ||
    Object.keys(props).some((name) => EVENTS.test(name) && props[name])
  );
}

/** Any other view is not mounted at all, and so cannot be touched. */
export function formsView(props: Props): boolean {
  return (
    formsStackingContext(props) ||
    'backgroundColor testID boxShadow backgroundImage experimental_backgroundImage outlineWidth'
      .split(' ')
      .some((name) => isSet(props[name])) ||
    Object.keys(props).some((name) => /^border\w*Width$/.test(name) && props[name] != null)
  );
}
