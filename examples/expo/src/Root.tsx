import { ScrollView } from 'react-native';
import { html } from 'react-strict-dom';
import { App } from 'strictwind-example-shared';

export function Root() {
  return (
    <ScrollView>
      <html.div data-layoutconformance="strict">
        <App />
      </html.div>
    </ScrollView>
  );
}
