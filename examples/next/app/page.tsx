import { html } from 'react-strict-dom';
import { tw } from 'strictwind';
import { App } from 'strictwind-example-shared';

// This is a server component, and App is a client component.
export default function Page() {
  return (
    <>
      <html.aside style={tw('bg-brand p-2 text-center text-sm text-white')}>
        This line was rendered on the server.
      </html.aside>
      <App />
    </>
  );
}
