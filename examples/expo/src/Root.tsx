import { initialWindowMetrics, SafeAreaProvider } from 'react-native-safe-area-context';
import { App } from 'strictwind-example-shared';

// Without metrics, as on the web and in tests, the provider would draw nothing until it has measured.
const METRICS = initialWindowMetrics ?? {
  frame: { x: 0, y: 0, width: 0, height: 0 },
  insets: { top: 0, right: 0, bottom: 0, left: 0 },
};

export function Root() {
  return (
    <SafeAreaProvider initialMetrics={METRICS}>
      <App />
    </SafeAreaProvider>
  );
}
